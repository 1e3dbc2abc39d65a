//! Refuses a row that only looks like a pair, because one of its cells is empty.
//!
//! Rows may differ in their delimiter, as when files were joined. So a row's delimiter is the one
//! between its numbers, and the other rows show whether it could be read in another way.

use std::collections::BTreeMap;

use crate::lines::{DELIMITERS, Line};
use crate::remarks::Remarks;

#[derive(Default)]
pub struct Columns {
    uses: BTreeMap<char, Use>,
    /// Whether a header names more than two columns.
    is_wide: bool,
}

/// What the lines so far show about one delimiter. Each string names the first line of its kind.
#[derive(Default)]
struct Use {
    /// The delimiter is between its cells.
    shown: Option<String>,
    /// Its pair may be one number, with the delimiter beside it, or with none.
    beside: Option<String>,
    without: Option<String>,
    /// The two columns that hold the numbers, by how many cells the row has.
    layouts: BTreeMap<usize, ([usize; 2], String)>,
}

impl Columns {
    /// A header starts a new table, unless it leaves a choice of columns.
    pub fn header(&mut self, line: &Line) {
        if !self.is_wide {
            *self = Self::default();
        }
        if let Some(own) = line.delimiter().filter(|_| line.has_cells()) {
            self.uses.entry(own).or_default().shown.get_or_insert_with(|| line.to_string());
            let names = line.data.split(own).filter(|cell| cell.contains(char::is_alphanumeric));
            self.is_wide |= names.count() > 2;
        }
    }

    /// Takes a line of two numbers. An error may be about an earlier one.
    pub fn row(&mut self, line: &Line, remarks: &mut Remarks) -> Result<(), String> {
        let (own, mark, name) = (line.delimiter(), line.mark(), || line.to_string());
        for (delimiter, plural) in DELIMITERS.into_iter().filter(|_| own.or(mark).is_some()) {
            let seen = self.uses.entry(delimiter).or_default();
            if own == Some(delimiter) {
                seen.shown.get_or_insert_with(name);
            }
            if mark.is_some_and(|mark| mark != delimiter) {
                let is_beside = line.data.contains(delimiter);
                if is_beside { &mut seen.beside } else { &mut seen.without }
                    .get_or_insert_with(name);
            }
            let Some(shown) = &seen.shown else { continue };
            let doubt = "so it may be one number with a fraction or grouped digits";
            if let Some(row) = &seen.beside {
                return Err(format!("{row}: {plural} separate the cells on {shown}, {doubt}"));
            } else if let Some(row) = seen.without.take() {
                remarks.add(format_args!("Warning: {row} lacks the {plural} of {shown}, {doubt}."));
            }
        }
        let Some(delimiter) = own else { return Ok(()) };
        let layouts = &mut self.uses.entry(delimiter).or_default().layouts;
        let [a, b, cells] = line.places(delimiter);
        let alike = layouts.get(&cells);
        if let Some(([c, d], other)) = alike.or(layouts.values().next())
            && [a, b] != [*c, *d]
        {
            let cause = format!("its numbers in columns {a} and {b}, but {other} in {c} and {d}");
            // Tabs also align, and bars also frame, but then the rows differ in length.
            if alike.is_some() || self.is_wide || matches!(delimiter, ',' | ';') {
                return Err(format!("{line} has {cause}; keep only the rows that fill both cells"));
            }
            remarks.add(format_args!("Warning: {line} has {cause}, so it may lack a cell."));
        }
        layouts.entry(cells).or_insert_with(|| ([a, b], name()));
        Ok(())
    }
}
