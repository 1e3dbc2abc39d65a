//! `cargo gcd-asm`: makes a workspace's num-integer and num-bigint call gcd-asm.

mod bodies;
mod changes;
mod copy;
mod manifest;
mod patch;
mod record;
mod unpatch;
mod workspace;

use std::process::ExitCode;

use anyhow::{Result, bail, ensure};
use lexopt::prelude::*;

use changes::Changes;
use record::Dependency;
use workspace::Workspace;

const USAGE: &str = "\
Makes this workspace's num-integer and num-bigint call gcd-asm.

Usage: cargo gcd-asm patch [OPTIONS]    Copy the locked versions, and replace their GCDs
       cargo gcd-asm unpatch            Undo that

Options:
      --path <PATH>             Take gcd-asm from this folder
      --git <URL>               Take it from this repository,
      --branch, --tag, --rev    and from this branch, tag or commit
      --manifest-path <PATH>    A Cargo.toml in the workspace, for either command
  -h, --help
  -V, --version

Without --path or --git, gcd-asm comes from where it did last time, or else from the registry.";

fn main() -> ExitCode {
    match run() {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

/// Returns what to tell the user.
fn run() -> Result<String> {
    let (mut command, mut manifest, mut dependency) = (None, None, Dependency::new());
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(USAGE.into()),
            Short('V') | Long("version") => {
                return Ok(concat!("cargo-gcd-asm ", env!("CARGO_PKG_VERSION")).into());
            }
            Long("manifest-path") => manifest = Some(parser.value()?.string()?),
            Long(key @ ("path" | "git" | "branch" | "tag" | "rev")) => {
                let key = key.to_owned();
                let earlier = dependency.insert(key.clone(), parser.value()?.string()?);
                ensure!(earlier.is_none(), "--{key} is given twice");
            }
            // Cargo passes the name of the subcommand.
            Value(name) if command.is_none() && name == "gcd-asm" => {}
            Value(name) if command.is_none() => command = Some(name.string()?),
            _ => bail!("{}\n\n{USAGE}", argument.unexpected()),
        }
    }
    match Vec::from_iter(dependency.keys().map(String::as_str))[..] {
        [] | ["path" | "git"] | ["branch", "git"] | ["git", "rev" | "tag"] => {}
        _ => bail!("give either --path, or --git with at most one of --branch, --tag and --rev"),
    }

    let workspace = || Workspace::find(manifest.as_deref());
    match command.as_deref() {
        Some("patch") => {
            Changes::all_or_none(|changes| patch::run(&workspace()?, dependency, changes))
        }
        Some("unpatch") => {
            ensure!(dependency.is_empty(), "unpatch takes neither --path nor --git");
            Changes::all_or_none(|changes| unpatch::run(&workspace()?, changes))
        }
        _ => bail!("the command must be `patch` or `unpatch`\n\n{USAGE}"),
    }
}
