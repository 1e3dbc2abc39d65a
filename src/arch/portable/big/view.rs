//! The caller's limbs, seen as digits of another width in the same memory.
//!
//! The *room* of a slice is the part of it that whole, aligned digits cover.
//!
//! Every [`Word`] is a primitive integer, with no padding and no invalid value, so the bytes of a
//! slice of one such type are always valid as a slice of any other.

use core::ops::Range;
use core::slice;

use super::Native;
use crate::word::Word;

/// A copy of `N` limbs, aligned and extended with zeros to whole [`Native`] digits.
#[repr(C)]
pub(crate) struct Buffer<W, const N: usize> {
    alignment: [Native; 0],
    limbs: [W; N],
    extension: [u8; size_of::<Native>()],
}

impl<W: Word, const N: usize> Buffer<W, N> {
    pub(crate) const ZERO: Self =
        Self { alignment: [], limbs: [W::ZERO; N], extension: [0; size_of::<Native>()] };

    /// The `N` limbs, and as many more as complete the last native digit.
    #[inline]
    pub(crate) fn limbs(&mut self) -> &mut [W] {
        let length = size_of::<[W; N]>().next_multiple_of(size_of::<Native>()) / size_of::<W>();
        // SAFETY: the limbs start the struct, and the extension, being bytes, follows them with no
        // gap. Rounding up adds fewer bytes than the extension has.
        unsafe { slice::from_raw_parts_mut((&raw mut *self).cast(), length) }
    }

    /// The same memory as digits. It must hold zero, or have been through [`as_digits`].
    #[inline]
    pub(crate) fn digits(&mut self) -> &mut [Native] {
        aligned(self.limbs()).1
    }
}

/// The limbs that whole, aligned digits cover. That is all of them, unless a digit is wider than
/// a limb.
#[inline]
pub(crate) fn room<W: Word, D: Word>(limbs: &mut [W]) -> Range<usize> {
    let (start, digits) = aligned::<W, D>(limbs);
    start..start + size_of_val(digits) / size_of::<W>()
}

/// Rearranges a number into digits, moving it up to the start of the [`room`].
///
/// The number must be no longer than the room: any limbs past that length are zero, and are lost.
#[inline]
pub(crate) fn as_digits<W: Word, D: Word>(limbs: &mut [W]) -> &mut [D] {
    if cfg!(debug_assertions) {
        let capacity = room::<W, D>(limbs).len();
        assert!(limbs[capacity..].iter().all(|&limb| limb == W::ZERO), "the number fits the room");
    }
    let (start, digits) = aligned::<W, D>(limbs);
    let count = digits.len();
    if align_of::<D>() > align_of::<W>() && start != 0 {
        // A digit at a time, from the top. `copy_within` would keep a path to a panic, and cost a
        // microcontroller the flash of `memmove`.
        let first = limbs.as_mut_ptr();
        for place in (0..count).rev() {
            // SAFETY: the slice has `count` aligned digits from `start` on, so it also has `count`
            // unaligned digits from its beginning.
            unsafe {
                let digit = first.cast::<D>().add(place).read_unaligned();
                first.add(start).cast::<D>().add(place).write(digit);
            }
        }
    }
    let digits = aligned(limbs).1;
    reorder::<D, W>(digits);
    digits
}

/// Undoes [`as_digits`], and returns the [`room`], where the number stays.
#[inline]
pub(crate) fn as_limbs<W: Word, D: Word + 'static>(limbs: &mut [W]) -> &mut [W] {
    let digits = aligned::<W, D>(limbs).1;
    reorder::<D, W>(digits);
    aligned(digits).1
}

/// How many words come before the first aligned `V`, and the whole `V`s from there on.
#[inline]
fn aligned<W: Word, V: Word>(words: &mut [W]) -> (usize, &mut [V]) {
    // SAFETY: both types are primitive integers.
    let (before, within, _) = unsafe { words.align_to_mut() };
    (before.len(), within)
}

/// A big-endian word has its parts in the opposite order to that of a number's digits.
#[inline]
fn reorder<D: Word, W: Word>(digits: &mut [D]) {
    fn reverse_parts<Part, Whole>(parts: &mut [Part]) {
        let count = const { size_of::<Whole>().div_ceil(size_of::<Part>()) };
        parts.chunks_exact_mut(count).for_each(<[Part]>::reverse);
    }
    if cfg!(target_endian = "big") {
        reverse_parts::<D, W>(digits);
        reverse_parts::<W, D>(aligned(digits).1);
    }
}
