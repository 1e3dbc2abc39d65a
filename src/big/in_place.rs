//! The GCD of two slices of any limbs, in their own memory.
//!
//! The fast code works on aligned [`Native`] digits. Limbs as wide as a digit, or wider, are digits
//! already. A slice of narrower limbs may start or end part of the way through a digit. Its *room*
//! is the part that whole, aligned digits cover, which is under two digits shorter than the slice.
//! So the numbers may have to shrink a little before they can be moved into their rooms:
//!
//! ```text
//! skip the low zero digits that `gcd::gcd` would skip
//! loop:
//!     if the shorter number is zero:       return the longer
//!     if the shorter is one digit, and the longer has under `LIMBS_FOR_FOLD` digits:
//!                                          reduce the longer where it lies, and return the GCD
//!     if the longer has only a few digits: copy both to the stack, and return their GCD
//!     if the shorter fits its room or a double word:
//!         if the longer fits its room:     move to digits, and return their GCD
//!         if the shorter would fit there:  reduce just the top of the longer, and go round again
//!     take one step of Euclid's algorithm on the limbs where they lie
//! ```
//!
//! Each round lowers one of the numbers and leaves neither negative, so the loop ends. It ends
//! soon: one division makes the longer number as short as the other, and then each must lose at
//! most two digits to fit its room. The steps are Lehmer's matrices and divisions, which wide limbs
//! also get in `euclid.rs`, so an input that is easy for wide limbs, such as a near multiple, stays
//! easy.

use core::ops::Range;

use super::by_word::LIMBS_FOR_FOLD;
use super::digits::{below, from, length, trim};
use super::gcd::{gcd, into_first, with_double, zeros_to_skip};
use super::limbs::{limbs_in, read_word, write_word};
use super::{short, unaligned};
use crate::arch::big::{Digit, Native, as_digits, as_limbs, room};
use crate::word::Word;

type Double = <Native as Digit>::Double;

/// Numbers of up to this many digits are copied, since even one step on unaligned limbs would be a
/// large part of their time. The value is not tuned: it only keeps the copies small.
const FEW_DIGITS: usize = 8;

/// Where the GCD has been left.
pub(super) struct Place {
    pub(super) in_a: bool,
    /// The last of these limbs is not zero.
    pub(super) limbs: Range<usize>,
}

/// Overwrites both numbers, and leaves their GCD in one of them.
#[inline]
pub(super) fn gcd_of_limbs<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    match short::gcd_of_words(a, b) {
        Some(gcd) => put_in_longer(gcd, a, b),
        None => gcd_of_longer(a, b),
    }
}

/// The longer slice can hold the GCD, which is at most the larger number.
#[inline(always)]
fn put_in_longer<W: Word>(gcd: impl Word, a: &mut [W], b: &mut [W]) -> Place {
    let in_a = a.len() >= b.len();
    Place { in_a, limbs: 0..write_word(gcd, if in_a { a } else { b }) }
}

/// [`gcd_of_limbs`] where a slice is longer than one digit.
#[inline(never)]
fn gcd_of_longer<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    if let Some(gcd) = short::gcd(a, b) {
        return put_in_longer(gcd, a, b);
    }
    // The test is a constant, so that only one of the two functions is compiled.
    if const { W::BITS >= Native::BITS } { gcd_of_wide(a, b) } else { gcd_of_narrow(a, b) }
}

/// For limbs at least as wide as a digit, whose room is the whole slice.
#[inline]
fn gcd_of_wide<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    let in_a = gcd::<Native>(as_digits(a), as_digits(b));
    let holder = if in_a { a } else { b };
    Place { in_a, limbs: 0..length(as_limbs::<W, Native>(holder)) }
}

/// For limbs narrower than a digit. This deals with the low zero digits, and [`shrink_and_finish`]
/// with what is above them.
#[inline]
fn gcd_of_narrow<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    let (a_zeros, b_zeros) = match (unaligned::low_zeros(a), unaligned::low_zeros(b)) {
        (Some(a_zeros), Some(b_zeros)) => (a_zeros, b_zeros),
        (Some(_), None) => return Place { in_a: true, limbs: 0..unaligned::length(a) },
        (None, _) => return Place { in_a: false, limbs: 0..unaligned::length(b) },
    };
    let common = a_zeros.min(b_zeros);
    let skipped = |zeros| zeros_to_skip(zeros, common) * limbs_in::<W, Native>();
    let (a_start, b_start) = (skipped(a_zeros), skipped(b_zeros));
    let Place { in_a, limbs } = shrink_and_finish(from(a, a_start), from(b, b_start));

    // The whole GCD is this result with the common zero digits just below it. At least that many
    // zero digits were skipped in each slice. Any limbs between the skipped ones and the result are
    // cleared.
    let (holder, start) = if in_a { (a, a_start) } else { (b, b_start) };
    below(from(holder, start), limbs.start).fill(W::ZERO);
    Place { in_a, limbs: start + limbs.start - skipped(common)..start + limbs.end }
}

/// The loop in the header of this file. The lowest digits of the two numbers are not both zero.
#[inline]
fn shrink_and_finish<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    let (in_a_digit, in_a_double) = (limbs_in::<W, Native>(), limbs_in::<W, Double>());
    let (mut a, mut b) = (Operand::new(a), Operand::new(b));
    loop {
        let in_a = a.length >= b.length;
        let (long, short) = if in_a { (&mut a, &mut b) } else { (&mut b, &mut a) };
        if short.length == 0 {
            return Place { in_a, limbs: 0..long.length };
        }
        if short.length <= in_a_digit && long.length < LIMBS_FOR_FOLD * in_a_digit {
            let gcd = unaligned::gcd_with_digit(long.number(), read_word(short.number()));
            return Place { in_a, limbs: 0..write_word(gcd, long.limbs) };
        }
        if long.length <= FEW_DIGITS * in_a_digit {
            return Place { in_a, limbs: 0..finish_on_stack(long.number(), short.number()) };
        }
        let short_is_ready = short.length <= short.room.len().max(in_a_double);
        if short_is_ready && long.length <= long.room.len() {
            return Place { in_a, limbs: finish_in_digits(long, short) };
        }
        if short_is_ready && short.length <= long.room.len() {
            // Only the top of the longer number is reduced. Its remainder is no longer than
            // `short`, so the whole number then fits its room.
            let top_start = long.room.len() - short.length;
            unaligned::divide(from(long.number(), top_start), short.number());
        } else {
            unaligned::step(long.number(), short.number());
        }
        long.length = unaligned::length(long.number());
        short.length = unaligned::length(short.number());
    }
}

/// Leaves the GCD at the start of `long`, and returns its length. Neither number is zero, or has
/// more than [`FEW_DIGITS`].
#[inline]
fn finish_on_stack<W: Word>(long: &mut [W], short: &[W]) -> usize {
    let [first, second] = &mut [[0; FEW_DIGITS]; 2];
    let gcd = unaligned::copy_to_digits(long, first);
    into_first(gcd, unaligned::copy_to_digits(short, second));
    unaligned::copy_from_digits(gcd, long);
    unaligned::length(long)
}

/// Leaves the GCD in the limbs of `long`, and returns where. `long` fits its room, and `short` fits
/// either its own room or a double word. Neither is zero.
#[inline]
fn finish_in_digits<W: Word>(long: &mut Operand<W>, short: &mut Operand<W>) -> Range<usize> {
    debug_assert!(0 < short.length && long.length <= long.room.len());
    let digits = as_digits::<W, Native>(long.limbs);
    if short.length <= limbs_in::<W, Double>() {
        let gcd = with_double(trim(digits), read_word(short.limbs));
        return 0..write_word(gcd, long.limbs);
    }
    into_first(digits, as_digits(short.limbs));
    let start = long.room.start;
    start..start + unaligned::length(as_limbs::<W, Native>(long.limbs))
}

/// A number in a slice of narrow limbs.
struct Operand<'a, W> {
    limbs: &'a mut [W],
    /// How many limbs the number has, without leading zeros.
    length: usize,
    /// The limbs that whole, aligned digits cover.
    room: Range<usize>,
}

impl<'a, W: Word> Operand<'a, W> {
    #[inline]
    fn new(limbs: &'a mut [W]) -> Self {
        Self { length: unaligned::length(limbs), room: room::<W, Native>(limbs), limbs }
    }

    #[inline]
    fn number(&mut self) -> &mut [W] {
        below(self.limbs, self.length)
    }
}
