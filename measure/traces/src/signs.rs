//! Weighs what the rows show of a file's base.

use crate::lines::{Line, quote};
use crate::number::{self, Base};
use crate::titles;

/// Random hexadecimal digits go this long without a letter once in 12,000 times.
const MANY_DIGITS: usize = 20;

#[derive(Default)]
pub struct Signs {
    /// The first number that has a letter, its line, and whether that is `a,b` above all the rows.
    pub first: Option<(String, bool)>,
    /// How many digits the rows without a letter have, leading zeros aside; and the other rows.
    digits: usize,
    lettered: usize,
    /// Of those others, how many could be words, and how many either words or scientific notation.
    words: usize,
    doubtful: usize,
    /// The numbers such as `0b110`, less those that can only be hexadecimal and have no `0x`.
    binary: i64,
}

impl Signs {
    pub fn add(&mut self, row: &Line, could_be_words: bool) {
        let signs = || row.words.iter().filter(|word| number::is_only_hexadecimal(word));
        let Some(sign) = signs().next() else {
            self.digits += row.words.iter().map(|n| n.trim_start_matches('0').len()).sum::<usize>();
            return;
        };
        let is_header = self.digits == 0 && titles::is_a_and_b(row);
        self.first.get_or_insert_with(|| (format!("{} on {row}", quote(sign)), is_header));
        self.lettered += 1;
        self.words += usize::from(could_be_words);
        self.doubtful += usize::from(could_be_words || signs().all(|n| number::is_scientific(n)));
        for word in signs().filter(|word| !could_be_words && !word.contains(['x', 'X'])) {
            self.binary += if number::is_binary(word) { 1 } else { -1 };
        }
    }

    /// The square lets a long file have several titles, but never a steady share of them.
    fn is_mostly_decimal(&self) -> bool {
        self.digits / MANY_DIGITS >= self.lettered.saturating_pow(2)
    }

    pub fn show_hexadecimal(&self) -> bool {
        self.binary <= 0 && !(self.words == self.lettered && self.is_mostly_decimal())
    }

    /// Why the file has its base.
    pub fn remark(&self, base: Base) -> String {
        let is_doubtful = self.doubtful == self.lettered || self.is_mostly_decimal();
        match self.first.as_ref().filter(|_| base == Base::Hexadecimal) {
            None => "No pair has a letter or `0x`. If the file is hexadecimal, pass --hex.".into(),
            Some((place, false)) if !is_doubtful => format!("{place} makes the file hexadecimal."),
            Some((place, _)) => format!(
                "Warning: {place} makes the file hexadecimal. If it is a word, put `#` before its \
                line. If it is scientific notation, write it out. Otherwise pass --hex."
            ),
        }
    }
}
