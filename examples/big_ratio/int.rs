//! `BigInt` with a faster GCD, so that `Ratio<Int>` can stand in for `BigRational`.
//!
//! Copy this file. It needs gcd-asm, num-bigint, num-integer and num-traits. Only `gcd` and `lcm`
//! are new: all else is forwarded.

use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};
use std::ops::{AddAssign, DivAssign, MulAssign, RemAssign, SubAssign};
use std::str::FromStr;

use num_bigint::{BigInt, BigUint, ParseBigIntError, ToBigInt};
use num_integer::Integer;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};
use num_traits::{Num, One, Pow, Signed, ToPrimitive, Zero};

/// An integer of any size.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Int(pub BigInt);

fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    // Most operands in real programs are short, and these need no copy on the heap.
    if let (Some(a), Some(b)) = (a.to_u128(), b.to_u128()) {
        return gcd_asm::gcd(a, b).into();
    }
    let [mut a, mut b] = [a, b].map(BigUint::to_u32_digits);
    BigUint::from_slice(gcd_asm::big::gcd_in_place(&mut a, &mut b))
}

/// Methods that take and return the wrapped type.
macro_rules! forward {
    ($($method:ident($($other:ident)?)),*) => {$(
        fn $method(&self $(, $other: &Self)?) -> Self {
            Self(self.0.$method($(&$other.0)?))
        }
    )*};
}

/// Methods that return something else.
macro_rules! ask {
    ($($method:ident($($other:ident)?) -> $answer:ty),*) => {$(
        fn $method(&self $(, $other: &Self)?) -> $answer {
            self.0.$method($(&$other.0)?)
        }
    )*};
}

impl Integer for Int {
    fn gcd(&self, other: &Self) -> Self {
        gcd(self.0.magnitude(), other.0.magnitude()).into()
    }

    fn lcm(&self, other: &Self) -> Self {
        let (a, b) = (self.0.magnitude(), other.0.magnitude());
        if a.is_zero() { Self::zero() } else { (a / gcd(a, b) * b).into() }
    }

    fn div_rem(&self, other: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem(&other.0);
        (Self(quotient), Self(remainder))
    }

    fn div_mod_floor(&self, other: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_mod_floor(&other.0);
        (Self(quotient), Self(remainder))
    }

    forward!(div_floor(other), mod_floor(other));
    ask!(is_multiple_of(other) -> bool, is_even() -> bool, is_odd() -> bool);
}

impl Signed for Int {
    forward!(abs(), abs_sub(other), signum());
    ask!(is_positive() -> bool, is_negative() -> bool);
}

impl Zero for Int {
    fn zero() -> Self {
        Self(BigInt::zero())
    }

    ask!(is_zero() -> bool);
}

impl One for Int {
    fn one() -> Self {
        Self(BigInt::one())
    }

    ask!(is_one() -> bool);
}

impl ToPrimitive for Int {
    ask!(to_i64() -> Option<i64>, to_i128() -> Option<i128>, to_f64() -> Option<f64>);
    ask!(to_u64() -> Option<u64>, to_u128() -> Option<u128>);
}

/// `Ratio::to_f64` needs this.
impl ToBigInt for Int {
    ask!(to_bigint() -> Option<BigInt>);
}

impl<T: Into<BigInt>> From<T> for Int {
    fn from(value: T) -> Self {
        Self(value.into())
    }
}

impl Num for Int {
    type FromStrRadixErr = ParseBigIntError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseBigIntError> {
        BigInt::from_str_radix(text, radix).map(Self)
    }
}

impl FromStr for Int {
    type Err = ParseBigIntError;

    fn from_str(text: &str) -> Result<Self, ParseBigIntError> {
        text.parse().map(Self)
    }
}

impl Neg for Int {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// `Ratio::pow` needs this.
impl Pow<u32> for &Int {
    type Output = Int;

    fn pow(self, exponent: u32) -> Int {
        Int(Pow::pow(&self.0, exponent))
    }
}

macro_rules! operators {
    ($($Operator:ident $method:ident $Assign:ident $assign:ident),*) => {$(
        impl $Operator for Int {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        impl $Assign for Int {
            fn $assign(&mut self, other: Self) {
                self.0.$assign(other.0);
            }
        }
    )*};
}

operators!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
operators!(Mul mul MulAssign mul_assign, Div div DivAssign div_assign, Rem rem RemAssign rem_assign);

macro_rules! checked_operators {
    ($($Operator:ident $method:ident),*) => {$(
        impl $Operator for Int {
            fn $method(&self, other: &Self) -> Option<Self> {
                self.0.$method(&other.0).map(Self)
            }
        }
    )*};
}

checked_operators!(CheckedAdd checked_add, CheckedSub checked_sub);
checked_operators!(CheckedMul checked_mul, CheckedDiv checked_div);

macro_rules! formats {
    ($($Format:ident),*) => {$(
        impl fmt::$Format for Int {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                fmt::$Format::fmt(&self.0, formatter)
            }
        }
    )*};
}

formats!(Display, Binary, Octal, LowerHex, UpperHex);
