//! Stein's steps on big numbers, 62 halvings to a pass. They need no division, which is what
//! Lehmer's method waits for, but take half as many passes again. Digits have 64 bits here.
//!
//! The low bits of the numbers decide the halvings, and the high bits which is the larger, so one
//! word spliced from both ends stands for each, which is Pornin's idea. The low bits are
//! exact, and a wrong comparison only leaves a number negative.

use super::digits::{below, low_double, negate, shift_in};
use super::lehmer::Matrix;
use crate::arch::big::{Digit, floor};
use crate::word::Word;
use crate::word::invariant::OrUnreachable;
use crate::word::pair::swap_if;

/// The halvings of one round, after which a row of its matrix still fits a word.
const ROUND: u32 = 31;

/// Whether these steps suit numbers of equal length. They are blind to a large quotient, so this
/// looks for one among the first few: the more, the longer the numbers.
#[inline]
pub(super) fn suits<D: Digit>(a: &[D], b: &[D]) -> bool {
    /// Below this, the error of a remainder could hide a large quotient.
    const LEAST: u64 = 1 << 40;

    let Some((x, y, _)) = leading_words(a, b) else { return false };
    let (mut large, mut small) = (x.max(y), x.min(y));
    if small.min(large - small) < LEAST {
        return false;
    }
    for _ in 0..a.len() / 2 + 1 {
        let remainder = large.checked_rem(small).or_unreachable(0);
        (large, small) = (small, remainder.min(small - remainder));
        if small < large >> 16 {
            return false;
        } else if small < LEAST {
            break;
        }
    }
    true
}

/// Reduces numbers of equal length, until both have at most `goal` digits or they are far apart.
/// It keeps the GCD, and neither outgrows the larger.
#[inline]
pub(super) fn halve<D: Digit>(mut a: &mut [D], mut b: &mut [D], goal: usize) {
    // Common twos stay where they are. Above them, one number is always odd.
    let twos @ ..64 = (low_double(a) | low_double(b)).trailing_zeros() else { return };
    let mut last_zeros = None;
    while a.len() > goal {
        let Some((x, y, zeros)) = leading_words(a, b) else {
            let length = a.len() - 1;
            (a, b, last_zeros) = (below(a, length), below(b, length), None);
            continue;
        };
        if x.min(y) < floor() || last_zeros.replace(zeros) == Some(zeros) {
            return;
        }
        let low = |number: &[D]| (low_double(number) >> twos).cast();
        let steps = two_rounds([low(a), x], [low(b), y]);
        apply(a, b, steps);
    }
}

/// The leading word of each after one shift, and that shift. `None` if both top digits are zero.
#[inline]
fn leading_words<D: Digit>(a: &[D], b: &[D]) -> Option<(u64, u64, u32)> {
    let (&[.., a0, a1], &[.., b0, b1]) = (a, b) else { return None };
    let zeros @ ..64 = (a1 | b1).leading_zeros() else { return None };
    Some((shift_in(a0, a1, zeros).cast(), shift_in(b0, b1, zeros).cast(), zeros))
}

/// From the lowest and the leading word of each number. The determinant is 2^62.
#[inline(always)]
fn two_rounds(a: [u64; 2], b: [u64; 2]) -> Matrix<u64> {
    let splice = |low: u64, high: u64| low % (1 << ROUND) + (high >> ROUND << ROUND);
    let [[p, q], [r, s]] = round(splice(a[0], a[1]), splice(b[0], b[1]));

    let difference =
        |m: u64, x: u64, n: u64, y: u64| (m.times(x).wrapping_sub(n.times(y)) >> ROUND) as u64;
    let [x, y] = [difference(p, a[1], q, b[1]), difference(s, b[1], r, a[1])];
    let zeros = (x | y | 1).leading_zeros();
    let [first, second] = round(
        splice(difference(p, a[0], q, b[0]), x << zeros),
        splice(difference(s, b[0], r, a[0]), y << zeros),
    );
    let times_first_round = |[m, n]: [u64; 2]| [m * p + n * r, m * q + n * s];
    [times_first_round(first), times_first_round(second)]
}

/// Steps on two words, of which at least one is odd, up to exactly [`ROUND`] halvings.
///
/// As in `cofactor`, a halving of one word doubles the other's row instead, so each row sums to at
/// most `2^ROUND`. Its first entry is in the low half of a word.
#[inline(always)]
fn round(x: u64, y: u64) -> Matrix<u64> {
    let (mut for_x, mut for_y) = swap_if(x.is_odd(), 1, 1 << 32);
    let (mut x, mut y) = swap_if(x.is_odd(), x, y);
    let (mut left, mut zeros) = (ROUND, x.trailing_zeros());
    while zeros < left {
        (x, for_y, left) = (x >> zeros, for_y << zeros, left - zeros);
        zeros = x.wrapping_sub(y).trailing_zeros();
        (for_x, for_y) = (for_x + for_y, if x < y { for_x } else { for_y });
        (x, y) = (x.abs_diff(y), x.min(y));
    }
    for_y <<= left;
    // The sign of the determinant says whether the words have changed places.
    let unpack = |row: u64| [row % (1 << 32), row >> 32];
    let ([p, q], [r, s]) = (unpack(for_x), unpack(for_y));
    let (first, second) = swap_if(p * s < q * r, for_x, for_y);
    [unpack(first), unpack(second)]
}

/// Replaces `a` by `|p * a - q * b| / 2^62`, and `b` by `|s * b - r * a| / 2^62`.
#[inline(always)]
fn apply<D: Digit>(a: &mut [D], b: &mut [D], [[p, q], [r, s]]: Matrix<u64>) {
    // A sum holds the last digit of a difference, and above it a signed carry.
    let next = |sum: i128, m: u64, x: D, n: u64, y: D| {
        (sum >> 64) + (m.times(x.cast()) as i128 - n.times(y.cast()) as i128)
    };
    let digit = |low: i128, high: i128| shift_in(low as u64, high as u64, 64 - 2 * ROUND).cast();
    let mut pairs = a.iter_mut().zip(b.iter_mut());
    let Some((mut last_a, mut last_b)) = pairs.next() else { return };
    let (mut for_a, mut for_b) = (next(0, p, *last_a, q, *last_b), next(0, s, *last_b, r, *last_a));
    for (a, b) in pairs {
        let sums = (next(for_a, p, *a, q, *b), next(for_b, s, *b, r, *a));
        (*last_a, *last_b) = (digit(for_a, sums.0), digit(for_b, sums.1));
        (last_a, last_b, (for_a, for_b)) = (a, b, sums);
    }
    (*last_a, *last_b) = (digit(for_a, for_a >> 64), digit(for_b, for_b >> 64));
    for (number, sum) in [(a, for_a), (b, for_b)] {
        if sum < 0 {
            negate(number);
        }
    }
}
