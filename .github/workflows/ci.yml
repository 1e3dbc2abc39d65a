name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
  schedule:
    - cron: "0 3 * * 1"

permissions:
  contents: read

# Rust is pinned to the release that made ci/checks/counts.txt, since another compiles to other counts.
# GitHub sets CI, with which a check that cannot run is a failure. Debian 12 has every tool that they need.
jobs:
  test:
    runs-on: ubuntu-latest
    container: rust:1.95.0-bookworm
    steps:
      - uses: actions/checkout@v7
      # The checkout belongs to another user than the container's, so git would refuse it.
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy rustfmt
      - run: ci/test --without-cross
      - run: ci/lint

  # No Docker engine answers inside that container, so cross has a job of its own.
  cross:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: rustup default 1.95.0
      - run: ci/cross --stock

  hosts:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - run: rustup default 1.95.0
      - run: cargo test --locked
      # Only an optimised build has the vector kernels.
      - run: cargo test --locked --release --tests
      - name: Euclid or Stein?
        if: matrix.os == 'ubuntu-24.04-arm'
        run: cargo bench --locked

  # One job for each part of ci/long: together they would come close to GitHub's limit of six hours.
  long:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        part: [cores, firmware, model, num, targets, oldest, miri, clobbers, proofs, faults, exhaustive, emulated]
    runs-on: ubuntu-latest
    container: rust:1.95.0-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy
      - run: ci/long ${{ matrix.part }}
