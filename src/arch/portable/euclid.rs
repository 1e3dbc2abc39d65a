//! Euclid's algorithm.

use crate::arch::facts::is_wide;
use crate::word::Word;
use crate::word::pair::narrow_euclid;

pub(crate) fn recursive<W: Word>(a: W, b: W) -> W {
    match a.checked_rem(b) {
        Some(remainder) => recursive(b, remainder),
        None => a,
    }
}

#[inline]
pub(crate) fn iterative<W: Word>(mut a: W, mut b: W) -> W {
    if const { is_wide::<W>() } {
        return narrow_euclid(a, b, iterative::<W::Half>);
    }
    while let Some(remainder) = a.checked_rem(b) {
        (a, b) = (b, remainder);
    }
    a
}

/// Euclid's steps, with quotients taken from the high words. Those quotients are never too large,
/// and each is at least 1, so the sum of the pair falls at every step.
#[inline]
pub(crate) fn shorten_second<W: Word>(a: W, b: W) -> (W, W) {
    let (mut large, mut small) = (a.max(b), a.min(b));
    while !small.has_zero_half() {
        let divisor = small.split().1.wrapping_add(Word::ONE);
        // The divisor wraps to zero if the high word is all ones. The quotient is then 1.
        let quotient = large.split().1.checked_div(divisor).unwrap_or(Word::ZERO).max(Word::ONE);
        let rest = large - small.wrapping_mul(quotient.cast());
        (large, small) = if rest < small { (small, rest) } else { (rest, small) };
    }
    (large, small)
}
