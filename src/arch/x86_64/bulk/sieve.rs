//! The divisibility test for 64-bit items, in AVX2's 32-bit lanes.
//!
//! AVX2 has no 64-bit multiplication or maximum, and emulating them is no faster than scalar code.
//! But the high half of `x * inverse` nearly always decides the test alone, and eight such high
//! halves take four multiplications.

use core::arch::x86_64::*;
use core::array::from_fn;
use core::mem::transmute;

use super::{Divisor, RUN_UNIT};
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// The items that one turn of the outer loop takes, eight at a time.
const STRETCH: usize = 32;

// Otherwise the last items of a run would go untested.
const _: () = assert!(RUN_UNIT % STRETCH == 0 && STRETCH % 8 == 0);

/// Whether `divisor` divides the magnitude of every item. `true` is certain. `false` is not: a
/// run of multiples may fail if a quotient has the same high half as the divisor's `limit`, and
/// that half is not 0.
///
/// The run is a multiple of [`RUN_UNIT`] items.
///
/// # Safety
///
/// The processor has AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn surely_all_multiples<T: Copy, W: Word>(
    run: &[T],
    magnitude: impl Fn(T) -> W,
    divisor: Divisor<W>,
) -> bool {
    if run.len() % STRETCH != 0 {
        return unreachable_or(false);
    }
    // SAFETY: the caller vouches for AVX2.
    unsafe {
        if divisor.low_bits.fits::<u32>() && !divisor.limit.fits::<u32>() {
            sieve::<false, T, W>(run, magnitude, divisor)
        } else {
            sieve::<true, T, W>(run, magnitude, divisor)
        }
    }
}

/// A `WIDE` divisor has an odd part or a power of two beyond 32 bits. Only then do the products'
/// low halves and the twos of the items' high halves matter.
#[inline(always)]
unsafe fn sieve<const WIDE: bool, T: Copy, W: Word>(
    run: &[T],
    magnitude: impl Fn(T) -> W,
    divisor: Divisor<W>,
) -> bool {
    let (inverse_low, inverse_high) = divisor.inverse.cast::<u64>().split();
    // SAFETY: the caller vouches for AVX2, and any bits are both a vector and an array of integers.
    unsafe {
        let inverse_low = _mm256_set1_epi32(inverse_low as i32);
        let inverse_high = _mm256_set1_epi32(inverse_high as i32);
        let [mut bits, mut greatest_high, mut greatest_low] = [_mm256_setzero_si256(); 3];
        // The inner loop has a constant length, and is unrolled.
        for stretch in run.chunks_exact(STRETCH) {
            for eight in stretch.chunks_exact(8) {
                let items: [u64; 8] = from_fn(|i| magnitude(eight[i]).cast());
                let [x, y] = transmute::<[u64; 8], [__m256i; 2]>(items);
                let (low, high) = (halves::<LOW>(x, y), halves::<HIGH>(x, y));
                let straight = [_mm256_mul_epu32(x, inverse_low), _mm256_mul_epu32(y, inverse_low)];
                let crossed = _mm256_add_epi32(
                    _mm256_mullo_epi32(low, inverse_high),
                    _mm256_mullo_epi32(high, inverse_low),
                );
                let products = _mm256_add_epi32(halves::<HIGH>(straight[0], straight[1]), crossed);
                greatest_high = _mm256_max_epu32(greatest_high, products);
                if WIDE {
                    let products = halves::<LOW>(straight[0], straight[1]);
                    greatest_low = _mm256_max_epu32(greatest_low, products);
                }
                bits = _mm256_or_si256(bits, if WIDE { _mm256_or_si256(x, y) } else { low });
            }
        }
        let greatest = |lanes| transmute::<__m256i, [u32; 8]>(lanes).into_iter().fold(0, u32::max);
        let bound = u64::join(
            if WIDE { greatest(greatest_low) } else { u32::MAX },
            greatest(greatest_high),
        );
        let low_bits = if WIDE {
            _mm256_set1_epi64x(divisor.low_bits.cast::<u64>() as i64)
        } else {
            _mm256_set1_epi32(divisor.low_bits.cast::<u32>() as i32)
        };
        bound <= divisor.limit.cast() && _mm256_testz_si256(bits, low_bits) != 0
    }
}

const LOW: i32 = 0b10_00_10_00;
const HIGH: i32 = 0b11_01_11_01;

/// The `LOW` or `HIGH` halves of eight 64-bit lanes, always in the same order.
#[inline(always)]
unsafe fn halves<const WHICH: i32>(x: __m256i, y: __m256i) -> __m256i {
    // SAFETY: the caller vouches for AVX2.
    unsafe {
        _mm256_castps_si256(_mm256_shuffle_ps::<WHICH>(
            _mm256_castsi256_ps(x),
            _mm256_castsi256_ps(y),
        ))
    }
}
