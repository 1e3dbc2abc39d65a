//! The least common multiple of two numbers.

use crate::Integer;
use crate::overflow::expect_lcm;

/// The least common multiple. It is never negative, and is 0 if either operand is.
///
/// ```
/// use gcd_asm::lcm;
///
/// assert_eq!(lcm(4, -6), 12);
/// assert_eq!(lcm(0, 5), 0);
/// assert_eq!(lcm(u64::MAX, 3), u64::MAX); // although the product overflows
/// ```
///
/// # Panics
///
/// If the result does not fit `T`, in every build profile. [`checked_lcm`] never panics.
#[doc(alias = "least_common_multiple")]
#[inline]
#[must_use]
#[track_caller]
pub fn lcm<T: Integer>(a: T, b: T) -> T {
    expect_lcm(checked_lcm(a, b))
}

/// The least common multiple, or `None` if it does not fit `T`.
///
/// ```
/// use gcd_asm::checked_lcm;
///
/// assert_eq!(checked_lcm(16u8, 15), Some(240));
/// assert_eq!(checked_lcm(16i8, 15), None);
/// ```
#[inline]
#[must_use]
pub fn checked_lcm<T: Integer>(a: T, b: T) -> Option<T> {
    T::checked_lcm(a, b)
}
