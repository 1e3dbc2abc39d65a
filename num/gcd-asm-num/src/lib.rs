#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod convert;
mod forward;
mod gcd;
mod methods;
mod num;
mod operand;
mod operators;
mod text;

use core::ops::{Deref, DerefMut};

/// An integer that takes its GCDs and LCMs with gcd-asm, and otherwise behaves as the `T` inside.
///
/// `T` is a primitive integer, `BigInt` or `BigUint`.
///
/// ```
/// use gcd_asm_num::Fast;
/// use num_integer::Integer;
///
/// assert_eq!(Fast(48).gcd(&Fast(-18)), Fast(6));
/// ```
#[derive(Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Fast<T>(pub T);

/// Not derived, so that `clone_from` can reuse a big number's memory.
impl<T: Clone> Clone for Fast<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

/// For the rest of `T`'s own methods, such as `count_ones`, `bits` and `sign`.
impl<T> Deref for Fast<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Fast<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

/// Calls a macro with the primitive integer types, after any other arguments.
macro_rules! with_primitives {
    ($macro:ident $($argument:tt)*) => {
        $macro!($($argument)* i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    };
}
use with_primitives;

/// Calls a macro with the big types if they are turned on, after any other arguments.
macro_rules! with_big {
    ($macro:ident $($argument:tt)*) => {
        #[cfg(feature = "num-bigint")]
        $macro!($($argument)* num_bigint::BigInt, num_bigint::BigUint);
    };
}
use with_big;
