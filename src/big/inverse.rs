//! The modular inverse of a slice of digits, by the extended Euclidean algorithm.

use super::cofactors::{Cofactors, add_product};
use super::digits::{assign, below, low_digit, trim};
use super::euclid::{by_division, shorten};
use crate::arch::big::{Digit, subtract_multiple};
use crate::sign::SignAndMagnitude;
use crate::word::Word;
use crate::word::invariant::unreachable_or;
use crate::{ExtendedGcd, Unsigned, checked_extended_gcd};

/// Overwrites `m` with the inverse of `a` modulo `m`, if there is one. Both slices of scratch are
/// as long as `m`, and start as zero.
pub(super) fn invert<D: Digit + Unsigned>(
    a: &mut [D],
    m: &mut [D],
    scratch: [&mut [D]; 2],
) -> Option<()> {
    debug_assert!(scratch[0].len() == m.len());
    if !(low_digit(a) | low_digit(m)).is_odd() {
        return None;
    }
    match trim(m) {
        [] => return None,
        [only] if *only == D::ONE => {
            *only = D::ZERO;
            return Some(());
        }
        _ => {}
    }
    let mut follower = [Cofactors::new(false, scratch)];
    let (first, second) = shorten(m, a, 1, &mut follower);
    if first.len().max(second.len()) > 1 {
        if first.is_empty() || second.is_empty() {
            return None; // the long one is the GCD
        }
        by_division(first, second, &mut follower);
    }
    let [cofactors] = follower;
    finish(cofactors, low_digit(first), low_digit(second), m)
}

/// Writes the inverse, if there is one, for a pair that has come down from `(m, a)` to words.
#[inline]
fn finish<D: Digit + Unsigned>(
    Cofactors { of_first, of_second, length }: Cofactors<D>,
    first: D,
    second: D,
    inverse: &mut [D],
) -> Option<()> {
    // An unsigned GCD always fits.
    let Some(ExtendedGcd { gcd, x, y }) = checked_extended_gcd(first, second) else {
        return unreachable_or(None);
    };
    if gcd != D::ONE {
        return None;
    }
    if second == D::ZERO {
        // `first` is 1, so the inverse is `-of_first`; and `of_second` is `m`.
        assign(inverse, of_second);
        let borrow = subtract_multiple(inverse, of_first, D::ONE);
        debug_assert!(borrow == D::ZERO, "a cofactor is at most the modulus");
        return Some(());
    }
    // Of the two least solutions, take the one with `y * second - x * first = 1`. It makes the
    // coefficient of `a` positive.
    let negate = x > Default::default();
    let (x, y) = (x.magnitude().cast::<D>(), y.magnitude().cast::<D>());
    let (x, y) = if negate { (second - x, first - y) } else { (x, y) };
    inverse.fill(D::ZERO);
    add_product(inverse, trim(below(of_first, length)), x);
    add_product(inverse, trim(below(of_second, length)), y);
    Some(())
}
