//! Kernels on the digits of big numbers.

mod products;
#[cfg(not(arm_udiv))]
mod quotients_by_shifts;
#[cfg(arm_udiv)]
mod quotients_by_udiv;

pub(crate) use crate::arch::portable::big::*;
pub(crate) use products::transform;
#[cfg(not(arm_udiv))]
pub(crate) use quotients_by_shifts::quotients;
#[cfg(arm_udiv)]
pub(crate) use quotients_by_udiv::quotients;
