//! The least common multiple of two slices of digits, from their GCD.

use core::mem::swap;

use super::digits::{below, from, set, trim};
use super::divide::divide;
use crate::arch::big::{Digit, add_multiple};

/// Overwrites `gcd`, which is that of `a` and `b`, with their LCM, if it has room. The operands are
/// spoilt. `scratch` is as long as they are, and starts as zero.
pub(super) fn lcm<D: Digit>(
    a: &mut [D],
    b: &mut [D],
    gcd: &mut [D],
    scratch: &mut [D],
) -> Option<()> {
    let (mut short, mut long) = (trim(a), trim(b));
    if short.len() > long.len() {
        swap(&mut short, &mut long);
    }
    let divisor = trim(gcd);
    // Most pairs are coprime.
    if *divisor != [D::ONE] {
        divide(short, divisor, |place, digit| set(scratch, place, digit));
        short = trim(below(scratch, short.len()));
    }
    divisor.fill(D::ZERO);
    multiply(gcd, short, long)
}

/// Sets `product`, which starts as zero, if it has room. The factors have no leading zero.
#[inline]
fn multiply<D: Digit>(product: &mut [D], short: &[D], long: &[D]) -> Option<()> {
    for (place, &digit) in short.iter().enumerate() {
        let (row, above) = from(product, place).split_at_mut_checked(long.len())?;
        let carry = add_multiple(row, long, digit);
        if carry != D::ZERO {
            *above.first_mut()? = carry;
        }
    }
    Some(())
}
