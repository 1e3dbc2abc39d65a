//! Conversions from and to other numbers.

#[cfg(feature = "num-bigint")]
use num_bigint::{BigInt, BigUint, ToBigInt, ToBigUint};
use num_traits::{AsPrimitive, FromPrimitive, NumCast, ToPrimitive};

use crate::forward::forward;
use crate::{Fast, with_big, with_primitives};

macro_rules! from_whatever_makes {
    ($($T:ty),*) => {$(
        impl<U: Into<$T>> From<U> for Fast<$T> {
            #[inline]
            fn from(value: U) -> Self {
                Self(value.into())
            }
        }
    )*};
}

with_primitives!(from_whatever_makes);
with_big!(from_whatever_makes);

/// From a `Fast<T>` to the types that `T` has a `From` for, and to those that it has only a
/// `TryFrom` for. `T` itself cannot be among them: with the above, that would make a second
/// `From<Fast<T>>` for `Fast<T>`.
macro_rules! out_of {
    ($($T:ty => [$($Wider:ty),*] [$($Other:ty),*])*) => {$(
        $(impl From<Fast<$T>> for $Wider {
            #[inline]
            fn from(value: Fast<$T>) -> Self {
                value.0.into()
            }
        })*

        $(impl TryFrom<Fast<$T>> for $Other {
            type Error = <Self as TryFrom<$T>>::Error;

            #[inline]
            fn try_from(value: Fast<$T>) -> Result<Self, Self::Error> {
                value.0.try_into()
            }
        })*
    )*};
}

out_of! {
    i8 => [i16, i32, i64, i128, isize, f32, f64] [u8, u16, u32, u64, u128, usize]
    i16 => [i32, i64, i128, isize, f32, f64] [i8, u8, u16, u32, u64, u128, usize]
    i32 => [i64, i128, f64] [i8, i16, isize, u8, u16, u32, u64, u128, usize]
    i64 => [i128] [i8, i16, i32, isize, u8, u16, u32, u64, u128, usize]
    i128 => [] [i8, i16, i32, i64, isize, u8, u16, u32, u64, u128, usize]
    isize => [] [i8, i16, i32, i64, i128, u8, u16, u32, u64, u128, usize]
    u8 => [i16, i32, i64, i128, isize, u16, u32, u64, u128, usize, f32, f64] [i8]
    u16 => [i32, i64, i128, u32, u64, u128, usize, f32, f64] [i8, i16, isize, u8]
    u32 => [i64, i128, u64, u128, f64] [i8, i16, i32, isize, u8, u16, usize]
    u64 => [i128, u128] [i8, i16, i32, i64, isize, u8, u16, u32, usize]
    u128 => [] [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize]
    usize => [] [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128]
}

#[cfg(feature = "num-bigint")]
out_of! {
    i8 => [BigInt] [BigUint]
    i16 => [BigInt] [BigUint]
    i32 => [BigInt] [BigUint]
    i64 => [BigInt] [BigUint]
    i128 => [BigInt] [BigUint]
    isize => [BigInt] [BigUint]
    u8 => [BigInt, BigUint] []
    u16 => [BigInt, BigUint] []
    u32 => [BigInt, BigUint] []
    u64 => [BigInt, BigUint] []
    u128 => [BigInt, BigUint] []
    usize => [BigInt, BigUint] []
    BigInt => [] [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, BigUint]
    BigUint => [BigInt] [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize]
}

/// A big number also narrows by reference, as in `u64::try_from(ratio.numer())`.
#[cfg(feature = "num-bigint")]
macro_rules! out_of_reference {
    ($Big:ty: $($Other:ty),*) => {$(
        impl<'a> TryFrom<&'a Fast<$Big>> for $Other {
            type Error = <Self as TryFrom<&'a $Big>>::Error;

            #[inline]
            fn try_from(value: &'a Fast<$Big>) -> Result<Self, Self::Error> {
                Self::try_from(&value.0)
            }
        }
    )*};
}

#[cfg(feature = "num-bigint")]
with_primitives!(out_of_reference BigInt:);
#[cfg(feature = "num-bigint")]
with_primitives!(out_of_reference BigUint:);
#[cfg(feature = "num-bigint")]
out_of_reference!(BigInt: BigUint);

/// `Ratio::to_f64` needs this.
#[cfg(feature = "num-bigint")]
impl<T: ToBigInt> ToBigInt for Fast<T> {
    forward!(T: fn to_bigint: (&self) -> Option<BigInt>);
}

#[cfg(feature = "num-bigint")]
impl<T: ToBigUint> ToBigUint for Fast<T> {
    forward!(T: fn to_biguint: (&self) -> Option<BigUint>);
}

// The defaults for the narrower integers go through 64 bits, which loses nothing.
impl<T: ToPrimitive> ToPrimitive for Fast<T> {
    forward! {
        T:
        fn to_i64: (&self) -> Option<i64>;
        fn to_u64: (&self) -> Option<u64>;
        fn to_i128: (&self) -> Option<i128>;
        fn to_u128: (&self) -> Option<u128>;
        fn to_f32: (&self) -> Option<f32>;
        fn to_f64: (&self) -> Option<f64>;
    }
}

impl<T: FromPrimitive> FromPrimitive for Fast<T> {
    forward! {
        T:
        fn from_i64: (n: i64) -> Option<Self>;
        fn from_u64: (n: u64) -> Option<Self>;
        fn from_i128: (n: i128) -> Option<Self>;
        fn from_u128: (n: u128) -> Option<Self>;
        fn from_f32: (n: f32) -> Option<Self>;
        fn from_f64: (n: f64) -> Option<Self>;
    }
}

impl<T: NumCast> NumCast for Fast<T> {
    #[inline]
    fn from<N: ToPrimitive>(n: N) -> Option<Self> {
        T::from(n).map(Self)
    }
}

impl<T: AsPrimitive<U>, U: Copy + 'static> AsPrimitive<U> for Fast<T> {
    forward!(T: fn as_: (self) -> U);
}
