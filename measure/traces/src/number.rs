//! One word as a number.

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Base {
    #[default]
    Decimal = 10,
    Hexadecimal = 16,
}

pub fn unsigned(word: &str) -> &str {
    word.strip_prefix(['-', '+', '−']).unwrap_or(word)
}

/// The digits of a number, which may have underscores among them. Unlike parsing, this takes
/// linear time.
pub fn digits(word: &str, base: Base) -> Option<&[u8]> {
    let digits = match (base, unsigned(word).as_bytes()) {
        (Base::Hexadecimal, [b'0', b'x' | b'X', digits @ ..]) => digits,
        // A spreadsheet's 48.0 or 48.00 is whole, but 48.000 may be 48 thousand.
        (Base::Decimal, [whole @ .., b'.', b'0'] | [whole @ .., b'.', b'0', b'0']) => whole,
        (_, digits) => digits,
    };
    let is_digit = |n: u8| n.is_ascii_digit() | (n.is_ascii_hexdigit() & (base != Base::Decimal));
    // With no early exit, the compiler tests many bytes at once.
    let is_valid = digits.iter().fold(true, |all, &byte| all & (is_digit(byte) | (byte == b'_')));
    (is_valid && *digits.first()? != b'_').then_some(digits)
}

pub fn is_number(word: &str) -> bool {
    digits(word, Base::Hexadecimal).or_else(|| digits(word, Base::Decimal)).is_some()
}

/// A number, whole or not, that can hardly be a word or a name, as `face` and `f64` can. It may
/// have an operand's usual name before it.
pub fn is_figure(word: &str) -> bool {
    let word = ["a=", "b=", "x=", "y="].iter().fold(word, |word, n| word.trim_start_matches(n));
    let is_clear = word.contains(char::is_numeric) && (!is_name(word) || word.len() > 3);
    is_clear && (is_number(word) || word.parse::<f64>().is_ok())
}

pub fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
}

/// Whether this is a number with a hexadecimal letter or prefix.
pub fn is_only_hexadecimal(word: &str) -> bool {
    word.bytes().any(|byte| byte.is_ascii_alphabetic()) && is_number(word)
}

/// Whether this could be a number such as `1e6` or `2.5E+07`.
pub fn is_scientific(word: &str) -> bool {
    word.contains(['e', 'E']) && unsigned(word).parse::<f64>().is_ok()
}

pub fn is_binary(word: &str) -> bool {
    let bits = unsigned(word).strip_prefix("0b").or(unsigned(word).strip_prefix("0B"));
    bits.is_some_and(|bits| !bits.is_empty() && bits.bytes().all(|bit| b"01_".contains(&bit)))
}

/// Why [`digits`] refuses a word, and what to do.
pub fn complaint(word: &str) -> &'static str {
    let is_punctuated = unsigned(word).chars().all(|c| c.is_ascii_digit() || !c.is_alphanumeric());
    if is_scientific(word) {
        "is in scientific notation; write out all its digits"
    } else if is_binary(word) || unsigned(word).starts_with("0o") {
        "is binary or octal; write it in decimal, or pass --hex if it is hexadecimal"
    } else if is_only_hexadecimal(word) {
        "is hexadecimal, but --decimal, a binary number or a fraction rules that out"
    } else if is_punctuated && word.contains(|c: char| c.is_whitespace() || ".,'’".contains(c)) {
        "has a fraction or grouped digits; write one whole number with no separators"
    } else {
        "is not a number"
    }
}
