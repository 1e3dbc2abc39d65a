//! From slices of any limbs to slices of native digits, with no memory but their own.
//!
//! Limbs as wide as a digit, or wider, are digits already. Narrower ones may start at an odd
//! address or end with part of a digit, so the numbers may first have to lose a limb or two.

use core::ops::Range;

use super::digits::{from, length, trim};
use super::divide::divide;
use super::euclid::shorten;
use super::gcd::gcd;
use super::short;
use crate::arch::big::{Digit, Native, as_digits, as_limbs, room};
use crate::word::Word;

/// Where the GCD has been left.
pub(super) struct Place {
    pub(super) in_a: bool,
    /// With no leading zero.
    pub(super) limbs: Range<usize>,
}

#[inline]
pub(super) fn gcd_of_limbs<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    match short::of_words(a, b) {
        Some(gcd) => store(gcd, a, b),
        None => gcd_of_longer(a, b),
    }
}

#[inline(always)]
fn store<W: Word>(gcd: impl Word, a: &mut [W], b: &mut [W]) -> Place {
    let in_a = a.len() >= b.len();
    Place { in_a, limbs: 0..short::store(gcd, if in_a { a } else { b }) }
}

#[inline(never)]
fn gcd_of_longer<W: Word>(a: &mut [W], b: &mut [W]) -> Place {
    if let Some(gcd) = short::gcd(a, b) {
        return store(gcd, a, b);
    }
    // The tests are constants, so that only one width is compiled.
    if const { W::BITS >= Native::BITS } {
        gcd_as::<W, Native>(a, b)
    } else if const { W::BITS == 32 } {
        gcd_of_narrow::<W, u32>(a, b)
    } else if const { W::BITS == 16 } {
        gcd_of_narrow::<W, u16>(a, b)
    } else {
        gcd_of_narrow::<W, u8>(a, b)
    }
}

/// Both numbers must be within their [`room`] for `D`.
#[inline]
fn gcd_as<W: Word, D: Digit>(a: &mut [W], b: &mut [W]) -> Place {
    let in_a = gcd::<D>(as_digits(a), as_digits(b));
    let holder = if in_a { a } else { b };
    let start = room::<W, D>(holder).start;
    Place { in_a, limbs: start..start + length(as_limbs::<W, D>(holder)) }
}

/// `D` is `W` under the name that has a double.
#[inline]
fn gcd_of_narrow<W: Word, D: Digit>(a: &mut [W], b: &mut [W]) -> Place {
    let rooms = (room::<W, Native>(a).len(), room::<W, Native>(b).len());
    if make_room::<D>((as_digits(a), rooms.0), (as_digits(b), rooms.1)) {
        gcd_as::<W, Native>(a, b)
    } else {
        gcd_as::<W, D>(a, b)
    }
}

/// Takes a few steps, to bring each number within the length that comes with it. Gives up, with
/// `false`, once so little is left of one number that wider digits would not pay.
fn make_room<D: Digit>(a: (&mut [D], usize), b: (&mut [D], usize)) -> bool {
    let ((mut long, mut long_room), (mut short, mut short_room)) = (a, b);
    loop {
        if length(long) < length(short) {
            (long, long_room, short, short_room) = (short, short_room, long, long_room);
        }
        let short_length = length(short);
        if length(long) <= long_room && short_length <= short_room {
            return true;
        } else if short_length <= 2 {
            return false;
        } else if short_length <= short_room.min(long_room) {
            // The top of the long one is enough.
            divide(from(long, long_room - short_length), trim(short), |_, _| ());
        } else {
            shorten(long, short, short_room.min(long_room).max(2), &mut ());
        }
    }
}
