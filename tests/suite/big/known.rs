//! Values known in advance, and edges that chance does not reach.

use gcd_asm::big::{
    ExtendedGcd, checked_lcm, extended_gcd, gcd, gcd_in_place, mod_inverse, mod_inverse_with,
    scratch_len,
};
use num_bigint::BigUint;

use super::Case;

fn power_of_two(exponent: u32) -> BigUint {
    BigUint::from(1u8) << exponent
}

fn everywhere(a: &BigUint, b: &BigUint) {
    let case = Case::new(a.clone(), b.clone());
    case.on_arrays::<u64, 5>();
    case.on_slices::<u32>([0, 1], [0, 0]);
}

#[test]
fn no_limbs_stand_for_zero() {
    assert_eq!(gcd::<u64, 0>(&[], &[]), []);
    assert_eq!(mod_inverse::<u32, 0>(&[], &[]), None);
    assert_eq!(checked_lcm::<u64, 0>(&[], &[]), Some([]));
    assert_eq!(extended_gcd::<u64, 0>(&[], &[]), ExtendedGcd { gcd: [], x: [], y: [] });
    assert_eq!(mod_inverse_with::<u64>(&[], &[], &mut []), None);
    assert_eq!(mod_inverse_with::<u64>(&[], &[1], &mut [9; 3]), Some(&[][..]));
    assert_eq!(gcd_in_place::<u32>(&mut [], &mut []), []);
    assert_eq!(gcd_in_place(&mut [], &mut [0u64, 7, 0]), [0, 7]);
    assert_eq!(gcd_in_place(&mut [1u32, 2, 3], &mut []), [1, 2, 3]);
}

#[test]
fn a_negative_coefficient_fills_its_limbs() {
    let ExtendedGcd { gcd, x, y } = extended_gcd(&[212u64, 0, 0, 0, 0], &[31, 0, 0, 0, 0]);
    assert_eq!((gcd, x), ([1, 0, 0, 0, 0], [6, 0, 0, 0, 0]));
    assert_eq!(y.map(|limb| limb as i64), [-41, -1, -1, -1, -1]);
}

/// The last two numbers are equal, or one is twice the other, in every order and at every length.
#[test]
fn small_multiples_of_one_number() {
    for factor in [1, 40, 64, 100, 300].map(|exponent| power_of_two(exponent) - 1u8) {
        for pair in 0..64u8 {
            everywhere(&(&factor * (pair / 8)), &(&factor * (pair % 8)));
        }
    }
}

#[test]
fn an_lcm_fits_or_not_by_one_bit() {
    assert_eq!(checked_lcm(&[0u64, 1 << 63], &[3, 0]), None);
    assert_eq!(checked_lcm(&[0u64, 1 << 63, 0], &[3, 0, 0]), Some([0, 1 << 63, 1]));
    // These limbs end half way through a digit of 64 bits.
    assert_eq!(checked_lcm(&[0u32, 0, 1 << 31], &[3, 0, 0]), None);
    assert_eq!(checked_lcm(&[0u32, 0, 0, 0, 1 << 31], &[3, 0, 0, 0, 0]), None);
    assert_eq!(checked_lcm(&[u32::MAX / 7; 1], &[7]), Some([u32::MAX - 3]));
    assert_eq!(checked_lcm(&[u64::MAX; 2], &[u64::MAX, 0]), Some([u64::MAX; 2]));
}

/// Dividing such a number by 3 borrows from digits that an earlier borrow has emptied.
#[test]
fn an_lcm_of_a_number_with_tiny_digits() {
    let other = (power_of_two(521) - 1u8) * 3u8;
    for index in 0..81 {
        let digit = |place| BigUint::from(index / 3u32.pow(place) % 3) << (64 * place);
        let number = (0..4).map(digit).sum::<BigUint>() + power_of_two(256);
        Case::new(number, other.clone()).on_arrays::<u64, 64>();
    }
}

#[test]
fn an_operand_longer_than_its_modulus() {
    let scratch = &mut [u32::MAX; scratch_len::<u32>(5, 1)];
    assert_eq!(mod_inverse_with(&[17], &[60], scratch), Some(&[53][..]));
    assert_eq!(mod_inverse_with(&[17, 15, 30, 45, 60], &[60], scratch), Some(&[53][..]));
}

#[test]
#[should_panic = "it has 10 limbs, and needs 11"]
fn a_short_scratch_is_refused_whatever_the_values() {
    _ = mod_inverse_with(&[0u64; 2], &[0; 3], &mut [0; 10]);
}

#[test]
fn the_length_of_scratch_never_wraps() {
    for (a_len, m_len) in [(usize::MAX, 0), (0, usize::MAX), (1, usize::MAX / 3), (usize::MAX, 1)] {
        assert_eq!(scratch_len::<u8>(a_len, m_len), usize::MAX);
        assert_eq!(scratch_len::<u64>(a_len, m_len), usize::MAX);
    }
    assert!((4..=4 + 35).contains(&scratch_len::<u8>(1, 1)));
}

#[test]
fn powers_of_two() {
    assert_eq!(gcd(&[0u64, 0, 0, 1, 0], &[0, 1 << 32, 0, 0, 0]), [0, 1 << 32, 0, 0, 0]);
    assert_eq!(gcd_in_place(&mut [0u32, 0, 0, 0, 0, 0, 1], &mut [0, 0, 0, 1]), [0, 0, 0, 1]);
}

#[test]
fn moduli_of_zero_and_one() {
    for a in [[0; 5], [1, 0, 0, 0, 0], [2, 0, 0, 0, 0], [u64::MAX; 5]] {
        assert_eq!(mod_inverse(&a, &[0; 5]), None);
        assert_eq!(mod_inverse(&a, &[1, 0, 0, 0, 0]), Some([0; 5]));
    }
}

#[test]
fn half_modulo_the_prime_of_curve25519() {
    let p = [u64::MAX - 18, u64::MAX, u64::MAX, u64::MAX >> 1, 0];
    let half = [u64::MAX - 8, u64::MAX, u64::MAX, u64::MAX >> 2, 0];
    assert_eq!(mod_inverse(&[2, 0, 0, 0, 0], &p), Some(half));
}

/// These have the runs of ones and zeros that make an estimated quotient too large.
#[test]
fn every_pair_of_numbers_beside_a_power_of_two() {
    let mut edges = vec![power_of_two(320) - 1u8];
    for exponent in [0, 63, 64, 96, 128, 192, 256] {
        edges.extend([0u8, 1, 2].map(|offset| power_of_two(exponent) + offset - 1u8));
    }
    for a in &edges {
        edges.iter().for_each(|b| everywhere(a, b));
    }
}

/// The same edges, for the long division on unaligned limbs.
#[test]
fn narrow_limbs_beside_a_power_of_two() {
    let exponents = [40, 100, 200, 568, 608, 639, 736].into_iter();
    let beside = |exponent| [0u8, 1, 2].map(|offset| power_of_two(exponent) + offset - 1u8);
    let edges: Vec<_> = exponents.flat_map(beside).collect();
    for (a, b) in edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b))) {
        let case = Case::new(a.clone(), b.clone());
        case.in_place::<u8>([3, 1]);
        case.in_place::<u32>([1, 1]);
    }
}

/// The part above the zeros moves to an aligned address, and the result must rejoin the zeros.
#[test]
fn long_narrow_limbs_above_common_zeros() {
    let (a, b) = (power_of_two(900) - 1u8, power_of_two(750) - 1u8);
    for (a_twos, b_twos) in [(64, 64), (70, 200), (330, 130), (0, 256)] {
        let case = Case::new(&a << a_twos, &b << b_twos);
        for offsets in [[0, 1], [1, 0], [3, 5]] {
            case.in_place::<u8>(offsets);
            case.in_place::<u16>(offsets);
            case.in_place::<u32>(offsets);
        }
    }
}

/// Stein's steps, run backwards from numbers that differ only in the middle. Their ends cannot tell
/// which is the larger, so a difference comes out negative.
#[test]
fn a_comparison_that_the_leading_bits_get_wrong() {
    let start = (power_of_two(280) / 1_000_003u32 * 2u8 + 1u8) * 15u8;
    for (steps, middle) in [(7, 40), (8, 100), (9, 150), (12, 200)] {
        let other = &start + power_of_two(middle) * 15u8;
        for (mut a, mut b) in [(start.clone(), other.clone()), (other, start.clone())] {
            for step in 0..steps {
                (a, b) = ((&b << (1 + step % 4)) + &a, a);
            }
            everywhere(&a, &b);
            everywhere(&b, &a);
        }
    }
}

/// Every quotient is 1, which is the most steps that Euclid's algorithm can take.
#[test]
fn fibonacci_neighbours() {
    let (mut a, mut b) = (BigUint::from(1u8), BigUint::ZERO);
    for index in 0..460 {
        (a, b) = (&a + b, a);
        match index % 6 {
            0 => everywhere(&a, &b),
            1 => everywhere(&b, &a),
            _ => {}
        }
    }
    assert_eq!(a.bits(), 319);
}
