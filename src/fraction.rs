//! Fractions in lowest terms.

use crate::Integer;

/// The fraction `n / d` in lowest terms, with a positive denominator.
///
/// `None` if `d` is 0, or if the reduced numerator or denominator does not fit `T`. Never panics.
///
/// ```
/// use gcd_asm::lowest_terms;
///
/// assert_eq!(lowest_terms(16, 28), Some((4, 7)));
/// assert_eq!(lowest_terms(3, -6), Some((-1, 2)));
/// assert_eq!(lowest_terms(0, -5), Some((0, 1)));
/// assert_eq!(lowest_terms(i32::MIN, -1), None);
/// ```
#[doc(alias("reduce", "simplify"))]
#[inline]
#[must_use]
pub fn lowest_terms<T: Integer>(n: T, d: T) -> Option<(T, T)> {
    T::lowest_terms(n, d)
}
