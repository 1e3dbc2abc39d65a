//! When the extended algorithm takes Euclid's steps, and when Stein's.
//!
//! After Stein's steps, all the twos that they removed must still be divided out of a coefficient.
//! That is a fixed cost, which Euclid's steps do not have. So Euclid's steps are the better choice
//! more often here than for `gcd`.

use super::multiples::near_multiple;
use super::{WAY, Way};
use crate::arch::facts::{IS_MICROCONTROLLER, divides, is_wide};
use crate::word::Word;

/// If the smaller number has up to about this many bits, all of Euclid's steps take less time than
/// the fixed cost that follows Stein's steps. The limit is higher on AArch64, which divides more
/// quickly. The value is set by `ci/bench related` and `ci/counts`.
const SHORT_BITS: u32 = if matches!(WAY, Way::SteinBetweenDivisions) { 24 } else { 10 };

/// If a quotient has at least this many bits, one division shortens the pair more than Stein's
/// steps would in the same time. The value is set by `ci/bench related`.
pub(crate) const LARGE_QUOTIENT: u32 = 8;

/// How to go on from a pair. Any advice gives the right result.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Advice {
    /// Stein's steps, to the end.
    Stein,
    /// Euclid's steps up to and including the next large quotient; then ask again.
    EuclidForNow,
    /// Euclid's steps, to the end.
    Euclid,
}

/// The method that a microcontroller uses for every pair, or `None` on any other core. To save
/// flash a microcontroller has only one method, and it is one that needs no division routine.
#[inline(always)]
pub(crate) fn only_method<W: Word>() -> Option<Advice> {
    let method = if divides_quickly::<W>() { Advice::Euclid } else { Advice::Stein };
    IS_MICROCONTROLLER.then_some(method)
}

/// Whether Euclid's steps are taken for every pair. On 32-bit ARM, Euclid's steps on any hardware
/// divider are faster than Stein's steps that must also update coefficients.
#[inline(always)]
fn divides_quickly<W: Word>() -> bool {
    (WAY == Way::Euclid || cfg!(arm_udiv)) && !is_wide::<W>()
}

/// Chooses the next steps for a pair with `large >= small > 0`.
#[inline(always)]
pub(crate) fn advise<W: Word>(large: W, small: W) -> Advice {
    debug_assert!(large >= small && small != W::ZERO);
    if let Some(advice) = only_method::<W>() {
        return advice;
    }
    let short = SHORT_BITS + likely_gcd_bits(large, small);
    let is_short = small >> short.min(W::BITS - 1) <= W::ONE;
    if divides_quickly::<W>() || divides::<u64>() && is_short {
        return Advice::Euclid;
    }
    let is_lopsided =
        W::BITS > LARGE_QUOTIENT && large >> LARGE_QUOTIENT > small.min(large - small);
    if is_lopsided || near_multiple(large, small).is_some() {
        Advice::EuclidForNow
    } else {
        Advice::Stein
    }
}

/// A guess at how many bits the GCD has. Euclid's algorithm stops at the GCD, so it spends no steps
/// on those bits.
///
/// The guess is the square of the count of common twos. Random numbers seldom share more than one
/// or two factors of two, and for them the square is low. Numbers with many twos in common mostly
/// share other factors too, and for them it is high. This is a rule of thumb, which is tested on
/// the traces of `ci/bench related`.
#[inline(always)]
fn likely_gcd_bits<W: Word>(a: W, b: W) -> u32 {
    (a | b).trailing_zeros().pow(2)
}
