"""Reads the Rust expressions that a block's operands start with, and refuses any that it cannot.

A Rust variable is read as any unsigned word. What was done to it before the block is not followed.
"""

import operator
import re
from collections.abc import Iterator

import z3

from . import Failure
from .source import Block
from .terms import Term, odd_part, twos

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_NAME = r"([a-z_]\w*)"


def rust(name: str) -> Term:
    return z3.Int(f"{name}@rust")


def check_plain(block: Block, bits: int) -> None:
    """That each operand starts as a variable of its own, so that no value is built in."""
    seen = set()
    for operand in block.operands:
        if operand.start is None:
            continue
        found = re.fullmatch(rf"{_NAME}(\.cast::<u{bits}>\(\)|\.as_mut_ptr\(\))?", operand.start)
        if not found or found[1] in seen or (operand.is_named and found[1] != operand.name):
            raise Failure(
                f"{operand.name} starts as `{operand.start}`: pass it a variable of its own, "
                "named as it is, or give the specification `arguments`"
            )
        seen.add(found[1])


def facts(block: Block, bits: int) -> Iterator[Term]:
    """Of a register that is wider than its operand, Rust leaves the upper bits undefined."""
    for operand in block.operands:
        if operand.start is not None:
            value, width = _read(operand.start, bits)
            if not 0 < width <= bits:
                raise Failure(f"`{operand.start}` needs a type that fits a register")
            yield z3.Int(operand.name) % 2**width == value % 2**width


def _read(text: str, bits: int) -> tuple[Term, int]:
    """The value, and the width of its type, or 0 where that is left to inference."""
    if re.fullmatch(_NAME, text):
        return rust(text), bits
    if found := re.fullmatch(r"(\d+)(?:u(\d+))?(?: << (\d+))?", text):
        return z3.IntVal(int(found[1]) << int(found[3] or 0)), int(found[2] or 0)
    if found := re.fullmatch(r"u(\d+)::MAX", text):
        return z3.IntVal(2 ** int(found[1]) - 1), int(found[1])
    if found := re.fullmatch(r"u(\d+)::from\(([^()]+)\)", text):
        return z3.If(_condition(found[2]), 1, 0), int(found[1])
    if found := re.fullmatch(r"if ([^{}]+) \{ ([^{}]+) \} else \{ ([^{}]+) \}", text):
        (yes, width), (no, other) = _read(found[2], bits), _read(found[3], bits)
        return z3.If(_condition(found[1]), yes, no), max(width, other)
    if found := re.fullmatch(rf"{_NAME}\.(min|max)\({_NAME}\)", text):
        x, y = rust(found[1]), rust(found[3])
        return z3.If(x < y if found[2] == "min" else x > y, x, y), bits
    if found := re.fullmatch(rf"{_NAME}\.(odd_part|trailing_zeros)\(\)", text):
        x, of_zero = rust(found[1]), z3.Int(f"@{text}")
        function, width = (odd_part, bits) if found[2] == "odd_part" else (twos, 32)
        return z3.If(x > 0, function(x), of_zero), width
    if found := re.fullmatch(r"(\S+)\.cast::<u(\d+)>\(\)", text):
        return _read(found[1], bits)[0] % 2 ** int(found[2]), int(found[2])
    raise Failure(f"the prover cannot read `{text}`; see ci/prover/inputs.py")


def _condition(text: str) -> Term:
    if found := re.fullmatch(rf"{_NAME} ([<>]=?) {_NAME}", text):
        return _ORDERS[found[2]](rust(found[1]), rust(found[3]))
    raise Failure(f"the prover cannot read the condition `{text}`; see ci/prover/inputs.py")
