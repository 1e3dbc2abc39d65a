//! Joins clips of video in num-rational: each packet's time goes from the clip's time base to
//! seconds, and then to that of the output.

use std::hint::black_box;

use fastrand::Rng;
use num_rational::Rational64;

/// Ticks a second in MPEG-TS, Matroska, QuickTime and two kinds of MP4.
const CLOCKS: [i64; 5] = [90_000, 1000, 600, 15_360, 30_000];
const FRAME_RATES: [(i64, i64); 6] =
    [(24_000, 1001), (24, 1), (25, 1), (30_000, 1001), (30, 1), (60, 1)];

pub fn run(rng: &mut Rng) {
    let output_tick = Rational64::new(1, 90_000);
    let mut start = Rational64::ZERO;
    for _ in 0..60 {
        let clock = CLOCKS[usize::from(rng.u8(0..5))];
        let tick = Rational64::new(1, clock);
        let (frames, seconds) = FRAME_RATES[usize::from(rng.u8(0..6))];
        let (first, length) = (rng.i64(0..100_000), rng.i64(50..400));
        let stamp = |frame: i64| (first + frame) * seconds * clock / frames;
        let cut = tick * stamp(0);
        for frame in 0..length {
            black_box(((tick * stamp(frame) - cut + start) / output_tick).to_integer());
        }
        start += Rational64::new(seconds, frames) * length;
    }
}
