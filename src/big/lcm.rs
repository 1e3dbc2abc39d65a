//! The least common multiple of two slices of digits, from their GCD.

use core::mem::swap;

use super::digits::{below, from, low_digit, set, trim};
use crate::arch::big::{Digit, add_multiple, subtract_multiple};
use crate::word::Word;
use crate::word::hensel::Odd;

/// Overwrites `gcd`, which is that of `a` and `b`, with their LCM, if it has room. The operands are
/// spoilt.
pub(super) fn lcm<D: Digit>(a: &mut [D], b: &mut [D], gcd: &mut [D]) -> Option<()> {
    let (mut short, mut long) = (trim(a), trim(b));
    if short.len() > long.len() {
        swap(&mut short, &mut long);
    }
    let divisor = trim(gcd);
    // Most pairs are coprime.
    if *divisor != [D::ONE] && !short.is_empty() {
        short = divide_exactly(short, divisor);
    }
    divisor.fill(D::ZERO);
    multiply(gcd, short, long)
}

/// The quotient, from within a multiple of `divisor`, which is spoilt. It is found from the low
/// end, where no digit needs a division, and the digits above its length play no part.
#[inline]
fn divide_exactly<'a, D: Digit>(multiple: &'a mut [D], divisor: &mut [D]) -> &'a mut [D] {
    let length = (multiple.len() + 1).saturating_sub(divisor.len());
    let zeros = divisor.iter().take_while(|&&digit| digit == D::ZERO).count();
    let (multiple, divisor) = (from(multiple, zeros), from(divisor, zeros));
    let twos = low_digit(divisor).trailing_zeros();
    shift_down(below(multiple, length + 1), twos);
    shift_down(below(divisor, length + 1), twos);
    let (quotient, odd) = (below(multiple, length), Odd::new(low_digit(divisor)));
    // A borrow from the digit just above the divisor, which the next place repays.
    let mut owed = false;
    for place in 0..quotient.len() {
        let rest = from(quotient, place);
        let digit = odd.divide_exactly(low_digit(rest));
        let borrow = subtract_multiple(rest, divisor, digit);
        if let Some(above) = rest.get_mut(divisor.len()) {
            let (difference, overflow) = above.overflowing_sub(borrow);
            (*above, owed) = difference.overflowing_sub(D::from_bit(owed));
            owed |= overflow;
        }
        set(rest, 0, digit);
    }
    trim(quotient)
}

/// By less than a digit.
#[inline]
fn shift_down<D: Digit>(number: &mut [D], shift: u32) {
    let mut above = D::ZERO;
    for digit in number.iter_mut().rev() {
        (*digit, above) = ((D::Double::join(*digit, above) >> (shift % D::BITS)).cast(), *digit);
    }
}

/// Sets `product`, which starts as zero, if it has room. The factors have no leading zero.
#[inline]
fn multiply<D: Digit>(product: &mut [D], short: &[D], long: &[D]) -> Option<()> {
    for (place, &digit) in short.iter().enumerate() {
        let (row, above) = from(product, place).split_at_mut_checked(long.len())?;
        match (add_multiple(row, long, digit), above) {
            (carry, [slot, ..]) => *slot = carry,
            (carry, []) => (carry == D::ZERO).then_some(())?,
        }
    }
    Some(())
}
