//! The GCD of two numbers that each take several registers.
//!
//! Every method here shortens the pair until `ways.rs` can take it. Most cores get this one:
//!
//! ```text
//! if both fit half the width:        go on at that width
//! if either is 0:                    the answer is the other
//! if either is a power of two:       the answer is the lowest set bit of a | b
//! if large = k * small ± miss:       start again with (small, miss)
//! if an odd part fits half:          reduce the other modulo it, and go on at half the width
//! otherwise:                         take Stein's steps until both fit half the width
//! ```
//!
//! It ends because every line but one gives the answer or halves the width. The line for a near
//! multiple starts again, but with a smaller number that is at least 12 bits shorter.

use super::multiples::{gcd_of_near_multiple, near_multiple};
use super::shortcuts::beside_power_of_two;
use super::{WAY, Way, groups};
use crate::arch::facts::{DoubleRegister, IS_MICROCONTROLLER};
use crate::arch::{BackEnd, Kernels, one_copy, out_of_line, quad_word};
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::pair::{as_type, narrow_in_groups, with_odd_parts_nonzero};

/// The GCD of any pair.
#[inline(always)]
pub(super) fn gcd<W: Word>(a: W, b: W) -> W {
    if const { IS_MICROCONTROLLER && W::BITS == 128 } {
        // The shortcuts would cost more flash than so rare a width deserves.
        return as_type(a, b, |a, b| quad_word(a, b, gcd::<u64>));
    }
    one_copy(a, b, |a, b| {
        let both_fit_half = (a | b).fits::<W::Half>();
        if both_fit_half { as_type(a, b, super::gcd::<W::Half>) } else { by_target(a, b) }
    })
}

/// Chooses the method for this target. Every test here is decided at compile time. The numbers must
/// not both fit half the width.
#[inline(always)]
fn by_target<W: Word>(a: W, b: W) -> W {
    debug_assert!(!(a | b).fits::<W::Half>());
    match WAY {
        Way::Euclid if const { W::BITS == DoubleRegister::BITS } => as_type(a, b, by_euclid),
        Way::SteinAlone => unless_power_of_two(a, b, BackEnd::binary_nonzero),
        _ if cfg!(for_size) => {
            unless_power_of_two(a, b, |a, b| with_odd_parts_nonzero(a, b, stein_on_odd))
        }
        Way::SteinInGroups => with_early_exits(a, b),
        _ => unless_power_of_two(a, b, by_reduction),
    }
}

/// Calls `method` only if neither number is zero or a power of two.
#[inline(always)]
fn unless_power_of_two<W: Word>(a: W, b: W, method: impl FnOnce(W, W) -> W) -> W {
    match beside_power_of_two(a, b) {
        Some(gcd) => gcd,
        None => method(a, b),
    }
}

/// Euclid's steps, until one number has a zero half.
#[inline(always)]
fn by_euclid(mut a: DoubleRegister, mut b: DoubleRegister) -> DoubleRegister {
    if !b.has_zero_half() {
        (a, b) = if a.has_zero_half() { (b, a) } else { BackEnd::shorten_second(a, b) };
    }
    reduce_by_second(a, b)
}

/// [`by_reduction`], after tests that end the easy pairs sooner. It is for fast cores, where a
/// needless function call would take much of the total time. The numbers must not both fit half the
/// width.
#[inline(always)]
fn with_early_exits<W: Word>(a: W, b: W) -> W {
    if a == b {
        return a;
    }
    unless_power_of_two(a, b, |a, b| {
        let ((a_low, a_high), (b_low, b_high)) = (a.split(), b.split());
        if a_high == Word::ZERO || b_high == Word::ZERO {
            let (long, short) = if a_high == Word::ZERO { (b, a_low) } else { (a, b_low) };
            long_and_short(long, short)
        } else {
            by_reduction(a, b)
        }
    })
}

/// The GCD of a number that does not fit half the width, and one that does and is not zero.
#[inline(never)]
fn long_and_short<W: Word>(long: W, short: W::Half) -> W {
    match near_multiple(long, short.cast()) {
        Some(miss) => gcd_of_near_multiple(short, miss.cast(), super::gcd).cast(),
        None => reduce_by_second(long, short.cast()),
    }
}

/// The last three lines of the module's algorithm. Neither number may be zero.
#[inline(never)]
fn by_reduction<W: Word>(a: W, b: W) -> W {
    debug_assert!(a != W::ZERO && b != W::ZERO);
    if let Some(miss) = near_multiple(a.max(b), a.min(b)) {
        return gcd_of_near_multiple(a.min(b), miss, gcd);
    }
    if a.has_zero_half() || b.has_zero_half() {
        return reduce_by_either(a, b);
    }
    with_odd_parts_nonzero(a, b, |a, b| {
        if (a | b).fits::<W::Half>() {
            as_type(a, b, gcd_of_halves::<W::Half>)
        } else if a.fits::<W::Half>() | b.fits::<W::Half>() {
            reduce_by_either(a, b)
        } else {
            stein_on_odd(a, b)
        }
    })
}

/// Stein's algorithm on two odd numbers.
#[inline(always)]
fn stein_on_odd<W: Word>(a: W, b: W) -> W {
    debug_assert!((a & b).is_odd());
    if const { W::BITS > DoubleRegister::BITS } {
        as_type(a, b, |a, b| quad_word(a, b, gcd_of_halves))
    } else if WAY == Way::SteinInGroups {
        let (a, b) = (a.cast(), b.cast());
        narrow_in_groups(a, b, groups::DOUBLE_STEPS, BackEnd::double_step, groups::odd_word).cast()
    } else {
        BackEnd::binary_odd(a, b)
    }
}

/// [`reduce_by_second`], where either number may be the one with a zero half.
#[inline(never)]
fn reduce_by_either<W: Word>(a: W, b: W) -> W {
    let (other, short) = if b.fits::<W::Half>() || !a.has_zero_half() { (a, b) } else { (b, a) };
    reduce_by_second(other, short)
}

/// The GCD of any number and one that [has a zero half](Word::has_zero_half). The odd part of
/// `short` fits half the width, and so does `a` once it is reduced modulo that odd part.
#[inline(always)]
fn reduce_by_second<W: Word>(a: W, short: W) -> W {
    debug_assert!(short.has_zero_half());
    if short == W::ZERO {
        return a;
    }
    let ((a_low, a_high), (low, high)) = (a.split(), short.split());
    let either = a_low | low;
    if either == Word::ZERO {
        return W::join(Word::ZERO, gcd_of_halves(a_high, high));
    }
    // Few cores divide a double word, and Hensel's reduction needs no division.
    let odd = Odd::new((low | high).odd_part());
    let rest = odd.absorb(odd.reduce(a_low), a_high);
    // In a fold, `a` is mostly a multiple of the running GCD. Once this branch is predicted, the
    // next call has its operand without waiting for the reduction.
    let is_multiple = WAY == Way::SteinInGroups && (rest == Word::ZERO || rest == odd.value);
    let odd_gcd = if is_multiple { odd.value } else { gcd_of_halves(odd.value, rest) };
    odd_gcd.cast::<W>().wrapping_mul(either.lowest_bit().cast())
}

/// The GCD of any pair of half the width, by a function call. If it were inlined, each use would
/// add one more copy of the code for that GCD. On a microcontroller that GCD is a function call
/// already.
#[inline(always)]
fn gcd_of_halves<W: Word>(a: W, b: W) -> W {
    if IS_MICROCONTROLLER { super::gcd(a, b) } else { out_of_line(a, b, super::gcd) }
}
