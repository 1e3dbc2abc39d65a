//! Euclid's algorithm on two words, stopped half way: the inner loop of Lehmer's method.

use crate::word::Word;
use crate::word::invariant::OrUnreachable;

/// The least value to which [`quotients`] reduces a word: twice the square root of `B`.
#[inline]
pub(crate) fn floor<W: Word>() -> W {
    W::ONE << (W::BITS / 2 + 1)
}

/// Subtracts the smaller word from the larger, again and again, for as long as neither falls below
/// [`floor`]. Both must be at least that to begin with.
///
/// Returns the rows `[p, q]` and `[r, s]` for which the words have become `p * x - q * y` and
/// `s * y - r * x`.
///
/// `p * s - q * r` is 1, so `x = s * x' + q * y'` and `y = r * x' + p * y'`, which keeps each entry
/// below `B / floor`. A row therefore fits one word, with its first entry in the low half.
#[cfg_attr(armv6m, allow(dead_code, reason = "ARMv6-M shadows it"))]
#[inline]
pub(crate) fn quotients<W: Word>(x: W, y: W) -> [W; 2] {
    quotients_by(x, y, divide_row)
}

/// A word and its row.
type Row<W> = (W, W);

/// [`quotients`], given a way to do what [`divide_row`] does.
#[inline]
pub(crate) fn quotients_by<W: Word>(
    x: W,
    y: W,
    divide: impl Fn(Row<W>, Row<W>) -> Row<W>,
) -> [W; 2] {
    debug_assert!(x.min(y) >= floor());
    let (mut x, mut y) = ((x, W::ONE), (y, W::ONE << (W::BITS / 2)));
    // If a remainder is below the floor, the last subtraction is undone, and the loop ends.
    loop {
        x = divide(x, y);
        if x.0 < floor() {
            return [x.1 - y.1, y.1];
        }
        y = divide(y, x);
        if y.0 < floor() {
            return [x.1, y.1 - x.1];
        }
    }
}

/// `x % y`, and its row. `y` is not zero.
#[inline]
pub(crate) fn divide_row<W: Word>((x, for_x): Row<W>, (y, for_y): Row<W>) -> Row<W> {
    let quotient = x.checked_div(y).or_unreachable(W::ZERO);
    (x - quotient.wrapping_mul(y), for_x + quotient.wrapping_mul(for_y))
}
