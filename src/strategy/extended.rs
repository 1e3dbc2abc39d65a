//! When the extended algorithm takes Euclid's steps, and when Stein's.
//!
//! After Stein's steps, all the twos that they removed must still be divided out of a coefficient.
//! That fixed cost makes Euclid's steps pay more often than they do for `gcd`.

use super::multiples::near_multiple;
use super::{WAY, Way};
use crate::arch::facts::{IS_MICROCONTROLLER, divides, is_wide};
use crate::word::Word;

/// If the smaller number has up to about this many bits, all of Euclid's steps take less time than
/// that fixed cost. AArch64 divides more quickly. `ci/bench related` and `ci/counts` decide it.
const SHORT_BITS: u32 = if matches!(WAY, Way::SteinBetweenDivisions) { 24 } else { 10 };

/// From this many bits of quotient, one division does more than binary steps in the same time.
/// `ci/bench related` decides it.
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

/// A microcontroller keeps to one method, to save flash: one that needs no division routine.
#[inline(always)]
pub(crate) fn only_method<W: Word>() -> Option<Advice> {
    let method = if divides_quickly::<W>() { Advice::Euclid } else { Advice::Stein };
    IS_MICROCONTROLLER.then_some(method)
}

/// Whether Euclid's steps are taken for every pair. On 32-bit ARM any divider beats Stein's steps
/// with their coefficients.
#[inline(always)]
fn divides_quickly<W: Word>() -> bool {
    (WAY == Way::Euclid || cfg!(arm_udiv)) && !is_wide::<W>()
}

/// For `large >= small > 0`.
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

/// A guess at the length of the GCD, whose bits cost Euclid no steps. Random numbers seldom share
/// more than a two or so, while those with many twos in common mostly share other factors too.
/// Squaring keeps the guess low for the first sort, and makes it high for the second. It is a rule
/// of thumb, which the traces of `ci/bench related` test.
#[inline(always)]
fn likely_gcd_bits<W: Word>(a: W, b: W) -> u32 {
    (a | b).trailing_zeros().pow(2)
}
