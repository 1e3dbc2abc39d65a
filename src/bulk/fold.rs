//! The loop behind the GCD of a column.
//!
//! The running GCD at least halves whenever it changes, so in a long column nearly every item is
//! a multiple of it. Once an item has left the running GCD unchanged, that GCD is prepared as a
//! [`Divisor`], which skips the multiples at one multiplication each.

use crate::arch;
use crate::arch::bulk::{Divisor, RUN_UNIT};
use crate::arch::facts::IS_MICROCONTROLLER;
use crate::strategy;
use crate::word::Word;
use crate::word::invariant::{OrUnreachable, unreachable_or};

/// Preparing a divisor costs about as much as this many GCDs of a number and its multiple, so it is
/// not done for fewer items. `ci/bench slice scaling` times the functions that use the constants of
/// this file.
pub(super) const WORTH_PREPARING: usize = 3;

/// The GCD of the items' magnitudes. After an item that changed nothing, the next item comes from
/// `skip_multiples`, which may pass over any multiples of the GCD that it is given.
#[inline]
pub(super) fn fold<I: Iterator, W: Word>(
    mut items: I,
    magnitude: impl Fn(I::Item) -> W,
    skip_multiples: impl Fn(&mut I, W) -> Option<I::Item>,
) -> W {
    let Some(mut gcd) = items.next().map(&magnitude) else { return W::ZERO };
    let mut settled = false;
    while gcd != W::ONE {
        let next = if settled { skip_multiples(&mut items, gcd) } else { items.next() };
        let Some(item) = next else { break };
        let before = gcd;
        gcd = strategy::gcd(gcd, magnitude(item));
        settled = gcd == before;
    }
    gcd
}

/// [`fold`] for a slice. `skip_multiples` returns what is left of the slice that it is given.
#[inline]
pub(super) fn fold_slice<T: Copy, W: Word>(
    items: &[T],
    magnitude: impl Fn(T) -> W,
    skip_multiples: impl Fn(&[T], W) -> &[T],
) -> W {
    fold(
        items.iter(),
        |&item| magnitude(item),
        |items, gcd| {
            if items.len() >= WORTH_PREPARING {
                *items = skip_multiples(items.as_slice(), gcd).iter();
            }
            items.next()
        },
    )
}

/// The items from the first whose magnitude `divisor` does not divide.
#[inline]
pub(super) fn skip_multiples<T: Copy, W: Word>(
    mut items: &[T],
    magnitude: impl Fn(T) -> W + Copy,
    divisor: Divisor<W>,
) -> &[T] {
    // Testing many items at once pays only where that becomes vector code, or fills a deep
    // pipeline.
    if !cfg!(any(unoptimised, for_size)) && !IS_MICROCONTROLLER {
        items = skip_runs(items, magnitude, divisor);
    }
    while let [item, rest @ ..] = items {
        if !divisor.divides(magnitude(*item)) {
            break;
        }
        items = rest;
    }
    items
}

/// Skips all but the last few of the leading multiples.
///
/// It tests a run of items at once, and learns only whether all of them are multiples. Each run
/// that passes is followed by one twice as long, which spreads the fixed cost of a test. After a
/// failure it starts again from the shortest length, and it stops when a run of that length fails.
fn skip_runs<T: Copy, W: Word>(
    mut items: &[T],
    magnitude: impl Fn(T) -> W + Copy,
    divisor: Divisor<W>,
) -> &[T] {
    /// The length of the first run. Every run is a multiple of it.
    const SHORTEST: usize = RUN_UNIT;
    /// This bounds the work that a run wastes if it fails.
    const LONGEST: usize = 1 << 13;
    /// The alignment at which the widest vectors, AVX2's, load fastest.
    const VECTOR_BYTES: usize = 32;
    const _: () = assert!(LONGEST % SHORTEST == 0);
    // A run is a whole number of vectors, even of bytes, so it ends as misaligned as it starts. And
    // the overlap below is less than a vector, so each run that passes makes progress.
    const _: () = assert!(SHORTEST % VECTOR_BYTES == 0);

    let mut length = SHORTEST;
    while items.len() >= SHORTEST {
        let whole_runs = items.len() / SHORTEST * SHORTEST;
        let Some(run) = items.get(..length.min(whole_runs)) else { return unreachable_or(items) };
        if arch::bulk::all_multiples(run, magnitude, divisor) {
            // The next run starts a little before the end of this one, if that aligns it.
            let overlap = run.as_ptr().addr() % VECTOR_BYTES / size_of::<T>();
            items = items.get(run.len() - overlap..).or_unreachable(&[]);
            length = LONGEST.min(2 * length);
        } else if length > SHORTEST {
            length = SHORTEST;
        } else {
            break;
        }
    }
    items
}
