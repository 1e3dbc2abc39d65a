//! The loop behind the element-wise functions. It copies a block of pairs to the stack for the
//! vector kernel, which never sees the caller's slices and so cannot overrun them.

use super::PairsError;
use crate::Integer;
use crate::arch;
use crate::arch::bulk::{BLOCK, Block, BlockKernel};
use crate::strategy;
use crate::word::invariant::OrUnreachable;

/// A function of two magnitudes that takes one GCD.
pub(super) trait Operation<W>: Copy {
    /// The numbers to take the GCD of.
    #[inline]
    fn operands(self, a: W, b: W) -> (W, W) {
        (a, b)
    }

    /// The function's value, given that GCD, if a word can hold it.
    fn result(self, a: W, b: W, gcd: W) -> Option<W>;
}

/// The second operands: a slice of them, or one constant.
pub(super) trait Column<T>: Copy {
    /// The column without its first `count` rows. It has at least that many.
    fn skip(self, count: usize) -> Self;
    fn items(self) -> impl Iterator<Item = T> + Clone;
}

impl<T: Integer> Column<T> for &[T] {
    #[inline]
    fn skip(self, count: usize) -> Self {
        self.get(count..).or_unreachable(&[])
    }

    #[inline]
    fn items(self) -> impl Iterator<Item = T> + Clone {
        self.iter().copied()
    }
}

impl<T: Integer> Column<T> for T {
    #[inline]
    fn skip(self, _: usize) -> Self {
        self
    }

    #[inline]
    fn items(self) -> impl Iterator<Item = T> + Clone {
        // `zip` compiles to a plain indexed loop with this, but would not with `iter::repeat`.
        (0..usize::MAX).map(move |_| self)
    }
}

/// Fewer pairs than this are faster one by one than in a block, whose vectors would be mostly
/// empty. `ci/bench pairs` times the functions that use it.
const WORTH_A_BLOCK: usize = 8;

/// Writes every result that fits `T`. Neither `a` nor `b` is shorter than `out`.
#[inline]
pub(super) fn apply<T: Integer>(
    operation: impl Operation<T::GcdWord>,
    a: &[T],
    b: impl Column<T>,
    out: &mut [T],
) -> Result<(), PairsError> {
    debug_assert!(a.len() >= out.len());
    let mut by_kernel = None;
    // Without optimisation every intrinsic is a call, and the kernels are far slower than `gcd`.
    if !cfg!(unoptimised) && out.len() >= WORTH_A_BLOCK {
        by_kernel = arch::bulk::with_block_kernel(
            #[inline(always)]
            |kernel| in_blocks(kernel, operation, a, b, out),
        );
    }
    let overflow = by_kernel.unwrap_or_else(|| one_by_one(operation, a, b, out));
    overflow.map_or(Ok(()), |index| Err(PairsError::Overflow { index }))
}

// Each of the next three functions returns the first index whose result does not fit, if any.

#[inline(always)]
fn in_blocks<T: Integer>(
    kernel: BlockKernel<T::GcdWord>,
    operation: impl Operation<T::GcdWord>,
    a: &[T],
    b: impl Column<T>,
    out: &mut [T],
) -> Option<usize> {
    let (mut block, mut overflow) = (Block::ZERO, None);
    // The two sets of chunks are not zipped. `zip` would divide by the size of a chunk, which keeps
    // a path to a panic unless `zip` is inlined.
    let mut blocks_of_a = a.chunks(BLOCK);
    for (number, out) in out.chunks_mut(BLOCK).enumerate() {
        let (a, b) = (blocks_of_a.next().or_unreachable(&[]), b.skip(number * BLOCK));
        let operands = magnitudes(a, b).map(|(a, b)| operation.operands(a, b));
        let place = if out.len() >= WORTH_A_BLOCK && arch::bulk::suits_kernel(operands.clone()) {
            for (operands, (x, y)) in operands.zip(block.a.iter_mut().zip(&mut block.b)) {
                (*x, *y) = operands;
            }
            if !block.finish_powers_of_two(out.len()) {
                kernel(&mut block, out.len());
            }
            let gcds = magnitudes(a, b).zip(&block.a);
            store(gcds.map(|((a, b), &gcd)| operation.result(a, b, gcd).and_then(T::positive)), out)
        } else {
            one_by_one(operation, a, b, out)
        };
        overflow = overflow.or(place.map(|place| number * BLOCK + place));
    }
    overflow
}

/// Writes the results that fit. The loop has no branch, so that it vectorises; only if some result
/// does not fit are they read again, to find which.
#[inline(always)]
pub(super) fn store<T: Integer>(
    mut results: impl Iterator<Item = Option<T>> + Clone,
    out: &mut [T],
) -> Option<usize> {
    let mut all_fit = true;
    for (result, place) in results.clone().zip(out) {
        all_fit &= result.is_some();
        *place = result.unwrap_or(*place);
    }
    if all_fit { None } else { results.position(|result| result.is_none()) }
}

fn one_by_one<T: Integer>(
    operation: impl Operation<T::GcdWord>,
    a: &[T],
    b: impl Column<T>,
    out: &mut [T],
) -> Option<usize> {
    let mut overflow = None;
    for (index, ((a, b), place)) in magnitudes(a, b).zip(out).enumerate() {
        let (x, y) = operation.operands(a, b);
        match operation.result(a, b, strategy::gcd(x, y)).and_then(T::positive) {
            Some(result) => *place = result,
            None => overflow = overflow.or(Some(index)),
        }
    }
    overflow
}

#[inline]
fn magnitudes<T: Integer>(
    a: &[T],
    b: impl Column<T>,
) -> impl Iterator<Item = (T::GcdWord, T::GcdWord)> + Clone {
    a.iter().zip(b.items()).map(|(a, b)| (a.magnitude(), b.magnitude()))
}
