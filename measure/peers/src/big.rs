//! The other libraries' big integers, each used as its documentation suggests.

extern crate alloc;

use alloc::vec::Vec;

pub use crypto_bigint::Uint as CryptoBigint;
use dashu_base::Gcd;
pub use dashu_int::UBig as Dashu;
use dashu_int::fast_div::ConstDivisor;
pub use num_bigint::BigUint as NumBigint;
pub use ruint::Uint as Ruint;

/// A library's own type of number. Results go to `out`, so that GMP can reuse its memory.
pub trait Big {
    /// From `u32`s, least significant first, with as many as a fixed width has.
    fn new(words: &[u32]) -> Self;

    fn low_word(&self) -> u32;

    fn gcd(&self, other: &Self, out: &mut Self);

    /// Returns whether there is an inverse. The modulus is at least 2.
    fn invert(&self, modulus: &Self, out: &mut Self) -> bool;
}

/// Stores a result that may not exist.
#[inline]
pub fn store<T>(result: Option<T>, out: &mut T) -> bool {
    result.map(|value| *out = value).is_some()
}

impl<const BITS: usize, const LIMBS: usize> Big for Ruint<BITS, LIMBS> {
    fn new(words: &[u32]) -> Self {
        let limb = |i: usize| u64::from(words[2 * i]) | u64::from(words[2 * i + 1]) << 32;
        Self::from_limbs(core::array::from_fn(limb))
    }

    fn low_word(&self) -> u32 {
        self.as_limbs()[0] as u32
    }

    #[inline]
    fn gcd(&self, other: &Self, out: &mut Self) {
        *out = Self::gcd(*self, *other);
    }

    #[inline]
    fn invert(&self, modulus: &Self, out: &mut Self) -> bool {
        store(self.inv_mod(*modulus), out)
    }
}

impl<const LIMBS: usize> Big for CryptoBigint<LIMBS> {
    fn new(words: &[u32]) -> Self {
        words.iter().rev().fold(Self::ZERO, |high, &word| high.shl_vartime(32) | Self::from(word))
    }

    fn low_word(&self) -> u32 {
        self.as_words()[0] as _
    }

    #[inline]
    fn gcd(&self, other: &Self, out: &mut Self) {
        *out = self.gcd_vartime(other);
    }

    /// It has a variable-time inverse only for an odd modulus.
    #[inline]
    fn invert(&self, modulus: &Self, out: &mut Self) -> bool {
        let inverse = match modulus.to_odd().into_option() {
            Some(odd) => self.invert_odd_mod_vartime(&odd),
            None => self.invert_mod(&modulus.to_nz().expect("the modulus is not zero")),
        };
        store(inverse.into_option(), out)
    }
}

impl Big for Dashu {
    fn new(words: &[u32]) -> Self {
        let bytes = words.iter().flat_map(|word| word.to_le_bytes());
        Self::from_le_bytes(&bytes.collect::<Vec<_>>())
    }

    fn low_word(&self) -> u32 {
        self.as_words().first().map_or(0, |&word| word as _)
    }

    #[inline]
    fn gcd(&self, other: &Self, out: &mut Self) {
        *out = Gcd::gcd(self, other);
    }

    #[inline]
    fn invert(&self, modulus: &Self, out: &mut Self) -> bool {
        let ring = ConstDivisor::new(modulus.clone());
        store(ring.reduce(self.clone()).inv().map(|inverse| inverse.residue()), out)
    }
}

impl Big for NumBigint {
    fn new(words: &[u32]) -> Self {
        Self::from_slice(words)
    }

    fn low_word(&self) -> u32 {
        self.iter_u32_digits().next().unwrap_or(0)
    }

    #[inline]
    fn gcd(&self, other: &Self, out: &mut Self) {
        *out = num_integer::Integer::gcd(self, other);
    }

    #[inline]
    fn invert(&self, modulus: &Self, out: &mut Self) -> bool {
        store(self.modinv(modulus), out)
    }
}
