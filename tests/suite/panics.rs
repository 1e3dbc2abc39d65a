//! Results that do not fit.

use std::panic::{UnwindSafe, catch_unwind};

use gcd_asm::*;
use gcd_asm_kit::Int;

use crate::for_types;

#[track_caller]
fn assert_panics<R>(cause: &str, call: impl FnOnce() -> R + UnwindSafe) {
    let payload = catch_unwind(call).err().expect("it should have panicked");
    let message = payload.downcast_ref::<&str>().expect("a fixed message");
    assert!(message.starts_with(cause), "{message}");
}

for_types!(results_that_do_not_fit_panic: i8 i16 i32 i64 i128 isize);
fn results_that_do_not_fit_panic<T: Int + std::panic::RefUnwindSafe>() {
    let [zero, one, min] = [0, 1, 1 << (T::WIDTH - 1)].map(T::wrap);
    let methods: [fn(T, T) -> T; 8] = [
        gcd,
        gcd_recursive,
        gcd_iterative,
        gcd_binary,
        Gcd::gcd,
        |a, b| extended_gcd(a, b).gcd,
        |a, b| gcd_slice(&[a, b]),
        |a, b| gcd_iter([a, b]),
    ];
    for method in methods {
        for (a, b) in [(min, zero), (zero, min), (min, min)] {
            assert_panics("gcd overflow", || method(a, b));
        }
    }
    assert_panics("lcm overflow", || lcm(min, one));
    assert_panics("lcm overflow", || lcm_iter([min]));
}

#[test]
fn an_unsigned_lcm_that_does_not_fit_panics() {
    assert_panics("lcm overflow", || lcm(u64::MAX, 2));
    assert_panics("lcm overflow", || const_fn::lcm_u8(16, 17));
}

#[test]
fn a_signed_constant_that_does_not_fit_panics() {
    assert_panics("gcd overflow", || const_fn::gcd_i8(i8::MIN, 0));
    assert_panics("gcd overflow", || const_fn::gcd_i128(i128::MIN, i128::MIN));
    assert_panics("lcm overflow", || const_fn::lcm_i8(i8::MIN, 1));
    assert_panics("lcm overflow", || const_fn::lcm_i8(16, -15));
    assert_panics("lcm overflow", || const_fn::lcm_i8(127, 126));
}
