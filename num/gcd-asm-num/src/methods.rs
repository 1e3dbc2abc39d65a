//! The inner types' own methods that take or give one of them. Through `Deref` they would take and
//! give a plain number, or lose to a trait's method with another signature.

use crate::forward::forward;
use crate::{Fast, with_big, with_primitives};

macro_rules! primitive {
    ($($T:ty),*) => {$(
        impl Fast<$T> {
            /// The least value.
            pub const MIN: Self = Self(<$T>::MIN);
            /// The greatest value.
            pub const MAX: Self = Self(<$T>::MAX);

            forward! {
                $T:
                pub fn div_euclid, rem_euclid: (self, other: Self) -> Self;
                pub fn checked_add, checked_sub, checked_mul: (self, other: Self) -> Option<Self>;
                pub fn checked_div, checked_rem: (self, other: Self) -> Option<Self>;
                pub fn wrapping_add, wrapping_sub, wrapping_mul: (self, other: Self) -> Self;
                pub fn saturating_add, saturating_sub, saturating_mul: (self, other: Self) -> Self;
                pub fn pow: (self, exponent: u32) -> Self;
                pub fn checked_pow: (self, exponent: u32) -> Option<Self>;
                pub fn isqrt, wrapping_neg: (self) -> Self;
                pub fn checked_neg: (self) -> Option<Self>;
            }
        }
    )*};
}

with_primitives!(primitive);

macro_rules! signed {
    ($($T:ty),*) => {$(
        impl Fast<$T> {
            forward! {
                $T:
                pub fn abs, signum: (self) -> Self;
                pub fn checked_abs: (self) -> Option<Self>;
            }
        }
    )*};
}

signed!(i8, i16, i32, i64, i128, isize);

macro_rules! unsigned {
    ($($T:ty),*) => {$(
        impl Fast<$T> {
            forward!($T: pub fn abs_diff, div_ceil, next_multiple_of: (self, other: Self) -> Self);
        }
    )*};
}

unsigned!(u8, u16, u32, u64, u128, usize);

#[cfg(feature = "num-bigint")]
macro_rules! big {
    ($($T:ty),*) => {$(
        impl Fast<$T> {
            forward! {
                $T:
                pub fn sqrt, cbrt: (&self) -> Self;
                pub fn pow, nth_root: (&self, n: u32) -> Self;
                pub fn modpow: (&self, exponent: &Self, modulus: &Self) -> Self;
                pub fn modinv: (&self, modulus: &Self) -> Option<Self>;
            }
        }
    )*};
}

with_big!(big);

#[cfg(feature = "num-bigint")]
impl Fast<num_bigint::BigInt> {
    forward! {
        num_bigint::BigInt:
        pub fn checked_add, checked_sub: (&self, other: &Self) -> Option<Self>;
        pub fn checked_mul, checked_div: (&self, other: &Self) -> Option<Self>;
    }
}
