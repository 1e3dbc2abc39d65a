//! The run-time choice between AVX2 and the portable bulk kernels.

mod avx2;
mod divisors;
mod sieve;
mod split;

pub(crate) use portable::*;

use self::avx2::F64x4;
use crate::arch::lanes;
use crate::arch::lanes::floats::Format;
use crate::arch::portable::bulk as portable;
use crate::word::Word;

// FMA is a feature apart from AVX2, and a virtual machine may hide either. AVX is asked for so
// that the operating system's support for 256-bit registers is checked.
cpufeatures::new!(has_avx2, "avx", "avx2", "fma");

#[inline]
pub(crate) fn with_block_kernel<W: Word, R>(work: impl FnOnce(BlockKernel<W>) -> R) -> Option<R> {
    if !has_avx2::get() {
        return None;
    }
    // SAFETY: the processor has AVX2 and FMA.
    Some(unsafe {
        with_avx2(
            #[inline(always)]
            || work(|block, length| any_words(block, length)),
        )
    })
}

#[inline]
pub(crate) fn suits_kernel<W: Word>(pairs: impl Iterator<Item = (W, W)> + Clone) -> bool {
    all_fit::<u64, W>(pairs)
}

/// # Safety
///
/// The processor has AVX2 and FMA. The same goes for the next two functions, which are not generic
/// so that they are compiled once, and at this crate's level of optimisation.
#[target_feature(enable = "avx2,fma")]
unsafe fn any_words<W: Word>(block: &mut Block<W>, length: usize) {
    // SAFETY: the caller vouches for the instructions.
    unsafe {
        match W::BITS {
            ..=32 => block.as_lanes(|block| words(block, length)),
            _ => block.as_lanes(|block| double_words(block, length)),
        }
    }
}

#[target_feature(enable = "avx2,fma")]
unsafe fn words(block: &mut Block<u32>, length: usize) {
    let bits = block.bits();
    // SAFETY: the caller vouches for the instructions.
    let (a, b) = unsafe { lanes::vectors(block, length) };
    if !divisors::of_u32(a, b, bits) {
        lanes::gcd_u32::<F64x4>(a, b, bits);
    }
}

#[target_feature(enable = "avx2,fma")]
unsafe fn double_words(block: &mut Block<u64>, length: usize) {
    drop_unshared_twos(block);
    let bits = block.bits();
    // SAFETY: the caller vouches for the instructions.
    let (a, b) = unsafe { lanes::vectors(block, length) };
    if !divisors::of_u64(a, b) {
        let bits = if bits > u64::PLACES { split::fit_doubles(a, b) } else { bits };
        lanes::gcd_u64(a, b, bits);
    }
}

/// How many pairs [`drop_unshared_twos`] looks at. A random pair almost never passes its test, so
/// two pairs that pass are evidence enough about the block. `ci/bench pairs64` times it.
const SAMPLE: usize = 2;

/// Shifts out the factors of two that only one operand of a pair has, which the GCD cannot use.
///
/// Euclid's algorithm takes as long on a short number with many trailing zeros as on any other. The
/// shifts are made only if each of the first pairs has an operand whose low half is zero.
#[inline(always)]
fn drop_unshared_twos(block: &mut Block<u64>) {
    if !(0..SAMPLE).all(|i| block.a[i] as u32 == 0 || block.b[i] as u32 == 0) {
        return;
    }
    for (a, b) in block.a.iter_mut().zip(&mut block.b) {
        let shared = (*a | *b).trailing_zeros();
        [*a, *b] = [*a, *b].map(|x| x.wrapping_shr(x.trailing_zeros() - shared));
    }
}

#[inline]
pub(crate) fn all_multiples<T: Copy, W: Word>(
    run: &[T],
    magnitude: impl Fn(T) -> W + Copy,
    divisor: Divisor<W>,
) -> bool {
    if W::BITS < 64 {
        return with_vectors(|| portable::all_multiples(run, magnitude, divisor));
    }
    // SAFETY: the processor has AVX2.
    let sieve = || unsafe { sieve::surely_all_multiples(run, magnitude, divisor) };
    (W::BITS == 64 && has_avx2::get() && sieve())
        || portable::all_multiples(run, magnitude, divisor)
}

#[inline]
pub(crate) fn with_vectors<R>(work: impl FnOnce() -> R) -> R {
    // SAFETY: the processor has AVX2.
    if has_avx2::get() { unsafe { with_avx2(work) } } else { work() }
}

/// # Safety
///
/// The processor has AVX2.
#[target_feature(enable = "avx2")]
unsafe fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(test)]
mod tests {
    extern crate std;

    /// `ci/checks/suite` runs this on emulated processors with and without AVX2, and says which.
    #[test]
    fn avx2_is_used_exactly_where_the_processor_has_it() {
        let present = std::env::var("GCD_ASM_EXPECT_AVX2").map_or(
            std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("fma"),
            |expected| expected == "true",
        );
        assert_eq!(super::with_block_kernel::<u8, _>(drop).is_some(), present);
    }
}
