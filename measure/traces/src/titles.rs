//! The lines that are not pairs: titles, headers, and the rules and footers of a table.

use crate::lines::Line;
use crate::number::{self, Base, is_figure, is_name, is_number};

const MONTHS: &str =
    "January February March April May June July August September October November December";

/// Whether a line with only titles above it is a title or header.
pub fn is_title(above: &[Line], line: &Line, below: &[Line], base: Base) -> bool {
    let is_header = |other: &Line| other.words.len() > 1 && other.delimiter() == line.delimiter();
    let is_below_header = above.iter().any(|other| is_header(other) && !is_aside(other));
    if line.is_pair() {
        // Names may look like numbers, as pandas' `0` and `1` do. Then the layout must tell.
        let is_underlined = below.first().is_some_and(is_rule) && !is_below_header;
        let is_formula = is_a_and_b(line) && line.text.to_lowercase().contains("gcd");
        let is_marked = is_underlined || is_formula || has_index(line, below);
        let is_alone = below.iter().all(|other| other.words == line.words);
        return is_marked && (could_be_words(line) || line.words == ["0", "1"])
            || base == Base::Decimal && could_be_words(line) && !is_alone;
    }
    let has_text = line.words.iter().any(|word| is_name(word) && !is_number(word));
    let opens_with_pair = matches!(line.words, [a, b, ..] if is_figure(a) && is_figure(b));
    let is_row = opens_with_pair || is_faulty_row(line, below, is_below_header, base);
    is_date(line) || !is_row && (has_text || !line.data.contains(char::is_numeric))
}

/// Whether a line with text is so like the pairs below it that it was meant as one.
fn is_faulty_row(line: &Line, below: &[Line], is_below_header: bool, base: Base) -> bool {
    let is_value = |word: &&str| {
        let value = word.rsplit('=').next().unwrap_or(word);
        let is_missing = matches!(value, "NA" | "N/A" | "<NA>" | "NULL" | "null" | "None");
        is_missing || value.parse::<f64>().is_ok() || base == Base::Hexadecimal && is_figure(value)
    };
    let (values, mut strays): (Vec<_>, _) = line.words.iter().copied().partition(is_value);
    // One letter only labels a value, and a unit may follow both.
    strays.retain(|word| word.trim_end_matches(':').len() > 1);
    strays.dedup();
    let (own, pair) = (line.delimiter(), below.iter().find(|other| other.is_pair()));
    let is_alike = pair.is_none_or(|pair| pair.delimiter() == own);
    if values.len() == 2 && strays.len() <= 1 {
        return is_alike || is_below_header || own.is_some() && line.data.contains(['(', '[']);
    }
    // `48,oops` is a row, but `Run 3` is one only between a header and the pairs.
    let has_cells = line.words.len() == 2 || line.has_cells();
    let is_last = below.first().is_none_or(|next| next.words.iter().any(is_value));
    let opens_like_pair = is_alike && own.is_some() && is_value(&line.words[0]);
    !values.is_empty() && has_cells && (opens_like_pair || is_below_header && is_last)
}

/// Whether the rows open with a column to which a header gives no name.
pub fn has_index(header: &Line, rows: &[Line]) -> bool {
    let Some(row) = rows.first() else { return false };
    let places = row.delimiter().map(|own| [header, row].map(|line| line.places(own)));
    let is_blank = matches!(places, Some([[a, _, m], [b, _, n]]) if a == b + 1 && m == n);
    // With no empty cell to show it, an index must count. One plain word may well be a title.
    let is_names = header.words.len() > 1 || header.data.starts_with([' ', '"']);
    is_blank || is_names && header.words.len() + 1 == row.words.len() && are_numbered(rows)
}

/// Before a comma, the numbers 1 and 2 could also be thousands.
pub fn are_numbered(rows: &[Line]) -> bool {
    let [a, b, ..] = rows else { return false };
    matches!([a.words[0], b.words[0]], ["0", "1"] | ["1", "2"]) && a.delimiter() != Some(',')
}

/// Whether a line is a rule, a footer such as `(2 rows)`, or a date. These may be anywhere.
pub fn is_aside(line: &Line) -> bool {
    let is_footer = matches!(line.words, [count, "row" | "rows", ..] if is_figure(count));
    is_footer || is_rule(line) || is_date(line) && line.words.len() <= 3
}

fn is_rule(line: &Line) -> bool {
    // In `--,--` the dashes are cells that have no value.
    !line.data.contains(|c: char| c.is_alphanumeric() || c == ',' || c == ';')
        && ["--", "==", "──", "══", "|-", "|:", "```"].iter().any(|part| line.data.contains(part))
}

fn is_date(line: &Line) -> bool {
    let is_month = |word: &str| word.len() > 2 && MONTHS.split(' ').any(|m| m.starts_with(word));
    line.words.iter().any(|word| word.starts_with(char::is_uppercase))
        && line.data.split(' ').any(|word| is_month(word.trim_end_matches([',', '.'])))
}

/// Whether a line is two hexadecimal numbers that could also be words, as `a,b` and `face 2` are.
pub fn could_be_words(line: &Line) -> bool {
    let is_word = |word: &&str| is_name(word) || !number::is_only_hexadecimal(word);
    line.words.iter().any(|word| is_name(word)) && line.is_pair() && line.words.iter().all(is_word)
}

/// The usual names of a GCD's operands.
pub fn is_a_and_b(line: &Line) -> bool {
    matches!(line.words, ["a", "b"] | ["A", "B"] | ["b", "a"] | ["B", "A"])
}
