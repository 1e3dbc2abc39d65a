//! Euclid's steps on integers that are too long for a double, and so are held in two doubles.
//!
//! The quotient is a true division of the high parts, so that one step ends a lopsided pair. Its
//! error is at most one half, plus 2^-50 times the quotient, so the steps end by the argument in
//! `lanes/euclid.rs`.
//!
//! The steps are exact, by an argument that needs no rounding mode. The quotient of the high parts
//! is rounded to a neighbouring integer, and a double always holds the remainder of such a
//! division. A low part is less than 2^-52 times its high part, so the remainder of the low parts
//! is an integer under 2^14.

use super::avx2::{Divide, F64x4};
use crate::arch::lanes::euclid::{Remainders, shorten};
use crate::arch::lanes::floats::{Floats, Format};
use crate::arch::lanes::list::{List, Memory};

/// Takes steps until a double holds every unfinished pair, and returns the bits of the longest.
#[inline(always)]
pub(super) fn fit_doubles(a: &mut [F64x4], b: &mut [F64x4]) -> u32 {
    let mut memory = Memory::<u128>::uninit();
    let mut pairs = List::new(&mut memory);
    for (&a, &b) in a.iter().zip(&*b) {
        let [large, small] = a.order(b);
        pairs.push([Split::new(large), Split::new(small)]);
    }
    let pairs = pairs.into_slice();
    let bits = shorten(pairs, u64::BITS, u64::PLACES);
    for ((a, b), [x, y]) in a.iter_mut().zip(b).zip(pairs) {
        (*a, *b) = (x.magnitude(), y.magnitude());
    }
    bits
}

/// Integers as `high + low`, where `high` is the integer rounded to a double.
#[derive(Clone, Copy)]
pub(super) struct Split {
    high: F64x4,
    low: F64x4,
}

/// Two exponents. In a double near `2^ONES` the last bit of the mantissa is worth 1, and in one
/// near `2^TOPS` it is worth 2^32.
const ONES: i32 = u64::PLACES as i32;
const TOPS: i32 = ONES + 32;

impl Split {
    #[inline(always)]
    pub(super) fn new(integers: F64x4) -> Self {
        let tops = integers.splat(u64::power_of_two(TOPS));
        let ones = integers.splat(u64::power_of_two(ONES));
        let bottom = integers.and(ones.splat(u32::MAX.into()));
        Self::sum(integers.shift_down().or(tops).sub(tops), bottom.or(ones).sub(ones))
    }

    /// `x + small`, for integers with `|small| <= 2^32`. Both subtractions are exact, since their
    /// results are small integers.
    #[inline(always)]
    fn sum(x: F64x4, small: F64x4) -> Self {
        let high = x.add(small);
        Self { high, low: small.sub(high.sub(x)) }
    }

    /// The magnitudes, as integers.
    #[inline(always)]
    fn magnitude(self) -> F64x4 {
        let high = self.high.abs();
        let low = self.low.xor(self.high.xor(high));
        let tops = high.splat(u64::power_of_two(TOPS));
        // This lies halfway between two powers of two, so that its mantissa can take an excess of
        // either sign.
        let ones = high.splat(u64::power_of_two(ONES) | (1 << (ONES - 1)));
        let top = high.add(tops);
        let excess = top.sub(tops).sub(high).sub(low);
        top.shift_up().sub_bits(excess.add(ones).sub_bits(ones))
    }
}

impl Remainders for Split {
    type Leading = F64x4;
    const UNIT: i32 = 0;

    #[inline(always)]
    fn reduce(self, Self { high, low }: Self) -> Self {
        let one_for_zero = high.zero_mask().and(high.splat(u64::power_of_two(0)));
        let quotient = self.high.div(high.or(one_for_zero)).round();
        Self::sum(self.high.sub_product(quotient, high), self.low.sub_product(quotient, low))
    }

    #[inline(always)]
    fn leading(self) -> F64x4 {
        self.high
    }

    /// One division can end a pair, and a test for the end costs little beside a division.
    #[inline(always)]
    fn rounds(_: u32) -> u32 {
        1
    }
}
