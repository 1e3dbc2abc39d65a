//! A silent fall back to portable code must fail.

use std::env;
use std::io::{Write, stderr};

use gcd_asm::BACKEND;

/// `ci/` names the back end of each configuration in `GCD_ASM_EXPECT`. Without it, the
/// architecture decides which are possible.
#[test]
fn the_expected_back_end_was_compiled_in() {
    // Past the test harness's capture, so that every log shows it.
    writeln!(stderr(), "back end: {BACKEND}").unwrap();
    if let Ok(expected) = env::var("GCD_ASM_EXPECT") {
        return assert_eq!(BACKEND, expected);
    }
    let possible: &[&str] = match env::consts::ARCH {
        _ if cfg!(any(feature = "portable", miri)) => &["portable"],
        "x86_64" => &["x86_64"],
        "aarch64" | "arm64ec" => &["aarch64"],
        "arm" if env!("GCD_ASM_TARGET").contains("v7") => &["armv7"],
        // Rustflags can raise an older ARM target.
        "arm" => &["armv7", "portable"],
        _ => &["portable"],
    };
    assert!(possible.iter().any(|family| BACKEND.starts_with(family)), "{BACKEND}");
}

/// A debug build replaces the methods of `gcd` by a plain loop. `cargo test` must not, or it would
/// stop testing them. `ci/` names the profile in `GCD_ASM_PROFILE`.
#[test]
fn only_the_dev_profile_gets_the_functions_of_a_debug_build() {
    let is_dev = env::var("GCD_ASM_PROFILE").is_ok_and(|profile| profile == "dev");
    assert_eq!(cfg!(precompiled), is_dev, "for `--profile dev`, set GCD_ASM_PROFILE=dev");
}
