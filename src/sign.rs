//! Signs are handled here, so that everything below sees unsigned words.

use crate::word::Word;

pub(crate) trait SignAndMagnitude: Copy {
    /// The same type as [`Integer::Unsigned`](crate::Integer::Unsigned), but with the arithmetic of
    /// [`Word`]. If `Word` were a bound on that public type, it would export its operators, which
    /// clash with those of num-traits. The name starts with `Gcd` because even a private associated
    /// type clashes with a user's type of the same name.
    type GcdWord: Word;

    fn is_below_zero(&self) -> bool;

    fn magnitude(self) -> Self::GcdWord;

    /// The value with this two's complement representation, in a word of the same width.
    fn from_bits(bits: impl Word) -> Self;

    /// `+magnitude`, if it fits.
    #[inline]
    fn positive(magnitude: Self::GcdWord) -> Option<Self> {
        Some(Self::from_bits(magnitude)).filter(|value| !value.is_below_zero())
    }
}

macro_rules! impl_sign {
    ($($type:ident $unsigned:ident),*) => {$(
        impl SignAndMagnitude for $type {
            type GcdWord = $unsigned;

            #[inline]
            fn is_below_zero(&self) -> bool {
                *self < Self::default()
            }

            #[inline]
            fn magnitude(self) -> $unsigned {
                self.abs_diff(0)
            }

            #[inline]
            fn from_bits(bits: impl Word) -> Self {
                bits.to_u128() as Self
            }
        }
    )*};
}

impl_sign!(u8 u8, u16 u16, u32 u32, u64 u64, u128 u128, usize usize);
impl_sign!(i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);
