//! Pairs in which the larger number is a multiple of the smaller, or nearly:
//! `large = k * small ± miss`.
//!
//! Such a pair has the same GCD as `small` and `miss`, so Euclid's algorithm ends in a few
//! divisions, while Stein's takes as many steps as for any other pair. Shifting out the twos turns
//! `k` into a fraction and hides this relation, so we must look for it in the operands as they were
//! given.
//!
//! `ci/bench multiples` shows what looking gains, and `ci/bench programs gcd` what it costs.

use super::{WAY, Way};
use crate::arch::facts::{Register, divides};
use crate::arch::out_of_line;
use crate::word::Word;
use crate::word::invariant::OrUnreachable;

/// While the smaller number has at most this many bits, Stein's steps end so soon that it does not
/// pay to look for a near multiple.
const SHORT_BITS: u32 = 24;

/// A pair counts as a near multiple if its miss is at least this many bits shorter than the smaller
/// number. One random pair in 2048 has such a miss, which is too few for the mispredicted branch to
/// matter.
const NEAR_BITS: u32 = 12;

/// A quotient of more than this many bits is too inexact in floats to be worth taking. When the
/// divisor is [long](is_long), only a double word can give such a quotient, and Hensel's reduction
/// shortens that pair instead.
const QUOTIENT_BITS: u32 = 48;

/// Whether this target looks for near multiples of type `W`. Looking pays only on a core that can
/// go on with Stein's steps while a division is still running.
const fn is_looked_for<W: Word>() -> bool {
    let overlaps = matches!(WAY, Way::SteinInGroups | Way::SteinBetweenDivisions);
    // On WebAssembly, looking at 32-bit pairs would slow the programs of `ci/bench wasm` by a
    // tenth.
    let is_wide_enough = W::BITS > if cfg!(target_family = "wasm") { 32 } else { SHORT_BITS };
    overlaps && is_wide_enough && !cfg!(for_size) && Register::BITS == 64
}

/// Whether [`near_multiple`] looks at a pair with this smaller number.
#[inline(always)]
pub(super) fn is_long<W: Word>(small: W) -> bool {
    is_looked_for::<W>() && small >> SHORT_BITS != W::ZERO
}

/// The miss, if it is at least [`NEAR_BITS`] shorter than `small`. It is zero for an exact
/// multiple, and has the same GCD with `small` as `large` has. `large` must be at least `small`.
///
/// The quotient is needed only by a branch that is well predicted. So the processor starts on the
/// caller's next steps without waiting for the division.
#[inline(always)]
pub(super) fn near_multiple<W: Word>(large: W, small: W) -> Option<W> {
    debug_assert!(large >= small);
    // A constant test, so that even an unoptimised build for another core has no division here.
    if const { !is_looked_for::<W>() } {
        return None;
    }
    if !is_long(small) || W::BITS > 64 && large >> QUOTIENT_BITS > small {
        return None;
    }
    // Before Ice Lake, Intel's cores are several times slower to divide 64-bit integers than
    // floats. `x86_vectors` is not set for operating-system kernels and other targets that must not
    // touch the float registers.
    if const { cfg!(x86_vectors) && W::BITS > 32 } {
        miss_for_quotient(large, small, by_floats(large, small))
    } else if const { divides::<W>() } {
        let rest = large.checked_rem(small).or_unreachable(W::ZERO);
        Some(rest.min(small - rest)).filter(|&miss| is_near(small, miss))
    } else {
        miss_for_quotient(large, small, by_leading_words(large, small))
    }
}

/// The GCD of a pair that [`near_multiple`] has found, given a `gcd` for any pair of that width.
///
/// That `gcd` may call this function again, but its smaller number is then the miss, which is at
/// least [`NEAR_BITS`] shorter. So the recursion is at most 4 deep at 64 bits, and 9 at 128.
#[inline(always)]
pub(super) fn gcd_of_near_multiple<W: Word>(small: W, miss: W, gcd: impl FnOnce(W, W) -> W) -> W {
    debug_assert!(is_near(small, miss));
    if miss == W::ZERO {
        small
    } else if miss == W::ONE {
        W::ONE
    } else {
        out_of_line(small, miss, gcd)
    }
}

#[inline(always)]
fn is_near<W: Word>(small: W, miss: W) -> bool {
    miss <= small >> NEAR_BITS
}

/// [`near_multiple`] for a guess at `k`. Any guess is safe, since taking any multiple of `small`
/// from `large` keeps the GCD. A wrong guess only gives `None`.
#[inline(always)]
fn miss_for_quotient<W: Word>(large: W, small: W, quotient: u64) -> Option<W> {
    let miss = large.abs_diff(small.wrapping_mul(quotient.cast()));
    // On random operands it cannot be predicted whether the product wrapped, so that test comes
    // second, where it is seldom reached.
    (is_near(small, miss) && small.checked_mul(quotient.cast()).is_some()).then_some(miss)
}

/// A guess at `large / small`, rounded to the nearest. Neither number may be zero.
///
/// No step can overflow, underflow or divide by zero, so the only floating-point exception that can
/// be raised is "inexact".
#[inline(always)]
fn by_floats<W: Word>(large: W, small: W) -> u64 {
    /// From 2^52 to 2^53 the floats are exactly the integers. So adding this to a quotient rounds
    /// it to an integer, which is left in the low bits of the sum. In a rounding mode other than
    /// the default, the guess may be one off.
    const ROUNDER: f64 = (1u64 << 52) as f64;

    debug_assert!(large != W::ZERO && small != W::ZERO);
    let float = |x: W| {
        // `u128 as f64` would call a routine.
        let (low, high) = x.to_u128().split();
        if W::BITS <= 64 { low as f64 } else { high as f64 * (1u128 << 64) as f64 + low as f64 }
    };
    (float(large) / float(small) + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits())
}

/// A guess at `large / small`, rounded to the nearest, from the leading 64 bits of `large`, and the
/// bits of `small` in the same places. It is good for a quotient of up to about 31 bits.
#[inline(always)]
fn by_leading_words<W: Word>(large: W, small: W) -> u64 {
    debug_assert!(large >= small && large != W::ZERO);
    let zeros = large.leading_zeros();
    let leading = |x: W| ((x << zeros) >> W::BITS.saturating_sub(64)).cast::<u64>();
    let (large, small) = (leading(large), leading(small));
    // This is `(large + small / 2) / small`, whose sum could overflow.
    (large - small / 2).checked_div(small).or_unreachable(0) + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guess_whose_product_wraps_is_refused() {
        let small = (1u64 << 63) + 5;
        assert_eq!(small.wrapping_mul(3), small + 10);
        assert_eq!(miss_for_quotient(small + 11, small, 3), None);
        assert_eq!(miss_for_quotient(small + 11, small, 1), Some(11));
    }

    /// A poor guess changes no result, so only a test of the guesses themselves can detect one.
    #[test]
    fn both_guesses_find_the_nearest_multiple() {
        for bits in [25, 33, 64, 65, 96] {
            let small = (0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835u128 >> (128 - bits)) | 1;
            for k in [2, 3, 1000, (1 << 30) + 7] {
                for large in [k * small - 99, k * small, k * small + 99] {
                    let guesses = [by_floats(large, small), by_leading_words(large, small)];
                    assert_eq!(guesses, [k as u64; 2], "{large} / {small}");
                }
            }
        }
    }

    #[test]
    fn a_miss_of_either_sign_is_found_where_it_is_looked_for() {
        fn check<W: Word + core::fmt::Debug>(small: W, k: u8) {
            let (multiple, miss) = (small.wrapping_mul(k.cast()), W::from_u128(200));
            for large in [multiple - miss, multiple + miss] {
                assert_eq!(near_multiple(large, small), is_looked_for::<W>().then_some(miss));
            }
        }
        check((1u32 << 24) + 1, 100);
        check((1u64 << 24) + 1, 100);
        check(u128::MAX / 101, 100);
    }
}
