//! Pairs of numbers: all pairs of edges, and then seeded ones from quickcheck.

use std::env;

use gcd_asm_kit::{Int, Rng, big, generate};
use num_bigint::{BigInt, BigUint, Sign};
use quickcheck::{Arbitrary, Gen, QuickCheck, TestResult, Testable};

pub trait Input: Clone {
    fn edges() -> Vec<Self>;
    fn pair(rng: &mut Rng) -> [Self; 2];
}

macro_rules! primitives {
    ($($T:ty),*) => {$(
        impl Input for $T {
            fn edges() -> Vec<Self> {
                let ends = [Self::MIN, Self::MIN + 1, Self::MIN / 2, Self::MAX - 1, Self::MAX];
                [-6, -1, 0, 1, 2, 9].map(|n: i128| Self::wrap(n as u128)).into_iter().chain(ends).collect()
            }

            fn pair(rng: &mut Rng) -> [Self; 2] {
                generate::pair(rng).into()
            }
        }
    )*};
}

primitives!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl Input for BigUint {
    fn edges() -> Vec<Self> {
        let power = |n: u32| Self::from(1u8) << n;
        // By way of `f64`, this loses its last bit and becomes a tie for `f32`.
        let above_a_tie = power(60) + power(36) + 1u8;
        vec![
            Self::ZERO,
            power(0),
            6u8.into(),
            above_a_tie,
            power(128) - 1u8,
            power(128),
            power(160) * 3u8,
        ]
    }

    fn pair(rng: &mut Rng) -> [Self; 2] {
        let width = [3, 64, 128, 129, 160, 320][rng.usize(..6)];
        big::generate::pair::<10>(rng, width).map(|words| Self::from_slice(&words))
    }
}

impl Input for BigInt {
    fn edges() -> Vec<Self> {
        BigUint::edges().into_iter().map(Self::from).flat_map(|n| [-&n, n]).collect()
    }

    fn pair(rng: &mut Rng) -> [Self; 2] {
        BigUint::pair(rng).map(|n| Self::from_biguint([Sign::Plus, Sign::Minus][rng.usize(..2)], n))
    }
}

/// Runs a check, which panics if it fails.
pub fn for_pairs<T: Input + 'static>(check: fn([T; 2])) {
    for a in T::edges() {
        T::edges().into_iter().for_each(|b| check([a.clone(), b]));
    }
    let setting = |name| env::var(name).ok().map(|value: String| value.parse().expect(name));
    let cases = setting("QUICKCHECK_TESTS").unwrap_or(200);
    let generator = Gen::from_size_and_seed(100, setting("GCD_ASM_SEED").unwrap_or(1));
    QuickCheck::new().rng(generator).tests(cases).max_tests(cases).quickcheck(Property(check));
}

struct Property<T>(fn([T; 2]));

impl<T: Input + 'static> Testable for Property<T> {
    fn result(&self, generator: &mut Gen) -> TestResult {
        // `u64::arbitrary` often repeats a few edge values; two of them mixed seldom do.
        let [a, b] = [(); 2].map(|()| u64::arbitrary(generator));
        self.0(T::pair(&mut Rng::with_seed(a ^ b.rotate_left(17))));
        TestResult::passed()
    }
}
