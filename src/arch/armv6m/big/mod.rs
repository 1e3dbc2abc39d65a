//! Kernels on the digits of big numbers. A division and a long multiplication are both library
//! calls here, so these kernels avoid them.

use crate::arch::portable::big as portable;
pub(crate) use crate::arch::portable::big::*;
use crate::word::Word;

/// A quotient of up to this many bits is counted out by subtraction, with no call to divide. Eleven
/// in twelve of Euclid's quotients are that small. `ci/counts cortex-m0` shows the effect.
const SMALL_QUOTIENT: u32 = 4;

#[inline]
pub(crate) fn quotients<W: Word>(x: W, y: W) -> [W; 2] {
    quotients_by(x, y, |(mut x, mut for_x), (y, for_y)| {
        if x >> SMALL_QUOTIENT >= y {
            return divide_row((x, for_x), (y, for_y));
        }
        while x >= y {
            (x, for_x) = (x - y, for_x + for_y);
        }
        (x, for_x)
    })
}

#[inline]
pub(crate) fn transform<D: Digit>(
    a: &mut [D],
    b: &mut [D],
    matrix @ [[p, q], [r, s]]: [[D; 2]; 2],
    mut carries: [D; 2],
) -> [D; 2] {
    if D::BITS != 32 {
        return portable::transform(a, b, matrix, carries);
    }
    debug_assert!((p | q | r | s).leading_zeros() > 0);
    let row = |m: D, x: D, n: D, y: D, carry: D| {
        let sum = two_products([m.cast(), n.cast()], [x.cast(), y.cast()]) + carry.cast::<u64>();
        (sum.cast(), (sum >> 32).cast())
    };
    for (a, b) in a.iter_mut().zip(b) {
        let (x, y) = (*a, *b);
        (*a, carries[0]) = row(p, x, q, y, carries[0]);
        (*b, carries[1]) = row(r, x, s, y, carries[1]);
    }
    carries
}

/// `m * x + n * y` for `m` and `n` below 2^31. It multiplies 16-bit halves, since `muls` keeps
/// only the low word of a product.
#[inline]
fn two_products([m, n]: [u32; 2], [x, y]: [u32; 2]) -> u64 {
    debug_assert!((m | n) >> 31 == 0);
    let halves = |word: u32| (word & 0xFFFF, word >> 16);
    let ((m0, m1), (n0, n1), (x0, x1), (y0, y1)) = (halves(m), halves(n), halves(x), halves(y));
    let middle = u64::from(m1 * x0 + n1 * y0) + u64::from(m0 * x1) + u64::from(n0 * y1);
    u64::join(m0 * x0, m1 * x1 + n1 * y1) + u64::from(n0 * y0) + (middle << 16)
}
