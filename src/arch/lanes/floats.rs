//! What Euclid's algorithm needs of a vector of floats.

use crate::word::Word;

/// The bits of a float.
pub(in crate::arch) trait Format: Word {
    /// How many bits of the mantissa are stored. A lane takes integers of up to this many bits.
    const PLACES: u32;
    /// The exponent field of the float 1.
    const BIAS: u32;

    /// The float that is 2 to this power.
    #[inline(always)]
    fn power_of_two(power: i32) -> Self {
        Self::BIAS.wrapping_add_signed(power).cast::<Self>() << Self::PLACES
    }
}

impl Format for u32 {
    const PLACES: u32 = f32::MANTISSA_DIGITS - 1;
    const BIAS: u32 = f32::MAX_EXP as u32 - 1;
}

impl Format for u64 {
    const PLACES: u32 = f64::MANTISSA_DIGITS - 1;
    const BIAS: u32 = f64::MAX_EXP as u32 - 1;
}

/// Throughout `lanes`, a *fraction* is a float that holds an integer below `2^PLACES`, scaled down
/// by a fixed power of two so that it is below `2^CEILING`.
pub(super) const CEILING: i32 = -2;

/// A SIMD register of floats, which also serves for unsigned integers of their width. A value of
/// the type exists only on a processor that has its instructions, which is why the operations are
/// not `unsafe`.
pub(in crate::arch) trait Floats: Copy {
    type Bits: Format;

    /// A vector with `bits` in every lane. `self` is not read: it only proves that the processor
    /// has such vectors.
    fn splat(self, bits: Self::Bits) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    /// Wrapping subtraction of the lanes as integers.
    fn sub_bits(self, other: Self) -> Self;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn abs(self) -> Self;
    /// `self - x * y`, rounded once.
    fn sub_product(self, x: Self, y: Self) -> Self;
    /// The nearest integer, or the even one of two, whatever the rounding mode.
    fn round(self) -> Self;
    /// The bits of the greatest lane. No lane may be negative.
    fn greatest(self) -> Self::Bits;

    /// The integers with their low `places` bits cleared.
    #[inline(always)]
    fn above(self, places: u32) -> Self {
        self.and(self.splat(Self::Bits::MAX << places))
    }

    /// The low `PLACES` bits of the integers, as fractions. The bits are written into the mantissa
    /// of `2^CEILING`, and that power is then subtracted.
    #[inline(always)]
    fn to_fraction(self) -> Self {
        let ceiling = self.splat(Format::power_of_two(CEILING));
        let mantissa = self.splat((Self::Bits::ONE << Self::Bits::PLACES) - Word::ONE);
        self.and(mantissa).or(ceiling).sub(ceiling)
    }

    /// The magnitudes of the fractions, as integers.
    #[inline(always)]
    fn to_integer(self) -> Self {
        let ceiling = self.splat(Format::power_of_two(CEILING));
        self.abs().add(ceiling).sub_bits(ceiling)
    }
}

/// A vector of `f64`, and its conversions to and from the vector of `f32` that has twice its lanes.
pub(in crate::arch) trait Doubles: Floats<Bits = u64> {
    type Singles: Floats<Bits = u32>;

    /// The integers, extended with zeros, in an order that [`narrow`](Doubles::narrow) undoes.
    fn widen(words: Self::Singles) -> [Self; 2];
    /// The low halves of the integers, in an order that [`widen`](Doubles::widen) undoes.
    fn narrow(double_words: [Self; 2]) -> Self::Singles;
}
