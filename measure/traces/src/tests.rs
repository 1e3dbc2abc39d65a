//! Small files, as people and their programs write them.

use std::io::{Cursor, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::number::Base::{self, Decimal, Hexadecimal};
use crate::{LIMITS, Limits, Trace};

const CLEAN: &str = "44100 48000\n48 18\n";
const PAIRS: [(u64, u64); 2] = [(44100, 48000), (48, 18)];

fn parse(file: impl AsRef<[u8]>, base: Option<Base>, limits: &Limits) -> Result<Trace, String> {
    crate::parse(Cursor::new(file.as_ref()), base, limits).map_err(|error| error.to_string())
}

/// Asserts the pairs of a file, and that a remark has the phrase.
#[track_caller]
fn reads(file: impl AsRef<[u8]>, base: Option<Base>, pairs: &[(u64, u64)], phrase: &str) {
    let (file, shown) = (file.as_ref(), file.as_ref().escape_ascii());
    let trace = parse(file, base, &LIMITS).unwrap_or_else(|error| panic!("{shown}: {error}"));
    assert_eq!(trace.of_width().as_deref(), Some(pairs), "{shown}");
    assert!(trace.remarks.concat().contains(phrase), "{shown}: {:?}", trace.remarks);
}

#[track_caller]
fn refuses(file: impl AsRef<[u8]>, base: Option<Base>, phrase: &str) {
    let error = parse(&file, base, &LIMITS).err().unwrap_or_default();
    assert!(error.contains(phrase), "{}: {error:?}", file.as_ref().escape_ascii());
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn punctuation_changes_nothing() {
    let summary = "Read 2 pairs as decimal. The first, in decimal, is 44100 and 48000.";
    for file in [
        CLEAN,
        "\u{feff}# mine\r\n44100\t48000\r\n\r\n -48,  +18 # last",
        "# mine\r44100 48000 # rates\r48 18\r",
        "44100 48000\r48 18\n\x1a",
        "44100;48000;\n;;\n48;18;\n",
        "\"44100\",\" 48000\"\n'48','18'\n",
        "[\n    (44100, 48000),\n    [48, 18],\n]\n",
        "| 44_100 | 48_000 |\n−48.0\u{a0}18.00\n",
    ] {
        reads(file, None, &PAIRS, summary);
    }
}

#[test]
fn encodings_and_compression_change_nothing() {
    for mark in ["", "\u{feff}"] {
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let file = Vec::from_iter(format!("{mark}{CLEAN}").encode_utf16().flat_map(unit));
            reads(&file, None, &PAIRS, "decimal");
            reads(gzip(&file), None, &PAIRS, "decimal");
            refuses(&file[..file.len() - 1], None, "half a character");
        }
    }
    reads([b"Op\xe9randes\n", CLEAN.as_bytes()].concat(), None, &PAIRS, "Skipped line 1");
    let joined = [gzip("a,b\n44100,48000\n"), gzip("\u{feff}a,b\n48,18\n")].concat();
    reads(joined, None, &PAIRS, "Skipped line 3 (`a,b`)");
    reads([gzip(CLEAN), vec![0; 9]].concat(), None, &PAIRS, "2 pairs");
    reads([gzip(CLEAN), b"1 2\n".into()].concat(), None, &PAIRS, "4 bytes after the gzip");
    refuses(&gzip(CLEAN)[..20], None, "cut short");
    refuses(gzip(gzip(CLEAN)), None, "gzip twice");
    for level in 1..=9 {
        refuses(format!("BZh{level}1AY&SY"), None, "it is compressed with bzip2");
    }
    refuses(b"PK\x03\x04\x14\0", None, "spreadsheet");
}

#[test]
fn a_skipped_line_is_quoted() {
    for title in ["a,b", "B;A", "\"a\",\"b\"", "x y", "a,n", "u64,f64", "Dec 24", "-----"] {
        reads(format!("{title}\n{CLEAN}"), None, &PAIRS, &format!("Skipped line 1 (`{title}`)"));
    }
    reads(format!("Rates\n\na,b\n{CLEAN}"), None, &PAIRS, "Skipped line 3 (`a,b`)");
    reads(format!("#N/A,7\n{CLEAN}"), None, &PAIRS, "line 1 (`#N/A,7`), a spreadsheet's error");
    reads("left,right\nac44,bb80\n30,12", None, &PAIRS, "Skipped line 1 (`left,right`)");
}

#[test]
fn a_letter_or_prefix_makes_a_file_hexadecimal() {
    reads("0xac44 BB80\n30 12", None, &PAIRS, "`0xac44` on line 1 (`0xac44 BB80`) makes the");
    reads("10 20\n-0x30,\t0X1_2", None, &[(16, 32), (48, 18)], "`-0x30` on line 2");
    reads("1e6 20\n1f 1", None, &[(0x1e6, 32), (31, 1)], "`1e6` on line 1");
    reads("ff ee\n1a 1", None, &[(255, 238), (26, 1)], "`ff` on line 1");
    reads("0b10 0020\n00ff 0b2c", None, &[(0xb10, 32), (255, 0xb2c)], "hexadecimal");
    reads("10 20 # face", None, &[(10, 20)], "If the file is hexadecimal, pass --hex");
    reads("# old\r1 2\nff 1", None, &[(255, 1)], "the comment on line 1 hides `1 2`");
    reads("ff ee\n".repeat(30) + "1 2", None, &[&[(255, 238); 30][..], &[(1, 2)]].concat(), "31");
}

#[test]
fn a_doubtful_pair_is_kept_with_a_warning() {
    reads("a,b\n1f,1", None, &[(10, 11), (31, 1)], "Warning: `a` on line 1 (`a,b`) makes");
    reads("a b", None, &[(10, 11)], "Warning: `a` on line 1");
    reads("ff ee\n10 20", None, &[(255, 238), (16, 32)], "Warning: `ff` on line 1");
    reads("1e6 20\n10 20", None, &[(0x1e6, 32), (16, 32)], "Warning: `1e6` on line 1");
    let pairs = [&[(16, 32); 10][..], &[(31, 1)]].concat();
    reads("10 20\n".repeat(10) + "1f 1", None, &pairs, "Warning: `1f` on line 11");
    for (words, pair) in [("face 2", (0xface, 2)), ("dec 24", (0xdec, 36)), ("c1,c2", (193, 194))] {
        let pairs = [pair, PAIRS[0], PAIRS[1]];
        reads(format!("{words}\nac44 bb80\n30 12"), None, &pairs, "Warning: `");
    }
}

#[test]
fn small_numbers_do_not_outweigh_one_letter() {
    let rows = "1 1\n0 14\n0 1\n".repeat(4);
    let pairs = [(1, 1), (0, 20), (0, 1)].repeat(4);
    let all = [&pairs[..], &[(0, 11)], &pairs].concat();
    reads(format!("{rows}0 b\n{rows}"), None, &all, "Warning: `b` on line 13");
    reads(format!("c\t1\n{rows}"), None, &[&[(12, 1)], &pairs[..]].concat(), "Warning: `c`");
    let rows = "4,6\n".repeat(12);
    reads(format!("{rows}a,b\n{rows}"), None, &[(4, 6); 24], "skipped line 13");
}

#[test]
fn words_do_not_change_the_base_of_many_rows() {
    let pairs = PAIRS.repeat(4);
    for words in ["Dec 24", "24 Feb", "Dec 24, 2026", "a,b", "c1;c2", "face 2", "7 added"] {
        for at in [0, 2, 4] {
            let file = format!("{}{words}\n{}", CLEAN.repeat(at), CLEAN.repeat(4 - at));
            let phrase = format!("kipped line {} (`{words}`)", 2 * at + 1);
            reads(&file, None, &pairs, &phrase);
            reads(&file, Some(Decimal), &pairs, &phrase);
        }
    }
    reads(format!("My rates\ndec 24\nx y\n{}", CLEAN.repeat(4)), None, &pairs, "(`dec 24`)");
    reads("Dec 24\nac44 bb80\n30 12\nDec 25", None, &PAIRS, "Skipped line 4");
    refuses(format!("face 2\n{}1 2g", CLEAN.repeat(4)), None, "`2g` is not a number");
}

#[test]
fn more_lines_of_words_need_many_more_digits() {
    for (lines, rows, base) in [(1, 9, 16), (1, 10, 10), (2, 39, 16), (2, 40, 10), (50, 950, 16)] {
        let file = "013 002\n".repeat(rows) + &"c 8\n".repeat(lines);
        let kept = if base == 16 { rows + lines } else { rows };
        assert_eq!(parse(file, None, &LIMITS).unwrap().pairs.len(), kept, "{lines} {rows}");
    }
}

#[test]
fn other_bases_are_refused_by_name() {
    for file in ["0b1100 0b10", "a,b\n0B1100,-0b1_0", "48 18\n6 0b100"] {
        refuses(file, None, "is binary");
    }
    refuses("0x30 0x12\n0x6 0b100", None, "a binary number");
    refuses("0o60 0o22", None, "`0o60` is binary or octal");
    reads("0b10 0b11", Some(Hexadecimal), &[(0xb10, 0xb11)], "1 pair");
}

#[test]
fn the_option_settles_the_base() {
    reads("10 20", Some(Hexadecimal), &[(16, 32)], "Read 1 pair as hexadecimal");
    reads("a,b\n10 20", Some(Hexadecimal), &[(10, 11), (16, 32)], "2 pairs");
    reads("ff ee\n10 20", Some(Decimal), &[(10, 20)], "Warning: skipped line 1 (`ff ee`)");
    refuses("1e6 20\n10 20", Some(Decimal), "`1e6` is in scientific notation");
    refuses("0x10 20", Some(Decimal), "`0x10` is hexadecimal");
    refuses("a,b\n1f,1", Some(Decimal), "line 2 (`1f,1`): `1f` is hexadecimal");
}

/// Asserts that a layout gives the same pairs in either base, whatever the columns' names.
#[track_caller]
fn reads_layout(layout: &str) {
    for (x, y) in [("num", "den"), ("a", "b"), ("c1", "c2"), ("0", "1")] {
        let file = layout.replace('X', x).replace('Y', y);
        reads(&file, None, &PAIRS, "as decimal");
        let numbers = [("44100", "ac44"), ("48000", "bb80"), ("48", "0x30"), ("18", "12")];
        let file = numbers.iter().fold(file, |file, (from, to)| file.replace(from, to));
        reads(&file, None, &PAIRS, "as hexadecimal");
        reads(&file, Some(Hexadecimal), &PAIRS, "as hexadecimal");
    }
}

#[test]
fn a_ruled_table_is_read() {
    reads_layout("   X   |   Y\n-------+-------\n 44100 | 48000\n    48 |    18\n(2 rows)\n");
    reads_layout("Rates\n\n| X | Y |\n|:-:|-:|\n| 44100 | 48000 |\n| 48 | 18 |\n");
    reads_layout("+--+--+\n| X | Y |\n+--+--+\n|44100|48000|\n|48|18|\n+--+--+\n2 rows in set");
    reads_layout("X      Y\n-----  -----\n44100  48000\n48     18\n");
    reads_layout("┌──┬──┐\n│ X │ Y │\n├──┼──┤\n│ 44100 │ 48000 │\n│ 48 │ 18 │\n└──┴──┘\n");
    reads("|x|y|\n|==|==|\n|ff|ee|\n|--|--|\n|1|2|", None, &[(255, 238), (1, 2)], "2 pairs");
    let joined = "0 | 1\n--+--\n4 | 6\n".repeat(2);
    reads(joined, None, &[(4, 6), (0, 1), (4, 6)], "Warning: read line 4 (`0 | 1`) as a pair");
    refuses(format!("{CLEAN}--,--"), None, "line 3 (`--,--`)");
    refuses(format!("{CLEAN}... ..."), None, "line 3 (`... ...`)");
}

#[test]
fn a_column_with_no_name_is_an_index() {
    reads_layout(",X,Y\n7,44100,48000\n3,48,18\n");
    reads_layout("\tX\tY\nfirst\t44100\t48000\n\tX\tY\nlast\t48\t18\n");
    reads_layout("| | X | Y |\n+--+\n| up | 44100 | 48000 |\n+--+\n| down | 48 | 18 |\n+--+");
    reads_layout("\"\",\"X\",\"Y\"\n\"1\",44100,48000\n\"2\",48,18\n");
    reads_layout("|   | X | Y |\n|--:|--:|--:|\n| 0 | 44100 | 48000 |\n| 1 | 48 | 18 |\n");
    reads_layout("       X      Y\n0  44100  48000\n1     48     18\n");
    reads(
        "   first op  next op\n0     44100    48000\n1        48       18",
        None,
        &PAIRS,
        "index",
    );
    for file in [
        ",n\n5,44100",
        "\tn\n0\t44100\n1\t48",
        "| | n |\n|-|-|\n| 0 | 6 |",
        "   first op\n0     44100\n1        48",
        ",x,y\n0,4,",
    ] {
        refuses(file, None, "one number, not two (not counting the index");
    }
    reads(",x,y\n,44100,48000\n,48,18", None, &PAIRS, "2 pairs");
    reads("x,y\n,Hz\n44100,48000\n48,18", None, &PAIRS, "Skipped line 2");
    for title in ["Totient", "\"Totient\"", "  My totients"] {
        reads(format!("{title}\n1 9\n2 9"), None, &[(1, 9), (2, 9)], "may name one column");
    }
    reads("\tRates\n44100\t48000\n48\t18", None, &PAIRS, "Warning: line 1 (`Rates`) may name one");
    refuses("x y\n4 6 2\n9 6 3", None, "it has 3 columns");
    refuses("x,y\n1,920,1080\n2,560,1440", None, "it has 3 columns");
}

#[test]
fn one_name_has_one_column() {
    for name in ["Hertz", "Sample rate", "\"Hz\""] {
        let phrase = format!("line 1 (`{name}`) may name one column, so line 2 (`22,050`)");
        refuses(format!("{name}\n22,050\n8,000"), None, &phrase);
        reads(format!("{name}\n22,050\n48,18"), None, &[(22, 50), (48, 18)], "2 pairs");
    }
    refuses("Hertz\n22\u{a0}050", None, "may name one column");
    refuses("Hertz\n22,050\nHertz\n44,100", None, "may name one column");
    for file in ["GCD operands\n12,346\n640,480", "Sample rate\n12 346\n640 480"] {
        reads(file, None, &[(12, 346), (640, 480)], "may name one column, so line 2");
    }
    reads("Operands\n012,346", None, &[(12, 346)], "1 pair");
    reads("Price\n2,5", None, &[(2, 5)], "Warning: line 1 (`Price`) may name one column");
    reads("x,y\n640,480", None, &[(640, 480)], "1 pair");
}

#[test]
fn a_call_is_read() {
    for form in ["gcd(_)", "Ratio::new(_);", "Dec 24 10:00:01 (7) math.gcd(_) = 6 (3 ns)"] {
        let file = ["44100, 48000", "48,18"].map(|pair| form.replace('_', pair)).join("\n");
        reads(file, None, &PAIRS, "2 pairs");
    }
    reads("gcd(44100, 48000)\n48 18", None, &PAIRS, "2 pairs");
    reads("Calls of gcd(a, b)\nac44 bb80\n30 12", None, &PAIRS, "Skipped line 1");
    for line in ["gcd(4, 6, 8)", "gcd(4, 6) gcd(8, 9)", "gcd(gcd(4, 6), 9)", "1, 2, f(4, 6)"] {
        refuses(format!("{CLEAN}{line}"), None, "columns, not two");
    }
}

#[test]
fn a_faulty_row_is_no_title() {
    let rows = [
        "4,about 6",
        "about 4,6",
        "About 4,6",
        "x=4,y=6",
        "pair (4,6)",
        "4,oops",
        "oops,6",
        "4,not known",
        "NA,6",
        "-,-",
    ];
    for (row, header) in rows.iter().flat_map(|row| [(row, "#"), (row, "num,den"), (row, "a,b")]) {
        let error = |file: String| parse(file, None, &LIMITS).err().expect(row);
        let lower = error(format!("{header}\n48,18\n{row}\n9,6")).replace("line 3", "line 2");
        assert_eq!(error(format!("{header}\n{row}\n48,18\n9,6")), lower);
    }
    for start in ["about 4 6", "4 about 6", "- -", "num den\n48 oops", "num den\noops 48"] {
        refuses(format!("{start}\n{CLEAN}"), None, &format!("line {} (", start.lines().count()));
    }
}

#[test]
fn a_title_may_have_numbers() {
    for title in [
        "seed=42 n=1000",
        "Week 51, 2026",
        "Test A 1 2",
        "Results for 2024 and 2025",
        "Run 3 of 10",
        "1000 pairs, seed 42",
        "24 December 2026",
        "Rows: 2, Columns: 2",
        "Rows,2",
        // These could as well be faulty rows.
        "48 oops",
        "44100 not known",
    ] {
        for (above, delimiter) in [("#", " "), ("#", ", "), ("Rates", ","), ("Rates", "\t")] {
            let file = format!("{above}\n{title}\n{}", CLEAN.replace(' ', delimiter));
            reads(file, None, &PAIRS, &format!("Warning: skipped line 2 (`{title}`)"));
        }
    }
    reads("seed,42\na,b\n44100,48000\n48,18", None, &PAIRS, "skipped line 1");
    reads("Dec 24\nx,y\nac44,bb80\n30,12", None, &PAIRS, "Skipped line 1");
}

#[test]
fn an_error_names_the_line_and_the_cause() {
    for (line, cause) in [
        ("48 18 6", "it has 3 columns"),
        ("44,100 48,000", "it has 4 columns"),
        ("48,18,note", "it has 3 columns"),
        ("48", "it has one number"),
        ("\"44,100\"", "`44,100` has a fraction or grouped digits"),
        ("44.000 2", "`44.000` has a fraction or grouped digits"),
        ("1.5 2", "`1.5` has a fraction"),
        ("1E+06 2", "`1E+06` is in scientific notation"),
        ("1 2g", "`2g` is not a number"),
    ] {
        refuses(format!("{line}\n{CLEAN}"), None, &format!("line 1 (`{line}`): {cause}"));
        refuses(format!("{CLEAN}{line}"), None, &format!("line 3 (`{line}`): {cause}"));
    }
    refuses(format!("{CLEAN}x y"), None, "line 3 (`x y`): `x` is not");
    refuses("some text\n".repeat(11) + CLEAN, None, "text where pairs should be, from line 1");
    refuses(format!("x,y\nNaN,48\n{CLEAN}"), None, "line 2 (`NaN,48`): `NaN` is not");
    refuses("x y", None, "text where pairs should be");
    refuses("# nothing\n", None, "it has no pairs");
}

#[test]
fn rows_may_differ_where_they_have_one_reading() {
    for file in [
        "44100,48000,\n48,18\n",
        ",44100,,48000\n,48,,18,\n",
        "a,b,note\n44100,48000,\n48,18,#N/A\n",
        "44100,48000;\n48,18;\n",
        "Rates; mine\n44100,48000;\n48,18;\n",
        "44100,48000\t\n\t48,18\n",
        "44100 48000\n48,18\n",
        "44100;48000\n(48, 18);\n",
        "44100\t48000\n48 18\t\n",
        "[ (44100, 48000)\n, (48, 18)\n]\n",
        "| x | y |\n|---|---|\n| 44100 | 48000 |\n| 48 | 18 |\n",
        "\"\";x;y\n;44100;48000\nx;y\n48;18\n",
        "x;y\n44100;48000\nx,y\n48,18;\n",
        "####\n## Rates\n#TODO\n#Really?\n44100 48000\n48 18\n",
    ] {
        reads(file, None, &PAIRS, "2 pairs");
        let remarks = parse(file, None, &LIMITS).unwrap().remarks;
        assert_eq!(
            remarks.concat().matches("Warning").count(),
            1,
            "only of few pairs: {remarks:?}"
        );
    }
}

#[test]
fn a_row_that_may_lack_a_cell_gets_a_warning() {
    reads("44100;48000\n48,18", None, &PAIRS, "line 2 (`48,18`) lacks the semicolons");
    reads("44100,48000\t# x\n48\t18", None, &PAIRS, "lacks the tabs of line 2");
    reads("44100\t48000\n48\t\t18", None, &PAIRS, "Warning: line 2 (`48  18`) has its numbers");
    reads("|44100|48000|\n48|18", None, &PAIRS, "in columns 1 and 2, but line 1");
}

#[test]
fn cells_keep_their_columns() {
    for delimiter in [",", ";", "\t", "|"] {
        let check = |file: &str, phrase| refuses(file.replace(',', delimiter), None, phrase);
        check("4,,6\n,8,9", "has its numbers in columns 2 and 3, but line 1");
        check("4,6\n4,6,\n8,\"\",9", "in 1 and 2; keep only the rows that fill");
        check("x,y,z\n4,,6\nx,y,z\n8,9", "line 4 (`8");
        check("4,6,\n,(8),9", "columns 2 and 3");
    }
    refuses("4,6\n8,,9", None, "line 2 (`8,,9`) has its numbers in columns 1 and 3");
}

#[test]
fn one_number_in_a_cell_is_no_pair() {
    for (other, row, delimiters) in [
        ("4;6", "2,5;", "semicolons"),
        ("4;6", ";-2,5", "semicolons"),
        ("4;6", "7;,5", "semicolons"),
        ("4\t6", "96,000\t", "tabs"),
        ("4\t6", "96,000.00\t#N/A", "tabs"),
        ("4,6", "96\u{a0}000,", "commas"),
        ("| 4 | 6 |", "| 96 000 | |", "bars"),
    ] {
        let phrase = format!("(`{}`): {delimiters} separate", row.trim().replace('\t', " "));
        refuses(format!("{other}\n{row}"), None, &format!("line 2 {phrase}"));
        refuses(format!("{row}\n{other}"), None, &format!("line 1 {phrase}"));
    }
    refuses("x;y\n2,5;", None, "on line 1 (`x;y`), so it may be one number with a fraction");
}

#[test]
fn a_failed_cell_gets_a_warning() {
    for row in ["#N/A,7", "#SPILL!,7", "#WERT!;7", "#####,7", "## ##", "\"#N/A\",7", ",#NAME?"] {
        let phrase = format!("Warning: skipped line 3 (`{row}`), a spreadsheet's error");
        reads(format!("{CLEAN}{row}"), None, &PAIRS, &phrase);
    }
    refuses("#REF!,7", None, "it has no pairs. Warning: skipped line 1");
}

#[test]
fn a_flood_of_remarks_is_counted() {
    let file = format!("x y\n{CLEAN}{}", "x y\n#N/A\n".repeat(500));
    reads(&file, None, &PAIRS, "There are 500 lines like that");
    assert_eq!(parse(file, None, &LIMITS).unwrap().remarks.len(), 3 + 2 * 13);
}

#[test]
fn a_long_file_is_checked_whole_and_kept_in_stretches() {
    let limits = Limits { pairs: 1024, ..LIMITS };
    let file = |pairs: u64| String::from_iter((0..pairs).map(|n| format!("{n} 7\r\n\r\n")));
    for (count, stride, kept) in [(1024, 4, 1024), (1025, 32, 129), (9000, 256, 144)] {
        let trace = parse(file(count), None, &limits).unwrap();
        let pairs = (0..count).filter(|n| n % stride < 4).map(|n| (n, 7));
        assert_eq!(trace.of_width::<u64>(), Some(pairs.collect()));
        assert!(trace.remarks[0].starts_with(&format!("Read {count} pairs")));
        assert_eq!(
            trace.remarks[1].contains(&format!("only {kept} pairs are timed")),
            count > kept
        );
    }
    let ending = |last| parse(file(9000) + last, None, &limits);
    assert!(ending("1 2 3").err().unwrap().starts_with("line 18001 (`1 2 3`)"));
    assert_eq!(ending("1f 1").unwrap().of_width::<u64>().unwrap()[4], (0x256, 7));
    let long = parse(format!("{} 7\n", "9".repeat(400)).repeat(1024), None, &limits).unwrap();
    assert_eq!(long.pairs.len(), 64);
}

#[test]
fn the_limits_are_exact_and_come_before_other_errors() {
    let limits = Limits { bytes: 1 << 17, ..LIMITS };
    let text = format!("{CLEAN}{}", "\n".repeat((1 << 17) - CLEAN.len()));
    for pack in [String::into_bytes, gzip] {
        assert_eq!(parse(pack(text.clone()), None, &limits).unwrap().pairs.len(), 2);
        let error = parse(pack(format!("?{text}")), None, &limits).err().unwrap();
        assert!(error.contains("GiB of text, which is the limit; keep its start"), "{error}");
    }
    for (letter, end) in [("x", "\n"), ("é", "\r\n"), ("x", "\r")] {
        let file = |length| format!("{CLEAN}#{}\n", letter.repeat(length)).replace('\n', end);
        reads(file(99_999), None, &PAIRS, "2 pairs");
        refuses(file(100_000).trim_end(), None, "line 3 has more than 100000 characters");
        let file = format!("1 2 3{end}{}", file(100_000));
        refuses(&file, None, "line 4 has more than 100000 characters");
        let wide = Vec::from_iter(file.encode_utf16().flat_map(u16::to_le_bytes));
        refuses(wide, None, "line 4 has more than 100000 characters");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_pipe_is_read() {
    let (reader, mut writer) = std::io::pipe().unwrap();
    writer.write_all(&gzip("44100 48000\n48 1f\n")).unwrap();
    drop(writer);
    let path = format!("/dev/fd/{}", std::os::fd::AsRawFd::as_raw_fd(&reader));
    let trace = crate::read(path.as_ref(), None).unwrap();
    assert_eq!(trace.of_width::<u32>().unwrap(), [(0x44100, 0x48000), (0x48, 0x1f)]);
}

#[test]
fn few_different_pairs_get_a_warning() {
    let warns =
        |file: String| parse(file, None, &LIMITS).unwrap().remarks.concat().contains("predictor");
    let counting = |pairs: usize| (0..pairs).map(|n| format!("{n} 7\n")).collect();
    assert!(warns(CLEAN.repeat(10_000)) && warns(counting(9_999)) && !warns(counting(10_000)));
}

#[test]
fn a_width_needs_half_of_the_pairs() {
    let bytes = |file: &str| parse(file, None, &LIMITS).unwrap().of_width::<u8>();
    assert_eq!(bytes("255 1\n256 1"), Some(vec![(255, 1)]));
    assert_eq!(bytes("255 1\n256 1\n0 0"), None);
}

#[test]
fn our_traces_are_whole() {
    let traces = crate::ours().unwrap();
    assert_eq!(Vec::from_iter(traces.iter().map(|trace| trace.pairs.len())), [65_536; 8]);
    let resample = traces.iter().find(|trace| trace.name == "resample").unwrap();
    assert_eq!(resample.of_width::<u32>().unwrap()[0], (96_000, 44_100));
}
