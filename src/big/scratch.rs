//! How an inverse of any length lays its numbers out in the caller's scratch.

use core::ops::Range;

use super::digits::{assign, from, length};
use super::inverse::invert;
use crate::arch::big::{Native, as_digits, as_limbs, room};
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// How many limbs the scratch needs. Some may be skipped to reach an aligned address. Then come
/// `m`, `a`, and two cofactors as long as `m`, each rounded up to whole digits.
#[inline]
pub(super) const fn needed<Limb>(a_len: usize, m_len: usize) -> usize {
    let skipped = in_whole_digits::<Limb>(1) - 1;
    let numbers = in_whole_digits::<Limb>(m_len).saturating_mul(3);
    numbers.saturating_add(in_whole_digits::<Limb>(a_len)).saturating_add(skipped)
}

/// A count of limbs, rounded up to whole digits.
#[inline]
const fn in_whole_digits<Limb>(limbs: usize) -> usize {
    let in_a_digit = const { size_of::<Native>().div_ceil(size_of::<Limb>()) };
    limbs.div_ceil(in_a_digit).saturating_mul(in_a_digit)
}

/// Works out the inverse, if there is one, and returns where in `scratch` it lies, with no leading
/// zero. The scratch has at least the limbs that are [`needed`].
#[inline]
pub(super) fn invert_in<W: Word>(a: &[W], m: &[W], scratch: &mut [W]) -> Option<Range<usize>> {
    let [a_len, m_len] = [a, m].map(|number| in_whole_digits::<W>(length(number)));
    let start = room::<W, Native>(scratch).start;
    let too_short = || unreachable_or(None);
    let (for_m, rest) = from(scratch, start).split_at_mut_checked(m_len).or_else(too_short)?;
    let (for_a, rest) = rest.split_at_mut_checked(a_len).or_else(too_short)?;
    let Some(cofactors) = rest.get_mut(..2 * m_len) else { return unreachable_or(None) };
    assign(for_m, m);
    assign(for_a, a);
    cofactors.fill(W::ZERO);
    let (of_first, of_second) = cofactors.split_at_mut_checked(m_len).or_else(too_short)?;
    let cofactors = [as_digits(of_first), as_digits(of_second)];
    invert::<Native>(as_digits(for_a), as_digits(for_m), cofactors)?;
    Some(start..start + length(as_limbs::<W, Native>(for_m)))
}
