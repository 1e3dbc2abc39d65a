//! Test inputs that reach the corners which uniform numbers never do.

use crate::{Int, Rng};

/// A uniform number below `2^bits`.
pub fn uniform(rng: &mut Rng, bits: u32) -> u128 {
    rng.u128(..).checked_shr(128 - bits).unwrap_or(0)
}

/// A uniform number of exactly `bits` bits.
pub fn of_length(rng: &mut Rng, bits: u32) -> u128 {
    if bits == 0 { 0 } else { uniform(rng, bits) | (1 << (bits - 1)) }
}

/// A number of up to `width` bits: of any length, at an edge, or with long runs of zeros or ones.
pub fn number(rng: &mut Rng, width: u32) -> u128 {
    let all = u128::MAX >> (128 - width);
    let (length, place) = (rng.u32(..=width), rng.u32(..width));
    all & match rng.u8(..8) {
        0 | 1 => uniform(rng, width),
        2 | 3 => of_length(rng, length),
        4 => of_length(rng, length) << place,
        5 => (all << place) ^ all.checked_shl(length).unwrap_or(0) ^ rng.u128(..2),
        6 => (1u128 << place).wrapping_add_signed(rng.i128(-2..=2)),
        _ => [0, 1, all, all >> 1, !(all >> 1)][rng.usize(..5)],
    }
}

/// Two numbers, often related.
pub fn pair<T: Int>(rng: &mut Rng) -> (T, T) {
    let (a, b) = related_bits(rng, T::WIDTH);
    (with_any_sign(rng, a), with_any_sign(rng, b))
}

fn related_bits(rng: &mut Rng, width: u32) -> (u128, u128) {
    let (a, b) = (number(rng, width), number(rng, width));
    let place = rng.u32(1..width);
    // Equal low words, and equal high ones, are what double-word kernels treat apart.
    let low_bits = (1 << [place, width / 2, width / 4][rng.usize(..3)]) - 1;
    let (a, b) = match rng.u8(..8) {
        0 | 1 => (a, b),
        2 | 3 => {
            let factor = number(rng, place);
            (factor * number(rng, width - place), factor * number(rng, width - place))
        }
        4 => (a, (a & low_bits) | (b & !low_bits)),
        5 => (a, (b & low_bits) | (a & !low_bits)),
        6 => (a, a.wrapping_add(rng.u128(..3))),
        _ => (a << place, b << place),
    };
    if rng.bool() { (a, b) } else { (b, a) }
}

/// Pairs of `k * b ± miss` and `b`, for an unsigned type of at least 32 bits. `b` is as short as is
/// looked at, or one bit less, or so long that `k * b` is at the type's limit, on either side.
pub fn near_multiples<T: Int>() -> impl Iterator<Item = (T, T)> {
    let all = u128::MAX >> (128 - T::WIDTH);
    let quotients = (0..T::WIDTH - 24).step_by(3).flat_map(|bits| [1 << bits, (3 << bits) + 2]);
    quotients.flat_map(move |k: u128| {
        let divisors =
            [(1 << 24) - 1, 15 << 21, all / k / 30 * 15, all / k, (all / k).wrapping_add(1)];
        divisors.into_iter().flat_map(move |b| {
            let misses = [0, 1, -1, 6, -45, (b >> 12) as i128, -1 - (b >> 12) as i128];
            misses.map(|miss| (T::wrap(k.wrapping_mul(b).wrapping_add_signed(miss)), T::wrap(b)))
        })
    })
}

fn with_any_sign<T: Int>(rng: &mut Rng, bits: u128) -> T {
    T::wrap(if T::IS_SIGNED && rng.bool() { bits.wrapping_neg() } else { bits })
}

/// Fills a column with multiples of one factor, and lets the GCD fall at a few random places.
pub fn column<T: Int>(rng: &mut Rng, items: &mut [T]) {
    let bits = rng.u32(1..T::WIDTH - 1);
    let mut factor = number(rng, bits);
    let rarity = rng.usize(1..=items.len() + 1);
    for item in items {
        if rng.usize(..rarity) == 0 {
            factor /=
                crate::oracle::gcd(factor, [2, 3, 35, number(rng, bits)][rng.usize(..4)]).max(1);
        }
        let multiple = factor * number(rng, T::WIDTH - bits - u32::from(T::IS_SIGNED));
        *item = with_any_sign(rng, multiple);
    }
}

/// Fills `limbs` with a big number that often shares a large factor with the word returned.
pub fn limbs<T: Int>(rng: &mut Rng, limbs: &mut [T]) -> T {
    let half = T::WIDTH / 2;
    let factor = if rng.bool() { 1 } else { number(rng, half) };
    let all_ones = rng.u8(..8) == 0;
    let mut carry = 0;
    for i in 0..limbs.len() {
        let mut limb = 0;
        for shift in [0, half] {
            // The top half-limb is left for the last carry, unless there can be none.
            let is_top = i + 1 == limbs.len() && shift == half && factor != 1;
            let digit = if all_ones { (1 << half) - 1 } else { number(rng, half) };
            carry += if is_top { 0 } else { digit * factor };
            limb |= (carry & ((1 << half) - 1)) << shift;
            carry >>= half;
        }
        limbs[i] = T::wrap(limb);
    }
    T::wrap(if factor == 1 { number(rng, T::WIDTH) } else { factor * number(rng, half) })
}
