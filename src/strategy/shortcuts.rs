//! The answer with no steps, where an operand is zero or a power of two. Stein's algorithm is slow
//! on such a pair, since it must wear the other number down to 1 about two bits at a time.

use super::{WAY, Way};
use crate::arch::facts::{IS_MICROCONTROLLER, is_wide};
use crate::word::Word;

/// The GCD, if an operand is zero or a power of two, as one often is in real programs.
#[inline(always)]
pub(super) fn beside_power_of_two<W: Word>(a: W, b: W) -> Option<W> {
    let has_zero = a == W::ZERO || b == W::ZERO;
    // A larger core can choose between the two results without a branch, so it leaves zero to the
    // test for a power of two below, which zero passes too.
    if has_zero && IS_MICROCONTROLLER {
        return Some(a | b);
    }
    let found = match WAY {
        // One branch is mispredicted less often than several.
        Way::SteinInGroups => without_lowest_bit(a).min(without_lowest_bit(b)) == W::ZERO,
        _ => is_zero_or_power(a) || is_zero_or_power(b),
    };
    found.then(|| if has_zero { a | b } else { (a | b).lowest_bit() })
}

#[inline(always)]
fn is_zero_or_power<W: Word>(x: W) -> bool {
    if const { is_wide::<W>() } {
        let (low, high) = x.split();
        return x.has_zero_half() && is_zero_or_power(low | high);
    }
    without_lowest_bit(x) == W::ZERO
}

#[inline(always)]
fn without_lowest_bit<W: Word>(x: W) -> W {
    x & x.wrapping_sub(W::ONE)
}
