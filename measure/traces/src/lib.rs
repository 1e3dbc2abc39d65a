//! Reads operands that were recorded from real programs. `README.md` beside the files has the format.
//!
//! `decode` turns bytes into text, `lines` splits that into words, and `number` reads one word.
//! `table` reads the pairs: `titles` tells it the other lines, `columns` compares the rows, `signs`
//! weighs the base, and `sample` keeps the pairs to time. None of them holds the whole file.

mod columns;
mod decode;
mod lines;
mod number;
mod remarks;
mod sample;
mod signs;
mod table;
#[cfg(test)]
mod tests;
mod titles;

use std::collections::{BTreeSet, HashSet};
use std::env;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::path::Path;

use num_bigint::BigUint;

use number::Base;

struct Limits {
    /// More text than this is refused.
    bytes: u64,
    /// Of more pairs than this, only stretches are kept.
    pairs: u64,
}

/// Stretches have a prime number of pairs, so that they do not fall in step with a program's loop.
const LIMITS: Limits = Limits { bytes: 4 << 30, pairs: 256 * 4349 };

/// A branch predictor may learn fewer different pairs than this.
const ENOUGH_PAIRS: usize = 10_000;

/// The operands of one program's calls, in order.
pub struct Trace {
    pub name: String,
    /// All of them, or evenly spread stretches of a long file.
    pub pairs: Vec<[BigUint; 2]>,
    /// How a user's file was read, and any warnings, a paragraph each. Our own traces have none.
    pub remarks: Vec<String>,
}

/// The file that `GCD_ASM_TRACE` names, or else every trace in this package.
///
/// `GCD_ASM_TRACE_BASE` may give the file's base, as `hex` or `decimal`. The
/// [remarks](Trace::remarks) go to standard error.
pub fn all() -> Result<Vec<Trace>, String> {
    let traces = all_quietly()?;
    for remark in traces.iter().flat_map(|trace| &trace.remarks) {
        eprintln!("{remark}");
    }
    Ok(traces)
}

/// [`all`], for a caller that shows the remarks itself.
pub fn all_quietly() -> Result<Vec<Trace>, String> {
    let Some(path) = env::var_os("GCD_ASM_TRACE") else { return ours() };
    let base = match env::var("GCD_ASM_TRACE_BASE").unwrap_or_default().as_str() {
        "" => None,
        "hex" => Some(Base::Hexadecimal),
        "decimal" => Some(Base::Decimal),
        other => return Err(format!("GCD_ASM_TRACE_BASE is {other:?}, not hex or decimal")),
    };
    Ok(vec![read(Path::new(&path), base)?])
}

fn ours() -> Result<Vec<Trace>, String> {
    let entries = fs::read_dir(env!("CARGO_MANIFEST_DIR")).map_err(|error| error.to_string())?;
    let mut paths = BTreeSet::from_iter(entries.flatten().map(|entry| entry.path()));
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "gz"));
    let traces = paths.iter().map(|path| read(path, Some(Base::Hexadecimal)));
    traces.map(|trace| Ok(Trace { remarks: Vec::new(), ..trace? })).collect()
}

fn read(path: &Path, base: Option<Base>) -> Result<Trace, String> {
    let trace = open(path).and_then(|file| parse(BufReader::new(file), base, &LIMITS));
    let trace = trace.map_err(|error| format!("{}: {error}", path.display()))?;
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    Ok(Trace { name: name.trim_end_matches(".gz").trim_end_matches(".txt").into(), ..trace })
}

fn parse(mut file: impl BufRead + Seek, given: Option<Base>, limits: &Limits) -> io::Result<Trace> {
    let (has_line_feeds, warning) = decode::blocks(&mut file, limits.bytes, |_| Ok(()))?;
    let mut read_in = |base| {
        let (mut table, mut remarks) = (table::Table::new(base, limits.pairs), Default::default());
        let lines = lines::splitter(has_line_feeds, &mut remarks, |line| table.add(line));
        let result = decode::blocks(&mut file, limits.bytes, lines);
        (result.and_then(|_| table.finish().map_err(io::Error::other)).and(Ok(remarks)), table)
    };
    // A file is decimal unless its rows show otherwise, and then it is read again.
    let (mut result, mut table) = read_in(given.unwrap_or(Base::Decimal));
    let may_have_misread = result.is_err() && table.signs.first.is_some();
    if given.is_none() && (may_have_misread || table.signs.show_hexadecimal()) {
        let second = Some(read_in(Base::Hexadecimal)).filter(|(_, t)| t.signs.show_hexadecimal());
        (result, table) = second.unwrap_or((result, table));
    }
    let mut remarks = table.remarks.paragraphs().chain(result?.paragraphs());
    let (base, count, (pairs, stretches)) = (table.base, table.sample.count, table.sample.finish());
    let Some([a, b]) = pairs.first() else {
        let why = remarks.find(|remark| remark.starts_with("Warning")).unwrap_or_default();
        return Err(io::Error::other(format!("it has no pairs. {why}").trim_end()));
    };
    let count = if count == 1 { "1 pair".into() } else { format!("{count} pairs") };
    let name = if base == Base::Decimal { "decimal" } else { "hexadecimal" };
    let total = format!("Read {count} as {name}. The first, in decimal, is {a} and {b}.");
    let opening = [Some(total), stretches, warning].into_iter().flatten();
    let closing = [given.is_none().then(|| table.signs.remark(base)), warning_if_few(&pairs)];
    let remarks = opening.chain(remarks).chain(closing.into_iter().flatten()).collect();
    Ok(Trace { name: String::new(), pairs, remarks })
}

impl Trace {
    /// The pairs that fit `T`, in order, unless that loses more than half. Two zeros count as not
    /// fitting, since one peer panics on them.
    pub fn of_width<T: for<'a> TryFrom<&'a BigUint>>(&self) -> Option<Vec<(T, T)>> {
        let fit = |[a, b]: &[BigUint; 2]| T::try_from(a).ok().zip(T::try_from(b).ok());
        let pairs: Vec<_> =
            self.pairs.iter().filter(|[a, b]| a.bits() + b.bits() > 0).filter_map(fit).collect();
        (2 * pairs.len() >= self.pairs.len()).then_some(pairs)
    }
}

/// A pipe can be read only once, so it is copied.
fn open(path: &Path) -> io::Result<File> {
    let file = File::open(path)?;
    if file.metadata()?.is_dir() {
        return Err(io::Error::other("it is a directory"));
    } else if file.metadata()?.is_file() {
        return Ok(file);
    }
    let copy = tempfile::tempfile()
        .and_then(|mut copy| io::copy(&mut file.take(LIMITS.bytes + 1), &mut copy).and(Ok(copy)));
    copy.map_err(|error| io::Error::other(format!("cannot copy it to a temporary file: {error}")))
}

fn warning_if_few(pairs: &[[BigUint; 2]]) -> Option<String> {
    let mut seen = HashSet::new();
    let different = pairs.iter().filter(|&pair| seen.insert(pair)).take(ENOUGH_PAIRS).count();
    (different < ENOUGH_PAIRS).then(|| {
        format!(
            "Warning: the number of different pairs is only {different}. A branch predictor may \
            learn so few, which flatters code with many branches. Unless your program repeats \
            them too, record {ENOUGH_PAIRS} or more."
        )
    })
}
