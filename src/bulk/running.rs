//! The greatest common divisor of a column that comes in parts.

use core::fmt;

use super::fold::skip_multiples;
use crate::Integer;
use crate::arch::bulk::Divisor;
use crate::sign::SignAndMagnitude;
use crate::strategy;
use crate::word::Word;

/// The greatest common divisor of all the items so far.
///
/// Once it has settled, as it soon does in a long column, an item costs one multiplication.
/// Items may come in any order and be split between accumulators in any way. The result is
/// unsigned, so it always fits, and no method panics.
///
/// ```
/// use gcd_asm::RunningGcd;
///
/// let mut step = RunningGcd::new();
/// step.push(-1500i64);
/// step.extend_from_slice(&[3000, 750]);
/// assert_eq!(step.get(), 750u64);
///
/// step.merge([500, 1000].iter().collect());
/// assert_eq!(step.get(), 250);
/// ```
#[derive(Clone, Copy)]
pub struct RunningGcd<T: Integer> {
    // The order of the fields matters. LLVM makes a vector of two neighbouring fields that are
    // zeroed or set together, and with NEON and soft float it then crashes.
    /// This and `limit` come from the [`Divisor`] of an earlier value of `odd`: the last value that
    /// an item left unchanged. That value is a multiple of the present one, so an item that it
    /// divides cannot change `odd`.
    ///
    /// The divisor's other fields are not kept. In a caller's `fold`, every field that `push` does
    /// not read would be copied through the stack for each item.
    inverse: T::GcdWord,
    /// All the magnitudes, or-ed. Its trailing zeros are the GCD's, so no item needs a test for
    /// factors of two.
    bits: T::GcdWord,
    /// The odd part of the GCD, or 1 if the GCD is 0.
    odd: T::GcdWord,
    /// See `inverse`.
    limit: T::GcdWord,
}

impl<T: Integer> RunningGcd<T> {
    /// An accumulator with no items.
    ///
    /// ```
    /// assert_eq!(gcd_asm::RunningGcd::<u64>::new().get(), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self { inverse: Word::ONE, bits: Word::ZERO, odd: Word::ONE, limit: Word::ZERO }
    }

    /// Takes in one item.
    ///
    /// ```
    /// let mut gcd = gcd_asm::RunningGcd::new();
    /// gcd.push(48u32);
    /// gcd.push(18);
    /// assert_eq!(gcd.get(), 6);
    /// ```
    #[inline]
    pub fn push(&mut self, item: T) {
        self.push_magnitude(item.magnitude());
    }

    /// Takes in all the items, as fast as [`gcd_slice`](crate::gcd_slice) does.
    ///
    /// ```
    /// let mut gcd = gcd_asm::RunningGcd::new();
    /// gcd.extend_from_slice(&[48u32, 18]);
    /// assert_eq!(gcd.get(), 6);
    /// ```
    #[inline]
    pub fn extend_from_slice(&mut self, mut items: &[T]) {
        while self.magnitude() != Word::ONE {
            let divisor = Divisor::with_twos_of(self.bits, self.inverse, self.limit);
            let [item, rest @ ..] = skip_multiples(items, T::magnitude, divisor) else { break };
            self.push(*item);
            items = rest;
        }
    }

    /// Takes in all the items that `other` has.
    ///
    /// ```
    /// use gcd_asm::RunningGcd;
    ///
    /// let mut gcd = RunningGcd::from_iter([i8::MIN]);
    /// gcd.merge(RunningGcd::from_iter([96]));
    /// assert_eq!(gcd.get(), 32);
    /// ```
    #[inline]
    pub fn merge(&mut self, other: Self) {
        self.push_magnitude(other.magnitude());
    }

    /// The greatest common divisor of the items; 0 if there are none.
    ///
    /// ```
    /// assert_eq!(gcd_asm::RunningGcd::from_iter([i8::MIN, 0]).get(), 128u8);
    /// ```
    #[inline]
    #[must_use]
    pub fn get(&self) -> T::Unsigned {
        T::Unsigned::from_bits(self.magnitude())
    }

    #[inline]
    fn magnitude(&self) -> T::GcdWord {
        self.odd.wrapping_mul(self.bits.lowest_bit())
    }

    #[inline]
    fn push_magnitude(&mut self, magnitude: T::GcdWord) {
        if magnitude.wrapping_mul(self.inverse) > self.limit {
            let before = if self.bits == Word::ZERO { Word::ZERO } else { self.odd };
            match absorb(before, magnitude) {
                Change::Odd(odd) => self.odd = odd,
                Change::Divisor(Divisor { inverse, limit, .. }) => {
                    (self.inverse, self.limit) = (inverse, limit)
                }
            }
        }
        self.bits = self.bits | magnitude;
    }
}

/// What an item that failed the quick test does to the accumulator.
enum Change<W> {
    /// The odd part of the GCD becomes this.
    Odd(W),
    /// The odd part stays, so it is now worth preparing as a divisor.
    Divisor(Divisor<W>),
}

/// The slow path of `push`, for a `magnitude` that is not 0. It takes no reference to the
/// accumulator, so that the caller's loop can keep the accumulator in registers.
#[cold]
fn absorb<W: Word>(before: W, magnitude: W) -> Change<W> {
    let odd = strategy::gcd(before, magnitude.odd_part());
    if odd == before { Change::Divisor(Divisor::new(odd)) } else { Change::Odd(odd) }
}

impl<T: Integer> Default for RunningGcd<T> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Integer> fmt::Debug for RunningGcd<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RunningGcd").field(&self.get()).finish()
    }
}

/// Unlike [`gcd_iter`](crate::gcd_iter), it takes every item, even once the result is 1.
impl<T: Integer> Extend<T> for RunningGcd<T> {
    #[inline]
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push(item));
    }
}

impl<'a, T: Integer> Extend<&'a T> for RunningGcd<T> {
    #[inline]
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        self.extend(items.into_iter().copied());
    }
}

impl<T: Integer> FromIterator<T> for RunningGcd<T> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut gcd = Self::new();
        gcd.extend(items);
        gcd
    }
}

impl<'a, T: Integer> FromIterator<&'a T> for RunningGcd<T> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = &'a T>>(items: I) -> Self {
        items.into_iter().copied().collect()
    }
}
