//! The example's `Ratio<Int>`, against `BigRational`.

#[path = "../../../examples/big_ratio/int.rs"]
mod int;

use gcd_asm_kit::Rng;
use gcd_asm_kit::big::generate;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};
use num_traits::{Num, One, Signed, ToPrimitive, Zero};

use crate::quick::{Seed, check};
use int::Int;

/// What each operation prints, for `a / b` and `c / d` in integers of one type.
macro_rules! results {
    ($type:ty, $numbers:expr) => {{
        let [a, b, c, d] = $numbers.map(<$type>::from);
        let nonzero = |n: &$type| if n.is_zero() { -<$type>::one() } else { n.clone() };
        let (x, y) = (Ratio::new(a.clone(), nonzero(&b)), Ratio::new(c, nonzero(&d)));
        let divisor = if y.is_zero() { Ratio::one() } else { y.clone() };
        let mut z = &x - &y;
        z *= &x;
        z += &y;
        z /= &divisor;
        z -= &x;
        z %= &divisor;
        let checked = [x.checked_add(&y), x.checked_sub(&y), x.checked_mul(&y), x.checked_div(&y)];
        let plain = [&x + &y, &x * &y, &x / &divisor, &x % &divisor, -&x, z, divisor.pow(-2)];
        let signs = [x.abs(), x.signum(), x.abs_sub(&y), x.floor(), x.round()];
        let parsed = [x.to_string().parse().ok(), Num::from_str_radix("-ff/33", 16).ok()];
        let all = plain.into_iter().chain(signs).map(Some).chain(checked).chain(parsed);
        let mut lines: Vec<_> = all.map(|x| x.map_or("None".into(), |x| x.to_string())).collect();
        let (d, cmp) = (nonzero(&d), x.cmp(&y));
        let whole = [a.gcd(&b), a.lcm(&b), a.div_floor(&d), a.mod_floor(&d), a.div_rem(&d).1];
        lines.extend(whole.map(|n| format!("{n:+} {n:#x} {n:X} {n:o} {n:b}")));
        let parity = [a.is_even(), a.is_odd(), a.is_multiple_of(&b), x.is_integer()];
        lines
            .push(format!("{x:>9} {cmp:?} {parity:?} {:?}", (x.to_f64(), x.to_i128(), a.to_u64())));
        lines
    }};
}

#[test]
fn every_operation_agrees() {
    fn property(Seed(mut rng): Seed) {
        let pair = |rng: &mut Rng| {
            let width = [3, 64, 128, 129, 192][rng.usize(..5)];
            let pair = generate::pair::<6>(rng, width);
            pair.map(|words| BigInt::from_slice([Sign::Plus, Sign::Minus][rng.usize(..2)], &words))
        };
        let ([a, b], [c, d]) = (pair(&mut rng), pair(&mut rng));
        let numbers = [a, b, c, d];
        assert_eq!(results!(Int, numbers.clone()), results!(BigInt, numbers));
    }
    check(40, property as fn(Seed));
}
