//! Stein's algorithm on `trailing_zeros`, with no branch on which number is the larger.

use crate::arch::facts::is_wide;
use crate::word::Word;
use crate::word::pair::{as_type, binary_step, narrow_binary, with_odd_parts};

#[inline]
pub(crate) fn binary<W: Word>(a: W, b: W) -> W {
    if const { W::BITS < 32 && usize::BITS >= 32 } {
        // A type narrower than a register would have to be masked at every step.
        return as_type(a, b, binary::<u32>);
    }
    with_odd_parts(a, b, binary_odd)
}

#[inline]
fn binary_odd<W: Word>(mut a: W, mut b: W) -> W {
    if const { is_wide::<W>() } {
        return narrow_binary(a, b, binary_odd::<W::Half>);
    }
    while a != b {
        (a, b) = binary_step(a, b);
    }
    a
}
