//! Exact fractions of any size: num-rational's `Ratio` on `Fast<BigInt>`.

use gcd_asm_num::Fast;
use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::ToPrimitive;

type Fraction = Ratio<Fast<BigInt>>;

fn main() {
    let harmonic: Fraction = (1..=100).map(|n| Fraction::new(1.into(), n.into())).sum();
    println!("1 + 1/2 + ... + 1/100 = {harmonic}");

    // `from_float` is for `BigRational` alone. Its result is in lowest terms already.
    let rounded = harmonic.to_f64().and_then(BigRational::from_float).expect("the sum is finite");
    let (numerator, denominator) = rounded.into_raw();
    let error = Fraction::new_raw(Fast(numerator), Fast(denominator)) - harmonic;
    println!("the nearest f64 is off by {:.1e}", error.to_f64().expect("the error is finite"));
}
