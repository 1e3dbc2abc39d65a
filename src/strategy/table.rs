//! The last steps of Stein's algorithm, looked up.
//!
//! The table is 1089 bytes, which pay in a burst of calls even while other work evicts them, though
//! not for a lone call. One of 16 KiB is no faster. Bare metal and builds for size get none.

use crate::arch::facts::{IS_BARE_METAL, Register};

const HAS_TABLE: bool = !IS_BARE_METAL && !cfg!(for_size);

/// Operands below this are looked up.
const LIMIT: Register = 64;
/// Zero and the odd numbers below `LIMIT`; `x` has index `(x + 1) / 2`.
const SIDE: usize = LIMIT as usize / 2 + 1;

static GCDS: [[u8; SIDE]; SIDE] = {
    let mut gcds = [[0; SIDE]; SIDE];
    let mut cell = 0;
    while cell < SIDE * SIDE {
        let (row, column) = (cell / SIDE, cell % SIDE);
        let (mut a, mut b) = ((2 * row).saturating_sub(1), (2 * column).saturating_sub(1));
        while b != 0 {
            (a, b) = (b, a % b);
        }
        gcds[row][column] = a as u8;
        cell += 1;
    }
    gcds
};

/// The GCD of two numbers that are each odd or zero, if the table has it.
#[inline]
pub(super) fn look_up(a: Register, b: Register) -> Option<Register> {
    let index = |x: Register| (x % LIMIT + 1) as usize / 2;
    (HAS_TABLE && a | b < LIMIT).then(|| GCDS[index(a)][index(b)].into())
}
