//! Euclid against Stein, and the textbook methods, under criterion.
//!
//! | Command | Times |
//! | --- | --- |
//! | `cargo bench` | Euclid, Stein and `gcd` on the commonest inputs, with a table of who wins |
//! | `cargo bench -- euclid`, `-- stein` | One of the two, on every input |
//! | `cargo bench -- uniform/u64`, `-- lists` | Every method on some inputs |
//! | `cargo bench -- .` | Everything; `-- --list` has the names |
//!
//! An iteration is one call, and successive calls walk through more inputs than a branch predictor
//! can learn. The exception is `fibonacci`, of which there are few. Under an emulator nothing is timed.

mod emulator;
mod summary;
mod verdict;

use std::any::type_name;
use std::env;
use std::hint::black_box;
use std::rc::Rc;
use std::time::{Duration, Instant};

use criterion::measurement::WallTime;
use criterion::{BatchSize, BenchmarkGroup, Criterion};
use gcd_asm::textbook::{gcd_binary_n, gcd_binary_recursive, gcd_even_odd, gcd_n, gcd_subtractive};
use gcd_asm::{Unsigned, gcd, gcd_binary, gcd_iterative, gcd_recursive, gcd_slice};
use gcd_asm_kit::workload::{self, Workload};
use gcd_asm_kit::{Int, Rng};

use summary::{Round, Row};

const INPUTS: usize = 1 << 16;

/// Calls in one of the table's rounds: enough to hide the cost of reading the clock.
const ROUND: usize = 1024;

type Group<'a> = BenchmarkGroup<'a, WallTime>;

/// Times `method` under criterion. If criterion did measure it, returns its round for the table.
fn on_pairs<T: Copy + 'static, R>(
    group: &mut Group,
    name: &str,
    pairs: &Rc<[(T, T)]>,
    method: impl Fn(T, T) -> R + 'static,
) -> Option<Round> {
    let (pairs, mut next) = (Rc::clone(pairs), 0);
    let mut time = move |calls: usize| {
        let (start, mut left) = (Instant::now(), calls);
        while left > 0 {
            let run = &pairs[next..][..left.min(pairs.len() - next)];
            for &(a, b) in run {
                black_box(method(a, b));
            }
            (next, left) = ((next + run.len()) % pairs.len(), left - run.len());
        }
        start.elapsed()
    };
    // A filter or `--list` leaves it uncalled, and `--test` asks for one call.
    let mut is_measured = false;
    group.bench_function(name, |bencher| {
        bencher.iter_custom(|calls| {
            is_measured |= calls > 1;
            time(calls as usize)
        });
    });
    is_measured.then(|| Box::new(move || time(ROUND).as_nanos() as f64 / ROUND as f64) as Round)
}

fn two_numbers<T: Int + Unsigned + 'static>(
    criterion: &mut Criterion,
    brief: bool,
    rows: &mut Vec<Row>,
) {
    for workload in [Workload::Uniform, Workload::Small, Workload::Skewed, Workload::Fibonacci] {
        if brief && (T::WIDTH < 32 || workload == Workload::Fibonacci) {
            continue;
        }
        let pairs: Rc<[(T, T)]> = workload.pairs().take(INPUTS).collect();
        let input = format!("{}/{}", workload.name(), type_name::<T>());
        let group = &mut criterion.benchmark_group(&input);
        let methods = [
            on_pairs(group, "euclid", &pairs, gcd_iterative),
            on_pairs(group, "stein", &pairs, gcd_binary),
            on_pairs(group, "gcd", &pairs, gcd),
        ];
        rows.push(Row { input, methods });
        if brief {
            continue;
        }
        // Each function under its own name, those two included.
        on_pairs(group, "gcd_recursive", &pairs, gcd_recursive);
        on_pairs(group, "gcd_iterative", &pairs, gcd_iterative);
        on_pairs(group, "gcd_binary", &pairs, gcd_binary);
        on_pairs(group, "gcd_binary_recursive", &pairs, gcd_binary_recursive);
        on_pairs(group, "gcd_even_odd", &pairs, gcd_even_odd);
        // It takes as many steps as the quotients add up to: up to 2^96 on a skewed pair.
        if workload != Workload::Skewed {
            on_pairs(group, "gcd_subtractive", &pairs, |a, b| gcd_subtractive(a, b, u64::MAX));
        }
    }
}

fn on_lists(group: &mut Group, name: &str, lists: &[Vec<u64>], method: impl Fn(&mut [u64]) -> u64) {
    let mut inputs = lists.iter().cycle();
    // Every method gets a fresh copy, untimed, since two of them overwrite it.
    let mut copy = || inputs.next().cloned().unwrap_or_default();
    group.bench_function(name, |bencher| {
        bencher.iter_batched_ref(&mut copy, |list| method(list), BatchSize::NumIterations(32));
    });
}

fn many_numbers(criterion: &mut Criterion) {
    let mut rng = Rng::with_seed(1);
    for (order, make) in workload::LISTS {
        for length in [4, 64] {
            let lists: Vec<_> = (0..INPUTS / length)
                .map(|_| {
                    let mut list = vec![0; length];
                    make(&mut rng, &mut list);
                    list
                })
                .collect();
            let group = &mut criterion.benchmark_group(format!("lists/{order}/{length}"));
            on_lists(group, "fold_iterative", &lists, |l| l.iter().copied().fold(0, gcd_iterative));
            on_lists(group, "gcd_n", &lists, gcd_n);
            on_lists(group, "fold_binary", &lists, |l| l.iter().copied().fold(0, gcd_binary));
            on_lists(group, "gcd_binary_n", &lists, gcd_binary_n);
            on_lists(group, "gcd_slice", &lists, |l| gcd_slice(l));
        }
    }
}

fn main() {
    // With either of these options, criterion times nothing.
    let is_timed = !env::args().any(|word| word == "--test" || word == "--list");
    if let Some(notice) = emulator::notice().filter(|_| is_timed) {
        return println!("{notice}");
    }
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .nresamples(10_000)
        .configure_from_args();
    // Criterion does not tell whether it has a filter, so any word is taken for one.
    let brief = env::args().skip(1).all(|word| word.starts_with('-') && word != "--list");
    if brief {
        criterion = criterion.without_plots();
    }
    let mut rows = Vec::new();
    two_numbers::<u8>(&mut criterion, brief, &mut rows);
    two_numbers::<u16>(&mut criterion, brief, &mut rows);
    two_numbers::<u32>(&mut criterion, brief, &mut rows);
    two_numbers::<u64>(&mut criterion, brief, &mut rows);
    two_numbers::<u128>(&mut criterion, brief, &mut rows);
    if !brief {
        many_numbers(&mut criterion);
    }
    criterion.final_summary();
    summary::print(rows);
}
