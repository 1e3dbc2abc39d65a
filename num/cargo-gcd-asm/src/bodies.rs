//! Finds each `fn gcd` by its name, and gives it a body that calls gcd-asm.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// `abs` keeps what num-integer does at `MIN`: it panics or wraps, as the profile says.
const SIGNED: &str = "(gcd_asm::unsigned_gcd(*self, *other) as Self).abs()";

const UNSIGNED: &str = "gcd_asm::gcd(*self, *other)";

/// This uses only what is public, and so is the same in every version.
const BIG: &str = "\
let short = <Self as num_traits::ToPrimitive>::to_u128;
if let (Some(a), Some(b)) = (short(self), short(other)) {
    return Self::from(gcd_asm::gcd(a, b));
}
let (mut a, mut b) = (self.to_u32_digits(), other.to_u32_digits());
Self::from_slice(gcd_asm::big::gcd_in_place(&mut a, &mut b))";

/// The crate, its file, what comes before the braces that hold the function, and the new body.
const PLACES: [(&str, &str, &str, &str); 3] = [
    ("num-integer", "src/lib.rs", "macro_rules! impl_integer_for_isize", SIGNED),
    ("num-integer", "src/lib.rs", "macro_rules! impl_integer_for_usize", UNSIGNED),
    ("num-bigint", "src/biguint.rs", "impl Integer for BigUint", BIG),
];

const SIGNATURE: &str = "fn gcd(&self, other: &Self) -> Self";

/// The contents of a crate's files, by their paths in it.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Replaces the bodies in the crate of this name.
pub fn replace(name: &str, files: &mut Files) -> Result<()> {
    for (_, file, item, body) in PLACES.into_iter().filter(|place| place.0 == name) {
        let bytes = files.get_mut(file).with_context(|| format!("there is no {file}"))?;
        let source = std::str::from_utf8(bytes)?;
        let tokens = source.parse().map_err(|error| anyhow!("{file} is not Rust: {error}"))?;
        let items = blocks_after(item, tokens);
        let found = items.iter().flat_map(|item| blocks_after(SIGNATURE, item.stream()));
        let [old] = &Vec::from_iter(found)[..] else {
            bail!("{file} should have exactly one `{SIGNATURE}` in `{item}`");
        };
        let margin = " ".repeat(old.span_close().start().column);
        let lines = ["// Replaced by `cargo gcd-asm patch`."].into_iter().chain(body.lines());
        let lines = String::from_iter(lines.map(|line| format!("{margin}    {line}\n")));
        bytes.splice(old.span().byte_range(), format!("{{\n{lines}{margin}}}").bytes());
    }
    Ok(())
}

/// Each block in braces, at any depth, that follows the tokens of `heading`.
fn blocks_after(heading: &str, tokens: TokenStream) -> Vec<Group> {
    let (mut blocks, mut before) = (Vec::new(), String::new());
    let unspaced = |text: &str| String::from_iter(text.split_whitespace());
    for token in tokens {
        match token {
            TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => {
                if unspaced(&before).ends_with(&unspaced(heading)) {
                    blocks.push(block);
                } else {
                    blocks.extend(blocks_after(heading, block.stream()));
                }
                before.clear();
            }
            other => before += &other.to_string(),
        }
    }
    blocks
}

#[cfg(test)]
fn replaced(source: String) -> Result<String> {
    let mut files = Files::from([("src/biguint.rs".into(), source.into())]);
    replace("num-bigint", &mut files)?;
    Ok(String::from_utf8(files.into_values().flatten().collect())?)
}

#[test]
fn only_the_body_changes_whatever_comments_and_strings_say() {
    let decoy = format!("impl Integer for BigUint {{ {SIGNATURE} {{ é }} }}");
    let start = format!("// {decoy}\nconst A: &str = \"{decoy}\";\nimpl Integer for BigUint {{\n");
    let end = format!("\n}}\nimpl Integer for Other {{ {SIGNATURE} {{ kept }} }}");
    let source = format!("{start}{SIGNATURE} {{ old('}}') /* }} */ }}{end}");
    let new = replaced(source).unwrap();
    assert!(new.starts_with(&start) && new.ends_with(&end), "{new}");
    assert!(new.contains("gcd_in_place") && !new.contains("old("), "{new}");
}

#[test]
fn a_function_that_is_missing_or_doubled_or_has_other_parameters_is_refused() {
    let (right, renamed) = (format!("{SIGNATURE} {{}}"), "fn gcd(&self, b: &Self) -> Self {}");
    for functions in ["", &right.repeat(2), renamed] {
        let source = format!("impl Integer for BigUint {{ {functions} }}");
        let error = replaced(source).unwrap_err();
        assert!(error.to_string().contains("exactly one"), "{error}");
    }
}
