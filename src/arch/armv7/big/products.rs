//! The pass that applies a matrix. It needs twelve registers, and the compiler's version keeps some
//! of its values on the stack.
//!
//! `umaal` adds two words to a product, so it takes in the carry and leaves the next in the same
//! register. The Cortex-M3 lacks it, as does ARMv8-M without the DSP extension.

use core::arch::asm;

use crate::arch::portable::big::{self as portable, Digit};
use crate::word::Word;

/// `carry:low = factor * x + carry`.
#[cfg(arm_umaal)]
macro_rules! start_row {
    ($factor:literal, $carry:literal) => {
        concat!("movs {low}, #0\n", "umaal {low}, ", $carry, ", ", $factor, ", {x}")
    };
}

#[cfg(not(arm_umaal))]
#[rustfmt::skip]
macro_rules! start_row {
    ($factor:literal, $carry:literal) => {
        concat!(
            "mov   {low}, ", $carry, "\n",
            "movs  ", $carry, ", #0\n",
            "umlal {low}, ", $carry, ", ", $factor, ", {x}",
        )
    };
}

#[inline]
pub(crate) fn transform<D: Digit>(
    a: &mut [D],
    b: &mut [D],
    matrix @ [[p, q], [r, s]]: [[D; 2]; 2],
    carries: [D; 2],
) -> [D; 2] {
    let length = a.len().min(b.len());
    if D::BITS != 32 || length == 0 {
        return portable::transform(a, b, matrix, carries);
    }
    debug_assert!((p | q | r | s).leading_zeros() > 0);
    let (mut for_a, mut for_b): (u32, u32) = (carries[0].cast(), carries[1].cast());
    // SAFETY: it reaches the first `length` digits of each slice, which have 4 bytes each.
    unsafe {
        asm!(
            "2:",
            "ldr   {x}, [{a}]",
            "ldr   {y}, [{b}]",
            start_row!("{p}", "{for_a}"),
            "umlal {low}, {for_a}, {q}, {y}",
            "str   {low}, [{a}], #4",
            start_row!("{r}", "{for_b}"),
            "umlal {low}, {for_b}, {s}, {y}",
            "str   {low}, [{b}], #4",
            "subs  {length}, {length}, #1",
            "bne   2b",
            a = inout(reg) a.as_mut_ptr() => _,
            b = inout(reg) b.as_mut_ptr() => _,
            length = inout(reg) length => _,
            p = in(reg) p.cast::<u32>(),
            q = in(reg) q.cast::<u32>(),
            r = in(reg) r.cast::<u32>(),
            s = in(reg) s.cast::<u32>(),
            for_a = inout(reg) for_a,
            for_b = inout(reg) for_b,
            x = out(reg) _,
            y = out(reg) _,
            low = out(reg) _,
            options(nostack),
        );
    }
    [for_a.cast(), for_b.cast()]
}
