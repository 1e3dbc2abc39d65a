//! Every function of two operands against the oracle, at every width.

use std::num::NonZero;

use gcd_asm::{Gcd, const_fn};
use gcd_asm_kit::workload::Workload;
use gcd_asm_kit::{Int, Rng, generate, laws, oracle};
use quickcheck::Arbitrary;

use crate::for_types;
use crate::quick::{Pair, check};

for_types!(random_pairs: all);
fn random_pairs<T: Int + Arbitrary>() {
    check(3000, (|Pair(a, b)| laws::pair(a, b)) as fn(Pair<T>));
}

for_types!(fibonacci_pairs: all);
fn fibonacci_pairs<T: Int>() {
    for (a, b) in oracle::fibonacci_pairs(T::WIDTH) {
        laws::pair(T::wrap(a), T::wrap(b));
        laws::pair(T::wrap(b), T::wrap(a));
    }
}

for_types!(structured_pairs: unsigned);
fn structured_pairs<T: Int>() {
    for workload in Workload::all() {
        workload.pairs::<T>().take(100).for_each(|(a, b)| laws::pair(a, b));
    }
}

// Each shortcut has a threshold on the quotient, and another on what the division leaves.
for_types!(structured_pairs_at_thresholds: u32 u64 u128);
fn structured_pairs_at_thresholds<T: Int>() {
    let mut rng = Rng::with_seed(1);
    for quotient in (0..T::WIDTH / 2).flat_map(|bits| [1 << bits, (2 << bits) - 1]) {
        for bits in 0..T::WIDTH / 2 {
            let b = generate::of_length(&mut rng, T::WIDTH - 1 - u128::ilog2(quotient));
            // A bare low half keeps the low bits from deciding a comparison.
            let b = if bits % 2 == 0 { b } else { b >> (T::WIDTH / 2) << (T::WIDTH / 2) | 1 };
            let (error, multiple) = (generate::of_length(&mut rng, bits), quotient * b);
            let a =
                if bits % 4 == 3 { multiple.abs_diff(error) } else { multiple.wrapping_add(error) };
            let (a, b) = (T::wrap(a), T::wrap(b));
            let gcd = oracle::gcd(a.exact().magnitude, b.exact().magnitude);
            assert_eq!(gcd_asm::gcd(a, b), T::wrap(gcd), "gcd({a}, {b})");
        }
    }
}

// `k * b` may be just past the type's range, where it wraps to something that looks near.
for_types!(structured_pairs_near_multiples: u32 u64 u128);
fn structured_pairs_near_multiples<T: Int>() {
    for (a, b) in generate::near_multiples::<T>() {
        laws::gcd(a, b);
        laws::bezout(b, a);
    }
}

// Odd numbers below 128 have a row in one table, and any below 64 in another. A run of twice a
// number's length has every residue, also among its odd members. A long multiple skips the table.
for_types!(structured_pairs_in_every_cell_of_the_tables: unsigned);
fn structured_pairs_in_every_cell_of_the_tables<T: Int>() {
    for small in 0..=133 {
        for start in [small, (1 << 17) - small, u128::MAX - 2 * small] {
            for (large, twos) in (start..=start + 2 * small).zip([0, 0, 1].into_iter().cycle()) {
                for (a, b) in [(large, small), (small << 1, large << twos)] {
                    let (a, b) = (T::wrap(a), T::wrap(b));
                    let gcd = oracle::gcd(a.exact().magnitude, b.exact().magnitude);
                    assert_eq!(gcd_asm::gcd(a, b), T::wrap(gcd), "gcd({a}, {b})");
                }
            }
        }
    }
}

// Stein's steps, taken backwards from two odd numbers whose low halves are equal.
for_types!(structured_pairs_with_equal_low_halves: u64 u128);
fn structured_pairs_with_equal_low_halves<T: Int>() {
    let (mut rng, half) = (Rng::with_seed(1), T::WIDTH / 2);
    for _ in 0..100 {
        let low = generate::uniform(&mut rng, half - 4) | 1;
        let [mut a, mut b] = [(); 2].map(|()| 15 * (low | (rng.u128(1..256) << half)));
        while (a | b) >> (T::WIDTH - 4) == 0 {
            laws::pair(T::wrap(a << 1), T::wrap(b));
            (a, b) = if rng.bool() { (8 * a + b, b) } else { (a, 8 * b + a) };
        }
    }
}

for_types!(edge_pairs: all);
fn edge_pairs<T: Int>() {
    let powers =
        [0, 1, T::WIDTH / 4, T::WIDTH / 2, T::WIDTH / 2 + 1, T::WIDTH - 1].map(|i| 1u128 << i);
    let near_powers = powers.into_iter().flat_map(|power| [power - 1, power, power + 1]);
    let edges: Vec<T> = near_powers.flat_map(|x| [x, x.wrapping_neg()]).map(T::wrap).collect();
    for &a in &edges {
        for &b in &edges {
            laws::pair(a, b);
        }
    }
}

#[test]
fn ctz() {
    check(3000, (|Pair(x, _)| laws::ctz(x)) as fn(Pair<u32>));
    (0..32).for_each(|i| laws::ctz(u32::MAX << i));
}

macro_rules! per_type_items {
    ($($type:ident $gcd:ident $lcm:ident,)*) => {
        mod constants_and_methods {
            use super::*;
            $(#[test]
            fn $type() {
                check(1000, (|Pair(a, b)| {
                    let gcd = oracle::gcd(a as u128, b as u128) as $type;
                    assert_eq!([const_fn::$gcd(a, b), a.gcd_binary(b), a.gcd_euclid(b)], [gcd; 3]);
                    if let Some(lcm) = oracle::lcm(a as u128, b as u128).and_then(Int::fit_positive) {
                        assert_eq!(const_fn::$lcm(a, b), lcm);
                    }
                    if let Some((a, b)) = NonZero::new(a).zip(NonZero::new(b)) {
                        let gcds = [a.gcd(b), a.gcd_binary(b), a.gcd_euclid(b)];
                        assert_eq!(gcds.map(NonZero::get), [gcd; 3]);
                    }
                }) as fn(Pair<$type>));
            })*
        }
    };
}

per_type_items! {
    u8 gcd_u8 lcm_u8,
    u16 gcd_u16 lcm_u16,
    u32 gcd_u32 lcm_u32,
    u64 gcd_u64 lcm_u64,
    u128 gcd_u128 lcm_u128,
    usize gcd_usize lcm_usize,
}
