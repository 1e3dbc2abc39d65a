"""What a specification is written in. `kernel_spec.py` has one in `SPECS` for each block of
`kernel.rs`.

A variable is an operand, or a register that the block names, read as an unsigned integer.
Arithmetic on variables never wraps.
"""

import runpy
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import z3

from . import Failure
from .source import Block
from .terms import Term, number, variables

# ARM's flags, as 0 or 1.
ZERO, CARRY = z3.Ints("zr cy")
# What the path's last division gave, or zero if it has none.
QUOTIENT = z3.Int("@quotient")
# Stands for every address at once.
ADDRESS = z3.Int("@address")
# The word of memory at an address.
word = z3.Function("word", z3.IntSort(), z3.IntSort())
word_before = z3.Function("word_before", z3.IntSort(), z3.IntSort())

State = Sequence[Term]


def words(names: str) -> list[Term]:
    return [z3.Int(name) for name in names.split()]


def renamed(term: Term, suffix: str) -> Term:
    term = number(term)
    names = (found.decl().name() for found in variables(term))
    return z3.substitute(term, *((z3.Int(n), z3.Int(n + suffix)) for n in names if "@" not in n))


def initial(term: Term) -> Term:
    """Its value when the block began."""
    return renamed(term, "@initial")


def before(term: Term) -> Term:
    """Its value when the path began."""
    return renamed(term, "@before")


def link(call: int) -> Term:
    """The return address that the block's first call leaves, or its second, and so on."""
    return z3.Int(f"@link{call}")


@dataclass(frozen=True)
class At:
    """What is so at one place in a block."""

    state: State = ()  # what the moves change: for a GCD, the pair
    holds: Sequence[Term] = ()  # in order: each may be proved from those before it
    # Never negative, and compared like words in a dictionary. It must fall on the way to a place
    # that is no later in the code, and must not rise on the way to any other.
    measure: Sequence[Term] = ()
    # What each path from here does. These are proved first, so they can also guide the solver.
    then: Sequence[Term] = ()


@dataclass(frozen=True)
class Move:
    """A relation between two states. `moves` has those that a lemma covers."""

    relation: Callable[[State, State], Term]
    bits: int = 0  # of a word, if the relation depends on that
    # For a state that is more than a pair: what its lemmas start from, given the pair.
    first: Callable[[Term, Term], At] | None = None
    parts: Sequence["Move"] = ()  # if it is a choice of other moves

    def __call__(self, old: State, new: State) -> Term:
        return self.relation(old, new)

    def kinds(self) -> set[str]:
        """What lemmas must cover: the function that made it, whatever its quotients or count."""
        name = f"{self.relation.__module__}.{self.relation.__qualname__.partition('.')[0]}"
        own = {f"{name}({self.bits})" if self.bits else name}
        return {kind for part in self.parts for kind in part.kinds()} or own


@dataclass(frozen=True)
class Spec:
    function: str
    entry: At  # the precondition
    exit: At  # for a GCD, a state of (x, 0) says that x is the GCD of the first pair
    # Places that between them cut every loop: a label, such as "2:" or for its second use only
    # "2:#2", or a regular expression for the start of an instruction, such as "cmp a, b". Each
    # means just before every match, and the first that matches counts.
    loops: dict[str, At] = field(default_factory=dict)
    move: Move | None = None  # all that a path from one place to the next may do to the state
    # If the move has a first state: the two Rust variables that it is of, such as "x m". The entry
    # is then proved from the operands' expressions. Without them, each must be a plain variable.
    arguments: str = ""
    touches: Term = False  # which values of ADDRESS it may load or store


@dataclass(frozen=True)
class OnlyTested:
    function: str
    why: str


def load(root: Path, blocks: list[Block]) -> dict[str, Spec | OnlyTested]:
    """Each block's specification, by its name. It fails unless they are one to one."""
    written: dict[tuple[str, str, int], Spec | OnlyTested] = {}
    for path in sorted(root.glob("src/**/*_spec.py")):
        file = str(path.relative_to(root)).removesuffix("_spec.py") + ".rs"
        for spec in runpy.run_path(str(path))["SPECS"]:
            twin = sum(key[:2] == (file, spec.function) for key in written)
            written[file, spec.function, twin] = spec
    names = {(block.file, block.function, block.twin): block.name for block in blocks}
    problems = [
        f"the block in `{function}` of {file} needs a Spec, or an OnlyTested, in "
        f"{file.removesuffix('.rs')}_spec.py"
        for file, function, _ in sorted(names.keys() - written.keys())
    ] + [
        f"{file} has no block in `{function}` for its specification"
        for file, function, _ in sorted(written.keys() - names.keys())
    ]
    if problems:
        raise Failure("\n".join(problems))
    return {name: written[key] for key, name in names.items()}
