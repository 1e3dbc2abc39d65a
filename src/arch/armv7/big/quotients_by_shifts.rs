//! Lehmer's inner loop for cores with no divider.
//!
//! Five in six of Euclid's quotients are below 8, and three predicated subtractions take those with
//! no branch. A larger one first loses its leading bits one at a time, found with `clz`.

use core::arch::asm;

use crate::arch::portable::big as portable;
use crate::word::Word;

/// `x %= y` for a quotient below 8, which also adds the quotient times `y`'s row to the row of `x`.
#[rustfmt::skip]
macro_rules! small_quotient {
    ($x:literal, $for_x:literal, $y:literal, $for_y:literal) => {
        concat!(
            "cmp   ", $y, ", ", $x, ", lsr #2\n",
            "itt   ls\n",
            "subls ", $x, ", ", $x, ", ", $y, ", lsl #2\n",
            "addls ", $for_x, ", ", $for_x, ", ", $for_y, ", lsl #2\n",
            "cmp   ", $y, ", ", $x, ", lsr #1\n",
            "itt   ls\n",
            "subls ", $x, ", ", $x, ", ", $y, ", lsl #1\n",
            "addls ", $for_x, ", ", $for_x, ", ", $for_y, ", lsl #1\n",
            "cmp   ", $y, ", ", $x, "\n",
            "itt   ls\n",
            "subls ", $x, ", ", $x, ", ", $y, "\n",
            "addls ", $for_x, ", ", $for_x, ", ", $for_y,
        )
    };
}

/// Takes the largest `y << shift` that it can from `x`, which is at least `y`.
#[rustfmt::skip]
macro_rules! leading_bit {
    ($x:literal, $for_x:literal, $y:literal, $for_y:literal) => {
        concat!(
            "clz   {shift}, ", $y, "\n",
            "clz   {part}, ", $x, "\n",
            "sub   {shift}, {shift}, {part}\n",
            "lsl   {part}, ", $y, ", {shift}\n",
            "cmp   {part}, ", $x, "\n",
            "itt   hi\n",
            "lsrhi {part}, {part}, #1\n",
            "subhi {shift}, {shift}, #1\n",
            "sub   ", $x, ", ", $x, ", {part}\n",
            "lsl   {part}, ", $for_y, ", {shift}\n",
            "add   ", $for_x, ", ", $for_x, ", {part}",
        )
    };
}

#[inline]
pub(crate) fn quotients<W: Word>(x: W, y: W) -> [W; 2] {
    if W::BITS != 32 {
        return portable::quotients(x, y);
    }
    debug_assert!(x.min(y) >= portable::floor());
    let (for_x, for_y): (u32, u32);
    // SAFETY: arithmetic on the declared registers only.
    unsafe {
        asm!(
            "b     3f",
            "2:",
            leading_bit!("{x}", "{for_x}", "{y}", "{for_y}"),
            "b     3f",
            "4:",
            leading_bit!("{y}", "{for_y}", "{x}", "{for_x}"),
            "b     5f",
            // If a remainder is below the floor, the last subtraction is undone in its row. That is
            // done here for `x`, and at the end for `y`.
            "6:",
            "sub   {for_x}, {for_x}, {for_y}",
            "b     7f",
            "3:",
            "cmp   {y}, {x}, lsr #3",
            "bls   2b",
            small_quotient!("{x}", "{for_x}", "{y}", "{for_y}"),
            "cmp   {x}, #0x20000",
            "blo   6b",
            "5:",
            "cmp   {x}, {y}, lsr #3",
            "bls   4b",
            small_quotient!("{y}", "{for_y}", "{x}", "{for_x}"),
            "cmp   {y}, #0x20000",
            "bhs   3b",
            "sub   {for_y}, {for_y}, {for_x}",
            "7:",
            x = inout(reg) x.cast::<u32>() => _,
            y = inout(reg) y.cast::<u32>() => _,
            for_x = inout(reg) 1u32 => for_x,
            for_y = inout(reg) 1u32 << 16 => for_y,
            shift = out(reg) _,
            part = out(reg) _,
            options(nomem, nostack),
        );
    }
    [for_x.cast(), for_y.cast()]
}
