//! What may stand beside a [`Fast`] in an operation.

use crate::gcd::Inner;
use crate::{Fast, with_big, with_primitives};

/// An operand for a `Fast<T>`. With `T` as a parameter, a literal beside a `Fast<i64>` can only be
/// an `i64`, and so needs no suffix.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be an operand of this `Fast`")]
pub trait Operand<T> {
    /// What the type inside takes in its place.
    type Bare;

    fn bare(self) -> Self::Bare;
}

/// In place of `T`, for an exponent or the length of a shift, which may have any type.
pub enum Count {}

/// `Fast`s, which lose their wrapper.
macro_rules! wrapped {
    ($($Role:ty),*) => {$(
        impl<T: Inner> Operand<$Role> for Fast<T> {
            type Bare = T;

            #[inline(always)]
            fn bare(self) -> T {
                self.0
            }
        }

        impl<'a, T: Inner> Operand<$Role> for &'a Fast<T> {
            type Bare = T::Ref<'a>;

            #[inline(always)]
            fn bare(self) -> T::Ref<'a> {
                self.0.by_ref()
            }
        }
    )*};
}

/// Plain numbers, and references to them, which stay as they are.
macro_rules! plain {
    (impl $Role:ty: $T:ty) => {
        impl Operand<$Role> for $T {
            type Bare = Self;

            #[inline(always)]
            fn bare(self) -> Self {
                self
            }
        }
    };
    (itself: $($T:ty),*) => {$(
        plain!($T: $T);
    )*};
    ($Role:ty: $($T:ty),*) => {$(
        plain!(impl $Role: $T);
        plain!(impl $Role: &$T);
    )*};
}

wrapped!(T, Count);
with_primitives!(plain itself:);
with_big!(plain itself:);
with_primitives!(plain Count:);
with_big!(plain Count:);
#[cfg(feature = "num-bigint")]
with_primitives!(plain num_bigint::BigInt:);
#[cfg(feature = "num-bigint")]
plain!(num_bigint::BigUint: u8, u16, u32, u64, u128, usize);
