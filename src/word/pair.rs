//! Steps that simplify a pair without changing its GCD.
//!
//! A number's *twos* are its factors of two, which are its trailing zero bits.

use super::Word;

/// The GCD of any pair, given a `kernel` that finds the GCD of two odd numbers.
#[inline]
pub(crate) fn with_odd_parts<W: Word>(a: W, b: W, kernel: impl FnOnce(W, W) -> W) -> W {
    if a == W::ZERO || b == W::ZERO {
        return a | b;
    }
    kernel(a.odd_part(), b.odd_part()) << (a | b).trailing_zeros()
}

/// [`with_odd_parts`] for two numbers that are not zero.
#[inline(always)]
pub(crate) fn with_odd_parts_nonzero<W: Word>(a: W, b: W, kernel: impl FnOnce(W, W) -> W) -> W {
    let ((a, a_twos), (b, b_twos)) = (split_twos(a), split_twos(b));
    let twos = a_twos.min(b_twos);
    kernel(a, b) << twos
}

/// Calls `kernel` on the pair as type `V`, which must hold both.
#[inline]
pub(crate) fn as_type<W: Word, V: Word>(a: W, b: W, kernel: impl FnOnce(V, V) -> V) -> W {
    debug_assert!((a | b).fits::<V>());
    kernel(a.cast(), b.cast()).cast()
}

/// `(b, a)` if `condition` holds, and otherwise `(a, b)`. It has no branch to mispredict.
#[inline(always)]
pub(crate) fn swap_if<W: Word>(condition: bool, a: W, b: W) -> (W, W) {
    let change = (a ^ b) & W::mask(condition);
    (a ^ change, b ^ change)
}

/// One step of Stein's algorithm on odd numbers: the difference without its twos, and the smaller.
#[inline(always)]
pub(crate) fn binary_step<W: Word>(a: W, b: W) -> (W, W) {
    debug_assert!((a & b).is_odd());
    // `a ^ b` has as many trailing zeros as the difference, so the count and the subtraction can
    // run side by side.
    (a.abs_diff(b) >> ((a ^ b).trailing_zeros() % W::BITS), a.min(b))
}

/// Takes `count` steps.
#[inline(always)]
pub(crate) fn repeat<W>(count: usize, step: impl Fn(W, W) -> (W, W), a: W, b: W) -> (W, W) {
    (0..count).fold((a, b), |(a, b), _| step(a, b))
}

/// Takes binary steps on two odd numbers until both fit `V`, then calls `kernel` on them.
#[inline]
pub(crate) fn narrow_binary<W: Word, V: Word>(
    mut a: W,
    mut b: W,
    kernel: impl FnOnce(V, V) -> V,
) -> W {
    debug_assert!((a & b).is_odd());
    while !(a | b).fits::<V>() {
        let (difference, borrow) = a.overflowing_sub(b);
        // The first test reads only one register, and is nearly always false, which saves the full
        // comparison.
        if difference.cast::<usize>() == 0 && a == b {
            return a;
        }
        if W::BITS <= 2 * usize::BITS {
            (a, b) = (split_twos(a.abs_diff(b)).0, a.min(b));
        } else if borrow {
            // Each number takes more than two registers. Selecting among so many with no branch
            // would cost more than a misprediction.
            b = split_twos(b - a).0;
        } else {
            a = split_twos(difference).0;
        }
    }
    as_type(a, b, kernel)
}

/// As [`narrow_binary`], but it takes `group` steps between one test of the pair and the next.
///
/// Both numbers are odd to begin with. A `step` may leave twos in the difference, or make it zero;
/// both cases are dealt with after each group.
#[inline(always)]
pub(crate) fn narrow_in_groups<W: Word>(
    mut a: W,
    mut b: W,
    group: usize,
    step: impl Fn(W, W) -> (W, W) + Copy,
    kernel: impl FnOnce(W::Half, W::Half) -> W::Half,
) -> W {
    debug_assert!((a & b).is_odd());
    while !(a | b).fits::<W::Half>() {
        (a, b) = repeat(group, step, a, b);
        if !(a & b).is_odd() {
            if a == W::ZERO || b == W::ZERO {
                return a | b;
            }
            (a, b) = (a.odd_part(), b.odd_part());
        }
    }
    as_type(a, b, kernel)
}

/// The odd part and the trailing zeros of a number that is not zero.
///
/// A number of several registers first loses its low zero registers, which only takes moves. What
/// is left is a shift by less than a register, which is much cheaper than a general one.
#[inline(always)]
pub(crate) fn split_twos<W: Word>(mut x: W) -> (W, u32) {
    debug_assert!(x != W::ZERO, "the loop below would never end");
    if const { W::BITS <= 32 || W::BITS <= usize::BITS || cfg!(target_family = "wasm") } {
        return (x.odd_part(), x.trailing_zeros());
    }
    let mut twos = 0;
    while x.cast::<usize>() == 0 {
        (x, twos) = (x >> (usize::BITS % W::BITS), twos + usize::BITS);
    }
    let rest = x.cast::<usize>().trailing_zeros();
    (x >> rest, twos + rest)
}

/// Takes Euclid's steps until both numbers fit `V`, then calls `kernel` on them.
#[inline]
pub(crate) fn narrow_euclid<W: Word, V: Word>(
    mut a: W,
    mut b: W,
    kernel: impl FnOnce(V, V) -> V,
) -> W {
    while !(a | b).fits::<V>() {
        let Some(remainder) = a.checked_rem(b) else { return a };
        (a, b) = (b, remainder);
    }
    as_type(a, b, kernel)
}
