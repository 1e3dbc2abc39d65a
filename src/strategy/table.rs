//! The GCDs of short numbers, looked up.
//!
//! As timed on x86-64, a table saves time over a long burst of calls, even if other work evicts it
//! from the cache between bursts. It does not save time over a burst of only a few calls.
//!
//! A table is empty on every target whose [`Way`] does not read it. Bare-metal targets and builds
//! for size read no table.

use super::{MAY_HAVE_TABLE, WAY, Way};
use crate::arch::facts::{PRODUCT_BITS, Register};
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::OrUnreachable;

const HAS_SQUARE_TABLE: bool = MAY_HAVE_TABLE && matches!(WAY, Way::SteinBetweenDivisions);
const HAS_ODD_TABLE: bool = MAY_HAVE_TABLE && matches!(WAY, Way::SteinInGroups);

// Each of the next two limits gives a table of 4 KiB of GCDs. A table four times as large gains
// under 5% in `ci/bench programs`, and takes half of a typical first-level cache.

/// Any divisor below this is looked up by [`divide_and_look_up`].
pub(super) const LIMIT: Register = 64;
/// An odd divisor below this is looked up by [`reduce_and_look_up`]. With no table, the only such
/// divisor is 1.
pub(super) const ODD_LIMIT: Register = if HAS_ODD_TABLE { 128 } else { 2 };

const SIDE: usize = if HAS_SQUARE_TABLE { LIMIT as usize } else { 0 };
const ODD_SIDE: usize = if HAS_ODD_TABLE { ODD_LIMIT as usize } else { 0 };

/// Builds an array at compile time, by evaluating an expression for each index.
macro_rules! table {
    ($zeros:expr, |$index:ident| $cell:expr) => {{
        let (mut cells, mut $index) = ($zeros, 0usize);
        while $index < cells.len() {
            (cells[$index], $index) = ($cell, $index + 1);
        }
        cells
    }};
}

static GCDS: [[u8; SIDE]; SIDE] =
    table!([[0; SIDE]; SIDE], |a| table!([0; SIDE], |b| euclid(a, b)));

/// For each odd `m`, a row of its GCDs with `0..m`. The rows are packed end to end, so the row for
/// `m` starts at `(m / 2)²`, which is the sum of the odd numbers below `m`.
static ODD_GCDS: [u8; (ODD_SIDE / 2).pow(2)] = table!([0; (ODD_SIDE / 2).pow(2)], |cell| {
    euclid(2 * cell.isqrt() + 1, cell - cell.isqrt().pow(2))
});

/// The inverse of each odd number, modulo 2 to the width of a register. Modulo 2^64, an odd number
/// to the power of 2^62 is 1, so its power of 2^62 - 1 is its inverse. The cells of even numbers
/// are never read; they are there so that the index need not be halved.
static INVERSES: [Register; ODD_SIDE] = table!([0; ODD_SIDE], |m| {
    (m as Register).wrapping_pow((1 << 31) - 1).wrapping_pow((1 << 31) + 1)
});

const fn euclid(a: usize, b: usize) -> u8 {
    if b == 0 { a as u8 } else { euclid(b, a % b) }
}

/// The GCD of any number and an odd one below [`ODD_LIMIT`], by Hensel's residue.
#[inline(always)]
pub(super) fn reduce_and_look_up<W: Word>(x: W, odd: W) -> W {
    /// A multiple of `odd` with more bits than this skips the table. Among shorter numbers, being a
    /// multiple is so common that the branch could not be predicted. The value is set by
    /// `ci/bench programs`.
    const LONG_MULTIPLE_BITS: u32 = 17;

    debug_assert!(odd.is_odd() && odd < ODD_LIMIT.cast());
    if !HAS_ODD_TABLE {
        return W::ONE;
    }
    // The `%` changes nothing, but it shows the compiler that the index is in bounds.
    let inverse = INVERSES.get(odd.cast::<usize>() % ODD_LIMIT as usize).copied().or_unreachable(0);
    let rest = residue(x, Odd::with_inverse(odd, inverse.cast()));
    // In a fold, `x` is mostly a multiple of the running GCD. Once this branch is predicted, the
    // next call has its operand without waiting for the table.
    if x >> LONG_MULTIPLE_BITS != W::ZERO && rest == W::ZERO {
        return odd;
    }
    let cell = (odd.cast::<usize>() / 2).pow(2) + rest.cast::<usize>();
    ODD_GCDS.get(cell).map(|gcd| gcd.cast()).or_unreachable(W::ZERO)
}

const _: () = assert!(
    !HAS_ODD_TABLE || PRODUCT_BITS >= 64,
    "`residue` needs a core that gives the whole product of two 32-bit words"
);

/// [`Odd::reduce`] for a modulus that fits 32 bits.
#[inline(always)]
fn residue<W: Word>(x: W, odd: Odd<W>) -> W {
    if PRODUCT_BITS >= 2 * W::BITS {
        return odd.reduce(x);
    }
    // WebAssembly has no high half of a 64-bit product, but when one factor fits 32 bits, two
    // multiplications give that half.
    debug_assert!(W::BITS == 64 && odd.value.fits::<u32>());
    let (quotient, odd) = (x.wrapping_mul(odd.inverse).cast::<u64>(), odd.value.cast::<u64>());
    (((quotient >> 32) * odd + (((quotient % (1 << 32)) * odd) >> 32)) >> 32).cast()
}

/// The GCD of any number and one below [`LIMIT`].
#[inline(always)]
pub(super) fn divide_and_look_up<W: Word>(x: W, small: W) -> W {
    debug_assert!(HAS_SQUARE_TABLE && small < LIMIT.cast());
    let Some(rest) = x.checked_rem(small) else { return x };
    let gcd = GCDS.get(small.cast::<usize>()).and_then(|row| row.get(rest.cast::<usize>()));
    gcd.map(|gcd| gcd.cast()).or_unreachable(W::ZERO)
}
