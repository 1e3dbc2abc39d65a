//! Weighs what the rows show of a file's base.

use crate::lines::{Line, quote};
use crate::number::{self, Base, is_figure};

/// Random hexadecimal digits go this long without a letter once in 12,000 times.
const MANY_DIGITS: usize = 20;

#[derive(Default)]
pub struct Signs {
    /// The first number that has a letter, its line, and whether that may be something else.
    pub first: Option<(String, bool)>,
    /// How many digits the rows without a letter have, leading zeros and ones aside.
    digits: usize,
    /// How many rows have a letter, and how many of those could be words.
    lettered: usize,
    words: usize,
    /// The numbers such as `0b110`, less those that can only be hexadecimal and have no `0x`.
    binary: i64,
}

impl Signs {
    pub fn add(&mut self, row: &Line) {
        let signs = || row.words.iter().filter(|word| number::is_only_hexadecimal(word));
        let Some(sign) = signs().next() else {
            // Padding and small numbers open with zeros and ones in any base.
            let telling = row.words.iter().map(|word| word.trim_start_matches(['0', '1']));
            self.digits += telling.map(str::len).sum::<usize>();
            return;
        };
        let is_words = row.could_be_words();
        let is_title = self.digits == 0 && is_words && !row.words.iter().all(|n| is_figure(n));
        let is_doubtful = || is_title || number::is_scientific(sign);
        self.first.get_or_insert_with(|| (format!("{} on {row}", quote(sign)), is_doubtful()));
        self.lettered += 1;
        self.words += usize::from(is_words);
        for word in signs().filter(|word| !is_words && !word.contains(['x', 'X'])) {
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
        let is_doubtful = self.words == self.lettered || self.is_mostly_decimal();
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
