//! Stein's algorithm for small cores, where a branch costs less than choosing without one, and
//! which may have no instruction to count zeros.

use crate::arch::facts::{COUNTS_ZEROS, is_wide};
use crate::word::Word;
use crate::word::pair::{as_type, split_twos};

/// The GCD of two numbers that are not zero.
#[inline]
pub(crate) fn binary_nonzero<W: Word>(mut a: W, mut b: W) -> W {
    debug_assert!(a != W::ZERO && b != W::ZERO);
    let mut twos = 0;
    while !(a | b).is_odd() {
        (a, b, twos) = (a >> 1, b >> 1, twos + 1);
    }
    let (other, odd) = if b.is_odd() { (a, b) } else { (b, a) };
    let other = if other.is_odd() { other } else { odd_part_of_even(other) };
    (if other == W::ONE || odd == W::ONE { W::ONE } else { binary_odd(other, odd) }) << twos
}

#[inline]
pub(crate) fn binary_odd<W: Word>(mut a: W, mut b: W) -> W {
    // The two take turns as the larger, so nothing is swapped.
    loop {
        if const { is_wide::<W>() } && (a | b).fits::<W::Half>() {
            return as_type(a, b, binary_odd::<W::Half>);
        }
        if a > b {
            a = wear_down(a, b);
        }
        if a == b {
            return b;
        }
        b = wear_down(b, a);
    }
}

/// Takes steps until `large` is no longer the larger.
#[inline(always)]
fn wear_down<W: Word>(mut large: W, small: W) -> W {
    loop {
        large = odd_part_of_even(large - small);
        if large <= small {
            return large;
        }
    }
}

/// `x` must be even, and not zero.
#[inline(always)]
fn odd_part_of_even<W: Word>(mut x: W) -> W {
    debug_assert!(x != W::ZERO && !x.is_odd());
    if COUNTS_ZEROS {
        return split_twos(x).0;
    }
    if usize::BITS < 32 {
        // Such a core shifts by one place at a time.
        x = x >> 1;
        while !x.is_odd() {
            x = x >> 1;
        }
        return x;
    }
    // The first lookup is outside the loop, or the compiler would shift by three before every
    // lookup.
    let twos = few_twos(x.cast());
    if twos != 0 {
        return x >> twos;
    }
    loop {
        x = x >> 3;
        let twos = few_twos(x.cast());
        if twos != 0 {
            return x >> twos;
        }
    }
}

/// The twos of an even number, or 0 if it has more than three.
#[inline(always)]
fn few_twos(x: u32) -> u32 {
    /// A table in a register, with the answer in the two bits at place `x % 32`.
    const TWOS: u32 = 0x6764_6764;

    // ARM's rotation, and the shift of other cores, take the count modulo 32 with no mask.
    (if cfg!(target_arch = "arm") { TWOS.rotate_right(x) } else { TWOS.wrapping_shr(x) }) & 3
}
