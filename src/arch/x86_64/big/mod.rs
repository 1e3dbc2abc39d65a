//! Kernels on the digits of big numbers.

mod quotients;

pub(crate) use crate::arch::portable::big::*;
pub(crate) use quotients::quotients;

pub(crate) const DIGITS_FOR_STEIN: usize = 64;
