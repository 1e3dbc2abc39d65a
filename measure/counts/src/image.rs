//! Linking the probe, and reading what was linked.

use std::collections::{HashMap, HashSet};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::instruction::Instruction;
use crate::{Core, Result, output};

/// The whole probe, ready to run.
pub struct Image {
    pub path: PathBuf,
    pub instructions: HashMap<u32, Instruction>,
    /// The addresses of the functions to measure.
    pub entries: HashSet<u32>,
}

impl Image {
    /// The instructions that start from `first` to `last`, if all are in the listing.
    pub fn between(&self, first: u32, last: u32) -> Option<Vec<&Instruction>> {
        let (mut address, mut run) = (first, Vec::new());
        while address <= last {
            let instruction = self.instructions.get(&address)?;
            address += instruction.size;
            run.push(instruction);
        }
        Some(run)
    }

    pub fn link(core: &Core, library: &Path) -> Result<Self> {
        let path = library.with_extension(core.name);
        let mut linker = match core.linux {
            Some(triple) => {
                let mut gcc = Command::new(format!("{triple}-gcc"));
                // Rust's library and libgcc both have division routines. Rust's come first.
                gcc.args(["-static", "-Wl,--gc-sections,--allow-multiple-definition"]);
                gcc.arg(library).args(gmp());
                gcc
            }
            None => lld("main", library),
        };
        output(linker.arg("-o").arg(&path))?;

        let entries = symbols(&path)?.into_iter().filter(|(_, name)| name.starts_with("measured_"));
        let entries = entries.map(|(address, _)| address & !1).collect();
        let syntax = if core.is_x86() { "-Mintel" } else { "-d" };
        let mut objdump = Command::new("llvm-objdump");
        // An older LLVM, such as 14, would print immediates in decimal.
        let listing = output(objdump.args(["-d", "--print-imm-hex", syntax]).arg(&path))?;
        Ok(Self { path, instructions: listing.lines().filter_map(parse).collect(), entries })
    }
}

/// A line such as `  1023c: fbb0 f2f1 <tab>udiv<tab>r2, r0, r1 @ comment`.
fn parse(line: &str) -> Option<(u32, Instruction)> {
    let mut fields = line.split('\t');
    let (address, bytes) = fields.next()?.split_once(':')?;
    let mnemonic = fields.next()?.trim_end_matches(".w").trim_end_matches(".n").to_owned();
    let operands = fields.next().unwrap_or("").split(['@', '<', '/']).next()?.trim().to_owned();
    let size = bytes.bytes().filter(u8::is_ascii_hexdigit).count() as u32 / 2;
    let address = u32::from_str_radix(address.trim(), 16).ok()?;
    Some((address, Instruction { address, size, mnemonic, operands }))
}

/// What one function takes when it is linked alone, with everything that it can reach.
pub struct Footprint {
    pub flash: u32,
    pub ram: u32,
    pub symbols: Vec<String>,
}

impl Footprint {
    pub fn of(core: &Core, library: &Path, entry: &str) -> Result<Self> {
        let path = library.with_extension("alone");
        let mut linker = lld(entry, library);
        if core.linux.is_some() {
            // The C library is shared, so it is not counted.
            linker.args(gmp()).arg("--unresolved-symbols=ignore-all");
        }
        output(linker.arg("-o").arg(&path))?;

        let sections = output(Command::new("llvm-size").arg("-A").arg(&path))?;
        let size = |prefixes: &[&str]| {
            let lines =
                sections.lines().filter(|line| prefixes.iter().any(|p| line.starts_with(p)));
            lines.filter_map(|line| line.split_whitespace().nth(1)?.parse::<u32>().ok()).sum()
        };
        let symbols: Vec<_> = symbols(&path)?.into_iter().map(|(_, name)| name).collect();
        if !symbols.iter().any(|symbol| symbol == entry) {
            return Err(format!("the probe has no {entry}").into());
        }
        Ok(Self {
            flash: size(&[".text", ".rodata", ".srodata"]),
            ram: size(&[".data", ".bss", ".sdata", ".sbss"]),
            symbols,
        })
    }
}

fn lld(entry: &str, library: &Path) -> Command {
    let mut lld = Command::new("ld.lld");
    lld.args(["--gc-sections", "--entry", entry]).arg(library);
    lld
}

/// The static library that `GCD_ASM_GMP` names. A probe without peers needs none.
fn gmp() -> Option<PathBuf> {
    env::var_os("GCD_ASM_GMP").filter(|path| !path.is_empty()).map(PathBuf::from)
}

fn symbols(path: &Path) -> Result<Vec<(u32, String)>> {
    let table = output(Command::new("llvm-nm").arg("--defined-only").arg(path))?;
    let symbol = |line: &str| {
        let address = u32::from_str_radix(line.split(' ').next()?, 16).ok()?;
        Some((address, line.rsplit(' ').next()?.to_owned()))
    };
    Ok(table.lines().filter_map(symbol).collect())
}
