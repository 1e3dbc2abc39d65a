//! The inverse modulo a power of two.

use crate::Integer;
use crate::word::Word;
use crate::word::hensel::Odd;

/// The `x` with `a.wrapping_mul(x) == 1`: the inverse modulo 2 to the power of `T`'s width.
///
/// `None` if `a` is even. It takes a few multiplications, and never panics. For a smaller power of
/// two, keep the low bits of the result; for any other modulus, see
/// [`mod_inverse`](crate::mod_inverse).
///
/// ```
/// use gcd_asm::wrapping_inverse;
///
/// assert_eq!(wrapping_inverse(3u64), Some(12297829382473034411));
/// assert_eq!(wrapping_inverse(-3i8), Some(85));
/// assert_eq!(wrapping_inverse(6), None);
///
/// // Undo the multiplication in a hash.
/// let multiplier = 0x9E37_79B9u32;
/// let hash = 1234u32.wrapping_mul(multiplier);
/// assert_eq!(hash.wrapping_mul(wrapping_inverse(multiplier).unwrap()), 1234);
/// ```
#[doc(alias("mod_inverse_pow2", "multiplicative_inverse", "binvert"))]
#[inline]
#[must_use]
pub fn wrapping_inverse<T: Integer>(a: T) -> Option<T> {
    let bits = a.magnitude().negate_if(a.is_below_zero());
    bits.is_odd().then(|| T::from_bits(Odd::new(bits).inverse))
}
