//! The greatest common divisor of a column.

use super::fold::{WORTH_PREPARING, fold, fold_slice, skip_multiples};
use crate::Integer;
use crate::arch::bulk::Divisor;
use crate::overflow::expect_gcd;

/// The greatest common divisor of all the items; 0 if there are none.
///
/// It stops reading once the result is 1. It does not allocate, and is faster than [`gcd_iter`]
/// because it tests many items at a time. For a column that comes in parts, there is
/// [`RunningGcd`](crate::RunningGcd).
///
/// ```
/// let milliseconds = [1_700_000_000_250u64, 1_700_000_001_000, 1_700_000_001_500];
/// assert_eq!(gcd_asm::gcd_slice(&milliseconds), 250);
/// ```
///
/// # Panics
///
/// If the result does not fit `T`: one item is a signed `MIN`, and the rest are `MIN` or 0.
/// [`checked_gcd_slice`] never panics.
#[inline]
#[must_use]
#[track_caller]
pub fn gcd_slice<T: Integer>(items: &[T]) -> T {
    expect_gcd(T::positive(word_gcd_slice(items)))
}

/// As [`gcd_slice`], or `None` if the result does not fit `T`.
///
/// ```
/// use gcd_asm::checked_gcd_slice;
///
/// assert_eq!(checked_gcd_slice(&[i8::MIN, 0, 96]), Some(32));
/// assert_eq!(checked_gcd_slice(&[i8::MIN, 0]), None);
/// ```
#[inline]
#[must_use]
pub fn checked_gcd_slice<T: Integer>(items: &[T]) -> Option<T> {
    T::positive(word_gcd_slice(items))
}

#[inline]
pub(super) fn word_gcd_slice<T: Integer>(items: &[T]) -> T::GcdWord {
    fold_slice(items, T::magnitude, |rest, gcd| {
        skip_multiples(rest, T::magnitude, Divisor::new(gcd))
    })
}

/// The greatest common divisor of all the items; 0 if there are none.
///
/// It takes no more items once the result is 1. They are values: for an iterator of references,
/// write `.copied()`. For Euclid's loop on two numbers, see
/// [`gcd_iterative`](crate::gcd_iterative).
///
/// ```
/// assert_eq!(gcd_asm::gcd_iter([48, -18, 30].iter().copied()), 6);
/// assert_eq!(gcd_asm::gcd_iter(2u64..), 1);
/// ```
///
/// # Panics
///
/// Where [`gcd_slice`] does. [`checked_gcd_iter`] does not.
#[inline]
#[must_use]
#[track_caller]
pub fn gcd_iter<T: Integer>(items: impl IntoIterator<Item = T>) -> T {
    expect_gcd(checked_gcd_iter(items))
}

/// As [`gcd_iter`], or `None` if the result does not fit `T`.
///
/// ```
/// use gcd_asm::checked_gcd_iter;
///
/// assert_eq!(checked_gcd_iter([i8::MIN, 0, 96]), Some(32));
/// assert_eq!(checked_gcd_iter([i8::MIN, 0]), None);
/// ```
#[inline]
#[must_use]
pub fn checked_gcd_iter<T: Integer>(items: impl IntoIterator<Item = T>) -> Option<T> {
    T::positive(fold(items.into_iter(), T::magnitude, |items, gcd| {
        if items.size_hint().1.is_some_and(|most| most < WORTH_PREPARING) {
            return items.next();
        }
        let divisor = Divisor::new(gcd);
        items.find(|item| !divisor.divides(item.magnitude()))
    }))
}
