//! The other GCD libraries, each as `fn(T, T) -> T` on unsigned operands that are not both zero.

#![no_std]

#[cfg(feature = "big")]
pub mod big;
pub mod gmp;

use malachite_base::num::arithmetic::traits::Gcd as Malachite;

/// A type that every peer takes.
pub trait Operand:
    Copy + num_integer::Integer + gcd::Gcd + dashu_base::Gcd<Output = Self> + Malachite<Output = Self>
{
}

impl Operand for u8 {}
impl Operand for u16 {}
impl Operand for u32 {}
impl Operand for u64 {}
impl Operand for u128 {}

pub use num_integer::gcd as num_integer;

#[inline]
pub fn gcd_stein<T: Operand>(a: T, b: T) -> T {
    a.gcd_binary(b)
}

#[inline]
pub fn gcd_euclid<T: Operand>(a: T, b: T) -> T {
    a.gcd_euclid(b)
}

#[inline]
pub fn dashu<T: Operand>(a: T, b: T) -> T {
    dashu_base::Gcd::gcd(a, b)
}

#[inline]
pub fn malachite<T: Operand>(a: T, b: T) -> T {
    Malachite::gcd(a, b)
}
