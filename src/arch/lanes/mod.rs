//! GCDs in vectors of floats, written once for all instruction sets that have intrinsics.
//!
//! The pairs of a block are worked on as doubles (`f64`) until they are short enough for singles
//! (`f32`), of which a vector holds twice as many. A pair is finished once either operand is zero,
//! and the other may still be too long for the next stage. So the next stage is given only the low
//! bits of each operand. It returns the low bits of a finished pair as they are, and the high bits
//! are put back afterwards. In an unfinished pair the high bits are zero, so nothing is lost.
//!
//! Everything here is `inline(always)` and has no closures, because intrinsics inline only into a
//! caller that has their target feature.

pub(super) mod euclid;
pub(super) mod floats;
pub(super) mod list;

use core::slice;

use self::euclid::{UNROLL, opening, shorten};
use self::floats::{Doubles, Floats, Format};
use self::list::{List, Memory};
use crate::arch::portable::bulk::{BLOCK, Block};

/// The first `length` pairs as vectors, and as many more pairs as fill the last unrolled group.
///
/// # Safety
///
/// The processor has the instructions of `V`.
#[inline(always)]
pub(super) unsafe fn vectors<V: Floats>(
    block: &mut Block<V::Bits>,
    length: usize,
) -> (&mut [V], &mut [V]) {
    let stride = UNROLL * size_of::<V>() / size_of::<f32>();
    const { assert!(BLOCK % (UNROLL * size_of::<V>() / size_of::<f32>()) == 0) };
    debug_assert!(length <= BLOCK);
    let count = length.next_multiple_of(stride).min(BLOCK) * size_of::<V::Bits>() / size_of::<V>();
    // SAFETY: each half of a block is aligned and holds that many, and any bits are a vector.
    unsafe {
        (
            slice::from_raw_parts_mut(block.a.as_mut_ptr().cast(), count),
            slice::from_raw_parts_mut(block.b.as_mut_ptr().cast(), count),
        )
    }
}

/// Leaves the GCDs of the [`vectors`] of `u64` in `a`. No unfinished pair has more than `bits`
/// bits, and a double holds that many.
#[inline(always)]
pub(super) fn gcd_u64<D: Doubles>(a: &mut [D], b: &mut [D], mut bits: u32) {
    debug_assert!(bits <= u64::PLACES);
    let mut memory = Memory::<u64>::uninit();
    if bits > u32::PLACES {
        let mut pairs = List::new(&mut memory);
        for (a, b) in a.iter().zip(&*b) {
            pairs.push(opening(a.to_fraction(), b.to_fraction()));
        }
        let pairs = pairs.into_slice();
        bits = shorten(pairs, bits, u32::PLACES);
        for ((a, b), [x, y]) in a.iter_mut().zip(&mut *b).zip(pairs) {
            (*a, *b) = (x.to_integer().or(a.or(*b).above(u64::PLACES)), y.to_integer());
        }
    }
    let mut pairs = List::new(&mut memory);
    for (a, b) in a.chunks_exact(2).zip(b.chunks_exact(2)) {
        let (a, b) = (D::narrow([a[0], a[1]]), D::narrow([b[0], b[1]]));
        pairs.push(opening(a.to_fraction(), b.to_fraction()));
    }
    let pairs = pairs.into_slice();
    shorten(pairs, bits, 0);
    for ((a, b), [x, y]) in a.chunks_exact_mut(2).zip(b.chunks_exact(2)).zip(pairs) {
        let gcds = D::widen(x.add(*y).to_integer());
        a[0] = gcds[0].or(a[0].or(b[0]).above(u32::PLACES));
        a[1] = gcds[1].or(a[1].or(b[1]).above(u32::PLACES));
    }
}

/// Leaves the GCDs of the [`vectors`] of `u32` in `a`. No operand has more than `bits` bits.
#[cfg_attr(not(x86_vectors), expect(dead_code, reason = "on NEON, Stein's algorithm is faster"))]
#[inline(always)]
pub(super) fn gcd_u32<D: Doubles>(a: &mut [D::Singles], b: &mut [D::Singles], mut bits: u32) {
    let mut memory = Memory::<u64>::uninit();
    if bits > u32::PLACES {
        let mut pairs = List::new(&mut memory);
        for (&a, &b) in a.iter().zip(&*b) {
            let (a, b) = (D::widen(a), D::widen(b));
            pairs.push(opening(a[0].to_fraction(), b[0].to_fraction()));
            pairs.push(opening(a[1].to_fraction(), b[1].to_fraction()));
        }
        let pairs = pairs.into_slice();
        bits = shorten(pairs, bits, u32::PLACES);
        for ((a, b), two) in a.iter_mut().zip(&mut *b).zip(pairs.chunks_exact(2)) {
            *a = D::narrow([two[0][0].to_integer(), two[1][0].to_integer()]);
            *b = D::narrow([two[0][1].to_integer(), two[1][1].to_integer()]);
        }
    }
    let mut pairs = List::new(&mut memory);
    for (a, b) in a.iter().zip(&*b) {
        pairs.push(opening(a.to_fraction(), b.to_fraction()));
    }
    let pairs = pairs.into_slice();
    shorten(pairs, bits, 0);
    for ((a, &b), [x, y]) in a.iter_mut().zip(&*b).zip(pairs) {
        *a = x.add(*y).to_integer().or(a.or(b).above(u32::PLACES));
    }
}
