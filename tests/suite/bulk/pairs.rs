//! A result for each pair.

use gcd_asm::{PairsError, gcd_each, gcd_pairs, lcm_each, lcm_pairs};
use gcd_asm_kit::workload::Workload;
use gcd_asm_kit::{Int, Rng, generate, laws};

use crate::for_types;

for_types!(pairs_of_any_length_and_alignment: u8 i8 u16 u32 i32 u64 i64 u128);
fn pairs_of_any_length_and_alignment<T: Int>() {
    let mut rng = Rng::with_seed(1);
    for length in (0..=34).chain([63, 65, 127, 128, 129, 135, 136, 200, 256, 300]) {
        let (a, b): (Vec<T>, Vec<T>) =
            (0..length + 8).map(|_| generate::pair::<T>(&mut rng)).unzip();
        let [i, j, k] = [(); 3].map(|()| rng.usize(1..8));
        let canary = T::wrap(0x55);
        let mut out = vec![canary; length + 8];
        laws::pairs(&a[i..][..length], &b[j..][..length], &mut out[k..][..length]);
        assert!(out[..k].iter().chain(&out[k + length..]).all(|&x| x == canary));
    }
}

for_types!(the_other_types_have_pairs_too: i16 i128 usize isize);
fn the_other_types_have_pairs_too<T: Int>() {
    let (a, b) = uniform_then_hard(Workload::Uniform.pairs::<T>(), &mut Rng::with_seed(1));
    laws::gcd_pairs(&a, &b, &mut a.clone());
}

// One lane that needs many steps, or holds an edge value, among lanes that finish at once.
for_types!(one_odd_pair_in_any_lane: u8 u16 u32 u64 i32);
fn one_odd_pair_in_any_lane<T: Int>() {
    let (top, half) = (1 << (T::WIDTH - 1), 1 << (T::WIDTH / 2));
    let edges = [(top, 0), (0, top), (top, top), (top + 1, top + 1), (half, 0), (0, 0)];
    for (x, y) in [(top - 1, 1), (top + 3, 3), (top - 1, top / 3)].into_iter().chain(edges) {
        for lane in (0..128).step_by(5).chain([127]) {
            // Multiples have a short cut, and so have powers of two.
            let (mut a, mut b) = ([T::wrap(6); 128], [T::wrap([3, 4, 9][lane % 3]); 128]);
            (a[lane], b[lane]) = (T::wrap(x), T::wrap(y));
            laws::gcd_pairs(&a, &b, &mut a.clone());
        }
    }
}

// The hard pairs come after uniform ones, which is how a block shows that it suits the vectors.
for_types!(hard_pairs_behind_uniform_ones: u16 u32 u64);
fn hard_pairs_behind_uniform_ones<T: Int>() {
    let (mut rng, mut uniform) = (Rng::with_seed(1), Workload::Uniform.pairs::<T>());
    for _ in 0..50 {
        let (a, b) = uniform_then_hard(&mut uniform, &mut rng);
        laws::gcd_pairs(&a, &b, &mut a.clone());
    }
}

// Pell numbers take the most steps on nearest quotients, and so outlast the kernel's first guess.
for_types!(the_slowest_pair_in_any_lane: u32 u64);
fn the_slowest_pair_in_any_lane<T: Int>() {
    let pell = std::iter::successors(Some((3u128, 0)), |&(a, b)| Some((2 * a + b, a)));
    let (x, y) = pell.take_while(|pair| pair.0 >> T::WIDTH == 0).last().unwrap();
    let pair = Workload::Uniform.pairs::<T>().next().unwrap();
    for lane in 8..24 {
        let (mut a, mut b) = ([pair.0; 128], [pair.1; 128]);
        (a[lane], b[lane]) = (T::wrap(x), T::wrap(y));
        laws::gcd_pairs(&a, &b, &mut a.clone());
    }
}

/// One block of pairs.
pub fn uniform_then_hard<T: Int>(
    uniform: impl Iterator<Item = (T, T)>,
    rng: &mut Rng,
) -> (Vec<T>, Vec<T>) {
    uniform.take(8).chain((8..128).map(|_| generate::pair(rng))).unzip()
}

// Multiples, and one pair that misses being one by as little as it can.
for_types!(a_near_miss_among_multiples: u16 u32 u64);
fn a_near_miss_among_multiples<T: Int>() {
    let mut pairs = Workload::Multiple.pairs::<T>();
    for lane in (0..128).step_by(3) {
        let (mut a, b): (Vec<T>, Vec<T>) = pairs.by_ref().take(128).unzip();
        a[lane] = T::wrap(a[lane].exact().magnitude ^ 1);
        laws::gcd_pairs(&a, &b, &mut a.clone());
    }
}

// A block goes to the kernel that its longest operand needs.
for_types!(blocks_of_every_bit_length: u32 u64 u128);
fn blocks_of_every_bit_length<T: Int>() {
    let mut rng = Rng::with_seed(1);
    for bits in 1..=T::WIDTH.min(66) {
        let mut column = || [(); 64].map(|()| T::wrap(generate::number(&mut rng, bits)));
        let (long, short, out) = (column(), [T::wrap(105); 64], &mut column());
        laws::pairs(&long, &column(), out);
        laws::gcd_pairs(&long, &short, out);
        laws::gcd_pairs(&short, &long, out);
    }
}

for_types!(benchmark_workloads_in_pairs: u16 u32 u64);
fn benchmark_workloads_in_pairs<T: Int>() {
    for workload in Workload::all().chain([Workload::Fibonacci]) {
        let (a, b): (Vec<T>, Vec<T>) = workload.pairs::<T>().take(200).unzip();
        laws::pairs(&a, &b, &mut a.clone());
    }
}

for_types!(constants_of_every_kind: i8 u16 u32 i32 u64 i64 u128);
fn constants_of_every_kind<T: Int>() {
    let mut rng = Rng::with_seed(1);
    let (top, half) = (1 << (T::WIDTH - 1), 1 << (T::WIDTH / 2));
    let mut items = [(); 70].map(|()| generate::pair::<T>(&mut rng).0);
    items[..4].copy_from_slice(&[0, top, half - 1, 3 * (half + 1)].map(T::wrap));
    for constant in [0, 1, 20, 105, 3 * half, half - 1, half + 1, top, top - 1, top + top / 2] {
        for constant in [constant, constant.wrapping_neg()] {
            laws::each(&items, T::wrap(constant), &mut items.clone());
        }
    }
}

// Long enough for a table of residues, on both sides of the greatest odd part that gets one.
for_types!(small_constants_on_long_columns: u8 i8 u16 i32 u64 i64 u128);
fn small_constants_on_long_columns<T: Int>() {
    let mut rng = Rng::with_seed(1);
    let mut items: Vec<T> = (0..1100).map(|_| generate::pair::<T>(&mut rng).0).collect();
    items[..2].copy_from_slice(&[0, 1 << (T::WIDTH - 1)].map(T::wrap));
    for constant in [3, 45 << 1, 127, 251, 255, 255 << (T::WIDTH - 8), 257, 273] {
        laws::each(&items, T::wrap(constant), &mut items.clone());
    }
}

// The items on both sides of the least that overflows, as a multiple of each divisor.
for_types!(lcms_with_a_constant_at_the_limit: u32 i32 u64 i64);
fn lcms_with_a_constant_at_the_limit<T: Int>() {
    let max = u128::MAX >> (128 - T::WIDTH + u32::from(T::IS_SIGNED));
    // A power of two, one for the table, one with a short odd part, and one with a long one.
    for constant in [64, 60, 44_100, 45 * (max >> 10)] {
        let near = |divisor| {
            (0..40).map(move |i| T::wrap(divisor * (max / constant + i).saturating_sub(20)))
        };
        let items: Vec<T> = [1, 2, 3, 4, 15].into_iter().flat_map(near).collect();
        laws::each(&items, T::wrap(constant), &mut items.clone());
    }
}

#[test]
fn known_gcds_with_a_constant() {
    let mut out = [0; 6];
    assert_eq!((gcd_each(&[0, 1, 2, 3, 4, 5], 20, &mut out), out), (Ok(()), [20, 1, 2, 1, 4, 5]));
}

#[test]
fn the_first_overflow_is_reported_from_any_block() {
    for index in [0, 127, 128, 255, 256, 259] {
        let (mut a, mut out) = ([6u8; 260], [0; 260]);
        (a[index], a[259]) = (255, 255);
        assert_eq!(lcm_pairs(&a, &[4; 260], &mut out), Err(PairsError::Overflow { index }));
        assert_eq!(out, a.map(|a| if a == 6 { 12 } else { 0 }));
    }
}

#[test]
fn unequal_lengths_leave_the_output_alone() {
    for (a, b, out) in [(2, 3, 3), (3, 2, 3), (3, 3, 2), (0, 0, 1)] {
        for function in [gcd_pairs, lcm_pairs] {
            let mut results = [7; 3];
            let result = function(&[4; 3][..a], &[6; 3][..b], &mut results[..out]);
            assert_eq!((result, results), (Err(PairsError::LengthMismatch { a, b, out }), [7; 3]));
        }
    }
    for function in [gcd_each, lcm_each] {
        let mut results = [7; 3];
        let error = PairsError::LengthMismatch { a: 2, b: 2, out: 3 };
        assert_eq!((function(&[4; 2], 6, &mut results), results), (Err(error), [7; 3]));
    }
}

#[test]
fn errors_say_what_went_wrong() {
    let message = |error: &dyn std::error::Error| error.to_string();
    assert_eq!(
        message(&PairsError::LengthMismatch { a: 1, b: 2, out: 3 }),
        "slice lengths differ: a has 1 items, b has 2, out has 3"
    );
    assert_eq!(
        message(&PairsError::Overflow { index: 5 }),
        "overflow at index 5: the result is greater than the type's MAX"
    );
}
