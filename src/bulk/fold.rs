//! The loop behind the GCD of a column.
//!
//! The running GCD at least halves whenever it changes, so in a long column nearly every item is
//! a multiple of it. Once it has survived an item, a prepared [`Divisor`] skips the multiples
//! at one multiplication each.

use crate::arch;
use crate::arch::bulk::Divisor;
use crate::arch::facts::IS_MICROCONTROLLER;
use crate::strategy;
use crate::word::Word;

/// Preparing a divisor costs about as much as this many GCDs with a multiple.
pub(super) const WORTH_PREPARING: usize = 3;

/// The GCD of the items' magnitudes. After an item that changed nothing, the next comes from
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
    // Runs pay only where they become vector code, or fill a deep pipeline.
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
/// They are tested in runs, each with one verdict. Runs double while they pass, which spreads the
/// cost of a verdict, and start short again after one fails, which bounds the work wasted.
fn skip_runs<T: Copy, W: Word>(
    mut items: &[T],
    magnitude: impl Fn(T) -> W + Copy,
    divisor: Divisor<W>,
) -> &[T] {
    const SHORTEST: usize = 32;
    const LONGEST: usize = 1 << 13;
    const VECTOR_BYTES: usize = 32;

    let mut length = SHORTEST;
    while items.len() >= SHORTEST {
        let whole_runs = items.len() / SHORTEST * SHORTEST;
        let Some(run) = items.get(..length.min(whole_runs)) else { break };
        if arch::bulk::all_multiples(run, magnitude, divisor) {
            // The next run overlaps this one if that aligns it.
            let overlap = run.as_ptr().addr() % VECTOR_BYTES / size_of::<T>();
            items = items.get(run.len() - overlap..).unwrap_or_default();
            length = LONGEST.min(2 * length);
        } else if length > SHORTEST {
            length = SHORTEST;
        } else {
            break;
        }
    }
    items
}
