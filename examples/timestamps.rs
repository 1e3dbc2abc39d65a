//! Packs a column of timestamps as a column store would, and finds its step again on four threads.

use std::thread;

use gcd_asm::{RunningGcd, divide_by_gcd, gcd_differences};

fn main() {
    // Nanoseconds, from a sensor that reports at uneven multiples of 250 ms.
    let start = 1_700_000_000_000_000_123_i64;
    let timestamps: Vec<i64> =
        (0..10_000_000).map(|i| start + (3 * i + i % 3) * 250_000_000).collect();

    // The step divides the differences. It need not divide the timestamps themselves.
    let step = gcd_differences(&timestamps);

    // A codec stores the first timestamp, the step, and how many steps each is from the first.
    let mut offsets: Vec<i64> = timestamps.iter().map(|t| t - timestamps[0]).collect();
    assert_eq!(divide_by_gcd(&mut offsets), step);
    let bits = offsets.iter().max().map_or(0, |most| i64::BITS - most.leading_zeros());
    println!("each timestamp packs into {bits} bits");

    // A writer that gets values one at a time keeps an accumulator. Those of different threads
    // or machines merge in any order, as long as all measure from the same timestamp.
    let accumulate = |part: &[i64]| RunningGcd::from_iter(part.iter().map(|t| t - timestamps[0]));
    let mut merged = RunningGcd::new();
    thread::scope(|scope| {
        let parts = timestamps.chunks(timestamps.len().div_ceil(4));
        let threads: Vec<_> = parts.map(|part| scope.spawn(move || accumulate(part))).collect();
        for thread in threads {
            merged.merge(thread.join().expect("an accumulator never panics"));
        }
    });
    assert_eq!(merged.get(), step);

    println!("{} timestamps lie on a grid of {step} ns", timestamps.len());
}
