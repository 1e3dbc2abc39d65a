//! Stein's algorithm in NEON's lanes of 8 or 16 bits. A vector holds more such lanes than it holds
//! floats.
//!
//! NEON counts only leading zeros, so trailing zeros are found from the leading zeros of the lowest
//! set bit. NEON shifts right by shifting left a negative number of places. A lane that has
//! finished needs no mask: (g, g) becomes (0, g), then (g, 0), and stays there.

use core::arch::asm;

use super::{BLOCK, Block};
use crate::word::Word;

/// `x` = minus the trailing zeros of the operand, given the lane width less one in q15.
#[rustfmt::skip]
macro_rules! count_twos {
    ($of:ident) => {
        concat!(
            each!("vneg.s{bits}" x, $of),
            each!("vand        " x, x, $of),
            each!("vclz.i{bits}" x, x),
            each!("vsub.i{bits}" x, x; "q15"),
        )
    };
}

/// `(a, b)` = the difference and the minimum of `b` and the odd part of `a`.
#[rustfmt::skip]
macro_rules! step {
    () => {
        concat!(
            count_twos!(a),
            each!("vshl.u{bits}" x, a, x),
            each!("vabd.u{bits}" a, x, b),
            each!("vmin.u{bits}" b, x, b),
        )
    };
}

/// A [`BlockKernel`](super::BlockKernel) for `u8` or `u16`.
#[inline(never)] // or each call site gets an unrolled copy
pub(super) fn short_words<W: Word>(Block { a, b }: &mut Block<W>, length: usize) {
    // Four vectors of 16 bytes are worked on together, and a block is a whole number of such
    // groups.
    const { assert!(BLOCK * size_of::<W>() % 64 == 0) };
    let group = 64 / size_of::<W>();
    let groups = a.chunks_exact_mut(group).zip(b.chunks_exact(group));
    for (a, b) in groups.take(length.div_ceil(group)) {
        let (a, b) = (a.as_mut_ptr(), b.as_ptr());
        // SAFETY: the target has NEON. Both chunks are 64 bytes, which is what is read and
        // written, at no more than the alignment of a lane. All registers changed are declared.
        unsafe {
            asm!(
                "vmov.i{bits} q15, #({bits} - 1)",
                "vld1.{bits} {{q0, q1}}, [{a}]",
                "vld1.{bits} {{q2, q3}}, [{a_rest}]",
                "vld1.{bits} {{q4, q5}}, [{b}]",
                "vld1.{bits} {{q6, q7}}, [{b_rest}]",
                // The common twos are those of a | b, which is kept in memory until the loop ends.
                each!("vorr" x, a, b),
                "vst1.{bits} {{q8, q9}}, [{a}]",
                "vst1.{bits} {{q10, q11}}, [{a_rest}]",
                count_twos!(b),
                each!("vshl.u{bits}" b, b, x),
                // A move to the core's registers stalls, so the loop tests for its end only after
                // several steps.
                "2:",
                step!(),
                step!(),
                step!(),
                "vorr q8, q4, q5",
                "vorr q9, q6, q7",
                "vorr q8, q8, q9",
                "vorr d16, d16, d17",
                "vmov {low}, {high}, d16",
                "orrs {low}, {low}, {high}",
                "bne  2b",
                "vld1.{bits} {{q4, q5}}, [{a}]",
                "vld1.{bits} {{q6, q7}}, [{a_rest}]",
                count_twos!(b),
                each!("vneg.s{bits}" x, x),
                each!("vshl.u{bits}" a, a, x),
                "vst1.{bits} {{q0, q1}}, [{a}]",
                "vst1.{bits} {{q2, q3}}, [{a_rest}]",
                bits = const W::BITS,
                a = in(reg) a,
                b = in(reg) b,
                a_rest = in(reg) a.add(group / 2),
                b_rest = in(reg) b.add(group / 2),
                low = out(reg) _,
                high = out(reg) _,
                out("q0") _, out("q1") _, out("q2") _, out("q3") _,
                out("q4") _, out("q5") _, out("q6") _, out("q7") _,
                out("q8") _, out("q9") _, out("q10") _, out("q11") _, out("q15") _,
                options(nostack),
            );
        }
    }
}
