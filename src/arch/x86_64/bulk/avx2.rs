//! AVX2's vectors of floats, with FMA's fused multiplication.

use core::arch::x86_64::*;
use core::mem::transmute;

use crate::arch::lanes::floats::{Doubles, Floats};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct F32x8(__m256);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct F64x4(__m256d);

const NEAREST: i32 = _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC;

macro_rules! impl_floats {
    ($vector:ident of $lanes:literal $bits:ident: $($method:ident $intrinsic:ident),*;
     $sub_bits:ident $fnmadd:ident $round:ident) => {
        impl $vector {
            #[inline(always)]
            fn bits(self) -> __m256i {
                // SAFETY: any bits are a vector.
                unsafe { transmute(self) }
            }

            #[inline(always)]
            fn from_bits(bits: __m256i) -> Self {
                // SAFETY: any bits are a vector.
                unsafe { transmute(bits) }
            }
        }

        impl Floats for $vector {
            type Bits = $bits;

            #[inline(always)]
            fn splat(self, bits: $bits) -> Self {
                // SAFETY: any bits are a vector.
                unsafe { transmute::<[$bits; $lanes], Self>([bits; $lanes]) }
            }

            $(
                #[inline(always)]
                fn $method(self, other: Self) -> Self {
                    // SAFETY: a vector exists only on a processor with AVX2.
                    Self(unsafe { $intrinsic(self.0, other.0) })
                }
            )*

            #[inline(always)]
            fn sub_bits(self, other: Self) -> Self {
                // SAFETY: a vector exists only on a processor with AVX2.
                Self::from_bits(unsafe { $sub_bits(self.bits(), other.bits()) })
            }

            #[inline(always)]
            fn sub_product(self, x: Self, y: Self) -> Self {
                // SAFETY: a vector exists only on a processor with FMA.
                Self(unsafe { $fnmadd(x.0, y.0, self.0) })
            }

            #[inline(always)]
            fn round(self) -> Self {
                // SAFETY: a vector exists only on a processor with AVX2.
                Self(unsafe { $round::<NEAREST>(self.0) })
            }

            #[inline(always)]
            fn abs(self) -> Self {
                self.and(self.splat($bits::MAX >> 1))
            }

            #[inline(always)]
            fn greatest(self) -> $bits {
                // SAFETY: a vector is an array of its lanes.
                let lanes = unsafe { transmute::<Self, [$bits; $lanes]>(self) };
                lanes.into_iter().fold(0, $bits::max)
            }
        }
    };
}

impl_floats! {
    F32x8 of 8 u32: and _mm256_and_ps, or _mm256_or_ps, add _mm256_add_ps, sub _mm256_sub_ps,
    mul _mm256_mul_ps, min _mm256_min_ps, max _mm256_max_ps;
    _mm256_sub_epi32 _mm256_fnmadd_ps _mm256_round_ps
}
impl_floats! {
    F64x4 of 4 u64: and _mm256_and_pd, or _mm256_or_pd, add _mm256_add_pd, sub _mm256_sub_pd,
    mul _mm256_mul_pd, min _mm256_min_pd, max _mm256_max_pd;
    _mm256_sub_epi64 _mm256_fnmadd_pd _mm256_round_pd
}

impl Doubles for F64x4 {
    type Singles = F32x8;

    #[inline(always)]
    fn widen(F32x8(words): F32x8) -> [Self; 2] {
        // SAFETY: a vector exists only on a processor with AVX2.
        unsafe {
            let zero = _mm256_setzero_ps();
            [
                Self(_mm256_castps_pd(_mm256_unpacklo_ps(words, zero))),
                Self(_mm256_castps_pd(_mm256_unpackhi_ps(words, zero))),
            ]
        }
    }

    #[inline(always)]
    fn narrow([Self(x), Self(y)]: [Self; 2]) -> F32x8 {
        // SAFETY: a vector exists only on a processor with AVX2.
        F32x8(unsafe {
            _mm256_shuffle_ps::<0b10_00_10_00>(_mm256_castpd_ps(x), _mm256_castpd_ps(y))
        })
    }
}

/// The further operations that Euclid's steps need if they divide, and do not just estimate. Only
/// x86-64 has them, since few ARM cores divide vectors fast enough.
pub(super) trait Divide: Floats {
    fn div(self, other: Self) -> Self;
    /// Whether no lane has a bit set but its sign.
    fn is_all_zero(self) -> bool;
    /// The larger and the smaller of the integers.
    fn order(self, other: Self) -> [Self; 2];
}

impl Divide for F32x8 {
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self(unsafe { _mm256_div_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn is_all_zero(self) -> bool {
        // SAFETY: a vector exists only on a processor with AVX2.
        unsafe { _mm256_testz_si256(self.bits(), self.splat(u32::MAX >> 1).bits()) != 0 }
    }

    #[inline(always)]
    fn order(self, other: Self) -> [Self; 2] {
        let (x, y) = (self.bits(), other.bits());
        // SAFETY: a vector exists only on a processor with AVX2.
        unsafe {
            [Self::from_bits(_mm256_max_epu32(x, y)), Self::from_bits(_mm256_min_epu32(x, y))]
        }
    }
}

impl Divide for F64x4 {
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self(unsafe { _mm256_div_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn is_all_zero(self) -> bool {
        // SAFETY: a vector exists only on a processor with AVX2.
        unsafe { _mm256_testz_si256(self.bits(), self.splat(u64::MAX >> 1).bits()) != 0 }
    }

    #[inline(always)]
    fn order(self, other: Self) -> [Self; 2] {
        // The only 64-bit comparison is signed; flipping the top bits makes it unsigned.
        let top = self.splat(1 << 63);
        let (x, y) = (self.xor(top).bits(), other.xor(top).bits());
        // SAFETY: a vector exists only on a processor with AVX2.
        let swap = Self::from_bits(unsafe { _mm256_cmpgt_epi64(y, x) }).and(self.xor(other));
        [self.xor(swap), other.xor(swap)]
    }
}

impl F64x4 {
    #[inline(always)]
    pub(super) fn xor(self, other: Self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self(unsafe { _mm256_xor_pd(self.0, other.0) })
    }

    /// All ones in each lane that is zero, of either sign.
    #[inline(always)]
    pub(super) fn zero_mask(self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self(unsafe { _mm256_cmp_pd::<_CMP_EQ_OQ>(self.0, _mm256_setzero_pd()) })
    }

    /// The integers shifted right by 32 places.
    #[inline(always)]
    pub(super) fn shift_down(self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self::from_bits(unsafe { _mm256_srli_epi64::<32>(self.bits()) })
    }

    /// The integers shifted left by 32 places.
    #[inline(always)]
    pub(super) fn shift_up(self) -> Self {
        // SAFETY: a vector exists only on a processor with AVX2.
        Self::from_bits(unsafe { _mm256_slli_epi64::<32>(self.bits()) })
    }
}
