//! The pairs to time: all of a short file's, and evenly spread stretches of a long one's.
//!
//! Whenever there are too many stretches, they are thinned out, and the gap to the next grows.
//! So their places need no count of the pairs, and comments cannot shift them.

use num_bigint::BigUint;

/// A file of up to this many stretches is kept whole.
const MOST_STRETCHES: usize = 256;

/// A longer one keeps from this many to twice as many, since each race takes time for every pair.
const FEWEST_STRETCHES: usize = 32;

/// What any pair costs. Two numbers of 128 bits have fewer digits than this.
const LEAST_COST: u64 = 100;

#[derive(Default)]
pub struct Sample {
    /// Of all the pairs, kept or not.
    pub count: u64,
    stretches: Vec<Vec<[BigUint; 2]>>,
    /// The cost at which a stretch ends, and what the present one still lacks of it.
    full: u64,
    room: u64,
    /// How many stretches have begun. One in `2^halvings` is kept.
    begun: u64,
    halvings: u32,
}

impl Sample {
    /// Keeps up to `most` pairs, and fewer if they are long.
    pub fn new(most: u64) -> Self {
        Self { full: most * LEAST_COST / MOST_STRETCHES as u64, ..Self::default() }
    }

    /// Takes the digits of the next pair, which must be valid. It is parsed only if it is kept.
    pub fn add(&mut self, pair: [&[u8]; 2], radix: u32) {
        let length = (pair[0].len() + pair[1].len()) as u64;
        if self.room == 0 {
            self.room = self.full;
            self.begun += 1;
            let most = if self.halvings == 0 { MOST_STRETCHES } else { 2 * FEWEST_STRETCHES };
            if self.is_kept() && self.stretches.len() == most {
                let step = most / FEWEST_STRETCHES;
                self.stretches = self.stretches.drain(..).step_by(step).collect();
                self.halvings += step.ilog2();
            }
            self.stretches.extend(self.is_kept().then(Vec::new));
        }
        // Memory grows with the length, and the time to parse with its square.
        self.room = self.room.saturating_sub(LEAST_COST.max(length + length * length / 16_384));
        self.count += 1;
        if let (true, Some(stretch)) = (self.is_kept(), self.stretches.last_mut()) {
            stretch.push(pair.map(|n| BigUint::parse_bytes(n, radix).expect("valid digits")));
        }
    }

    fn is_kept(&self) -> bool {
        (self.begun - 1).trailing_zeros() >= self.halvings
    }

    /// The pairs in their order, and a remark if they are not all.
    pub fn finish(self) -> (Vec<[BigUint; 2]>, Option<String>) {
        let stretches = self.stretches.len();
        let pairs = Vec::from_iter(self.stretches.into_iter().flatten());
        let remark = format!(
            "The file is long. All of it was checked, but only {} pairs are timed: {stretches} \
            evenly spread stretches, in their order.",
            pairs.len()
        );
        (pairs, (self.halvings > 0).then_some(remark))
    }
}
