//! Instructions, modelled cycles and flash for each function in the probe. `ci/counts` builds the
//! probe and calls this.
//!
//! `counts MODE CORE LIBRARY ARGUMENT...`, where the library is the probe:
//!
//! - `report FILTER...` prints Markdown tables, and `instructions` does the same without cycles.
//! - `worst` prints the worst cases, as rows of a table.
//! - `agreement` prints the model's figures beside measured ones, and fails if too few agree.
//! - `list FILTER...` prints the core's lines of the baseline.
//! - `check BASELINE FILTER...` fails if any has grown.
//!
//! Or where it is `flash`, built at an `opt-level`: `flash LEVEL` prints a row of a table, and
//! `check-flash LEVEL BASELINE` fails if a limit is passed.
//!
//! The exit status is 3 if a figure is too high, but the baseline is of another compiler.

mod agreement;
mod bound;
mod check;
mod cores;
mod cortex_m;
mod cost;
mod flash;
mod image;
mod instruction;
mod model;
mod report;
mod stack;
mod trace;
mod worst;

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

use cores::Core;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            match error.downcast_ref() {
                Some(check::TooHigh::OtherCompiler(_)) => ExitCode::from(3),
                _ => ExitCode::FAILURE,
            }
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    let [mode, core, library, rest @ ..] = arguments else {
        return Err("usage: counts MODE CORE LIBRARY [ARGUMENT...]".into());
    };
    let (core, library) = (Core::named(core)?, Path::new(library));
    let blame = |verdict, baseline: &str| {
        check::blame(verdict, baseline, core.name, &check::compiler(library)?)
    };
    match (*mode, rest) {
        ("flash", [level]) => return flash::print_row(core, library, level),
        ("check-flash", [level, baseline]) => {
            return blame(flash::check(core, library, level), &fs::read_to_string(baseline)?);
        }
        _ => {}
    }
    let image = &image::Image::link(core, library)?;
    let run = trace::Run { core, image, filter: &rest.join(" ") };
    let figures = |filter: &[&str]| {
        check::figures(
            &trace::Run { filter: &format!("brief {}", filter.join(" ")), ..run },
            library,
        )
    };
    match (*mode, rest) {
        ("report" | "instructions", filter) => {
            let costs = cost::measure(&run, *mode == "report" && core.is_modelled())?;
            if costs.is_empty() {
                return Err(format!("nothing on the {} matches {filter:?}", core.name).into());
            }
            report::print(core, library, &costs)
        }
        ("worst", _) => {
            worst::measure(&run)?.iter().for_each(|worst| report::print_worst(core, worst));
            Ok(())
        }
        ("agreement", _) => agreement::print(&run),
        ("list", filter) => {
            println!("{} compiler {}", core.name, check::compiler(library)?);
            figures(filter)?.iter().for_each(|(name, figure)| println!("{name} {figure:.1}"));
            Ok(())
        }
        ("check", [baseline, filter @ ..]) => {
            let (figures, baseline) = (figures(filter)?, fs::read_to_string(baseline)?);
            blame(check::against(&baseline, &figures), &baseline)?;
            println!("{}: {} figures are within the baseline", core.name, figures.len());
            if core.is_microcontroller() {
                blame(flash::check_related(core, library), &baseline)?;
            }
            Ok(())
        }
        _ => Err(format!("unknown mode or wrong arguments: {mode}").into()),
    }
}

/// What a program prints, or what it complained of.
fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
