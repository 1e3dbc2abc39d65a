//! The choice of method. A *way* is the method that `gcd` uses on one family of cores. [`WAY`]
//! picks the way for the target, and `ways.rs` has a function for each way. `wide.rs` shortens
//! numbers of several registers until those functions can take them.
//!
//! Real programs mostly pass an operand with a short odd part, so the ways test for little else. We
//! keep a shortcut only for one of two reasons. Either it gains 3% on the mean of the benchmark's
//! whole programs, or failing that on the mean of its traces (operands recorded from real
//! programs). Or it prevents a loss of over 2× on some kind of input, and costs those two means
//! only a few percent.

pub(crate) mod extended;
mod groups;
mod multiples;
mod shortcuts;
mod table;
mod ways;
mod wide;

use crate::arch::facts::{IS_AARCH64, IS_BARE_METAL, PRODUCT_BITS, divides, is_wide};
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::OrUnreachable;

#[derive(PartialEq)]
enum Way {
    /// Euclid's algorithm.
    Euclid,
    /// Stein's steps with no branch, several at a time, until a table can end the call.
    SteinInGroups,
    /// Stein's algorithm with no shortcut, which is the smallest code that never divides.
    SteinAlone,
    /// A division, then Stein's steps, then another division and a table.
    SteinBetweenDivisions,
    /// Stein's algorithm with a branch at each step, after tests for the pairs that it is slow on.
    SteinWithBranches,
}

/// Firmware and builds for size have no memory to spare for a table.
const MAY_HAVE_TABLE: bool = !IS_BARE_METAL && !cfg!(for_size);

/// The way for this target, which is given by the first arm that matches.
const WAY: Way = match () {
    // Cortex-M3 and above, whose divider finishes early on a small quotient; and virtual machines,
    // which charge as much for a shift as for a division.
    // On a Cortex-M7, Stein's steps would gain less than the model's error, for much more flash.
    _ if cfg!(any(arm_mcu, target_os = "zkvm", target_os = "openvm")) => Way::Euclid,
    _ if cfg!(any(target_arch = "bpf", target_arch = "sbf", target_os = "solana")) => Way::Euclid,
    // On these a mispredicted branch takes as long as several of Stein's steps, and a division may
    // too.
    _ if cfg!(any(target_arch = "x86_64", target_arch = "x86")) => Way::SteinInGroups,
    _ if cfg!(any(target_family = "wasm", target_arch = "loongarch64")) => Way::SteinInGroups,
    _ if cfg!(all(target_arch = "powerpc64", target_endian = "little")) => Way::SteinInGroups,
    // Cortex-M0, cores with no multiplier, and builds for size.
    _ if PRODUCT_BITS < 64 || cfg!(for_size) => Way::SteinAlone,
    // Here a mispredicted branch costs more than a division with a short quotient.
    _ if IS_AARCH64 && MAY_HAVE_TABLE => Way::SteinBetweenDivisions,
    // 32-bit ARM, RISC-V and the rest.
    _ => Way::SteinWithBranches,
};

/// The GCD of any pair.
#[inline(always)]
pub(crate) fn gcd<W: Word>(a: W, b: W) -> W {
    if const { is_wide::<W>() } { wide::gcd(a, b) } else { ways::gcd(a, b) }
}

/// The LCM of any pair, if it fits.
#[inline]
pub(crate) fn lcm<W: Word>(a: W, b: W) -> Option<W> {
    if a == W::ZERO || b == W::ZERO {
        return Some(W::ZERO);
    }
    exact_quotient(a, gcd(a, b)).checked_mul(b)
}

/// `n` and `d`, each divided by their GCD. `d` must not be zero.
#[cfg(not(all(precompiled, unoptimised)))]
#[inline(always)]
pub(crate) fn without_gcd<W: Word>(n: W, d: W) -> (W, W) {
    debug_assert!(d != W::ZERO);
    // These tests catch the pairs whose GCD is obvious. On the cores that take this way, the two
    // divisions below would take several times as long as finding such a GCD. Skipping the
    // divisions whenever the GCD is 1 would instead add a branch that is unpredictable on other
    // pairs. The choice was made by `ci/bench related`.
    if WAY == Way::SteinInGroups {
        if n == W::ZERO {
            return (W::ZERO, W::ONE);
        } else if n.min(d) == W::ONE {
            return (n, d);
        } else if n == d {
            return (W::ONE, W::ONE);
        }
    }
    let gcd = gcd(n, d);
    (exact_quotient(n, gcd), exact_quotient(d, gcd))
}

/// `multiple / divisor`, for a multiple of a divisor that is not zero.
#[inline]
pub(crate) fn exact_quotient<W: Word>(multiple: W, divisor: W) -> W {
    debug_assert!(divisor != W::ZERO);
    if divides::<W>() {
        return multiple.checked_div(divisor).or_unreachable(W::ZERO);
    }
    // Most pairs are coprime.
    if divisor == W::ONE {
        return multiple;
    }
    Odd::new(divisor.odd_part()).divide_exactly(multiple >> divisor.trailing_zeros())
}
