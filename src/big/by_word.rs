//! The greatest common divisor of a big number and a word.

use crate::Unsigned;
use crate::strategy;
use crate::word::Word;
use crate::word::hensel::Odd;

/// The greatest common divisor of a big number, least significant limb first, and one word.
///
/// No limbs at all stand for 0. The result is `None` only if `word` is 0 and the number is wider
/// than `T`. It takes time linear in the limbs and a constant amount of stack, and never panics.
///
/// ```
/// use gcd_asm::gcd_limbs;
///
/// // 2^64 + 2 = 18 × 1024819115206086201
/// assert_eq!(gcd_limbs(&[2u64, 1], 48), Some(6));
/// assert_eq!(gcd_limbs(&[2u32, 0, 1], 48), Some(6));
/// assert_eq!(gcd_limbs(&[2u64, 1], 0), None);
/// ```
#[inline]
#[must_use]
pub fn gcd_limbs<T: Unsigned>(limbs: &[T], word: T) -> Option<T> {
    with_word(T::as_words(limbs), word.magnitude()).map(T::from_bits)
}

/// [`gcd_limbs`] on words. The number is reduced to one word by Hensel's division.
#[inline]
pub(super) fn with_word<W: Word>(limbs: &[W], word: W) -> Option<W> {
    let [lowest, higher @ ..] = limbs else { return Some(word) };
    if word == W::ZERO {
        return higher.iter().all(|&limb| limb == W::ZERO).then_some(*lowest);
    }
    if higher.is_empty() {
        return Some(strategy::gcd(*lowest, word));
    }
    // The word has fewer twos than a limb has bits, so the lowest limb is enough to find the common
    // twos.
    let twos = (*lowest | word).trailing_zeros();
    let odd = Odd::new(word.odd_part());
    let residue = if limbs.len() < LIMBS_FOR_FOLD {
        absorb(odd, limbs)
    } else if usize::BITS == 64 && W::BITS <= 64 && odd.value <= W::MAX >> SPARE_BITS {
        fold(odd, limbs, add_short_product)
    } else {
        fold(odd, limbs, add_product)
    };
    Some(strategy::gcd(residue, odd.value) << twos)
}

/// The number of limbs that [`fold`] takes at a time. Each group costs three extra products, and
/// each place in a group needs one power of `B^-1` to be prepared. `ci/bench limbs` times this and
/// the next constant.
const GROUP: usize = 16;

/// The length from which [`fold`] repays the work of preparing its powers.
pub(super) const LIMBS_FOR_FOLD: usize = 3 * GROUP;

/// If the odd part leaves this many top bits clear, a sum in [`fold`] fits two limbs.
const SPARE_BITS: u32 = 5;

// A sum has a product for each limb of a group, and three for the sum before it.
const _: () = assert!(GROUP + 3 <= 1 << SPARE_BITS);
// The powers are prepared in fours, and the three limbs of a sum need a weight each.
const _: () = assert!(GROUP % 4 == 0 && GROUP >= 3);

/// A word whose GCD with `odd` is the same as the number's. Each limb takes two multiplications,
/// which cannot start until those of the limb before have finished.
#[inline]
fn absorb<W: Word>(odd: Odd<W>, limbs: &[W]) -> W {
    limbs.iter().fold(W::ZERO, |carry, &limb| odd.absorb(carry, limb))
}

/// As [`absorb`], but with one multiplication a limb, and those independent of one another.
///
/// With `B` the limb base, a limb can move up `i` places if it is multiplied by `B^-i` modulo
/// `odd`. So a group moves up to the place just above it, where its sum takes three limbs; those
/// three limbs are then moved up with the same weights as the first three limbs of the next group.
fn fold<W: Word>(odd: Odd<W>, limbs: &[W], add_product: impl Fn([W; 3], W, W) -> [W; 3]) -> W {
    // powers[i] is B^-i. Each is made from two powers of about half its exponent, so that few wait
    // for one another.
    let mut powers = [W::ONE; GROUP + 1];
    // Written as two short loops, this is unrolled and keeps the powers in registers. The compiler
    // would not do that for one long loop.
    for four in 0..GROUP / 4 {
        for one in 0..4 {
            let i = 4 * four + one;
            let (low, high) = powers[i / 2].full_mul(powers[i.div_ceil(2)]);
            powers[i + 1] = odd.shift_down(low, high);
        }
    }
    let [_, mut weights @ ..] = powers;
    weights.reverse();
    let move_up = |sum: [W; 3], limbs: &[W]| {
        limbs.iter().zip(weights).fold(sum, |sum, (&limb, weight)| add_product(sum, limb, weight))
    };

    let groups = limbs.chunks_exact(GROUP);
    let last = move_up([W::ZERO; 3], groups.remainder());
    let folded =
        groups.fold([W::ZERO; 3], |sum, group| move_up(move_up([W::ZERO; 3], group), &sum));
    absorb(odd, &move_up(last, &folded))
}

/// Adds `a * b` to a sum of three limbs.
#[inline]
fn add_product<W: Word>([low, middle, high]: [W; 3], a: W, b: W) -> [W; 3] {
    let (product_low, product_high) = a.full_mul(b);
    let (low, carry) = low.overflowing_add(product_low);
    // The high half of a product is below `MAX`, so it has room for the carry.
    let (middle, carry) = middle.overflowing_add(product_high + W::from_bit(carry));
    [low, middle, high + W::from_bit(carry)]
}

/// [`add_product`] for a sum that stays within two limbs: see [`SPARE_BITS`]. Cores of 32 bits do
/// without this, to save flash.
#[inline]
fn add_short_product<W: Word>([low, middle, _]: [W; 3], a: W, b: W) -> [W; 3] {
    let sum = (middle.to_u128() << W::BITS | low.to_u128()) + a.to_u128() * b.to_u128();
    debug_assert!((sum >> W::BITS).fits::<W>());
    [sum.cast(), (sum >> W::BITS).cast(), W::ZERO]
}
