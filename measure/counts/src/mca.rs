//! Cycles on the cores that issue several instructions at once: the executed trace, as
//! straight-line code, through `llvm-mca`. `docs/counting.md` gives the source of each timing.

use std::collections::HashMap;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Result;
use crate::image::Instruction;
use crate::trace::Step;

/// `llvm-mca` is slow, so it gets only the first calls of a batch: about this many instructions.
const SAMPLE: usize = 6000;

/// What LLVM's model of the Cortex-M7 charges for every division.
const M7_DIVISION: f64 = 7.0;
pub const M7_MISPREDICTION: u32 = 8;

/// LLVM's names for the target and the processor.
#[derive(Clone, Copy, PartialEq)]
pub struct Pipeline(pub &'static str, pub &'static str);

impl Pipeline {
    pub const M7: Self = Self("thumbv7em", "cortex-m7");

    /// The cycles of all the calls. `scratch` is a file that may be overwritten.
    pub fn cycles(self, calls: &[&[Step]], scratch: &Path) -> Result<f64> {
        let mut sample = Vec::new();
        for call in calls {
            if sample.len() < SAMPLE {
                sample.extend_from_slice(call);
            }
        }
        let all = || calls.iter().copied().flatten();
        let cycles = self.simulate(&sample, scratch)? * all().count() as f64 / sample.len() as f64;
        if self != Self::M7 {
            return Ok(cycles);
        }
        // It runs in order, and both of these stop everything, so they simply add.
        let dividing: f64 = all().filter_map(division).map(|n| f64::from(n) - M7_DIVISION).sum();
        Ok(cycles + dividing + f64::from(M7_MISPREDICTION * mispredictions(all())))
    }

    fn simulate(self, steps: &[Step], scratch: &Path) -> Result<f64> {
        let Self(triple, cpu) = self;
        let (mut source, mut thumb) = (String::new(), false);
        for step in steps {
            let instruction = step.instruction;
            if instruction.thumb != thumb {
                thumb = instruction.thumb;
                source += if thumb { ".thumb\n" } else { ".arm\n" };
            }
            match division(step).filter(|_| self != Self::M7) {
                // LLVM's `udiv` would hold the divider for its longest time, whatever its latency.
                // `mul` takes the same operands and the same pipeline.
                Some(cycles) => {
                    let Instruction { mnemonic, operands, .. } = instruction;
                    let condition = &mnemonic["udiv".len()..];
                    writeln!(source, "# LLVM-MCA-LATENCY {cycles}")?;
                    writeln!(source, "mul{condition} {operands}\n# LLVM-MCA-LATENCY")?;
                }
                None => write_instruction(&mut source, instruction, triple != "aarch64")?,
            }
        }
        fs::write(scratch, source)?;

        let ended = Command::new("llvm-mca-22")
            .args([format!("-mtriple={triple}"), format!("-mcpu={cpu}")])
            .args(["-iterations=1", "-call-latency=1", "-all-views=false", "-summary-view"])
            .args((self != Self::M7).then_some("-mattr=+neon"))
            .arg("-skip-unsupported-instructions=lack-sched")
            .arg(scratch)
            .output()?;
        // Some models lack `it`, which is then free. Skipping anything else would flatter.
        let warnings = String::from_utf8(ended.stderr)?;
        let mut skipped =
            warnings.lines().filter_map(|line| line.strip_prefix("note: instruction:"));
        if let Some(instruction) = skipped.find(|text| !text.trim().starts_with("it")) {
            return Err(format!("llvm-mca cannot model {instruction}").into());
        }
        if !ended.status.success() || warnings.contains("error:") {
            return Err(format!("llvm-mca: {warnings}").into());
        }
        let report = String::from_utf8(ended.stdout)?;
        let total = report.lines().find_map(|line| line.strip_prefix("Total Cycles:"));
        Ok(total.ok_or("llvm-mca gave no total")?.trim().parse()?)
    }
}

/// The cycles of a step that divides: four, and one for every two bits of the quotient.
fn division(step: &Step) -> Option<u32> {
    let (dividend, divisor) = step.division?;
    let quotient_bits = (divisor.leading_zeros() + 1).saturating_sub(dividend.leading_zeros());
    Some(4 + quotient_bits / 2)
}

/// With a two-bit counter for each conditional branch.
fn mispredictions<'a>(steps: impl Iterator<Item = &'a Step<'a>>) -> u32 {
    let mut counters = HashMap::new();
    let mut missed = 0;
    for step in steps.filter(|step| step.instruction.is_conditional_branch()) {
        let counter = counters.entry(step.instruction.address).or_insert(1u8);
        missed += u32::from((*counter >= 2) != step.jumped);
        *counter = if step.jumped { 3.min(*counter + 1) } else { counter.saturating_sub(1) };
    }
    missed
}

fn write_instruction(source: &mut String, instruction: &Instruction, arm32: bool) -> Result<()> {
    let Instruction { mnemonic, operands, .. } = instruction;
    // LLVM's models cannot schedule a register list, so each register moves on its own.
    let moves = [
        ("push", "str"),
        ("stm", "str"),
        ("pop", "ldr"),
        ("ldm", "ldr"),
        ("vpush", "vstr"),
        ("vpop", "vldr"),
    ];
    if let Some((list, single)) = moves.iter().find(|(list, _)| arm32 && mnemonic.starts_with(list))
    {
        let suffix = &mnemonic[list.len()..];
        let condition =
            ["ia", "ib", "da", "db"].iter().fold(suffix, |s, mode| s.trim_start_matches(mode));
        // In Thumb state an IT block counted the whole list as one instruction.
        let predicated = instruction.thumb && !condition.is_empty();
        for register in instruction.register_list().take(if predicated { 1 } else { usize::MAX }) {
            writeln!(source, "{single}{condition} {register}, [sp]")?;
        }
        return Ok(());
    }
    // LLVM would have a store's new address wait for the data, so the two are taken apart.
    let write_back = operands.split_once("], #").filter(|_| !arm32 && instruction.is(&["st"]));
    if let Some((store, step)) = write_back {
        let base = store.rsplit('[').next().unwrap_or_default();
        writeln!(source, "{mnemonic} {store}]\nadd {base}, {base}, #{step}")?;
        return Ok(());
    }
    // The Cortex-A9's model has NEON's comparisons only between registers.
    if let Some(registers) = operands.strip_suffix(", #0").filter(|_| instruction.is(&["vceq"])) {
        let last = registers.rsplit(", ").next().unwrap_or_default();
        writeln!(source, "{mnemonic} {registers}, {last}")?;
        return Ok(());
    }
    // Nor can it save or restore the flags. These stand-ins wait for the same things.
    if arm32 && instruction.is(&["mrs", "msr"]) {
        let (to, from) = operands.split_once(", ").ok_or("a move has two operands")?;
        match &mnemonic[..3] {
            "mrs" => writeln!(source, "adc{} {to}, sp, #0", &mnemonic[3..])?,
            _ => writeln!(source, "cmp{} {from}, #0", &mnemonic[3..])?,
        }
        return Ok(());
    }
    // An absolute address would be out of range. Where a branch goes does not matter here.
    match operands.rfind("0x").filter(|&at| at == 0 || operands[..at].ends_with(' ')) {
        Some(at) => writeln!(source, "{mnemonic} {}somewhere", &operands[..at])?,
        None => writeln!(source, "{mnemonic} {operands}")?,
    }
    Ok(())
}

#[test]
fn a_division_takes_4_to_20_cycles_at_32_bits_and_up_to_36_at_64() {
    let instruction = &Instruction::thumb("udiv r0, r0, r1");
    let cycles = |pair| division(&Step { instruction, jumped: false, division: Some(pair) });
    let pairs = [(1, 9), (9, 9), (9, 4), (u32::MAX.into(), 1), (u64::MAX, 1)];
    assert_eq!(pairs.map(cycles), [4, 4, 5, 20, 36].map(Some));
}

#[test]
fn a_loop_is_mispredicted_when_first_met_and_at_each_end() {
    let instruction = &Instruction::thumb("bne 0x10");
    let steps = [true, true, true, false, true, true, false];
    let steps = steps.map(|jumped| Step { instruction, jumped, division: None });
    assert_eq!(mispredictions(steps.iter()), 3);
}
