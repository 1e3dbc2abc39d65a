//! Integers that differ only in their GCD.

use std::ops::{Add, Div, Mul, Rem, Sub};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use gcd_asm_num::Fast;
use num_integer::Integer;
use num_traits::{Num, One, Zero};

use crate::race::Operand;

/// What a program computes with: `i32` or `i64`, bare, in a [`Fast`] or in a [`With`].
pub trait Number: Copy + Integer {
    type Magnitude: Operand;

    /// Wraps.
    fn of(value: i64) -> Self;
    fn get(self) -> i64;
}

macro_rules! impl_number {
    ($($signed:ident $unsigned:ident),*) => {$(
        impl Number for $signed {
            type Magnitude = $unsigned;

            fn of(value: i64) -> Self {
                value as Self
            }

            fn get(self) -> i64 {
                self.into()
            }
        }

        impl Number for Fast<$signed> {
            type Magnitude = $unsigned;

            fn of(value: i64) -> Self {
                Self($signed::of(value))
            }

            fn get(self) -> i64 {
                self.0.get()
            }
        }
    )*};
}

impl_number!(i32 u32, i64 u64);

/// The GCDs of a whole race, in order, and the place of the next.
pub static TAPE: [AtomicU64; 1 << 19] = [const { AtomicU64::new(0) }; _];
pub static PLACE: AtomicUsize = AtomicUsize::new(0);

fn next_on_tape() -> &'static AtomicU64 {
    let place = PLACE.load(Relaxed);
    PLACE.store(place + 1, Relaxed);
    &TAPE[place % TAPE.len()]
}

/// A way to get a GCD.
pub trait Method: Copy + Ord {
    const NAME: &str;

    fn gcd<T: Operand>(a: T, b: T) -> T;
}

macro_rules! methods {
    ($($(#[$attribute:meta])* $Method:ident $name:literal $gcd:expr;)*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum $Method {}

        $(#[$attribute])*
        impl Method for $Method {
            const NAME: &str = $name;

            #[inline]
            fn gcd<T: Operand>(a: T, b: T) -> T {
                $gcd(a, b)
            }
        }
    )*};
}

methods! {
    Record "" |a, b| {
        let gcd: T = peers::num_integer(a, b);
        next_on_tape().store(gcd.into() as u64, Relaxed);
        gcd
    };
    Replay "`replay`" |_, _| T::wrap(next_on_tape().load(Relaxed).into());
    PlainEuclid "Plain Euclid" |mut a: T, mut b: T| {
        while !b.is_zero() {
            (a, b) = (b, a % b);
        }
        a
    };
    CrateStein "gcd (Stein)" peers::gcd_stein;
    CrateEuclid "gcd (Euclid)" peers::gcd_euclid;
    Dashu "dashu" peers::dashu;
    Malachite "malachite" peers::malachite;
    #[cfg(feature = "all")]
    Gmp "GMP" peers::gmp::gcd;
}

/// What [`Fast`] is for our GCD, for any other method.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct With<N, M>(N, [M; 0]);

impl<N: Number, M: Method> Number for With<N, M> {
    type Magnitude = N::Magnitude;

    fn of(value: i64) -> Self {
        Self(N::of(value), [])
    }

    fn get(self) -> i64 {
        self.0.get()
    }
}

macro_rules! operators {
    ($($Operator:ident $method:ident),*) => {$(
        impl<N: Number, M> $Operator for With<N, M> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), [])
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div, Rem rem);

impl<N: Number, M: Method> Integer for With<N, M> {
    #[inline]
    fn gcd(&self, other: &Self) -> Self {
        let magnitude = |x: &Self| gcd_asm_kit::Int::wrap(x.get().unsigned_abs().into());
        Self::of(M::gcd::<N::Magnitude>(magnitude(self), magnitude(other)).into() as i64)
    }

    /// No program asks for that of a negative number or of zero.
    #[inline]
    fn lcm(&self, other: &Self) -> Self {
        *self * (*other / self.gcd(other))
    }

    fn div_rem(&self, other: &Self) -> (Self, Self) {
        (*self / *other, *self % *other)
    }

    fn div_floor(&self, other: &Self) -> Self {
        Self(self.0.div_floor(&other.0), [])
    }

    fn mod_floor(&self, other: &Self) -> Self {
        Self(self.0.mod_floor(&other.0), [])
    }

    /// `Ratio` compares with this, and the default divides twice.
    fn div_mod_floor(&self, other: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_mod_floor(&other.0);
        (Self(quotient, []), Self(remainder, []))
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        self.0.is_multiple_of(&other.0)
    }

    fn is_even(&self) -> bool {
        self.0.is_even()
    }

    fn is_odd(&self) -> bool {
        self.0.is_odd()
    }
}

impl<N: Number, M: Method> Zero for With<N, M> {
    fn zero() -> Self {
        Self::of(0)
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<N: Number, M: Method> One for With<N, M> {
    fn one() -> Self {
        Self::of(1)
    }
}

impl<N: Number, M: Method> Num for With<N, M> {
    type FromStrRadixErr = N::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, N::FromStrRadixErr> {
        N::from_str_radix(text, radix).map(|number| Self(number, []))
    }
}
