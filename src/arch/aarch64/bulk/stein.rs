//! Stein's algorithm in NEON's integer lanes. Up to 32 bits, the cycle model shows it to be faster
//! than Euclid's algorithm in floats.
//!
//! NEON counts only leading zeros, so trailing zeros are found from the leading zeros of the lowest
//! set bit. NEON shifts right by shifting left a negative number of places. A lane that has
//! finished needs no mask: (g, g) becomes (0, g), then (g, 0), and stays there.

use core::arch::aarch64::*;
use core::array::from_fn;

use super::{BLOCK, Block};

/// How many vectors are worked on together. Their steps are independent, so one can run while
/// another waits for a result. `ci/counts aarch64 table=gcd_pairs` models the effect.
const GROUP: usize = 4;

// The test that ends the loop is written out for exactly four vectors. A block must be a whole
// number of groups, even with the narrowest lanes.
const _: () = assert!(GROUP == 4 && BLOCK % (GROUP * 16 / size_of::<u16>()) == 0);

macro_rules! kernel {
    ($name:ident of $lane:ident: $load:ident $store:ident $or:ident $shl:ident $abd:ident
     $min:ident $max_across:ident; signed: $signed:ident $splat:ident $neg:ident $and:ident
     $clz:ident $sub:ident) => {
        /// A [`BlockKernel`](super::BlockKernel).
        pub(super) fn $name(Block { a, b }: &mut Block<$lane>, length: usize) {
            const LANES: usize = 16 / size_of::<$lane>();
            let groups = a.chunks_exact_mut(GROUP * LANES).zip(b.chunks_exact(GROUP * LANES));
            for (gcds, others) in groups.take(length.div_ceil(GROUP * LANES)) {
                // SAFETY: the target has NEON, and each chunk is `GROUP` vectors.
                unsafe {
                    let load = |from: &[$lane], i| $load(from.as_ptr().add(i * LANES));
                    let minus_twos = |x| {
                        let lowest_bit = $and($signed(x), $neg($signed(x)));
                        $sub($clz(lowest_bit), $splat(($lane::BITS - 1) as _))
                    };
                    let odd_part = |x| $shl(x, minus_twos(x));

                    let mut a: [_; GROUP] = from_fn(|i| load(gcds, i));
                    let mut b: [_; GROUP] = from_fn(|i| odd_part(load(others, i)));
                    loop {
                        for i in (0..2 * GROUP).map(|step| step % GROUP) {
                            let odd = odd_part(a[i]);
                            (a[i], b[i]) = ($abd(odd, b[i]), $min(odd, b[i]));
                        }
                        if $max_across($or($or(b[0], b[1]), $or(b[2], b[3]))) == 0 {
                            break;
                        }
                    }
                    for i in 0..GROUP {
                        let twos = $neg(minus_twos($or(load(gcds, i), load(others, i))));
                        $store(gcds.as_mut_ptr().add(i * LANES), $shl(a[i], twos));
                    }
                }
            }
        }
    };
}

kernel! {
    half_words of u16: vld1q_u16 vst1q_u16 vorrq_u16 vshlq_u16 vabdq_u16 vminq_u16 vmaxvq_u16;
    signed: vreinterpretq_s16_u16 vdupq_n_s16 vnegq_s16 vandq_s16 vclzq_s16 vsubq_s16
}
kernel! {
    words of u32: vld1q_u32 vst1q_u32 vorrq_u32 vshlq_u32 vabdq_u32 vminq_u32 vmaxvq_u32;
    signed: vreinterpretq_s32_u32 vdupq_n_s32 vnegq_s32 vandq_s32 vclzq_s32 vsubq_s32
}
