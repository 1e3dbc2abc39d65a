//! Compresses a table of sales with pco, which looks for a common factor in each chunk of a column.

use fastrand::Rng;
use pco::errors::PcoResult;
use pco::standalone::simple_compress;

const ROWS: usize = 50_000;

pub fn run(rng: &mut Rng) -> PcoResult<()> {
    let (mut milliseconds, mut order) = (1_700_000_000_000, 40_000_000);
    for _ in 0..28 {
        // When it was sold, in nanoseconds from a clock that counts milliseconds.
        compress(|| {
            milliseconds += rng.i64(0..2000);
            milliseconds * 1_000_000
        })?;
        // The day of delivery, in seconds.
        compress(|| (milliseconds / 86_400_000 + rng.i64(1..15)) * 86_400)?;
        // The order's number, and a hash of the customer.
        compress(|| {
            order += rng.i64(1..4);
            order
        })?;
        compress(|| rng.i64(..))?;
        // The price in cents, which mostly ends in 99, and the quantity.
        compress(|| 100 * rng.i64(0..200) + if rng.u8(0..4) > 0 { 99 } else { rng.i64(0..100) })?;
        compress(|| if rng.bool() { 1 } else { rng.i64(1..13) })?;
    }
    Ok(())
}

fn compress(item: impl FnMut() -> i64) -> PcoResult<Vec<u8>> {
    let chunk: Vec<_> = std::iter::repeat_with(item).take(ROWS).collect();
    simple_compress(&chunk, &pco::ChunkConfig::default())
}
