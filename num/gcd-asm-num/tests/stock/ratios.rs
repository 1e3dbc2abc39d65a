//! `Ratio<Fast<T>>`.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use gcd_asm_num::Fast;
use num_bigint::{BigInt, BigUint};
use num_rational::Ratio;
use num_traits::*;

use crate::inputs::for_pairs;
use crate::outcome::after;

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
}

fn new<T: Clone + num_integer::Integer>(numerator: &T, denominator: &T) -> Ratio<T> {
    Ratio::new(numerator.clone(), denominator.clone())
}

#[test]
fn what_every_ratio_has_agrees() {
    macro_rules! check {
        ($($Inner:ty),*) => {$(
            // The fractions are made in each expression, since that may panic too.
            for_pairs::<$Inner>(|[a, b]| assert_agree! {
                T = $Inner, [a, b, c] = [a, b, <$Inner>::from_u8(12).unwrap()];
                new(&a, &b), new(&a, &b) + new(&c, &a), &new(&a, &c) - &new(&b, &c),
                new(&a, &b) * new(&b, &c), new(&a, &c) / new(&b, &c), new(&a, &b) % new(&c, &b),
                new(&a, &c) * &b, new(&c, &a) + b.clone(),
                after(&new(&c, &a), |x| *x += new(&c, &b)), after(&new(&a, &b), |x| *x -= &c),
                after(&new(&c, &a), |x| *x *= new(&b, &c)), after(&new(&a, &c), |x| *x /= &b),
                new(&c, &a).checked_add(&new(&c, &b)), new(&a, &b).checked_sub(&new(&b, &c)),
                new(&a, &c).checked_mul(&new(&b, &c)), new(&a, &c).checked_div(&new(&b, &T::one())),
                new(&a, &b).cmp(&new(&b, &c)), new(&a, &b) == new(&b, &a),
                new(&a, &b).floor(), new(&a, &b).ceil(), new(&a, &b).round(), new(&a, &b).fract(),
                new(&a, &b).recip(), Ratio::<T>::pow(&new(&a, &b), -2), Pow::pow(new(&a, &b), 3u8),
                [new(&a, &c), new(&c, &b)].iter().sum::<Ratio<T>>(),
                (new(&a, &b).to_f64(), new(&a, &b).to_i128(), new(&a, &b).to_integer()),
                (Ratio::<T>::default(), Ratio::<T>::one(), Ratio::from(a.clone()).is_integer()),
                format!("{0} {0:>+30} {0:#x} {0:b}", new(&a, &b)), hash(new(&a, &b)), hash(&a),
                format!("{a}/{b}").parse::<Ratio<T>>(), Ratio::<T>::from_str_radix("7f/33", 16),
                serde_json::to_string(&new(&a, &b)),
                serde_json::from_value::<Ratio<T>>(serde_json::json!([a, b])),
            });
        )*};
    }
    check!(i8, i64, u32, BigInt, BigUint);
}

#[test]
fn what_only_some_ratios_have_agrees() {
    for_pairs::<i64>(|pair| {
        assert_agree! {
            T = i64, [a, b] = pair;
            -new(&a, &b), new(&a, &b).abs(), new(&a, &b).signum(), Ratio::<T>::ZERO, Ratio::<T>::ONE,
            Ratio::<T>::new(1.into(), 2.into()), format!("{:e}", new(&a, &b)),
            Ratio::<T>::approximate_float(a.to_f64().unwrap() / 7.0),
            *new(&a, &b).denom() == 1, new(&a, &b).numer().abs(), new(&a, &b).numer() * 2,
        }
    });
    for_pairs::<BigInt>(|pair| {
        assert_agree! {
            T = BigInt, [a, b] = pair;
            -&new(&a, &b), new(&a, &b).abs(), Ratio::<T>::new(1.into(), u128::MAX.into()),
            Pow::pow(new(&a, &b), BigInt::from(-3)), Pow::pow(&new(&a, &b), 2u64),
            new(&a, &b).numer() * new(&a, &b).denom(),
        }
    });
}

#[test]
fn a_common_denominator_that_does_not_fit_gives_none() {
    let [x, y] = [i64::MAX, i64::MAX - 1].map(|d| Ratio::new(Fast(1), Fast(d)));
    assert_eq!((x.checked_add(&y), x.checked_sub(&y)), (None, None));
}

/// The README gives one in place of the other.
#[test]
fn approximate_float_is_from_f64() {
    for x in [0.1, -2.5, std::f64::consts::PI, 1e30, f64::NAN] {
        let fast = Ratio::<Fast<i64>>::approximate_float(x);
        assert_eq!(format!("{fast:?}"), format!("{:?}", Ratio::<i64>::from_f64(x)));
    }
}
