//! Kernels on the digits of big numbers, least significant first. `B` is the digits' base.

mod digit;
mod products;
mod quotients;
mod view;

pub(crate) use digit::{Digit, Native};
pub(crate) use products::{add_multiple, subtract_multiple, transform};
pub(crate) use quotients::*;
pub(crate) use view::{Buffer, as_digits, as_limbs, room};
