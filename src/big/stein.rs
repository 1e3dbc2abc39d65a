//! Stein's steps on big numbers, 62 halvings to a pass. Digits have 64 bits here.
//!
//! ```text
//! while the numbers have more than `goal` digits:
//!     if one is far shorter, or the last pass did not shorten the larger: stop
//!     twice: splice each number's leading and lowest bits into one word,
//!            and take 31 halvings on those two words, recording them as rows
//!     in one pass: a, b = |p * a - q * b| / 2^62, |s * b - r * a| / 2^62
//! ```
//!
//! The low bits of the numbers decide the halvings, and the high bits decide which is the larger.
//! So a word spliced from both ends can stand for a number, which is Pornin's idea. The low bits
//! are exact, so the divisions by 2^62 are too. A comparison may be wrong, but that only leaves a
//! number negative, and it is then negated.
//!
//! The loop ends because no pass raises the larger number, and it stops after any pass that leaves
//! that number's bit length as it was. The caller then takes Euclid's steps.
//!
//! This takes about 1.5 times as many passes as Lehmer's method. It can still be faster, because it
//! has no divisions, and those are what Lehmer's inner loop spends its time waiting for.

use super::digits::{below, low_double, negate, shift_in};
use crate::arch::big::{Digit, floor};
use crate::word::Word;
use crate::word::invariant::{OrUnreachable, unreachable_or};
use crate::word::pair::swap_if;

/// The rows `[[p, q], [r, s]]` that record `k` halvings. They take `(a, b)` to
/// `(|p * a - q * b| / 2^k, |s * b - r * a| / 2^k)`.
///
/// The determinant is `2^k`, whereas that of Lehmer's matrix is 1. Being a power of two, it keeps
/// the odd part of the GCD. Each row sums to at most `2^k`, so neither result exceeds the larger of
/// `a` and `b`.
type Halvings = [[u64; 2]; 2];

/// The number of halvings in one round. It is the greatest number for which both entries of a row
/// fit one word.
const ROUND: u32 = 31;

// The next three constants affect only speed, on the kinds of input that `ci/bench big-kinds`
// times.

/// A quotient of more than this many bits is large: a division does better on it than halvings.
const LARGE_QUOTIENT: u32 = 16;

/// [`suits`] trusts a remainder of the leading words down to this value. Below it, the error from
/// the bits that were left out could hide a large quotient.
const LEAST_TRUSTED: u64 = 1 << 40;

/// [`suits`] tries one more division for every `DIGITS_PER_TRIAL` digits of length. The longer the
/// numbers, the more a wrong choice costs, and the less a division costs compared with a pass over
/// them.
const DIGITS_PER_TRIAL: usize = 2;

/// Whether these steps suit two numbers of equal length, whose top digits are not both zero.
///
/// Stein's steps gain nothing from a large quotient, where one division may remove many digits. So
/// this takes a few of Euclid's steps on the leading words, and says no if it meets a large
/// quotient.
#[inline]
pub(super) fn suits<D: Digit>(a: &[D], b: &[D]) -> bool {
    let Some((x, y, _)) = leading_words(a, b) else { return unreachable_or(false) };
    let (mut large, mut small) = (x.max(y), x.min(y));
    if small.min(large - small) < LEAST_TRUSTED {
        return false;
    }
    for _ in 0..a.len() / DIGITS_PER_TRIAL + 1 {
        let remainder = large.checked_rem(small).or_unreachable(0);
        (large, small) = (small, remainder.min(small - remainder));
        if small < large >> LARGE_QUOTIENT {
            return false;
        } else if small < LEAST_TRUSTED {
            break;
        }
    }
    true
}

/// The loop in the header of this file. It keeps the GCD, and neither number outgrows the larger.
///
/// The numbers have equal length, and their lowest digits are not both zero. The goal is at least
/// 1.
#[inline]
pub(super) fn halve<D: Digit>(mut a: &mut [D], mut b: &mut [D], goal: usize) {
    debug_assert!(D::BITS == 64 && a.len() == b.len() && goal >= 1);
    // The common factors of two stay where they are. Without them, one number is always odd.
    let twos @ ..64 = (low_double(a) | low_double(b)).trailing_zeros() else {
        return unreachable_or(());
    };
    // The leading zero bits of the larger number before the last pass, if the numbers had as many
    // digits then as now.
    let mut last_zeros = None;
    while a.len() > goal {
        let Some((x, y, zeros)) = leading_words(a, b) else {
            let length = a.len() - 1;
            (a, b, last_zeros) = (below(a, length), below(b, length), None);
            continue;
        };
        let is_lopsided = x.min(y) < floor();
        let made_no_progress = last_zeros == Some(zeros);
        if is_lopsided || made_no_progress {
            return;
        }
        last_zeros = Some(zeros);
        let low = |number: &[D]| (low_double(number) >> twos).cast();
        let steps = two_rounds([low(a), x], [low(b), y]);
        apply(a, b, steps);
    }
}

/// The top word of each number, once both are shifted left until one has its top bit set; and the
/// size of that shift. `None` if both top digits are zero.
#[inline]
fn leading_words<D: Digit>(a: &[D], b: &[D]) -> Option<(u64, u64, u32)> {
    let (&[.., a0, a1], &[.., b0, b1]) = (a, b) else { return unreachable_or(None) };
    let zeros @ ..64 = (a1 | b1).leading_zeros() else { return None };
    Some((shift_in(a0, a1, zeros).cast(), shift_in(b0, b1, zeros).cast(), zeros))
}

/// The rows for `2 * ROUND` halvings, from the lowest and the leading word of each number.
#[inline(always)]
fn two_rounds(a: [u64; 2], b: [u64; 2]) -> Halvings {
    let splice = |low: u64, high: u64| low % (1 << ROUND) + (high >> ROUND << ROUND);
    let [[p, q], [r, s]] = round(splice(a[0], a[1]), splice(b[0], b[1]));

    // Apply the first round to the two ends alone, to find the words for the second.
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
/// most `2^ROUND`. A row is packed into one word, with its first entry in the low half.
#[inline(always)]
fn round(x: u64, y: u64) -> Halvings {
    debug_assert!((x | y).is_odd());
    // From here on `y` is odd.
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
    debug_assert!((p + q).max(r + s) <= 1 << ROUND && (p * s).abs_diff(q * r) == 1 << ROUND);
    let (first, second) = swap_if(p * s < q * r, for_x, for_y);
    [unpack(first), unpack(second)]
}

/// Replaces `a` by `|p * a - q * b| / 2^62`, and `b` by `|s * b - r * a| / 2^62`.
#[inline(always)]
fn apply<D: Digit>(a: &mut [D], b: &mut [D], [[p, q], [r, s]]: Halvings) {
    debug_assert!((p + q).max(r + s) <= 1 << (2 * ROUND));
    // The low half of a sum is the latest digit of a difference, and the high half a signed carry.
    // Each digit of a result is made from two successive digits of a difference, so it is written
    // one place late.
    let next = |sum: i128, m: u64, x: D, n: u64, y: D| {
        (sum >> 64) + (m.times(x.cast()) as i128 - n.times(y.cast()) as i128)
    };
    let digit = |low: i128, high: i128| shift_in(low as u64, high as u64, 64 - 2 * ROUND).cast();
    let mut pairs = a.iter_mut().zip(b.iter_mut());
    let Some((mut last_a, mut last_b)) = pairs.next() else { return unreachable_or(()) };
    let (mut for_a, mut for_b) = (next(0, p, *last_a, q, *last_b), next(0, s, *last_b, r, *last_a));
    debug_assert!((for_a | for_b).trailing_zeros() >= 2 * ROUND, "the low bits cancel");
    for (a, b) in pairs {
        let sums = (next(for_a, p, *a, q, *b), next(for_b, s, *b, r, *a));
        (*last_a, *last_b) = (digit(for_a, sums.0), digit(for_b, sums.1));
        (last_a, last_b, (for_a, for_b)) = (a, b, sums);
    }
    (*last_a, *last_b) = (digit(for_a, for_a >> 64), digit(for_b, for_b >> 64));
    for (number, sum) in [(a, for_a), (b, for_b)] {
        debug_assert!(matches!(sum >> (64 + 2 * ROUND), 0 | -1), "only the sign is left over");
        if sum < 0 {
            negate(number);
        }
    }
}
