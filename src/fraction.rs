//! Fractions in lowest terms.

use crate::Integer;
use crate::strategy;
use crate::word::Word;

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
    let negative = n.is_below_zero() != d.is_below_zero();
    let (n, d) = (n.magnitude(), d.magnitude());
    if d == Word::ZERO {
        return None;
    }
    let (n, d) = strategy::without_gcd(n, d);
    let n = if negative { T::negative(n) } else { T::positive(n) };
    Some((n?, T::positive(d)?))
}
