//! Long division in place: Knuth's algorithm D, with Möller and Granlund's reciprocal.
//!
//! The textbook method first shifts both operands left, until the divisor's top bit is set. There
//! is no spare memory for that here, so only the digits that decide a quotient are shifted, as they
//! are read.

use core::mem::replace;

use super::digits::{assign, is_trimmed, shift_in, top_double, top_three};
use crate::arch::big::{Digit, add_multiple, subtract_multiple};
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// Replaces `number` by its remainder, and passes each digit of the quotient to `record` with its
/// place. The divisor's top digit is not zero, and `number` has at least as many digits.
pub(super) fn divide<D: Digit>(number: &mut [D], divisor: &[D], mut record: impl FnMut(usize, D)) {
    debug_assert!(is_trimmed(divisor));
    let Some(leading) = Leading::new(divisor) else { return unreachable_or(()) };
    let Some(highest_place) = number.len().checked_sub(divisor.len()) else {
        return unreachable_or(());
    };
    if divisor.len() <= 2 {
        return by_short(number, highest_place, &leading, record);
    }
    // The window is the part of `number` that the divisor is taken from. With the digit above it,
    // it is always less than `divisor * B`, so each quotient is one digit.
    let mut above = D::ZERO;
    for place in (0..highest_place + 1).rev() {
        let Some(window) = number.get_mut(place..place + divisor.len()) else {
            return unreachable_or(());
        };
        let [lowest, low, high] = top_three(window);
        let mut quotient = leading.estimate([lowest, low, high, above]);
        if subtract_multiple(window, divisor, quotient) != above {
            let carry = add_multiple(window, divisor, D::ONE);
            debug_assert!(carry == D::ONE, "one divisor makes up for the borrow");
            quotient = quotient - D::ONE;
        }
        record(place, quotient);
        if let (1.., Some(top)) = (place, window.last_mut()) {
            above = replace(top, D::ZERO);
        }
    }
}

/// [`divide`] by one or two digits. `leading` is then all of the divisor, so the remainder is
/// exact and can stay in registers.
#[inline]
fn by_short<D: Digit>(
    number: &mut [D],
    highest_place: usize,
    leading: &Leading<D>,
    mut record: impl FnMut(usize, D),
) {
    // `leading` pads a divisor of one digit with a zero digit below. The number then gets one too:
    // it is the zero that `next` gives once the digits have run out.
    let mut digits = number.iter().rev();
    let mut next = || digits.next().map_or(D::ZERO, |&digit| digit);
    let (highest, mut high) = (next(), next());
    let mut rest = top_double([high, highest, D::ZERO], leading.shift);
    for place in (0..highest_place + 1).rev() {
        let low = next();
        let (quotient, remainder) = leading.divide(shift_in(low, high, leading.shift), rest);
        record(place, quotient);
        (high, rest) = (low, remainder);
    }
    let (low, high) = (rest >> leading.shift).split();
    let remainder = if highest_place + 1 == number.len() { [high, D::ZERO] } else { [low, high] };
    assign(number, &remainder);
}

/// The leading two digits' worth of a divisor, prepared for dividing by multiplication.
pub(super) struct Leading<D: Digit> {
    /// The divisor's leading zero bits.
    shift: u32,
    /// The divisor's leading bits, shifted so that the top one is set.
    bits: D::Double,
    /// `(B^3 - 1) / bits - B`.
    reciprocal: D,
}

impl<D: Digit> Leading<D> {
    /// `None` if the divisor is empty or its top digit is zero.
    #[inline]
    pub(super) fn new(divisor: &[D]) -> Option<Self> {
        let top = top_three(divisor);
        let shift = top[2].leading_zeros() % D::BITS;
        let bits = top_double(top, shift);
        let (low, high) = bits.split();
        // The reciprocal of the high digit alone is at most 4 too large.
        let rough = D::Double::join(D::MAX, D::MAX - high).checked_div(high.cast())?;
        let mut reciprocal: D = rough.cast();
        while bits.overflowing_add(reciprocal.times(high) + (reciprocal.times(low) >> D::BITS)).1 {
            reciprocal = reciprocal - D::ONE;
        }
        Some(Self { shift, bits, reciprocal })
    }

    /// The next digit of a quotient, from the top three digits of a window and the digit above it.
    /// It is right or, about twice in `B` times, one too large.
    #[inline(always)]
    pub(super) fn estimate(&self, [lowest, low, high, above]: [D; 4]) -> D {
        let top = top_double([low, high, above], self.shift);
        if top < self.bits { self.divide(shift_in(lowest, low, self.shift), top).0 } else { D::MAX }
    }

    /// The quotient and remainder of `top * B + low`, for `top < self.bits`.
    #[inline]
    fn divide(&self, low: D, top: D::Double) -> (D, D::Double) {
        debug_assert!(top < self.bits);
        let Self { bits, reciprocal, .. } = *self;
        let (middle, high) = top.split();
        let (fraction, guess) = (reciprocal.times(high) + top).split();
        // The remainder that a quotient of `guess + 1` leaves, modulo `B^2`. That quotient is one
        // too large so often that a branch would be mispredicted, so a mask corrects it.
        let rest = D::Double::join(low, middle).wrapping_sub(bits);
        let rest = rest.wrapping_sub(bits.wrapping_mul(guess.cast()));
        let overshot = D::mask(rest.split().1 >= fraction);
        let rest = rest.wrapping_add(bits & D::Double::join(overshot, overshot));
        let quotient = guess.wrapping_add(D::ONE).wrapping_add(overshot);
        if rest < bits { (quotient, rest) } else { rarely((quotient + D::ONE, rest - bits)) }
    }
}

/// Keeps the compiler from putting a rare correction on every digit's critical path.
#[cold]
fn rarely<T>(value: T) -> T {
    value
}
