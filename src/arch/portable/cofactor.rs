//! Stein's algorithm with the book-keeping for a modular inverse (Kaliski's "almost inverse").
//!
//! The textbook extension halves a coefficient modulo `m` for every two that it removes. This one
//! doubles the other coefficient instead, by one shift a step, and leaves the caller to divide
//! by all the twos at once.

use crate::arch::facts::is_wide;
use crate::word::Word;

/// For `x` and `m`: `x * coefficient ≡ ±gcd * 2^twos (mod m)`, with minus if `negative`.
pub(crate) struct Cofactor<W> {
    pub(crate) gcd: W,
    /// `m / gcd`.
    pub(crate) modulus: W,
    /// At most `modulus`, and equal only if that is 1.
    pub(crate) coefficient: W,
    pub(crate) negative: bool,
    /// At most `2 * (W::BITS - 1)`, since each shortens one of the operands by a bit.
    pub(crate) twos: u32,
}

/// `x` must not be zero, and `m` must be odd.
#[inline]
pub(crate) fn cofactor<W: Word>(x: W, m: W) -> Cofactor<W> {
    debug_assert!(x != W::ZERO && m.is_odd());
    // Throughout, with s = -1 if `negative` and 1 if not:
    //   x * for_a ≡ s * a * 2^twos,  x * for_b ≡ -s * b * 2^twos  (mod m)
    //   a * for_b + b * for_a = m, so no coefficient overflows.
    let (mut a, mut for_a) = (x.odd_part(), W::ONE);
    let (mut b, mut for_b) = (m, W::ZERO);
    let mut twos = x.trailing_zeros();
    let mut negative = false;
    while a != b {
        let (swap, shift) = (a < b, (a ^ b).trailing_zeros());
        if is_wide::<W>() && usize::BITS < 64 {
            // On a small core a branch is cheaper than choosing among so many registers.
            if swap {
                (a, for_a, b, for_b) = (b, for_b, a, for_a);
            }
            (a, for_a, for_b) = ((a - b) >> shift, for_a + for_b, for_b << shift);
        } else {
            let for_smaller = if swap { for_a } else { for_b };
            (a, b) = (a.abs_diff(b) >> shift, a.min(b));
            (for_a, for_b) = (for_a + for_b, for_smaller << shift);
        }
        twos += shift;
        negative ^= swap;
    }
    Cofactor { gcd: a, modulus: for_a + for_b, coefficient: for_a, negative, twos }
}
