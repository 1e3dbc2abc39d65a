//! The nearest fraction within limits, from the continued fraction that Euclid's quotients spell.
//!
//! The convergents close in on the target from alternate sides. Between one and the next but one
//! lie the semiconvergents, and nothing nearer on that side has smaller terms. So the answer is
//! the last convergent within the limits, or the last semiconvergent on the other side of it.

use crate::Unsigned;
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// The fraction `p / q` nearest to `n / d` with `p ≤ max_n` and `1 ≤ q ≤ max_d`, as `(p, q)`.
///
/// A tie goes to the smaller `q`, then the smaller `p`, so the result is in lowest terms. `None`
/// only if `d` or `max_d` is 0. It is exact at every width, takes about as many divisions as
/// Euclid's algorithm on the result, and never panics. For a constant, there is
/// [`const_fn::nearest_fraction_u32`](nearest_fraction_u32) and its like.
///
/// ```
/// use gcd_asm::nearest_fraction;
///
/// assert_eq!(nearest_fraction(314_159_265u32, 100_000_000, 1000, 1000), Some((355, 113)));
/// // 12.288 MHz from a 125 MHz clock, through a divider with two 8-bit fields.
/// assert_eq!(nearest_fraction(12_288_000u32, 125_000_000, 255, 255), Some((23, 234)));
/// // A target out of reach gives the nearest limit.
/// assert_eq!(nearest_fraction(1000u32, 3, 255, 255), Some((255, 1)));
/// assert_eq!(nearest_fraction(1u32, 1000, 255, 255), Some((0, 1)));
/// ```
///
/// A clock divider of the form `N + b/a` limits `N`, which cannot be expressed as a limit on `p`.
/// Clamp the target to the divider's range first. Otherwise, dividing 80 MHz down to 100 kHz gives
/// 800/1, and 800 does not fit an `N` of 8 bits.
///
/// ```
/// // N is from 2 to 255, and a is at most 63.
/// let divider = |clock: u64, wanted: u64| {
///     let clamped = clock.clamp(2 * wanted, 255 * wanted);
///     gcd_asm::nearest_fraction(clamped, wanted, u64::MAX, 63).map(|(p, a)| (p / a, p % a, a))
/// };
/// assert_eq!(divider(80_000_000, 12_288_000), Some((6, 25, 49))); // 6 + 25/49
/// assert_eq!(divider(80_000_000, 100_000), Some((255, 0, 1))); // Out of reach: 314 kHz.
/// ```
#[doc(alias("limit_denominator", "best_rational_approximation", "approximate"))]
#[inline]
#[must_use]
pub fn nearest_fraction<U: Unsigned>(n: U, d: U, max_n: U, max_d: U) -> Option<(U, U)> {
    let operands = [n, d, max_n, max_d];
    match U::GcdWord::BITS {
        8 => by(nearest_fraction_u8, operands),
        16 => by(nearest_fraction_u16, operands),
        32 => by(nearest_fraction_u32, operands),
        64 => by(nearest_fraction_u64, operands),
        _ => by(nearest_fraction_u128, operands),
    }
}

/// Calls the function for the word that is as wide as `U`.
#[inline]
fn by<U: Unsigned, W: Word>(
    nearest: impl Fn(W, W, W, W) -> Option<(W, W)>,
    operands: [U; 4],
) -> Option<(U, U)> {
    let [n, d, max_n, max_d] = operands.map(|operand| operand.magnitude().cast());
    nearest(n, d, max_n, max_d).map(|(p, q)| (U::from_bits(p), U::from_bits(q)))
}

/// The fraction `p / q`, which is `miss / (d * q)` away from the target `n / d`.
#[derive(Clone, Copy)]
struct Candidate<W> {
    p: W,
    q: W,
    /// `|n * q - d * p|`, a remainder of Euclid's algorithm if this is a convergent.
    miss: W,
}

// A `const fn` cannot be generic over a trait, so the algorithm is stamped out for each word.
macro_rules! for_words {
    ($($word:ident: $nearest_fraction:ident),*) => {$(
        /// The fraction `p / q` nearest to `n / d` with `p ≤ max_n` and `1 ≤ q ≤ max_d`.
        ///
        /// Ties go as in [`nearest_fraction`]. `None` only if `d` or `max_d` is 0. Never panics.
        ///
        /// ```
        #[doc = concat!("use gcd_asm::const_fn::", stringify!($nearest_fraction), " as nearest;")]
        ///
        /// assert_eq!(const { nearest(157, 50, 31, 31) }, Some((22, 7)));
        /// ```
        #[inline]
        #[must_use]
        pub const fn $nearest_fraction(
            n: $word,
            d: $word,
            max_n: $word,
            max_d: $word,
        ) -> Option<($word, $word)> {
            if d == 0 || max_d == 0 {
                return None;
            }
            if max_n == 0 {
                return Some((0, 1));
            }
            // The last two convergents, both within the limits.
            let mut older = Candidate::<$word> { p: 0, q: 1, miss: n };
            let mut newer = Candidate::<$word> { p: 1, q: 0, miss: d };
            while let Some(quotient) = older.miss.checked_div(newer.miss) {
                let next = older.towards(newer, quotient);
                if next.p > max_n || next.q > max_d {
                    newer = newer.or_nearer(older.towards_limits(newer, max_n, max_d));
                    break;
                }
                (older, newer) = (newer, next);
            }
            Some((newer.p, newer.q))
        }

        impl Candidate<$word> {
            /// The mediant with `other`, taken `steps` times. For `steps ≤ self.miss / other.miss`
            /// it stays on this side of the target, and its terms are at most `n` and `d`.
            #[inline]
            const fn towards(self, other: Self, steps: $word) -> Self {
                Self {
                    p: self.p + steps * other.p,
                    q: self.q + steps * other.q,
                    miss: self.miss - steps * other.miss,
                }
            }

            /// As many mediants with `other` as the limits allow.
            #[inline]
            const fn towards_limits(self, other: Self, max_n: $word, max_d: $word) -> Self {
                let by_p = (max_n - self.p).checked_div(other.p);
                let by_q = (max_d - self.q).checked_div(other.q);
                match (by_p, by_q) {
                    (Some(more), Some(steps)) if steps < more => self.towards(other, steps),
                    (Some(steps), _) | (_, Some(steps)) => self.towards(other, steps),
                    // No convergent is 0/0.
                    (None, None) => unreachable_or(self),
                }
            }

            /// The better of two neighbours on opposite sides of the target. It is never 1/0.
            #[inline]
            const fn or_nearer(self, other: Self) -> Self {
                // The two products add up to `d`, so they cannot overflow.
                let (ours, theirs) = (self.miss * other.q, other.miss * self.q);
                let is_simpler = other.q < self.q || (other.q == self.q && other.p < self.p);
                if theirs < ours || (theirs == ours && is_simpler) { other } else { self }
            }
        }
    )*};
}

for_words! {
    u8: nearest_fraction_u8, u16: nearest_fraction_u16, u32: nearest_fraction_u32,
    u64: nearest_fraction_u64, u128: nearest_fraction_u128, usize: nearest_fraction_usize
}
