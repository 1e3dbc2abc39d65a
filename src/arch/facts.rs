//! What the choice of a method needs to know of the core, whichever back end is compiled in.
//!
//! Each ability has a list of the cores that are known to have it. Claiming an ability falsely
//! could lead to a call of a routine that the target lacks, so a core on no list is taken only to
//! shift and subtract. `ci/checks/architectures` checks the lists against the code that the
//! compiler emits.

use crate::word::Word;

/// Whether `target_arch` is one of these.
macro_rules! arch {
    ($($name:literal)*) => { cfg!(any($(target_arch = $name),*)) };
}

cfg_if::cfg_if! {
    // A register is at least as wide as an address. The first three targets here have registers of
    // 64 bits even where an address has 32.
    if #[cfg(any(
        target_arch = "x86_64", target_arch = "aarch64", target_family = "wasm",
        target_pointer_width = "64",
    ))] {
        /// The widest word that one instruction subtracts.
        pub(crate) type Register = u64;
        pub(crate) type DoubleRegister = u128;
    } else {
        /// The widest word that one instruction subtracts. A core of 8 or 16 bits takes a few
        /// instructions.
        pub(crate) type Register = u32;
        pub(crate) type DoubleRegister = u64;
    }
}

pub(crate) const IS_AARCH64: bool = arch!("aarch64" "arm64ec");

/// These cores give the whole product of two registers, and divide.
const HAS_ARITHMETIC: bool = arch!("x86" "x86_64" "aarch64" "arm64ec" "powerpc" "powerpc64" "s390x"
    "loongarch32" "loongarch64" "mips" "mips32r6" "mips64" "mips64r6")
    || arch!("riscv32" "riscv64") && cfg!(target_feature = "m");
/// These cores give only the low half of that product, and divide.
const HAS_SHORT_ARITHMETIC: bool = arch!("wasm32" "wasm64" "bpf" "sbf" "sparc64" "csky");

/// Whether `trailing_zeros` is at most four instructions, with no table.
pub(crate) const COUNTS_ZEROS: bool = arch!("x86" "x86_64" "aarch64" "arm64ec" "wasm32" "wasm64"
    "powerpc" "powerpc64" "loongarch64" "csky" "hexagon" "amdgpu" "nvptx64")
    || cfg!(any(armv7, target_feature = "zbb", target_feature = "miscellaneous-extensions-4"));

/// The width of the longest product that an instruction or two give, or 0 if that is under 32.
pub(crate) const PRODUCT_BITS: u32 = match () {
    _ if HAS_SHORT_ARITHMETIC || cfg!(armv6m) => Register::BITS,
    _ if HAS_ARITHMETIC || arch!("nvptx64") => DoubleRegister::BITS,
    _ if cfg!(any(armv7, arm_umull)) || arch!("hexagon" "amdgpu") => 64,
    _ if arch!("arm") => 32,
    _ => 0,
};

/// Whether an instruction divides one register by another.
const HAS_DIVIDER: bool = HAS_ARITHMETIC || HAS_SHORT_ARITHMETIC || cfg!(arm_udiv);

/// Whether there is no operating system, or one that is linked into the firmware.
pub(crate) const IS_BARE_METAL: bool =
    cfg!(any(target_os = "none", target_os = "uefi", target_os = "espidf", target_os = "nuttx"));

/// Whether flash is scarcer than time. Each kernel then has one copy, and `gcd` calls no routine to
/// divide; `gcd_iterative` and `gcd_recursive` do, where the core's own divider cannot serve.
pub(crate) const IS_MICROCONTROLLER: bool =
    if arch!("arm") { cfg!(any(armv6m, arm_mcu)) } else { IS_BARE_METAL && Register::BITS == 32 };

/// Whether `W` takes more than one register.
pub(crate) const fn is_wide<W: Word>() -> bool {
    W::BITS > Register::BITS
}

/// Whether an instruction divides `W`.
pub(crate) const fn divides<W: Word>() -> bool {
    !is_wide::<W>() && HAS_DIVIDER
}
