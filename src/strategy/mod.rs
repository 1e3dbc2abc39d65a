//! The choice of method, from the [facts](crate::arch::facts) about the core.
//!
//! Real programs mostly pass short operands, and often one is a power of two. So the ways here test
//! for little else. A shortcut stays only if it gains 3% on the mean of the recorded traces, or
//! prevents a loss of over 2× on some kind of input at a cost of under 1%.

pub(crate) mod extended;
mod groups;
mod shortcuts;
mod table;
mod wide;
mod word;

use crate::arch::facts::{divides, is_wide};
use crate::word::Word;
use crate::word::hensel::Odd;

/// The GCD of any pair.
#[inline(always)]
pub(crate) fn gcd<W: Word>(a: W, b: W) -> W {
    if const { is_wide::<W>() } { wide::gcd(a, b) } else { word::gcd(a, b) }
}

/// `multiple / divisor`, for a multiple of a divisor that is not zero.
#[inline]
pub(crate) fn exact_quotient<W: Word>(multiple: W, divisor: W) -> W {
    if divides::<W>() {
        return multiple.checked_div(divisor).unwrap_or(W::ZERO);
    }
    // Most pairs are coprime.
    if divisor == W::ONE {
        return multiple;
    }
    Odd::new(divisor.odd_part()).divide_exactly(multiple >> divisor.trailing_zeros())
}
