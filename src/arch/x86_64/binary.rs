//! Stein's algorithm with `cmov`.
//!
//! A step waits for `sub`, `tzcnt` and a shift and nothing else: the absolute value and the minimum
//! are chosen while the zeros are counted. The compiler, left to itself, lengthens that chain or
//! branches on a comparison that no predictor can learn.
//!
//! A processor without BMI1 runs `tzcnt` as `bsf`. The two differ only in their flags, which are
//! not used, and in the count for zero, where any shift of under 64 places will do.

use core::arch::asm;

use crate::word::Word;
use crate::word::pair::{narrow_in_groups, repeat};

/// How many steps share one test for the end. A mispredicted branch takes about as long as this many,
/// as in `strategy/groups.rs`. The `gcd_binary` column of `ci/bench gcd` shows the effect.
const STEPS: usize = 4;

/// The GCD of two odd words.
#[inline]
pub(super) fn odd_word(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = repeat(STEPS, step, a, b);
    }
    a
}

/// The GCD of two odd double words.
#[inline]
pub(super) fn odd_double_word(a: u128, b: u128) -> u128 {
    narrow_in_groups(a, b, STEPS, double_step, odd_word)
}

#[inline]
pub(super) fn step(mut a: u64, mut b: u64) -> (u64, u64) {
    debug_assert!((a == 0 || a.is_odd()) && (b == 0 || b.is_odd()));
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "mov   {negated}, {b}",
            "sub   {negated}, {a}",
            "tzcnt rcx, {negated}",
            "mov   {old_a}, {a}",
            "sub   {a}, {b}",
            "cmovb {a}, {negated}",
            "cmovb {b}, {old_a}",
            "shr   {a}, cl",
            a = inout(reg) a,
            b = inout(reg) b,
            negated = out(reg) _,
            old_a = out(reg) _,
            out("rcx") _,
            options(pure, nomem, nostack),
        );
    }
    (a, b)
}

#[inline]
pub(super) fn double_step(a: u128, b: u128) -> (u128, u128) {
    debug_assert!((a | b).is_odd());
    let (mut a_low, mut a_high) = a.split();
    let (mut b_low, mut b_high) = b.split();
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "mov   {low}, {b_low}",
            "mov   {high}, {b_high}",
            "sub   {low}, {a_low}",
            "sbb   {high}, {a_high}",
            "tzcnt rcx, {low}",
            "mov   {old_low}, {a_low}",
            "mov   {old_high}, {a_high}",
            "sub   {a_low}, {b_low}",
            "sbb   {a_high}, {b_high}",
            "cmovb {a_low}, {low}",
            "cmovb {a_high}, {high}",
            "cmovb {b_low}, {old_low}",
            "cmovb {b_high}, {old_high}",
            "shrd  {a_low}, {a_high}, cl",
            "shr   {a_high}, cl",
            a_low = inout(reg) a_low,
            a_high = inout(reg) a_high,
            b_low = inout(reg) b_low,
            b_high = inout(reg) b_high,
            low = out(reg) _,
            high = out(reg) _,
            old_low = out(reg) _,
            old_high = out(reg) _,
            out("rcx") _,
            options(pure, nomem, nostack),
        );
    }
    (u128::join(a_low, a_high), u128::join(b_low, b_high))
}
