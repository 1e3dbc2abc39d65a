//! The choice of a NEON kernel for pairs.

mod neon;
mod stein;

use core::arch::aarch64::float64x2_t;

use crate::arch::lanes;
use crate::arch::lanes::floats::Format;
pub(crate) use crate::arch::portable::bulk::*;
use crate::word::Word;

#[inline]
pub(crate) fn with_block_kernel<W: Word, R>(work: impl FnOnce(BlockKernel<W>) -> R) -> Option<R> {
    Some(work(|block, length| match W::BITS {
        ..=16 => block.as_lanes(|block| stein::half_words(block, length)),
        32 => block.as_lanes(|block| stein::words(block, length)),
        _ => block.as_lanes(|block| double_words(block, length)),
    }))
}

// The next two constants affect only speed, which `ci/counts aarch64 table=gcd_pairs` models.

/// How many of a block's first pairs are examined, on the assumption that the rest are like them.
/// Examining a pair costs a division or more.
const SAMPLE: usize = 4;

/// Once scalar steps have made a pair fit doubles, vectors pay only if its smaller number still has
/// more than this many bits. If it has fewer, a large quotient has done much of the work.
const BITS_WORTH_VECTORS: u32 = 40;

/// These cores divide so fast that vectors lose where a few divisions end a pair.
#[inline]
pub(crate) fn suits_kernel<W: Word>(pairs: impl Iterator<Item = (W, W)> + Clone) -> bool {
    let mut sample = pairs.clone().take(SAMPLE).map(|(a, b)| (a.cast::<u64>(), b.cast::<u64>()));
    if all_fit::<u32, W>(pairs.clone()) {
        // Some pair is not ended by a zero or by one division.
        return sample.any(|(a, b)| a.max(b).checked_rem(a.min(b)).unwrap_or(0) != 0);
    }
    // Neither number has 16 or more trailing zeros, which the scalar `gcd` would shift out at once,
    // and no early quotient is large.
    let is_long = |(a, b): (u64, u64)| {
        a as u16 != 0 && b as u16 != 0 && fit_doubles(a, b).1 >> BITS_WORTH_VECTORS != 0
    };
    sample.all(is_long) && all_fit::<u64, W>(pairs)
}

/// NEON cannot count the zeros of a 64-bit lane, so 64-bit pairs take Euclid's steps in floats.
fn double_words(block: &mut Block<u64>, length: usize) {
    if block.bits() <= u32::BITS {
        return block.as_lanes(|block| stein::words(block, length));
    }
    for (a, b) in block.a.iter_mut().zip(&mut block.b).take(length) {
        (*a, *b) = fit_doubles(*a, *b);
    }
    // SAFETY: this module is compiled only for targets with NEON.
    let (a, b) = unsafe { lanes::vectors::<float64x2_t>(block, length) };
    lanes::gcd_u64(a, b, u64::PLACES);
}

/// Euclid's steps, until doubles hold the pair or the second is zero. They are scalar, because
/// the integer divider is quick on short quotients and the vector one is not.
#[inline]
fn fit_doubles(a: u64, b: u64) -> (u64, u64) {
    let (mut a, mut b) = (a.max(b), a.min(b));
    while a >> u64::PLACES != 0 && b != 0 {
        (a, b) = (b, a % b);
    }
    (a, b)
}
