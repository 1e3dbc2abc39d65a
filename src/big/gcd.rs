//! The greatest common divisor of two slices of digits.

use super::by_word::with_word;
use super::digits::{assign, from, length, low_digit, low_double};
use super::euclid::shorten;
use crate::arch::big::Digit;
use crate::strategy;
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::OrUnreachable;

/// Overwrites one operand with the GCD, and returns whether that is `a`. The other is left with
/// no particular value.
#[inline(never)] // so that all the public functions share one copy
pub(super) fn gcd<D: Digit>(a: &mut [D], b: &mut [D]) -> bool {
    let zeros = |number: &[D]| number.iter().position(|&digit| digit != D::ZERO);
    let (Some(a_zeros), Some(b_zeros)) = (zeros(a), zeros(b)) else { return zeros(a).is_some() };
    let in_a = a_zeros <= b_zeros;
    let (fewer, more) = if in_a { (a, b) } else { (b, a) };
    // Common low zeros stay where they are, as part of the result.
    let common = a_zeros.min(b_zeros);
    let unused = zeros_to_skip(a_zeros.max(b_zeros), common);
    into_first(from(fewer, common), from(more, unused));
    in_a
}

/// How many of a number's low zero digits the GCD can do without, if both numbers have at least
/// `common` such digits.
///
/// Once the common ones are set aside, the GCD has fewer factors of two than a digit has bits. So a
/// number need keep only one further zero digit, which has all the twos that the GCD can use.
#[inline]
pub(super) fn zeros_to_skip(zeros: usize, common: usize) -> usize {
    common.max(zeros.saturating_sub(1))
}

/// Overwrites `a` with the GCD. Neither number is zero, so the GCD is at most `a` and fits its
/// slice. Their lowest digits are not both zero.
#[inline]
pub(super) fn into_first<D: Digit>(a: &mut [D], b: &mut [D]) {
    debug_assert!(length(a) > 0 && length(b) > 0 && low_digit(a) | low_digit(b) != D::ZERO);
    let (rest_of_a, rest_of_b) = shorten(a, b, 2, &mut ());
    if rest_of_b.is_empty() {
        return;
    }
    if rest_of_a.is_empty() {
        return assign(a, b);
    }
    let (long, short) =
        if rest_of_a.len() > 2 { (rest_of_a, rest_of_b) } else { (rest_of_b, rest_of_a) };
    let (low, high) = with_double(long, low_double(short)).split();
    assign(a, &[low, high]);
}

/// The GCD of a number and a double word that is not zero. Their lowest digits are not both
/// zero, so those digits are enough to find the common factors of two.
#[inline]
pub(super) fn with_double<D: Digit>(number: &[D], double: D::Double) -> D::Double {
    debug_assert!(double != Word::ZERO && low_digit(number) | double.cast() != D::ZERO);
    if number.len() <= 2 {
        return strategy::gcd(low_double(number), double);
    }
    let odd = double.odd_part();
    let odd_gcd = if odd == Word::ONE {
        odd
    } else if odd.fits::<D>() {
        with_word(number, odd.cast()).map(D::cast).or_unreachable(odd)
    } else {
        let modulus = Odd::new(odd);
        let pairs = number.chunks(2).map(low_double);
        strategy::gcd(pairs.fold(Word::ZERO, |carry, pair| modulus.absorb(carry, pair)), odd)
    };
    odd_gcd << (low_double(number) | double).trailing_zeros()
}
