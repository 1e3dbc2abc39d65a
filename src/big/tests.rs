//! The tests that need to see inside: a count of the work done, and digits of one byte.

extern crate std;

use std::vec::Vec;
use std::{format, vec};

use fastrand::Rng;
use num_bigint::BigUint;

use super::digits::{assign, length};
use super::gcd::gcd;
use super::in_place::{Place, gcd_of_limbs};
use super::limbs::read_word;
use crate::arch::big::{Native, PRODUCTS};
use crate::word::Word;

/// The GCD, and how many products of two digits it took. Each number has exactly the limbs that it
/// needs, and starts that many limbs past an aligned address.
fn counted<W: Word>(pair: &[BigUint; 2], offsets: [usize; 2]) -> (BigUint, usize) {
    let [(mut a, a_start), (mut b, b_start)] = [0, 1].map(|i| {
        let bytes = pair[i].to_bytes_le();
        let mut memory: Vec<W> = Vec::with_capacity(bytes.len() + 16);
        let start = memory.as_ptr().align_offset(size_of::<Native>()) + offsets[i];
        memory.resize(start, W::MAX);
        memory.extend(bytes.chunks(size_of::<W>()).map(read_word::<u8, W>));
        (memory, start)
    });
    let (a, b) = (&mut a[a_start..], &mut b[b_start..]);
    PRODUCTS.set(0);
    let Place { in_a, limbs } = gcd_of_limbs(a, b);
    let bytes = |limb: &W| limb.to_u128().to_le_bytes().into_iter().take(size_of::<W>());
    let gcd: Vec<u8> = if in_a { a } else { b }[limbs].iter().flat_map(bytes).collect();
    (BigUint::from_bytes_le(&gcd), PRODUCTS.get())
}

/// Pairs of about `bits` bits. Most are much easier than a random pair, each in its own way.
fn kinds(rng: &mut Rng, bits: usize) -> Vec<(&'static str, [BigUint; 2])> {
    let one = || BigUint::from(1u8);
    let mut odd = |bits: usize| {
        let bytes: Vec<u8> = (0..bits.div_ceil(8)).map(|_| rng.u8(..)).collect();
        (BigUint::from_bytes_le(&bytes) % (one() << bits)) | (one() << (bits - 1)) | one()
    };
    let (x, half, factor) = (odd(bits), bits / 2, odd(bits - 100));
    let (medium, even) = (odd(half), odd(half) << half);
    vec![
        ("random", [x.clone(), odd(bits)]),
        ("zero", [x.clone(), BigUint::ZERO]),
        ("a power of two", [x.clone(), one() << (bits - 1)]),
        ("a shorter power of two", [x.clone(), one() << half]),
        ("two powers of two", [one() << (bits - 1), one() << half]),
        ("low zeros in one", [x.clone(), odd(200) << (bits - 200)]),
        ("low zeros in both", [odd(half) << half, odd(300) << (bits - 300)]),
        ("the same low zeros", [odd(300) << (bits - 300), odd(300) << (bits - 300)]),
        ("a byte", [x.clone(), odd(8)]),
        ("under a word", [x.clone(), odd(56)]),
        ("under two words", [x.clone(), odd(96)]),
        ("a few words", [x.clone(), odd(280)]),
        ("half as long", [x.clone(), medium.clone()]),
        ("equal", [x.clone(), x.clone()]),
        ("close", [&x + odd(64), x.clone()]),
        ("a multiple", [&x * 3u8, x.clone()]),
        ("a long multiple", [&medium * odd(half), medium.clone()]),
        ("a near multiple", [&x * odd(20) + odd(100), x.clone()]),
        ("a long near multiple", [&x * odd(500) + 1u8, x.clone()]),
        ("a long common factor", [&factor * odd(100), &factor * odd(100)]),
        ("low zeros in a remainder", [&even * 2u8 + 1u8, &even + 1u8]),
    ]
}

/// Narrow limbs take the steps that wide ones do, so they cost no more than a few extra passes.
#[test]
#[cfg_attr(
    all(any(armv6m, armv7), not(feature = "portable")),
    ignore = "this back end's own kernels do not count their products"
)]
fn narrow_limbs_of_any_count_and_address_take_few_more_products() {
    fn check<W: Word>(rng: &mut Rng, pair: &[BigUint; 2], wide: &(BigUint, usize), name: &str) {
        let pass = pair[0].bits().div_ceil(Native::BITS.into()) as usize;
        let per_word = size_of::<u64>() / size_of::<W>();
        for offsets in [[0, 0], [1, 1], [rng.usize(..per_word), rng.usize(..per_word)]] {
            let (gcd, products) = counted::<W>(pair, offsets);
            let case = format!("{name}, in limbs of {} bits at {offsets:?}", W::BITS);
            assert_eq!(gcd, wide.0, "{case}");
            let limit = wide.1 + wide.1 / 4 + 8 * pass;
            assert!(products <= limit, "{case}: {products} products against {}", wide.1);
        }
    }
    let rng = &mut Rng::with_seed(1);
    // These end a byte into a word, half way through, a byte short of its end, and at its end.
    for bits in [3208, 3232, 3256, 3264] {
        for (name, pair) in kinds(rng, bits) {
            let wide = counted::<u64>(&pair, [0, 0]);
            assert!(name != "random" || wide.1 > 100, "the products are not being counted");
            let name = format!("{name}, of {bits} bits");
            check::<u8>(rng, &pair, &wide, &name);
            check::<u16>(rng, &pair, &wide, &name);
            check::<u32>(rng, &pair, &wide, &name);
        }
    }
}

/// The corrections that a native digit needs once in 2^32 times, or less, are common with bytes.
#[test]
fn digits_of_one_byte() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..3000 {
        let factor = u128::from(rng.u32(1..) >> rng.u32(..32));
        let [a, b] = [(); 2].map(|()| factor * (rng.u128(..) >> rng.u32(32..128)));
        let (mut x, mut y) = (a.to_le_bytes(), b.to_le_bytes());
        let (x_length, y_length) = (length(&x), length(&y));
        let (x, y) = (&mut x[..x_length], &mut y[..y_length]);
        let mut result = [0; 16];
        assign(&mut result, if gcd::<u8>(x, y) { x } else { y });
        assert_eq!(u128::from_le_bytes(result), num_integer::gcd(a, b), "{a}, {b}");
    }
}
