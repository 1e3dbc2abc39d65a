//! Euclid's algorithm on big numbers, by Lehmer's matrices where it can and by division elsewhere.
//!
//! ```text
//! while both numbers have more than `goal` digits:
//!     if their lengths are within a digit of each other:
//!         if Stein's steps suit them, and were not the last thing done:
//!             take those (`stein`), and go round again
//!         apply Lehmer's matrices for as long as there are any (`lehmer`)
//!         if there was one: go round again
//!     reduce the larger modulo the smaller (`divide`)
//! ```
//!
//! A matrix or a division lowers the larger number, or zeroes one of two that are equal, and raises
//! neither. Stein's steps never raise the larger, but may achieve nothing, so they never run twice
//! in a row. Every two rounds therefore make progress, and the loop ends.

use core::cmp::Ordering;

use super::digits::{below, compare, is_trimmed, length};
use super::divide::divide;
use super::lehmer::{Matrix, matrix};
use super::stein;
use crate::arch::big::{DIGITS_FOR_STEIN, Digit, transform};
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// An observer of the steps, which can keep the cofactors up to date. The two numbers of the pair
/// never change places.
pub(super) trait Follower<D> {
    /// The most digits at which [`stein`] may change the pair. The follower is not told of those
    /// changes, so one that keeps cofactors must leave this at 0.
    const DIGITS_FOR_STEIN: usize = 0;

    /// Called after `steps` have been applied to the pair.
    fn matrix(&mut self, steps: Matrix<D>);

    /// Calls [`divide`] to reduce `number`. `first` says whether that is the first of the pair.
    fn divide(&mut self, first: bool, number: &mut [D], divisor: &[D]);

    /// Of two equal numbers, the first is reduced only if this is `Greater`.
    #[inline]
    fn break_tie(&self) -> Ordering {
        Ordering::Equal
    }
}

/// Follows nothing, for a plain GCD.
impl<D: Digit> Follower<D> for () {
    const DIGITS_FOR_STEIN: usize = if D::BITS == 64 { DIGITS_FOR_STEIN } else { 0 };

    #[inline]
    fn matrix(&mut self, _: Matrix<D>) {}

    #[inline]
    fn divide(&mut self, _: bool, number: &mut [D], divisor: &[D]) {
        divide(number, divisor, |_, _| ());
    }
}

/// Takes steps until one of the numbers has at most `goal` digits, and returns both without their
/// leading zeros. The goal is at least 1.
#[inline]
pub(super) fn shorten<'a, D: Digit, F: Follower<D>>(
    mut a: &'a mut [D],
    mut b: &'a mut [D],
    goal: usize,
    follower: &mut F,
) -> (&'a mut [D], &'a mut [D]) {
    debug_assert!(goal >= 1);
    let mut stein_ran_last = false;
    loop {
        let (a_length, b_length) = (length(a), length(b));
        let (shorter, longer) = (a_length.min(b_length), a_length.max(b_length));
        if shorter <= goal {
            return (below(a, a_length), below(b, b_length));
        }
        (a, b) = (below(a, longer), below(b, longer));
        // The other methods need both slices at the longer length, but one of the slices may be
        // shorter than that.
        let is_level = a.len() == b.len() && longer - shorter <= 1;

        let stein_is_allowed =
            const { F::DIGITS_FOR_STEIN > 0 } && longer <= F::DIGITS_FOR_STEIN && !stein_ran_last;
        if stein_is_allowed && is_level && stein::suits(a, b) {
            stein::halve(a, b, goal);
            stein_ran_last = true;
            continue;
        }
        stein_ran_last = false;

        if is_level {
            // Stop at the next length at which Stein's steps could take over.
            let next_length_for_stein = F::DIGITS_FOR_STEIN.min(longer - 1);
            let applied_any = by_matrices(a, b, goal.max(next_length_for_stein), follower);
            if applied_any {
                continue;
            }
        }
        by_division(below(a, a_length), below(b, b_length), follower);
    }
}

/// Reduces the larger modulo the smaller. Neither is zero or has a leading zero.
#[inline]
pub(super) fn by_division<D: Digit>(a: &mut [D], b: &mut [D], follower: &mut impl Follower<D>) {
    debug_assert!(is_trimmed(a) && is_trimmed(b));
    let first = compare(a, b).then_with(|| follower.break_tie()).is_gt();
    let (larger, smaller) = if first { (a, b) } else { (b, a) };
    follower.divide(first, larger, smaller);
}

/// Applies matrices to numbers of equal length, until both have at most `goal` digits or there is
/// none to apply. Returns whether there was any.
#[inline]
fn by_matrices<D: Digit>(
    a: &mut [D],
    b: &mut [D],
    goal: usize,
    follower: &mut impl Follower<D>,
) -> bool {
    debug_assert!(a.len() == b.len() && goal >= 1);
    // From the first matrix on, `b` is held as its complement `c = -b - 1`, so that a matrix only
    // adds: `a` becomes `p * a + q * c + q`, and `c` becomes `r * a + s * c + s - 1`.
    // `flip` is all ones while `b` is held as its complement.
    let mut flip = D::ZERO;
    let mut length = a.len();
    while length > goal {
        let (top_of_a, top_of_b) = match (a.get(..length), b.get(..length)) {
            (Some(&[.., a0, a1, a2]), Some(&[.., b0, b1, b2])) => {
                ([a0, a1, a2], [b0 ^ flip, b1 ^ flip, b2 ^ flip])
            }
            (Some(&[a1, a2]), Some(&[b1, b2])) => {
                ([D::ZERO, a1, a2], [D::ZERO, b1 ^ flip, b2 ^ flip])
            }
            // Both have `length` digits, and that is more than `goal`.
            _ => {
                unreachable_or(());
                break;
            }
        };
        if top_of_a[2] | top_of_b[2] == D::ZERO {
            length -= 1;
            continue;
        }
        let Some(steps @ [[_, q], [_, s]]) = matrix(top_of_a, top_of_b, length == goal + 1) else {
            break;
        };
        if flip == D::ZERO {
            complement(b);
            flip = D::MAX;
        }
        let carries = transform(below(a, length), b, steps, [q, s - D::ONE]);
        // In `length` digits, `c` is really `B^length - b - 1`. So if both results are in range,
        // the rows carry out `q` and `s - 1`, which are just what was carried in.
        debug_assert!(carries == [q, s - D::ONE], "neither number has become negative");
        follower.matrix(steps);
    }
    if flip != D::ZERO {
        complement(b);
    }
    flip != D::ZERO
}

#[inline]
fn complement<W: Word>(number: &mut [W]) {
    number.iter_mut().for_each(|digit| *digit = *digit ^ W::MAX);
}
