//! Big numbers for tests and benchmarks: arrays of `u32`, least significant first.

pub mod generate;
pub mod oracle;
pub mod workload;

use crate::Int;

/// Copies a number to limbs of another type. What does not fit is dropped.
pub fn repack<A: Int, B: Int>(number: &[A], limbs: &mut [B]) {
    let mut bytes = number
        .iter()
        .flat_map(|limb| limb.exact().magnitude.to_le_bytes().into_iter().take(size_of::<A>()));
    for limb in limbs {
        let mut all = [0; 16];
        all[..size_of::<B>()].fill_with(|| bytes.next().unwrap_or(0));
        *limb = B::wrap(u128::from_le_bytes(all));
    }
}

/// [`repack`] into a new array.
pub fn to_limbs<A: Int, B: Int, const N: usize>(number: &[A]) -> [B; N] {
    let mut limbs = [B::default(); N];
    repack(number, &mut limbs);
    limbs
}

/// The number of bits up to the highest that is set.
pub fn bit_length(number: &[u32]) -> u32 {
    let top = number.iter().rposition(|&word| word != 0);
    top.map_or(0, |top| 32 * top as u32 + number[top].ilog2() + 1)
}

/// `x * y + sum`, wrapping.
fn mul_add<const N: usize>(x: &[u32; N], y: &[u32; N], mut sum: [u32; N]) -> [u32; N] {
    add_product(&mut sum, x, y);
    sum
}

/// Adds `x * y`, wrapping. `x` is as long as `sum`.
fn add_product(sum: &mut [u32], x: &[u32], y: &[u32]) {
    for (place, &factor) in y.iter().enumerate().filter(|(_, factor)| **factor != 0) {
        let mut carry = 0;
        for (total, &word) in sum[place..].iter_mut().zip(x) {
            carry += u64::from(word) * u64::from(factor) + u64::from(*total);
            (*total, carry) = (carry as u32, carry >> 32);
        }
    }
}

fn power_of_two<const N: usize>(exponent: u32) -> [u32; N] {
    let mut power = [0; N];
    power[exponent as usize / 32] = 1 << (exponent % 32);
    power
}

/// A number of exactly `bits` bits, the others of which come from `word`.
fn of_length<const N: usize>(bits: u32, word: impl FnMut() -> u32) -> [u32; N] {
    let mut number = [0; N];
    let used = &mut number[..bits.div_ceil(32) as usize];
    used.fill_with(word);
    if let Some(top) = used.last_mut() {
        *top = (*top | (1 << 31)) >> (bits.wrapping_neg() % 32);
    }
    number
}
