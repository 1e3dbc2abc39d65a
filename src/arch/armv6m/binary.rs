//! Stein's algorithm in Thumb-1.
//!
//! An odd number is kept without its low bit, as `x >> 1`. The difference of two numbers in that
//! form is half the true difference, and shifting it until a one falls into the carry both removes
//! its twos and drops the low bit again. A branch costs 1 cycle if not taken and 3 if taken, so the
//! code is laid out to fall through, and the branch that ends a run of shifts is also the one that
//! closes the loop.

use core::arch::asm;

use crate::word::Word;

/// The GCD of two words that are not zero.
#[inline(always)]
pub(super) fn of_words(a: u32, b: u32, ends_at_one: bool) -> u32 {
    let (x, y) = (half_of_odd_part(a), half_of_odd_part(b));
    let half = if ends_at_one && (x == 0 || y == 0) { 0 } else { steps(x, y) };
    // Without `clz`, multiplying by the lowest set bit is the cheapest way to put the twos back.
    (2 * half + 1) * (a | b).lowest_bit()
}

/// The GCD of two double words that are not zero.
#[inline(always)]
pub(super) fn of_double_words(a: u64, b: u64) -> u64 {
    let (either_low, either_high) = (a | b).split();
    let (a, b) = double_steps(a, b);
    let half = if a == b { a } else { steps(a as u32, b as u32).into() };
    let (low, high) = (2 * half + 1).split();
    // A variable shift of a double word would be a library call.
    if either_low == 0 {
        return u64::join(0, low * either_high.lowest_bit());
    }
    let twos = either_low.trailing_zeros();
    u64::join(low << twos, (high << twos) | (low >> 1 >> (31 - twos)))
}

cfg_if::cfg_if! {
    if #[cfg(for_size)] {
        macro_rules! unrolled {
            ($once:expr) => { $once };
        }
    } else {
        macro_rules! unrolled {
            ($once:expr) => { concat!($once, $once, $once, $once) };
        }
    }
}

/// Shifts a few times, and branches as soon as a one falls out.
macro_rules! shift_until_carry {
    ($x:literal, $label:literal) => {
        unrolled!(concat!("lsrs ", $x, ", ", $x, ", #1\nbcs ", $label, "\n"))
    };
}

/// The odd part of `x` without its low bit. `x` must not be zero.
#[inline(always)]
fn half_of_odd_part(mut x: u32) -> u32 {
    debug_assert!(x != 0);
    // SAFETY: arithmetic on the declared register only.
    unsafe {
        asm!(
            "2:",
            shift_until_carry!("{x}", "3f"),
            "lsrs {x}, {x}, #1",
            "bcc  2b",
            "3:",
            x = inout(reg) x,
            options(nomem, nostack),
        );
    }
    x
}

/// Half the GCD of `2a + 1` and `2b + 1`, rounded down.
#[inline(always)]
fn steps(mut a: u32, b: u32) -> u32 {
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "2:",
            "cmp  {a}, {b}",
            "blo  6f",
            "3:",
            "subs {a}, {a}, {b}",
            "4:",
            shift_until_carry!("{a}", "5f"),
            "bne  4b",
            "b    8f",
            // The same, with the roles exchanged.
            "5:",
            "cmp  {b}, {a}",
            "blo  3b",
            "6:",
            "subs {b}, {b}, {a}",
            "7:",
            shift_until_carry!("{b}", "2b"),
            "bne  7b",
            // One of the two is zero.
            "8:",
            "orrs {a}, {a}, {b}",
            a = inout(reg) a,
            b = inout(reg) b => _,
            options(pure, nomem, nostack),
        );
    }
    a
}

/// Shifts a double word that is not zero until a one falls out. `orrs` keeps the carry flag.
#[rustfmt::skip]
macro_rules! drop_twos_and_low_bit {
    ($low:literal, $high:literal) => {
        concat!(
            "9:\n",
            "lsls {bit}, ", $high, ", #31\n",
            "lsrs ", $high, ", ", $high, ", #1\n",
            "lsrs ", $low, ", ", $low, ", #1\n",
            "orrs ", $low, ", ", $low, ", {bit}\n",
            "bcc  9b",
        )
    };
}

/// Takes steps on the odd parts of two double words that are not zero, until they are equal or,
/// without their low bits, both fit a word. It returns each without its low bit, as `x >> 1`.
#[inline(always)]
fn double_steps(a: u64, b: u64) -> (u64, u64) {
    debug_assert!(a != 0 && b != 0);
    let (mut a_low, mut a_high) = a.split();
    let (mut b_low, mut b_high) = b.split();
    // SAFETY: arithmetic on the declared registers only. Only different numbers are subtracted, so
    // every run of shifts ends.
    unsafe {
        asm!(
            drop_twos_and_low_bit!("{b_low}", "{b_high}"),
            "b    3f",
            "2:",
            "subs {a_low}, {a_low}, {b_low}",
            "sbcs {a_high}, {a_high}, {b_high}",
            "3:",
            drop_twos_and_low_bit!("{a_low}", "{a_high}"),
            "cmp  {a_high}, {b_high}",
            "bhi  2b",
            "beq  5f",
            "4:",
            "subs {b_low}, {b_low}, {a_low}",
            "sbcs {b_high}, {b_high}, {a_high}",
            drop_twos_and_low_bit!("{b_low}", "{b_high}"),
            "cmp  {a_high}, {b_high}",
            "bhi  2b",
            "bne  4b",
            "5:",
            "cmp  {a_high}, #0",
            "beq  6f",
            "cmp  {a_low}, {b_low}",
            "bhi  2b",
            "bne  4b",
            "6:",
            a_low = inout(reg) a_low,
            a_high = inout(reg) a_high,
            b_low = inout(reg) b_low,
            b_high = inout(reg) b_high,
            bit = out(reg) _,
            options(nomem, nostack),
        );
    }
    (u64::join(a_low, a_high), u64::join(b_low, b_high))
}
