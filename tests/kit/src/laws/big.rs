//! Functions of big numbers.

use gcd_asm::Unsigned;

use super::check;
use crate::big::{self, to_limbs};
use crate::{Int, oracle};

pub fn limbs<T: Int + Unsigned>(limbs: &[T], word: T) {
    let values = || limbs.iter().map(|limb| limb.exact().magnitude);
    let gcd = match word.exact().magnitude {
        0 if values().skip(1).any(|limb| limb != 0) => None,
        0 => Some(values().next().unwrap_or(0)),
        m => Some(oracle::gcd(m, oracle::remainder(values().rev(), T::WIDTH, m))),
    };
    check!(gcd_asm::gcd_limbs, limbs, word, gcd.map(T::wrap));
}

/// The functions of module `big`, on `N` limbs that are as wide in all as the `WORDS`.
pub fn big_pair<T: Int + Unsigned, const N: usize, const WORDS: usize>([a, b]: [[u32; WORDS]; 2]) {
    let numbers = [a, b, big::oracle::gcd(a, b)];
    let [mut x, mut y, gcd]: [[T; N]; 3] = numbers.map(|words| to_limbs(&words));
    check!(gcd_asm::big::gcd, &x, &y, gcd);

    let lcm = gcd_asm::big::checked_lcm(&x, &y).map(|lcm| to_limbs(&lcm));
    assert!(big::oracle::is_lcm(lcm, &numbers), "checked_lcm({x:?}, {y:?})");

    let extended = gcd_asm::big::extended_gcd(&x, &y);
    let pair = [extended.x, extended.y].map(|limbs| to_limbs(&limbs));
    let is_right = extended.gcd == gcd && big::oracle::is_bezout(pair, &numbers);
    assert!(is_right, "extended_gcd({x:?}, {y:?})");

    let inverse = gcd_asm::big::mod_inverse(&x, &y);
    let exists = gcd == to_limbs(&[1u8]) && b != [0; WORDS];
    let is_right = |inverse: [T; N]| big::oracle::is_inverse(&to_limbs(&inverse), &a, &b);
    assert_eq!(inverse.map(is_right), exists.then_some(true), "mod_inverse({x:?}, {y:?})");

    let shortest = trim(&y).len();
    let scratch = &mut [[T::wrap(u128::MAX); N]; 6];
    let with = gcd_asm::big::mod_inverse_with(&x, trim(&y), &mut scratch.as_flattened_mut()[1..]);
    assert_eq!(with, inverse.as_ref().map(|x| trim(x)), "mod_inverse_with({x:?}, {y:?})");

    let in_place = gcd_asm::big::gcd_in_place(&mut x, &mut y[..shortest]);
    assert_eq!(in_place, trim(&gcd), "gcd_in_place({a:?}, {b:?})");
}

fn trim<T: Int>(limbs: &[T]) -> &[T] {
    &limbs[..limbs.iter().rposition(|&limb| limb != T::default()).map_or(0, |top| top + 1)]
}
