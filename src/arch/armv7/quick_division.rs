//! Euclid's algorithm for the divider of Cortex-M3 and above.
//!
//! Their `udiv` stops early on a small quotient, and nearly all of Euclid's are small, so a
//! division costs no more than a binary step and removes more bits.
//!
//! Nothing divides by zero, since firmware may have asked for that to trap.

use core::arch::asm;

use crate::word::Word;

/// The two numbers take turns as the divisor, so nothing is swapped.
macro_rules! two_steps {
    () => {
        "cbz  r0, 6f
         udiv r2, r1, r0
         mls  r1, r2, r0, r1
         cbz  r1, 6f
         udiv r2, r0, r1
         mls  r0, r2, r1, r0"
    };
}

/// The GCD of any two words.
///
/// A number with many twos has a short odd part, and dividing by the whole number would waste that
/// advantage. So if the operands have 16 or more twos in total, the one with more twos first drops
/// those that the other lacks.
#[inline(always)]
pub(super) fn past_twos(a: u32, b: u32) -> u32 {
    let (x, y): (u32, u32);
    // SAFETY: arithmetic on the declared registers only, and no divisor is zero.
    unsafe {
        asm!(
            "mul  r2, r0, r1",
            "lsls r2, r2, #16",
            "beq  4f",
            "2:",
            "udiv r2, r0, r1",
            "mls  r0, r2, r1, r0",
            // The loop is unrolled as many times as `cbz` can jump over.
            "3:",
            two_steps!(),
            two_steps!(),
            two_steps!(),
            two_steps!(),
            "b    3b",
            "4:",
            "cbz  r0, 6f",
            "cbz  r1, 6f",
            "rbit r2, r0",
            "rbit r3, r1",
            "clz  r2, r2",
            "clz  r3, r3",
            "subs r2, r2, r3",
            "bls  5f",
            "lsrs r0, r0, r2",
            "b    3b",
            "5:",
            "rsbs r2, r2, #0",
            "lsrs r1, r1, r2",
            "b    2b",
            "6:",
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

/// Writes the negative of r3:r2 to the given registers. Thumb has no `rsc`, so the high word is
/// negated by subtracting twice its value from it.
macro_rules! negate_into {
    ($high:literal, $low:literal) => {
        concat!("rsbs ", $low, ", r2, #0\nsbc ", $high, ", r3, r3, lsl #1")
    };
}

/// It takes Euclid's steps, with quotients from the high words that are never too large. r1:r0 is
/// `a`. In the loop r3:r2 is `-b`, so that each step is an addition, which `umlal` can do; `b` is
/// never zero there, and r4 is the high word of `b - 1`. Low registers make for 16-bit encodings.
#[inline(always)]
pub(super) fn shorten_second(a: u64, b: u64) -> (u64, u64) {
    debug_assert!(!a.has_zero_half() && !b.has_zero_half());
    let (mut a_low, mut a_high) = a.split();
    let (mut b_low, mut b_high) = b.split();
    // SAFETY: arithmetic on the declared registers only. No divisor is zero: each is a high word
    // plus one, and that sum cannot wrap, since the word is less than another word or has just been
    // reduced.
    unsafe {
        asm!(
            negate_into!("r3", "r2"),
            "mvns  r4, r3",
            "b     4f",
            "2:",
            "adds  r5, r4, #1",
            "udiv  r5, r1, r5",
            "umlal r0, r1, r5, r2",
            "mla   r1, r5, r3, r1",
            "3:",
            "adds  r5, r1, #1",
            "udiv  r5, r4, r5",
            "umlal r2, r3, r5, r0",
            "mla   r3, r5, r1, r3",
            "mvns  r4, r3",
            "it    ne",
            "cmpne r1, r4",
            "bhi   2b",
            // One of the numbers fits a word, or the last quotient was too small.
            "cbz   r4, 6f",
            "cbz   r1, 5f",
            "4:",
            "cmp   r1, r4",
            "bhi   2b",
            "blo   3b",
            // The high words cancel, so the difference is short.
            "adds  r2, r2, r0",
            "adcs  r3, r3, r1",
            "bcc   6f",
            "b     7f",
            // `a` is the short one.
            "5:",
            "mov   r5, r0",
            negate_into!("r1", "r0"),
            "mov   r2, r5",
            "movs  r3, #0",
            "b     7f",
            "6:",
            negate_into!("r3", "r2"),
            "7:",
            inout("r0") a_low,
            inout("r1") a_high,
            inout("r2") b_low,
            inout("r3") b_high,
            out("r4") _,
            out("r5") _,
            options(nomem, nostack),
        );
    }
    (u64::join(a_low, a_high), u64::join(b_low, b_high))
}
