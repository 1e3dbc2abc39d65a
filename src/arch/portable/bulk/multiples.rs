//! Testing many numbers for divisibility by the same divisor, without dividing.

use core::hint::black_box;

use super::keep_scalar_if_unsupported;
use crate::arch::facts::{IS_MICROCONTROLLER, divides};
use crate::word::Word;
use crate::word::hensel::Odd;

/// The runs that are given to `all_multiples` are a multiple of this many items, so that a back end
/// can unroll its loop and have none left over.
pub(crate) const RUN_UNIT: usize = 32;

/// A divisor prepared for many tests.
///
/// Multiplying by the inverse of an odd `d` permutes the words, and sends the multiples of `d`
/// to their quotients. So exactly the multiples land on `0..=MAX / d`.
#[derive(Clone, Copy)]
pub(crate) struct Divisor<W> {
    /// The bits below the divisor's lowest set bit, which are clear in every multiple.
    pub(crate) low_bits: W,
    /// The greatest number that may pass the test, divided by the divisor's odd part.
    pub(crate) limit: W,
    /// The inverse of the odd part.
    pub(crate) inverse: W,
    /// The divisor's trailing zeros.
    twos: u32,
    /// The greatest number that may pass the test, divided by the whole divisor.
    most: W,
}

impl<W: Word> Divisor<W> {
    /// The divisor 0, whose only multiple is 0.
    const ZERO: Self =
        Self { low_bits: W::MAX, inverse: W::ONE, limit: W::ZERO, twos: 0, most: W::ZERO };

    /// Any divisor.
    #[inline]
    pub(crate) fn new(divisor: W) -> Self {
        Self::up_to(divisor, W::MAX)
    }

    /// A divisor whose test rejects every number above `greatest`, even a multiple.
    #[inline]
    pub(crate) fn up_to(divisor: W, greatest: W) -> Self {
        if divisor == W::ZERO {
            return Self::ZERO;
        }
        let odd = divisor.odd_part();
        Self::with_twos_of(divisor, Odd::new(odd).inverse, quotient(greatest, odd))
    }

    /// The divisor that has as many factors of two as `other`, and whose odd part has this
    /// `inverse` and `limit`. If `other` is 0, the limit must be 0 too.
    #[inline]
    pub(crate) fn with_twos_of(other: W, inverse: W, limit: W) -> Self {
        debug_assert!(inverse.is_odd() && (other != W::ZERO || limit == W::ZERO));
        let twos = other.trailing_zeros() % W::BITS;
        let low_bits = other.lowest_bit().wrapping_sub(W::ONE);
        Self { low_bits, limit, inverse, twos, most: limit >> twos }
    }

    #[inline]
    pub(crate) fn divides(self, x: W) -> bool {
        let product = x.wrapping_mul(self.inverse);
        if W::BITS > usize::BITS || cfg!(any(armv6m, unoptimised)) {
            return (x & self.low_bits == W::ZERO) & (product <= self.limit);
        }
        // One comparison does both tests. A low bit that should be clear is rotated to the top,
        // where it makes the product too great.
        (product >> self.twos) | (product << (self.twos.wrapping_neg() % W::BITS)) <= self.most
    }
}

/// `dividend / divisor`, or anything if the divisor is 0.
///
/// A column needs only a few such divisions, so on a microcontroller they are not worth the flash
/// that a division routine takes.
#[inline]
pub(crate) fn quotient<W: Word>(dividend: W, divisor: W) -> W {
    if IS_MICROCONTROLLER && !divides::<W>() {
        quotient_by_bits(dividend, divisor)
    } else {
        dividend.checked_div(divisor).unwrap_or(W::ZERO)
    }
}

/// Long division, a bit at a time. The dividend's bits leave `bits` at the top, as the quotient's
/// enter at the bottom.
fn quotient_by_bits<W: Word>(mut bits: W, divisor: W) -> W {
    let mut remainder = W::ZERO;
    for _ in 0..W::BITS {
        // The remainder has no more bits than have been brought down, so this shift loses none.
        remainder = (remainder << 1) | (bits >> (W::BITS - 1));
        bits = bits << 1;
        if remainder >= divisor {
            (remainder, bits) = (remainder - divisor, bits | W::ONE);
        }
        // Keeps the compiler from unrolling the loop eight times.
        black_box(());
    }
    bits
}

/// Whether `divisor` divides the magnitude of every item. It has no branch, so that it vectorises.
#[inline(always)]
pub(crate) fn all_multiples<T: Copy, W: Word>(
    run: &[T],
    magnitude: impl Fn(T) -> W,
    divisor: Divisor<W>,
) -> bool {
    let (mut bits, mut greatest) = (W::ZERO, W::ZERO);
    for &item in run {
        bits = bits | magnitude(item);
        greatest = greatest.max(magnitude(item).wrapping_mul(divisor.inverse));
        keep_scalar_if_unsupported::<W>();
    }
    bits & divisor.low_bits == W::ZERO && greatest <= divisor.limit
}

/// A test that wrongly says no costs only speed, so the public functions' results cannot show it.
#[test]
fn the_tests_are_exact() {
    for d in 0..=u8::MAX {
        for x in 0..=u8::MAX {
            let divides = x.checked_rem(d).unwrap_or(x) == 0;
            assert_eq!(Divisor::new(d).divides(x), divides, "{d} into {x}");
            assert_eq!(all_multiples(&[d, x], |x| x, Divisor::new(d)), divides, "{d} into {x}");
            assert_eq!(Divisor::up_to(d, 100).divides(x), divides && x <= 100, "{d} into {x}");
            let odd = Divisor::new(d.checked_shr(d.trailing_zeros()).unwrap_or(0));
            let whole = Divisor::with_twos_of(d, odd.inverse, odd.limit);
            assert_eq!(whole.divides(x), divides, "{d} into {x}");
            assert!(d == 0 || quotient_by_bits(x, d) == x / d, "{d} into {x}");
        }
    }
}
