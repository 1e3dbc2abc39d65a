//! Conversions between a few of the caller's limbs and one wider word.

use crate::word::Word;

/// How many limbs of type `W` a `V` holds. It is 0 if a limb is the wider.
#[inline(always)]
pub(super) fn limbs_in<W: Word, V: Word>() -> usize {
    (V::BITS / W::BITS) as usize
}

/// The value of as many of the lowest limbs as a `V` holds. Missing limbs count as zero.
#[inline(always)]
pub(super) fn read_word<W: Word, V: Word>(limbs: &[W]) -> V {
    let limb = |place| limbs.get(place).map_or(V::ZERO, |&limb: &W| limb.cast());
    (0..limbs_in::<W, V>())
        .fold(V::ZERO, |sum, place| sum | limb(place) << (place as u32 * W::BITS))
}

/// Writes `value` over the lowest limbs, and returns how many of them it takes without leading
/// zeros. If there are too few limbs, the top of the value is dropped.
#[inline(always)]
pub(super) fn write_word<W: Word, V: Word>(value: V, limbs: &mut [W]) -> usize {
    let mut length = 0;
    for (place, limb) in limbs.iter_mut().take(limbs_in::<W, V>()).enumerate() {
        let rest = value >> (place as u32 * W::BITS);
        (*limb, length) = (rest.cast(), length + usize::from(rest != V::ZERO));
    }
    length
}
