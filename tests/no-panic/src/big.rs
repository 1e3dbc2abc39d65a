//! Functions of big numbers.

use core::hint::black_box;

use gcd_asm::*;

pub fn unsigned<T: Unsigned>() {
    let limbs: &[T] = &[];
    let (none, many): ([T; 0], _) = ([], [T::default(); 9]);
    let (mut a, mut b) = (many, many);
    keep! {
        gcd_limbs: limbs, T::default();
        big::gcd: &none, &none;
        big::gcd: &many, &many;
        big::mod_inverse: &none, &none;
        big::mod_inverse: &many, &many;
        big::checked_lcm: &none, &none;
        big::checked_lcm: &many, &many;
        big::extended_gcd: &none, &none;
        big::extended_gcd: &many, &many;
        big::scratch_len::<T>: 0, 0;
        big::gcd_in_place: &mut a[..], &mut b[..];
    }
    // Its one panic is for a short scratch, which the types rule out here.
    let (a, m, mut scratch) = black_box((many, [T::default(); 17], [T::default(); 99]));
    black_box(big::mod_inverse_with(&a, &m, &mut scratch));
}
