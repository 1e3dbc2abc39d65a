//! The functions of two numbers for a build with no optimisation.
//!
//! In such a build every method and every generic operator is a function call, and a call takes
//! longer than a division. So these functions use Euclid's loop, which has the fewest steps, and
//! primitive operators where they can.

#![allow(
    unused_comparisons,
    reason = "the unsigned types share the signed types' tests for a sign"
)]

use super::Entry;

/// `x.unsigned_abs()`, without the call.
macro_rules! magnitude {
    ($x:ident as $unsigned:ident) => {
        if $x < 0 { !($x as $unsigned) + 1 } else { $x as $unsigned }
    };
}

macro_rules! impl_entry {
    ($($unsigned:ident $signed:ident),*) => {$(
        impl_entry!(@one $unsigned, $unsigned);
        impl_entry!(@one $signed, $unsigned);
    )*};
    (@one $type:ident, $unsigned:ident) => {
        impl Entry for $type {
            #[inline(always)]
            fn unsigned_gcd(a: Self, b: Self) -> $unsigned {
                let mut a = magnitude!(a as $unsigned);
                let mut b = magnitude!(b as $unsigned);
                while b != 0 {
                    let rest = a % b;
                    a = b;
                    b = rest;
                }
                a
            }

            #[inline(always)]
            fn checked_gcd(a: Self, b: Self) -> Option<Self> {
                let gcd = Self::unsigned_gcd(a, b) as Self;
                if gcd < 0 { None } else { Some(gcd) }
            }

            #[inline(always)]
            fn is_coprime(a: Self, b: Self) -> bool {
                (a | b) & 1 == 1 && Self::unsigned_gcd(a, b) == 1
            }

            #[inline(always)]
            fn checked_lcm(a: Self, b: Self) -> Option<Self> {
                if a == 0 || b == 0 {
                    return Some(0);
                }
                let factor = magnitude!(a as $unsigned) / Self::unsigned_gcd(a, b);
                match factor.checked_mul(magnitude!(b as $unsigned)) {
                    Some(lcm) if lcm as Self >= 0 => Some(lcm as Self),
                    _ => None,
                }
            }

            #[inline(always)]
            fn lowest_terms(n: Self, d: Self) -> Option<(Self, Self)> {
                if d == 0 {
                    return None;
                } else if n == 0 {
                    return Some((0, 1));
                }
                let gcd = Self::unsigned_gcd(n, d);
                let top = magnitude!(n as $unsigned) / gcd;
                let bottom = (magnitude!(d as $unsigned) / gcd) as Self;
                let negative = (n < 0) != (d < 0);
                let top = if negative { !(top - 1) } else { top } as Self;
                // A numerator or denominator that does not fit the type has come out with the wrong
                // sign.
                if (top < 0) == negative && bottom > 0 { Some((top, bottom)) } else { None }
            }
        }
    };
}

impl_entry!(u8 i8, u16 i16, u32 i32, u64 i64, u128 i128, usize isize);
