//! An audio server opens a rubato resampler for each stream that is not at its device's rate.

use fastrand::Rng;
use rubato::{Fft, FixedSync, ResamplerConstructionError};

/// Rates in hertz, each with its share of the streams or of the devices.
const STREAMS: [(usize, usize); 10] = [
    (8000, 2),
    (11_025, 1),
    (16_000, 3),
    (22_050, 2),
    (24_000, 2),
    (32_000, 1),
    (44_100, 12),
    (48_000, 10),
    (88_200, 1),
    (96_000, 2),
];
const DEVICES: [(usize, usize); 4] = [(16_000, 1), (44_100, 3), (48_000, 7), (96_000, 1)];

pub fn run(rng: &mut Rng) -> Result<(), ResamplerConstructionError> {
    for _ in 0..90_000 {
        let (from, to) = (rate(rng, &STREAMS), rate(rng, &DEVICES));
        if from != to {
            Fft::<f32>::new(from, to, 128, 2, FixedSync::Output)?;
        }
    }
    Ok(())
}

fn rate(rng: &mut Rng, shares: &[(usize, usize)]) -> usize {
    let lots: Vec<_> = shares.iter().flat_map(|&(rate, share)| [rate].repeat(share)).collect();
    lots[rng.u32(0..lots.len() as u32) as usize]
}
