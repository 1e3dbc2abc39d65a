//! The greatest common divisor of two numbers.

use crate::Integer;
use crate::arch::{BackEnd, Kernels};
use crate::overflow::expect_gcd;
use crate::sign::SignAndMagnitude;

/// The greatest common divisor, by a method that suits this target and real programs.
///
/// The result is never negative, and `gcd(0, 0)` is 0.
///
/// ```
/// use gcd_asm::gcd;
///
/// assert_eq!(gcd(48, 18), 6);
/// assert_eq!(gcd(-120, 10), 10);
/// assert_eq!(gcd(u64::MAX, 0), u64::MAX);
/// ```
///
/// # Panics
///
/// If the result does not fit `T`, which happens only for signed `(MIN, 0)`, `(0, MIN)` and
/// `(MIN, MIN)`. [`checked_gcd`] and [`unsigned_gcd`] never panic.
#[doc(alias("hcf", "gcf", "greatest_common_divisor"))]
#[inline]
#[must_use]
#[track_caller]
pub fn gcd<T: Integer>(a: T, b: T) -> T {
    expect_gcd(T::checked_gcd(a, b))
}

/// The greatest common divisor, or `None` where [`gcd`] would panic.
///
/// ```
/// use gcd_asm::checked_gcd;
///
/// assert_eq!(checked_gcd(i8::MIN, 96), Some(32));
/// assert_eq!(checked_gcd(i8::MIN, 0), None);
/// ```
#[inline]
#[must_use]
pub fn checked_gcd<T: Integer>(a: T, b: T) -> Option<T> {
    T::checked_gcd(a, b)
}

/// The greatest common divisor in the unsigned type of the same width, where it always fits.
///
/// ```
/// assert_eq!(gcd_asm::unsigned_gcd(i8::MIN, 0), 128u8);
/// ```
#[inline]
#[must_use]
pub fn unsigned_gcd<T: Integer>(a: T, b: T) -> T::Unsigned {
    T::Unsigned::from_bits(T::unsigned_gcd(a, b))
}

/// Whether the greatest common divisor is 1. Never panics.
///
/// ```
/// use gcd_asm::is_coprime;
///
/// assert!(is_coprime(9, -28));
/// assert!(is_coprime(0, 1));
/// assert!(!is_coprime(0, 0));
/// ```
#[doc(alias = "relatively_prime")]
#[inline]
#[must_use]
pub fn is_coprime<T: Integer>(a: T, b: T) -> bool {
    T::is_coprime(a, b)
}

/// The greatest common divisor by recursive Euclid: `gcd(a, b)` calls `gcd(b, a % b)`.
///
/// The ARMv7 assembly really calls itself: for operands of up to 32 bits, at most 46 frames of
/// 4 bytes, or 184 bytes of stack. Elsewhere the compiler may turn the tail call into a loop; if
/// it does not, there are at most 1.45 × bits + 2 frames.
///
/// ```
/// assert_eq!(gcd_asm::gcd_recursive(48, 18), 6);
/// ```
///
/// # Panics
///
/// Where [`gcd`] does.
#[inline]
#[must_use]
#[track_caller]
pub fn gcd_recursive<T: Integer>(a: T, b: T) -> T {
    expect_gcd(T::positive(BackEnd::recursive(a.magnitude(), b.magnitude())))
}

/// The greatest common divisor by Euclid's loop of remainders.
///
/// It takes two numbers. For the GCD of an iterator's items, see [`gcd_iter`](crate::gcd_iter).
///
/// ```
/// assert_eq!(gcd_asm::gcd_iterative(206, 40), 2);
/// ```
///
/// # Panics
///
/// Where [`gcd`] does.
#[doc(alias = "euclid")]
#[inline]
#[must_use]
#[track_caller]
pub fn gcd_iterative<T: Integer>(a: T, b: T) -> T {
    expect_gcd(T::positive(BackEnd::iterative(a.magnitude(), b.magnitude())))
}

/// The greatest common divisor by Stein's binary algorithm: shifts and subtractions only.
///
/// ```
/// assert_eq!(gcd_asm::gcd_binary(48, 18), 6);
/// ```
///
/// # Panics
///
/// Where [`gcd`] does.
#[doc(alias = "stein")]
#[inline]
#[must_use]
#[track_caller]
pub fn gcd_binary<T: Integer>(a: T, b: T) -> T {
    expect_gcd(T::positive(BackEnd::binary(a.magnitude(), b.magnitude())))
}

/// The number of trailing zero bits; 32 for 0. On ARMv7 it is `rbit` and `clz`.
///
/// ```
/// use gcd_asm::ctz;
///
/// assert_eq!(ctz(48), 4);
/// assert_eq!(ctz(0), 32);
/// ```
#[inline]
#[must_use]
pub fn ctz(x: u32) -> u32 {
    BackEnd::ctz(x)
}
