//! Bézout coefficients and modular inverses.
//!
//! Euclid's steps come first, for as long as `strategy::extended` advises them. Stein's algorithm
//! does the rest: the kernel `cofactor` gives one coefficient times a power of two, Hensel's
//! division removes that power, and the other coefficient follows from the identity.

use crate::Integer;
use crate::arch::{BackEnd, Cofactor, Kernels};
use crate::overflow::expect_gcd;
use crate::sign::SignAndMagnitude;
use crate::strategy::extended::{Advice, LARGE_QUOTIENT, advise, only_method};
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::OrUnreachable;
use crate::word::pair::swap_if;

/// A greatest common divisor with its Bézout coefficients: `a * x + b * y = gcd`.
///
/// The identity holds in the integers; the two products can overflow `T`.
///
/// ```
/// use gcd_asm::{ExtendedGcd, extended_gcd};
///
/// let ExtendedGcd { gcd, x, y } = extended_gcd(240, 46);
/// assert_eq!(240 * x + 46 * y, gcd);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExtendedGcd<T: Integer> {
    /// The greatest common divisor, never negative.
    pub gcd: T,
    /// The coefficient of the first operand.
    pub x: T::Signed,
    /// The coefficient of the second operand.
    pub y: T::Signed,
}

/// The greatest common divisor `g` and the minimal `x` and `y` with `a * x + b * y = g`.
///
/// The pair is the one that GMP gives, and always fits: |x| < |b| / 2g and |y| < |a| / 2g, with
/// these exceptions. If |a| = |b|, then x = 0 and y = sign(b). Otherwise x = sign(a) if b = 0 or
/// |b| = 2g, and y = sign(b) if a = 0 or |a| = 2g.
///
/// ```
/// use gcd_asm::{ExtendedGcd, extended_gcd};
///
/// assert_eq!(extended_gcd(10u32, 4), ExtendedGcd { gcd: 2, x: 1, y: -2 });
/// ```
///
/// # Panics
///
/// Where [`gcd`](crate::gcd()) does. [`checked_extended_gcd`] never panics.
#[inline]
#[must_use]
#[track_caller]
#[doc(alias("egcd", "xgcd", "gcdext", "bezout"))]
pub fn extended_gcd<T: Integer>(a: T, b: T) -> ExtendedGcd<T> {
    // This does not call `checked_extended_gcd`. Unless that were inlined, the compiler could not
    // see that an unsigned result always fits, and would keep a path to the panic.
    let (gcd, x, y) = with_signs(a, b);
    ExtendedGcd { gcd: expect_gcd(T::positive(gcd)), x, y }
}

/// As [`extended_gcd`], or `None` if the greatest common divisor does not fit `T`.
///
/// ```
/// use gcd_asm::checked_extended_gcd;
///
/// assert_eq!(checked_extended_gcd(i8::MIN, -1).map(|e| (e.x, e.y)), Some((0, -1)));
/// assert_eq!(checked_extended_gcd(i8::MIN, 0), None);
/// ```
#[inline]
#[must_use]
pub fn checked_extended_gcd<T: Integer>(a: T, b: T) -> Option<ExtendedGcd<T>> {
    let (gcd, x, y) = with_signs(a, b);
    Some(ExtendedGcd { gcd: T::positive(gcd)?, x, y })
}

/// [`bezout`] on the magnitudes, with the coefficients' signs then set to suit the operands'.
#[inline]
fn with_signs<T: Integer>(a: T, b: T) -> (T::GcdWord, T::Signed, T::Signed) {
    let (gcd, x, y) = bezout(a.magnitude(), b.magnitude());
    let signed =
        |operand: T, x: T::GcdWord| T::Signed::from_bits(x.negate_if(operand.is_below_zero()));
    (gcd, signed(a, x), signed(b, y))
}

/// The `x` in `0..|m|` with `a * x ≡ 1 (mod m)`, for any `a` and an odd or even `m`.
///
/// `None` if `m` is 0 or shares a factor with `a`. A modulus of ±1 gives 0. Never panics.
/// The running time depends on the operands, so this is not for secrets.
///
/// ```
/// use gcd_asm::mod_inverse;
///
/// assert_eq!(mod_inverse(3u8, 251), Some(84));
/// assert_eq!(mod_inverse(-3, 10), Some(3));
/// assert_eq!(mod_inverse(4, 10), None);
/// ```
#[inline]
#[must_use]
#[doc(alias("invmod", "modinv"))]
pub fn mod_inverse<T: Integer>(a: T, m: T) -> Option<T> {
    let m = m.magnitude();
    if m == Word::ZERO || !(a.magnitude() | m).is_odd() {
        return None;
    }
    let has_shortcuts = only_method::<T::GcdWord>().is_none();
    if has_shortcuts && m & (m - Word::ONE) == Word::ZERO {
        // The inverse modulo a power of two is the low part of the inverse modulo the word's base.
        // `a` can be even only if `m` is 1, and then the result is 0 whatever is inverted.
        let inverse = Odd::new(a.magnitude() | Word::ONE).inverse;
        return Some(T::from_bits(inverse.negate_if(a.is_below_zero()) & (m - Word::ONE)));
    }
    if has_shortcuts && a.magnitude() == Word::ONE {
        return Some(T::from_bits(if a.is_below_zero() { m - Word::ONE } else { Word::ONE }));
    }
    let (gcd, x, _) = bezout(a.magnitude(), m);
    let x = x.negate_if(a.is_below_zero());
    let inverse = x.wrapping_add(m & T::GcdWord::mask(T::Signed::from_bits(x).is_below_zero()));
    (gcd == Word::ONE).then(|| T::from_bits(inverse))
}

/// `(gcd, x, y)` with the minimal coefficients, which are in two's complement here and below.
#[inline]
fn bezout<W: Word>(a: W, b: W) -> (W, W, W) {
    if a == W::ZERO || b == W::ZERO {
        return (a | b, W::from_bit(a != W::ZERO), W::from_bit(b != W::ZERO));
    }
    if only_method::<W>().is_none() && a.min(b) == W::ONE {
        return (W::ONE, W::from_bit(b != W::ONE), W::from_bit(b == W::ONE));
    }
    if only_method::<W>() == Some(Advice::Stein) {
        return nonzero(a, b);
    }
    // Put the larger first. Equal operands stay as they are, so that `y` is the one to become 1.
    let swap = a < b;
    let (large, small) = swap_if(swap, a, b);
    let (gcd, x, y) = ordered(large, small);
    let (x, y) = swap_if(swap, x, y);
    (gcd, x, y)
}

/// [`bezout`] for `large >= small > 0`: Euclid's steps while they pay, and then Stein's. The result
/// is the minimal pair no matter when the change from one method to the other is made.
///
/// The loop ends because `small` falls with each step, and it returns once the next `small` would
/// be 0 or 1.
#[inline]
fn ordered<W: Word>(mut large: W, mut small: W) -> (W, W, W) {
    debug_assert!(large >= small && small != W::ZERO);
    // The coefficients that make `large` and `small` from the operands.
    let (mut for_large, mut for_small) = ([W::ONE, W::ZERO], [W::ZERO, W::ONE]);
    let mut advice = advise(large, small);
    while advice != Advice::Stein {
        let quotient = large.checked_div(small).or_unreachable(W::ZERO);
        let remainder = large.checked_rem(small).or_unreachable(W::ZERO);
        let reduce = |i: usize| for_large[i].wrapping_sub(quotient.wrapping_mul(for_small[i]));
        let for_remainder = [reduce(0), reduce(1)];
        if remainder <= W::ONE {
            // The GCD is `small` if the remainder is 0, and otherwise the remainder of 1.
            let pick = |if_zero: W, if_one: W| swap_if(remainder == W::ONE, if_zero, if_one).0;
            let coefficient = |i: usize| pick(for_small[i], for_remainder[i]);
            return (pick(small, remainder), coefficient(0), coefficient(1));
        }
        (large, for_large, small, for_small) = (small, for_small, remainder, for_remainder);
        if advice == Advice::EuclidForNow && quotient >= W::from_u128((1 << LARGE_QUOTIENT) - 1) {
            advice = advise(large, small);
        }
    }
    let (gcd, x, y) = nonzero(large, small);
    let combine =
        |i: usize| x.wrapping_mul(for_large[i]).wrapping_add(y.wrapping_mul(for_small[i]));
    (gcd, combine(0), combine(1))
}

/// [`bezout`] for operands that are not zero.
#[inline]
fn nonzero<W: Word>(a: W, b: W) -> (W, W, W) {
    debug_assert!(a != W::ZERO && b != W::ZERO);
    if W::BITS < usize::BITS {
        // In a wider word, one call of `Odd::halve` can divide out all the twos that Stein's steps
        // count.
        let (gcd, x, y) = nonzero::<usize>(a.cast(), b.cast());
        return (gcd.cast(), x.cast(), y.cast());
    }
    // Common twos do not change the coefficients, and without them one operand is odd.
    let twos = (a | b).trailing_zeros();
    let swap = !(b >> twos).is_odd();
    let (other, odd) = swap_if(swap, a >> twos, b >> twos);
    let (gcd, x, y) = with_odd_modulus(other, Odd::new(odd));
    let (x, y) = swap_if(swap, x, y);
    (gcd << twos, x, y)
}

/// [`bezout`] for an `a` that is not zero and an odd `m`.
#[inline]
fn with_odd_modulus<W: Word>(a: W, m: Odd<W>) -> (W, W, W) {
    let Cofactor { gcd, modulus, coefficient, negative, mut twos } = BackEnd::cofactor(a, m.value);
    if modulus == W::ONE {
        return (gcd, W::ZERO, W::ONE);
    }
    // `x` matters only modulo `m / gcd`. That modulus is odd, so exactly one choice of `x` is
    // nearest to zero. The inverse of the modulus is the inverse of `m`, times `gcd`.
    let reduced = Odd::with_inverse(modulus, m.inverse.wrapping_mul(gcd));
    let mut x = coefficient;
    while twos != 0 {
        let some = twos.min(W::BITS - 1);
        (x, twos) = (reduced.halve(x, some), twos - some);
    }
    let x = x.wrapping_sub(modulus & W::mask(x > modulus >> 1)).negate_if(negative);
    (gcd, x, m.divide_exactly(gcd.wrapping_sub(a.wrapping_mul(x))))
}
