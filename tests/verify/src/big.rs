//! Structured pairs of big numbers, against GMP's integers.

use gcd_asm::{Unsigned, big};
use gcd_asm_kit::big::{bit_length, generate, to_limbs};
use gcd_asm_kit::{Int, Rng};

use crate::in_parallel;
use crate::mpz::Mpz;

/// Long pairs are slow, so there are fewer of them than the `count` of pairs of words.
pub fn run(count: u64) {
    let pairs = at_most::<4, 2>(count / 200)
        + at_most::<10, 5>(count / 200)
        + at_most::<32, 16>(count / 2000)
        + at_most::<128, 64>(count / 50_000)
        // On x86-64 these start with Lehmer's method, and change to Stein's at 4096 bits.
        + at_most::<160, 80>(count / 10_000)
        + at_most::<512, 256>(count / 50_000);
    println!("big: {pairs} pairs of up to 16,384 bits, in u32 and u64 limbs, agree with GMP");
}

fn at_most<const WORDS: usize, const LIMBS: usize>(count: u64) -> u64 {
    in_parallel(count.max(1), |seed| {
        let rng = &mut Rng::with_seed(seed);
        let width = 32 * WORDS as u32 - if rng.bool() { 0 } else { rng.u32(..16 * WORDS as u32) };
        let pair = generate::pair::<WORDS>(rng, width);
        let [a, b] = pair.each_ref().map(|words| Mpz::from_limbs(words));
        let answers = Answers { extended: a.gcdext(&b), lcm: a.lcm(&b), inverse: a.invert(&b) };
        check::<u32, WORDS>(rng, pair.each_ref().map(|words| &words[..]), &answers);
        check::<u64, LIMBS>(rng, pair.each_ref().map(|words| &words[..]), &answers);
        1
    })
}

/// GMP's.
struct Answers {
    extended: [Mpz; 3],
    lcm: Mpz,
    inverse: Option<Mpz>,
}

fn check<T: Int + Unsigned, const N: usize>(rng: &mut Rng, pair: [&[u32]; 2], answers: &Answers) {
    let Answers { extended: extended @ [gcd, ..], lcm, inverse } = answers;
    let [mut a, mut b]: [[T; N]; 2] = pair.map(to_limbs);
    assert!(Mpz::from_limbs(&big::gcd(&a, &b)) == *gcd, "gcd of {pair:x?}");
    let ours = big::mod_inverse(&a, &b).map(|limbs| Mpz::from_limbs(&limbs));
    assert!(ours == *inverse, "mod_inverse of {pair:x?}");
    let ours = big::checked_lcm(&a, &b).map(|limbs| Mpz::from_limbs(&limbs));
    let fits = lcm.bits() <= 8 * size_of_val(&a);
    assert!(ours.as_ref() == fits.then_some(lcm), "checked_lcm of {pair:x?}");
    let ours = big::extended_gcd(&a, &b);
    let [x, y] = [ours.x, ours.y].map(|limbs| Mpz::from_twos_complement(&limbs));
    assert!([Mpz::from_limbs(&ours.gcd), x, y] == *extended, "extended_gcd of {pair:x?}");

    let [a_length, b_length] =
        pair.map(|words| N.min(bit_length(words).div_ceil(T::WIDTH) as usize + rng.usize(..2)));
    let (a, b) = (&mut a[..a_length], &mut b[..b_length]);
    let trimmed = |limbs: &[T]| {
        assert!(limbs.last() != Some(&T::default()), "a leading zero for {pair:x?}");
        Mpz::from_limbs(limbs)
    };
    let offset = rng.usize(..2);
    let scratch =
        &mut vec![T::wrap(rng.u128(..)); offset + big::scratch_len::<T>(a.len(), b.len())];
    let ours = big::mod_inverse_with(a, b, &mut scratch[offset..]).map(trimmed);
    assert!(ours == *inverse, "mod_inverse_with of {pair:x?}");
    assert!(trimmed(big::gcd_in_place(a, b)) == *gcd, "gcd_in_place of {pair:x?}");
}
