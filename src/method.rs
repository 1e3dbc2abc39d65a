//! Method syntax.

use core::num::NonZero;

use crate::word::invariant::OrUnreachable;
use crate::{Integer, gcd, gcd_binary, gcd_iterative};

/// The greatest common divisor as a method, on every [`Integer`] and on the unsigned [`NonZero`]
/// types. The methods have the names of those in the `gcd` crate. Sealed, like [`Integer`].
///
/// There is no `lcm` method, which would capture `a.lcm(&b)` in programs that also import
/// num-integer's trait. Call [`lcm`](crate::lcm()).
///
/// ```
/// use core::num::NonZero;
/// use gcd_asm::Gcd;
///
/// let (width, height) = (NonZero::new(1920u32).unwrap(), NonZero::new(1080).unwrap());
/// let unit: NonZero<u32> = width.gcd(height);
/// assert_eq!((width.get() / unit, height.get() / unit), (16, 9));
/// ```
#[expect(private_bounds, reason = "a private supertrait seals the trait")]
pub trait Gcd: Sealed {
    /// [`gcd`](crate::gcd()) as a method.
    ///
    /// ```
    /// use gcd_asm::Gcd;
    ///
    /// assert_eq!(48u32.gcd(18), 6);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`gcd`](crate::gcd()) does.
    #[inline]
    #[must_use]
    #[track_caller]
    fn gcd(self, other: Self) -> Self {
        self.with_gcd(gcd(self.integer(), other.integer()))
    }

    /// [`gcd_binary`] as a method.
    ///
    /// ```
    /// use gcd_asm::Gcd;
    ///
    /// assert_eq!(48u32.gcd_binary(18), 6);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`gcd`](crate::gcd()) does.
    #[inline]
    #[must_use]
    #[track_caller]
    fn gcd_binary(self, other: Self) -> Self {
        self.with_gcd(gcd_binary(self.integer(), other.integer()))
    }

    /// [`gcd_iterative`] as a method.
    ///
    /// ```
    /// use gcd_asm::Gcd;
    ///
    /// assert_eq!(48u32.gcd_euclid(18), 6);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`gcd`](crate::gcd()) does.
    #[inline]
    #[must_use]
    #[track_caller]
    fn gcd_euclid(self, other: Self) -> Self {
        self.with_gcd(gcd_iterative(self.integer(), other.integer()))
    }
}

/// Its methods are always inlined, since in a debug build each call would take a tenth as long as a
/// GCD.
trait Sealed: Copy {
    type GcdOperand: Integer;

    fn integer(self) -> Self::GcdOperand;

    /// `gcd`, a divisor of `self`, in the type of `self`.
    fn with_gcd(self, gcd: Self::GcdOperand) -> Self;
}

impl<T: Integer> Gcd for T {}

impl<T: Integer> Sealed for T {
    type GcdOperand = T;

    #[inline(always)]
    fn integer(self) -> T {
        self
    }

    #[inline(always)]
    fn with_gcd(self, gcd: T) -> T {
        gcd
    }
}

macro_rules! impl_non_zero {
    ($($type:ident)*) => {$(
        impl Gcd for NonZero<$type> {}

        impl Sealed for NonZero<$type> {
            type GcdOperand = $type;

            #[inline(always)]
            fn integer(self) -> $type {
                self.get()
            }

            #[inline(always)]
            fn with_gcd(self, gcd: $type) -> Self {
                // A divisor of a non-zero number is not zero.
                Self::new(gcd).or_unreachable(self)
            }
        }
    )*};
}

impl_non_zero!(u8 u16 u32 u64 u128 usize);
