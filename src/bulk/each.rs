//! The greatest common divisor or least common multiple of each item with one constant.
//!
//! The power of two that an item shares with the constant is the lowest bit that is set in either.
//! The rest of their GCD is the item's GCD with the constant's odd part. Two multiplications reduce
//! the item to a residue below that odd part, without changing this GCD. If the odd part is small,
//! a table then gives the answer for each residue.

use super::PairsError;
use super::blocks::{Operation, apply, store};
use super::pairs::{Gcd, Lcm, same_lengths};
use crate::Integer;
use crate::arch;
use crate::arch::facts::PRODUCT_BITS;
use crate::strategy;
use crate::word::Word;
use crate::word::hensel::Odd;

/// Sets `out[i]` to the greatest common divisor of `a[i]` and the constant `b`, for every `i`.
///
/// It is [`gcd_pairs`](crate::gcd_pairs) with one operand fixed. In a build that is optimised for
/// speed, on most targets, it is faster than `gcd_pairs` if the constant is small.
///
/// ```
/// let mut out = [0; 6];
/// gcd_asm::gcd_each(&[0, 1, 2, 3, 4, 5], 20, &mut out)?;
/// assert_eq!(out, [20, 1, 2, 1, 4, 5]);
/// # Ok::<(), gcd_asm::PairsError>(())
/// ```
///
/// # Errors
///
/// If the lengths differ, or if a signed result does not fit: see [`PairsError`].
#[inline]
pub fn gcd_each<T: Integer>(a: &[T], b: T, out: &mut [T]) -> Result<(), PairsError> {
    each(Gcd, a, b, out)
}

/// Sets `out[i]` to the least common multiple of `a[i]` and the constant `b`, for every `i`.
///
/// It is [`lcm_pairs`](crate::lcm_pairs) with one operand fixed, and like [`gcd_each`] it is faster
/// if the constant is small. It does not allocate, and never panics.
///
/// ```
/// use gcd_asm::{PairsError, lcm_each};
///
/// let mut out = [-1i8; 4];
/// let result = lcm_each(&[0, -6, 7, 8], 20, &mut out);
/// assert_eq!(result, Err(PairsError::Overflow { index: 2 }));
/// assert_eq!(out, [0, 60, -1, 40]);
/// ```
///
/// # Errors
///
/// If the lengths differ, or if a result does not fit: see [`PairsError`].
#[inline]
pub fn lcm_each<T: Integer>(a: &[T], b: T, out: &mut [T]) -> Result<(), PairsError> {
    each(Lcm, a, b, out)
}

/// An operation in two steps, of which the first needs only the odd parts, so that its results can
/// be kept in a table.
trait ByOddParts<W>: Operation<W> {
    /// The factor of the constant's odd part `odd` that the result needs, given the GCD of `odd`
    /// and the item.
    fn odd_factor(odd: W, odd_gcd: W) -> W;

    /// The operation's value, if a word can hold it. The constant is not 0.
    fn finish(item: W, constant: W, odd_factor: W) -> Option<W>;
}

impl<W: Word> ByOddParts<W> for Gcd {
    #[inline]
    fn odd_factor(_: W, odd_gcd: W) -> W {
        odd_gcd
    }

    #[inline]
    fn finish(item: W, constant: W, odd_gcd: W) -> Option<W> {
        Some(odd_gcd.wrapping_mul((item | constant).lowest_bit()))
    }
}

/// The LCM is the item times the factors of the constant that it lacks.
impl<W: Word> ByOddParts<W> for Lcm {
    #[inline]
    fn odd_factor(odd: W, odd_gcd: W) -> W {
        strategy::exact_quotient(odd, odd_gcd)
    }

    #[inline]
    fn finish(item: W, constant: W, lacking: W) -> Option<W> {
        debug_assert!(constant != W::ZERO);
        item.checked_mul(
            lacking << (constant.trailing_zeros() - (item | constant).trailing_zeros()),
        )
    }
}

#[inline]
fn each<T: Integer, O: ByOddParts<T::GcdWord>>(
    operation: O,
    a: &[T],
    b: T,
    out: &mut [T],
) -> Result<(), PairsError> {
    same_lengths(a.len(), a.len(), out.len())?;
    let constant = b.magnitude();
    let Some(odd) = worth_preparing(constant) else { return apply(operation, a, b, out) };
    let items = a.iter().map(|item| item.magnitude());
    let finish =
        move |item, odd_factor| O::finish(item, constant, odd_factor).and_then(T::positive);
    let overflow = if odd.value == Word::ONE {
        arch::bulk::with_vectors(|| store(items.map(move |item| finish(item, Word::ONE)), out))
    } else if let Some(table) = odd_factors::<_, O>(odd.value, a.len()) {
        let odd_factor = |item| table[odd.reduce(item).cast::<u8>() as usize].cast();
        store(items.map(|item| finish(item, odd_factor(item))), out)
    } else if T::GcdWord::BITS >= 32 && odd.value >> (T::GcdWord::BITS / 2) == Word::ZERO {
        return apply(WithShort(operation, odd), a, b, out);
    } else {
        return apply(operation, a, b, out);
    };
    overflow.map_or(Ok(()), |index| Err(PairsError::Overflow { index }))
}

/// The constant's odd part with its inverse. `None` if the constant is 0, or if in this build the
/// multiplications would cost more time or flash than they save.
#[inline]
fn worth_preparing<W: Word>(constant: W) -> Option<Odd<W>> {
    // A debug build compiles this in the caller's crate, where a `u128` product is many calls.
    let is_dear = cfg!(any(unoptimised, for_size))
        || PRODUCT_BITS < 64
        || (cfg!(target_arch = "bpf") && W::BITS >= 64)
        || (cfg!(debug_assertions) && W::BITS > 64);
    (!is_dear && constant != W::ZERO).then(|| Odd::new(constant.odd_part()))
}

/// A table is built only if there are this many items for each entry. An entry costs one GCD of
/// bytes, so the table then costs at most a quarter of a GCD an item. `ci/bench query` times it.
const ITEMS_PER_ENTRY: usize = 4;

/// The odd factor for each residue, if `odd` fits a byte and there are enough items to repay the
/// work.
#[inline]
fn odd_factors<W: Word, O: ByOddParts<W>>(odd: W, items: usize) -> Option<[u8; 256]> {
    let byte = u8::try_from(odd.to_u128())
        .ok()
        .filter(|&byte| items >= ITEMS_PER_ENTRY * usize::from(byte))?;
    let mut table = [0; 256];
    for residue in 0..byte {
        table[usize::from(residue)] =
            O::odd_factor(odd, strategy::gcd(residue, byte).cast()).cast();
    }
    Some(table)
}

/// An operation with a constant whose odd part, held here, has at most half the type's bits.
///
/// The kernel is given that odd part and the item's residue, which are both short, so it has less
/// to do. Types under 32 bits gain nothing, since they have no narrower kernel.
#[derive(Clone, Copy)]
struct WithShort<O, W>(O, Odd<W>);

impl<W: Word, O: ByOddParts<W>> Operation<W> for WithShort<O, W> {
    #[inline]
    fn operands(self, item: W, _: W) -> (W, W) {
        (self.1.value, self.1.reduce(item))
    }

    #[inline]
    fn result(self, item: W, constant: W, odd_gcd: W) -> Option<W> {
        O::finish(item, constant, O::odd_factor(self.1.value, odd_gcd))
    }
}
