//! Division from the low end (Hensel's): arithmetic modulo an odd number by multiplication alone.
//!
//! `B` stands for 2 to the power of the word's width. `B` is coprime to an odd modulus, so
//! negating a number or dividing it by `B`, in arithmetic modulo that odd number, does not change
//! its GCD with the modulus. A GCD can therefore use the residues that are found here in place of
//! true remainders.

use super::Word;

/// An odd modulus with its inverse modulo `B`: `value * inverse` wraps to 1.
#[derive(Clone, Copy)]
pub(crate) struct Odd<W> {
    pub(crate) value: W,
    pub(crate) inverse: W,
}

impl<W: Word> Odd<W> {
    /// `value` must be odd.
    #[inline]
    pub(crate) fn new(value: W) -> Self {
        debug_assert!(value.is_odd());
        // `(3 * value) ^ 2` is the inverse modulo 2^5. Each round squares the error, which doubles
        // the number of low bits that are right.
        let mut inverse = value.wrapping_mul(W::from_u128(3)) ^ W::from_u128(2);
        let mut error = W::ONE.wrapping_sub(value.wrapping_mul(inverse));
        for _ in 2..W::BITS.ilog2() {
            inverse = inverse.wrapping_mul(error.wrapping_add(W::ONE));
            error = error.wrapping_mul(error);
        }
        Self::with_inverse(value, inverse)
    }

    /// For a `value` whose inverse is known already.
    #[inline(always)]
    pub(crate) fn with_inverse(value: W, inverse: W) -> Self {
        debug_assert!(value.wrapping_mul(inverse) == W::ONE);
        Self { value, inverse }
    }

    /// `multiple / value`, for a multiple of `value`. If the multiple has wrapped, the result is
    /// still the true quotient modulo `B`.
    #[inline]
    pub(crate) fn divide_exactly(self, multiple: W) -> W {
        multiple.wrapping_mul(self.inverse)
    }

    /// A number in `0..value` congruent to `-word / B`.
    #[inline]
    pub(crate) fn reduce(self, word: W) -> W {
        // The product's low half is `word`, and the whole product is 0 modulo `value`. So its
        // high half, times `B`, is congruent to `-word`.
        word.wrapping_mul(self.inverse).full_mul(self.value).1
    }

    /// A number in `0..=value` congruent to `(carry - limb) / B`.
    ///
    /// Start with a carry of 0, and pass each result on with the next limb, from the least
    /// significant. After `n` limbs the result is congruent to `-number / B^n`.
    #[inline]
    pub(crate) fn absorb(self, carry: W, limb: W) -> W {
        let (difference, borrow) = limb.overflowing_sub(carry);
        self.reduce(difference) + W::from_bit(borrow)
    }

    /// The number in `0..value` congruent to `low / B + high`, for `high < value`.
    #[inline]
    pub(crate) fn shift_down(self, low: W, high: W) -> W {
        debug_assert!(high < self.value);
        let (difference, borrow) = high.overflowing_sub(self.reduce(low));
        difference.wrapping_add(self.value & W::mask(borrow))
    }

    /// The number in `0..value` congruent to `residue / 2^twos`, for `residue < value` and
    /// `twos < W::BITS`.
    #[inline]
    pub(crate) fn halve(self, residue: W, twos: u32) -> W {
        debug_assert!(residue < self.value && twos < W::BITS);
        // Two shifts, since a single shift by `W::BITS` places would overflow.
        self.shift_down((residue << 1) << (W::BITS - 1 - twos), residue >> twos)
    }
}
