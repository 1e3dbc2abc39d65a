//! The results that need no room to work in, since an operand is a word or both are double words.
//! Nearly all the pairs of a program on big fractions are of this kind.

use super::by_word::with_word;
use super::digits::{from, length};
use super::limbs::{limbs_in, read_word, write_word};
use crate::arch::big::{Digit, Native};
use crate::strategy;
use crate::word::Word;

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

/// Writes the LCM of two double words over zeros, and returns whether it fits. `None` if either
/// number is longer.
#[inline]
pub(super) fn lcm<W: Word>(a: &[W], b: &[W], lcm: &mut [W]) -> Option<bool> {
    let (a, b) = (as_double(a)?, as_double(b)?);
    let (low, high) = strategy::exact_quotient(a, gcd_of_doubles(a, b).max(1)).full_mul(b);
    write_word(low, lcm);
    write_word(high, from(lcm, limbs_in::<W, Double>()));
    let zeros = if high == 0 { Double::BITS + low.leading_zeros() } else { high.leading_zeros() };
    Some((2 * Double::BITS - zeros).div_ceil(W::BITS) as usize <= lcm.len())
}

#[inline(never)]
fn gcd_of_doubles(a: Double, b: Double) -> Double {
    strategy::gcd(a, b)
}

/// Limbs of another width are slower to reduce than to copy into digits.
#[inline(never)]
fn with_long<W: Word>(long: &[W], word: Double) -> Option<Double> {
    if const { W::BITS != Native::BITS } || !word.fits::<W>() {
        return None;
    }
    with_word(long.get(..length(long))?, word.cast()).map(W::cast)
}

#[inline(always)]
fn as_double<W: Word>(number: &[W]) -> Option<Double> {
    let high = number.get(limbs_in::<W, Double>()..).unwrap_or_default();
    // The first limb nearly always decides. A search with no early end goes a vector at a time.
    let is_zero = |limbs: &[W]| limbs.iter().fold(W::ZERO, |bits, &limb| bits | limb) == W::ZERO;
    high.first().is_none_or(|&first| first == W::ZERO && is_zero(high)).then(|| read_word(number))
}
