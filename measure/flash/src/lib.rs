//! Functions that `counts` links and weighs, but never runs. They are apart from the probe, whose
//! many calls would change what the compiler inlines.

#![cfg(panic = "abort")]
#![no_std]

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

macro_rules! once_and_five_times {
    ($type:ident: $($name:ident)*) => {$(
        const _: () = {
            #[unsafe(export_name = concat!("once_", stringify!($name), "_", stringify!($type)))]
            extern "C" fn once(a: $type, b: $type) -> $type {
                gcd_asm::$name(a, b)
            }

            #[unsafe(export_name = concat!("five_", stringify!($name), "_", stringify!($type)))]
            extern "C" fn five_times(a: $type, b: $type) -> $type {
                use gcd_asm::$name as gcd;
                gcd(gcd(gcd(gcd(gcd(a, b), a), b), a), b)
            }
        };
    )*};
}

once_and_five_times!(u32: gcd gcd_binary gcd_iterative gcd_recursive);
once_and_five_times!(u64: gcd gcd_binary gcd_iterative gcd_recursive);
once_and_five_times!(u128: gcd gcd_binary gcd_iterative gcd_recursive);

#[unsafe(no_mangle)]
extern "C" fn once_crate_gcd_u32(a: u32, b: u32) -> u32 {
    gcd::Gcd::gcd(a, b)
}
