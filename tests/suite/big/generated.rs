//! The kit's structured pairs, at every width of limb.

use gcd_asm::Unsigned;
use gcd_asm_kit::big::generate;
use gcd_asm_kit::big::workload::Workload;
use gcd_asm_kit::{Int, Rng};

use super::Case;
use crate::quick::{Seed, check};

/// An unoptimised build, which is often emulated too, gets a quarter of the cases.
const MANY: u64 = if cfg!(debug_assertions) { 300 } else { 1200 };

fn case<const WORDS: usize>(rng: &mut Rng, width: u32) -> Case {
    Case::from_words(&generate::pair::<WORDS>(rng, width))
}

fn on_slices<T: Int + Unsigned>(rng: &mut Rng, case: &Case) {
    let offsets = [(); 2].map(|()| rng.usize(..8));
    case.on_slices::<T>(offsets, [(); 2].map(|()| [0, 0, 1, 5][rng.usize(..4)]));
}

#[test]
fn limbs_of_32_and_64_bits() {
    fn property(Seed(mut rng): Seed) {
        let width = [64, 96, 128, 160, 192, 256, 320, rng.u32(1..=320)][rng.usize(..8)];
        let case = case::<10>(&mut rng, width);
        case.on_arrays::<u64, 5>();
        case.on_arrays::<u32, 11>();
        on_slices::<u32>(&mut rng, &case);
        on_slices::<u64>(&mut rng, &case);
    }
    check(MANY, property as fn(Seed));
}

#[test]
fn limbs_of_other_widths() {
    fn property(Seed(mut rng): Seed) {
        let case = case::<7>(&mut rng, 200);
        case.on_arrays::<u8, 25>();
        case.on_arrays::<u16, 13>();
        case.on_arrays::<u128, 2>();
        case.on_arrays::<usize, { 256 / usize::BITS as usize }>();
        on_slices::<u8>(&mut rng, &case);
        on_slices::<u16>(&mut rng, &case);
        on_slices::<u128>(&mut rng, &case);
        on_slices::<usize>(&mut rng, &case);
    }
    check(MANY / 6, property as fn(Seed));
}

/// These are too long to be copied to the stack, so at most counts and addresses their first steps
/// are taken on unaligned limbs.
#[test]
fn narrow_limbs_in_place() {
    fn property(Seed(mut rng): Seed) {
        let width = rng.u32(500..=768);
        let case = case::<24>(&mut rng, width);
        let offsets = [(); 2].map(|()| rng.usize(..8));
        case.in_place::<u8>(offsets);
        case.in_place::<u16>(offsets);
        case.in_place::<u32>(offsets);
    }
    check(MANY, property as fn(Seed));
}

/// Slices so short, at an odd address, that they cover few whole digits or none.
#[test]
fn a_few_bytes() {
    fn property(Seed(mut rng): Seed) {
        let [a, b] = [(); 2].map(|()| (rng.u128(..) >> rng.u32(..112)).into());
        Case::new(a, b).on_slices::<u8>([1, 1], [0, 0]);
    }
    check(MANY, property as fn(Seed));
}

#[test]
fn one_limb() {
    fn property(Seed(mut rng): Seed) {
        case::<1>(&mut rng, 8).on_arrays::<u8, 1>();
        case::<1>(&mut rng, 32).on_arrays::<u32, 1>();
        case::<2>(&mut rng, 64).on_arrays::<u64, 1>();
    }
    check(MANY / 6, property as fn(Seed));
}

#[test]
fn long_numbers() {
    let rng = &mut Rng::with_seed(1);
    let measured = Workload::ALL.map(|(_, kind)| Case::from_words(&kind.pair::<32>(rng)));
    let generated = [1024, 1024, 1500, 2048, 4096].map(|width| case::<128>(rng, width));
    for case in measured.iter().chain(&generated) {
        case.on_arrays::<u64, 64>();
        on_slices::<u32>(rng, case);
    }
}

/// On x86-64 a GCD starts with Lehmer's method above 4096 bits, and changes to Stein's on the way
/// down.
#[test]
fn numbers_past_4096_bits() {
    let rng = &mut Rng::with_seed(1);
    let measured = Workload::ALL.map(|(_, kind)| Case::from_words(&kind.pair::<130>(rng)));
    let generated = [4097, 4160, 4161, 4224, 6000, 8192].map(|width| case::<256>(rng, width));
    for case in measured.iter().chain(&generated) {
        case.on_arrays::<u64, 128>();
        on_slices::<u32>(rng, case);
    }
}
