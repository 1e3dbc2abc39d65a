//! Euclid's algorithm, with `udiv` or without.
//!
//! ARMv7-A does not promise a divider: Cortex-A5, A8 and A9 trap on `udiv`. Without it the
//! remainder is a long division that `clz` starts at the quotient's top bit. Most quotients are
//! under 4, so it takes few rounds.

use core::arch::asm;

/// `x %= y`, for `y` not zero. Overwrites r2, r3 and the flags.
#[cfg(arm_udiv)]
#[rustfmt::skip]
macro_rules! remainder {
    ($x:literal, $y:literal) => {
        concat!(
            "udiv r2, ", $x, ", ", $y, "\n",
            "mls  ", $x, ", r2, ", $y, ", ", $x,
        )
    };
}

#[cfg(not(arm_udiv))]
#[rustfmt::skip]
macro_rules! remainder {
    ($x:literal, $y:literal) => {
        concat!(
            // r2: how much longer x is than y. r3: y, shifted up by that.
            "clz   r2, ", $y, "\n",
            "clz   r3, ", $x, "\n",
            "subs  r2, r2, r3\n",
            "blo   7f\n",
            "lsl   r3, ", $y, ", r2\n",
            "6:\n",
            "cmp   ", $x, ", r3\n",
            "it    hs\n",
            "subhs ", $x, ", ", $x, ", r3\n",
            "lsr   r3, r3, #1\n",
            "subs  r2, r2, #1\n",
            "bhs   6b\n",
            "7:",
        )
    };
}

cfg_if::cfg_if! {
    if #[cfg(arm_mcu)] {
        /// `cbz` exists for r0 to r7 only, which is why this file names its registers.
        macro_rules! if_zero {
            ($x:literal, $label:literal) => { concat!("cbz ", $x, ", ", $label) };
        }
    } else {
        macro_rules! if_zero {
            ($x:literal, $label:literal) => { concat!("cmp ", $x, ", #0\nbeq ", $label) };
        }
    }
}

cfg_if::cfg_if! {
    if #[cfg(all(arm_mcu, not(for_size)))] {
        /// Each jump back to the top of the loop costs a microcontroller cycles, so the loop is
        /// unrolled. Six copies are the most that `cbz` can jump over.
        macro_rules! unrolled {
            ($steps:expr) => { concat!($steps, $steps, $steps, $steps, $steps, $steps) };
        }
    } else {
        macro_rules! unrolled {
            ($steps:expr) => { $steps };
        }
    }
}

/// The two numbers take turns as the divisor, so nothing is swapped.
#[rustfmt::skip]
macro_rules! two_steps {
    () => {
        concat!(
            if_zero!("r1", "3f"), "\n",
            remainder!("r0", "r1"), "\n",
            if_zero!("r0", "3f"), "\n",
            remainder!("r1", "r0"), "\n",
        )
    };
}

/// The GCD of any two words.
#[inline]
pub(super) fn iterative(a: u32, b: u32) -> u32 {
    let (x, y): (u32, u32);
    // SAFETY: arithmetic on the declared registers only, and no divisor is zero.
    unsafe {
        asm!(
            "2:",
            unrolled!(two_steps!()),
            "b 2b",
            "3:",
            inout("r0") a => x,
            inout("r1") b => y,
            out("r2") _,
            out("r3") _,
            options(pure, nomem, nostack),
        );
    }
    // One of the two is zero.
    x | y
}

/// The GCD of any two words, by a routine that calls itself.
///
/// A frame is the 4-byte return address. The deepest case is the two largest Fibonacci numbers,
/// smaller first: 46 divisions, or 184 bytes.
#[inline]
pub(super) fn recursive(mut a: u32, b: u32) -> u32 {
    // SAFETY: the routine changes only the declared registers, and pops all that it pushes. It
    // calls nothing else, so it needs no 8-byte alignment of the stack. No divisor is zero.
    unsafe {
        asm!(
            "bl   2f",
            "b    3f",
            // gcd(r0, r1), returned in r0.
            "2:",
            "cmp  r1, #0",
            "it   eq",
            "bxeq lr",
            "push {{lr}}",
            remainder!("r0", "r1"),
            "mov  r2, r0",
            "mov  r0, r1",
            "mov  r1, r2",
            "bl   2b",
            "pop  {{pc}}",
            "3:",
            inout("r0") a,
            inout("r1") b => _,
            out("r2") _,
            out("r3") _,
            out("lr") _,
            options(pure, nomem),
        );
    }
    a
}
