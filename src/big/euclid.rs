//! Euclid's algorithm on big numbers, by Lehmer's matrices where it can and by division elsewhere.

use core::cmp::Ordering;

use super::digits::{below, compare, length};
use super::divide::divide;
use super::lehmer::{Matrix, matrix};
use super::stein;
use crate::arch::big::{DIGITS_FOR_STEIN, Digit, transform};
use crate::word::Word;

/// What is told of each change to the pair. The two numbers never change places.
pub(super) trait Follower<D> {
    /// Up to this length, [`stein`] may change the pair too. Of that, nothing is told.
    const DIGITS_FOR_STEIN: usize = 0;

    fn matrix(&mut self, steps: Matrix<D>);

    /// Calls [`divide`] to reduce the first number of the pair, or else the second.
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
/// leading zeros.
#[inline]
pub(super) fn shorten<'a, D: Digit, F: Follower<D>>(
    mut a: &'a mut [D],
    mut b: &'a mut [D],
    goal: usize,
    follower: &mut F,
) -> (&'a mut [D], &'a mut [D]) {
    // Stein's steps never run twice in a row, since only Euclid's are sure to make progress.
    let mut has_halved = false;
    loop {
        let (a_length, b_length) = (length(a), length(b));
        let (shorter, longer) = (a_length.min(b_length), a_length.max(b_length));
        if shorter <= goal {
            return (below(a, a_length), below(b, b_length));
        }
        (a, b) = (below(a, longer), below(b, longer));
        // A matrix needs both at one length, which a short slice may have no room for.
        let level = a.len() == b.len() && longer - shorter <= 1;
        let may_halve = const { F::DIGITS_FOR_STEIN > 0 } && longer <= F::DIGITS_FOR_STEIN;
        has_halved = may_halve && !has_halved && level && stein::suits(a, b);
        let next_chance_to_halve = F::DIGITS_FOR_STEIN.min(longer - 1);
        if has_halved {
            stein::halve(a, b, goal);
        } else if !(level && by_matrices(a, b, goal.max(next_chance_to_halve), follower)) {
            by_division(below(a, a_length), below(b, b_length), follower);
        }
    }
}

/// Reduces the larger modulo the smaller. Neither has a leading zero.
#[inline]
pub(super) fn by_division<D: Digit>(a: &mut [D], b: &mut [D], follower: &mut impl Follower<D>) {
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
    // From the first matrix on, `b` is held as its complement `c = -b - 1`, so that a matrix only
    // adds: `a` becomes `p * a + q * c + q`, and `c` becomes `r * a + s * c + s - 1`.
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
            _ => break,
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
        transform(below(a, length), b, steps, [q, s - D::ONE]);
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
