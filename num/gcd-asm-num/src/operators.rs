//! The operators, on values and references, with every operand that the type inside takes.

use core::cmp::Ordering;
use core::iter::{Product, Sum};
use core::ops::*;

use num_traits::Pow;

use crate::gcd::Inner;
use crate::operand::{Count, Operand};
use crate::{Fast, with_big, with_primitives};

/// A `Fast` on the left, and an `Operand<$Role>` on the right.
macro_rules! binary {
    ($Role:ty: $($Operator:ident $method:ident $($Assign:ident $assign:ident)?),*) => {$(
        impl<T: Inner + $Operator<R::Bare, Output = T>, R: Operand<$Role>> $Operator<R> for Fast<T> {
            type Output = Self;

            #[inline]
            fn $method(self, other: R) -> Self {
                Self($Operator::$method(self.0, other.bare()))
            }
        }

        impl<'a, T: Inner, R: Operand<$Role>> $Operator<R> for &'a Fast<T>
        where
            T::Ref<'a>: $Operator<R::Bare, Output = T>,
        {
            type Output = Fast<T>;

            #[inline]
            fn $method(self, other: R) -> Fast<T> {
                Fast($Operator::$method(self.0.by_ref(), other.bare()))
            }
        }

        $(impl<T: Inner + $Assign<R::Bare>, R: Operand<$Role>> $Assign<R> for Fast<T> {
            #[inline]
            fn $assign(&mut self, other: R) {
                self.0.$assign(other.bare());
            }
        })?
    )*};
}

binary!(T: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
binary!(T: Mul mul MulAssign mul_assign, Div div DivAssign div_assign, Rem rem RemAssign rem_assign);
binary!(T: BitAnd bitand BitAndAssign bitand_assign, BitOr bitor BitOrAssign bitor_assign);
binary!(T: BitXor bitxor BitXorAssign bitxor_assign);
binary!(Count: Shl shl ShlAssign shl_assign, Shr shr ShrAssign shr_assign, Pow pow);

/// A plain number on the left, as in `2 * x`.
macro_rules! reversed {
    (impl $Left:ty: $($Operator:ident $method:ident),*) => {$(
        reversed!(impl $Left, Fast<T>, T: $Operator $method);
        reversed!(impl $Left, &'b Fast<T>, T::Ref<'b>: $Operator $method);
    )*};
    (impl $Left:ty, $Right:ty, $Bare:ty: $Operator:ident $method:ident) => {
        impl<'a, 'b, T: Inner> $Operator<$Right> for $Left
        where
            Self: Operand<T, Bare: $Operator<$Bare, Output = T>>,
        {
            type Output = Fast<T>;

            #[inline]
            fn $method(self, other: $Right) -> Fast<T> {
                Fast(self.bare().$method(Operand::<T>::bare(other)))
            }
        }
    };
    ($($Left:ty),*) => {$(
        reversed!(impl $Left: Add add, Sub sub, Mul mul, Div div, Rem rem);
        reversed!(impl $Left: BitAnd bitand, BitOr bitor, BitXor bitxor);
        reversed!(impl &'a $Left: Add add, Sub sub, Mul mul, Div div, Rem rem);
    )*};
}

with_primitives!(reversed);
with_big!(reversed);

macro_rules! unary {
    ($($Operator:ident $method:ident),*) => {$(
        impl<T: $Operator<Output = T>> $Operator for Fast<T> {
            type Output = Self;

            #[inline]
            fn $method(self) -> Self {
                Self(self.0.$method())
            }
        }

        impl<'a, T: Inner<Ref<'a>: $Operator<Output = T>>> $Operator for &'a Fast<T> {
            type Output = Fast<T>;

            #[inline]
            fn $method(self) -> Fast<T> {
                Fast(self.0.by_ref().$method())
            }
        }
    )*};
}

unary!(Neg neg, Not not);

macro_rules! folds {
    ($($Fold:ident $method:ident),*) => {$(
        impl<T: $Fold<R::Bare>, R: Operand<T>> $Fold<R> for Fast<T> {
            #[inline]
            fn $method<I: Iterator<Item = R>>(items: I) -> Self {
                Self(T::$method(items.map(R::bare)))
            }
        }
    )*};
}

folds!(Sum sum, Product product);

/// As in `x == 0`. The reverse is left out, since a second `PartialEq` for `i64` would break type
/// inference in other crates.
macro_rules! comparisons {
    ($($T:ty),*) => {$(
        impl PartialEq<$T> for Fast<$T> {
            #[inline]
            fn eq(&self, other: &$T) -> bool {
                self.0 == *other
            }
        }

        impl PartialOrd<$T> for Fast<$T> {
            #[inline]
            fn partial_cmp(&self, other: &$T) -> Option<Ordering> {
                self.0.partial_cmp(other)
            }
        }
    )*};
}

with_primitives!(comparisons);
