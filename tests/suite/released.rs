//! What programs written against version 0.1.0 do, and must go on being able to do.
//!
//! Most of the test is that it compiles. Add to it, but never edit a call to suit a change.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::iter::{FusedIterator, empty};
use std::num::NonZero;

use gcd_asm::textbook::{self, BinaryStep, EuclidStep};
use gcd_asm::{
    BACKEND, ExtendedGcd, Gcd, Integer, PairsError, Unsigned, checked_extended_gcd, checked_gcd,
    checked_gcd_iter, checked_gcd_slice, checked_lcm, checked_lcm_iter, const_fn, ctz,
    extended_gcd, gcd, gcd_binary, gcd_iter, gcd_iterative, gcd_limbs, gcd_pairs, gcd_recursive,
    gcd_slice, is_coprime, lcm, lcm_iter, lowest_terms, mod_inverse, unsigned_gcd,
};
use gcd_asm::{
    RunningGcd, big, checked_lcm_slice, divide_by_gcd, gcd_differences, gcd_each, lcm_each,
    lcm_pairs, lcm_slice, nearest_fraction, wrapping_inverse,
};

/// Every signature, with one type parameter and no bound but the released one.
#[expect(dead_code, clippy::type_complexity, reason = "it is checked by the compiler alone")]
fn signatures<T: Integer, U: Unsigned>(u: U) {
    let _: [fn(T, T) -> T; 3] = [gcd_recursive::<T>, gcd_iterative::<T>, gcd_binary::<T>];
    let _: [fn(T, T) -> T; 5] = [gcd::<T>, lcm::<T>, T::gcd, T::gcd_binary, T::gcd_euclid];
    let _: [fn(T, T) -> Option<T>; 3] = [checked_gcd::<T>, checked_lcm::<T>, mod_inverse::<T>];
    let _: fn(T, T) -> T::Unsigned = unsigned_gcd::<T>;
    let _: fn(T, T) -> bool = is_coprime::<T>;
    let _: fn(T, T) -> Option<(T, T)> = lowest_terms::<T>;
    let _: fn(T, T) -> ExtendedGcd<T> = extended_gcd::<T>;
    let _: fn(T, T) -> Option<ExtendedGcd<T>> = checked_extended_gcd::<T>;
    let _: fn(&[T]) -> T = gcd_slice::<T>;
    let _: fn(&[T]) -> Option<T> = checked_gcd_slice::<T>;
    let _: [fn(Vec<T>) -> T; 2] = [gcd_iter::<T>, lcm_iter::<T>];
    let _: [fn(Vec<T>) -> Option<T>; 2] = [checked_gcd_iter::<T>, checked_lcm_iter::<T>];
    let _: fn(&[T], &[T], &mut [T]) -> Result<(), PairsError> = gcd_pairs::<T>;
    let _: fn(&[U], U) -> Option<U> = gcd_limbs::<U>;
    let _: fn(u32) -> u32 = ctz;
    let _: &'static str = BACKEND;

    let _: [fn(U, U) -> U; 2] = [textbook::gcd_even_odd::<U>, textbook::gcd_binary_recursive::<U>];
    let _: [fn(&mut [U]) -> U; 2] = [textbook::gcd_n::<U>, textbook::gcd_binary_n::<U>];
    let _: fn(U, U, u64) -> Option<U> = textbook::gcd_subtractive::<U>;

    fn value<V: Copy + Debug + Eq + Hash + Send + Sync + 'static>(_: V) {}
    fn steps<V>(_: impl FusedIterator<Item = V> + Clone + Send) {}
    value(ExtendedGcd { gcd: T::default(), x: T::Signed::default(), y: T::Signed::default() });
    value((EuclidStep { a: u, b: u, quotient: u }, BinaryStep { a: u, b: u, twos: 0u32 }));
    steps::<EuclidStep<U>>(textbook::euclid_steps(u, u));
    steps::<BinaryStep<U>>(textbook::binary_steps(u, u));
}

/// The same, for fractions and the further functions of columns.
#[expect(dead_code, clippy::type_complexity, reason = "it is checked by the compiler alone")]
fn signatures_of_columns_and_fractions<T: Integer, U: Unsigned>() {
    let _: fn(U, U, U, U) -> Option<(U, U)> = nearest_fraction::<U>;
    let _: fn(T) -> Option<T> = wrapping_inverse::<T>;
    let _: [fn(&[T], T, &mut [T]) -> Result<(), PairsError>; 2] = [gcd_each::<T>, lcm_each::<T>];
    let _: fn(&[T], &[T], &mut [T]) -> Result<(), PairsError> = lcm_pairs::<T>;
    let _: fn(&[T]) -> T = lcm_slice::<T>;
    let _: fn(&[T]) -> Option<T> = checked_lcm_slice::<T>;
    let _: fn(&[T]) -> T::Unsigned = gcd_differences::<T>;
    let _: fn(&mut [T]) -> T::Unsigned = divide_by_gcd::<T>;

    let _: fn(&mut RunningGcd<T>, T) = RunningGcd::push;
    let _: fn(&mut RunningGcd<T>, &[T]) = RunningGcd::extend_from_slice;
    let _: fn(&mut RunningGcd<T>, RunningGcd<T>) = RunningGcd::merge;
    let _: fn(&RunningGcd<T>) -> T::Unsigned = RunningGcd::get;
    fn state<V: Copy + Debug + Default + Send + Sync + 'static>(_: V) {}
    fn collects<T, V: Extend<T> + FromIterator<T>>() {}
    state(const { RunningGcd::<T>::new() });
    collects::<T, RunningGcd<T>>();
    collects::<&T, RunningGcd<T>>();
}

/// The same, for big numbers.
#[expect(dead_code, clippy::type_complexity, reason = "it is checked by the compiler alone")]
fn signatures_of_big<U: Unsigned, const N: usize>(number: [U; N]) {
    let _: fn(&[U; N], &[U; N]) -> [U; N] = big::gcd::<U, N>;
    let _: fn(&[U; N], &[U; N]) -> Option<[U; N]> = big::checked_lcm::<U, N>;
    let _: fn(&[U; N], &[U; N]) -> Option<[U; N]> = big::mod_inverse::<U, N>;
    let _: fn(&[U; N], &[U; N]) -> big::ExtendedGcd<U, N> = big::extended_gcd::<U, N>;
    let _: for<'a> fn(&'a mut [U], &'a mut [U]) -> &'a [U] = big::gcd_in_place::<U>;
    let _: for<'s> fn(&[U], &[U], &'s mut [U]) -> Option<&'s [U]> = big::mod_inverse_with::<U>;
    let _: usize = const { big::scratch_len::<U>(N, N) };

    fn value<V: Copy + Debug + Eq + Hash + Send + Sync + 'static>(_: V) {}
    value(big::ExtendedGcd { gcd: number, x: number, y: number });
}

#[test]
fn the_types_of_limbs_and_items_are_inferred() {
    let gcd: [u64; 2] = big::gcd(&[6, 6], &[4, 4]);
    assert_eq!(gcd, [2, 2]);
    let big::ExtendedGcd { gcd, x, y } = big::extended_gcd(&[10u8], &[4]);
    assert_eq!((gcd, x, y), ([2], [1], [254]));
    assert_eq!(big::gcd_in_place(&mut [0u32, 6], &mut [0, 4, 0]), [0, 2]);
    let mut scratch = [0; big::scratch_len::<u32>(1, 1)];
    assert_eq!(big::mod_inverse_with(&[10u32], &[13], &mut scratch), Some(&[4][..]));

    let mut running = RunningGcd::new();
    running.push(-48i16);
    running.merge([18, 30].iter().collect());
    assert_eq!(running.get(), 6u16);

    let mut out = [0u8; 2];
    assert_eq!((gcd_each(&[4, 15], 6, &mut out), out), (Ok(()), [2, 3]));
    assert_eq!(nearest_fraction(157u16, 50, 31, 31), Some((22, 7)));
    let nearest = const { const_fn::nearest_fraction_u32(157, 50, 31, 31) };
    assert_eq!(nearest, Some((22, 7)));
}

/// Why the iterator functions cannot also take references: the item type would be ambiguous.
#[test]
fn the_item_type_is_inferred_from_the_result() {
    let texts = ["48", "18"];
    let literals: u8 = gcd_iter([48, 18]);
    let parsed: u8 = gcd_iter(texts.map(|text| text.parse().unwrap()));
    let converted: Option<u64> = checked_lcm_iter([48u8, 18].map(Into::into));
    assert_eq!((literals, parsed, converted), (6, 6, Some(144)));
    assert_eq!((gcd_iter::<u8>([]), lcm_iter::<u8>(empty())), (0, 1));
    assert_eq!(checked_gcd_iter::<i8>(None), Some(0));
    assert_eq!(gcd_slice::<u8>(&[]), 0);
}

#[test]
fn one_operand_gives_the_type_of_the_other() {
    assert_eq!(gcd(48u8, "18".parse().unwrap()).pow(2), 36);
    assert_eq!(lcm(Default::default(), 5i64), 0);
    assert_eq!(size_of_val(&gcd(48, 18)), size_of::<i32>());
    assert_eq!([4u32, 6, 10].into_iter().reduce(lcm), Some(60));
    assert_eq!(NonZero::new(48u8).unwrap().gcd(18.try_into().unwrap()).get(), 6);
}

/// A by-value method of the same name on [`Gcd`] would be found first, and reject the reference.
#[test]
fn num_integers_other_methods_are_not_captured() {
    use num_integer::Integer;

    let (a, b) = (48i32, 18);
    assert_eq!((a.gcd(b), a.lcm(&b), a.gcd_lcm(&b)), (6, 144, (6, 144)));
    assert_eq!((a.extended_gcd(&b).gcd, a.extended_gcd_lcm(&b).1), (6, 144));
}

#[test]
fn the_callers_own_methods_are_not_captured() {
    macro_rules! theirs {
        ($($method:ident)*) => {{
            trait Theirs {
                $(fn $method(&self) -> &str { "theirs" })*
            }
            impl Theirs for u8 {}
            [$(1u8.$method()),*]
        }};
    }
    let found =
        theirs!(is_coprime checked_gcd checked_lcm unsigned_gcd mod_inverse wrapping_inverse);
    assert_eq!(found, ["theirs"; 6]);
}

#[test]
fn errors_can_be_matched_and_boxed() {
    let error = gcd_pairs(&[0, i8::MIN], &[0, 0], &mut [0; 2]).unwrap_err();
    assert!(matches!(error, PairsError::Overflow { index: 1, .. }));
    let boxed: Box<dyn Error + Send + Sync> = error.into();
    assert_eq!(boxed.downcast_ref(), Some(&error));
}

#[test]
fn constants() {
    use const_fn::{gcd_u8, gcd_u16, gcd_u32, gcd_u64, gcd_u128, gcd_usize};
    use const_fn::{lcm_u8, lcm_u16, lcm_u32, lcm_u64, lcm_u128, lcm_usize};

    const NARROW: (u8, u16, u32) = (gcd_u8(4, 6), gcd_u16(4, 6), gcd_u32(4, 6));
    const WIDE: (u64, u128, usize) = (gcd_u64(4, 6), gcd_u128(4, 6), gcd_usize(4, 6));
    assert_eq!((NARROW, WIDE), ((2, 2, 2), (2, 2, 2)));
    const NARROW_LCM: (u8, u16, u32) = (lcm_u8(4, 6), lcm_u16(4, 6), lcm_u32(4, 6));
    const WIDE_LCM: (u64, u128, usize) = (lcm_u64(4, 6), lcm_u128(4, 6), lcm_usize(4, 6));
    assert_eq!((NARROW_LCM, WIDE_LCM), ((12, 12, 12), (12, 12, 12)));
}
