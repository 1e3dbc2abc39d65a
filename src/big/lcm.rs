//! The least common multiple of two slices of digits, from their GCD.

use core::mem::swap;

use super::digits::{below, from, is_trimmed, low_digit, set, trim};
use crate::arch::big::{Digit, add_multiple, subtract_multiple};
use crate::word::Word;
use crate::word::hensel::Odd;

/// Overwrites `gcd`, which holds the GCD of `a` and `b`, with their LCM. Returns `None` if that
/// does not fit. The operands are left with no particular value.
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

/// Divides `multiple` by `divisor`, which must divide it, and returns the quotient from within it.
/// Neither is zero or has a leading zero, and both are overwritten.
///
/// This is Hensel's division, from the low end: each digit of the quotient takes a multiplication,
/// and no digit above the quotient's length plays a part.
#[inline]
fn divide_exactly<'a, D: Digit>(multiple: &'a mut [D], divisor: &mut [D]) -> &'a mut [D] {
    debug_assert!(is_trimmed(multiple) && is_trimmed(divisor));
    debug_assert!(!divisor.is_empty() && divisor.len() <= multiple.len());
    let length = (multiple.len() + 1).saturating_sub(divisor.len());
    let zeros = divisor.iter().take_while(|&&digit| digit == D::ZERO).count();
    let (multiple, divisor) = (from(multiple, zeros), from(divisor, zeros));
    let twos = low_digit(divisor).trailing_zeros();
    shift_down(below(multiple, length + 1), twos);
    shift_down(below(divisor, length + 1), twos);
    let (quotient, odd) = (below(multiple, length), Odd::new(low_digit(divisor)));
    // Whether taking the borrow from the digit just above the divisor made that digit borrow in
    // turn. If so, the next round takes 1 more from the digit above it.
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

/// Shifts a number to the right, by less than a digit.
#[inline]
fn shift_down<D: Digit>(number: &mut [D], shift: u32) {
    debug_assert!(shift < D::BITS);
    let mut above = D::ZERO;
    for digit in number.iter_mut().rev() {
        (*digit, above) = ((D::Double::join(*digit, above) >> (shift % D::BITS)).cast(), *digit);
    }
}

/// Sets `product`, which starts as zero, or returns `None` if the result does not fit. The factors
/// have no leading zero.
#[inline]
fn multiply<D: Digit>(product: &mut [D], short: &[D], long: &[D]) -> Option<()> {
    debug_assert!(is_trimmed(short) && is_trimmed(long));
    for (place, &digit) in short.iter().enumerate() {
        let (row, above) = from(product, place).split_at_mut_checked(long.len())?;
        match (add_multiple(row, long, digit), above) {
            (carry, [slot, ..]) => *slot = carry,
            (carry, []) => (carry == D::ZERO).then_some(())?,
        }
    }
    Some(())
}
