//! Each `const fn` gives the result of its run-time function, which the laws tie to the oracle.

use std::num::NonZero;

use gcd_asm::const_fn::*;
use gcd_asm::{
    Gcd, checked_gcd, checked_lcm, is_coprime, lowest_terms, mod_inverse, nearest_fraction,
};
use gcd_asm_kit::{Int, Rng, generate, oracle};

/// Every pair of bytes; for wider types, Euclid's worst case and random pairs.
fn pairs<T: Int>() -> Vec<(T, T)> {
    if T::WIDTH == 8 {
        return (0..1 << 16).map(|i| (T::wrap(i >> 8), T::wrap(i))).collect();
    }
    let mut rng = Rng::with_seed(1);
    let worst = oracle::fibonacci_pairs(T::WIDTH).map(|(a, b)| (T::wrap(b), T::wrap(a)));
    worst.chain((0..1000).map(|_| generate::pair(&mut rng))).collect()
}

macro_rules! unsigned {
    ($(
        $type:ident: $checked_lcm:ident $gcd_nonzero:ident $is_coprime:ident
        $lowest_terms:ident $mod_inverse:ident $nearest:ident;
    )*) => {$(
        #[test]
        fn $type() {
            const MAX: $type = $type::MAX;
            let at_the_limit = const { $nearest(MAX, MAX - 1, MAX - 1, MAX) };
            assert_eq!(at_the_limit, Some((MAX - 1, MAX - 2)));
            let pairs = pairs::<$type>();
            for (&(n, d), &(p, q)) in pairs.iter().zip(pairs.iter().step_by(7).cycle()) {
                assert_eq!($nearest(n, d, p, q), nearest_fraction(n, d, p, q), "{n}/{d}, {p}/{q}");
            }
            for (a, b) in pairs {
                assert_eq!($checked_lcm(a, b), checked_lcm(a, b), "({a}, {b})");
                assert_eq!($is_coprime(a, b), is_coprime(a, b), "({a}, {b})");
                assert_eq!($lowest_terms(a, b), lowest_terms(a, b), "({a}, {b})");
                assert_eq!($mod_inverse(a, b), mod_inverse(a, b), "({a}, {b})");
                if let Some((a, b)) = NonZero::new(a).zip(NonZero::new(b)) {
                    assert_eq!($gcd_nonzero(a, b), a.gcd(b), "({a}, {b})");
                }
            }
        }
    )*};
}

macro_rules! signed {
    ($($type:ident: $gcd:ident $lcm:ident;)*) => {$(
        #[test]
        fn $type() {
            for (a, b) in pairs::<$type>() {
                assert!(checked_gcd(a, b).is_none_or(|gcd| $gcd(a, b) == gcd), "({a}, {b})");
                assert!(checked_lcm(a, b).is_none_or(|lcm| $lcm(a, b) == lcm), "({a}, {b})");
            }
        }
    )*};
}

// `properties` has the unsigned `gcd` and `lcm`.
unsigned! {
    u8: checked_lcm_u8 gcd_nonzero_u8 is_coprime_u8 lowest_terms_u8
        mod_inverse_u8 nearest_fraction_u8;
    u16: checked_lcm_u16 gcd_nonzero_u16 is_coprime_u16 lowest_terms_u16
        mod_inverse_u16 nearest_fraction_u16;
    u32: checked_lcm_u32 gcd_nonzero_u32 is_coprime_u32 lowest_terms_u32
        mod_inverse_u32 nearest_fraction_u32;
    u64: checked_lcm_u64 gcd_nonzero_u64 is_coprime_u64 lowest_terms_u64
        mod_inverse_u64 nearest_fraction_u64;
    u128: checked_lcm_u128 gcd_nonzero_u128 is_coprime_u128 lowest_terms_u128
        mod_inverse_u128 nearest_fraction_u128;
    usize: checked_lcm_usize gcd_nonzero_usize is_coprime_usize lowest_terms_usize
        mod_inverse_usize nearest_fraction_usize;
}

signed! {
    i8: gcd_i8 lcm_i8;
    i16: gcd_i16 lcm_i16;
    i32: gcd_i32 lcm_i32;
    i64: gcd_i64 lcm_i64;
    i128: gcd_i128 lcm_i128;
    isize: gcd_isize lcm_isize;
}
