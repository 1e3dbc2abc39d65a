//! The least common multiple of many numbers.

use crate::Integer;
use crate::overflow::expect_lcm;
use crate::strategy;
use crate::word::Word;

/// The least common multiple of all the items; 1 if there are none, and 0 if one is 0.
///
/// ```
/// assert_eq!(gcd_asm::lcm_slice(&[4, -6, 10]), 60);
/// ```
///
/// # Panics
///
/// If the result does not fit `T`, in every build profile. [`checked_lcm_slice`] never panics.
#[inline]
#[must_use]
#[track_caller]
pub fn lcm_slice<T: Integer>(items: &[T]) -> T {
    expect_lcm(checked_lcm_slice(items))
}

/// As [`lcm_slice`], or `None` if the result does not fit `T`.
///
/// ```
/// use gcd_asm::checked_lcm_slice;
///
/// assert_eq!(checked_lcm_slice(&[16u8, 17]), None);
/// assert_eq!(checked_lcm_slice(&[16u8, 17, 0]), Some(0));
/// ```
#[inline]
#[must_use]
pub fn checked_lcm_slice<T: Integer>(items: &[T]) -> Option<T> {
    checked_lcm_iter(items.iter().copied())
}

/// The least common multiple of all the items; 1 if there are none.
///
/// It takes no more items after a 0, which makes the result 0. After an overflow it reads on, since
/// a 0 may yet come; so it never returns from an endless iterator that has none. The items are
/// values: for an iterator of references, write `.copied()`.
///
/// ```
/// assert_eq!(gcd_asm::lcm_iter(1..=10), 2520);
/// assert_eq!(gcd_asm::lcm_iter([4, -6].iter().copied()), 12);
/// ```
///
/// # Panics
///
/// If the result does not fit `T`, in every build profile. [`checked_lcm_iter`] does not.
#[inline]
#[must_use]
#[track_caller]
pub fn lcm_iter<T: Integer>(items: impl IntoIterator<Item = T>) -> T {
    expect_lcm(checked_lcm_iter(items))
}

/// As [`lcm_iter`], or `None` if the result does not fit `T`.
///
/// ```
/// use gcd_asm::checked_lcm_iter;
///
/// assert_eq!(checked_lcm_iter([16u8, 17]), None);
/// assert_eq!(checked_lcm_iter([16u8, 17, 0]), Some(0));
/// ```
#[inline]
#[must_use]
pub fn checked_lcm_iter<T: Integer>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut lcm = Some(Word::ONE);
    for item in items.into_iter().map(T::magnitude) {
        if item == Word::ZERO {
            return T::positive(item);
        }
        lcm = lcm.and_then(|lcm| strategy::lcm(item, lcm));
    }
    T::positive(lcm?)
}
