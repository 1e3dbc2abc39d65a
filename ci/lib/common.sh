# shellcheck shell=bash
# Sourced first by every script: strict mode, the working directory, and how a run is reported.

set -euo pipefail
shopt -s inherit_errexit 2>/dev/null || true

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root"
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
# Tools that are installed for this project alone.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/gcd-asm
PATH=$PATH:$tools/bin

say() { printf '\n== %s\n' "$*" >&2; }

fail() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

# lack TOOL: ends the script for want of a tool. `attempt` tells that from a failed test.
lack() {
    [[ -z ${GCD_ASM_LACKING:-} ]] || echo "$*" >"$GCD_ASM_LACKING"
    fail "this needs $*"
}

# not_run WHAT TOOL: says that a check was left out for want of a tool, and notes it for `conclude`.
not_run() {
    say "NOT RUN: $1 needs $2"
    [[ -z ${GCD_ASM_NOT_RUN:-} ]] || printf '%s\t%s\n' "$1" "$2" >>"$GCD_ASM_NOT_RUN"
}

# attempt COMMAND...: runs a check, and sets `ran` to true or false. The script goes on if the check
# lacks a tool, and ends if it fails. `what` names the check, if its command does not.
# Never call this in a condition, where bash ignores `set -e`.
# shellcheck disable=SC2034 # `ran` is for the caller
attempt() {
    local note status lacking
    note=$(mktemp)
    set +e
    (
        set -e
        GCD_ASM_LACKING=$note "$@"
    )
    status=$?
    set -e
    lacking=$(cat "$note")
    rm "$note"
    ran=true
    ((status != 0)) || return 0
    [[ -n $lacking ]] || exit "$status"
    ran=false
    not_run "${what:-$*}" "$lacking"
}

# begin: starts the list of what is not run, by this script or by those that it calls.
begin() {
    mkdir -p "$CARGO_TARGET_DIR"
    export GCD_ASM_NOT_RUN=$CARGO_TARGET_DIR/not-run-$$
    : >"$GCD_ASM_NOT_RUN"
}

# conclude MESSAGE: prints the last line, which names what was not run. With CI set, that is a failure.
conclude() {
    local names
    names=$(sort "$GCD_ASM_NOT_RUN" | awk -F '\t' '!seen[$1]++ { printf "%s%s", n++ ? "; " : "", $1 }')
    sort -u "$GCD_ASM_NOT_RUN" | awk -F '\t' '{ print (NR == 1 ? "\n" : "") $1 " needs " $2 }' >&2
    rm "$GCD_ASM_NOT_RUN"
    [[ -z $names || -z ${CI:-} ]] || fail "CI is set, and these were NOT RUN: $names"
    say "$1${names:+, but these were NOT RUN: $names}"
}

have() { command -v "$1" >/dev/null; }

# macOS has no `timeout`.
docker_answers() { if have timeout; then timeout 30 docker info; else docker info; fi &>/dev/null; }

have cargo || fail "Rust is missing: install it with rustup"

# shellcheck source=ci/lib/packages.sh
source ci/lib/packages.sh
# shellcheck source=ci/lib/toolchain.sh
source ci/lib/toolchain.sh
