//! Lehmer's method: nearly a digit's worth of Euclid's steps, found from the leading bits alone.

use super::digits::{shift_in, top_double};
use crate::arch::big::{Digit, floor, quotients};
use crate::word::Word;

/// `[[p, q], [r, s]]`, which takes `(a, b)` to `(p * a - q * b, s * b - r * a)`. Its determinant is
/// 1, so it keeps the GCD, and its entries are below `B / 2`.
pub(super) type Matrix<D> = [[D; 2]; 2];

/// A round takes a word down to about its square root, so it removes nearly half a digit. If the
/// top digit has at least this many bits fewer than half a digit, one round is likely to clear it.
/// The margin affects only speed, which `ci/bench big-extended` and
/// `ci/counts table=big_gcd,big_inverse` show.
const MARGIN_FOR_ONE_ROUND: u32 = 4;

/// Steps that leave both numbers positive, from the top three digits of each. Their highest
/// digits must not both be zero.
///
/// If `is_last`, the aim is only to clear the highest digit, for which one round may be enough.
///
/// `None` if the numbers are so far apart, or so near a multiple, that there is at most one
/// quotient to be had. A division does that better.
///
/// The matrix is the product of two rounds, each on one word of leading bits. To see that the
/// numbers stay positive, let `H = √B`. A round keeps its words above `2H` and its entries below
/// `H / 2`. The bits that it did not see change a result by less than an entry, counted in units of
/// the last bit that it did see. So the true results are more than `H` of those units. The first
/// round thus leaves the leading double words above `B * H`, and the second leaves them above `2B`.
/// That keeps the entries of the product below `B / 2`, and so the whole numbers positive.
#[inline(always)]
pub(super) fn matrix<D: Digit>(a: [D; 3], b: [D; 3], is_last: bool) -> Option<Matrix<D>> {
    debug_assert!(a[2] | b[2] != D::ZERO);
    let shift = (a[2] | b[2]).leading_zeros() % D::BITS;
    let (x, y) = (top_double(a, shift), top_double(b, shift));
    let first_round @ [[p, q], [r, s]] = round(x.split().1, y.split().1)?;
    if is_last && shift >= D::BITS / 2 + MARGIN_FOR_ONE_ROUND {
        return unless_one_quotient(first_round);
    }

    let difference = |m: D, x: D::Double, n: D, y: D::Double| {
        x.wrapping_mul(m.cast()).wrapping_sub(y.wrapping_mul(n.cast())).split()
    };
    let (x, y) = (difference(p, x, q, y), difference(s, y, r, x));
    debug_assert!(x.1 != D::ZERO && y.1 != D::ZERO, "the first round leaves both above B * H");
    let shift = (x.1 | y.1).leading_zeros() % D::BITS;
    let [first, second] = round(shift_in(x.0, x.1, shift), shift_in(y.0, y.1, shift))?;

    let times_first_round = |[m, n]: [D; 2]| {
        [m.wrapping_mul(p) + n.wrapping_mul(r), m.wrapping_mul(q) + n.wrapping_mul(s)]
    };
    unless_one_quotient([times_first_round(first), times_first_round(second)])
}

/// The matrix, if it reduces both numbers. A matrix that reduces only one number stands for a
/// single quotient.
#[inline(always)]
fn unless_one_quotient<D: Digit>(matrix @ [[p, q], [r, s]]: Matrix<D>) -> Option<Matrix<D>> {
    debug_assert!(p.times(s) == q.times(r) + Word::ONE, "the determinant is 1");
    (q != D::ZERO && r != D::ZERO).then_some(matrix)
}

/// Half a digit's worth of steps, unless one word is too small to start.
#[inline(always)]
fn round<D: Digit>(x: D, y: D) -> Option<Matrix<D>> {
    if x.min(y) < floor() {
        return None;
    }
    let half = D::BITS / 2;
    let unpack = |row: D| [row & (D::MAX >> half), row >> half];
    let [first, second] = quotients(x, y);
    Some([unpack(first), unpack(second)])
}
