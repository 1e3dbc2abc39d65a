//! Stein's algorithm, counting zeros with `rbit` and `clz`.
//!
//! Each step subtracts without first comparing. If that borrows, two predicated instructions turn
//! the pair into the smaller number and the absolute difference, so that no branch depends on the
//! comparison. The count starts from the signed difference, which has the same trailing zeros.

use core::arch::asm;

use crate::word::Word;
use crate::word::pair::binary_step;

/// The GCD of two odd words.
///
/// ARM state can shift an operand by a register, which folds the shift into the subtraction.
#[cfg(arm_state)]
#[inline]
pub(super) fn odd_word(a: u32, mut b: u32) -> u32 {
    debug_assert!((a & b).is_odd());
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "subs   {a}, {a}, {b}",
            "rbit   {twos}, {a}",
            "addlo  {b}, {b}, {a}",
            "rsblo  {a}, {a}, #0",
            // After a difference of zero the flags stay "equal, no borrow", and `b` is safe.
            "2:",
            "clz    {twos}, {twos}",
            "rsbsne {a}, {b}, {a}, lsr {twos}",
            "rbit   {twos}, {a}",
            "addlo  {b}, {b}, {a}",
            "rsblo  {a}, {a}, #0",
            "clz    {twos}, {twos}",
            "rsbsne {a}, {b}, {a}, lsr {twos}",
            "rbit   {twos}, {a}",
            "addlo  {b}, {b}, {a}",
            "rsblo  {a}, {a}, #0",
            "bne    2b",
            a = inout(reg) a => _,
            b = inout(reg) b,
            twos = out(reg) _,
            options(nomem, nostack),
        );
    }
    b
}

/// The GCD of two odd words.
#[cfg(not(arm_state))]
#[inline]
pub(super) fn odd_word(a: u32, mut b: u32) -> u32 {
    debug_assert!((a & b).is_odd());
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "2:",
            "subs  {a}, {a}, {b}",
            "rbit  {twos}, {a}",
            "itt   lo",
            "addlo {b}, {b}, {a}",
            "rsblo {a}, {a}, #0",
            "clz   {twos}, {twos}",
            "lsr   {a}, {a}, {twos}",
            "bne   2b",
            a = inout(reg) a => _,
            b = inout(reg) b,
            twos = out(reg) _,
            options(nomem, nostack),
        );
    }
    b
}

/// The GCD of two odd double words.
#[inline]
pub(super) fn odd_double_word(mut a: u64, mut b: u64) -> u64 {
    while !(a | b).fits::<u32>() {
        (a, b) = double_steps(a, b);
        if a == b {
            return a;
        }
        if a as u32 == b as u32 {
            (a, b) = binary_step(a, b);
        }
    }
    odd_word(a as u32, b as u32).into()
}

/// `a_low |= high << low`. ARM state folds this shift into the `orr`. Folding any other shift of
/// the double-word loop in the same way would save an instruction but lengthen the step, since an
/// operand shifted by a register takes up to 3 cycles.
#[cfg(arm_state)]
macro_rules! merge_into_low {
    () => {
        "orr {a_low}, {a_low}, {high}, lsl {low}"
    };
}

#[cfg(not(arm_state))]
macro_rules! merge_into_low {
    () => {
        "lsl {high}, {high}, {low}\norr {a_low}, {a_low}, {high}"
    };
}

/// Takes steps on two odd double words until both fit one word, or until their low words are
/// equal, when the next step would need a shift of 32 places or more.
#[inline]
fn double_steps(a: u64, b: u64) -> (u64, u64) {
    debug_assert!((a & b).is_odd());
    let (mut a_low, mut a_high) = a.split();
    let (mut b_low, mut b_high) = b.split();
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "2:",
            "subs  {low}, {a_low}, {b_low}",
            "beq   3f",
            "sbcs  {high}, {a_high}, {b_high}",
            "rbit  {twos}, {low}",
            "clz   {twos}, {twos}",
            // The low word is not zero, so negating it carries nothing into the high word.
            "itttt lo",
            "movlo {b_low}, {a_low}",
            "movlo {b_high}, {a_high}",
            "rsblo {low}, {low}, #0",
            "mvnlo {high}, {high}",
            "lsr   {a_low}, {low}, {twos}",
            "rsb   {low}, {twos}, #32",
            "lsrs  {a_high}, {high}, {twos}",
            merge_into_low!(),
            "bne   2b",
            "cmp   {b_high}, #0",
            "bne   2b",
            "3:",
            a_low = inout(reg) a_low,
            a_high = inout(reg) a_high,
            b_low = inout(reg) b_low,
            b_high = inout(reg) b_high,
            low = out(reg) _,
            high = out(reg) _,
            twos = out(reg) _,
            options(nomem, nostack),
        );
    }
    (u64::join(a_low, a_high), u64::join(b_low, b_high))
}
