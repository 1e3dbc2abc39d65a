//! Euclid's algorithm on quotients that are only estimated.
//!
//! A step replaces `a` by `a - q * b`, where `q` is the integer nearest to an estimate of `a / b`.
//!
//! **It is exact.** Any integer `q` keeps the GCD, if the remainder is not rounded. The estimate is
//! within 1/12 of the truth, so the remainder is at most `|b| / 2 + |a| / 12`, which is less than
//! the larger operand. A float therefore holds it, and a fused multiplication rounds nothing else.
//!
//! **It ends.** By that bound, a step on each operand leaves the larger under 7/12 of what it was.
//! Once one is zero, neither changes again, so finished lanes need no mask.
//!
//! **It relies on no mode.** The estimate is integer arithmetic, the same on every processor; the
//! rounding to `q` names its direction; and all else is exact. No value is subnormal, infinite or
//! NaN, so flush-to-zero changes nothing, and no exception but inexact can be raised. Every mode
//! is tested, but only the default is guaranteed: Rust does not allow running its code in another.

use super::floats::{CEILING, Floats, Format};
use crate::word::Word;
use crate::word::invariant::unreachable_or;

/// A vector of signed integers, held in floats.
pub(in crate::arch) trait Remainders: Copy {
    type Leading: Floats;
    /// The integer 1 is held as 2 to this power.
    const UNIT: i32;

    /// One step: `self` less about the nearest multiple of `divisor`, which may be zero.
    fn reduce(self, divisor: Self) -> Self;

    /// The integers as one float each, exactly so if they are below `2^PLACES`.
    fn leading(self) -> Self::Leading;

    /// How many rounds of two steps to take before testing for the end again, when the numbers must
    /// still get `bits` bits shorter. It is at least one.
    fn rounds(bits: u32) -> u32;
}

impl<V: Floats> Remainders for V {
    type Leading = V;
    const UNIT: i32 = CEILING - V::Bits::PLACES as i32;

    #[inline(always)]
    fn reduce(self, divisor: V) -> V {
        self.sub_product(estimate(self, divisor).round(), divisor)
    }

    #[inline(always)]
    fn leading(self) -> V {
        self
    }

    /// In nine blocks of uniform pairs out of ten, this is enough for the slowest lane.
    #[inline(always)]
    fn rounds(bits: u32) -> u32 {
        (3 * bits).div_ceil(10)
    }
}

/// About `a / b`. Read as an integer, the bits of a float are nearly its logarithm. So subtracting
/// the bits divides the floats, and gives the right sign too.
///
/// The bits of zero count as the logarithm of the least float. The operands are below `2^CEILING`,
/// so `a / 0` is then huge but finite, and `0 / b` tiny but normal.
#[inline(always)]
fn estimate<V: Floats>(a: V, b: V) -> V {
    a.sub_bits(b).sub_bits(a.splat(nearly_one::<V::Bits>().wrapping_neg()))
}

/// The bias that [`estimate`] adds back. With exactly the bits of the float 1, an estimate would be
/// up to 1/8 too great and never too small, so a little less centres the error.
#[inline(always)]
fn nearly_one<B: Format>() -> B {
    B::power_of_two(0) - (B::ONE << (B::PLACES - 4))
}

/// How many pairs of vectors each turn of a loop takes, to spread the loop's own cost. The number
/// of pairs must be a multiple of this. `ci/bench pairs` times it.
pub(super) const UNROLL: usize = 4;

/// A pair of fractions after the first step. They are put in order first, since a step on the
/// smaller would do nothing.
#[inline(always)]
pub(in crate::arch) fn opening<V: Floats>(a: V, b: V) -> [V; 2] {
    [a.min(b), a.max(b).reduce(a.min(b))]
}

/// Takes steps until no unfinished pair has more than `goal` bits, and returns how many bits the
/// longest has. No unfinished pair has more than `bits` bits to begin with.
#[inline(always)]
pub(in crate::arch) fn shorten<R: Remainders>(
    pairs: &mut [[R; 2]],
    mut bits: u32,
    goal: u32,
) -> u32 {
    debug_assert!(pairs.len() % UNROLL == 0);
    while bits > goal {
        for _ in 0..R::rounds(bits - goal) {
            // Each step needs the result of the one before on the same pair. Taking one step on all
            // the pairs in between gives that result time to arrive.
            for some in pairs.chunks_exact_mut(UNROLL) {
                for [a, b] in some {
                    *a = a.reduce(*b);
                }
            }
            for some in pairs.chunks_exact_mut(UNROLL) {
                for [a, b] in some {
                    *b = b.reduce(*a);
                }
            }
        }
        bits = longest_unfinished(pairs);
    }
    bits
}

/// The bit length of the longest operand, among the pairs in which neither is zero.
#[inline(always)]
fn longest_unfinished<R, B>(pairs: &[[R; 2]]) -> u32
where
    R: Remainders<Leading: Floats<Bits = B>>,
    B: Format,
{
    let [[any, _], ..] = pairs else { return unreachable_or(0) };
    let mut longest = any.leading().splat(B::ZERO);
    let lift = longest.splat(B::power_of_two(B::BITS as i32));
    for [a, b] in pairs {
        let (a, b) = (a.leading().abs(), b.leading().abs());
        // Multiplied by `lift`, the smaller exceeds the larger unless it is zero. So the minimum is
        // the larger of an unfinished pair, and zero for a finished one.
        longest = longest.max(a.max(b).min(a.min(b).mul(lift)));
    }
    let exponent = (longest.greatest() >> B::PLACES).cast::<u32>();
    (exponent + 1).saturating_sub(B::BIAS.wrapping_add_signed(R::UNIT))
}

/// The error depends on the mantissas alone, and is smooth between those that are tried here.
#[test]
fn the_estimate_is_within_a_twelfth_and_never_exceptional() {
    let estimate = |a: f32, b: f32| {
        f32::from_bits(a.to_bits().wrapping_sub(b.to_bits()).wrapping_add(nearly_one()))
    };
    for (a, b) in (256..=512u16).flat_map(|a| (256..=512u16).map(move |b| (a, b))) {
        let (a, b) = (f32::from(a), -f32::from(b));
        assert!((11.01..12.99).contains(&(12.0 * estimate(a, b) * b / a)), "{a} / {b}");
    }
    let ceiling = f32::from_bits(u32::power_of_two(CEILING));
    for fraction in [0.0, -0.0, ceiling, -ceiling, ceiling * f32::EPSILON] {
        assert!(estimate(fraction, 0.0).is_normal() && estimate(0.0, fraction).is_normal());
    }
}
