//! Cycles on the cores that issue several instructions at once. `docs/model.md` describes it.
//!
//! Each executed instruction is fetched, enters the window, waits for its registers and a unit, and
//! retires, in the first cycle that the instructions before it allow.

pub mod arm;
mod figures;
mod predictor;
pub mod x86;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap, VecDeque};

use crate::Result;
use crate::instruction::{Instruction, Step};
pub use figures::Figures;
use predictor::Predictor;

macro_rules! classes {
    ($($class:ident)*) => {
        /// A row of `pipelines.md`.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Class { $($class),* }

        impl Class {
            const ALL: &[Self] = &[$(Self::$class),*];
        }
    };
}

classes! {
    Divide Divide64 Move Immediate Arithmetic Flags Select Shift ShiftByRegister ShiftedOperand
    CountZeros Multiply Multiply64 MultiplyHigh Load Store Branch
    Vector VectorShift Float FloatMultiplyAdd FloatDivide Transfer
}

/// A set of registers: 32 for integers, 32 for vectors, and then these two.
type Registers = u128;
const FLAGS: Registers = 1 << 64;
/// Passes a value between the operations of one instruction.
const TEMPORARY: Registers = 1 << 65;

/// An instruction, or a part of one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operation {
    class: Class,
    reads: Registers,
    writes: Registers,
    /// For a branch, whether it may fall through.
    is_conditional: bool,
}

impl Operation {
    const fn new(class: Class, reads: Registers, writes: Registers) -> Self {
        Self { class, reads, writes, is_conditional: false }
    }
}

/// `None` for an instruction that it does not know.
pub type Decode = fn(&Instruction) -> Option<Vec<Operation>>;

/// The cycles of a loop that makes these calls. It loads two operands for each and adds up the
/// results, and the return stands for its branch.
pub fn cycles(figures: &Figures, decode: Decode, calls: &[&[Step]]) -> Result<f64> {
    const ARGUMENTS: Registers = 0xff;
    const CALLER: [Operation; 3] = [
        Operation::new(Class::Arithmetic, 1, 0),
        Operation::new(Class::Load, 0, 0),
        Operation::new(Class::Load, 0, ARGUMENTS),
    ];
    let (mut core, mut decoded) = (Pipeline::new(figures), BTreeMap::new());
    for call in calls {
        for operation in &CALLER[..if calls.len() > 1 { CALLER.len() } else { 0 }] {
            core.run(operation, 0);
        }
        for step in *call {
            let Instruction { address, mnemonic, operands, .. } = step.instruction;
            let operations = decoded.entry(address).or_insert_with(|| decode(step.instruction));
            let ran = operations.as_ref().and_then(|operations| core.step(step, operations));
            ran.ok_or_else(|| format!("the model has no timing for {mnemonic} {operands}"))?;
        }
    }
    Ok(core.retired as f64)
}

/// Times are in cycles, or where they say so in slots, of which a cycle has the core's width.
struct Pipeline<'a> {
    figures: &'a Figures,
    predictor: Predictor,
    /// The slots in which the next operation can be fetched, and enter the window.
    fetched: usize,
    entered: usize,
    retired: usize,
    /// When each register has its value.
    ready: [usize; Registers::BITS as usize],
    /// The units that are busy in each cycle.
    busy: Vec<u32>,
    /// When each operation in the window retires.
    window: VecDeque<usize>,
    /// When each of those that may still be waiting issues.
    waiting: BinaryHeap<Reverse<usize>>,
}

impl<'a> Pipeline<'a> {
    /// The cycles by which fetching runs ahead of a stall.
    const AHEAD: usize = 2;

    fn new(figures: &'a Figures) -> Self {
        Self {
            figures,
            predictor: Predictor::new(figures.history, figures.entries),
            fetched: 0,
            entered: 0,
            retired: 0,
            ready: [0; Registers::BITS as usize],
            busy: Vec::new(),
            window: VecDeque::new(),
            waiting: BinaryHeap::new(),
        }
    }

    fn step(&mut self, step: &Step, operations: &[Operation]) -> Option<()> {
        let Figures { width, taken, misprediction, quotient_bits, .. } = *self.figures;
        let Step { instruction, jumped, division } = *step;
        let quotient = division.map_or(0, |(dividend, divisor)| {
            (divisor.leading_zeros() + 1).saturating_sub(dividend.leading_zeros()) as usize
        });
        for operation in operations {
            let issued = self.run(operation, quotient.checked_div(quotient_bits).unwrap_or(0))?;
            if operation.is_conditional && !self.predictor.expects(instruction.address, jumped) {
                self.fetched = (issued + misprediction) * width;
            } else if operation.class == Class::Branch && jumped {
                self.fetched = (self.fetched.saturating_sub(1) / width + taken) * width;
            }
        }
        if jumped {
            self.predictor.follow(instruction.address);
        }
        Some(())
    }

    /// Returns the cycle in which it issues. `longer` is what a quotient adds to a division.
    fn run(&mut self, operation: &Operation, longer: usize) -> Option<usize> {
        let Figures { width, window, waiting, fuses, divider_blocks, .. } = *self.figures;
        let timing = self.figures.timings[operation.class as usize].as_ref()?;
        let busy = timing.busy + if divider_blocks { longer } else { 0 };
        let is_alone = self.figures.divider_stalls && operation.class == Class::Divide;

        let mut room = 0;
        if self.window.len() > window {
            room = self.window.pop_front()?;
        }
        if self.waiting.len() > waiting {
            room = room.max(self.waiting.pop()?.0);
        }
        let slot = self.entered.max(self.fetched).max(room * width);

        let cycle = if is_alone { slot.div_ceil(width) } else { slot / width };
        let ready = numbers(operation.reads).map(|n| self.ready[n]).fold(cycle, usize::max);
        let issued = self.reserve(&timing.units, ready);
        for _ in 1..busy {
            self.reserve(&timing.units, issued);
        }
        let done = issued + timing.latency + longer;
        numbers(operation.writes).for_each(|number| self.ready[number] = done);
        self.retired = self.retired.max(done);

        let slots = usize::from(!(fuses && operation.is_conditional));
        if is_alone {
            self.entered = (issued + busy) * width;
        } else if window == 0 {
            self.entered = slot.max(issued * width) + slots;
        } else {
            self.entered = slot + slots;
            self.window.push_back(self.retired);
            self.waiting.push(Reverse(issued));
        }
        self.fetched = (self.fetched + slots).max(self.entered.saturating_sub(Self::AHEAD * width));
        Some(issued)
    }

    /// Takes the first cycle from `earliest` in which one of the units is free.
    fn reserve(&mut self, units: &[u32], earliest: usize) -> usize {
        let mut cycle = earliest;
        while !units.is_empty() {
            self.busy.resize(self.busy.len().max(cycle + 1), 0);
            if let Some(unit) = units.iter().find(|&unit| self.busy[cycle] & unit == 0) {
                self.busy[cycle] |= unit;
                break;
            }
            cycle += 1;
        }
        cycle
    }
}

fn numbers(mut set: Registers) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let number = set.checked_ilog2()?;
        set ^= 1 << number;
        Some(number as usize)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The cycles for a round of the lines, of which the last jumps if `jumps` says so.
    fn a_round(core: &str, lines: &[&str], jumps: fn(u64) -> bool, pair: (u64, u64)) -> f64 {
        const ROUNDS: u64 = 20_000;
        let code = Instruction::listing(lines);
        let steps = (0..ROUNDS).flat_map(|round| {
            code.iter().map(move |instruction| Step {
                instruction,
                jumped: instruction.is(&["cbz"]) && jumps(round),
                division: instruction.divides().then_some(pair),
            })
        });
        cycles(&Figures::of(core).unwrap(), arm::decode, &[&Vec::from_iter(steps)]).unwrap()
            / ROUNDS as f64
    }

    #[test]
    fn chains_wait_and_the_rest_overlaps() {
        let on = |core, line| (a_round(core, &[line], |_| false, (0, 0)) * 6.0).round();
        assert_eq!([on("apple-m1", "add x0, x0, x1"), on("apple-m1", "add x2, x0, x1")], [6., 1.]);
        assert_eq!(
            [on("cortex-a72", "mul x0, x0, x1"), on("cortex-a72", "mul x2, x0, x1")],
            [30., 18.]
        );
        assert_eq!(
            [on("cortex-a7", "add r2, r0, r1"), on("cortex-a7", "add r2, r0, #1")],
            [6., 3.]
        );
    }

    #[test]
    fn a_division_costs_by_its_quotient() {
        let on = |core, pair| a_round(core, &["udiv x2, x0, x1"], |_| false, pair).round();
        let pairs = [(9, 9), (u32::MAX.into(), 1), (u64::MAX, 1)];
        assert_eq!(pairs.map(|pair| on("cortex-a72", pair)), [4., 12., 20.]);
        assert_eq!(pairs.map(|pair| on("apple-m1", pair)), [2., 2., 2.]);
    }

    #[test]
    fn the_m7_issues_nothing_beside_a_division() {
        // The division takes 4 to 20 cycles, and the others would fit in its shadow.
        let lines = ["udiv r2, r0, r1", "ldr r3, [r0]", "mov r4, #1", "mov r5, #1"];
        let on = |pair| a_round("cortex-m7", &lines, |_| false, pair).round();
        assert_eq!([on((9, 9)), on((u32::MAX.into(), 1))], [4. + 2., 20. + 2.]);
    }

    /// The row "and -> cbz (pc+4; full random)" of insn_bench_aarch64.
    #[test]
    fn a_random_branch_costs_within_20_percent_of_what_was_measured() {
        let coin = |round| {
            use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
            BuildHasherDefault::<DefaultHasher>::new().hash_one(round) & 1 == 0
        };
        let measured =
            [("apple-m1", 6.98), ("neoverse-n1", 6.75), ("cortex-a72", 9.40), ("cortex-a53", 6.27)];
        for (core, cycles) in measured {
            let modelled = a_round(core, &["and x0, x17, #1", "cbz x0, 0x10"], coin, (0, 0));
            println!("{core}: {modelled:.2} modelled, {cycles} measured");
            assert!((modelled / cycles - 1.0).abs() < 0.2, "{core}: {modelled}");
        }
    }
}
