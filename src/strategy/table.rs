//! The GCDs of short numbers, looked up.
//!
//! Timed on x86-64, a table pays in a burst of calls even while other work evicts it, though not
//! for a lone call. Bare metal and builds for size get none.

use crate::arch::facts::{IS_BARE_METAL, Register};
use crate::word::Word;

pub(super) const HAS_TABLE: bool = !IS_BARE_METAL && !cfg!(for_size);

/// Operands below this are looked up.
pub(super) const LIMIT: Register = 64;

/// 4 KiB. A program links only the table of its way.
static GCDS: [[u8; LIMIT as usize]; LIMIT as usize] = gcds(1);
/// 1 KiB, for zero and the odd numbers; `x` has index `(x + 1) / 2`. One of 16 KiB is no faster.
static ODD_GCDS: [[u8; LIMIT as usize / 2 + 1]; LIMIT as usize / 2 + 1] = gcds(2);

const fn gcds<const SIDE: usize>(stride: usize) -> [[u8; SIDE]; SIDE] {
    let (mut gcds, mut cell) = ([[0; SIDE]; SIDE], 0);
    while cell < SIDE * SIDE {
        let (row, column) = (cell / SIDE, cell % SIDE);
        let mut a = (stride * row).saturating_sub(stride - 1);
        let mut b = (stride * column).saturating_sub(stride - 1);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        gcds[row][column] = a as u8;
        cell += 1;
    }
    gcds
}

/// The GCD of two numbers that are each odd or zero, if the table has it.
#[inline]
pub(super) fn look_up(a: Register, b: Register) -> Option<Register> {
    let index = |x: Register| (x % LIMIT + 1) as usize / 2;
    (HAS_TABLE && a | b < LIMIT).then(|| ODD_GCDS[index(a)][index(b)].into())
}

/// The GCD of any number and one below [`LIMIT`].
#[inline(always)]
pub(super) fn divide_and_look_up<W: Word>(x: W, small: W) -> W {
    let Some(rest) = x.checked_rem(small) else { return x };
    let gcd = GCDS.get(small.cast::<usize>()).and_then(|row| row.get(rest.cast::<usize>()));
    gcd.map_or(W::ZERO, |gcd| gcd.cast())
}
