//! The GCD of two numbers that each fit a register.

use super::groups;
use super::shortcuts::{CAN_REDUCE, beside_power_of_two, lopsided, near_multiple, residue};
use crate::arch::facts::{COUNTS_ZEROS, DIVISION, Division, HAS_DEEP_PIPELINE};
use crate::arch::{BackEnd, Kernels, one_copy};
use crate::word::Word;
use crate::word::pair::{as_type, with_odd_parts, without_twos};

#[inline(always)]
pub(super) fn gcd<W: Word>(a: W, b: W) -> W {
    if const { W::BITS == 8 && HAS_DEEP_PIPELINE } {
        // One group of steps ends nearly any two bytes, so a test would cost more than it saves.
        with_odd_parts(a, b, steps)
    } else if const { W::BITS < 32 && !HAS_DEEP_PIPELINE } {
        // Part of a register would cost a mask at every step.
        as_type(a, b, gcd::<u32>)
    } else {
        one_copy(a, b, any_pair)
    }
}

#[inline(always)]
fn any_pair<W: Word>(a: W, b: W) -> W {
    if DIVISION == Division::Quick {
        return as_type(a, b, BackEnd::euclid);
    }
    if !CAN_REDUCE && !HAS_DEEP_PIPELINE {
        return if a == W::ZERO || b == W::ZERO { a | b } else { BackEnd::stein(a, b) };
    }
    if let Some(gcd) = beside_power_of_two(a, b) {
        return gcd;
    }
    without_twos(a, b, |mut a, mut b| {
        while let Some((small, miss)) = near_multiple(a, b) {
            if miss == W::ZERO {
                return small;
            }
            (a, b) = (small, miss.odd_part());
        }
        if let Some((large, small)) = lopsided(a, b) {
            let rest = residue(large, small);
            if !COUNTS_ZEROS {
                // Taking an even number from an odd one makes it odd without a count.
                (a, b) = (if rest.is_odd() { rest } else { small - rest }, small);
            } else if rest == W::ZERO {
                return small;
            } else {
                (a, b) = (rest.odd_part(), small);
            }
        }
        steps(a, b)
    })
}

/// Stein's algorithm on two odd numbers.
#[inline(always)]
fn steps<W: Word>(a: W, b: W) -> W {
    if HAS_DEEP_PIPELINE { as_type(a, b, groups::word::<W>) } else { BackEnd::odd_stein(a, b) }
}
