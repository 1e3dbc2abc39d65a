//! Lehmer's inner loop for cores with a divider: five instructions a quotient.

use core::arch::asm;

use crate::arch::portable::big as portable;
use crate::word::Word;

#[inline]
pub(crate) fn quotients<W: Word>(x: W, y: W) -> [W; 2] {
    if W::BITS != 32 {
        return portable::quotients(x, y);
    }
    debug_assert!(x.min(y) >= portable::floor());
    let (for_x, for_y): (u32, u32);
    // SAFETY: arithmetic on the declared registers only. No divisor is below the floor.
    unsafe {
        asm!(
            "2:",
            "udiv {q}, {x}, {y}",
            "mls  {x}, {q}, {y}, {x}",
            "mla  {for_x}, {q}, {for_y}, {for_x}",
            "cmp  {x}, #0x20000",
            "blo  3f",
            "udiv {q}, {y}, {x}",
            "mls  {y}, {q}, {x}, {y}",
            "mla  {for_y}, {q}, {for_x}, {for_y}",
            "cmp  {y}, #0x20000",
            "bhs  2b",
            // If a remainder is below the floor, the last subtraction is undone in its row.
            "sub  {for_y}, {for_y}, {for_x}",
            "b    4f",
            "3:",
            "sub  {for_x}, {for_x}, {for_y}",
            "4:",
            x = inout(reg) x.cast::<u32>() => _,
            y = inout(reg) y.cast::<u32>() => _,
            for_x = inout(reg) 1u32 => for_x,
            for_y = inout(reg) 1u32 << 16 => for_y,
            q = out(reg) _,
            options(nomem, nostack),
        );
    }
    [for_x.cast(), for_y.cast()]
}
