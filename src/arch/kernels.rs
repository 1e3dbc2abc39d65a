//! The kernels on words that a back end may replace.

use super::facts::{COUNTS_ZEROS, DoubleRegister, IS_MICROCONTROLLER, Register};
use super::portable::cofactor::{self, Cofactor};
use super::portable::{branching, branchless, euclid};
use crate::word::Word;
use crate::word::pair::with_odd_parts_nonzero;

/// The back end that was compiled in.
pub(crate) struct BackEnd;

/// For a number that may be zero, 32-bit x86 counts trailing zeros with `bsf`, which is slow on
/// AMD. With this top bit set the number cannot be zero, and the compiler uses `tzcnt`.
const TOP: Register = (cfg!(target_arch = "x86") as Register) << (Register::BITS - 1);

/// Each kernel's contract, and its portable body.
pub(crate) trait Kernels {
    const NAME: &str = "portable";

    /// Trailing zeros; 32 for 0.
    #[inline]
    fn ctz(x: u32) -> u32 {
        x.trailing_zeros()
    }

    /// The GCD of any pair, by a function that calls itself.
    #[inline]
    fn recursive<W: Word>(a: W, b: W) -> W {
        one_copy(a, b, euclid::recursive)
    }

    /// The GCD of any pair, by a loop of remainders.
    #[inline]
    fn iterative<W: Word>(a: W, b: W) -> W {
        one_copy(a, b, euclid::iterative)
    }

    /// The GCD of any pair, by Stein's algorithm alone.
    #[inline]
    fn binary<W: Word>(a: W, b: W) -> W {
        one_copy(a, b, branchless::binary)
    }

    // The rest are the parts that `strategy` builds on.

    /// The GCD of any two words, for a core that divides quickly. Unlike `iterative`, which must be
    /// Euclid's algorithm and nothing else, it may take a shortcut.
    #[inline]
    fn euclid_with_shortcut(a: Register, b: Register) -> Register {
        euclid::iterative(a, b)
    }

    /// By Euclid's steps, a pair with the same GCD whose second number
    /// [has a zero half](Word::has_zero_half). Neither operand may have a zero half already.
    #[inline]
    fn shorten_second(a: DoubleRegister, b: DoubleRegister) -> (DoubleRegister, DoubleRegister) {
        debug_assert!(!a.has_zero_half() && !b.has_zero_half());
        euclid::shorten_second(a, b)
    }

    /// The GCD of two numbers that are not zero, by Stein's algorithm. On a core that cannot count
    /// zeros, it returns without a step if a word's odd part is 1.
    #[inline]
    fn binary_nonzero<W: Word>(a: W, b: W) -> W {
        debug_assert!(a != W::ZERO && b != W::ZERO);
        if COUNTS_ZEROS {
            with_odd_parts_nonzero(a, b, Self::binary_odd)
        } else {
            branching::binary_nonzero(a, b)
        }
    }

    /// The GCD of two odd numbers, by Stein's algorithm.
    #[inline]
    fn binary_odd<W: Word>(a: W, b: W) -> W {
        debug_assert!((a & b).is_odd());
        branching::binary_odd(a, b)
    }

    /// One of Stein's steps, with no branch, on two numbers that are each odd or zero. It returns
    /// their difference without its twos, and the smaller number.
    #[inline(always)]
    fn step(a: Register, b: Register) -> (Register, Register) {
        debug_assert!((a == 0 || a.is_odd()) && (b == 0 || b.is_odd()));
        (a.abs_diff(b) >> (((a ^ b) | TOP).trailing_zeros() % Register::BITS), a.min(b))
    }

    /// [`step`](Self::step) on double words, of which at least one is odd.
    ///
    /// It shifts by less than a word, so where the low words are equal the difference keeps some
    /// twos. Further steps keep the GCD but may then make very slow progress. So the caller must
    /// check for an even number, and remove its twos.
    #[inline(always)]
    fn double_step(a: DoubleRegister, b: DoubleRegister) -> (DoubleRegister, DoubleRegister) {
        debug_assert!((a | b).is_odd());
        let twos = ((a ^ b) as Register | TOP).trailing_zeros() % Register::BITS;
        (a.abs_diff(b) >> twos, a.min(b))
    }

    /// The GCD of `x` and `m`, with the coefficient of `x`. `x` must not be zero and `m` must be
    /// odd.
    #[inline]
    fn cofactor<W: Word>(x: W, m: W) -> Cofactor<W> {
        cofactor::cofactor(x, m)
    }
}

/// Calls `kernel`, which on a microcontroller is not inlined.
#[inline(always)]
pub(crate) fn one_copy<W>(a: W, b: W, kernel: impl FnOnce(W, W) -> W) -> W {
    if IS_MICROCONTROLLER { out_of_line(a, b, kernel) } else { kernel(a, b) }
}

#[inline(never)]
pub(crate) fn out_of_line<W>(a: W, b: W, kernel: impl FnOnce(W, W) -> W) -> W {
    kernel(a, b)
}
