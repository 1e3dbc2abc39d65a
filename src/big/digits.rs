//! Small operations on slices of digits.
//!
//! A *limb* is an item of the caller's slice, and a *digit* is the word that the arithmetic works
//! in. Throughout `big`, `B` is the digits' base.

use core::cmp::Ordering;

use crate::arch::big::Digit;
use crate::word::Word;

/// The length of a number without its leading zeros.
#[inline]
pub(super) fn length<W: Word>(number: &[W]) -> usize {
    number.iter().rposition(|&digit| digit != W::ZERO).map_or(0, |top| top + 1)
}

/// A number without its leading zeros.
#[inline]
pub(super) fn trim<W: Word>(number: &mut [W]) -> &mut [W] {
    below(number, length(number))
}

/// Whether a number has no leading zero. An empty one, which stands for 0, has none.
#[inline]
pub(super) fn is_trimmed<W: Word>(number: &[W]) -> bool {
    number.last() != Some(&W::ZERO)
}

/// The digits below `place`, or all if there are fewer.
#[inline]
pub(super) fn below<W>(number: &mut [W], place: usize) -> &mut [W] {
    let end = place.min(number.len());
    &mut number[..end]
}

/// The digits from `place` up, if any.
#[inline]
pub(super) fn from<W>(number: &mut [W], place: usize) -> &mut [W] {
    number.get_mut(place..).unwrap_or_default()
}

/// Compares two numbers. Either they have the same length, or neither has a leading zero.
#[inline]
pub(super) fn compare<W: Word>(a: &[W], b: &[W]) -> Ordering {
    debug_assert!(a.len() == b.len() || (is_trimmed(a) && is_trimmed(b)));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The lowest digit. An empty slice stands for 0.
#[inline]
pub(super) fn low_digit<W: Word>(number: &[W]) -> W {
    number.first().map_or(W::ZERO, |&digit| digit)
}

/// The lowest two digits as one word.
#[inline]
pub(super) fn low_double<D: Digit>(number: &[D]) -> D::Double {
    match *number {
        [] => Word::ZERO,
        [low] => low.cast(),
        [low, high, ..] => Word::join(low, high),
    }
}

/// The highest three digits, least significant first. A shorter number is padded with zeros below.
#[inline]
pub(super) fn top_three<W: Word>(number: &[W]) -> [W; 3] {
    match *number {
        [] => [W::ZERO; 3],
        [high] => [W::ZERO, W::ZERO, high],
        [middle, high] => [W::ZERO, middle, high],
        [.., low, middle, high] => [low, middle, high],
    }
}

/// The top two of three digits, after a shift to the left by less than a digit.
#[inline]
pub(super) fn top_double<D: Digit>([low, middle, high]: [D; 3], shift: u32) -> D::Double {
    Word::join(shift_in(low, middle, shift), shift_in(middle, high, shift))
}

/// `high << shift`, filled from the top of `low`. The shift must be less than the width.
#[inline]
pub(super) fn shift_in<W: Word>(low: W, high: W, shift: u32) -> W {
    debug_assert!(shift < W::BITS);
    // Two shifts, since a single shift by `W::BITS` places would overflow.
    (high << shift) | ((low >> 1) >> (W::BITS - 1 - shift))
}

/// Sets the digit at `place`, if there is one.
#[inline]
pub(super) fn set<W>(number: &mut [W], place: usize, digit: W) {
    if let Some(slot) = number.get_mut(place) {
        *slot = digit;
    }
}

/// Sets `number` to `value`, which must fit it once any leading zeros are dropped.
#[inline(always)]
pub(super) fn assign<W: Word>(number: &mut [W], value: &[W]) {
    debug_assert!(value.iter().skip(number.len()).all(|&digit| digit == W::ZERO));
    assign_wrapping(number, value);
}

/// Sets `number` to as many of the low digits of `value` as it can hold.
#[inline]
pub(super) fn assign_wrapping<W: Word>(number: &mut [W], value: &[W]) {
    number.iter_mut().zip(value).for_each(|(digit, &new)| *digit = new);
    from(number, value.len()).fill(W::ZERO);
}

/// Replaces a number by its two's complement.
#[inline]
pub(super) fn negate<W: Word>(number: &mut [W]) {
    let mut carry = true;
    for digit in number {
        (*digit, carry) = (*digit ^ W::MAX).overflowing_add(W::from_bit(carry));
    }
}
