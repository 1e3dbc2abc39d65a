//! Stein's algorithm on four words of a 32-bit core.
//!
//! Dividing a `u128` is a library call of a thousand cycles or more, and shifting one by a variable
//! goes through memory. So a step never divides, and shifts word by word.

use crate::word::Word;

/// The GCD of any two quadruple words, by steps until `kernel` can take them.
#[inline(never)]
pub(crate) fn quad_word(a: u128, b: u128, kernel: impl FnOnce(u64, u64) -> u64) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let (mut a, mut b, mut twos) = (a, b, 0);
    if !(a | b).fits::<u64>() {
        (a, b, twos) = (odd_part(a), odd_part(b), (a | b).trailing_zeros());
    }
    let gcd = loop {
        if (a | b).fits::<u64>() {
            break kernel(a as u64, b as u64).into();
        }
        let (mut difference, borrow) = a.overflowing_sub(b);
        if borrow {
            (difference, b) = (difference.wrapping_neg(), a);
        } else if difference == 0 {
            break a;
        }
        a = odd_part(difference);
    };
    gcd << twos
}

/// `x` must not be zero.
#[inline(always)]
fn odd_part(x: u128) -> u128 {
    debug_assert!(x != 0);
    let (low, high) = x.split();
    let ((w0, w1), (w2, w3)) = (low.split(), high.split());
    let [w0, w1, w2, w3] = match (w0, w1, w2) {
        (1.., _, _) => [w0, w1, w2, w3],
        (0, 1.., _) => [w1, w2, w3, 0],
        (0, 0, 1..) => [w2, w3, 0, 0],
        (0, 0, 0) => [w3, 0, 0, 0],
    };
    let twos = w0.trailing_zeros();
    // Two shifts, since one of 32 places is not defined.
    let down = |low: u32, high: u32| (low >> twos) | (high << 1 << (31 - twos));
    u128::join(u64::join(down(w0, w1), down(w1, w2)), u64::join(down(w2, w3), down(w3, 0)))
}
