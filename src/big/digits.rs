//! Small operations on slices of digits. Here and in the files beside this, `B` is their base.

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

/// For numbers of one length, or with no leading zero.
#[inline]
pub(super) fn compare<W: Word>(a: &[W], b: &[W]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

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

/// The highest three digits, least significant first, with zeros below the last that there is.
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
    // Two shifts, since one of `W::BITS` places is not defined.
    (high << shift) | ((low >> 1) >> (W::BITS - 1 - shift))
}

/// Sets the digit at `place`, if there is one.
#[inline]
pub(super) fn set<W>(number: &mut [W], place: usize, digit: W) {
    if let Some(slot) = number.get_mut(place) {
        *slot = digit;
    }
}

/// Sets `number` to as much of `value` as it has room for.
#[inline]
pub(super) fn assign<W: Word>(number: &mut [W], value: &[W]) {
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
