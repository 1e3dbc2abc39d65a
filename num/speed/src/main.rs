//! Prints a line for each program: its name, a hash of its results and its time, between tabs.

use std::fmt::Display;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Instant;

use fastrand::Rng;
use fraction::{BigFraction, Decimal, GenericFraction};
use num_rational::{BigRational, Ratio};
use num_traits::Num;

fn main() {
    time("Determinants, 6 × 6, in `Ratio<i64>`", 20_000, |rng| {
        determinant(rng, 6, Ratio::<i64>::from)
    });
    time("The same in the fraction crate", 20_000, |rng| {
        determinant(rng, 6, GenericFraction::<u64>::from)
    });
    time("Sums of prices in its `Decimal`", 2000, prices);
    time("Determinants, 20 × 20, in `BigRational`", 20, |rng| {
        determinant(rng, 20, |n| BigRational::from_integer(n.into()))
    });
    time("The same in the fraction crate's `BigFraction`", 20, |rng| {
        determinant(rng, 20, BigFraction::from)
    });
    let load = || rink_core::simple_context().expect("the units are bundled");
    time("rink-core, loading its units", 2, |_| load().registry.units.len());
    let mut context = load();
    time("rink-core, answering queries", 1000, |rng| {
        let units = ["mile/hour to m/s", "gallon to cm^3", "lbf inch to J", "acre foot to liter"];
        let query = format!("{}.{} {}", rng.u32(1..1000), rng.u32(..1000), units[rng.usize(..4)]);
        rink_core::one_line(&mut context, &query).expect("the query is valid")
    });
}

/// Each run has other inputs. Printing the results is not timed.
fn time<T: Display>(name: &str, runs: usize, mut program: impl FnMut(&mut Rng) -> T) {
    let (mut rng, start) = (Rng::with_seed(1), Instant::now());
    let results = Vec::from_iter((0..runs).map(|_| program(&mut rng)));
    let (elapsed, mut hasher) = (start.elapsed(), DefaultHasher::new());
    results.iter().for_each(|result| result.to_string().hash(&mut hasher));
    println!("{name}\t{:x}\t{}", hasher.finish(), elapsed.as_nanos());
}

/// Of a matrix of digits with signs, by Gaussian elimination and up to its sign.
fn determinant<T: Clone + Num>(rng: &mut Rng, side: usize, whole: fn(i64) -> T) -> T {
    let mut row = || Vec::from_iter((0..side).map(|_| whole(rng.i64(-9..=9))));
    let (mut rows, mut product) = (Vec::from_iter((0..side).map(|_| row())), T::one());
    for column in 0..side {
        let Some(found) = rows.iter().position(|row| !row[column].is_zero()) else {
            return T::zero();
        };
        let pivot = rows.swap_remove(found);
        product = product * pivot[column].clone();
        for row in &mut rows {
            let scale = row[column].clone() / pivot[column].clone();
            for i in column + 1..side {
                row[i] = row[i].clone() - scale.clone() * pivot[i].clone();
            }
        }
    }
    product
}

/// The total of 100 prices in cents, each times a quantity.
fn prices(rng: &mut Rng) -> Decimal {
    let mut price = || Decimal::from(rng.u32(1..100_000)) / 100 * rng.u32(1..10);
    (0..100).map(|_| price()).sum::<Decimal>().set_precision(2)
}
