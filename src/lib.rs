//! Fast, exact greatest common divisors of machine integers and big numbers, with assembly for
//! ARMv7, Cortex-M, AArch64 and x86-64, and portable Rust everywhere else. No `std` and no
//! allocation.
//!
//! ```
//! use gcd_asm::{gcd, gcd_slice, lcm, lowest_terms, mod_inverse};
//!
//! assert_eq!(gcd(48, 18), 6);
//! assert_eq!(lcm(4u8, 6), 12);
//! assert_eq!(lowest_terms(16, -28), Some((-4, 7)));
//! assert_eq!(mod_inverse(10u32, 13), Some(4));
//! assert_eq!(gcd_slice(&[1500u64, 2250, 6000]), 750);
//! ```
//!
//! | For | Use |
//! | --- | --- |
//! | Two numbers | [`gcd()`], [`unsigned_gcd`], [`is_coprime`], [`lcm()`], or the [`Gcd`] methods |
//! | Fractions | [`lowest_terms`], [`nearest_fraction`] |
//! | Modular arithmetic | [`extended_gcd`], [`mod_inverse`], [`wrapping_inverse`] |
//! | Many numbers, one result | [`gcd_slice`], [`gcd_iter`], [`RunningGcd`], [`gcd_differences`], [`lcm_slice`], [`lcm_iter`] |
//! | Many numbers, a result for each | [`gcd_pairs`], [`gcd_each`], [`lcm_pairs`], [`lcm_each`], [`divide_by_gcd`] |
//! | Big numbers | [`big::gcd`], [`big::gcd_in_place`], [`big::checked_lcm`], [`big::extended_gcd`], [`big::mod_inverse`], [`big::mod_inverse_with`]; with one word, [`gcd_limbs`] |
//! | Constants | [`const_fn`] |
//! | Comparing algorithms on two numbers | [`gcd_recursive`], [`gcd_iterative`], [`gcd_binary`], [`textbook`] |
//!
//! # With num-rational or num-bigint
//!
//! An application can run `cargo gcd-asm patch`, from the package `cargo-gcd-asm`, to make those
//! crates call this one with no change to its source. A library can use `Ratio<Fast<T>>`, from the
//! crate `gcd-asm-num`. This package's `docs/migrating.md` describes both.
//!
//! # One rule
//!
//! No result is ever wrapped, negative by accident, or dependent on the build profile. Where the
//! true value does not fit the type, the plain function panics and its `checked_` twin returns
//! `None`. An intermediate value that does not fit never causes a panic or a `None`. No GCD of
//! unsigned operands panics.
//!
//! The wording of errors and panics is for people, and may change.
//!
//! # Not for secrets
//!
//! Nothing here runs in constant time: timing reveals information about the operands.
//!
//! # Debug builds
//!
//! In an unoptimised build, [`gcd()`], [`lcm()`], their `checked_` and `unsigned_` twins,
//! [`is_coprime`] and [`lowest_terms`] run a plain loop of Euclid's algorithm, which is the
//! quickest method in such a build. For their real speed in `cargo run` and `cargo test`, add this
//! to the `Cargo.toml` of your workspace:
//!
//! ```toml
//! [profile.dev.package.gcd-asm]
//! opt-level = 3
//! ```
//!
//! The other functions are compiled in your crate, so they are slow unless your crate is optimised.
//! In firmware that is true of every function. [`gcd_recursive`], [`gcd_iterative`] and
//! [`gcd_binary`] run the algorithms that they are named for in every profile.
//!
//! # Back ends
//!
//! The target decides which kernels are compiled in, and [`BACKEND`] names them. On 32-bit ARM,
//! `-C target-cpu` and `-C target-feature` in the rustflags are taken into account, so building
//! for `cortex-a7` gets the hardware divider. The feature `portable` turns all assembly and
//! intrinsics off, as does running under Miri.
//!
//! Cranelift traps on vendor intrinsics that it lacks. This crate has no intrinsics at
//! `opt-level = 0`; if you use Cranelift with this crate optimised, turn on `portable`. We have not
//! run Cranelift.
//!
//! # Other operands
//!
//! The functions take the twelve primitive integer types, by value.
//!
//! | For | Write |
//! | --- | --- |
//! | An iterator of references | `gcd_iter(items.iter().copied())`, or `gcd_slice(&items)` |
//! | A type parameter | The bound `T: gcd_asm::Integer` |
//! | `NonZero` | `gcd(a.get(), b.get())`; or if unsigned, `a.gcd(b)` with [`Gcd`], which keeps the type |
//! | `Duration` | `gcd(a.as_nanos(), b.as_nanos())` |
//! | Floats | Scale them to integers first, such as cents |
//!
//! ```compile_fail,E0277
//! gcd_asm::gcd(1.5, 0.25);
//! ```

#![no_std]
#![deny(unsafe_code)] // allowed again in `arch` alone

mod arch;
mod bezout;
pub mod big;
mod bulk;
pub mod const_fn;
mod entry;
mod fraction;
mod gcd;
mod integer;
mod lcm;
mod method;
mod nearest;
mod overflow;
mod sign;
mod strategy;
pub mod textbook;
mod word;
mod wrapping;

pub use bezout::{ExtendedGcd, checked_extended_gcd, extended_gcd, mod_inverse};
pub use big::by_word::gcd_limbs;
pub use bulk::{
    PairsError, RunningGcd, checked_gcd_iter, checked_gcd_slice, checked_lcm_iter,
    checked_lcm_slice, divide_by_gcd, gcd_differences, gcd_each, gcd_iter, gcd_pairs, gcd_slice,
    lcm_each, lcm_iter, lcm_pairs, lcm_slice,
};
pub use fraction::lowest_terms;
pub use gcd::{
    checked_gcd, ctz, gcd, gcd_binary, gcd_iterative, gcd_recursive, is_coprime, unsigned_gcd,
};
pub use integer::{Integer, Unsigned};
pub use lcm::{checked_lcm, lcm};
pub use method::Gcd;
pub use nearest::nearest_fraction;
pub use wrapping::wrapping_inverse;

/// The kernels that were compiled in.
///
/// It starts with `armv7`, `armv6m`, `aarch64`, `x86_64` or `portable`. What follows, as in
/// `armv7-arm+udiv`, is for people to read and may change.
///
/// ```
/// let families = ["armv7", "armv6m", "aarch64", "x86_64", "portable"];
/// assert!(families.iter().any(|family| gcd_asm::BACKEND.starts_with(family)));
/// ```
pub const BACKEND: &str = <arch::BackEnd as arch::Kernels>::NAME;

/// Runs the code in the README and the pages as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/columns.md")]
#[doc = include_str!("../docs/migrating.md")]
struct Pages;
