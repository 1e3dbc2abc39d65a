//! GCDs, LCMs, Bézout coefficients and modular inverses of big numbers, with no allocation.
//!
//! A number is an array or slice of limbs, least significant first, and may have leading zero
//! limbs. Limbs may be of any unsigned type; `u32` and `u64` are both quick on any target.
//!
//! ```
//! use gcd_asm::big;
//!
//! // 2^192 and 2^96
//! assert_eq!(big::gcd(&[0u64, 0, 0, 1], &[0, 1 << 32, 0, 0]), [0, 1 << 32, 0, 0]);
//! // 2 × 2^63 = 1 modulo 2^64 - 1
//! assert_eq!(big::mod_inverse(&[2u32, 0], &[u32::MAX; 2]), Some([0, 1 << 31]));
//! ```
//!
//! No value of an operand causes a panic. Time grows no faster than the product of the two lengths.
//!
//! # Stack
//!
//! The functions of arrays work on copies. This is how many arrays of `N` limbs each may keep on
//! the stack, counting its result. The compiler makes some of those copies, so the counts are
//! measured ones, and a build with link-time optimisation often needs fewer.
//!
//! | Function | Optimised build | Unoptimised build |
//! | --- | ---: | ---: |
//! | [`gcd`](gcd()) | 4 | 7 |
//! | [`checked_lcm`] | 5 | 6 |
//! | [`extended_gcd`] | 12 | 13 |
//! | [`mod_inverse`] | 6 | 7 |
//! | [`gcd_in_place`], [`mod_inverse_with`] | 0 | 0 |
//!
//! The rest of the stack does not grow with the operands. It is under 1 KiB in an optimised build
//! for a Cortex-M. For very long numbers, use the functions of slices.
//!
//! # Not for secrets
//!
//! The running time and the pattern of memory accesses depend on the operands, and reveal them.
//! Do not pass a private key, a nonce or a factor of an RSA modulus.

mod bezout;
pub(crate) mod by_word;
mod cofactors;
mod digits;
mod divide;
mod euclid;
mod gcd;
mod in_place;
mod inverse;
mod lcm;
mod lehmer;
mod limbs;
mod scratch;
mod short;
mod stein;
#[cfg(test)]
mod tests;
mod unaligned;

use core::array::from_fn;

use crate::Unsigned;
use crate::arch::big::{Buffer, Native, as_digits, as_limbs};
use crate::word::invariant::{OrUnreachable, unreachable_or};

/// The greatest common divisor of two numbers of `N` limbs. It is 0 for two zeros.
///
/// It keeps copies of the operands on [the stack](self#stack), and never panics. Its time depends
/// on the operands.
///
/// ```
/// // 6 × 2^64 + 6 and 4 × 2^64 + 4
/// assert_eq!(gcd_asm::big::gcd(&[6u64, 6, 0], &[4, 4, 0]), [2, 2, 0]);
/// ```
#[inline]
#[must_use]
pub fn gcd<U: Unsigned, const N: usize>(a: &[U; N], b: &[U; N]) -> [U; N] {
    let Some(gcd) = short::gcd(U::as_words(a), U::as_words(b)) else { return gcd_of_copies(a, b) };
    let mut limbs = [U::default(); N];
    limbs::write_word(gcd, U::as_words_mut(&mut limbs));
    limbs
}

/// The least common multiple of two numbers of `N` limbs, or `None` if it does not fit. It is 0 if
/// either is 0.
///
/// It keeps copies of the operands on [the stack](self#stack), and never panics. Its time depends
/// on the operands.
///
/// ```
/// use gcd_asm::big::checked_lcm;
///
/// // 2^127 and 3
/// assert_eq!(checked_lcm(&[0u64, 1 << 63], &[3, 0]), None);
/// assert_eq!(checked_lcm(&[0u64, 1 << 63, 0], &[3, 0, 0]), Some([0, 1 << 63, 1]));
/// ```
#[inline]
#[must_use]
#[doc(alias = "lcm")]
pub fn checked_lcm<U: Unsigned, const N: usize>(a: &[U; N], b: &[U; N]) -> Option<[U; N]> {
    let mut lcm = [U::default(); N];
    let fits = match short::lcm(U::as_words(a), U::as_words(b), U::as_words_mut(&mut lcm)) {
        short::Lcm::Written => true,
        short::Lcm::Overflow => false,
        short::Lcm::NotShort => lcm_of_copies(a, b, &mut lcm),
    };
    fits.then_some(lcm)
}

/// A greatest common divisor with its Bézout coefficients: `a * x + b * y = gcd`.
///
/// The coefficients are in two's complement: one is negative if the top bit of its last limb is
/// set. The identity holds in the integers, and so too in arithmetic that wraps at `N` limbs.
///
/// ```
/// use gcd_asm::big::{ExtendedGcd, extended_gcd};
///
/// let ExtendedGcd { gcd: [gcd], x: [x], y: [y] } = extended_gcd(&[240u32], &[46]);
/// assert_eq!(240 * x as i32 + 46 * y as i32, gcd as i32);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExtendedGcd<U, const N: usize> {
    /// The greatest common divisor, which is unsigned.
    pub gcd: [U; N],
    /// The coefficient of the first operand.
    pub x: [U; N],
    /// The coefficient of the second operand.
    pub y: [U; N],
}

/// The greatest common divisor and the minimal `x` and `y` with `a * x + b * y = gcd`.
///
/// The pair is the one that [`extended_gcd`](crate::extended_gcd()) defines for words, and always
/// fits. It keeps several arrays of `N` limbs on [the stack](self#stack), and never panics. Its
/// time depends on the operands.
///
/// ```
/// use gcd_asm::big::{ExtendedGcd, extended_gcd};
///
/// // 212 × 6 - 31 × 41 = 1
/// let y = [41u64.wrapping_neg(), u64::MAX];
/// assert_eq!(extended_gcd(&[212, 0], &[31, 0]), ExtendedGcd { gcd: [1, 0], x: [6, 0], y });
/// ```
#[inline]
#[must_use]
#[doc(alias("egcd", "xgcd", "gcdext", "bezout"))]
pub fn extended_gcd<U: Unsigned, const N: usize>(a: &[U; N], b: &[U; N]) -> ExtendedGcd<U, N> {
    let [first, second, x, beside_x, y, beside_y] = &mut [Buffer::<U::GcdWord, N>::ZERO; 6];
    let (for_x, for_y) = ([x.digits(), beside_x.digits()], [y.digits(), beside_y.digits()]);
    bezout::bezout(load(first, a), load(second, b), for_x, for_y);
    ExtendedGcd { gcd: unload(first), x: unload(x), y: unload(y) }
}

/// The `x` in `0..m` with `a * x ≡ 1 (mod m)`, for any `a` and an odd or even `m`.
///
/// `None` if `m` is 0 or shares a factor with `a`. A modulus of 1 gives 0. It keeps several
/// arrays of `N` limbs on [the stack](self#stack), and never panics. Its time depends on the
/// operands, so this is not for secrets.
///
/// ```
/// use gcd_asm::big::mod_inverse;
///
/// // 3 × 0xAAAA_AAAA_AAAA_AAAB = 2 × 2^64 + 1
/// assert_eq!(mod_inverse(&[3u64, 0], &[0, 1]), Some([0xAAAA_AAAA_AAAA_AAAB, 0]));
/// assert_eq!(mod_inverse(&[6u64, 0], &[0, 1]), None);
/// ```
#[inline]
#[must_use]
#[doc(alias = "invmod", alias = "modinv")]
pub fn mod_inverse<U: Unsigned, const N: usize>(a: &[U; N], m: &[U; N]) -> Option<[U; N]> {
    let [first, second, third, fourth] = &mut [Buffer::<U::GcdWord, N>::ZERO; 4];
    inverse::invert(load(first, a), load(second, m), [third.digits(), fourth.digits()])?;
    Some(unload(second))
}

/// As [`mod_inverse`], for numbers of any two lengths, worked out in the caller's `scratch`.
///
/// It returns the inverse from within `scratch` with no leading zero limb, so 0 is empty. What
/// `scratch` holds beforehand does not matter. It copies nothing to the stack. Its time depends on
/// the operands, so this is not for secrets.
///
/// ```
/// use gcd_asm::big::{mod_inverse_with, scratch_len};
///
/// // 15 × 2^64 + 17 is 17 modulo 60
/// let (a, m) = ([17u64, 15], [60]);
/// let mut scratch = vec![0; scratch_len::<u64>(a.len(), m.len())];
/// assert_eq!(mod_inverse_with(&a, &m, &mut scratch), Some(&[53][..]));
/// ```
///
/// # Panics
///
/// If `scratch` is shorter than [`scratch_len`] of the two lengths, whatever the values.
#[inline]
#[must_use]
#[track_caller]
pub fn mod_inverse_with<'s, U: Unsigned>(
    a: &[U],
    m: &[U],
    scratch: &'s mut [U],
) -> Option<&'s [U]> {
    let (given, needed) = (scratch.len(), scratch_len::<U>(a.len(), m.len()));
    assert!(given >= needed, "scratch too short: it has {given} limbs, and needs {needed}");
    let limbs = scratch::invert_in(U::as_words(a), U::as_words(m), U::as_words_mut(scratch))?;
    scratch.get(limbs).or_else(|| unreachable_or(None))
}

/// How many limbs of scratch [`mod_inverse_with`] needs, for operands of these lengths in limbs.
///
/// That is `a_len + 3 * m_len`, and up to 35 bytes more for limbs narrower than a register. It
/// saturates at `usize::MAX`, which no slice reaches.
///
/// ```
/// use gcd_asm::big::{mod_inverse_with, scratch_len};
///
/// let mut scratch = [0; scratch_len::<u32>(1, 2)];
/// assert_eq!(mod_inverse_with(&[2u32], &[u32::MAX; 2], &mut scratch), Some(&[0, 1 << 31][..]));
/// ```
#[inline]
#[must_use]
pub const fn scratch_len<U: Unsigned>(a_len: usize, m_len: usize) -> usize {
    scratch::needed::<U>(a_len, m_len)
}

/// The greatest common divisor of two numbers of any lengths, worked out in their own memory.
///
/// It overwrites both, and returns the GCD from within one of them with no leading zero limb, so
/// 0 is empty. Its stack does not grow with the operands, and it never panics. Its time depends on
/// the operands.
///
/// ```
/// use gcd_asm::big::gcd_in_place;
///
/// // 2^96 - 1 and 2^64 - 1
/// assert_eq!(gcd_in_place(&mut [u32::MAX; 3], &mut [u32::MAX; 2]), [u32::MAX]);
/// assert_eq!(gcd_in_place(&mut [0u64, 0], &mut []), []);
/// ```
#[inline]
#[must_use = "the operands are left with no particular value"]
pub fn gcd_in_place<'a, U: Unsigned>(a: &'a mut [U], b: &'a mut [U]) -> &'a [U] {
    let place = in_place::gcd_of_limbs(U::as_words_mut(a), U::as_words_mut(b));
    if place.in_a { a } else { b }.get(place.limbs).or_unreachable(&[])
}

/// [`gcd`](gcd()), worked out in copies of the operands.
#[inline]
fn gcd_of_copies<U: Unsigned, const N: usize>(a: &[U; N], b: &[U; N]) -> [U; N] {
    let (mut first, mut second) = (Buffer::ZERO, Buffer::ZERO);
    let in_first = gcd::gcd(load(&mut first, a), load(&mut second, b));
    unload(if in_first { &mut first } else { &mut second })
}

/// Writes the LCM, worked out in copies of the operands, and returns whether it fits.
#[inline]
fn lcm_of_copies<U: Unsigned, const N: usize>(a: &[U; N], b: &[U; N], lcm: &mut [U; N]) -> bool {
    let [first, second, third] = &mut [Buffer::<U::GcdWord, N>::ZERO; 3];
    let in_first = gcd::gcd(load(first, a), load(second, b));
    let (result, spoilt) = if in_first { (first, second) } else { (second, first) };
    let fits_digits = lcm::lcm(load(spoilt, a), load(third, b), result.digits()).is_some();
    let limbs = as_limbs::<_, Native>(result.limbs());
    digits::assign_wrapping(U::as_words_mut(lcm), limbs);
    // The last digit may reach past the end of the caller's array.
    fits_digits && digits::length(limbs) <= N
}

/// Copies a number into a buffer, and returns it as digits.
#[inline]
fn load<'a, U: Unsigned, const N: usize>(
    buffer: &'a mut Buffer<U::GcdWord, N>,
    number: &[U; N],
) -> &'a mut [Native] {
    digits::assign(buffer.limbs(), U::as_words(number));
    as_digits(buffer.limbs())
}

/// The reverse of [`load`]. Any limbs past the first `N` hold only zeros or a sign.
#[inline]
fn unload<U: Unsigned, const N: usize>(buffer: &mut Buffer<U::GcdWord, N>) -> [U; N] {
    let limbs = as_limbs::<_, Native>(buffer.limbs());
    // In an unoptimised build, `from_fn` keeps three more arrays on the stack, so the result is
    // filled in by hand. In an optimised build `from_fn` builds the result in place, whereas the
    // code in this branch would take one more copy on a Cortex-M.
    if cfg!(any(unoptimised, debug_assertions)) {
        let mut number = [U::default(); N];
        digits::assign_wrapping(U::as_words_mut(&mut number), limbs);
        return number;
    }
    from_fn(|place| limbs.get(place).map(|&limb| U::from_bits(limb)).or_unreachable(U::default()))
}
