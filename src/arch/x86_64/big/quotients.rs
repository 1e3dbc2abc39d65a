//! Lehmer's inner loop with the nearest remainder.
//!
//! The loop's time is that of its divisions, and 41% of Euclid's quotients are 1. If a remainder is
//! above half the divisor, the next quotient is 1, and a subtraction and `cmov` take it with no
//! division. The compiler would use a branch for that, which no predictor can learn.

use core::arch::asm;

use crate::arch::portable::big as portable;
use crate::word::Word;
use crate::word::pair::swap_if;

#[inline]
pub(crate) fn quotients<W: Word>(x: W, y: W) -> [W; 2] {
    if W::BITS != 64 {
        return portable::quotients(x, y);
    }
    let (x, y): (u64, u64) = (x.cast(), y.cast());
    debug_assert!(x.min(y) >= portable::floor());
    // The larger word is in `rax`, and is `y` when the count of swaps is odd.
    let (for_large, for_small, swaps): (u64, u64, u32);
    // SAFETY: arithmetic on the declared registers only. The divisor is at least `floor`.
    unsafe {
        asm!(
            // One round of Lehmer's method leaves a pair whose next quotient is 1. So this test,
            // which skips the division if the first quotient is 1, is well predicted.
            "mov   rdx, rax",
            "sub   rdx, {small}",
            "cmp   rdx, {small}",
            "jae   2f",
            "mov   rax, {for_small}",
            "jmp   5f",
            "2:",
            "xor   edx, edx",
            "div   {small}",
            "imul  rax, {for_small}",
            "5:",
            "add   {for_large}, rax",
            "cmp   rdx, {floor}",
            "jb    3f",
            "mov   rax, {small}",
            "mov   {other}, {small}",
            "sub   {other}, rdx",
            "cmp   {other}, {floor}",
            "jb    4f",
            // Go on with (remainder, other) if `other` is the smaller of the two, and otherwise
            // with (divisor, remainder), which is a swap.
            "shr   {small}, 1",
            "cmp   {small}, rdx",
            "mov   {small}, rdx",
            "cmovb {small}, {other}",
            "cmovb rax, rdx",
            "lea   {other}, [{for_large} + {for_small}]",
            "cmovae {other}, {for_large}",
            "cmovae {for_large}, {for_small}",
            "mov   {for_small}, {other}",
            "sbb   {swaps:e}, 1",
            "jmp   2b",
            // If a remainder is below the floor, the last subtraction is undone in its row.
            "3:",
            "sub   {for_large}, {for_small}",
            "4:",
            inout("rax") x.max(y) => _,
            out("rdx") _,
            small = inout(reg) x.min(y) => _,
            for_large = inout(reg) if x < y { 1 << 32 } else { 1u64 } => for_large,
            for_small = inout(reg) if x < y { 1u64 } else { 1 << 32 } => for_small,
            swaps = inout(reg) u32::from(x < y) => swaps,
            floor = in(reg) 1u64 << 33,
            other = out(reg) _,
            options(nomem, nostack),
        );
    }
    let (for_x, for_y) = swap_if(swaps.is_odd(), for_large, for_small);
    [for_x.cast(), for_y.cast()]
}
