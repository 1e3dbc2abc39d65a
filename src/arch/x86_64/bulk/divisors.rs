//! Pairs in which the smaller divides the larger, as when a column of multiples is paired with a
//! column of their divisors.
//!
//! A scalar loop ends such pairs with one division each, sooner than a block gets through the
//! stages of `lanes`. So each function here divides one vector after another until it meets a
//! remainder, which on any other input happens at once. It leaves the pairs before that as
//! `(gcd, 0)`, and returns whether it finished them all.

use super::avx2::{Divide, F32x8, F64x4};
use super::split::Split;
use crate::arch::lanes::euclid::Remainders;
use crate::arch::lanes::floats::{Doubles, Floats, Format};

/// No operand has more than `bits` bits.
#[inline(always)]
pub(super) fn of_u32(a: &mut [F32x8], b: &mut [F32x8], bits: u32) -> bool {
    for (a, b) in a.iter_mut().zip(b) {
        let [large, small] = a.order(*b);
        let divides = if bits <= u32::PLACES {
            remainder(large, small).is_all_zero()
        } else {
            let (large, small) = (F64x4::widen(large), F64x4::widen(small));
            remainder(large[0], small[0]).or(remainder(large[1], small[1])).is_all_zero()
        };
        if !divides {
            return false;
        }
        (*a, *b) = (small, small.splat(0));
    }
    true
}

#[inline(always)]
pub(super) fn of_u64(a: &mut [F64x4], b: &mut [F64x4]) -> bool {
    for (a, b) in a.iter_mut().zip(b) {
        let [large, small] = a.order(*b);
        let divisor = Split::new(small);
        // A quotient can have more bits than a double holds, so it may take two steps.
        if !Split::new(large).reduce(divisor).reduce(divisor).leading().is_all_zero() {
            return false;
        }
        (*a, *b) = (small, small.splat(0));
    }
    true
}

/// The least remainder of integers that the floats can hold; `large` if `small` is zero.
#[inline(always)]
fn remainder<V: Divide>(large: V, small: V) -> V {
    let (large, small) = (large.to_fraction(), small.to_fraction());
    let not_zero = small.max(small.splat(Format::power_of_two(V::UNIT)));
    large.sub_product(large.div(not_zero).round(), small)
}
