//! The book-keeping that extends Euclid's algorithm.

use core::cmp::Ordering;

use super::digits::{below, compare, from, is_trimmed, length, set, trim};
use super::divide::divide;
use super::euclid::Follower;
use super::lehmer::Matrix;
use crate::arch::big::{Digit, add_multiple, transform};
use crate::word::invariant::OrUnreachable;

/// Each number of the pair is a multiple of one operand minus a multiple of the other. These are
/// the multipliers of one operand, without their signs. For a pair that began as `(a, b)`, with `x`
/// the cofactors of `a` and `y` those of `b`:
///
/// ```text
/// first  = x.of_first * a - y.of_first * b       b = first * x.of_second + second * x.of_first
/// second = y.of_second * b - x.of_second * a     a = first * y.of_second + second * y.of_first
/// ```
///
/// By the identities on the right, one operand's cofactors never outgrow the other operand, unless
/// the other operand is 0. So slices as long as that operand always hold them.
pub(super) struct Cofactors<'a, D> {
    pub(super) of_first: &'a mut [D],
    pub(super) of_second: &'a mut [D],
    /// Both cofactors are zero from this digit up.
    pub(super) length: usize,
}

impl<'a, D: Digit> Cofactors<'a, D> {
    /// The cofactors of the first operand if `first` holds, and otherwise of the second, before any
    /// step. The slices must be zero, and of one length.
    #[inline]
    pub(super) fn new(first: bool, [of_first, of_second]: [&'a mut [D]; 2]) -> Self {
        debug_assert!(of_first.len() == of_second.len());
        debug_assert!(length(of_first) == 0 && length(of_second) == 0);
        set(if first { of_first } else { of_second }, 0, D::ONE);
        Self { of_first, of_second, length: 1 }
    }

    /// A closure that updates the cofactors for one digit of a quotient, given its place. `first`
    /// says whether it is the first number of the pair that is being reduced.
    #[inline]
    fn recorder(&mut self, first: bool) -> impl FnMut(usize, D) {
        let Self { of_first, of_second, length } = self;
        let (sum, other) = if first { (of_first, of_second) } else { (of_second, of_first) };
        let other = trim(below(other, *length));
        // A long quotient mostly comes in the first division, when the cofactors are still 0 and 1.
        // Its digits then only need storing.
        let is_one = *other == [D::ONE];
        move |place, digit| match from(sum, place) {
            [slot, ..] if is_one && *slot == D::ZERO => *slot = digit,
            upper => add_product(upper, other, digit),
        }
    }
}

/// Replaces each operand's cofactors `(f, g)` by `(p * f + q * g, r * f + s * g)`, for any rows
/// `[p, q]` and `[r, s]` with entries below `B / 2`. The results must fit the slices.
#[inline]
pub(super) fn combine<D: Digit, const OPERANDS: usize>(
    all: &mut [Cofactors<D>; OPERANDS],
    rows: [[D; 2]; 2],
) {
    for Cofactors { of_first, of_second, length } in all {
        let carries = transform(below(of_first, *length), of_second, rows, [D::ZERO; 2]);
        if let ([first, ..], [second, ..]) = (from(of_first, *length), from(of_second, *length)) {
            [*first, *second] = carries;
            *length += usize::from(carries[0] | carries[1] != D::ZERO);
        } else {
            debug_assert!(carries == [D::ZERO; 2], "the slices are full, so nothing is carried");
        }
    }
}

/// Follows one operand for an inverse, and both for Bézout's coefficients.
impl<D: Digit, const OPERANDS: usize> Follower<D> for [Cofactors<'_, D>; OPERANDS] {
    #[inline(always)]
    fn matrix(&mut self, steps: Matrix<D>) {
        // The cofactors have no signs, so where the pair subtracts, they add.
        combine(self, steps);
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

    /// The number with the larger cofactors is reduced to zero. The other is then the GCD, and its
    /// cofactors are the minimal pair.
    #[inline]
    fn break_tie(&self) -> Ordering {
        self.first().map(|x| compare(x.of_first, x.of_second)).or_unreachable(Ordering::Equal)
    }
}

/// Adds `factor * number` to `sum`, which must be long enough for the result. `number` has no
/// leading zero.
#[inline]
pub(super) fn add_product<D: Digit>(sum: &mut [D], number: &[D], factor: D) {
    debug_assert!(is_trimmed(number) && (number.len() <= sum.len() || factor == D::ZERO));
    let mut carry = add_multiple(sum, number, factor);
    for (above, digit) in from(sum, number.len()).iter_mut().enumerate() {
        let (total, overflow) = digit.overflowing_add(carry);
        (*digit, carry) = (total, D::from_bit(overflow));
        // Whether the first digit overflows cannot be predicted, so the loop always goes on to the
        // second, which hardly ever does.
        if above > 0 && !overflow {
            break;
        }
    }
    debug_assert!(carry == D::ZERO, "nothing is carried out of the sum");
}
