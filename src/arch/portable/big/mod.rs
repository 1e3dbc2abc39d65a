//! Kernels on the digits of big numbers, least significant first. `B` is the digits' base.

mod digit;
mod products;
mod quotients;
mod view;

#[cfg(test)]
pub(crate) use digit::PRODUCTS;
pub(crate) use digit::{Digit, Native};
pub(crate) use products::{add_multiple, subtract_multiple, transform};
pub(crate) use quotients::*;
pub(crate) use view::{Buffer, as_digits, as_limbs, room};

/// The most digits at which a GCD takes Stein's steps in place of Lehmer's.
///
/// Stein's steps pay only where a division is slow compared with a count of trailing zeros. They
/// also take more passes, which matters more as the numbers grow. On AArch64 the cycle model shows
/// them to be faster up to 1024 bits.
#[allow(dead_code, reason = "a back end may shadow it")]
pub(crate) const DIGITS_FOR_STEIN: usize = if crate::arch::facts::IS_AARCH64 { 16 } else { 0 };
