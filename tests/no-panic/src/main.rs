//! A program that links only if nothing in it can panic: its panic handler calls a function that
//! does not exist, and the linker drops the handler only if nothing reaches it. It is never run.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::num::NonZero;

use gcd_asm::*;

/// Calls a function on arguments that the compiler knows nothing about.
macro_rules! keep {
    ($($function:path: $($argument:expr),+;)*) => {
        $(core::hint::black_box($function($(core::hint::black_box($argument)),+));)*
    };
}

mod big;
mod bulk;

fn any<T: Integer>() {
    let x = T::default();
    keep! {
        checked_gcd: x, x;
        unsigned_gcd: x, x;
        is_coprime: x, x;
        checked_lcm: x, x;
        checked_extended_gcd: x, x;
        mod_inverse: x, x;
        lowest_terms: x, x;
        wrapping_inverse: x;
    }
    bulk::any::<T>();
}

fn unsigned<T: Unsigned>() {
    any::<T>();
    any::<T::Signed>();
    let x = T::default();
    keep! {
        gcd: x, x;
        gcd_recursive: x, x;
        gcd_iterative: x, x;
        gcd_binary: x, x;
        extended_gcd: x, x;
        nearest_fraction: x, x, x, x;
    }
    bulk::unsigned::<T>();
    if WITH_BIG {
        big::unsigned::<T>();
    }
}

#[expect(unexpected_cfgs, reason = "`ci/targets` sets it, and says why")]
const WITH_BIG: bool = !cfg!(without_big);

#[cfg_attr(target_os = "linux", unsafe(export_name = "main"))]
#[cfg_attr(not(target_os = "linux"), unsafe(export_name = "_start"))]
extern "C" fn start() {
    unsigned::<u8>();
    unsigned::<u16>();
    unsigned::<u32>();
    unsigned::<u64>();
    unsigned::<u128>();
    unsigned::<usize>();
    keep! {
        ctz: 0;
        const_fn::gcd_u32: 0, 0;
        const_fn::gcd_u128: 0, 0;
        const_fn::checked_lcm_u64: 0, 0;
        const_fn::gcd_nonzero_u64: NonZero::<u64>::MIN, NonZero::<u64>::MIN;
        const_fn::is_coprime_u64: 0, 0;
        const_fn::lowest_terms_u64: 0, 0;
        const_fn::mod_inverse_u64: 0, 0;
        // `nearest_fraction` calls the other five.
        const_fn::nearest_fraction_usize: 0, 0, 0, 0;
        Gcd::gcd: NonZero::<u64>::MIN, NonZero::<u64>::MIN;
    }
    // For `ci/targets` to find.
    black_box(BACKEND);
    if cfg!(feature = "control") {
        keep!(gcd: 0i32, 0;);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_panic_path_was_linked() -> !;
    }
    a_panic_path_was_linked()
}

#[cfg(target_os = "linux")]
#[link(name = "c")]
#[link(name = "gcc_s")]
unsafe extern "C" {}

/// The Linux builds of `core` refer to this, although nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
