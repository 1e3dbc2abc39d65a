//! Bézout's coefficients for two slices of digits.

use super::cofactors::{Cofactors, combine};
use super::digits::{assign, low_digit, negate};
use super::euclid::{by_division, shorten};
use crate::arch::big::Digit;
use crate::sign::SignAndMagnitude;
use crate::word::Word;
use crate::{ExtendedGcd, Unsigned, extended_gcd};

/// Overwrites `a` with the GCD, and the first slices of `for_x` and `for_y` with the minimal pair,
/// in two's complement. All six slices have one length, and the last four start as zero.
pub(super) fn bezout<D: Digit + Unsigned>(
    a: &mut [D],
    b: &mut [D],
    for_x: [&mut [D]; 2],
    for_y: [&mut [D]; 2],
) {
    debug_assert!([b.len(), for_x[0].len(), for_y[0].len()] == [a.len(); 3]);
    let mut follower = [Cofactors::new(true, for_x), Cofactors::new(false, for_y)];
    let (first, second) = shorten(a, b, 1, &mut follower);
    // One number now has at most one digit. If the other is longer, a division brings it down to
    // one digit too. The minimal coefficients of those two words give the minimal coefficients of
    // the operands, unless the words are equal. So equal words get a division as well.
    let is_over = first.is_empty() || second.is_empty();
    if !is_over && (first.len() != second.len() || low_digit(first) == low_digit(second)) {
        by_division(first, second, &mut follower);
    }
    // `u * first + v * second` is the GCD.
    let [u, v] = if is_over {
        let pair = [first.is_empty(), second.is_empty()].map(|is_zero| D::from_bit(!is_zero));
        if first.is_empty() {
            assign(a, b);
        }
        pair.map(D::Signed::from_bits)
    } else {
        let ExtendedGcd { gcd, x, y } = extended_gcd(low_digit(first), low_digit(second));
        assign(first, &[gcd]);
        [x, y]
    };
    // The signs of `u` and `v` differ, as do those of the cofactors, so the magnitudes add.
    // Each operand needs only one combination of its cofactors, so the second row is zero.
    combine(&mut follower, [[u.magnitude().cast(), v.magnitude().cast()], [D::ZERO; 2]]);
    let [x, y] = follower;
    negate(if u > Default::default() { y.of_first } else { x.of_first });
}
