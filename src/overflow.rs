//! The panics of the plain functions, the same in every build profile.
//!
//! In a debug build they are always inlined, since the call would take a tenth as long as a GCD.

#[cfg_attr(precompiled, inline(always))]
#[cfg_attr(not(precompiled), inline)]
#[track_caller]
pub(crate) const fn expect_gcd<T: Copy>(gcd: Option<T>) -> T {
    match gcd {
        Some(gcd) => gcd,
        None => panic!("gcd overflow: the result is -MIN, which the signed type cannot hold"),
    }
}

#[cfg_attr(precompiled, inline(always))]
#[cfg_attr(not(precompiled), inline)]
#[track_caller]
pub(crate) const fn expect_lcm<T: Copy>(lcm: Option<T>) -> T {
    match lcm {
        Some(lcm) => lcm,
        None => panic!("lcm overflow: the result is greater than the type's MAX"),
    }
}
