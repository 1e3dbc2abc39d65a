//! Kernels on the digits of big numbers.

mod quotients;

pub(crate) use crate::arch::portable::big::*;
pub(crate) use quotients::quotients;

/// The most digits at which a GCD takes Stein's steps. On a Skylake they ran 1.5 to 1.8 times as
/// fast as Lehmer's from 256 to 4096 bits, the widths that `ci/bench big` times.
pub(crate) const DIGITS_FOR_STEIN: usize = 64;
