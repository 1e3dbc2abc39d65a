//! Multiples, near multiples and equal operands, which Euclid's algorithm ends in a few divisions.

use std::any::type_name;

use gcd_asm_kit::Rng;
use gcd_asm_kit::generate::of_length;

use crate::race::{INPUTS, Operand, Race, calls, for_gcds, heading, ns, ratio, row};

/// Pairs of `k * b + miss` and `b`. The lengths are in bits, and that of the miss has its sign.
#[derive(Clone, Copy)]
struct Shape {
    b: u32,
    k: u32,
    miss: i32,
}

impl Shape {
    /// The order is always the same, so that Euclid's branches are predicted.
    fn pairs<T: Operand>(self, count: usize) -> Vec<(T, T)> {
        let mut rng = Rng::with_seed(1);
        let mut pair = || {
            let [b, k, miss] =
                [self.b, self.k, self.miss.unsigned_abs()].map(|bits| of_length(&mut rng, bits));
            let a = if self.miss < 0 { k * b - miss } else { (k * b).wrapping_add(miss) };
            (T::wrap(a), T::wrap(b))
        };
        (0..count).map(|_| pair()).collect()
    }
}

pub fn report() {
    let explanation = "The worst shape of `k·b + miss` and `b`, where `b` has over 24 bits, `k` up to \
        32, and the miss up to 16 and either sign. A shape gives their lengths in bits. The peer is \
        the gcd crate's Euclid, or for equal operands the fastest of all.";
    let columns = ["Input", "Worst shape", "Ours, ns", "Peer, ns", "Ratio"];
    heading("Multiples and near multiples", explanation, &columns);
    at::<u32>();
    at::<u64>();
    at::<u128>();
}

fn at<T: Operand>() {
    let quotients = [1, 2, 4, 7, 12, 20, 32];
    worst::<T>("near multiple", &quotients, &[1, -1, 4, -4, 8, -8, 16, -16], against_euclid);
    worst::<T>("multiple", &quotients[1..], &[0], against_euclid);
    worst::<T>("equal", &[1], &[0], against_all);
}

fn worst<T: Operand>(name: &str, quotients: &[u32], misses: &[i32], race: fn(&[(T, T)]) -> Race) {
    let mut shapes = Vec::new();
    for &k in quotients {
        // A quotient of one bit is 1, and adds nothing to the length.
        let longest = if k == 1 { T::WIDTH } else { T::WIDTH - k };
        let lengths = [25, 33, 48, 64, 65, 96].into_iter().filter(|&b| b < longest);
        for b in lengths.chain([longest]).filter(|&b| b > 24) {
            shapes.extend(misses.iter().map(|&miss| Shape { b, k, miss }));
        }
    }
    // One glance may be disturbed, so the few worst are all timed in full.
    let glance = |shape: Shape| race(&shape.pairs(INPUTS / 8)).glance().lead();
    let mut ranked = Vec::from_iter(shapes.into_iter().map(|shape| (glance(shape), shape)));
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    let timed = ranked.iter().take(5).map(|&(_, shape)| (shape, race(&shape.pairs(INPUTS)).run()));
    let (shape, times) =
        timed.min_by(|a, b| a.1.lead().total_cmp(&b.1.lead())).expect("there are shapes");
    row(vec![
        format!("{} {name}", type_name::<T>()),
        format!("b {}, k {}, miss {}", shape.b, shape.k, shape.miss),
        ns(times.of("`gcd`")),
        ns(times.fastest_peer().1),
        ratio(times.lead()),
    ]);
}

fn against_euclid<T: Operand>(pairs: &[(T, T)]) -> Race<'_> {
    let mut race = Race::new(pairs.len());
    calls(&mut race, pairs, "`gcd`", gcd_asm::gcd);
    calls(&mut race, pairs, "gcd (Euclid)", peers::gcd_euclid);
    race
}

fn against_all<T: Operand>(pairs: &[(T, T)]) -> Race<'_> {
    let mut race = Race::new(pairs.len());
    for_gcds!(|name, gcd| calls(&mut race, pairs, name, gcd));
    race
}
