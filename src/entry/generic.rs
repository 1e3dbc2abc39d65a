//! The functions of two numbers, built on the methods that `strategy` chooses.

use super::Entry;
use crate::sign::SignAndMagnitude;
use crate::strategy;
use crate::word::Word;

/// `-magnitude`, if it fits.
#[inline]
fn negated<T: SignAndMagnitude>(magnitude: T::GcdWord) -> Option<T> {
    let value = T::from_bits(magnitude.wrapping_neg());
    (value.is_below_zero() || magnitude == Word::ZERO).then_some(value)
}

/// The functions of an `impl Entry`, each marked with the given inlining attribute.
macro_rules! functions {
    (#[$inlining:meta]) => {
        #[$inlining]
        fn unsigned_gcd(a: Self, b: Self) -> Self::GcdWord {
            strategy::gcd(a.magnitude(), b.magnitude())
        }

        #[$inlining]
        fn checked_gcd(a: Self, b: Self) -> Option<Self> {
            Self::positive(Self::unsigned_gcd(a, b))
        }

        #[$inlining]
        fn is_coprime(a: Self, b: Self) -> bool {
            (a.magnitude() | b.magnitude()).is_odd() && Self::unsigned_gcd(a, b) == Word::ONE
        }

        #[$inlining]
        fn checked_lcm(a: Self, b: Self) -> Option<Self> {
            Self::positive(strategy::lcm(a.magnitude(), b.magnitude())?)
        }

        #[$inlining]
        fn lowest_terms(n: Self, d: Self) -> Option<(Self, Self)> {
            let negative = n.is_below_zero() != d.is_below_zero();
            let (n, d) = (n.magnitude(), d.magnitude());
            if d == Word::ZERO {
                return None;
            }
            let (n, d) = strategy::without_gcd(n, d);
            let n = if negative { negated(n) } else { Self::positive(n) };
            Some((n?, Self::positive(d)?))
        }
    };
}

#[cfg(not(precompiled))]
impl<T: SignAndMagnitude> Entry for T {
    functions!(#[inline(always)]);
}

/// Implements `Entry` for each type separately. Its functions are then neither generic nor inlined,
/// so they are compiled in this crate, at this crate's level of optimisation.
#[cfg(precompiled)]
macro_rules! impl_entry {
    ($($type:ident)*) => {$(
        impl Entry for $type {
            functions!(#[inline(never)]);
        }
    )*};
}

#[cfg(precompiled)]
impl_entry!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
