//! Euclid's algorithm in NEON's 32-bit lanes, with only the quotient taken from floats.
//!
//! A step replaces `a` by `|a - q * b|`, where `q` is the integer nearest to `a * vrecpe(b)`, or
//! 2^31 if that is less. It is exact for any `q`, so long as the remainder fits a signed lane.
//! The architecture defines `vrecpe` bit for bit, to within 1/256, so the remainder is at most
//! `b / 2 + a / 256`, or else `a - 2^31`. The remainder therefore fits, since `b` starts below
//! 2^31. The loop ends by the argument in `arch/lanes/euclid.rs`.
//!
//! NEON ignores the rounding mode and flush-to-zero, and never traps. The reciprocal of a finished
//! lane's zero does set exception flags, so the status register is put back as it was.

use core::arch::asm;

use super::{BLOCK, Block};

/// The lanes of the four vectors that are worked on together. With their scratch vectors, those
/// take all sixteen of NEON's registers.
const GROUP: usize = 16;

const _: () = assert!(BLOCK % GROUP == 0);

/// One step on `a`, which leaves it alone if either operand is zero.
#[rustfmt::skip]
macro_rules! step {
    ($a:ident, $b:ident) => {
        concat!(
            each!("vcvt.f32.u32" y, $b),
            each!("vcvt.f32.u32" x, $a),
            each!("vrecpe.f32  " y, y),
            each!("vmul.f32    " x, x, y),
            // Twice the quotient, saturated, and then half of that, rounded.
            each!("vcvt.u32.f32" x, x; "#1"),
            each!("vrshr.u32   " x, x; "#1"),
            each!("vmls.i32    " $a, x, $b),
            each!("vabs.s32    " $a, $a),
        )
    };
}

/// A [`BlockKernel`](super::BlockKernel).
pub(super) fn words(Block { a, b }: &mut Block<u32>, length: usize) {
    let groups = a.chunks_exact_mut(GROUP).zip(b.chunks_exact(GROUP));
    for (a, b) in groups.take(length.div_ceil(GROUP)) {
        let (a, b) = (a.as_mut_ptr(), b.as_ptr());
        // SAFETY: the target has NEON. Both chunks are 64 bytes, which is what is read and written,
        // at no more than the alignment of a lane. All registers changed are declared or restored.
        unsafe {
            asm!(
                "vmrs {status}, fpscr",
                "vld1.32 {{q8, q9}}, [{a}]",
                "vld1.32 {{q10, q11}}, [{a_rest}]",
                "vld1.32 {{q12, q13}}, [{b}]",
                "vld1.32 {{q14, q15}}, [{b_rest}]",
                // a is the larger, and b the smaller or the difference, so at most half of a.
                each!("vmax.u32" a, x, y),
                each!("vmin.u32" b, x, y),
                each!("vsub.i32" x, a, b),
                each!("vmin.u32" b, b, x),
                // If b is zero already, a is the GCD and may not fit a signed lane: set it aside.
                each!("vtst.32 " x, b, b),
                each!("vbic    " x, a, x),
                each!("veor    " a, a, x),
                "vst1.32 {{q8, q9}}, [{a}]",
                "vst1.32 {{q10, q11}}, [{a_rest}]",
                // A move to the core's registers stalls, so the loop tests for its end only after
                // several steps.
                "2:",
                step!(a, b),
                step!(b, a),
                step!(a, b),
                step!(b, a),
                each!("vmin.u32" x, a, b),
                "vorr q8, q8, q9",
                "vorr q10, q10, q11",
                "vorr q8, q8, q10",
                "vorr d16, d16, d17",
                "vmov {low}, {high}, d16",
                "orrs {low}, {low}, {high}",
                "bne  2b",
                "vld1.32 {{q8, q9}}, [{a}]",
                "vld1.32 {{q10, q11}}, [{a_rest}]",
                each!("vorr" a, a, b),
                each!("vorr" a, a, x),
                "vst1.32 {{q0, q1}}, [{a}]",
                "vst1.32 {{q2, q3}}, [{a_rest}]",
                "vmsr fpscr, {status}",
                a = in(reg) a,
                b = in(reg) b,
                a_rest = in(reg) a.add(GROUP / 2),
                b_rest = in(reg) b.add(GROUP / 2),
                status = out(reg) _,
                low = out(reg) _,
                high = out(reg) _,
                out("q0") _, out("q1") _, out("q2") _, out("q3") _,
                out("q4") _, out("q5") _, out("q6") _, out("q7") _,
                out("q8") _, out("q9") _, out("q10") _, out("q11") _,
                out("q12") _, out("q13") _, out("q14") _, out("q15") _,
                options(nostack),
            );
        }
    }
}
