//! Dividing a column by its greatest common divisor.

use super::gcd::word_gcd_slice;
use super::with_sign_of;
use crate::Integer;
use crate::arch::bulk::{keep_scalar_if_unsupported, with_vectors};
use crate::sign::SignAndMagnitude;
use crate::word::Word;
use crate::word::hensel::Odd;

/// Divides every item by the greatest common divisor of them all, and returns that.
///
/// Items keep their signs. If there are none, or all are 0, it changes nothing and returns 0.
/// It does not allocate, and never panics.
///
/// ```
/// use gcd_asm::divide_by_gcd;
///
/// let mut cents = [1500, -250, 0];
/// assert_eq!(divide_by_gcd(&mut cents), 250u32);
/// assert_eq!(cents, [6, -1, 0]);
/// ```
#[inline]
pub fn divide_by_gcd<T: Integer>(items: &mut [T]) -> T::Unsigned {
    let gcd = word_gcd_slice(items);
    if gcd > Word::ONE {
        let (twos, odd) = (gcd.trailing_zeros(), Odd::new(gcd.odd_part()));
        with_vectors(move || {
            for item in items {
                let quotient = odd.divide_exactly(item.magnitude() >> twos);
                *item = T::from_bits(with_sign_of(*item, quotient));
                keep_scalar_if_unsupported::<T::GcdWord>();
            }
        });
    }
    T::Unsigned::from_bits(gcd)
}
