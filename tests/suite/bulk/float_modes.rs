//! Some vector kernels, and `gcd` on x86-64, compute in floats, in whatever mode the caller's other code has left the processor.
//!
//! Rust does not allow running its code in a changed mode. So this shows what the compiled kernels
//! do there, not what the language promises.

#![expect(unsafe_code, reason = "only assembly can reach the floating-point registers")]

use std::arch::asm;
use std::hint::black_box;

use gcd_asm_kit::workload::Workload;
use gcd_asm_kit::{Int, Rng, generate, laws, oracle};

use super::pairs::uniform_then_hard;
use crate::for_types;

#[cfg(target_arch = "x86_64")]
mod register {
    use super::asm;

    pub const ROUNDING_SHIFT: u32 = 13;
    /// Subnormal results become zero, and so do subnormal operands.
    pub const FLUSH: u32 = (1 << 15) | (1 << 6);
    /// Every exception but inexact.
    pub const EXCEPTIONS: u32 = 0x1F;
    pub const INEXACT: u32 = 0x20;

    /// Changes the mode, clears the flags, and returns those that were set.
    pub fn replace(mode: u32) -> u32 {
        let (all_masked, mut old) = (0x1F80 | mode, 0u32);
        // SAFETY: it touches only those two words and this thread's mode.
        unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut old, in(reg) &all_masked) };
        old
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod register {
    use super::asm;

    pub const ROUNDING_SHIFT: u32 = 22;
    pub const FLUSH: u32 = 1 << 24;
    /// Every exception but inexact.
    pub const EXCEPTIONS: u32 = 0x8F;
    pub const INEXACT: u32 = 0x10;

    /// Changes the mode, clears the flags, and returns those that were set.
    pub fn replace(mode: u32) -> u32 {
        let mode = mode as usize;
        let old: usize;
        // SAFETY: it touches only the declared registers and this thread's mode.
        unsafe {
            #[cfg(target_arch = "arm")]
            asm!("vmrs {}, fpscr", "vmsr fpscr, {}", out(reg) old, in(reg) mode);
            #[cfg(any(target_arch = "aarch64", target_arch = "arm64ec"))]
            asm!("mrs {}, fpsr", "msr fpsr, xzr", "msr fpcr, {}", out(reg) old, in(reg) mode);
        }
        old as u32
    }
}

#[test]
#[cfg_attr(unoptimised, ignore = "only an optimised build has vector kernels: add --release")]
#[cfg_attr(
    all(not(unoptimised), any(feature = "portable", all(target_arch = "arm", not(arm_neon)))),
    ignore = "this back end has no vector kernels"
)]
fn any_mode_gives_the_same_columns() {
    #[cfg(target_arch = "x86_64")]
    if !(is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")) {
        // Past the test harness's capture.
        let notice = b"NOT RUN: the vector kernels in each float mode, for lack of AVX2\n";
        return std::io::Write::write_all(&mut std::io::stderr(), notice).unwrap();
    }
    columns::<u16>();
    columns::<u64>();
    // Only x86-64 chooses its kernel at run time. At 32 bits it has no floats outside that kernel.
    // ARM's kernels leave no inexact flag behind, but are always used in a build that has them.
    let used_floats = columns::<u32>();
    assert!(used_floats || !cfg!(target_arch = "x86_64"), "no float kernel ran");
}

/// Returns whether floats were used.
fn columns<T: Int>() -> bool {
    let mut rng = Rng::with_seed(1);
    let mut blocks: Vec<(Vec<T>, Vec<T>)> =
        Workload::all().map(|workload| workload.pairs::<T>().take(128).unzip()).collect();
    let mut uniform = Workload::Uniform.pairs::<T>();
    blocks.extend((0..8).map(|_| uniform_then_hard(&mut uniform, &mut rng)));
    for bits in [8, 23, 24, 52].map(|bits| T::WIDTH.min(bits)) {
        let mut column = || (0..128).map(|_| T::wrap(generate::number(&mut rng, bits))).collect();
        blocks.push((column(), column()));
    }

    in_every_mode(|| {
        for (a, b) in &blocks {
            laws::gcd_pairs(black_box(a), b, &mut a.clone());
        }
    })
}

for_types!(any_mode_gives_the_same_gcd: u64 u128);
fn any_mode_gives_the_same_gcd<T: Int>() {
    let mut pairs = Vec::from_iter(generate::near_multiples::<T>());
    pairs.extend(Workload::all().flat_map(|workload| workload.pairs::<T>().take(30)));
    let true_gcd = |&(a, b): &(T, T)| oracle::gcd(a.exact().magnitude, b.exact().magnitude);
    let expected = Vec::from_iter(pairs.iter().map(true_gcd).map(T::wrap));
    let used_floats = in_every_mode(|| {
        for (&(a, b), &gcd) in black_box(&pairs).iter().zip(&expected) {
            assert_eq!(gcd_asm::gcd(a, b), gcd, "gcd({a}, {b})");
        }
    });
    let is_plain_euclid = cfg!(all(precompiled, unoptimised));
    assert_eq!(used_floats, cfg!(x86_vectors) && !cfg!(for_size) && !is_plain_euclid);
}

/// Returns whether floats were used, which shows in their raising inexact.
fn in_every_mode(work: impl Fn()) -> bool {
    let mut raised = 0;
    for rounding in 0..4 {
        for flush in [0, register::FLUSH] {
            register::replace((rounding << register::ROUNDING_SHIFT) | flush);
            work();
            raised |= register::replace(0);
            assert_eq!(raised & register::EXCEPTIONS, 0, "rounding {rounding}, flush {flush:#x}");
        }
    }
    raised & register::INEXACT != 0
}

#[test]
fn an_exception_would_be_seen() {
    register::replace(0);
    black_box(black_box(1f32) / black_box(0f32));
    assert_ne!(register::replace(0) & register::EXCEPTIONS, 0);
}
