//! The error of the element-wise functions.

use core::fmt;

/// Why [`gcd_pairs`](crate::gcd_pairs), [`gcd_each`](crate::gcd_each),
/// [`lcm_pairs`](crate::lcm_pairs) or [`lcm_each`](crate::lcm_each) could not give every result.
///
/// Match on the variants: the wording of the message is for people, and may change.
///
/// ```
/// use gcd_asm::{PairsError, gcd_pairs};
///
/// let mut out = [0; 2];
/// let error = gcd_pairs(&[i8::MIN, 48], &[0, 18], &mut out).unwrap_err();
/// assert_eq!(error, PairsError::Overflow { index: 0 });
/// assert_eq!(out[1], 6);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PairsError {
    /// The slices differ in length. Nothing was written.
    LengthMismatch {
        /// The length of `a`.
        a: usize,
        /// The length of `b`. A constant counts as a slice as long as `a`.
        b: usize,
        /// The length of `out`.
        out: usize,
    },
    /// Some results do not fit the type; the only such GCD is a signed type's `-MIN`. Their places
    /// in `out` are unchanged, and all other results were written.
    Overflow {
        /// The first such place. Others may follow, so do not ignore the error because this row is
        /// null. Put 0 in the null rows of `a` for an LCM, or 1 for a GCD: those never overflow.
        index: usize,
    },
}

impl fmt::Display for PairsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LengthMismatch { a, b, out } => {
                write!(f, "slice lengths differ: a has {a} items, b has {b}, out has {out}")
            }
            Self::Overflow { index } => {
                write!(f, "overflow at index {index}: the result is greater than the type's MAX")
            }
        }
    }
}

impl core::error::Error for PairsError {}
