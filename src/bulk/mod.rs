//! Many numbers at once.

mod blocks;
mod differences;
mod divide;
mod each;
mod error;
mod fold;
mod gcd;
mod lcm;
mod pairs;
mod running;

pub use differences::gcd_differences;
pub use divide::divide_by_gcd;
pub use each::{gcd_each, lcm_each};
pub use error::PairsError;
pub use gcd::{checked_gcd_iter, checked_gcd_slice, gcd_iter, gcd_slice};
pub use lcm::{checked_lcm_iter, checked_lcm_slice, lcm_iter, lcm_slice};
pub use pairs::{gcd_pairs, lcm_pairs};
pub use running::RunningGcd;

use crate::Integer;
use crate::word::Word;

/// `magnitude` with the sign of `like`, in two's complement.
#[inline]
fn with_sign_of<T: Integer>(like: T, magnitude: T::GcdWord) -> T::GcdWord {
    magnitude.negate_if(like.is_below_zero())
}
