//! The lines that are not pairs: titles, headers, and the rules and footers of a table.

use crate::lines::Line;
use crate::number::{Base, is_figure, is_name, is_number};

/// Whether a line with only titles above it is a title or header.
pub fn is_title(above: &[Line], line: &Line, below: &[Line], base: Base) -> bool {
    let is_header = |other: &Line| other.words.len() > 1 && other.delimiter() == line.delimiter();
    let header = above.iter().rfind(|other| is_header(other) && !is_aside(other));
    if is_aside(line) || !line.is_pair() {
        return is_aside(line) || is_text(line) && !is_faulty_row(header, line, below);
    }
    // Names may look like numbers, as pandas' `0` and `1` do. Then the layout must tell.
    let is_underlined = below.first().is_some_and(is_aside) && header.is_none();
    let is_formula = line.text.to_lowercase().replace(' ', "").contains("gcd(a,b)");
    let is_marked = is_underlined || is_formula || has_index(line, below);
    let is_alone = below.iter().all(|other| other.words == line.words);
    is_marked && (line.could_be_words() || line.words == ["0", "1"])
        || base == Base::Decimal && line.could_be_words() && !is_alone
}

/// A line of faulty numbers, such as `1.5 2`, `1 2 note` or `NaN,48`, is not text.
fn is_text(line: &Line) -> bool {
    let missing = ["-", "?", "NA", "N/A", "<NA>", "NaN", "nan", "NULL", "null", "None"];
    match *line.words {
        [a, b] if [a, b].iter().all(|word| is_figure(word) || missing.contains(word)) => false,
        [a, b, ..] if is_figure(a) && is_figure(b) => false,
        _ if !line.data.contains(char::is_numeric) => true,
        _ => line.words.iter().any(|word| is_name(word) && !is_number(word)),
    }
}

/// Whether a line of text is laid out like the rows below it, but for a stray word.
fn is_faulty_row(header: Option<&Line>, line: &Line, below: &[Line]) -> bool {
    let is_frame = |row: &Line| header.is_some_and(|top| top.words == row.words || is_aside(row));
    let next = below.iter().find(|row| !(is_frame(row) || is_text(row) && row.has_figure()));
    let is_alike = next.is_none_or(|row| row.has_figure() && row.delimiter() == line.delimiter());
    let (figures, strays): (Vec<&str>, _) = line.words.iter().partition(|word| is_figure(word));
    // A title tends to have a capital, and no cells.
    let is_small = !strays.iter().any(|word| word.starts_with(char::is_uppercase));
    let is_row = match (figures.len(), strays.len(), line.has_cells()) {
        (2, 1, has_cells) => has_cells || is_small,
        (1, 1, has_cells) => has_cells && is_small || header.is_some() && (has_cells || is_small),
        (.., has_cells) => has_cells && line.data.split([',', ';', '\t']).take(1).all(is_figure),
    };
    is_alike && is_row
}

/// Whether the rows open with a column to which a header gives no name.
pub fn has_index(header: &Line, rows: &[Line]) -> bool {
    let Some(row) = rows.first() else { return false };
    let places = row.delimiter().map(|own| [header, row].map(|line| line.places(own)));
    let is_blank = matches!(places, Some([[a, _, m], [b, _, n]]) if a == b + 1 && m == n);
    // A tab may only indent a title. So then, as with no empty cell at all, an index must count.
    let is_sure = is_blank && (row.words.len() > 2 || row.delimiter() != Some('\t'));
    let is_indented = header.data.starts_with(' ') && !row.data.starts_with(' ');
    let is_aligned = is_indented && header.data.len() == row.data.len();
    let lacks_a_name = header.words.len() == 2 && row.words.len() == 3;
    is_sure || (is_blank || is_aligned || lacks_a_name) && are_numbered(rows)
}

/// Before a comma, the numbers 1 and 2 could also be thousands.
pub fn are_numbered(rows: &[Line]) -> bool {
    let [a, b, ..] = rows else { return false };
    matches!([a.words[0], b.words[0]], ["0", "1"] | ["1", "2"]) && a.delimiter() != Some(',')
}

/// Whether a line is a rule, a footer such as `(2 rows)`, or a date that looks hexadecimal.
pub fn is_aside(line: &Line) -> bool {
    // In `--,--` the dashes are cells that have no value.
    let is_rule = !line.data.contains(|c: char| c.is_alphanumeric() || c == ',' || c == ';')
        && ["--", "==", "──", "══", "|-", "|:", "```"].iter().any(|part| line.data.contains(part));
    let is_date = line.words.len() <= 3 && line.words.iter().any(|w| matches!(*w, "Dec" | "Feb"));
    is_rule || is_date || matches!(line.words, [n, "row" | "rows", ..] if is_figure(n))
}
