//! Whole programs on big fractions: `Ratio<Fast<BigInt>>` against `BigRational`.

use std::hint::black_box;

use gcd_asm_kit::Rng;
use gcd_asm_num::Fast;
use num_bigint::{BigInt, ToBigInt};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Zero};

use crate::race::{Race, heading, ns, ratio, row};

trait Whole: Clone + Integer + From<i64> + ToBigInt {}
impl<T: Clone + Integer + From<i64> + ToBigInt> Whole for T {}

pub fn report() {
    let explanation = "Microseconds a run. Each program is the same for both types, and seeded.";
    let columns = ["Program", "`Ratio<Fast<BigInt>>`", "`BigRational`", "Ratio"];
    heading("Whole programs on big fractions", explanation, &columns);
    race("2,000 conversions of units", 16, units, units);
    race("Variance of 1,000 prices in cents", 16, variance, variance);
    race("Series of a tangent, 60 terms", 1, tangent, tangent);
    race("Gaussian elimination, 20 × 20", 4, elimination, elimination);
    race("Harmonic sum, 1,000 terms", 1, harmonic, harmonic);
}

/// The runs go round the seeds from 1 to `seeds`, so that a predictor cannot learn one input.
fn race(
    name: &str,
    seeds: usize,
    ours: fn(&mut Rng) -> Ratio<Fast<BigInt>>,
    stock: fn(&mut Rng) -> Ratio<BigInt>,
) {
    fn checksum<T: Whole>(program: fn(&mut Rng) -> Ratio<T>, seed: usize) -> u128 {
        let (numerator, denominator) =
            program(&mut Rng::with_seed(black_box(seed as u64))).into_raw();
        let parts = [numerator, denominator].into_iter().flat_map(|part| part.to_bigint());
        parts.flat_map(|part| part.to_u64_digits().1).map(u128::from).sum()
    }
    let mut race = Race::in_slices(seeds, 1);
    race.add("ours", |slice| checksum(ours, slice.end));
    race.add("stock", |slice| checksum(stock, slice.end));
    let times = race.run();
    let [ours, stock] = ["ours", "stock"].map(|name| times.of(name) / 1000.0);
    row(vec![name.into(), ns(ours), ns(stock), ratio(stock / ours)]);
}

fn fraction<T: Whole>(numerator: i64, denominator: i64) -> Ratio<T> {
    Ratio::new(numerator.into(), denominator.into())
}

/// The greatest of some whole lengths, each converted from one unit to another.
fn units<T: Whole>(rng: &mut Rng) -> Ratio<T> {
    let metres = [(1, 1), (1000, 1), (1, 100), (127, 5000), (381, 1250), (1852, 1)];
    let metres = metres.map(|(n, d)| fraction::<T>(n, d));
    (0..2000).fold(Ratio::zero(), |greatest, _| {
        let [from, to] = [(); 2].map(|()| &metres[rng.usize(..metres.len())]);
        greatest.max(Ratio::from_integer(rng.i64(1..100).into()) * from / to)
    })
}

fn variance<T: Whole>(rng: &mut Rng) -> Ratio<T> {
    let prices: Vec<Ratio<T>> = (0..1000).map(|_| fraction(rng.i64(1..100_000), 100)).collect();
    let mean = prices.iter().sum::<Ratio<T>>() / T::from(1000);
    let squares = prices.iter().map(|price| price - &mean).map(|error| &error * &error);
    squares.sum::<Ratio<T>>() / T::from(999)
}

/// The last coefficient, from `tan' = 1 + tan²`.
fn tangent<T: Whole>(_: &mut Rng) -> Ratio<T> {
    let mut terms = vec![Ratio::zero(), Ratio::one()];
    for power in 2..60 {
        let square: Ratio<T> = terms.iter().zip(terms.iter().rev()).map(|(a, b)| a * b).sum();
        terms.push(square / T::from(power));
    }
    terms.swap_remove(59)
}

/// The last pivot of a matrix of fractions with one digit above and below.
fn elimination<T: Whole>(rng: &mut Rng) -> Ratio<T> {
    let mut entry = || fraction::<T>(rng.i64(-9..=9), rng.i64(1..=9));
    let mut rows: Vec<Vec<_>> = (0..20).map(|_| (0..20).map(|_| entry()).collect()).collect();
    for column in 0..19 {
        let found = rows.iter().position(|row| !row[column].is_zero());
        let pivot = rows.swap_remove(found.expect("the matrix is not singular"));
        for row in &mut rows {
            let scale = &row[column] / &pivot[column];
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column + 1) {
                *entry = &*entry - &scale * above;
            }
        }
    }
    rows[0].swap_remove(19)
}

fn harmonic<T: Whole>(_: &mut Rng) -> Ratio<T> {
    (1..=1000).map(|n| fraction(1, n)).sum()
}
