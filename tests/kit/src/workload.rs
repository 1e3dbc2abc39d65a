//! The inputs of every benchmark. No operand is zero, since some peers reject that.

use crate::generate::{of_length, uniform};
use crate::{Int, Rng, oracle};

/// A kind of pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    Uniform,
    /// Both under 1024.
    Small,
    /// One operand, on a random side, a quarter as wide as the other.
    Skewed,
    /// Independent, uniform bit lengths.
    Lengths,
    /// A shared factor of half the width.
    Shared,
    /// A difference under 256.
    Close,
    /// Euclid's worst case: neighbours among the eight largest Fibonacci numbers, in either order.
    /// There are so few that a branch predictor can learn them.
    Fibonacci,
    /// Any number, and a power of two of at least half the width.
    PowerOfTwo,
    /// Any number, and a short odd one shifted to the top.
    Shifted,
    /// `k * b ± r` and `b`, with `k` of 1 to 32 bits and `r` of 1 to 8. Where the type has room,
    /// `b` has any length over 24 bits.
    NearMultiple,
    /// A number of any length, and a multiple of it.
    Multiple,
    /// Two clock, baud, sample or frame rates.
    Rates,
    /// Any number, and a power of ten.
    Decimal,
    /// Products of 2, 3, 5 and 7, as strides and denominators are.
    Smooth,
    /// A ratio of numbers up to 16, scaled to the full width.
    Ratio,
    /// The same, with an error under 256 in one operand.
    NearRatio,
    /// Any number, and 1.
    One,
}

impl Workload {
    /// Operands that differ from uniform ones in their lengths.
    pub const RANDOM: [Self; 6] =
        [Self::Uniform, Self::Small, Self::Skewed, Self::Lengths, Self::Shared, Self::Close];

    /// Operands with arithmetic structure, as fractions, clocks and strides have.
    pub const STRUCTURED: [Self; 10] = [
        Self::PowerOfTwo,
        Self::Shifted,
        Self::NearMultiple,
        Self::Multiple,
        Self::Rates,
        Self::Decimal,
        Self::Smooth,
        Self::Ratio,
        Self::NearRatio,
        Self::One,
    ];

    /// Every kind that is measured against the peers: all but [`Workload::Fibonacci`].
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::RANDOM.into_iter().chain(Self::STRUCTURED)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Uniform => "uniform",
            Self::Small => "small",
            Self::Skewed => "skewed",
            Self::Lengths => "lengths",
            Self::Shared => "shared",
            Self::Close => "close",
            Self::Fibonacci => "fibonacci",
            Self::PowerOfTwo => "power-of-two",
            Self::Shifted => "shifted",
            Self::NearMultiple => "near-multiple",
            Self::Multiple => "multiple",
            Self::Rates => "rates",
            Self::Decimal => "decimal",
            Self::Smooth => "smooth",
            Self::Ratio => "ratio",
            Self::NearRatio => "near-ratio",
            Self::One => "one",
        }
    }

    /// Endless pairs of an unsigned type, the same on every call and every target.
    pub fn pairs<T: Int>(self) -> impl Iterator<Item = (T, T)> {
        let mut rng = Rng::with_seed(self as u64);
        core::iter::repeat_with(move || self.pair(&mut rng, T::WIDTH))
            .map(|(a, b)| (T::wrap(a), T::wrap(b)))
            .filter(|&(a, b)| a != T::default() && b != T::default())
    }

    fn pair(self, rng: &mut Rng, width: u32) -> (u128, u128) {
        let (a, b) = match self {
            Self::Uniform => (uniform(rng, width), uniform(rng, width)),
            Self::Small => (uniform(rng, 10), uniform(rng, 10)),
            Self::Skewed => (uniform(rng, width), uniform(rng, width / 4)),
            Self::Lengths => {
                let lengths = (rng.u32(1..=width), rng.u32(1..=width));
                (of_length(rng, lengths.0), of_length(rng, lengths.1))
            }
            Self::Shared => {
                let factor = of_length(rng, width / 2);
                (factor * uniform(rng, width / 2), factor * uniform(rng, width / 2))
            }
            Self::Close => {
                let a = uniform(rng, width);
                (a, a.saturating_sub(uniform(rng, 8)))
            }
            Self::Fibonacci => {
                let place = oracle::fibonacci_pairs(width).count() - rng.u8(1..=8) as usize;
                oracle::fibonacci_pairs(width).nth(place).expect("the place was counted")
            }
            Self::PowerOfTwo => (uniform(rng, width), 1 << rng.u32(width / 2..width)),
            Self::Shifted => {
                let odd = uniform(rng, 8.min(width / 2)) | 1;
                (uniform(rng, width), odd << (width - 1 - odd.ilog2()))
            }
            Self::NearMultiple => {
                let shortest = 25.min(width * 3 / 4 + 1);
                let k_bits = rng.u32(1..=32.min(width - shortest));
                let b_bits = rng.u32(shortest..=width - k_bits);
                let r_bits = rng.u32(1..=8.min(width / 2));
                let [k, b, r] = [k_bits, b_bits, r_bits].map(|bits| of_length(rng, bits));
                (if rng.bool() { (k * b).wrapping_add(r) } else { k * b - r }, b)
            }
            Self::Multiple => {
                let length = rng.u32(1..width);
                let b = of_length(rng, length);
                (b * uniform(rng, width - length), b)
            }
            Self::Rates => (rate(rng, width), rate(rng, width)),
            Self::Decimal => {
                let most = (u128::MAX >> (128 - width)).ilog10();
                (uniform(rng, width), 10u128.pow(rng.u32(1..=most)))
            }
            Self::Smooth => (smooth(rng, width), smooth(rng, width)),
            Self::Ratio | Self::NearRatio => {
                let unit = uniform(rng, width - 4);
                let [a, b] = [(); 2].map(|()| unit * u128::from(rng.u8(1..=16)));
                let error = if self == Self::Ratio { 0 } else { uniform(rng, 8.min(width / 2)) };
                (a.saturating_sub(error), b)
            }
            Self::One => (uniform(rng, width), 1),
        };
        if rng.bool() { (a, b) } else { (b, a) }
    }
}

/// A rate in hertz that fits `width` bits. Frame rates are for bytes, which hold no other.
fn rate(rng: &mut Rng, width: u32) -> u128 {
    const FRAMES: [u32; 12] = [10, 12, 15, 24, 25, 30, 48, 50, 60, 120, 144, 240];
    #[rustfmt::skip]
    const OTHERS: [u32; 40] = [
        1_000, 8_000, 9_600, 11_025, 16_000, 19_200, 22_050, 30_000, 32_000, 32_768, 44_100,
        48_000, 57_600, 88_200, 90_000, 96_000, 115_200, 192_000, 400_000, 921_600, 1_000_000,
        3_579_545, 8_000_000, 11_059_200, 11_289_600, 12_000_000, 12_288_000, 14_745_600,
        16_000_000, 25_000_000, 27_000_000, 48_000_000, 64_000_000, 72_000_000, 100_000_000,
        125_000_000, 148_500_000, 168_000_000, 480_000_000, 1_000_000_000,
    ];
    let rates = if width == 8 { &FRAMES[..] } else { &OTHERS };
    let fitting = rates.partition_point(|rate| rate.ilog2() < width);
    rates[rng.usize(..fitting)].into()
}

/// A product of small primes, of between half and all of `width` bits.
fn smooth(rng: &mut Rng, width: u32) -> u128 {
    let limit = u128::MAX >> (128 - rng.u32(width / 2..=width) + 3);
    let mut product = 1;
    while product <= limit {
        product *= [2, 2, 2, 3, 3, 5, 5, 7][rng.usize(..8)];
    }
    product
}

/// Endless uniform multiples of `step` in an unsigned type.
pub fn multiples<T: Int>(step: u128) -> impl Iterator<Item = T> {
    let mut rng = Rng::with_seed(1);
    let most = (u128::MAX >> (128 - T::WIDTH)) / step;
    core::iter::repeat_with(move || T::wrap(step * rng.u128(1..=most)))
}

/// Fills a list of at least two items.
pub type MakeList = fn(&mut Rng, &mut [u64]);

/// Lists of multiples of 1000. In the unlucky order, a pairwise fold works through long numbers
/// that share a large factor before it meets the one short number. The lucky order is its reverse.
pub const LISTS: [(&str, MakeList); 3] = [
    ("random", |rng, list| list.fill_with(|| 1000 * rng.u64(1..=u64::MAX / 1000))),
    ("unlucky", unlucky_list),
    ("lucky", |rng, list| {
        unlucky_list(rng, list);
        list.reverse();
    }),
];

fn unlucky_list(rng: &mut Rng, list: &mut [u64]) {
    let factor = 1000 * of_length(rng, 22) as u64;
    list.fill_with(|| factor * of_length(rng, 32) as u64);
    list[list.len() - 1] = 1000 * rng.u64(1..64);
}
