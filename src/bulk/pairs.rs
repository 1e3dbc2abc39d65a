//! Greatest common divisors and least common multiples, element by element.

use super::PairsError;
use super::blocks::{Operation, apply};
use crate::Integer;
use crate::strategy;
use crate::word::Word;

/// Sets `out[i]` to the greatest common divisor of `a[i]` and `b[i]`, for every `i`.
///
/// An optimised build uses AVX2 where the processor has that and FMA, and NEON where the target
/// guarantees it; it then takes up to about 12 KB of stack. The slices may have any length and
/// alignment. It does not allocate, and never panics.
///
/// ```
/// let mut out = [0; 3];
/// gcd_asm::gcd_pairs(&[48, 0, -35], &[18, 7, 14], &mut out)?;
/// assert_eq!(out, [6, 7, 7]);
/// # Ok::<(), gcd_asm::PairsError>(())
/// ```
///
/// # Errors
///
/// If the lengths differ, or if a signed result does not fit: see [`PairsError`].
#[inline]
pub fn gcd_pairs<T: Integer>(a: &[T], b: &[T], out: &mut [T]) -> Result<(), PairsError> {
    same_lengths(a.len(), b.len(), out.len())?;
    apply(Gcd, a, b, out)
}

/// Sets `out[i]` to the least common multiple of `a[i]` and `b[i]`, for every `i`.
///
/// It takes its GCDs as [`gcd_pairs`] does, in as much stack. It does not allocate, and never
/// panics.
///
/// ```
/// use gcd_asm::{PairsError, lcm_pairs};
///
/// let mut out = [-1i8; 3];
/// let result = lcm_pairs(&[4, 16, 0], &[-6, 15, 7], &mut out);
/// assert_eq!(result, Err(PairsError::Overflow { index: 1 }));
/// assert_eq!(out, [12, -1, 0]);
/// ```
///
/// # Errors
///
/// If the lengths differ, or if a result does not fit: see [`PairsError`].
#[inline]
pub fn lcm_pairs<T: Integer>(a: &[T], b: &[T], out: &mut [T]) -> Result<(), PairsError> {
    same_lengths(a.len(), b.len(), out.len())?;
    apply(Lcm, a, b, out)
}

#[inline]
pub(super) fn same_lengths(a: usize, b: usize, out: usize) -> Result<(), PairsError> {
    if a == out && b == out { Ok(()) } else { Err(PairsError::LengthMismatch { a, b, out }) }
}

#[derive(Clone, Copy)]
pub(super) struct Gcd;

impl<W: Word> Operation<W> for Gcd {
    #[inline]
    fn result(self, _: W, _: W, gcd: W) -> Option<W> {
        Some(gcd)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Lcm;

impl<W: Word> Operation<W> for Lcm {
    #[inline]
    fn result(self, a: W, b: W, gcd: W) -> Option<W> {
        // The GCD is 0 only if both operands are, and then any divisor will do.
        strategy::exact_quotient(a, gcd.max(W::ONE)).checked_mul(b)
    }
}
