//! The unsigned words that everything else works on.

pub(crate) mod hensel;
pub(crate) mod invariant;
pub(crate) mod pair;

use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

/// An unsigned primitive integer. A method without a doc does what the primitive's method of that
/// name does.
pub(crate) trait Word:
    Copy
    + Ord
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// The type of half the width. `u8` and `usize` are never split, and name themselves.
    type Half: Word;

    const BITS: u32;
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;

    fn to_u128(self) -> u128;
    /// The low bits of `value`.
    fn from_u128(value: u128) -> Self;

    fn leading_zeros(self) -> u32;
    fn trailing_zeros(self) -> u32;
    fn wrapping_neg(self) -> Self;
    fn abs_diff(self, other: Self) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;
    fn checked_mul(self, other: Self) -> Option<Self>;
    fn checked_div(self, other: Self) -> Option<Self>;
    fn checked_rem(self, other: Self) -> Option<Self>;
    fn overflowing_add(self, other: Self) -> (Self, bool);
    fn overflowing_sub(self, other: Self) -> (Self, bool);

    /// `self as V`.
    #[inline]
    fn cast<V: Word>(self) -> V {
        V::from_u128(self.to_u128())
    }

    /// Whether [`cast`](Word::cast) to `V` keeps the value.
    #[inline]
    fn fits<V: Word>(self) -> bool {
        self.cast::<V>().cast::<Self>() == self
    }

    /// The two halves, as `(low, high)`.
    #[inline]
    fn split(self) -> (Self::Half, Self::Half) {
        (self.cast(), (self >> Self::Half::BITS).cast())
    }

    /// The reverse of [`split`](Word::split).
    #[inline]
    fn join(low: Self::Half, high: Self::Half) -> Self {
        low.cast::<Self>() | (high.cast::<Self>() << Self::Half::BITS)
    }

    /// 1 for `true`, 0 for `false`.
    #[inline]
    fn from_bit(bit: bool) -> Self {
        Self::from_u128(bit.into())
    }

    /// All ones for `true`, and 0 for `false`. Choosing by a mask is cheaper than a branch where
    /// the condition cannot be predicted.
    #[inline(always)]
    fn mask(condition: bool) -> Self {
        Self::from_bit(condition).wrapping_neg()
    }

    /// `-self` in two's complement if `condition` holds, and otherwise `self`. It has no branch.
    #[inline]
    fn negate_if(self, condition: bool) -> Self {
        (self ^ Self::mask(condition)).wrapping_sub(Self::mask(condition))
    }

    #[inline]
    fn is_odd(self) -> bool {
        self & Self::ONE == Self::ONE
    }

    /// `self`, which must not be zero, with its factors of two removed.
    #[inline]
    fn odd_part(self) -> Self {
        debug_assert!(self != Self::ZERO);
        self >> self.trailing_zeros()
    }

    /// Whether either half is zero, so that the odd part fits the type of a half.
    #[inline(always)]
    fn has_zero_half(self) -> bool {
        let (low, high) = self.split();
        low == Word::ZERO || high == Word::ZERO
    }

    /// The greatest power of two that divides `self`, or 0 for 0.
    #[inline]
    fn lowest_bit(self) -> Self {
        self & self.wrapping_neg()
    }

    /// The whole product, as `(low, high)`.
    #[inline]
    fn full_mul(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.to_u128(), other.to_u128());
        if Self::BITS < 128 {
            let product = a * b;
            return (product.cast(), (product >> Self::BITS).cast());
        }
        let ((a0, a1), (b0, b1)) = (a.split(), b.split());
        let mul_add = |x: u64, y: u64, z: u64| (x.to_u128() * y.to_u128() + z.to_u128()).split();
        let (low, carry) = mul_add(a0, b0, 0);
        let (middle, first_carry) = mul_add(a1, b0, carry);
        let (middle, second_carry) = mul_add(a0, b1, middle);
        let (high, top) = mul_add(a1, b1, first_carry);
        (u128::join(low, middle).cast(), (u128::join(high, top) + second_carry.to_u128()).cast())
    }
}

/// `a.checked_mul(b)`, also in a `const fn`.
///
/// On BPF, `checked_mul` calls a library routine that the target lacks. So does the usual test
/// `a > MAX / b`, which the compiler recognises and turns back into `checked_mul`. The test here is
/// equivalent, in a form that it leaves alone.
macro_rules! checked_mul {
    ($a:ident, $b:ident) => {
        match cfg!(target_arch = "bpf") {
            true if $a != 0 && $b != 0 && $a - 1 > !$b / $b => None,
            true => Some($a.wrapping_mul($b)),
            false => $a.checked_mul($b),
        }
    };
}
pub(crate) use checked_mul;

macro_rules! forward {
    ($($name:ident($($other:ident)?) -> $output:ty;)*) => {$(
        #[inline]
        fn $name(self $(, $other: Self)?) -> $output {
            Self::$name(self $(, $other)?)
        }
    )*};
}

macro_rules! impl_word {
    ($($word:ident $half:ident),*) => {$(
        impl Word for $word {
            type Half = $half;

            const BITS: u32 = Self::BITS;
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const MAX: Self = Self::MAX;

            #[inline]
            fn to_u128(self) -> u128 {
                self as u128
            }

            #[inline]
            fn from_u128(value: u128) -> Self {
                value as Self
            }

            #[inline]
            fn checked_mul(self, other: Self) -> Option<Self> {
                checked_mul!(self, other)
            }

            forward! {
                leading_zeros() -> u32;
                trailing_zeros() -> u32;
                wrapping_neg() -> Self;
                abs_diff(other) -> Self;
                wrapping_add(other) -> Self;
                wrapping_sub(other) -> Self;
                wrapping_mul(other) -> Self;
                checked_div(other) -> Option<Self>;
                checked_rem(other) -> Option<Self>;
                overflowing_add(other) -> (Self, bool);
                overflowing_sub(other) -> (Self, bool);
            }
        }
    )*};
}

impl_word!(u8 u8, u16 u8, u32 u16, u64 u32, u128 u64, usize usize);
