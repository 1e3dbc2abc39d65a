//! GMP's low-level GCD. The program that uses this chooses which GMP to link.

use core::ffi::c_long;

unsafe extern "C" {
    fn __gmpn_gcd_1(x: *const usize, x_len: c_long, y: usize) -> usize;
    fn __gmpn_gcd(
        out: *mut usize,
        x: *mut usize,
        x_len: c_long,
        y: *mut usize,
        y_len: c_long,
    ) -> c_long;
}

/// `mpn_gcd_1`: a big number and a limb, neither of them zero.
#[inline]
pub fn gcd_1(limbs: &[usize], word: usize) -> usize {
    assert!(word != 0 && limbs.iter().any(|&limb| limb != 0));
    // SAFETY: the length is the slice's, and neither operand is zero.
    unsafe { __gmpn_gcd_1(limbs.as_ptr(), limbs.len() as c_long, word) }
}

/// Operands of up to two limbs, by the cheapest call that GMP allows for their lengths.
#[inline]
pub fn gcd<T: Copy + Into<u128> + TryFrom<u128> + Default>(a: T, b: T) -> T {
    const { assert!(size_of::<T>() <= 2 * size_of::<usize>()) };
    let gcd = if a.into() == 0 || b.into() == 0 {
        a.into() | b.into()
    } else if size_of::<T>() <= size_of::<usize>() {
        gcd_1(&[a.into() as usize], b.into() as usize) as u128
    } else {
        two_limbs(a.into(), b.into())
    };
    T::try_from(gcd).unwrap_or_default()
}

/// As `mpz_gcd` does, it takes the twos out of each operand, which may leave one a single limb.
#[inline(always)]
fn two_limbs(a: u128, b: u128) -> u128 {
    let limbs = |x: u128| [x as usize, (x >> usize::BITS) as usize];
    let one_limb = |a: u128, b: u128| match (limbs(a.max(b)), limbs(a.min(b))) {
        ([x, 0], [y, _]) => Some(gcd_1(&[x], y) as u128),
        (x, [y, 0]) => Some(gcd_1(&x, y) as u128),
        _ => None,
    };
    if let Some(gcd) = one_limb(a, b) {
        return gcd;
    }
    let twos = (a | b).trailing_zeros();
    let (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    if let Some(gcd) = one_limb(a, b) {
        return gcd << twos;
    }
    let (mut x, mut y, mut out) = (limbs(a.max(b)), limbs(a.min(b)), [0; 2]);
    // SAFETY: both are odd and have two limbs, the larger is first, and `out` is as long.
    unsafe { __gmpn_gcd(out.as_mut_ptr(), x.as_mut_ptr(), 2, y.as_mut_ptr(), 2) };
    (out[0] as u128 | (out[1] as u128) << usize::BITS) << twos
}
