//! What the smallest programs that call a GCD take on a microcontroller, and the limits on that.

use std::path::Path;

use crate::check::TooHigh;
use crate::image::Footprint;
use crate::{Core, Result};

/// A row of the table that `ci/counts` begins.
pub fn print_row(core: &Core, library: &Path, level: &str) -> Result<()> {
    let entries =
        ["once_gcd_u32", "five_gcd_u32", "once_crate_gcd_u32", "once_gcd_u64", "five_gcd_u64"];
    let bytes =
        entries.iter().map(|entry| Ok(Footprint::of(core, library, entry)?.flash.to_string()));
    println!("| {} | {level} | {} |", core.name, bytes.collect::<Result<Vec<_>>>()?.join(" | "));
    Ok(())
}

pub fn check(core: &Core, library: &Path, level: &str) -> Result<()> {
    let flash = |entry: &str| Footprint::of(core, library, entry).map(|footprint| footprint.flash);
    let is_for_size = level == "s" || level == "z";
    let (word, double_word) = match core.is_cortex_m() {
        true if is_for_size => (flash("once_crate_gcd_u32")? + 16, 512),
        true => (160, 512),
        false => (299, 1280),
    };
    stands_alone(core, library, "once_gcd_u32", word)?;
    stands_alone(core, library, "once_gcd_u64", double_word)?;

    // A further call takes a `bl`, and moves that grow with the operands.
    // On RISC-V the call alone takes eight bytes.
    let limits = if core.is_cortex_m() { [10, 20, 64] } else { [20, 40, 128] };
    for (width, limit) in ["u32", "u64", "u128"].into_iter().zip(limits) {
        for name in ["gcd", "gcd_binary", "gcd_iterative", "gcd_recursive"] {
            let [once, five] = ["once", "five"].map(|n| flash(&format!("{n}_{name}_{width}")));
            let each = five?.saturating_sub(once?) / 4;
            if each > limit {
                let message = format!("a further {name}::<{width}> takes {each} of {limit} bytes");
                return Err(TooHigh::Regression(message).into());
            }
        }
    }
    println!("{}: flash is within its limits at opt-level {level}", core.name);
    Ok(())
}

/// The limits on the larger functions, as the probe has them.
pub fn check_related(core: &Core, probe: &Path) -> Result<()> {
    let (double_word, slice) = if core.is_cortex_m() { (1600, 512) } else { (2000, 640) };
    for name in ["is_coprime", "checked_lcm", "lowest_terms", "mod_inverse", "checked_extended_gcd"]
    {
        stands_alone(core, probe, &format!("measured_related_{name}_u32"), 768)?;
        stands_alone(core, probe, &format!("measured_related_{name}_u64"), double_word)?;
    }
    stands_alone(core, probe, "measured_gcd_slice_gcd_slice_u32", slice)
}

/// Fails unless a function fits `limit`, and needs no division routine, panic code or RAM.
fn stands_alone(core: &Core, library: &Path, entry: &str, limit: u32) -> Result<()> {
    let Footprint { flash, ram, symbols } = Footprint::of(core, library, entry)?;
    let is_routine = |symbol: &str| {
        symbol.contains("div") && (symbol.starts_with("__") || symbol.contains("compiler_builtins"))
    };
    let unwanted: Vec<_> =
        symbols.iter().filter(|s| is_routine(s) || s.contains("panic")).collect();
    if ram > 0 || !unwanted.is_empty() {
        return Err(format!("{entry} takes {ram} bytes of RAM, and pulls in {unwanted:?}").into());
    }
    if flash > limit {
        let message = format!("{entry} takes {flash} of {limit} bytes of flash");
        return Err(TooHigh::Regression(message).into());
    }
    Ok(())
}
