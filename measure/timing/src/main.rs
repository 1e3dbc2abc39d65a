//! Times the library beside its peers, and prints Markdown. `ci/bench` calls this.
//!
//! `timing [SECTION...]` runs some sections or all. It draws the charts too if `GCD_ASM_CHARTS`
//! names a directory for them. `timing --debug TITLE` prints the one table that suits a debug build.

#![cfg_attr(not(feature = "all"), allow(unused, reason = "only the other sections use it"))]

#[cfg(feature = "all")]
mod big;
#[cfg(feature = "all")]
mod bulk;
#[cfg(feature = "all")]
mod cache;
#[cfg(feature = "all")]
mod chains;
#[cfg(feature = "all")]
mod chart;
mod debug;
mod lull;
mod multiples;
mod programs;
mod race;
mod recorded;
#[cfg(feature = "all")]
mod related;
#[cfg(feature = "all")]
mod search;
mod single;

use std::env;
use std::process::ExitCode;

/// A part of the report, and its name on the command line.
type Section = (&'static str, fn());

const SECTIONS: &[&[Section]] = &[
    &[("programs", programs::report), ("traces", recorded::report), ("gcd", single::throughput)],
    &[("multiples", multiples::report)],
    #[cfg(feature = "all")]
    &[
        ("fold", chains::folds),
        ("search", search::report),
        ("latency", chains::latency),
        ("cache", cache::report),
        ("related", related::report),
        ("moduli", related::fixed_moduli),
    ],
    #[cfg(feature = "all")]
    bulk::SECTIONS,
    #[cfg(feature = "all")]
    big::SECTIONS,
];

fn main() -> ExitCode {
    let names: Vec<String> = env::args().skip(1).collect();
    if let [flag, title] = &names[..]
        && flag == "--debug"
    {
        debug::report(title);
        return ExitCode::SUCCESS;
    }
    let sections = SECTIONS.concat();
    let known: Vec<_> = sections.iter().map(|section| section.0).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("error: no section is named {unknown:?}; there are {}", known.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, section) in sections {
        if names.is_empty() || names.iter().any(|wanted| wanted == name) {
            section();
        }
    }
    ExitCode::SUCCESS
}
