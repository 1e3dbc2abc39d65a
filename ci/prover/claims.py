"""What must hold of each path of a block, and the proof of a block from those claims."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest

import z3

from . import Counterexample, Failure, OutOfTime, inputs
from .build import Code
from .lift import Instruction
from .moves import equal
from .paths import Graph, Path, Place
from .solve import Situation, Values, decide
from .spec import ADDRESS, QUOTIENT, Spec, before, initial, link, word, word_before
from .terms import Term, evaluate, name_of, number, subterms, uses, variables


@dataclass
class Tally:
    paths: int = 0
    claims: int = 0


def prove(code: Code, instructions: dict[int, Instruction], spec: Spec) -> Tally:
    graph, tally = Graph(code, instructions, spec), Tally()
    _check_spec(code, spec)
    _check_allocation(code, instructions)
    _check_start(code, spec, tally)
    executed: set[int] = set()
    undecided: list[OutOfTime] = []
    places = [graph.entry]
    for place in places:
        for path in graph.paths(place):
            _check_purity(code, spec, path)
            proof = _PathProof(graph, spec, path)
            try:
                proof.check_safety(tally)
                if not proof.can_be_taken():
                    continue
                proof.check_arrival(tally)
            except OutOfTime as failure:
                undecided.append(failure)  # another path may yet have a counterexample
            tally.paths += 1
            executed.update(path.visited)
            if path.end and all(path.end is not known for known in (*places, graph.exit)):
                places.append(path.end)
    if undecided:
        raise undecided[0]
    # Were a precondition or an invariant false of everything, all the above would pass.
    for address, instruction in instructions.items():
        if address not in executed and not instruction.text.startswith("nop"):
            raise Failure(f"vacuous: no state that is allowed reaches `{instruction.text}`")
    return tally


def _check_spec(code: Code, spec: Spec) -> None:
    options = code.block.options
    places = spec.entry, spec.exit, *spec.loops.values()
    if spec.move is None and any(at.state for at in places):
        raise Failure("it has a state, but no move to hold that to")
    # These would mean one thing when proved on arrival, and another when assumed on leaving.
    terms = (number(term) for at in places for term in (*at.state, *at.holds, *at.measure))
    if any(name_of(t).endswith(("@before", "@quotient", "word_before")) for t in subterms(*terms)):
        raise Failure("only `then`, `move` and `touches` can speak of the path")
    if uses(word, subterms(*spec.entry.holds)):
        raise Failure("a precondition cannot speak of memory")
    if {"nomem", "nostack"} <= options and spec.touches is not False:
        raise Failure("it is declared to touch no memory")


def _check_allocation(code: Code, instructions: dict[int, Instruction]) -> None:
    """Another copy has other registers, so those that the compiler chose must not matter."""
    spelled = set(map(code.isa.register, code.block.spelled))
    for operand, register in zip(code.block.operands, code.registers, strict=True):
        if not operand.is_named:
            continue
        by_chance = f"{register}, which holds {operand.name} only in this copy"
        if register in spelled:
            raise Failure(f"its file names {by_chance}")
        for instruction in instructions.values():
            is_used = register in instruction.inputs or register in instruction.effect.writes
            shown = map(code.isa.register, re.findall(r"\w+", instruction.text))
            if is_used and {operand.name, register}.isdisjoint(shown):
                raise Failure(f"`{instruction.text}` implicitly uses {by_chance}")


def _check_start(code: Code, spec: Spec, tally: Tally) -> None:
    """The paths show only that a block keeps what it starts with."""
    bits, first = code.isa.bits, spec.move and spec.move.first
    if bool(first) != bool(spec.arguments):
        raise Failure("it needs `arguments` if its move has a first state, and only then")
    if not first:
        inputs.check_plain(code.block, bits)
        return
    wanted = first(*map(inputs.rust, spec.arguments.split()))
    facts = [*wanted.holds, *inputs.facts(code.block, bits)]
    claims = {"the state is its lemma's first": equal(wanted.state, spec.entry.state)}
    claims |= {_short(fact): fact for fact in spec.entry.holds}
    names = [name_of(found) for found in variables(*facts, *claims.values())]
    known = Situation({name: z3.BitVec(name, bits) for name in names}, [], False, [], facts)
    try:
        if decide(known, z3.BoolVal(False)) is None:
            raise Failure("vacuous: no arguments are allowed")
        for what, claim in claims.items():
            tally.claims += 1
            if values := decide(known, claim):
                given = (f"{name} = {values[f'{name}@rust']:#x}" for name in spec.arguments.split())
                raise Counterexample(f"at the entry: false that {what}, given {', '.join(given)}")
    except OutOfTime:
        raise OutOfTime("at the entry: the solver cannot tell how the block starts") from None


def _check_purity(code: Code, spec: Spec, path: Path) -> None:
    """The compiler may run a `pure` block ahead of the test that guards it."""
    goes_back = path.end is not None and any(path.end.address <= at for at in path.visited)
    asked = {found.decl().name() for found in variables(*spec.entry.holds)}
    is_guarded = any(operand.name in asked for operand in code.block.operands)
    if "pure" in code.block.options and is_guarded and (goes_back or path.traps):
        raise Failure("it is `pure`, but without its precondition it might not end, or might trap")


class _PathProof:
    """Here a plain variable is as the path ends, and `before` gives it as the path starts."""

    def __init__(self, graph: Graph, spec: Spec, path: Path) -> None:
        self.graph, self.spec, self.path = graph, spec, path
        self.code = code = graph.code
        self.bits = code.isa.bits
        self.may_change = {operand.name for operand in code.block.operands if operand.is_output}
        if "preserves_flags" not in code.block.options:
            self.may_change |= code.isa.flags.keys()
        if "nostack" not in code.block.options:
            self.may_change.add(code.isa.sp)

        vectors = {str(ADDRESS): z3.BitVec(str(ADDRESS), self.bits)}
        for register, name in graph.names.items():
            first = vectors[f"{name}@before"] = graph.first[register]
            vectors[name] = path.registers[register]
            is_first = path.start is graph.entry or name not in self.may_change
            at_entry = z3.BitVec(f"{name}@initial", first.size())
            vectors[f"{name}@initial"] = first if is_first else at_entry
        # Constants are put in the formulas, where they keep a product from being hard.
        self.constants = [
            (link(n), z3.IntVal(address | code.isa.thumb))
            for n, address in enumerate(graph.returns)
        ]
        if path.quotient is None:
            self.constants.append((QUOTIENT, z3.IntVal(0)))
        else:
            vectors[str(QUOTIENT)] = path.quotient
        operands = [graph.first[register] for register in code.registers if register != "lr"]
        self.known = Situation(vectors, list(path.conditions), path.multiplies, operands)
        self.example: Values = {}  # of a state that takes the path
        self.reads: list[tuple[Term, Term]] = []  # of memory as it was before the path
        self.addresses: list[Term] = []
        self.stores: list[tuple[Term, Term]] = []
        self._follow_memory()

        self._assume(*map(initial, spec.entry.holds))
        if path.start is not graph.entry:
            for fact in path.start.at.holds:
                fact = _with_memory(before(fact), word_before)
                self._assume(fact)
                if any(ADDRESS.eq(found) for found in variables(fact)):
                    self._assume(*(z3.substitute(fact, (ADDRESS, at)) for at in self.addresses))

    def _follow_memory(self) -> None:
        for n, access in enumerate(self.path.accesses):
            address = self._name(f"@address {n}", access.address)
            value = self._name(f"@value {n}", access.value)
            self.addresses.append(address)
            if access.is_store:
                self.stores.append((address, value))
            else:
                self._assume(value == word(address))

    def _name(self, name: str, vector: Term) -> Term:
        self.known.vectors[name] = vector
        return z3.Int(name)

    def _plain(self, formula: Term) -> Term:
        """With each word of memory made a variable. Words never overlap, as all are aligned."""
        formula = z3.substitute(z3.And(formula), *self.constants)
        for memory, stores in ((word_before, []), (word, self.stores)):
            for use in uses(memory, subterms(formula)):
                value = self._read(use.arg(0))
                for address, stored in stores:
                    value = z3.If(use.arg(0) == address, stored, value)
                formula = z3.substitute(formula, (use, value))
        return formula

    def _read(self, address: Term) -> Term:
        name = f"@memory {len(self.reads)}"
        value = self._name(name, z3.BitVec(name, self.bits))
        self.known.facts += [z3.Implies(address == at, value == held) for at, held in self.reads]
        self.reads.append((address, value))
        return value

    def _assume(self, *facts: Term) -> None:
        for fact in facts:
            plain = self._plain(fact)
            self.known.facts.append(plain)

    def can_be_taken(self) -> bool:
        self.example = self._decide("it can be taken", self.known, z3.BoolVal(False)) or {}
        return bool(self.example)

    def check_safety(self, tally: Tally) -> None:
        for what, when, conditions in self.path.traps:
            known = replace(self.known, conditions=[*conditions, when])
            self._require(f"never that {what}", known, z3.BoolVal(False), tally)

    def check_arrival(self, tally: Tally) -> None:
        for what, claim in self._claims():
            claim = self._plain(claim)
            self._require(what, self.known, claim, tally)
            self.known.facts.append(claim)

    def _claims(self) -> Iterator[tuple[str, Term]]:
        start, end = self.path.start, self.path.end
        if end is None:
            yield "it stays within the block", False
            return
        for register, name in self.graph.names.items():
            is_written = not self.path.registers[register].eq(self.graph.first[register])
            if is_written and name not in self.may_change:
                value = z3.Int(name)
                yield f"{name}, which is not an output, is kept", value == before(value)
        for address in self.addresses:
            allowed = z3.substitute(z3.And(self.spec.touches), (ADDRESS, address))
            yield "it touches only its own memory", z3.And(allowed, address % (self.bits // 8) == 0)
        if end is self.graph.exit and self.code.isa.sp in self.may_change:
            sp = z3.Int(self.code.isa.sp)
            yield "the stack pointer is restored", sp == initial(sp)
        yield from ((_short(fact), fact) for fact in start.at.then)
        if self.spec.move:
            old, new = [before(x) for x in start.at.state], [number(x) for x in end.at.state]
            self._learn_if_true(equal(old, new))
            yield "the state changes by an allowed move", self.spec.move(old, new)
        yield from ((_short(fact), fact) for fact in end.at.holds)
        if end is not self.graph.exit:
            yield "the measure is not negative", z3.And([number(x) >= 0 for x in end.at.measure])
            if start is not self.graph.entry:
                yield "the measure falls", _falls(start, end)

    def _learn_if_true(self, guess: Term) -> None:
        """A simple claim can be much easier to prove than a choice that includes it."""
        guess = self._plain(guess)
        if z3.is_true(evaluate(guess, self.example)):
            with suppress(OutOfTime):
                if decide(self.known, guess) is None:
                    self.known.facts.append(guess)

    def _require(self, what: str, known: Situation, claim: Term, tally: Tally) -> None:
        tally.claims += 1
        values = self._decide(what, known, claim)
        if values is None:
            return
        names = [operand.name for operand in self.code.block.operands]
        shown = ", ".join(f"{name} = {values[f'{name}@before']:#x}" for name in names)
        raise Counterexample(f"{self._route()}: false that {what}, given {shown}")

    def _decide(self, what: str, known: Situation, claim: Term) -> Values | None:
        try:
            return decide(known, claim)
        except OutOfTime:
            raise OutOfTime(f"{self._route()}: the solver cannot tell whether {what}") from None

    def _route(self) -> str:
        end = self.path.end.name if self.path.end else "outside the block"
        return f"from {self.path.start.name} to {end}"


def _with_memory(formula: Term, memory: Term) -> Term:
    return z3.substitute_funs(formula, (word, memory(z3.Var(0, z3.IntSort()))))


def _falls(start: Place, end: Place) -> Term:
    """Every loop goes back somewhere, so it is enough that the measure falls there."""
    falls = z3.BoolVal(end.address > start.address)
    pairs = list(zip_longest(start.at.measure, end.at.measure, fillvalue=0))
    for old, new in reversed(pairs):
        falls = z3.Or(number(new) < before(old), z3.And(number(new) == before(old), falls))
    return falls


def _short(formula: Term) -> str:
    text = " ".join(str(formula).split())
    return text if len(text) <= 80 else f"{text[:77]}..."
