//! The traits of num-integer and num-traits. Methods that have a default are forwarded too, since
//! the default may be slower, overflow sooner or round twice.

use num_integer::{ExtendedGcd, Integer, Roots};
use num_traits::ops::overflowing::{OverflowingAdd, OverflowingMul, OverflowingSub};
use num_traits::*;

use crate::Fast;
use crate::forward::forward;
use crate::gcd::Inner;

impl<T: Inner> Integer for Fast<T> {
    #[inline]
    fn gcd(&self, other: &Self) -> Self {
        Self(self.0.fast_gcd(&other.0))
    }

    #[inline]
    fn lcm(&self, other: &Self) -> Self {
        self.gcd_lcm(other).1
    }

    #[inline]
    fn gcd_lcm(&self, other: &Self) -> (Self, Self) {
        let gcd = self.0.fast_gcd(&other.0);
        let lcm = if gcd.is_zero() { T::zero() } else { self.0.lcm_from(&other.0, &gcd) };
        (Self(gcd), Self(lcm))
    }

    /// Not gcd-asm's, whose coefficients may differ.
    #[inline]
    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        let ExtendedGcd { gcd, x, y } = self.0.extended_gcd(&other.0);
        ExtendedGcd { gcd: Self(gcd), x: Self(x), y: Self(y) }
    }

    forward!(T: fn div_floor, mod_floor, div_ceil: (&self, other: &Self) -> Self);
    forward!(T: fn next_multiple_of, prev_multiple_of: (&self, other: &Self) -> Self);
    forward!(T: fn div_rem, div_mod_floor: (&self, other: &Self) -> (Self, Self));
    forward!(T: fn is_multiple_of: (&self, other: &Self) -> bool);
    forward!(T: fn is_even, is_odd: (&self) -> bool);
    forward!(T: fn inc, dec: (&mut self) -> ());
}

/// Traits that a `Fast<T>` has whenever `T` does.
macro_rules! traits {
    ($($Trait:ident { $($methods:tt)* })*) => {$(
        impl<T: Inner + $Trait> $Trait for Fast<T> {
            forward!(T: $($methods)*);
        }
    )*};
}

traits! {
    Zero {
        fn zero: () -> Self;
        fn is_zero: (&self) -> bool;
        fn set_zero: (&mut self) -> ();
    }
    One {
        fn one: () -> Self;
        fn is_one: (&self) -> bool;
        fn set_one: (&mut self) -> ();
    }
    Signed {
        fn abs, signum: (&self) -> Self;
        fn abs_sub: (&self, other: &Self) -> Self;
        fn is_positive, is_negative: (&self) -> bool;
    }
    Unsigned {}
    Bounded { fn min_value, max_value: () -> Self; }
    Roots {
        fn sqrt, cbrt: (&self) -> Self;
        fn nth_root: (&self, n: u32) -> Self;
    }
    Euclid {
        fn div_euclid, rem_euclid: (&self, other: &Self) -> Self;
        fn div_rem_euclid: (&self, other: &Self) -> (Self, Self);
    }
    CheckedEuclid {
        fn checked_div_euclid, checked_rem_euclid: (&self, other: &Self) -> Option<Self>;
        fn checked_div_rem_euclid: (&self, other: &Self) -> Option<(Self, Self)>;
    }
    CheckedAdd { fn checked_add: (&self, other: &Self) -> Option<Self>; }
    CheckedSub { fn checked_sub: (&self, other: &Self) -> Option<Self>; }
    CheckedMul { fn checked_mul: (&self, other: &Self) -> Option<Self>; }
    CheckedDiv { fn checked_div: (&self, other: &Self) -> Option<Self>; }
    CheckedRem { fn checked_rem: (&self, other: &Self) -> Option<Self>; }
    CheckedNeg { fn checked_neg: (&self) -> Option<Self>; }
    CheckedShl { fn checked_shl: (&self, n: u32) -> Option<Self>; }
    CheckedShr { fn checked_shr: (&self, n: u32) -> Option<Self>; }
    WrappingAdd { fn wrapping_add: (&self, other: &Self) -> Self; }
    WrappingSub { fn wrapping_sub: (&self, other: &Self) -> Self; }
    WrappingMul { fn wrapping_mul: (&self, other: &Self) -> Self; }
    WrappingNeg { fn wrapping_neg: (&self) -> Self; }
    WrappingShl { fn wrapping_shl: (&self, n: u32) -> Self; }
    WrappingShr { fn wrapping_shr: (&self, n: u32) -> Self; }
    SaturatingAdd { fn saturating_add: (&self, other: &Self) -> Self; }
    SaturatingSub { fn saturating_sub: (&self, other: &Self) -> Self; }
    SaturatingMul { fn saturating_mul: (&self, other: &Self) -> Self; }
    Saturating { fn saturating_add, saturating_sub: (self, other: Self) -> Self; }
    OverflowingAdd { fn overflowing_add: (&self, other: &Self) -> (Self, bool); }
    OverflowingSub { fn overflowing_sub: (&self, other: &Self) -> (Self, bool); }
    OverflowingMul { fn overflowing_mul: (&self, other: &Self) -> (Self, bool); }
    PrimInt {
        fn count_ones, count_zeros, leading_ones, leading_zeros: (self) -> u32;
        fn trailing_ones, trailing_zeros: (self) -> u32;
        fn rotate_left, rotate_right, pow: (self, n: u32) -> Self;
        fn signed_shl, signed_shr, unsigned_shl, unsigned_shr: (self, n: u32) -> Self;
        fn swap_bytes, reverse_bits, to_be, to_le: (self) -> Self;
        fn from_be, from_le: (x: Self) -> Self;
    }
}

impl<T: Inner> Num for Fast<T> {
    type FromStrRadixErr = T::FromStrRadixErr;

    #[inline]
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        T::from_str_radix(text, radix).map(Self)
    }
}

impl<T: Inner + ConstZero> ConstZero for Fast<T> {
    const ZERO: Self = Self(T::ZERO);
}

impl<T: Inner + ConstOne> ConstOne for Fast<T> {
    const ONE: Self = Self(T::ONE);
}

impl<T: MulAdd<Output = T>> MulAdd for Fast<T> {
    type Output = Self;

    forward!(T: fn mul_add: (self, a: Self, b: Self) -> Self);
}

impl<T: MulAddAssign> MulAddAssign for Fast<T> {
    forward!(T: fn mul_add_assign: (&mut self, a: Self, b: Self) -> ());
}

impl<T: ToBytes> ToBytes for Fast<T> {
    type Bytes = T::Bytes;

    forward!(T: fn to_be_bytes, to_le_bytes, to_ne_bytes: (&self) -> T::Bytes);
}

impl<T: FromBytes> FromBytes for Fast<T> {
    type Bytes = T::Bytes;

    forward!(T: fn from_be_bytes, from_le_bytes, from_ne_bytes: (bytes: &T::Bytes) -> Self);
}
