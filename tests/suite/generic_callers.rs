//! Generic code over our traits and other crates' compiles: nothing private gets in its way.

use gcd_asm::textbook::euclid_steps;
use gcd_asm::{Gcd, Integer, Unsigned, extended_gcd, gcd_limbs, unsigned_gcd};
use num_traits::PrimInt;

#[test]
fn shifts_are_those_of_num_traits() {
    fn half_the_gcd<T: PrimInt + Unsigned>(limbs: &[T], word: T) -> Option<T> {
        gcd_limbs(limbs, word).map(|gcd| gcd >> 1)
    }
    assert_eq!(half_the_gcd(&[48u32], 18), Some(3));
}

#[test]
fn arithmetic_comes_from_num_traits() {
    fn reduce<T: PrimInt + Integer>(n: T, d: T) -> (T, T) {
        let common = gcd_asm::gcd(n, d).max(T::one());
        (n / common, d / common)
    }
    assert_eq!((reduce(-16i8, 28), reduce(0u64, 0)), ((-4, 7), (0, 0)));
}

#[test]
fn the_callers_associated_types_are_not_ambiguous() {
    trait Theirs {
        type Word;
        type Half;
    }
    impl Theirs for u16 {
        type Word = u32;
        type Half = u8;
    }
    fn sizes<T: Theirs + Unsigned + Gcd>() -> [usize; 2] {
        [size_of::<T::Word>(), size_of::<T::Half>()]
    }
    assert_eq!(sizes::<u16>(), [4, 1]);
}

#[test]
fn the_callers_functions_are_not_ambiguous() {
    trait Theirs: Sized {
        fn checked_gcd(_: Self, _: Self) -> &'static str {
            "theirs"
        }
    }
    impl Theirs for u16 {}
    fn call<T: Theirs + Integer>(x: T) -> &'static str {
        T::checked_gcd(x, x)
    }
    assert_eq!([call(1u16), u16::checked_gcd(1, 1)], ["theirs"; 2]);
}

#[test]
fn signed_and_unsigned_twins_name_each_other() {
    fn round_trip<T: Integer>(a: T, b: T) -> (T::Signed, T::Signed, T::Unsigned) {
        let (e, gcd) = (extended_gcd(a, b), unsigned_gcd(a, b));
        (extended_gcd(e.x, e.y).x, extended_gcd(gcd, gcd).y, unsigned_gcd(e.x, e.y))
    }
    assert_eq!(round_trip(10u32, 4), (1, 1, 1));
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "there are no threads")]
fn steps_can_cross_threads() {
    fn count_elsewhere<T: Unsigned>(a: T, b: T) -> usize {
        let steps = euclid_steps(a, b);
        std::thread::spawn(|| steps.count()).join().unwrap()
    }
    assert_eq!(count_elsewhere(48u8, 18), 3);
}
