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

/// A number is near a multiple if it misses by this many bits less than it has. One
/// random pair in two thousand does.
const NEAR: u32 = 12;

/// The GCD, if an operand is zero or a power of two. One is in half of all recorded pairs.
#[inline(always)]
pub(super) fn beside_power_of_two<W: Word>(a: W, b: W) -> Option<W> {
    let higher_bits = |x: W| x & x.wrapping_sub(W::ONE);
    let is_power = |x: W| {
        let (low, high) = x.split();
        let either = low | high;
        if is_wide::<W>() {
            x.is_short() && either.lowest_bit() == either
        } else {
            higher_bits(x) == W::ZERO
        }
    };
    let found = if HAS_DEEP_PIPELINE {
        // One branch is mispredicted less often than several.
        higher_bits(a).min(higher_bits(b)) == W::ZERO
    } else if (IS_MICROCONTROLLER || DIVISION == Division::Moderate)
        && (a == W::ZERO || b == W::ZERO)
    {
        return Some(a | b);
    } else {
        is_power(a) || is_power(b)
    };
    found.then(|| if a == W::ZERO || b == W::ZERO { a | b } else { (a | b).lowest_bit() })
}

/// The pair with its larger number first, if that is much the larger.
#[inline(always)]
pub(super) fn lopsided<W: Word>(a: W, b: W) -> Option<(W, W)> {
    let in_order = |large: W, small: W| (large >> LOPSIDED > small).then_some((large, small));
    match () {
        // There `near_multiple` has found them.
        _ if DIVISION == Division::Moderate => None,
        _ if !CAN_REDUCE => None,
        _ if HAS_DEEP_PIPELINE => in_order(a.max(b), a.min(b)),
        _ if (a > b >> LOPSIDED) & (b > a >> LOPSIDED) => None,
        _ => Some(if a > b >> LOPSIDED { (a, b) } else { (b, a) }),
    }
}

/// A number below `odd` that has the same GCD with it as `x` has.
///
/// Hensel's reduction needs no divider, and takes a third of the time of a 64-bit division on Intel
/// cores before Ice Lake.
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
    let rest = if !CAN_REDUCE || !HAS_DEEP_PIPELINE && DIVISION != Division::Moderate {
        return None;
    } else if DIVISION == Division::Moderate && divides::<W>() {
        large.checked_rem(small)?
    } else if Register::BITS == 64 && W::BITS > LONG && small >> LONG != W::ZERO {
        rough_remainder(large, small)
    } else {
        return None;
    };
    let miss = rest.min(small.abs_diff(rest));
    (miss <= large >> NEAR.min(W::BITS - 1)).then_some((small, miss))
}

/// Takes a multiple of `small` from `large`, with only a 32-bit division.
#[inline(always)]
fn rough_remainder<W: Word>(large: W, small: W) -> W {
    // The leading 31 bits give a short quotient, or one less.
    let shift = if W::BITS == 64 { 33 } else { W::BITS - 31 - large.leading_zeros() };
    let top = |x: W| (x >> shift).cast::<u32>() % (1 << 31);
    large - small.wrapping_mul((top(large) / (top(small) + 1)).cast())
}
