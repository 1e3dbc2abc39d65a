//! The words that big numbers are worked on in.
//!
//! The caller's *limbs* may have any width. A *digit* is at most as wide as a register.
//!
//! Three widths are in use in this crate, and on most targets they are the same:
//!
//! | Name | The widest word that | Differs on |
//! | --- | --- | --- |
//! | `facts::Register` | One instruction subtracts | |
//! | [`Native`] | The processor multiplies into a double word | WebAssembly, BPF and other 64-bit targets not listed below, where it has 32 bits |
//! | `usize` | Addresses memory | wasm32 and x32, where it has 32 bits beside a register of 64; and 16-bit cores |
//!
//! `usize` stands in for a register in `word`, which lies below `arch` and cannot import its facts.

use crate::word::Word;

cfg_if::cfg_if! {
    if #[cfg(any(
        target_arch = "x86_64", target_arch = "aarch64", target_arch = "arm64ec",
        target_arch = "riscv64", target_arch = "powerpc64", target_arch = "s390x",
        target_arch = "loongarch64", target_arch = "mips64", target_arch = "mips64r6",
    ))] {
        /// The widest digit whose whole product the processor gives.
        pub(crate) type Native = u64;
    } else {
        pub(crate) type Native = u32;
    }
}

/// A word that has a type of twice its width.
pub(crate) trait Digit: Word + 'static {
    type Double: Word<Half = Self>;

    /// The whole product. Two digits can be added to it without overflow.
    #[inline]
    fn times(self, other: Self) -> Self::Double {
        #[cfg(test)]
        PRODUCTS.set(PRODUCTS.get() + 1);
        self.cast::<Self::Double>().wrapping_mul(other.cast())
    }
}

macro_rules! impl_digit {
    ($($digit:ident $double:ident),*) => { $(impl Digit for $digit { type Double = $double; })* };
}

impl_digit!(u32 u64, u64 u128);
#[cfg(test)]
impl_digit!(u8 u16);

#[cfg(test)]
extern crate std;

#[cfg(test)]
std::thread_local! {
    /// How often this thread has called [`Digit::times`], so that a test can count work.
    pub(crate) static PRODUCTS: core::cell::Cell<usize> = const { core::cell::Cell::new(0) };
}
