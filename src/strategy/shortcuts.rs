//! Ways past the pairs on which Stein's algorithm is slow. A step removes about three bits whatever
//! the operands, while a division removes all that its quotient has.

use crate::arch::facts::{
    DIVISION, Division, HAS_DEEP_PIPELINE, IS_MICROCONTROLLER, PRODUCT_BITS, Register, divides,
    is_wide,
};
use crate::word::Word;
use crate::word::hensel::Odd;

/// Whether a [`residue`] is quick, and worth its code.
pub(super) const CAN_REDUCE: bool = PRODUCT_BITS >= 64 && !cfg!(for_size);

/// From this many bits between two odd numbers, a [`residue`] takes less time than the steps that
/// it saves, with the misprediction that it may cost.
const LOPSIDED: u32 = 10;

/// Below this length the steps end so soon that a near multiple is not worth looking for.
const LONG: u32 = 48;

/// A number is near a multiple if the miss is this many bits shorter than the number. Random pairs
/// are too seldom so for the misprediction to matter.
const NEAR: u32 = 12;

/// The GCD, if an operand is zero or a power of two, as one often is in real programs.
#[inline(always)]
pub(super) fn beside_power_of_two<W: Word>(a: W, b: W) -> Option<W> {
    let has_zero = a == W::ZERO || b == W::ZERO;
    // Only predication or a conditional move makes it cheaper to ask this second.
    if has_zero && (IS_MICROCONTROLLER || DIVISION == Division::Moderate) {
        return Some(a | b);
    }
    let found = if HAS_DEEP_PIPELINE {
        // One branch is mispredicted less often than several.
        higher_bits(a).min(higher_bits(b)) == W::ZERO
    } else {
        is_zero_or_power(a) || is_zero_or_power(b)
    };
    found.then(|| if has_zero { a | b } else { (a | b).lowest_bit() })
}

#[inline(always)]
fn is_zero_or_power<W: Word>(x: W) -> bool {
    if const { is_wide::<W>() } {
        let (low, high) = x.split();
        return x.is_short() && is_zero_or_power(low | high);
    }
    higher_bits(x) == W::ZERO
}

/// All but the lowest set bit.
#[inline(always)]
fn higher_bits<W: Word>(x: W) -> W {
    x & x.wrapping_sub(W::ONE)
}

/// The pair with its larger number first, if that is much the larger.
#[inline(always)]
pub(super) fn lopsided<W: Word>(a: W, b: W) -> Option<(W, W)> {
    if !CAN_REDUCE || DIVISION == Division::Moderate {
        // Such a divider has found these pairs in `near_multiple`.
        None
    } else if HAS_DEEP_PIPELINE {
        (a.max(b) >> LOPSIDED > a.min(b)).then_some((a.max(b), a.min(b)))
    } else if (a > b >> LOPSIDED) & (b > a >> LOPSIDED) {
        None
    } else {
        Some(if a > b >> LOPSIDED { (a, b) } else { (b, a) })
    }
}

/// A number below `odd` that has the same GCD with it as `x` has.
///
/// Hensel's reduction needs no divider, and is much quicker than a 64-bit division on Intel cores
/// before Ice Lake. A small core that has a divider uses it, in less code.
#[inline(always)]
pub(super) fn residue<W: Word>(x: W, odd: W) -> W {
    if const { !divides::<W>() || HAS_DEEP_PIPELINE && 2 * W::BITS <= PRODUCT_BITS } {
        Odd::new(odd).reduce(x)
    } else {
        x.checked_rem(odd).unwrap_or(x)
    }
}

/// The smaller of two numbers that are not zero, and by how much the larger misses a multiple of it,
/// if that is much shorter.
///
/// Only a predictable branch waits for the division, so the steps start beside it.
#[inline(always)]
pub(super) fn near_multiple<W: Word>(a: W, b: W) -> Option<(W, W)> {
    let (large, small) = (a.max(b), a.min(b));
    let rest =
        if W::BITS <= NEAR || !CAN_REDUCE || !HAS_DEEP_PIPELINE && DIVISION != Division::Moderate {
            return None;
        } else if DIVISION == Division::Moderate && divides::<W>() {
            large.checked_rem(small)?
        } else if Register::BITS == 64 && W::BITS > LONG && small >> LONG != W::ZERO {
            rough_remainder(large, small)
        } else {
            return None;
        };
    let miss = rest.min(small.abs_diff(rest));
    (miss <= large >> NEAR).then_some((small, miss))
}

/// Takes a multiple of `small` from `large`, with only a 32-bit division.
#[inline(always)]
fn rough_remainder<W: Word>(large: W, small: W) -> W {
    // The leading 31 bits give a short quotient, or one less.
    let shift = if W::BITS == 64 { 33 } else { W::BITS - 31 - large.leading_zeros() };
    let top = |x: W| (x >> shift).cast::<u32>() % (1 << 31);
    large - small.wrapping_mul((top(large) / (top(small) + 1)).cast())
}
