//! AArch64: assembly for Stein's loop, and NEON for pairs.

mod binary;
// Soft-float targets have no NEON, and the vector kernels have been run only little-endian.
#[cfg(all(target_feature = "neon", target_endian = "little"))]
pub(crate) mod bulk;

pub(crate) use super::portable::big;
#[cfg(not(all(target_feature = "neon", target_endian = "little")))]
pub(crate) use super::portable::bulk;
use super::{BackEnd, Kernels};
use crate::word::Word;
use crate::word::pair::{as_type, narrow_binary, with_odd_parts};

impl Kernels for BackEnd {
    const NAME: &str = "aarch64";

    #[inline]
    fn binary<W: Word>(a: W, b: W) -> W {
        match W::BITS {
            ..=64 => as_type(a, b, |a, b| with_odd_parts(a, b, binary::odd_word)),
            _ => with_odd_parts(a, b, |a, b| narrow_binary(a, b, binary::odd_word)),
        }
    }

    #[inline(always)]
    fn double_step(a: u128, b: u128) -> (u128, u128) {
        binary::double_step(a, b)
    }
}
