//! Where the commonest functions of two numbers are compiled, which depends on the build profile.
//!
//! Rust compiles a generic function in the crate that calls it. In a release build, this lets `gcd`
//! be inlined. In a debug build it would leave our many small layers unoptimised, even for a user
//! who optimises their dependencies, and `gcd` would be several times slower than a plain loop. So:
//!
//! | Build | `cfg` | Each function of [`Entry`] is |
//! | --- | --- | --- |
//! | Release, or any firmware | | The one in `generic.rs`, compiled in the caller's crate |
//! | Debug, with this crate optimised | `precompiled` | The same, compiled here for each type |
//! | Debug | `precompiled`, `unoptimised` | The one in `plain.rs`, which runs Euclid's loop |
//!
//! `build.rs` recognises a debug build by its profile and not by `debug-assertions`, which release
//! builds may turn on.

#[cfg(not(all(precompiled, unoptimised)))]
mod generic;
#[cfg(all(precompiled, unoptimised))]
mod plain;

use crate::sign::SignAndMagnitude;

/// The bodies of the public functions of the same names.
pub(crate) trait Entry: SignAndMagnitude {
    fn unsigned_gcd(a: Self, b: Self) -> Self::GcdWord;
    fn checked_gcd(a: Self, b: Self) -> Option<Self>;
    fn is_coprime(a: Self, b: Self) -> bool;
    fn checked_lcm(a: Self, b: Self) -> Option<Self>;
    fn lowest_terms(n: Self, d: Self) -> Option<(Self, Self)>;
}
