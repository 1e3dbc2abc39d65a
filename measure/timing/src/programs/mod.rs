//! Whole programs, with only the GCD swapped.

mod fractions;
mod inputs;
mod integers;
mod number;

use std::hint::black_box;
use std::sync::atomic::Ordering::Relaxed;

use gcd_asm_kit::Rng;
use gcd_asm_num::Fast;

use crate::race::{Race, Times, geometric_mean, heading, ns, ratio, row};
use fractions::*;
use inputs::*;
use integers::*;
use number::*;

/// A race has as many runs as it takes to call the GCD this often.
const CALLS: usize = TAPE.len() / 2;

/// The name of the version that runs on [`Fast`].
const OURS: &str = "`gcd`";

/// One program at one width, with one GCD.
type Version = (&'static str, fn(&[i64]) -> i64);

struct Program {
    name: &'static str,
    input: fn(&mut Rng, bool) -> Vec<i64>,
    /// At 32 bits and at 64. The first of each records, and the others race.
    versions: [Vec<Version>; 2],
}

macro_rules! program {
    ($name:literal, $run:ident, $input:expr) => {
        Program { name: $name, input: $input, versions: [program!($run i32), program!($run i64)] }
    };
    ($run:ident $N:ident) => {
        vec![
            program!($run $N Record),
            (OURS, $run::<Fast<$N>>),
            program!($run $N Replay),
            ("num-integer", $run::<$N>),
            program!($run $N PlainEuclid),
            program!($run $N CrateStein),
            program!($run $N CrateEuclid),
            program!($run $N Dashu),
            program!($run $N Malachite),
            #[cfg(feature = "all")]
            program!($run $N Gmp),
        ]
    };
    ($run:ident $N:ident $Method:ident) => {
        ($Method::NAME, $run::<With<$N, $Method>> as _)
    };
}

fn on_fractions() -> Vec<Program> {
    vec![
        program!("Gaussian elimination", elimination, |rng, wide| {
            numbers(rng, if wide { 6 * 6 } else { 4 * 4 }, -9..=9)
        }),
        program!("making 24", twenty_four, |rng, _| numbers(rng, 4, 1..=13)),
        program!("note lengths", sum, notes),
        program!("frame durations", sum, frames),
        program!("crossing lines", crossing, |rng, wide| {
            numbers(rng, 8, if wide { -5000..=5000 } else { -50..=50 })
        }),
        program!("dice", majority, chances),
    ]
}

fn on_integers() -> Vec<Program> {
    vec![
        program!("grid directions", directions, |rng, wide| {
            numbers(rng, 128, if wide { -1000..=1000 } else { -100..=100 })
        }),
        program!("totient", totient, |rng, wide| {
            numbers(rng, 1, 2..=if wide { 10_000 } else { 1000 })
        }),
        program!("task periods", hyperperiod, periods),
        program!("fold", fold, multiples),
        program!("Pollard's rho", rho, semiprime),
    ]
}

pub fn report() {
    let explanation = "A program's nanoseconds for each GCD that it takes. The ratio is the fastest \
        peer's time over that of `gcd`. The limit is the fastest peer's time over that of `replay`, \
        which reads stored results in place of computing them. In the `gcd` column the type is \
        gcd-asm-num's `Fast`. The ratio to stock compares that with the num-integer column, where the \
        type is plain `i32` or `i64`.";
    let groups = [("fractions", on_fractions()), ("integers", on_integers())];
    let names = groups[0].1[0].versions[0][1..].iter().map(|version| version.0);
    let columns = ["Program", "Ratio", "Limit", "To stock"].into_iter().chain(names);
    heading("Whole programs", explanation, &Vec::from_iter(columns));
    let print = |label: String, ratios: &[[f64; 3]], times: &[(&str, f64)]| {
        let mean = |i: usize| ratio(geometric_mean(&Vec::from_iter(ratios.iter().map(|r| r[i]))));
        let times = times.iter().map(|time| ns(time.1));
        row([label, mean(0), mean(1), mean(2)].into_iter().chain(times).collect());
    };
    for (width, wide) in [("i32", false), ("i64", true)] {
        let mut all = Vec::new();
        for (group, programs) in &groups {
            for program in programs {
                let times = program.race(wide);
                let [ours, limit, stock] =
                    [OURS, Replay::NAME, "num-integer"].map(|name| times.of(name));
                all.push([times.lead(), times.fastest_peer().1 / limit, stock / ours]);
                print(format!("{width} {}", program.name), &all[all.len() - 1..], &times.0);
            }
            print(format!("{width} mean on {group}"), &all[all.len() - programs.len()..], &[]);
        }
        print(format!("{width} geometric mean"), &all, &[]);
    }
}

impl Program {
    /// Inputs for enough runs, each with the place of its first GCD on the tape.
    fn record(&self, wide: bool) -> Vec<(Vec<i64>, usize)> {
        let (mut rng, mut runs) = (Rng::with_seed(1), Vec::new());
        PLACE.store(0, Relaxed);
        while PLACE.load(Relaxed) < CALLS {
            let (input, place) = ((self.input)(&mut rng, wide), PLACE.load(Relaxed));
            self.versions[usize::from(wide)][0].1(&input);
            runs.push((input, place));
        }
        assert!(PLACE.load(Relaxed) <= TAPE.len(), "{} overran the tape", self.name);
        runs
    }

    fn race(&self, wide: bool) -> Times {
        let runs = &self.record(wide);
        let calls_a_run = PLACE.load(Relaxed) as f64 / runs.len() as f64;
        let mut race = Race::on_every_slice(runs.len(), runs.len().div_ceil(64));
        for &(name, run) in &self.versions[usize::from(wide)][1..] {
            race.add(name, move |slice| {
                PLACE.store(runs[slice.start].1, Relaxed);
                let checksums = black_box(&runs[slice]).iter().map(|(input, _)| run(input) as u128);
                checksums.fold(0, u128::wrapping_add)
            });
        }
        Times(race.run().0.into_iter().map(|(name, time)| (name, time / calls_a_run)).collect())
    }
}

/// A test's build checks for overflow, which in a race would wrap.
#[test]
fn no_program_overflows_and_the_tape_replays_it() {
    for program in on_fractions().iter().chain(&on_integers()) {
        for (versions, wide) in program.versions.iter().zip([false, true]) {
            for (input, place) in program.record(wide) {
                PLACE.store(place, Relaxed);
                assert_eq!(versions[2].1(&input), versions[3].1(&input), "{}", program.name);
            }
        }
    }
    assert_eq!([twenty_four::<i32>(&[3, 3, 8, 8]), twenty_four::<i32>(&[1, 1, 1, 1])], [4, 0]);
}
