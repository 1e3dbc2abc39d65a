//! From a file's bytes to blocks of whole lines. The content decides how, never the name.

use std::io::{self, BufRead, Read, Seek, SeekFrom};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::GzDecoder;
use memchr::{memchr_iter, memchr2, memrchr2};

/// In characters.
const LONGEST_LINE: usize = 100_000;

/// The bytes read at once. No line that starts and ends within them can be too long.
const CHUNK: u64 = 1 << 16;

/// Gives `visit` the text from its start, in ASCII or an extension of it. Only the last block may
/// end in the middle of a line. `most` is the limit in bytes, both packed and unpacked. Returns
/// whether the text has a line feed, and any warning.
pub fn blocks(
    file: &mut (impl BufRead + Seek),
    most: u64,
    mut visit: impl FnMut(&[u8]) -> Result<(), String>,
) -> io::Result<(bool, Option<String>)> {
    let too_large = io::Error::other(format!(
        "it has more than {} GiB of text, which is the limit; keep its start, as with \
        `gzip -dcf FILE | head -c 1G | sed '$d' >part.txt`",
        most as f64 / f64::from(1 << 30)
    ));
    let length = file.seek(SeekFrom::End(0))?;
    if length > most {
        return Err(too_large);
    }
    file.rewind()?;
    let unpacked: &mut dyn Read =
        if is_gzip(file)? { &mut Gunzip(Some(GzDecoder::new(&mut *file))) } else { file };
    let (mut unpacked, mut start) = (unpacked.take(most + 1), Vec::new());
    unpacked.by_ref().take(CHUNK).read_to_end(&mut start)?;
    let utf16 = utf16(&start).map_err(|kind| {
        io::Error::other(format!("it is {kind}; save it as plain text or CSV, in UTF-8"))
    })?;
    let mut decoder = DecodeReaderBytesBuilder::new();
    let text = decoder.encoding(utf16).bom_sniffing(false).build(start.chain(&mut unpacked));
    let result = cut(text, |block| visit(block).map_err(io::Error::other));
    let size = most + 1 - unpacked.limit();
    if size > most {
        return Err(too_large);
    }
    let has_line_feeds = result?;
    if utf16.is_some() && size % 2 == 1 {
        return Err(io::Error::other("it is UTF-16 that ends in half a character"));
    }
    // A tape or an archive may pad gzip data with zeros.
    let rest = length.saturating_sub(file.stream_position()?);
    let is_padding = file.bytes().all(|byte| byte.is_ok_and(|byte| byte == 0));
    let warning = format!("Warning: {rest} bytes after the gzip data were not read.");
    Ok((has_line_feeds, (!is_padding).then_some(warning)))
}

/// No text opens with gzip's first byte, and the decoder checks the rest.
fn is_gzip(file: &mut impl BufRead) -> io::Result<bool> {
    Ok(file.fill_buf()?.starts_with(b"\x1f"))
}

/// Unpacks every member. Unlike `MultiGzDecoder`, this allows other bytes after the last.
struct Gunzip<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer).map_err(|error| {
                io::Error::other(format!("its gzip data is damaged or cut short: {error}"))
            })?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_next = is_gzip(member.get_mut())?;
            self.0 = self.0.take().filter(|_| has_next).map(|old| GzDecoder::new(old.into_inner()));
        }
        Ok(0)
    }
}

/// Which UTF-16 a text with this start is in, if any. An error is a kind that we do not read.
fn utf16(start: &[u8]) -> Result<Option<&'static Encoding>, &'static str> {
    // With no byte-order mark, UTF-16 shows by the zero in each ASCII character.
    let mostly_zero = |offset: usize| {
        4 * start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > start.len()
    };
    match start {
        [b'P', b'K', 3, 4, ..] => Err("a zip archive or a spreadsheet"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => Err("compressed with xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => Err("compressed with zstd"),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => Err("compressed with bzip2"),
        [0x1f, 0x8b, ..] => Err("compressed with gzip twice"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err("UTF-32"),
        _ if start.starts_with(b"\xff\xfe") || mostly_zero(1) => Ok(Some(UTF_16LE)),
        _ if start.starts_with(b"\xfe\xff") || mostly_zero(0) => Ok(Some(UTF_16BE)),
        _ => Ok(None),
    }
}

/// This does no work for each line, so that a file past a limit is soon refused.
fn cut(mut text: impl Read, mut visit: impl FnMut(&[u8]) -> io::Result<()>) -> io::Result<bool> {
    let (mut buffer, mut line_feeds, mut returns) = (Vec::new(), 0, 0);
    loop {
        let is_last = text.by_ref().take(CHUNK).read_to_end(&mut buffer)? == 0;
        let first = &buffer[..memchr2(b'\n', b'\r', &buffer).unwrap_or(buffer.len())];
        let length = || String::from_utf8_lossy(first).trim_matches('\u{feff}').chars().count();
        // A character has up to four bytes. Those of a line are counted once, when it is whole.
        let is_whole = is_last || first.len() < buffer.len();
        if first.len() > 4 * (LONGEST_LINE + 1)
            || is_whole && first.len() > LONGEST_LINE && length() > LONGEST_LINE
        {
            return Err(io::Error::other(format!(
                "line {} has more than {LONGEST_LINE} characters, which is the limit; write one \
                pair a line, or drop such lines, as with \
                `gzip -dcf FILE | awk 'length <= {LONGEST_LINE}' >part.txt`",
                1 + if line_feeds > 0 { line_feeds } else { returns }
            )));
        }
        if is_last {
            return visit(&buffer).and(Ok(line_feeds > 0));
        }
        let block = &buffer[..memrchr2(b'\n', b'\r', &buffer).map_or(0, |last| last + 1)];
        line_feeds += memchr_iter(b'\n', block).count() as u64;
        returns += memchr_iter(b'\r', block).count() as u64;
        visit(block)?;
        buffer.drain(..block.len());
    }
}
