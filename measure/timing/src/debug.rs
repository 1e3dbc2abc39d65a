//! The functions of two numbers against num's, in whatever profile this program was built.
//! `ci/bench debug` builds it as `cargo run` would.

use std::any::type_name;
use std::hint::black_box;

use gcd_asm::Gcd;
use num_bigint::BigUint;
use num_rational::Ratio;
use traces::Trace;

use crate::race::{Race, geometric_mean, heading, ratio, row};
use crate::recorded;

const FUNCTIONS: [&str; 7] = [
    "`gcd`",
    "`Gcd::gcd`",
    "`checked_gcd`",
    "`unsigned_gcd`",
    "`is_coprime`",
    "`lcm`",
    "`lowest_terms`",
];

/// Races expressions in `a` and `b`, and returns the last one's time over that of each other one.
/// Unoptimised, an iterator or a closure would take as long as a GCD, so the loop has neither.
macro_rules! leads {
    ($pairs:expr, |$a:ident, $b:ident| $($name:expr => $result:expr,)*) => {{
        let pairs = $pairs;
        let mut race = Race::new(pairs.len());
        $(race.add($name, |slice| {
            let (pairs, mut place, mut sum) = (black_box(&pairs[..]), slice.start, 0);
            while place < slice.end {
                let ($a, $b) = pairs[place];
                sum ^= $result as u128;
                place += 1;
            }
            sum
        });)*
        let mut times = race.run().0;
        let (_, theirs) = times.pop().expect("the peer was in the race");
        Vec::from_iter(times.iter().map(|(_, ours)| theirs / ours))
    }};
}

/// For each trace that fits the type, the lead of each of the [`FUNCTIONS`].
macro_rules! at {
    ($type:ident, $traces:expr) => {{
        let of_trace = |pairs: Vec<($type, $type)>| {
            let mut leads = leads!(&pairs, |a, b|
                FUNCTIONS[0] => gcd_asm::gcd(a, b),
                FUNCTIONS[1] => Gcd::gcd(a, b),
                FUNCTIONS[2] => match gcd_asm::checked_gcd(a, b) { Some(gcd) => gcd, None => 0 },
                FUNCTIONS[3] => gcd_asm::unsigned_gcd(a, b),
                "num" => num_integer::Integer::gcd(&a, &b),
            );
            leads.extend(leads!(&pairs, |a, b|
                FUNCTIONS[4] => gcd_asm::is_coprime(a, b),
                "num" => num_integer::Integer::gcd(&a, &b) == 1,
            ));
            let has_lcm = |&(a, b): &($type, $type)| gcd_asm::checked_lcm(a, b).is_some();
            leads.extend(leads!(&Vec::from_iter(pairs.iter().copied().filter(has_lcm)), |a, b|
                FUNCTIONS[5] => gcd_asm::lcm(a, b),
                "num" => num_integer::Integer::lcm(&a, &b),
            ));
            // A zero goes on top, where both take it.
            let fractions = pairs.iter().map(|&(n, d)| if d == 0 { (d, n) } else { (n, d) });
            leads.extend(leads!(&Vec::from_iter(fractions), |n, d|
                FUNCTIONS[6] => match gcd_asm::lowest_terms(n, d) { Some((_, d)) => d, None => 0 },
                "num" => *Ratio::new(n, d).denom(),
            ));
            leads
        };
        (type_name::<$type>(), Vec::from_iter(fitting($traces).map(of_trace)))
    }};
}

fn fitting<T: for<'a> TryFrom<&'a BigUint>>(traces: &[Trace]) -> impl Iterator<Item = Vec<(T, T)>> {
    traces.iter().filter_map(Trace::of_width)
}

pub fn report(title: &str) {
    let traces = &recorded::traces();
    let widths = [at!(u32, traces), at!(i64, traces), at!(i128, traces)];
    let explanation = "The time of num-integer, or for `lowest_terms` of num-rational, over ours. Each \
        cell is the geometric mean over the traces, and then the worst trace.";
    let columns =
        Vec::from_iter(["Function"].into_iter().chain(widths.iter().map(|width| width.0)));
    heading(title, explanation, &columns);
    for (place, function) in FUNCTIONS.into_iter().enumerate() {
        let cells = widths.iter().map(|(_, by_trace)| {
            let leads = Vec::from_iter(by_trace.iter().map(|leads| leads[place]));
            let worst = leads.iter().copied().fold(f64::INFINITY, f64::min);
            format!("{}, {worst:.2}×", ratio(geometric_mean(&leads)))
        });
        row([function.into()].into_iter().chain(cells).collect());
    }
}
