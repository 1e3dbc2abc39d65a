"""Finds the `asm!` blocks in Rust source, and marks them so that their code can be found."""

import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from . import Failure

SECTION = ".proof"

_NOT_CODE = re.compile(r"""//[^\n]*|/\*.*?\*/|'(?:\\.|[^\\'])'|"(?:\\.|[^\\"])*\"""", re.DOTALL)
_OPERAND = re.compile(r'(?:(\w+)\s*=\s*)?(in|out|lateout|inout|inlateout)\s*\(\s*"?(\w+)')
_NOT_TEMPLATE = re.compile(rf"{_OPERAND.pattern}|\w+\s*=|(options|clobber_abi)\s*\(")
_PLACEHOLDER = re.compile(r"(?<!\{)\{\w*(:\w)?\}")
_LABEL = re.compile(r'("|\\n|^ +)([2-9]\d*):(?!:)', re.MULTILINE)


@dataclass(frozen=True)
class Operand:
    name: str  # that of its register, if the block chooses one
    is_named: bool
    is_output: bool
    start: str | None  # the Rust expression of an input


@dataclass(frozen=True)
class Block:
    file: str  # from the root of the repository
    function: str
    twin: int  # how many earlier blocks of the file are in a function of this name
    operands: tuple[Operand, ...]
    options: frozenset[str]
    template: tuple[int, int]  # where it starts and ends in the file
    spelled: frozenset[str]  # the words in all the file's strings, since a macro may supply some

    @property
    def name(self) -> str:
        twin = f"#{self.twin + 1}" if self.twin else ""
        return f"{self.file.removeprefix('src/arch/')}:{self.function}{twin}"


def find_blocks(root: Path) -> list[Block]:
    """Every block of the library, whatever `cfg` it is under."""
    return [
        block
        for path in sorted(root.glob("src/**/*.rs"))
        for block in _blocks_in(str(path.relative_to(root)), path.read_text())
    ]


def assembly_of(file: str, text: str) -> object:
    """All of a file that decides what its blocks do: its strings, operands and options."""
    return _strings(text), [(block.operands, block.options) for block in _blocks_in(file, text)]


def _strings(text: str) -> list[str]:
    return [found for found in _NOT_CODE.findall(text) if found[0] == '"']


def _blocks_in(file: str, text: str) -> list[Block]:
    code = _NOT_CODE.sub(_blank, text)
    if hidden := re.search(r"\b(global_asm|naked_asm|asm\s+as)\b", code):
        raise Failure(f"{file}: the prover cannot follow `{hidden[0]}`")
    literal = _PLACEHOLDER.sub(" ", " ".join(_strings(text)))
    spelled = frozenset(re.findall(r"\w+", re.sub(r"\\.", " ", literal).lower()))
    blocks: list[Block] = []
    for call in re.finditer(r"\basm\s*!\s*[(\[{]", code):
        function = ["", *re.findall(r"\bfn\s+(\w+)", code[: call.start()])][-1]
        starts = _argument_starts(code, call.end())
        rest = [start for start in starts[:-1] if _NOT_TEMPLATE.match(text, start)] + starts[-1:]
        operands = tuple(
            _operand(found, code[start:end])
            for start, end in pairwise(starts)
            if (found := _OPERAND.match(text, start))
        )
        options = " ".join(re.findall(r"\boptions\s*\((.*?)\)", code[rest[0] : rest[-1]], re.S))
        twin = sum(block.function == function for block in blocks)
        words = frozenset(re.findall(r"\w+", options))
        blocks.append(Block(file, function, twin, operands, words, (call.end(), rest[0]), spelled))
    return blocks


def _operand(found: re.Match[str], code: str) -> Operand:
    expression = " ".join(code.partition(")")[2].partition("=>")[0].split()).rstrip(", ")
    start = expression if found[2].startswith("in") else None
    return Operand(found[1] or found[3], bool(found[1]), found[2] != "in", start)


def _blank(found: re.Match[str]) -> str:
    """As many characters, with no brackets or words. A literal still counts as an argument."""
    return (" " if found[0][0] == "/" else '"') * len(found[0])


def _argument_starts(code: str, start: int) -> list[int]:
    """Where each argument of a macro starts, and last where its closing bracket is."""
    starts, depth, expected = [], 0, True
    for at, character in enumerate(code[start:], start):
        depth += (character in "([{") - (character in ")]}")
        if depth < 0:
            break
        if expected and not character.isspace():
            starts.append(at)
            expected = False
        expected |= character == "," and depth == 0
    return [*starts, at]


def marked(text: str, blocks: list[Block]) -> str:
    """One file's text, with directives that list its labels and operands in `SECTION`.

    They add no instruction. A record is an address and a string; a block's are "begin NAME", then
    "label N" for each of its labels, then "end" with the register of each operand.
    """
    text = _mark_ends(text, blocks)
    return _LABEL.sub(lambda found: found[1] + _record(found[2], f"label {found[2]}"), text)


def _mark_ends(text: str, blocks: list[Block]) -> str:
    for block in reversed(blocks):
        start, end = block.template
        registers = " ".join(f"{{{o.name}}}" if o.is_named else o.name for o in block.operands)
        # The space keeps these two labels from being marked again.
        begin = f'" {_record("7700", f"begin {block.name}")}",'
        finish = f'" {_record("7701", f"end {registers}")}",'
        text = text[:start] + begin + text[start:end] + finish + text[end:]
    return text


def _record(label: str, text: str) -> str:
    return rf"{label}:\n.pushsection {SECTION}\n.long {label}b\n.asciz \"{text}\"\n.popsection\n"
