//! The GCD of two numbers that each fit a register: a function for each [`Way`].

use super::multiples::{gcd_of_near_multiple, is_long, near_multiple};
use super::shortcuts::beside_power_of_two;
use super::table::{LIMIT, ODD_LIMIT, divide_and_look_up, reduce_and_look_up};
use super::{WAY, Way, groups};
use crate::arch::facts::{COUNTS_ZEROS, PRODUCT_BITS, Register, divides};
use crate::arch::{BackEnd, Kernels, one_copy};
use crate::word::Word;
use crate::word::hensel::Odd;
use crate::word::invariant::OrUnreachable;
use crate::word::pair::{as_type, repeat, with_odd_parts_nonzero};

/// If one odd number is this many bits longer than the other, one reduction takes less time than
/// the steps that it saves, even with a mispredicted branch. The value is set by `ci/bench traces`
/// and `ci/counts`.
const LOPSIDED: u32 = if matches!(WAY, Way::SteinInGroups) { 7 } else { 10 };

/// The GCD of any pair.
#[inline(always)]
pub(super) fn gcd<W: Word>(a: W, b: W) -> W {
    if const { W::BITS < 32 && usize::BITS >= 32 } {
        // A type narrower than a register would have to be masked at every step.
        return as_type(a, b, gcd::<u32>);
    }
    match WAY {
        Way::Euclid => one_copy(a, b, |a, b| as_type(a, b, BackEnd::euclid_with_shortcut)),
        Way::SteinAlone => one_copy(a, b, stein_alone),
        Way::SteinWithBranches => one_copy(a, b, stein_with_branches),
        Way::SteinInGroups => one_copy(a, b, stein_in_groups),
        Way::SteinBetweenDivisions => stein_between_divisions(a, b),
    }
}

#[inline(always)]
fn stein_alone<W: Word>(a: W, b: W) -> W {
    if a == W::ZERO || b == W::ZERO { a | b } else { BackEnd::binary_nonzero(a, b) }
}

#[inline(always)]
fn stein_with_branches<W: Word>(a: W, b: W) -> W {
    if let Some(gcd) = beside_power_of_two(a, b) {
        return gcd;
    }
    with_odd_parts_nonzero(a, b, |mut a, mut b| {
        if !((a > b >> LOPSIDED) & (b > a >> LOPSIDED)) {
            let (large, small) = if a > b >> LOPSIDED { (a, b) } else { (b, a) };
            let rest = residue(large, small, divides::<W>());
            if !COUNTS_ZEROS {
                // An even `rest` is replaced by `small - rest`, which is odd and has the same GCD
                // with `small`. That needs no count of trailing zeros.
                (a, b) = (if rest.is_odd() { rest } else { small - rest }, small);
            } else if rest == W::ZERO {
                return small;
            } else {
                (a, b) = (rest.odd_part(), small);
            }
        }
        BackEnd::binary_odd(a, b)
    })
}

/// Only the first tests and the table lookup are inlined into the caller. Most calls need nothing
/// more.
#[inline(always)]
fn stein_in_groups<W: Word>(a: W, b: W) -> W {
    // The compiler drops this test where the caller has already tested for zero, as a type for
    // fractions does.
    if a == W::ZERO || b == W::ZERO {
        a | b
    } else if a.min(b) == W::ONE {
        W::ONE
    } else if !is_long(a.min(b)) {
        look_up_or(a, b, short_past_the_table)
    } else if a == b {
        a
    } else {
        long_operands(a, b)
    }
}

/// Looks the GCD up if an odd part is in the table. Otherwise it passes `rest` the larger odd part,
/// the smaller, and the common twos. Neither number may be zero.
#[inline(always)]
fn look_up_or<W: Word>(a: W, b: W, rest: impl FnOnce(W, W, u32) -> W) -> W {
    let (a, b, twos) = (a.odd_part(), b.odd_part(), (a | b).trailing_zeros());
    match (a.max(b), a.min(b)) {
        (large, small) if small < ODD_LIMIT.cast() => reduce_and_look_up(large, small) << twos,
        (large, small) => rest(large, small, twos),
    }
}

/// The GCD of short operands whose odd parts are too large for the table. Keeping this function out
/// of line leaves `gcd` short enough to be inlined. On WebAssembly the call would cost more than
/// inlining `gcd` gains.
#[cfg_attr(target_family = "wasm", inline(always))]
#[cfg_attr(not(target_family = "wasm"), inline(never))]
fn short_past_the_table<W: Word>(large: W, small: W, twos: u32) -> W {
    (if large == small { small } else { reduce_and_step(large, small) }) << twos
}

/// The GCD of two numbers that are both [long](is_long).
#[cfg_attr(target_family = "wasm", inline(always))]
#[cfg_attr(not(target_family = "wasm"), inline(never))]
fn long_operands<W: Word>(a: W, b: W) -> W {
    look_up_or(a, b, |large, small, twos| match near_multiple(a.max(b), a.min(b)) {
        Some(miss) => gcd_of_near_multiple(a.min(b), miss, gcd),
        None => reduce_and_step(large, small) << twos,
    })
}

/// The GCD of two odd numbers. It reduces the larger for as long as they are [`LOPSIDED`], which
/// lowers `small` each time, and then takes Stein's steps.
#[inline(always)]
fn reduce_and_step<W: Word>(mut large: W, mut small: W) -> W {
    while !cfg!(for_size) && large >> LOPSIDED > small {
        // Hensel's reduction is much quicker than a 64-bit division on Intel before Ice Lake.
        let rest = residue(large, small, PRODUCT_BITS < 2 * W::BITS);
        if rest == W::ZERO {
            return small;
        }
        (large, small) = (small, rest.odd_part());
    }
    groups::odd_word(large, small)
}

/// ```text
/// if the smaller number is in the table:  one division, and look the GCD up
/// shift out the twos
/// divide, and again while the remainder is tiny
/// take Stein's steps until a number is in the table
/// one more division, and look the GCD up
/// ```
///
/// It ends because a remainder and a step each make the pair smaller. It does not look for a near
/// multiple before it shifts out the twos. According to `ci/counts aarch64`, the extra division
/// would cost exact multiples a third of their speed.
#[inline(always)]
fn stein_between_divisions<W: Word>(a: W, b: W) -> W {
    // Most calls end here, by a branch that does not wait for the division.
    if a.min(b) < LIMIT.cast() {
        return divide_and_look_up(a.max(b), a.min(b));
    }
    with_odd_parts_nonzero(a, b, |a, b| divide_and_step(a.max(b), a.min(b)))
}

/// The last three lines of the pseudocode of [`stein_between_divisions`], on two odd numbers.
#[inline(always)]
fn divide_and_step<W: Word>(mut large: W, mut small: W) -> W {
    debug_assert!(large >= small && (large & small).is_odd());
    // An operand was a power of two. Dividing a long number by 1 is the slowest division of all.
    if W::BITS > 32 && small == W::ONE {
        return small;
    }
    while small >= LIMIT.cast() {
        let rest = residue(large, small, true);
        if rest == W::ZERO {
            return small;
        }
        let miss = rest.min(small - rest);
        // Steps would be slow to bring a long number down to a tiny one.
        let is_tiny = W::BITS > 32 && miss < small >> LOPSIDED;
        (large, small) =
            if is_tiny { (small, miss.odd_part()) } else { step_to_table(rest.odd_part(), small) };
    }
    divide_and_look_up(large, small)
}

/// From two odd numbers, a pair with the same GCD whose second number is below [`LIMIT`], and may
/// be zero.
#[inline(always)]
fn step_to_table<W: Word>(a: W, b: W) -> (W, W) {
    /// One branch serves this many steps, as in `groups.rs`. The value is set by
    /// `ci/counts aarch64`.
    const STEPS: usize = 3;

    let mut pair: (Register, Register) = (a.cast(), b.cast());
    while pair.1 >= LIMIT {
        pair = repeat(STEPS, BackEnd::step, pair.0, pair.1);
    }
    (pair.0.cast(), pair.1.cast())
}

/// A number below `odd` that has the same GCD with it as `x` has: a remainder, or Hensel's residue.
#[inline(always)]
fn residue<W: Word>(x: W, odd: W, by_division: bool) -> W {
    debug_assert!(odd.is_odd());
    if by_division { x.checked_rem(odd).or_unreachable(x) } else { Odd::new(odd).reduce(x) }
}
