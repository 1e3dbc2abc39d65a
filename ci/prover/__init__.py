"""Proves the `asm!` blocks from their machine code. `ci/prove` runs it.

source, build     find each block, and the code and registers that the compiler gave it
inputs            reads the Rust expressions that its operands start with
isa, lift         turn each instruction into a formula, with Ghidra's models
emulator          compares those formulas with QEMU
spec, terms       what a specification is written in
moves, lemmas     the steps that a block may take, and why they keep its result
paths, claims     cut a block into paths, and say what must hold of each
solve             decides a claim, as `bits` or as `integers`, in several `attempts`
faults, runs      the deliberate faults, and the runs with and without them
"""


class Failure(Exception):
    """Something is not proved. The message says what."""


class Counterexample(Failure):
    """A claim is false, and the message gives a state that shows it."""


class OutOfTime(Failure):
    """The solver neither proved a claim nor refuted it."""
