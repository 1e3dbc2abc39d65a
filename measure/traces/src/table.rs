//! From lines to pairs, in one base.

use crate::columns::Columns;
use crate::lines::{Line, quote};
use crate::number::{self, Base};
use crate::remarks::Remarks;
use crate::sample::Sample;
use crate::signs::Signs;
use crate::titles::{self, are_numbered, is_aside};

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
        let texts = above.iter().filter(|line| !is_aside(line));
        let Some(header) = texts.max_by_key(|line| line.has_cells()) else { return };
        self.has_index = titles::has_index(header, rows);
        // Below the name of one column, a pair is a number with its index, fraction or thousands.
        let (top, is_word) = (&rows[0], header.words.len() == 1);
        let is_indented = |line: &Line| line.data.starts_with([' ', '\t']);
        let is_indexed = is_indented(header) && !is_indented(top) || is_word && are_numbered(rows);
        let is_single = |row: &Line| row.mark().is_some() && (is_word || row.has_thousands());
        let are_single = rows.iter().all(|row| is_single(row) || !row.is_pair());
        if self.has_index {
            self.remarks.add(format_args!("Left out an index, which has no name on {header}."));
        } else if header.delimiter().is_none() && (is_indexed || are_single) {
            let doubt = format!("{header} may name one column, so {top} may be one number");
            self.remarks.add(format_args!("Warning: {doubt}."));
            // Several words may as well be a title, unless a row is like `48,000`.
            let is_sure = is_word || rows.iter().any(|row| row.words.contains(&"000"));
            self.one_column = is_sure.then(|| doubt + "; write pairs, or put `#` before a title");
        }
    }

    fn skip(&mut self, line: &Line, is_title: bool) {
        let is_a_and_b = matches!(line.words, ["a", "b"] | ["A", "B"] | ["b", "a"] | ["B", "A"]);
        let is_clear = is_aside(line) || is_title && is_a_and_b;
        if !is_clear && self.base == Base::Decimal && line.could_be_words() {
            self.signs.add(line);
            self.remarks.add(format_args!("Warning: skipped {line} as words, not hexadecimal."));
        } else if !is_clear && !line.is_pair() && line.has_figure() {
            self.remarks.add(format_args!("Warning: skipped {line}, a title or a faulty row."));
        } else {
            self.remarks.add(format_args!("Skipped {line} as a title, header, rule or footer."));
        }
        self.columns.header(line);
    }

    fn row(&mut self, line: &Line) -> Result<(), String> {
        let (base, is_title) = (self.base, self.titles.iter().any(|words| words == line.words));
        let is_words = (is_title || base == Base::Decimal) && line.could_be_words();
        if is_words || is_aside(line) || is_title && (self.has_index || !line.is_pair()) {
            self.skip(line, is_title);
            return Ok(());
        } else if is_title {
            self.remarks.add(format_args!("Warning: read {line} as a pair, not as the header."));
        }
        let row = Line { words: &line.words[usize::from(self.has_index)..], ..*line };
        self.signs.add(&row);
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
    let complaint = |word| format!("{} {}", quote(word), number::complaint(word));
    let digits = |word| number::digits(word, base).ok_or_else(|| complaint(word));
    let count = row.words.len();
    match *row.words {
        [a, b] => Ok([digits(a)?, digits(b)?]),
        [only] => digits(only).and(Err("it has one number, not two".into())),
        _ => Err(format!("it has {count} columns, not two; drop others, and marks of thousands")),
    }
}
