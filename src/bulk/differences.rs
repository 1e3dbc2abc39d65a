//! The step of a column that has an offset.

use super::fold::{fold_slice, skip_multiples};
use super::with_sign_of;
use crate::Integer;
use crate::arch::bulk::{Divisor, quotient};
use crate::sign::SignAndMagnitude;
use crate::word::Word;

/// The greatest common divisor of the differences between the items; 0 unless two are different.
///
/// This is the step of the coarsest grid that holds every item, whatever its offset and their
/// order. The differences are the true ones, even where `T` cannot hold them. It stops reading
/// once the result is 1, does not allocate, and never panics.
///
/// ```
/// use gcd_asm::gcd_differences;
///
/// assert_eq!(gcd_differences(&[1, 10, 4, 1, 7, 10]), 3u32);
/// assert_eq!(gcd_differences(&[i8::MAX, i8::MIN]), 255u8);
/// ```
#[inline]
#[must_use]
pub fn gcd_differences<T: Integer>(items: &[T]) -> T::Unsigned {
    let [first, others @ ..] = items else { return T::Unsigned::default() };
    let first = rank(*first);
    T::Unsigned::from_bits(fold_slice(
        others,
        |item| rank(item).abs_diff(first),
        |rest, step| {
            // Distances are measured from the grid's lowest point, so that none needs an absolute
            // value. For an item below that point the subtraction wraps, to more than the divisor
            // accepts, so the item is rightly not skipped. While the step is 0, the only point of
            // the grid is `first`.
            let lowest = first - quotient(first, step).wrapping_mul(step);
            let divisor = Divisor::up_to(step, T::GcdWord::MAX - lowest);
            skip_multiples(rest, |item| rank(item).wrapping_sub(lowest), divisor)
        },
    ))
}

/// `item - T::MIN`, which is unsigned and keeps the items' order and differences.
#[inline]
fn rank<T: Integer>(item: T) -> T::GcdWord {
    let top = T::GcdWord::ONE << (T::GcdWord::BITS - 1);
    let bits = with_sign_of(item, item.magnitude());
    if T::from_bits(top).is_below_zero() { bits.wrapping_add(top) } else { bits }
}
