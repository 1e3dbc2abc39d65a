//! Stein's algorithm for a deep pipeline: steps with no branch, in groups.
//!
//! Steps past the end are harmless: (g, g) becomes (0, g), then (g, 0), and stays there. So one
//! branch serves several steps, and a loop with fewer places to leave it is predicted more often.

use super::table::{ODD_LIMIT, reduce_and_look_up};
use crate::arch::{BackEnd, Kernels};
use crate::word::Word;
use crate::word::pair::repeat;

/// The number of steps in a group. A mispredicted branch takes about as long as four steps, so a
/// longer group would waste more time past the end than it saves in branches. The value is set by
/// `ci/bench programs traces`.
const STEPS: usize = if cfg!(for_size) { 1 } else { 4 };

/// The number of steps in a group on double words. There a step too many is not wasted, since it
/// still shortens the pair for the steps on single words that follow. The row for uniform `u128` in
/// `ci/bench gcd` shows the effect of this value.
pub(super) const DOUBLE_STEPS: usize = 2 * STEPS;

/// The GCD of two odd words that fit a register.
///
/// Each step at least halves the sum of the two, so the smaller falls below the table's limit.
#[inline(always)]
pub(super) fn odd_word<W: Word>(a: W, b: W) -> W {
    debug_assert!((a & b).is_odd());
    let (mut a, mut b) = (a.cast(), b.cast());
    loop {
        (a, b) = repeat(STEPS, BackEnd::step, a, b);
        if a.min(b) < ODD_LIMIT {
            let (large, small) = (a.max(b).cast(), a.min(b).cast());
            return if small == W::ZERO { large } else { reduce_and_look_up(large, small) };
        }
    }
}
