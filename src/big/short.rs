//! The results that need no working memory, because the operands are short.
//!
//! ```text
//! if both numbers fit a double word:    take the GCD or LCM of double words
//! if one fits a word:                   for a GCD, reduce the other by it in one pass (`by_word`)
//! otherwise:                            say so, and leave the pair to the caller
//! ```
//!
//! A word here is a [`Native`] digit. The operands are only read, and nothing loops but the one
//! pass and the GCD of words. Nearly all the pairs of a program on big fractions are of these
//! kinds.

use super::by_word::with_word;
use super::digits::{from, length};
use super::limbs::{limbs_in, read_word, write_word};
use crate::arch::big::{Digit, Native};
use crate::strategy;
use crate::word::Word;
use crate::word::invariant::unreachable_or;

type Double = <Native as Digit>::Double;

/// The GCD, if neither slice is longer than a word.
#[inline(always)]
pub(super) fn gcd_of_words<W: Word>(a: &[W], b: &[W]) -> Option<Native> {
    if a.len().max(b.len()) > limbs_in::<W, Native>() {
        return None;
    }
    Some(strategy::gcd(read_word(a), read_word(b)))
}

/// The GCD, if it can be had without writing to either number.
#[inline(always)]
pub(super) fn gcd<W: Word>(a: &[W], b: &[W]) -> Option<Double> {
    match (as_double(a), as_double(b)) {
        (Some(a), Some(b)) => Some(gcd_of_doubles(a, b)),
        (Some(word), None) => with_long(b, word),
        (None, Some(word)) => with_long(a, word),
        (None, None) => None,
    }
}

/// What came of [`lcm`].
pub(super) enum Lcm {
    /// The result does not fit.
    Overflow,
    Written,
    /// An operand is longer than a double word, so nothing was done.
    NotShort,
}

/// Writes the LCM of two double words into `lcm`, which starts as zero.
#[inline]
pub(super) fn lcm<W: Word>(a: &[W], b: &[W], lcm: &mut [W]) -> Lcm {
    let Some(a) = as_double(a) else { return Lcm::NotShort };
    let Some(b) = as_double(b) else { return Lcm::NotShort };
    // The GCD is 0 only if both operands are, and then any divisor will do.
    let (low, high) = strategy::exact_quotient(a, gcd_of_doubles(a, b).max(1)).full_mul(b);
    write_word(low, lcm);
    write_word(high, from(lcm, limbs_in::<W, Double>()));
    let zeros = if high == 0 { Double::BITS + low.leading_zeros() } else { high.leading_zeros() };
    let limbs = (2 * Double::BITS - zeros).div_ceil(W::BITS) as usize;
    if limbs <= lcm.len() { Lcm::Written } else { Lcm::Overflow }
}

/// Never inlined, so that all the callers share one copy.
#[inline(never)]
fn gcd_of_doubles(a: Double, b: Double) -> Double {
    strategy::gcd(a, b)
}

/// The GCD of a long number and `word`, or `None` if `word` is zero or more than one limb.
///
/// It is also `None` unless the limbs are native digits: other limbs are quicker to convert into
/// digits than to reduce as they are.
#[inline(never)]
fn with_long<W: Word>(long: &[W], word: Double) -> Option<Double> {
    if const { W::BITS != Native::BITS } || !word.fits::<W>() {
        return None;
    }
    let Some(trimmed) = long.get(..length(long)) else { return unreachable_or(None) };
    with_word(trimmed, word.cast()).map(W::cast)
}

/// The number as a double word, if it fits one.
#[inline(always)]
fn as_double<W: Word>(number: &[W]) -> Option<Double> {
    let high = number.get(limbs_in::<W, Double>()..).unwrap_or_default();
    // The first high limb nearly always shows that a number is too long. If it is zero, all the
    // others are tested with no early exit, which lets the compiler use vectors.
    let is_zero = |limbs: &[W]| limbs.iter().fold(W::ZERO, |bits, &limb| bits | limb) == W::ZERO;
    high.first().is_none_or(|&first| first == W::ZERO && is_zero(high)).then(|| read_word(number))
}
