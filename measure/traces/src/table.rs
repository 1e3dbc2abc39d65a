//! From lines to pairs, in one base.

use crate::columns::Columns;
use crate::lines::{Line, quote};
use crate::number::{self, Base};
use crate::{remarks::Remarks, sample::Sample, signs::Signs, titles};

/// More lines of text than this are records in some other format, not a title.
const LONGEST_TITLE: usize = 10;

#[derive(Default)]
pub struct Table {
    pub base: Base,
    /// The first lines wait here, with their numbers, since a title shows by the lines below it.
    head: Option<Vec<(u64, String)>>,
    /// The words of each title and header. Files that were joined repeat them.
    titles: Vec<Vec<String>>,
    has_index: bool,
    /// An error, until a row shows that what seemed the name of one column was a title.
    one_column: Option<String>,
    columns: Columns,
    pub signs: Signs,
    pub sample: Sample,
    pub remarks: Remarks,
}

impl Table {
    pub fn new(base: Base, pairs: u64) -> Self {
        Self { base, sample: Sample::new(pairs), head: Some(Vec::new()), ..Self::default() }
    }

    pub fn add(&mut self, line: &Line) -> Result<(), String> {
        let Some(head) = &mut self.head else { return self.row(line) };
        head.push((line.number, line.text.into()));
        if head.len() == 2 * LONGEST_TITLE { self.read_head() } else { Ok(()) }
    }

    pub fn finish(&mut self) -> Result<(), String> {
        self.read_head()?;
        self.one_column.take().map_or(Ok(()), Err)
    }

    fn read_head(&mut self) -> Result<(), String> {
        let (base, head) = (self.base, self.head.take().unwrap_or_default());
        let mut words = vec![Vec::new(); head.len()];
        let texts = head.iter().zip(&mut words);
        let lines = Vec::from_iter(texts.map(|((at, text), words)| Line::new(*at, text, words)));
        let is_title = |&i: &usize| titles::is_title(&lines[..i], &lines[i], &lines[i + 1..], base);
        let (above, rows) = lines.split_at((0..lines.len()).take_while(is_title).count());
        for line in above {
            self.titles.push(line.words.iter().map(|&word| word.into()).collect());
            self.skip(line, true);
        }
        if above.len() > LONGEST_TITLE || rows.is_empty() && !above.is_empty() {
            return Err(format!("it has text where pairs should be, from {} on", lines[0]));
        }
        self.heed(above, rows);
        rows.iter().try_for_each(|row| self.row(row))
    }

    /// The header, which is the last title with cells or else the last, says what the columns are.
    fn heed(&mut self, above: &[Line], rows: &[Line]) {
        let texts = above.iter().filter(|line| !titles::is_aside(line));
        let Some(header) = texts.max_by_key(|line| line.has_cells()) else { return };
        let (row, is_one_word) = (&rows[0], header.words.len() == 1);
        self.has_index = titles::has_index(header, rows);
        if self.has_index {
            self.remarks.add(format_args!("Left out an index, which has no name on {header}."));
        } else if is_one_word || header.delimiter().is_none() && row.mark() == Some(',') {
            let doubt = format!("{header} names one column, so {row} may be a single number");
            self.one_column = Some(format!("{doubt}; write two a line, or put `#` before a title"));
            if is_one_word && (row.mark().is_some() || titles::are_numbered(rows)) {
                self.remarks.add(format_args!("Warning: {doubt}."));
            }
        }
    }

    fn skip(&mut self, line: &Line, is_title: bool) {
        let is_clear = titles::is_aside(line) || is_title && titles::is_a_and_b(line);
        if self.base == Base::Decimal && titles::could_be_words(line) && !is_clear {
            self.signs.add(line, true);
            self.remarks.add(format_args!("Warning: skipped {line} as words, not hexadecimal."));
        } else {
            self.remarks.add(format_args!("Skipped {line} as a title, header, rule or footer."));
        }
        self.columns.header(line);
    }

    fn row(&mut self, line: &Line) -> Result<(), String> {
        let (base, could_be_words) = (self.base, titles::could_be_words(line));
        let is_title = self.titles.iter().any(|words| words == line.words);
        // A header such as `0,1` may also be a row, unless the rows have an index.
        let is_repeat = is_title && (self.has_index || could_be_words || !line.is_pair());
        if is_repeat || titles::is_aside(line) || could_be_words && base == Base::Decimal {
            self.skip(line, is_title);
            return Ok(());
        }
        let row = Line { words: &line.words[usize::from(self.has_index)..], ..*line };
        self.signs.add(&row, could_be_words);
        let note = if self.has_index { " (not counting the index, which has no name)" } else { "" };
        let digits = pair(&row, base).map_err(|cause| format!("{row}: {cause}{note}"))?;
        self.one_column.take_if(|_| !row.has_thousands() || row.mark().is_none_or(|c| c == ' '));
        self.columns.row(&row, &mut self.remarks)?;
        self.sample.add(digits, base as u32);
        Ok(())
    }
}

/// The digits of a row's two numbers.
fn pair<'a>(row: &Line<'a>, base: Base) -> Result<[&'a [u8]; 2], String> {
    let complaint = |word| format!("{} {}", quote(word), number::complaint(word, base));
    let digits = |word| number::digits(word, base).ok_or_else(|| complaint(word));
    let count = row.words.len();
    match *row.words {
        [a, b] => Ok([digits(a)?, digits(b)?]),
        [only] => digits(only).and(Err("it has one number, not two".into())),
        _ => Err(format!("it has {count} columns, not two; drop others, and marks of thousands")),
    }
}
