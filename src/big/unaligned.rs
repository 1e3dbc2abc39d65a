//! Euclid's steps on limbs that are narrower than a digit, wherever they lie and however many.
//!
//! The arithmetic is on [`Native`] digits, as everywhere else, but each is put together from its
//! limbs when it is read, and taken apart when it is written. That is somewhat slower, so
//! [`in_place`](super::in_place) takes only the first few steps this way.
//!
//! A `place` counts digits, and a length counts limbs. Limbs past the end of a slice read as zero.

use core::array::from_fn;

use super::digits::{self, from};
use super::divide::Leading;
use super::lehmer::{Matrix, matrix};
use super::limbs::{limbs_in, read_word, write_word};
use crate::arch::big::{Digit, Native};
use crate::strategy;
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::unreachable_or;

/// The length without leading zero limbs. It skips them a digit at a time.
#[inline]
pub(super) fn length<W: Word>(number: &[W]) -> usize {
    let Some(top) = (0..places(number)).rfind(|&place| digit(number, place) != 0) else { return 0 };
    let bits = Native::BITS - digit(number, top).leading_zeros();
    top * limbs_in::<W, Native>() + bits.div_ceil(W::BITS) as usize
}

/// How many of the lowest digits are zero, or `None` if all are.
#[inline]
pub(super) fn low_zeros<W: Word>(number: &[W]) -> Option<usize> {
    (0..places(number)).find(|&place| digit(number, place) != 0)
}

/// The GCD of a number and a digit that is not zero, by Hensel's residue as in
/// [`by_word`](super::by_word).
#[inline]
pub(super) fn gcd_with_digit<W: Word>(number: &[W], word: Native) -> Native {
    let odd = Odd::new(word.odd_part());
    let residue =
        (0..places(number)).fold(0, |carry, place| odd.absorb(carry, digit(number, place)));
    strategy::gcd(residue, odd.value) << (digit(number, 0) | word).trailing_zeros()
}

/// Copies a number to the start of `digits`, which is long enough, and returns that part.
#[inline]
pub(super) fn copy_to_digits<'a, W: Word>(
    number: &[W],
    digits: &'a mut [Native],
) -> &'a mut [Native] {
    debug_assert!(places(number) <= digits.len());
    let digits = digits::below(digits, places(number));
    digits.iter_mut().enumerate().for_each(|(place, copy)| *copy = digit(number, place));
    digits
}

/// The reverse of [`copy_to_digits`], for a value that the limbs can hold.
#[inline]
pub(super) fn copy_from_digits<W: Word>(digits: &[Native], number: &mut [W]) {
    digits.iter().enumerate().for_each(|(place, &digit)| set_digit(number, place, digit));
}

/// Applies one of Lehmer's matrices, or if there is none, reduces the larger modulo the smaller.
///
/// Neither number is zero or has a leading zero limb.
pub(super) fn step<W: Word>(a: &mut [W], b: &mut [W]) {
    debug_assert!(digits::is_trimmed(a) && digits::is_trimmed(b));
    let longer = places(a).max(places(b));
    if let Some(steps) = matrix(digits_below(a, longer), digits_below(b, longer), false) {
        return transform(a, b, steps);
    }
    let differs = (0..longer).rfind(|&place| digit(a, place) != digit(b, place));
    let a_is_larger = differs.is_some_and(|place| digit(a, place) > digit(b, place));
    let (larger, smaller) = if a_is_larger { (a, b) } else { (b, a) };
    divide(larger, smaller);
}

/// Replaces `number` by its remainder, by the long division of [`divide`](super::divide).
///
/// The divisor is not zero, has no leading zero limb, and is no longer than `number`.
#[inline(never)]
pub(super) fn divide<W: Word>(number: &mut [W], divisor: &[W]) {
    debug_assert!(divisor.len() <= number.len() && digits::is_trimmed(divisor));
    let width = places(divisor);
    let Some(leading) = Leading::new(&digits_below::<W, 3>(divisor, width)) else {
        return unreachable_or(());
    };
    for place in (0..places(number) + 1 - width).rev() {
        let window = from(number, place * limbs_in::<W, Native>());
        let quotient = leading.estimate(digits_below(window, width + 1));
        if add_multiple::<W, true>(window, divisor, quotient) {
            // The estimate was one too large.
            add_multiple::<W, false>(window, divisor, 1);
        }
        debug_assert!(digit(window, width) == 0, "the remainder is no longer than the divisor");
    }
}

/// Adds `factor * divisor` to `window`, or subtracts it, over one digit more than the divisor has.
/// Returns whether that carries or borrows.
#[inline(always)]
fn add_multiple<W: Word, const SUBTRACT: bool>(
    window: &mut [W],
    divisor: &[W],
    factor: Native,
) -> bool {
    // Adding to the complement subtracts from the number.
    let flip = if SUBTRACT { Native::MAX } else { 0 };
    let mut carry: Native = 0;
    for place in 0..places(divisor) + 1 {
        let old = digit(window, place) ^ flip;
        let (new, high) = multiply_add(factor, digit(divisor, place), old, carry);
        set_digit(window, place, new ^ flip);
        carry = high;
    }
    carry != 0
}

/// Replaces `a` by `p * a - q * b`, and `b` by `s * b - r * a`. Neither becomes negative or grows.
#[inline]
fn transform<W: Word>(a: &mut [W], b: &mut [W], [[p, q], [r, s]]: Matrix<Native>) {
    // `-q * b` is `q * !b + q`, modulo the power of `B` above both numbers. The entries are below
    // `B / 2`, so a row's sum fits two digits.
    let row = |m: Native, x: Native, n: Native, y: Native, carry: Native| {
        (m.times(x) + n.times(!y) + carry.cast::<Double>()).split()
    };
    let mut carries = [q, r];
    for place in 0..places(a).max(places(b)) {
        let (x, y) = (digit(a, place), digit(b, place));
        let (for_a, for_b) = (row(p, x, q, y, carries[0]), row(s, y, r, x, carries[1]));
        set_digit(a, place, for_a.0);
        set_digit(b, place, for_b.0);
        carries = [for_a.1, for_b.1];
    }
    debug_assert!(carries == [q, r], "neither number has become negative");
}

type Double = <Native as Digit>::Double;

/// `x * y + first + second`, as its low and high digit.
#[inline(always)]
fn multiply_add(x: Native, y: Native, first: Native, second: Native) -> (Native, Native) {
    (x.times(y) + first.cast::<Double>() + second.cast::<Double>()).split()
}

/// How many digits the limbs make. The last may be only part of one.
#[inline(always)]
fn places<W: Word>(number: &[W]) -> usize {
    number.len().div_ceil(limbs_in::<W, Native>())
}

/// The `N` digits just below `end`, least significant first. Those below place 0 are zero.
#[inline(always)]
fn digits_below<W: Word, const N: usize>(number: &[W], end: usize) -> [Native; N] {
    from_fn(|i| (end + i).checked_sub(N).map_or(0, |place| digit(number, place)))
}

// In the next two functions, a whole digit has a match arm of its own so that it compiles to one
// load or store.

#[inline(always)]
fn digit<W: Word>(number: &[W], place: usize) -> Native {
    let limbs = number.get(place * limbs_in::<W, Native>()..).unwrap_or_default();
    match limbs.get(..limbs_in::<W, Native>()) {
        Some(whole) => read_word(whole),
        None => read_word(limbs),
    }
}

/// Any part of the digit that lies past the end of the slice is dropped.
#[inline(always)]
fn set_digit<W: Word>(number: &mut [W], place: usize, digit: Native) {
    let limbs = from(number, place * limbs_in::<W, Native>());
    match limbs.get_mut(..limbs_in::<W, Native>()) {
        Some(whole) => write_word(digit, whole),
        None => write_word(digit, limbs),
    };
}
