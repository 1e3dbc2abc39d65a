//! The choice of a NEON kernel for pairs. The kernels are in assembly because 32-bit NEON
//! intrinsics are unstable.

/// An instruction for each of four vectors, so that one can run while another waits for a result.
/// The operands are `a` and `b`, and `x` and `y` for scratch; a last operand that is the same for
/// all four instructions follows a `;`.
macro_rules! each {
    ($operation:literal $first:ident $(, $operand:ident)* $(; $constant:literal)?) => {
        concat!(
            $operation, " ", q!($first 0), $(", ", q!($operand 0),)* $(", ", $constant,)? "\n",
            $operation, " ", q!($first 1), $(", ", q!($operand 1),)* $(", ", $constant,)? "\n",
            $operation, " ", q!($first 2), $(", ", q!($operand 2),)* $(", ", $constant,)? "\n",
            $operation, " ", q!($first 3), $(", ", q!($operand 3),)* $(", ", $constant,)? "\n",
        )
    };
}

#[rustfmt::skip]
macro_rules! q {
    (a 0) => { "q0" };  (a 1) => { "q1" };  (a 2) => { "q2" };  (a 3) => { "q3" };
    (b 0) => { "q4" };  (b 1) => { "q5" };  (b 2) => { "q6" };  (b 3) => { "q7" };
    (x 0) => { "q8" };  (x 1) => { "q9" };  (x 2) => { "q10" }; (x 3) => { "q11" };
    (y 0) => { "q12" }; (y 1) => { "q13" }; (y 2) => { "q14" }; (y 3) => { "q15" };
}

mod euclid;
mod stein;

pub(crate) use crate::arch::portable::bulk::*;
use crate::word::Word;

#[inline]
pub(crate) fn with_block_kernel<W: Word, R>(work: impl FnOnce(BlockKernel<W>) -> R) -> Option<R> {
    Some(work(|block, length| match W::BITS {
        ..=8 => block.as_lanes(|block| stein::short_words::<u8>(block, length)),
        16 => block.as_lanes(|block| stein::short_words::<u16>(block, length)),
        _ => block.as_lanes(|block| euclid::words(block, length)),
    }))
}

/// NEON has no doubles here, and cannot count the zeros of a 64-bit lane.
#[inline]
pub(crate) fn suits_kernel<W: Word>(pairs: impl Iterator<Item = (W, W)> + Clone) -> bool {
    all_fit::<u32, W>(pairs)
}
