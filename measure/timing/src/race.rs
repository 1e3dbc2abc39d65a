//! One race between contenders on the same inputs, and the tables that show it.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Inputs in a race: far more than a branch predictor can learn.
pub const INPUTS: usize = 1 << 16;

const FEWEST_ROUNDS: usize = 11;

/// A race lasts long enough to outlive most slow spells of a shared machine.
const SHORTEST_RACE: Duration = Duration::from_millis(1500);

/// Quick work is repeated for this long, so that the processor settles on it.
const SHORTEST_ROUND: Duration = Duration::from_millis(2);

type Work<'a> = Box<dyn FnMut() -> u128 + 'a>;

/// Contenders that each do the same `items` items of work, and return a checksum of their results.
pub struct Race<'a> {
    items: usize,
    contenders: Vec<(&'static str, Work<'a>)>,
}

impl<'a> Race<'a> {
    pub fn new(items: usize) -> Self {
        Self { items, contenders: Vec::new() }
    }

    pub fn add(&mut self, name: &'static str, work: impl FnMut() -> u128 + 'a) {
        self.contenders.push((name, Box::new(work)));
    }

    pub fn names(&self) -> Vec<&'static str> {
        self.contenders.iter().map(|contender| contender.0).collect()
    }

    /// The contenders take turns, so that a slow spell of the machine falls on them all, and each
    /// keeps its best round. Their checksums must agree.
    pub fn run(self) -> Times {
        self.run_for(FEWEST_ROUNDS, SHORTEST_RACE)
    }

    /// A rough [`run`](Self::run), to pick the inputs that deserve one.
    pub fn glance(self) -> Times {
        self.run_for(2, Duration::ZERO)
    }

    fn run_for(mut self, rounds: usize, least: Duration) -> Times {
        let mut times: Vec<_> = self.contenders.iter().map(|c| (c.0, f64::INFINITY)).collect();
        let mut agreed = None;
        let began = Instant::now();
        for _ in (0..).take_while(|&round| round < rounds || began.elapsed() < least) {
            for ((name, work), (_, best)) in self.contenders.iter_mut().zip(&mut times) {
                let (start, mut items) = (Instant::now(), 0);
                while start.elapsed() < SHORTEST_ROUND {
                    let checksum = work();
                    assert_eq!(checksum, *agreed.get_or_insert(checksum), "{name} disagrees");
                    items += self.items;
                }
                *best = best.min(start.elapsed().as_nanos() as f64 / items as f64);
            }
        }
        Times(times)
    }
}

/// Adds a loop that calls `function` on each pair. The compiler may inline it, as for a user.
pub fn calls<'a, T: Copy, R: Into<u128>>(
    race: &mut Race<'a>,
    pairs: &'a [(T, T)],
    name: &'static str,
    function: impl Fn(T, T) -> R + 'a,
) {
    race.add(name, move || {
        black_box(pairs).iter().map(|&(a, b)| function(a, b).into()).fold(0, u128::wrapping_add)
    });
}

/// Nanoseconds an item. The names of our own functions are in backticks.
pub struct Times(pub Vec<(&'static str, f64)>);

impl Times {
    pub fn of(&self, name: &str) -> f64 {
        self.0.iter().find(|time| time.0 == name).expect("it was in the race").1
    }

    pub fn fastest_peer(&self) -> (&'static str, f64) {
        let peers = self.0.iter().filter(|time| !time.0.starts_with('`'));
        *peers.min_by(|a, b| a.1.total_cmp(&b.1)).expect("a peer was in the race")
    }

    /// The fastest peer's time over that of the first contender.
    pub fn lead(&self) -> f64 {
        self.fastest_peer().1 / self.0[0].1
    }

    /// A row under [`VERSUS`], for the first contender.
    pub fn versus(&self, input: &str) -> Vec<String> {
        let ((peer, theirs), ours) = (self.fastest_peer(), self.0[0].1);
        vec![input.into(), ns(ours), format!("{peer}, {}", ns(theirs)), ratio(theirs / ours)]
    }
}

pub const VERSUS: [&str; 4] = ["Input", "Ours, ns", "Fastest peer, ns", "Ratio"];

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
}

/// About three significant digits.
pub fn ns(time: f64) -> String {
    let decimals = [100.0, 10.0, 1.0].iter().filter(|&&limit| time < limit).count();
    format!("{time:.decimals$}")
}

pub fn ratio(ratio: f64) -> String {
    format!("**{}×**", if ratio < 10.0 { format!("{ratio:.2}") } else { ns(ratio) })
}

pub fn heading(title: &str, explanation: &str, columns: &[&str]) {
    println!("\n## {title}\n\n{explanation}\n\n| {} |", columns.join(" | "));
    println!("| --- |{}", " ---: |".repeat(columns.len() - 1));
}

pub fn row(cells: Vec<String>) {
    println!("| {} |", cells.join(" | "));
}

/// Calls `$add($argument, .., name, function)` for the GCD of each peer.
macro_rules! add_peers {
    ($add:path, $($argument:expr),*) => {
        $add($($argument,)* "num-integer", peers::num_integer);
        $add($($argument,)* "gcd (Stein)", peers::gcd_stein);
        $add($($argument,)* "gcd (Euclid)", peers::gcd_euclid);
        $add($($argument,)* "dashu", peers::dashu);
        $add($($argument,)* "malachite", peers::malachite);
        #[cfg(feature = "all")]
        $add($($argument,)* "GMP", peers::gmp::gcd);
    };
}
pub(crate) use add_peers;

/// An unsigned type that every contender takes.
pub trait Operand: gcd_asm_kit::Int + peers::Operand + Into<u128> + TryFrom<u128> {}
impl<T: gcd_asm_kit::Int + peers::Operand + Into<u128> + TryFrom<u128>> Operand for T {}
