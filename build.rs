//! Sets the `cfg` flags that choose kernels, where the compiler's own flags do not say enough.
//! `docs/targets.md` lists them. The decisions for 32-bit ARM are in `build/arm.rs`.

#[path = "build/arm.rs"]
mod arm;
#[path = "build/flags.rs"]
mod flags;

use std::env;

use flags::Flags;

/// `cfg` values that are known only to a vendor's compiler, or to a compiler newer than the oldest
/// that we support.
const UNKNOWN_TO_SOME_COMPILERS: [(&str, &str); 3] = [
    ("target_arch", r#""amdgpu", "loongarch32", "sbf""#),
    ("target_os", r#""openvm", "solana""#),
    ("target_feature", r#""miscellaneous-extensions-4""#),
];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let arm_cfgs = arm::ALL_CFGS.join(", ");
    println!("cargo::rustc-check-cfg=cfg(for_size, precompiled, unoptimised, x86_vectors)");
    println!("cargo::rustc-check-cfg=cfg({arm_cfgs}, arm_umull)");
    for (key, values) in UNKNOWN_TO_SOME_COMPILERS {
        println!("cargo::rustc-check-cfg=cfg({key}, values({values}))");
    }

    let var = |name| env::var(name).unwrap_or_default();
    let triple = var("TARGET");
    // For the test that asserts which back end was chosen.
    println!("cargo::rustc-env=GCD_ASM_TARGET={triple}");

    let (rustflags, shown) = (var("CARGO_ENCODED_RUSTFLAGS"), var("CARGO_CFG_TARGET_FEATURE"));
    let flags = Flags::new(rustflags.split('\x1f'), &shown);
    let mut cfgs = match &*var("CARGO_CFG_TARGET_ARCH") {
        "arm" if arm::is_classic_with_umull(&triple, &flags) => vec!["arm_umull"],
        "arm" => arm::cfgs(&triple, &flags),
        "x86_64" if has_x86_vectors(&var("CARGO_CFG_TARGET_OS"), &flags) => vec!["x86_vectors"],
        _ => Vec::new(),
    };
    match &*var("OPT_LEVEL") {
        "s" | "z" => cfgs.push("for_size"),
        "0" => cfgs.push("unoptimised"),
        _ => {}
    }
    let is_hosted = is_hosted(&var("CARGO_CFG_TARGET_FAMILY"), &var("CARGO_CFG_TARGET_OS"));
    if var("PROFILE") == "debug" && is_hosted {
        cfgs.push("precompiled");
    }
    for cfg in cfgs {
        println!("cargo::rustc-cfg={cfg}");
    }
}

/// Bare-metal targets are soft-float, and their code may run where vector state is not saved.
fn has_x86_vectors(os: &str, flags: &Flags) -> bool {
    flags.shows("sse2") && !matches!(os, "none" | "uefi") && !flags.is_soft_float(false)
}

/// Whether programs run under an operating system or a runtime, and are not firmware. Firmware may
/// have no room for a division routine, nor for functions that it never calls.
fn is_hosted(family: &str, os: &str) -> bool {
    !family.is_empty() && !matches!(os, "none" | "espidf" | "nuttx" | "rtems" | "vxworks")
}
