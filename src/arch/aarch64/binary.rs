//! Stein's algorithm, in the base instruction set.
//!
//! The compiler's loop compares the operands again to see whether it has ended. Here the one
//! subtraction's flags choose the minimum, the sign and the branch, so the exit is known a step
//! sooner and a step is shorter.

use core::arch::asm;

use crate::word::Word;

/// The GCD of two odd words.
#[inline]
pub(super) fn odd_word(a: u64, mut b: u64) -> u64 {
    debug_assert!(a & b & 1 == 1);
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "2:",
            "subs {difference}, {a}, {b}",
            "rbit {twos}, {difference}",
            "cneg {difference}, {difference}, lo",
            "clz  {twos}, {twos}",
            "csel {b}, {a}, {b}, lo",
            "lsr  {a}, {difference}, {twos}",
            "b.ne 2b",
            a = inout(reg) a => _,
            b = inout(reg) b,
            difference = out(reg) _,
            twos = out(reg) _,
            options(nomem, nostack),
        );
    }
    b
}

/// The portable `double_step`, in 16 instructions where the compiler takes 18.
#[inline]
pub(super) fn double_step(a: u128, b: u128) -> (u128, u128) {
    debug_assert!((a | b).is_odd());
    let (mut a_low, mut a_high) = a.split();
    let (mut b_low, mut b_high) = b.split();
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "subs {low}, {a_low}, {b_low}",
            "sbcs {high}, {a_high}, {b_high}",
            "rbit {twos}, {low}",
            "clz  {twos}, {twos}",
            "csel {b_low}, {a_low}, {b_low}, lo",
            "csel {b_high}, {a_high}, {b_high}, lo",
            "cneg {a_low}, {low}, lo",
            // A negation carries into the high word only from a low word of zero.
            "cinv {a_high}, {high}, lo",
            "ccmp {low}, #0, #0, lo",
            "cinc {a_high}, {a_high}, eq",
            // A shift takes its count modulo 64, so 64 - twos places need two.
            "mvn  {low}, {twos}",
            "add  {high}, {a_high}, {a_high}",
            "lsl  {high}, {high}, {low}",
            "lsr  {a_low}, {a_low}, {twos}",
            "lsr  {a_high}, {a_high}, {twos}",
            "orr  {a_low}, {a_low}, {high}",
            a_low = inout(reg) a_low,
            a_high = inout(reg) a_high,
            b_low = inout(reg) b_low,
            b_high = inout(reg) b_high,
            low = out(reg) _,
            high = out(reg) _,
            twos = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    (u128::join(a_low, a_high), u128::join(b_low, b_high))
}
