//! Reads operands that were recorded from real programs. `README.md` beside the files has the format.

use std::path::Path;
use std::{env, fs, io};

use flate2::read::GzDecoder;
use num_bigint::BigUint;

/// The operands of one program's calls, in order.
pub struct Trace {
    pub name: String,
    pub pairs: Vec<[BigUint; 2]>,
}

/// The file that `GCD_ASM_TRACE` names, or else every trace in this package.
pub fn all() -> Result<Vec<Trace>, String> {
    if let Some(path) = env::var_os("GCD_ASM_TRACE") {
        return Ok(vec![Trace::read(Path::new(&path))?]);
    }
    let entries = fs::read_dir(env!("CARGO_MANIFEST_DIR")).map_err(|error| error.to_string())?;
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths.iter().filter(|path| is_compressed(path)).map(|path| Trace::read(path)).collect()
}

fn is_compressed(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "gz")
}

impl Trace {
    fn read(path: &Path) -> Result<Self, String> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.trim_end_matches(".gz").trim_end_matches(".txt").into();
        let pairs = text_of(path).map_err(|error| error.to_string()).and_then(|text| parse(&text));
        Ok(Self { name, pairs: pairs.map_err(|error| format!("{}: {error}", path.display()))? })
    }

    /// The pairs that fit `T`, in order, unless that loses more than half. Two zeros count as not
    /// fitting, since one peer panics on them.
    pub fn of_width<T: for<'a> TryFrom<&'a BigUint>>(&self) -> Option<Vec<(T, T)>> {
        let fit = |[a, b]: &[BigUint; 2]| T::try_from(a).ok().zip(T::try_from(b).ok());
        let pairs: Vec<_> =
            self.pairs.iter().filter(|[a, b]| a.bits() + b.bits() > 0).filter_map(fit).collect();
        (2 * pairs.len() >= self.pairs.len()).then_some(pairs)
    }
}

fn text_of(path: &Path) -> io::Result<String> {
    let file = fs::File::open(path)?;
    if is_compressed(path) {
        io::read_to_string(GzDecoder::new(file))
    } else {
        io::read_to_string(file)
    }
}

fn parse(text: &str) -> Result<Vec<[BigUint; 2]>, String> {
    let magnitude = |word: &str| {
        let digits = word.strip_prefix('-').unwrap_or(word);
        BigUint::parse_bytes(digits.strip_prefix("0x").unwrap_or(digits).as_bytes(), 16)
    };
    let mut pairs = Vec::new();
    for (line, number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
        let words = line.split('#').next().unwrap_or_default().split([' ', '\t', ',']);
        match &words.filter(|word| !word.is_empty()).map(magnitude).collect::<Vec<_>>()[..] {
            [] => {}
            [Some(a), Some(b)] => pairs.push([a.clone(), b.clone()]),
            _ => return Err(format!("line {number} is not two hexadecimal numbers: {line:?}")),
        }
    }
    if pairs.is_empty() { Err("it has no pairs".into()) } else { Ok(pairs) }
}

#[test]
fn a_file_is_read_as_people_write_it() {
    let pairs = parse("\u{feff}# mine\r\nff 1\r\n\r\n-0x10,\t0A # last\n100 0").unwrap();
    let trace = Trace { name: String::new(), pairs };
    assert_eq!(trace.of_width::<u8>(), Some(vec![(255, 1), (16, 10)]));
    assert_eq!(Trace { pairs: trace.pairs[2..].into(), ..trace }.of_width::<u8>(), None);
    assert_eq!(parse("1 2\n3").unwrap_err(), "line 2 is not two hexadecimal numbers: \"3\"");
    assert!(parse("1 2 3").is_err() && parse("1 g").is_err() && parse("").is_err());
}
