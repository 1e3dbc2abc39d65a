//! The figures that CI holds the library to.

use std::error::Error;
use std::path::Path;
use std::{fmt, fs};

use crate::cost::{self, Cost};
use crate::image::Footprint;
use crate::trace::{Label, Run};
use crate::{Core, Result, worst};

const TOLERANCE: f64 = 1.05;

/// A figure that has passed its limit. Only the compiler of the baseline is held to the limits.
#[derive(Debug)]
pub enum TooHigh {
    Regression(String),
    OtherCompiler(String),
}

impl fmt::Display for TooHigh {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Self::Regression(message) | Self::OtherCompiler(message)) = self;
        f.write_str(message)
    }
}

impl Error for TooHigh {}

/// The release of rustc that built a library, such as `1.95.0`. Its objects carry that as a comment.
pub fn compiler(library: &Path) -> Result<String> {
    let bytes = fs::read(library)?;
    let text = String::from_utf8_lossy(&bytes);
    let (_, rest) = text.split_once("rustc version ").ok_or("the library names no compiler")?;
    Ok(rest.chars().take_while(char::is_ascii_graphic).collect())
}

/// Passes a check's verdict on, unless it is a regression that may be the compiler's doing.
pub fn blame(verdict: Result<()>, baseline: &str, core: &str, compiler: &str) -> Result<()> {
    let recorded = entry(baseline, &format!("{core} compiler"))?;
    verdict.map_err(|error| match error.downcast_ref() {
        Some(TooHigh::Regression(figures)) if compiler != recorded => {
            let why = format!("the baseline is of rustc {recorded} and this is {compiler}");
            TooHigh::OtherCompiler(format!("{why}, so this is not comparable: {figures}")).into()
        }
        _ => error,
    })
}

fn entry<'a>(baseline: &'a str, name: &str) -> Result<&'a str> {
    let value = baseline.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' '));
    Ok(value.ok_or(format!("the baseline lacks {name}"))?)
}

/// The lines of the baseline, as names and figures: instruction counts, and on a
/// microcontroller flash and worst cases.
pub fn figures(run: &Run, library: &Path) -> Result<Vec<(String, f64)>> {
    let core = run.core.name;
    let mut figures = Vec::new();
    for Cost { label, instructions, .. } in cost::measure(run, false)? {
        if !calls_division(run.core, &label) {
            let Label { table, name, width, kind, .. } = &label;
            let bytes = format!("{core} {table} {name} {width} bytes");
            if run.core.is_microcontroller() && figures.iter().all(|(other, _)| *other != bytes) {
                figures
                    .push((bytes, Footprint::of(run.core, library, &label.entry())?.flash.into()));
            }
            figures.push((format!("{core} {table} {name} {width} {kind}"), instructions));
        }
    }
    if run.core.is_cortex_m() {
        for worst::Worst { width, bound, .. } in worst::measure(run)? {
            figures.push((format!("{core} worst gcd {width} cycles"), bound.cycles.into()));
            figures.push((format!("{core} worst gcd {width} stack"), bound.stack.into()));
        }
    }
    Ok(figures)
}

/// Whether the count is mostly of the toolchain's division routine, which rustup and Debian build
/// differently.
fn calls_division(core: &Core, label: &Label) -> bool {
    let euclid = ["gcd_iterative", "gcd_recursive"].contains(&label.name.as_str());
    let too_wide = label.width == "u128" || label.width == "u64" && !core.qemu[0].ends_with("64");
    euclid && (too_wide || core.name.starts_with("cortex-m0"))
}

pub fn against(baseline: &str, figures: &[(String, f64)]) -> Result<()> {
    let mut regressions = String::new();
    for (name, figure) in figures {
        let before: f64 = entry(baseline, name)?.parse()?;
        // The baseline is rounded to a tenth.
        if *figure > before * TOLERANCE + 0.05 {
            regressions += &format!("\n{name} {figure:.1}, up from {before}");
        }
    }
    if !regressions.is_empty() {
        let message = format!("more than the baseline allows:{regressions}");
        return Err(TooHigh::Regression(message).into());
    }
    Ok(())
}

#[test]
fn a_regression_of_over_five_percent_fails() {
    let passes = |figure, baseline| against(baseline, &[("m0 gcd".into(), figure)]).is_ok();
    let baseline = "m0 gcd_binary 1.0\nm0 gcd 100.0";
    let verdicts = [passes(105.0, baseline), passes(106.0, baseline), passes(1.0, "")];
    assert_eq!(verdicts, [true, false, false]);
}

#[test]
fn another_compiler_is_blamed_for_a_high_figure_and_for_nothing_else() {
    let baseline = "m4 compiler 1.96.0\nm0 compiler 1.95.0\nm0 gcd 100.0";
    let verdict = |name: &str, figure, compiler| {
        let verdict = against(baseline, &[(name.into(), figure)]);
        blame(verdict, baseline, "m0", compiler).map_err(|error| error.downcast().ok().map(|e| *e))
    };
    assert!(verdict("m0 gcd", 100.0, "1.96.0").is_ok());
    assert!(matches!(verdict("m0 gcd", 200.0, "1.95.0"), Err(Some(TooHigh::Regression(_)))));
    assert!(matches!(verdict("m0 gcd", 200.0, "1.96.0"), Err(Some(TooHigh::OtherCompiler(_)))));
    assert!(matches!(verdict("m0 lcm", 100.0, "1.96.0"), Err(None)));
}
