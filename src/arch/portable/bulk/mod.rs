//! Kernels on many words at once.

mod block;
mod multiples;

pub(crate) use block::{BLOCK, Block, BlockKernel};
pub(crate) use multiples::{Divisor, RUN_UNIT, all_multiples, quotient};

use crate::word::Word;

/// Calls `work` with this processor's vector kernel, or returns `None` if there is none. As in
/// [`with_vectors`], the compiler may use vectors in `work` too.
#[allow(dead_code, reason = "a back end with vectors shadows it")]
#[inline]
pub(crate) fn with_block_kernel<W: Word, R>(_: impl FnOnce(BlockKernel<W>) -> R) -> Option<R> {
    None
}

/// Whether the kernel can take these pairs, and is likely to beat the scalar `gcd` on them.
#[allow(dead_code, reason = "a back end with vectors shadows it")]
#[inline]
pub(crate) fn suits_kernel<W: Word>(_: impl Iterator<Item = (W, W)> + Clone) -> bool {
    false
}

/// Whether `L` holds every operand.
#[allow(dead_code, reason = "only vector kernels call it")]
#[inline]
pub(in crate::arch) fn all_fit<L: Word, W: Word>(mut pairs: impl Iterator<Item = (W, W)>) -> bool {
    W::BITS <= L::BITS || pairs.all(|(a, b)| (a | b).fits::<L>())
}

/// Calls `work`, letting the compiler use this processor's widest vectors in whatever of it is
/// inlined.
#[allow(dead_code, reason = "a back end with vectors shadows it")]
#[inline(always)]
pub(crate) fn with_vectors<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Call this in a loop that multiplies words, to stop the compiler from vectorising the loop on a
/// target that lacks the instructions. 32-bit NEON has no multiplication of 64-bit lanes, and on
/// soft-float targets LLVM crashes if it is left to try.
#[inline(always)]
pub(crate) fn keep_scalar_if_unsupported<W: Word>() {
    if cfg!(all(target_arch = "arm", not(any(armv6m, arm_mcu)))) && W::BITS == 64 {
        core::hint::black_box(());
    }
}
