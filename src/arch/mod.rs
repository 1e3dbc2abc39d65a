//! Kernels on unsigned words, the one table that picks them, and some [`facts`] about the core.
//!
//! [`Kernels`] has the contract and the portable body of each kernel on words, and a back end
//! overrides those that it does better. Its modules `big` and `bulk`, if it has them, re-export
//! the portable ones and shadow what they do better.
//!
//! An unoptimised build has no vendor intrinsics. Each intrinsic would be a function call there.
//! Also, some people use Cranelift for such builds, and it traps on the intrinsics that it lacks.
//!
//! An `asm!` block is `pure` only if it ends on every input. The compiler may move a pure block
//! above the test that guards it, and a binary loop that is given zero never ends.

#![allow(unsafe_code)]

pub(crate) mod facts;
mod kernels;
mod portable;

cfg_if::cfg_if! {
    if #[cfg(any(feature = "portable", miri))] {
        use portable as selected;
        impl Kernels for BackEnd {}
    } else if #[cfg(all(target_arch = "arm", armv6m))] {
        mod armv6m;
        use armv6m as selected;
    } else if #[cfg(all(target_arch = "arm", armv7))] {
        mod armv7;
        use armv7 as selected;
    } else if #[cfg(any(target_arch = "aarch64", target_arch = "arm64ec"))] {
        mod aarch64;
        #[cfg(all(target_feature = "neon", target_endian = "little", not(unoptimised)))]
        mod lanes;
        use aarch64 as selected;
    } else if #[cfg(target_arch = "x86_64")] {
        #[cfg(all(x86_vectors, not(unoptimised)))]
        mod lanes;
        mod x86_64;
        use x86_64 as selected;
    } else {
        use portable as selected;
        impl Kernels for BackEnd {}
    }
}

pub(crate) use kernels::{BackEnd, Kernels, one_copy, out_of_line};
pub(crate) use portable::cofactor::Cofactor;
pub(crate) use portable::quad_word::quad_word;
pub(crate) use selected::{big, bulk};
