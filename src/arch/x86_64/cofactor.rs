//! The portable `cofactor` loop with `cmov`, so that its coefficients add no latency to a step.
//! The invariants are stated in `portable/cofactor.rs`.

use core::arch::asm;

use crate::arch::{Cofactor, portable};
use crate::word::Word;

#[inline]
pub(crate) fn cofactor<W: Word>(x: W, m: W) -> Cofactor<W> {
    if !(x | m).fits::<u64>() {
        return portable::cofactor::cofactor(x, m);
    }
    debug_assert!(x != W::ZERO && m.is_odd());
    let (gcd, for_a, for_b, swaps, twos): (u64, u64, u64, u32, u32);
    // SAFETY: arithmetic on the declared registers only. `tzcnt` never sees zero, so `bsf` can
    // stand in for it.
    unsafe {
        asm!(
            "jmp   3f",
            ".p2align 5",
            "2:",
            "tzcnt rcx, {negated}",
            "mov   {old}, {a}",
            "sub   {a}, {b}",
            "cmovb {a}, {negated}",
            "cmovb {b}, {old}",
            "lea   {old}, [{for_a} + {for_b}]",
            "cmovb {for_b}, {for_a}",
            "mov   {for_a}, {old}",
            "adc   {swaps:e}, 0",
            "shr   {a}, cl",
            "shl   {for_b}, cl",
            "add   {twos:e}, ecx",
            "3:",
            "mov   {negated}, {b}",
            "sub   {negated}, {a}",
            "jnz   2b",
            a = inout(reg) x.odd_part().cast::<u64>() => gcd,
            b = inout(reg) m.cast::<u64>() => _,
            for_a = inout(reg) 1u64 => for_a,
            for_b = inout(reg) 0u64 => for_b,
            swaps = inout(reg) 0u32 => swaps,
            twos = inout(reg) x.trailing_zeros() => twos,
            negated = out(reg) _,
            old = out(reg) _,
            out("rcx") _,
            options(nomem, nostack),
        );
    }
    Cofactor {
        gcd: gcd.cast(),
        modulus: (for_a + for_b).cast(),
        coefficient: for_a.cast(),
        negative: swaps.is_odd(),
        twos,
    }
}
