//! Euclid's and Stein's algorithms for any count of numbers.

use crate::Unsigned;
use crate::word::Word;
use crate::word::invariant::OrUnreachable;

/// Euclid for many numbers: reduces all the others modulo the least that is not zero, until at
/// most one is not zero.
///
/// It works in place, and leaves the GCD in one item and zeros in the rest. No items give 0.
///
/// ```
/// let mut numbers = [48u32, 18, 30];
/// assert_eq!(gcd_asm::textbook::gcd_n(&mut numbers), 6);
/// ```
pub fn gcd_n<T: Unsigned>(numbers: &mut [T]) -> T {
    T::from_bits(euclid(T::as_words_mut(numbers)))
}

fn euclid<W: Word>(numbers: &mut [W]) -> W {
    reduce_by_least(numbers, |x, least| x.checked_rem(least).or_unreachable(x))
}

/// Stein for many numbers: sets aside the twos common to all and makes each odd, then subtracts
/// the least that is not zero from the others and removes their twos, until at most one is not
/// zero.
///
/// It works in place, and leaves the GCD's odd part in one item and zeros in the rest. No items
/// give 0.
///
/// ```
/// let mut numbers = [48u32, 18, 30];
/// assert_eq!(gcd_asm::textbook::gcd_binary_n(&mut numbers), 6);
/// ```
pub fn gcd_binary_n<T: Unsigned>(numbers: &mut [T]) -> T {
    T::from_bits(stein(T::as_words_mut(numbers)))
}

fn stein<W: Word>(numbers: &mut [W]) -> W {
    let without_twos = |x: W| if x == W::ZERO { x } else { x.odd_part() };
    let bits = numbers.iter().fold(W::ZERO, |bits, &x| bits | x);
    if bits == W::ZERO {
        return W::ZERO;
    }
    for x in numbers.iter_mut() {
        *x = without_twos(*x);
    }
    reduce_by_least(numbers, |x, least| without_twos(x - least)) << bits.trailing_zeros()
}

/// Replaces every non-zero number but the least by `reduce(number, least)`, until only the least
/// is left, and returns it.
fn reduce_by_least<W: Word>(numbers: &mut [W], reduce: impl Fn(W, W) -> W) -> W {
    loop {
        let non_zero = numbers.iter().copied().enumerate().filter(|&(_, x)| x != W::ZERO);
        let Some((place, least)) = non_zero.min_by_key(|&(_, x)| x) else { return W::ZERO };
        let mut others_left = false;
        for (i, x) in numbers.iter_mut().enumerate() {
            if i != place && *x != W::ZERO {
                *x = reduce(*x, least);
                others_left |= *x != W::ZERO;
            }
        }
        if !others_left {
            return least;
        }
    }
}
