//! The sealed traits.

#![expect(private_bounds, reason = "private supertraits seal the traits and hide their methods")]

use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::entry::Entry;
use crate::sign::SignAndMagnitude;

/// Any of the twelve primitive integer types. Sealed: it cannot be implemented elsewhere.
///
/// ```
/// use gcd_asm::{Integer, gcd};
///
/// fn gcd3<T: Integer>(a: T, b: T, c: T) -> T {
///     gcd(gcd(a, b), c)
/// }
/// assert_eq!(gcd3(12u8, 18, 8), 2);
/// assert_eq!(gcd3(-12i64, 18, 9), 3);
/// ```
#[diagnostic::on_unimplemented(
    // For a reference, the compiler drops the label and the notes and suggests another `&`.
    message = "`{Self}` is not a primitive integer type (for references, pass `*a` or add `.copied()` to the iterator; for big numbers such as `U256` or `BigUint`, pass their limbs to `gcd_asm::big`)",
    label = "expected one of `u8` to `u128`, `i8` to `i128`, `usize` or `isize`",
    note = "for a type parameter, add the bound `gcd_asm::Integer`",
    note = "for `NonZero`, pass `a.get()`, or if it is unsigned, import `gcd_asm::Gcd` and write `a.gcd(b)`",
    note = "for `Duration`, pass `a.as_nanos()`",
    note = "for floats, scale them to integers first, such as cents or nanoseconds"
)]
pub trait Integer:
    Copy + Default + Ord + Hash + Debug + Display + Send + Sync + 'static + Entry
{
    /// The unsigned type of the same width, which holds the magnitude of every value.
    type Unsigned: Unsigned<Signed = Self::Signed>;
    /// The signed type of the same width, which holds every Bézout coefficient.
    type Signed: Integer<Unsigned = Self::Unsigned, Signed = Self::Signed>;
}

/// Any of the six unsigned primitive integer types. Sealed, like [`Integer`].
///
/// ```
/// use gcd_asm::{Unsigned, textbook::euclid_steps};
///
/// fn divisions<T: Unsigned>(a: T, b: T) -> usize {
///     euclid_steps(a, b).count()
/// }
/// assert_eq!(divisions(48u16, 18), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an unsigned primitive integer type",
    label = "expected one of `u8` to `u128`, or `usize`",
    note = "give literals a suffix (`48u32`), and convert signed values with `unsigned_abs`",
    note = "for a type parameter, add the bound `gcd_asm::Unsigned`",
    note = "for big numbers such as `U256` or `BigUint`, pass their limbs to `gcd_asm::big`"
)]
pub trait Unsigned: Integer<Unsigned = Self> + AsWords {}

/// An unsigned type is its own `GcdWord`, so a slice of it is already a slice of words.
pub(crate) trait AsWords: SignAndMagnitude {
    fn as_words(items: &[Self]) -> &[Self::GcdWord];

    fn as_words_mut(items: &mut [Self]) -> &mut [Self::GcdWord];
}

macro_rules! impl_integer {
    ($($unsigned:ident $signed:ident),*) => {$(
        impl_integer!(@one $unsigned, $unsigned, $signed);
        impl_integer!(@one $signed, $unsigned, $signed);

        impl Unsigned for $unsigned {}

        impl AsWords for $unsigned {
            #[inline]
            fn as_words(items: &[Self]) -> &[Self] {
                items
            }

            #[inline]
            fn as_words_mut(items: &mut [Self]) -> &mut [Self] {
                items
            }
        }
    )*};
    (@one $type:ident, $unsigned:ident, $signed:ident) => {
        impl Integer for $type {
            type Unsigned = $unsigned;
            type Signed = $signed;
        }
    };
}

impl_integer!(u8 i8, u16 i16, u32 i32, u64 i64, u128 i128, usize isize);
