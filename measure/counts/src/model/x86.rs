//! What an x86-64 instruction reads, writes and needs, from its disassembly in Intel's syntax.
//! It knows enough to run the GCDs of one word, whose real times the model is held to.

use super::Class::*;
use super::{FLAGS, Operation, Registers, TEMPORARY};
use crate::instruction::Instruction;

const RAX: Registers = 1;
const RDX: Registers = 4;

pub fn decode(instruction: &Instruction) -> Option<Vec<Operation>> {
    let Instruction { mnemonic, operands, .. } = instruction;
    let (first, rest) = operands.split_once(", ").unwrap_or((operands, ""));
    let (to, from, op) = (registers(first), registers(rest), Operation::new);
    let both = to | from;
    let mut operations = match mnemonic.as_str() {
        "nop" => return Some(vec![op(Move, 0, 0)]),
        "lea" => return Some(vec![op(Arithmetic, from, to)]),
        "push" => return Some(vec![op(Store, to, 0)]),
        "pop" => return Some(vec![op(Load, 0, to)]),
        "jmp" | "call" | "ret" => return Some(vec![op(Branch, 0, 0)]),
        "mov" if first.contains('[') => return Some(vec![op(Store, both, 0)]),
        "mov" | "movzx" | "movq" | "movapd" if rest.contains('[') => {
            return Some(vec![op(Load, from, to)]);
        }
        "mov" | "movzx" | "movabs" => vec![op(if from == 0 { Immediate } else { Move }, from, to)],
        "xor" if first == rest => vec![op(Move, 0, to | FLAGS)],
        "add" | "sub" | "and" | "or" | "xor" | "neg" | "inc" | "dec" => {
            vec![op(Arithmetic, both, to | FLAGS)]
        }
        "not" => vec![op(Arithmetic, to, to)],
        "cmp" | "test" | "bt" => vec![op(Arithmetic, both, FLAGS)],
        "adc" | "sbb" => vec![op(Flags, both | FLAGS, to | FLAGS)],
        // These take three operations, and two.
        "shl" | "shr" | "sar" if rest == "cl" => {
            vec![op(ShiftByRegister, both, to | FLAGS), op(Flags, 0, 0), op(Flags, 0, 0)]
        }
        "cmova" | "cmovbe" => vec![op(Flags, FLAGS, TEMPORARY), op(Select, both | TEMPORARY, to)],
        "shl" | "shr" | "sar" => vec![op(Shift, to, to | FLAGS)],
        "tzcnt" | "bsf" | "bsr" => vec![op(CountZeros, from, to | FLAGS)],
        "imul" => vec![op(Multiply, both, to | FLAGS)],
        "mul" => vec![op(MultiplyHigh, to | RAX, RAX | RDX | FLAGS)],
        "div" => {
            let is_short = first.starts_with('e') || first.ends_with('d');
            vec![op(if is_short { Divide } else { Divide64 }, to | RAX | RDX, RAX | RDX | FLAGS)]
        }
        "movapd" => vec![op(Move, from, to)],
        "movq" => vec![op(Transfer, from, to)],
        "punpckldq" | "unpckhpd" => vec![op(Vector, both, to)],
        "addsd" | "subpd" => vec![op(Float, both, to)],
        "divsd" => vec![op(FloatDivide, both, to)],
        _ if instruction.is(&["cmov", "set"]) => vec![op(Select, both | FLAGS, to)],
        _ if instruction.is(&["j"]) => {
            vec![Operation { is_conditional: true, ..op(Branch, FLAGS, 0) }]
        }
        _ => return None,
    };
    if operands.contains('[') {
        operations[0].reads |= TEMPORARY;
        operations.insert(0, op(Load, from, TEMPORARY));
    }
    Some(operations)
}

/// Those that the text names, but for the stack pointer, which is never waited for.
fn registers(text: &str) -> Registers {
    const NAMED: [&str; 7] = ["ax al", "cx cl", "dx dl", "bx bl", "bp bpl", "si sil", "di dil"];
    let number = |word: &str| {
        let short = word.strip_prefix(['r', 'e']).unwrap_or(word);
        let numbered =
            word.strip_prefix('r').and_then(|n| n.trim_end_matches(['d', 'w', 'b']).parse().ok());
        let vector = word.strip_prefix("xmm").and_then(|n| n.parse().ok()).map(|n: usize| 32 + n);
        let named = NAMED.iter().position(|names| names.split(' ').any(|name| name == short));
        named.or(numbered).or(vector)
    };
    text.split(|c: char| !c.is_alphanumeric()).filter_map(number).fold(0, |all, n| all | 1 << n)
}

#[test]
fn registers_and_classes() {
    let of = |text| decode(&Instruction::thumb(text)).unwrap();
    assert_eq!(of("cmovb r8, rdx"), [Operation::new(Select, 1 << 8 | RDX | FLAGS, 1 << 8)]);
    assert_eq!(of("movzx eax, byte ptr [rcx + 2*rdx]"), [Operation::new(Load, 2 | RDX, RAX)]);
    assert_eq!([of("div r8d")[0].class, of("div r8")[0].class], [Divide, Divide64]);
    assert_eq!(of("movq rax, xmm3"), [Operation::new(Transfer, 1 << 35, RAX)]);
    assert_eq!(decode(&Instruction::thumb("syscall")), None);
}
