//! From text to lines of words, without comments and punctuation.

use std::{fmt, mem};

use memchr::memchr2_iter;

use crate::number::{is_figure, is_name, is_number, is_only_hexadecimal, unsigned};
use crate::remarks::Remarks;

const QUOTES: [char; 3] = ['"', '“', '”'];

/// The first of these that is between two words is their delimiter: a tab may only pad a comma.
pub const DELIMITERS: [(char, &str); 4] =
    [(';', "semicolons"), ('|', "bars"), (',', "commas"), ('\t', "tabs")];

pub struct Line<'a> {
    pub number: u64,
    pub text: &'a str,
    /// The text before any comment, or a call's arguments. The words are parts of it.
    pub data: &'a str,
    pub words: &'a [&'a str],
}

impl<'a> Line<'a> {
    pub fn new<'b: 'a>(number: u64, text: &'b str, words: &'a mut Vec<&'b str>) -> Self {
        words.clear();
        // Most lines are two numbers and one delimiter, which this splits much sooner.
        let (a, b) = text.split_once([' ', ',', '\t']).unwrap_or_default();
        if is_number(a) && is_number(b) {
            words.extend([a, b]);
            return Self { number, text, data: text, words };
        }
        let data = match text.find('#') {
            // A tab before a comment is no delimiter.
            Some(at) if !is_failed_cell(&text[at..]) => text[..at].trim_end(),
            at => &text[..at.unwrap_or(text.len())],
        };
        let data = arguments(data).unwrap_or(data);
        // What is in double quotes stays one word, so that `"44,100"` is not taken for a pair.
        for (part, is_quoted) in data.split(QUOTES).zip([false, true].into_iter().cycle()) {
            let parts = part.split(|c| !is_quoted && separates(c));
            words.extend(parts.map(|word| word.trim().trim_matches(['\'', '‘', '’'])));
        }
        words.retain(|word| !word.is_empty());
        Self { number, text, data, words }
    }

    /// What is before the first word, between that and the last, and after. There must be a word.
    fn around_words(&self) -> [&str; 3] {
        let (first, last) = (self.words[0], self.words[self.words.len() - 1]);
        let start = |word: &str| word.as_ptr().addr() - self.data.as_ptr().addr();
        let (data, a, b) = (self.data, start(first), start(last));
        [&data[..a], data.get(a + first.len()..b).unwrap_or(""), &data[b + last.len()..]]
    }

    pub fn is_pair(&self) -> bool {
        matches!(self.words, [a, b] if is_number(a) && is_number(b))
    }

    /// Whether this is a hexadecimal pair that could also be words, as `a,b` and `face 2` are.
    pub fn could_be_words(&self) -> bool {
        let is_word = |word: &str| is_name(word) || !is_only_hexadecimal(word);
        let [a, b] = self.words else { return false };
        (is_name(a) || is_name(b)) && is_word(a) && is_word(b) && self.is_pair()
    }

    pub fn has_figure(&self) -> bool {
        self.words.iter().any(|word| word.split('=').any(is_figure))
    }

    pub fn delimiter(&self) -> Option<char> {
        let [_, inner, _] = self.around_words();
        DELIMITERS.iter().map(|&(delimiter, _)| delimiter).find(|&c| inner.contains(c))
    }

    /// Whether the line has a delimiter, and not only the punctuation of prose.
    pub fn has_cells(&self) -> bool {
        self.delimiter().is_some() && !self.data.contains(", ") && !self.data.contains("; ")
    }

    /// The columns of the first word, of the last word, and of the last cell.
    pub fn places(&self, delimiter: char) -> [usize; 3] {
        let [mut before, gap, after] = self.around_words();
        if !gap.contains([')', ']']) {
            // In `, (48, 18)` the first comma belongs to the list.
            before = before.rsplit(['(', '[']).next().unwrap_or_default();
        }
        let [a, b, c] = [before, gap, after].map(|part| part.matches(delimiter).count());
        [1 + a, 1 + a + b, 1 + a + b + c]
    }

    /// The end of the gap between two numbers, if it may be a decimal comma or a mark of thousands.
    pub fn mark(&self) -> Option<char> {
        let ([a, b], [_, gap, _]) = (self.words, self.around_words()) else { return None };
        let mark = gap.chars().next_back()?;
        let is_space = mark.is_whitespace() && mark != '\t' && gap.len() == mark.len_utf8();
        let is_plain = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        let fits = mark == ',' || is_space && self.has_thousands();
        (fits && is_plain(unsigned(a)) && is_plain(b)).then_some(mark)
    }

    /// Whether two words have the lengths of a number's thousands and the rest.
    pub fn has_thousands(&self) -> bool {
        let [a, b] = self.words else { return false };
        unsigned(a).len() < 4 && !a.starts_with('0') && b.find('.').unwrap_or(b.len()) == 3
    }
}

/// Its number and its start, for a message.
impl fmt::Display for Line<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "line {} ({})", self.number, quote(self.text))
    }
}

/// A part of the file as a message shows it: short, and with no control characters.
pub fn quote(text: &str) -> String {
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(60).collect();
    format!("`{start}{}`", if characters.next().is_some() { "..." } else { "" })
}

/// Makes a function that takes each block of a file, and visits its lines that have a word.
/// In a file that has line feeds, a carriage return does not end a comment.
pub fn splitter(
    has_line_feeds: bool,
    remarks: &mut Remarks,
    mut visit: impl FnMut(&Line) -> Result<(), String>,
) -> impl FnMut(&[u8]) -> Result<(), String> {
    // The line's number, and the carriage returns since its text. A line feed absorbs those.
    let (mut number, mut returns, mut in_comment) = (1, 0, false);
    move |block| {
        // Numbers are ASCII, so a character that cannot be decoded spoils only a title or a
        // comment. Anywhere else, its replacement makes the line an error.
        let all = str::from_utf8(block).map_or_else(|_| String::from_utf8_lossy(block), Into::into);
        let (mut words, mut start) = (Vec::new(), 0);
        for end in memchr2_iter(b'\n', b'\r', all.as_bytes()).chain([all.len()]) {
            // DOS ends a file with Ctrl-Z.
            let text = all[start..end].trim_matches(['\u{feff}', '\x1a']);
            if in_comment && !text.is_empty() {
                let text = quote(text);
                remarks.add(format_args!("Warning: the comment on line {number} hides {text}."));
            } else if !text.is_empty() {
                number += mem::take(&mut returns);
                let line = Line::new(number, text, &mut words);
                in_comment = has_line_feeds && line.data.len() < text.len() && text.contains('#');
                if !line.words.is_empty() {
                    visit(&line)?;
                } else if text.find('#').is_some_and(|at| is_failed_cell(&text[at..])) {
                    remarks.add(format_args!("Warning: skipped {line}, a spreadsheet's error."));
                }
            }
            (start, returns) = (end + 1, returns + u64::from(end < all.len()));
            if all[end..].starts_with('\n') {
                (number, returns, in_comment) = (number + 1, 0, false);
            }
        }
        Ok(())
    }
}

/// What is in the parentheses of a line's one call. A log may have anything around a GCD's.
fn arguments(data: &str) -> Option<&str> {
    let (before, rest) = data.split_at(data.find("gcd(").map_or(data.find('(')?, |at| at + 3));
    let (inside, after) = rest.strip_prefix('(')?.split_once(')')?;
    let name = before.trim_end().rsplit(separates).next()?;
    let has_gcd = |text: &str| text.to_lowercase().contains("gcd");
    let is_alone = is_name(name) && name == before.trim_start() && after.chars().all(separates);
    (inside.contains(',') && (is_alone || has_gcd(name)) && !has_gcd(rest)).then_some(inside)
}

fn separates(c: char) -> bool {
    matches!(c, ',' | ';' | '|' | '│' | '(' | ')' | '[' | ']') || c.is_whitespace()
}

/// Whether a comment is what a spreadsheet saves for a formula that failed, in any language, or
/// for a number too wide for its cell.
fn is_failed_cell(comment: &str) -> bool {
    let (name, rest) = comment.split_once(separates).unwrap_or((comment, ""));
    if name.starts_with("##") {
        // Unlike a ruler or a heading, such a row has a cell beside it, and no prose.
        let is_value = |cell: &str| !is_name(cell) || is_number(cell);
        return name != comment.trim_end_matches(' ') && rest.split(separates).all(is_value);
    }
    let is_marked = name.contains(['/', '!', '?', '_']) || name.starts_with("#NV");
    is_marked && name.contains(char::is_uppercase) && !name.contains(char::is_lowercase)
}
