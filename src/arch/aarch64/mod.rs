//! AArch64: assembly for Stein's loop, and NEON for pairs.

mod binary;
// Soft-float targets have no NEON, and the vector kernels have been run only little-endian.
#[cfg(all(target_feature = "neon", target_endian = "little", not(unoptimised)))]
pub(crate) mod bulk;

pub(crate) use super::portable::big;
#[cfg(not(all(target_feature = "neon", target_endian = "little", not(unoptimised))))]
pub(crate) use super::portable::bulk;
use super::{BackEnd, Kernels};
use crate::word::Word;
use crate::word::pair::{as_type, narrow_in_groups, with_odd_parts};

/// How many steps on double words share one test for the end. More would save branches, but waste
/// steps past the end. `ci/counts aarch64 table=gcd width=u128` shows the effect.
const DOUBLE_STEPS: usize = 3;

impl Kernels for BackEnd {
    const NAME: &str = "aarch64";

    #[inline]
    fn binary<W: Word>(a: W, b: W) -> W {
        with_odd_parts(a, b, Self::binary_odd)
    }

    #[inline]
    fn binary_odd<W: Word>(a: W, b: W) -> W {
        if const { W::BITS <= 64 } {
            as_type(a, b, binary::odd_word)
        } else {
            as_type(a, b, |a, b| {
                narrow_in_groups(a, b, DOUBLE_STEPS, Self::double_step, binary::odd_word)
            })
        }
    }
}
