//! Tells when the core is ours alone.
//!
//! Work on a core's other hardware thread, even another virtual machine's, slows one contender by
//! half and the next hardly at all. Such a spell can outlast a race, so no statistic removes it.

use std::cell::Cell;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Changes of clock speed slow the probe by less than this, and a shared core by more.
const TOLERANCE: f64 = 1.2;

/// Longer than most spells, or the first races would take a shared core for a free one.
const CALIBRATION: Duration = Duration::from_secs(10);

thread_local! {
    static BEST: Cell<Duration> = Cell::new(calibrate());
}

/// Whether the probe runs about as fast as it ever has, several times in a row.
///
/// Unoptimised, the probe's own time varies too much to tell, so every moment counts as a lull.
pub fn is_lull() -> bool {
    if cfg!(debug_assertions) {
        return true;
    }
    (0..8).all(|_| {
        let time = probe();
        BEST.set(BEST.get().min(time));
        time < BEST.get().mul_f64(TOLERANCE)
    })
}

fn calibrate() -> Duration {
    let (began, mut best) = (Instant::now(), probe());
    while began.elapsed() < CALIBRATION {
        best = best.min(probe());
    }
    best
}

/// A few microseconds of stores that wait for nothing, so they want the whole core.
#[inline(never)]
fn probe() -> Duration {
    let start = Instant::now();
    for i in 0..2048u32 {
        for _ in 0..8 {
            black_box(i);
        }
    }
    start.elapsed()
}
