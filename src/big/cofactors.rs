//! The book-keeping that extends Euclid's algorithm.

use core::cmp::Ordering;

use super::digits::{below, compare, from, length, set, trim};
use super::divide::divide;
use super::euclid::Follower;
use super::lehmer::Matrix;
use crate::arch::big::{Digit, add_multiple, transform};

/// How many times one operand is in each number of the pair, without the signs. For a pair that
/// began as `(a, b)`, with `x` the cofactors of `a` and `y` those of `b`:
///
/// ```text
/// first  = x.of_first * a - y.of_first * b       b = first * x.of_second + second * x.of_first
/// second = y.of_second * b - x.of_second * a     a = first * y.of_second + second * y.of_first
/// ```
///
/// So one operand's cofactors never outgrow the other operand, unless that is 0.
pub(super) struct Cofactors<'a, D> {
    pub(super) of_first: &'a mut [D],
    pub(super) of_second: &'a mut [D],
    /// Neither has more digits.
    pub(super) length: usize,
}

impl<'a, D: Digit> Cofactors<'a, D> {
    /// Those of the first operand, or else of the second. The slices must be zero, and of one length.
    #[inline]
    pub(super) fn new(first: bool, [of_first, of_second]: [&'a mut [D]; 2]) -> Self {
        set(if first { of_first } else { of_second }, 0, D::ONE);
        Self { of_first, of_second, length: 1 }
    }

    /// What takes each digit of a quotient, as the first number is reduced, or else the second.
    #[inline]
    fn recorder(&mut self, first: bool) -> impl FnMut(usize, D) {
        let Self { of_first, of_second, length } = self;
        let (sum, other) = if first { (of_first, of_second) } else { (of_second, of_first) };
        let other = trim(below(other, *length));
        // A long quotient mostly comes first, when the cofactors are still 0 and 1.
        let is_one = *other == [D::ONE];
        move |place, digit| match from(sum, place) {
            [slot, ..] if is_one && *slot == D::ZERO => *slot = digit,
            upper => add_product(upper, other, digit),
        }
    }
}

/// Follows one operand for an inverse, and both for Bézout's coefficients.
impl<D: Digit, const OPERANDS: usize> Follower<D> for [Cofactors<'_, D>; OPERANDS] {
    #[inline]
    fn matrix(&mut self, steps: Matrix<D>) {
        for Cofactors { of_first, of_second, length } in self {
            let carries = transform(below(of_first, *length), of_second, steps, [D::ZERO; 2]);
            if let ([first, ..], [second, ..]) = (from(of_first, *length), from(of_second, *length))
            {
                [*first, *second] = carries;
                *length += usize::from(carries[0] | carries[1] != D::ZERO);
            }
        }
    }

    #[inline]
    fn divide(&mut self, first: bool, number: &mut [D], divisor: &[D]) {
        let mut recorders = self.each_mut().map(|cofactors| cofactors.recorder(first));
        divide(number, divisor, move |place, digit| {
            recorders.iter_mut().for_each(|record| record(place, digit));
        });
        for Cofactors { of_first, of_second, length: longest } in self {
            *longest = length(if first { of_first } else { of_second }).max(*longest);
        }
    }

    /// The number with the smaller cofactors stays, since those are the minimal pair.
    #[inline]
    fn break_tie(&self) -> Ordering {
        self.first().map_or(Ordering::Equal, |x| compare(x.of_first, x.of_second))
    }
}

/// Adds `factor * number` to `sum`, which must have room for the result.
#[inline]
pub(super) fn add_product<D: Digit>(sum: &mut [D], number: &[D], factor: D) {
    let mut carry = add_multiple(sum, number, factor);
    for (above, digit) in from(sum, number.len()).iter_mut().enumerate() {
        let (total, overflow) = digit.overflowing_add(carry);
        (*digit, carry) = (total, D::from_bit(overflow));
        // The first overflow is a coin toss, so it is not worth a branch.
        if above > 0 && !overflow {
            break;
        }
    }
}
