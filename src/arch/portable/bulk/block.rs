//! The pairs that a vector kernel takes at once.

use crate::word::Word;

/// The pairs in a block. Their steps are independent, so with this many the processor always has
/// one to start while others finish. More would take more stack. `ci/bench pairs` times it.
pub(crate) const BLOCK: usize = 128;

/// Sets `a[i]` to the GCD of `a[i]` and `b[i]`, for `i` below a length of at most [`BLOCK`].
/// Those pairs have passed [`suits_kernel`](super::suits_kernel). The rest of the block may hold
/// anything, before and after.
pub(crate) type BlockKernel<W> = fn(&mut Block<W>, usize);

/// The operands of a kernel, aligned for any vector.
#[repr(C, align(32))]
pub(crate) struct Block<W> {
    pub(crate) a: [W; BLOCK],
    pub(crate) b: [W; BLOCK],
}

impl<W: Word> Block<W> {
    pub(crate) const ZERO: Self = Self { a: [W::ZERO; BLOCK], b: [W::ZERO; BLOCK] };

    /// The bit length of the longest operand.
    #[allow(dead_code, reason = "only vector kernels call it")]
    #[inline(always)]
    pub(in crate::arch) fn bits(&self) -> u32 {
        let mut any = W::ZERO;
        for i in 0..BLOCK {
            any = any | self.a[i] | self.b[i];
        }
        W::BITS - any.leading_zeros()
    }

    /// If each of the first `length` pairs holds a power of two or zero, this finds their GCDs as a
    /// kernel would, and returns `true`. A scalar GCD takes no steps on such pairs, so the vector
    /// kernels would lose to it: Euclid's algorithm takes as long on them as on any other pair.
    #[inline(always)]
    pub(crate) fn finish_powers_of_two(&mut self, length: usize) -> bool {
        let is_easy = |(&a, &b): (&W, &W)| (a.lowest_bit() == a) | (b.lowest_bit() == b);
        let pairs = || self.a.iter().zip(&self.b).take(length);
        // On other input the first pair nearly always fails the test. If it passes, the rest are
        // tested without a branch.
        if !pairs().take(1).all(is_easy) || pairs().fold(false, |any, pair| any | !is_easy(pair)) {
            return false;
        }
        for (a, &b) in self.a.iter_mut().zip(&self.b) {
            *a = if (*a == W::ZERO) | (b == W::ZERO) { *a | b } else { (*a | b).lowest_bit() };
        }
        true
    }

    /// Runs a kernel whose lanes have type `L`. That must hold the operands of every pair in use.
    #[allow(dead_code, reason = "only vector kernels call it")]
    #[inline(always)]
    pub(in crate::arch) fn as_lanes<L: Word>(&mut self, kernel: impl FnOnce(&mut Block<L>)) {
        if L::BITS == W::BITS {
            // SAFETY: words of one width differ only in name.
            return kernel(unsafe { &mut *(&raw mut *self).cast() });
        }
        let mut lanes = Block::ZERO;
        for i in 0..BLOCK {
            (lanes.a[i], lanes.b[i]) = (self.a[i].cast(), self.b[i].cast());
        }
        kernel(&mut lanes);
        for i in 0..BLOCK {
            self.a[i] = lanes.a[i].cast();
        }
    }
}
