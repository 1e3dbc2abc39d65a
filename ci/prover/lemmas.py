"""Why the moves keep what they should: lemmas about integers, which the solver checks.

`g` is the GCD of `a` and `b` if it divides both and is a sum of multiples of them. Each lemma on
GCDs goes backwards, from the pair after a move to the pair before, so that a block which ends with
(g, 0) has shown `g` to be the GCD of its operands.

Two lemmas are by induction. The solver checks the base and the step.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import z3
from z3 import And, If, Implies, Or

from . import Failure, moves
from .attempts import ATTEMPTS
from .bits import Bits
from .spec import Move
from .terms import (
    Term,
    distance,
    length,
    odd,
    odd_part,
    pow2,
    properties,
    smaller,
    subterms,
    twos,
    variables,
)

a, b, g, k, new_a, new_b = z3.Ints("a b g k new_a new_b")
is_gcd = z3.Function("g is the GCD of", z3.IntSort(), z3.IntSort(), z3.BoolSort())


@dataclass(frozen=True)
class Lemma:
    name: str
    given: Sequence[Term]
    steps: Sequence[Term]  # each follows from what is given and the steps before it
    covers: Move | None = None  # with the lemmas before it


def _all() -> list[Lemma]:
    of_pairs = *_from_the_definition(), *_by_induction(), *_of_moves()
    return [*of_pairs, *_of_kaliski(64), *_of_lehmer(32), *_of_lehmer(64)]


def covered() -> set[str]:
    """The kinds of move that a block may take."""
    return {kind for lemma in _all() if lemma.covers for kind in lemma.covers.kinds()}


def check() -> int:
    """Returns how many lemmas there are."""
    _check_functions()
    lemmas = _all()
    for lemma in lemmas:
        if _verdict("integers", *lemma.given) != z3.sat:
            raise Failure(f"vacuous: nothing meets the conditions of the lemma on {lemma.name}")
        for n, step in enumerate(lemma.steps):
            if _verdict("integers", *lemma.given, *lemma.steps[:n], z3.Not(step)) != z3.unsat:
                raise Failure(f"step {n + 1} of the lemma on {lemma.name} is not proved")
    return len(lemmas)


def _verdict(theory: str, *formulas: Term) -> Term:
    attempts = [attempt for attempt in ATTEMPTS if attempt.theory == theory]
    attempts.sort(key=lambda attempt: (attempt.seconds, attempt.style % 3 != 1))  # best at algebra
    verdicts = (attempt.run([*formulas])[0] for attempt in attempts)
    return next((verdict for verdict in verdicts if verdict != z3.unknown), z3.unknown)


def _factored(x: Term) -> Term:
    return And(x == odd_part(x) * pow2(twos(x)), twos(x) >= 0, If(x > 0, odd(odd_part(x)), x == 0))


def _check_functions() -> None:
    """What is assumed of `odd_part` and the rest as integers is true of their circuits."""
    terms = subterms(odd_part(a), odd_part(b), twos(a), length(a), pow2(k % 128))
    for fact in (_factored(a), *properties(terms)):
        names = {term.decl().name() for term in subterms(fact)}
        width = 64 if "length" in names else 128  # the widest that any specification has
        vectors = {name: z3.BitVec(name, width) for name in "abk"}
        formulas = [Bits(vectors, multiply=False).formula(fact)]
        if {"twos", "odd_part"} <= names:
            # By cases: zero, and then the numbers with each count of twos.
            (x,) = variables(*formulas)
            cases = [z3.BitVecVal(0, width), *(x << n | 1 << n for n in range(width))]
            formulas = [z3.simplify(z3.substitute(formulas[0], (x, case))) for case in cases]
        for formula in formulas:
            if not z3.is_true(formula) and _verdict("bits", z3.Not(formula)) != z3.unsat:
                raise Failure(f"not proved: {fact}")


def _from_the_definition() -> Iterator[Lemma]:
    m, n, u, v, d, t, h, o = z3.Ints("m n u v d t h o")

    def gcd(a: Term, b: Term, m: Term, n: Term, u: Term, v: Term) -> list[Term]:
        return [a == g * m, b == g * n, g == u * a + v * b]

    given = gcd(a, b, m, n, u, v)
    yield Lemma("being greatest", [*given, a == d * t, b == d * h], [g == d * (u * t + v * h)])
    yield Lemma("the last pair", [], gcd(g, 0, 1, 0, 1, 0))
    yield Lemma("swapping", given, gcd(b, a, n, m, v, u))
    yield Lemma("negating", given, gcd(-a, b, -m, n, -u, v))
    yield Lemma("adding a multiple", given, gcd(a + b * k, b, m + n * k, n, u, v - u * k))
    yield Lemma(
        "doubling a number that has as many twos as the other",
        [*given, a == o * t, b == (2 * h + 1) * t],
        [a == o * b - 2 * a * h, *gcd(2 * a, b, 2 * m, n, -u * h, v + u * o)],
    )


# Those lemmas as rules about `is_gcd`, for the ones that follow.
def _swapping(a: Term, b: Term) -> Term:
    return is_gcd(a, b) == is_gcd(b, a)


def _negating(a: Term, b: Term) -> Term:
    return is_gcd(a, b) == is_gcd(-a, b)


def _adding(a: Term, b: Term, k: Term) -> Term:
    """Of `a` less `k` times `b`."""
    return Implies(is_gcd(a - b * k, b), is_gcd(a, b))


def _doubling(o: Term, t: Term, b: Term, b_over_t: Term, factor: Term) -> Term:
    """The lemma above if the factor is 2, and the one below if it is a power of 2."""
    condition = And(b == b_over_t * t, odd(b_over_t), is_gcd(o * t, b))
    return Implies(condition, is_gcd(o * t * factor, b))


def _powers(j: Term, k: Term) -> Term:
    return Implies(And(j >= 0, k >= 0), pow2(j + k) == pow2(j) * pow2(k))


def _by_induction() -> Iterator[Lemma]:
    j, o, t, c = z3.Ints("j o t c")
    pow2_is = [pow2(0) == 1, *(pow2(n + 1) == 2 * pow2(n) for n in (k, j + k)), j >= 0, k >= 0]
    yield Lemma("adding exponents", [*pow2_is, _powers(j, k)], [_powers(j, 0), _powers(j, k + 1)])
    yield Lemma(
        "doubling again and again",
        [*pow2_is, _doubling(o, t, b, c, pow2(k)), _doubling(o * pow2(k), t, b, c, 2)],
        [_doubling(o, t, b, c, pow2(0)), _doubling(o, t, b, c, pow2(k + 1))],
    )


def _of_moves() -> Iterator[Lemma]:
    old, new = (a, b), (new_a, new_b)

    def same(a: Term, b: Term) -> Term:
        return Implies(And(moves.same_pair((a, b), new), is_gcd(*new)), is_gcd(a, b))

    def keeps(name: str, move: Move, *rules: Term) -> Lemma:
        given = [move(old, new), is_gcd(*new), same(a, b), _swapping(a, b), *rules]
        return Lemma(name, given, [is_gcd(a, b)], covers=move)

    yield Lemma("the same pair", [_swapping(a, b), _swapping(a, 0), _adding(a, b, 1)], [same(a, b)])

    rules = []
    for x, y in (old, old[::-1]):
        rules += [same(distance(x, y * k), y), _negating(x - y * k, y), _adding(x, y, k)]
    yield keeps("Euclid's move", moves.euclid(k), *rules)

    d, least = distance(a, b), smaller(a, b)
    rules = [same(odd_part(d), least), _factored(d), _adding(a, b, 1), _adding(b, a, 1)]
    rules += [_doubling(odd_part(d), 1, least, least, pow2(twos(d)))]
    yield keeps("Stein's move", moves.stein, *rules)

    rules = [pow2(0) == 1, Implies(k >= 0, _doubling(new_a, 1, b, b, pow2(k)))]
    yield keeps("dropping twos", moves.drop_twos(k), *rules)

    rules = []
    for x, y in (old, old[::-1]):
        shared, excess = pow2(twos(y)), twos(x) - twos(y)
        rules += [same(odd_part(x) * shared, y), Implies(x > 0, _factored(x))]
        rules += [_powers(twos(y), excess)]
        rules += [
            Implies(excess >= 0, _doubling(odd_part(x), shared, y, odd_part(y), pow2(excess)))
        ]
    yield keeps("dropping excess twos", moves.drop_excess_twos, *rules)


def _of_kaliski(bits: int) -> Iterator[Lemma]:
    """The invariant of portable/cofactor.rs, in which `i` and `j` count the multiples of `m`."""
    x, m, i, j, for_a, for_b, swaps, count = z3.Ints("x m i j for_a for_b swaps count")
    old = a, b, for_a, for_b, swaps, count
    new = z3.Ints("new_a new_b new_for_a new_for_b new_swaps new_count")

    def invariant(state: Sequence[Term], i: Term, j: Term) -> list[Term]:
        a, b, for_a, for_b, swaps, count = state
        sign = 1 - 2 * swaps
        return [
            And(a > 0, b > 0, odd(a), odd(b), for_a >= 0, for_b >= 0, count >= 0),
            And(swaps >= 0, swaps <= 1),
            a * for_b + b * for_a == m,
            x * for_a == sign * a * pow2(count) + i * m,
            x * for_b == -sign * b * pow2(count) + j * m,
        ]

    kaliski = moves.kaliski(bits)
    assert kaliski.first
    first = kaliski.first(x, m)
    given = [*first.holds, m >= 0, _factored(x), pow2(twos(x)) > 0]
    yield Lemma("Kaliski's first state", given, invariant(first.state, 0, pow2(twos(x))))

    move = kaliski(old, new)
    yield Lemma(
        "Kaliski's pair",
        [move, odd(a), odd(b)],
        [moves.stein(old[:2], new[:2])],
    )
    for case, d, least, for_least, its_multiple, parity in (
        (a < b, b - a, a, for_a, i, 1 - swaps),
        (a > b, a - b, b, for_b, j, swaps),
    ):
        power = pow2(twos(d))
        exact = odd_part(d), least, for_a + for_b, for_least * power, parity, count + twos(d)
        given = [case, *invariant(old, i, j), _factored(d), power > 0, _powers(count, twos(d))]
        yield Lemma("Kaliski's step", given, invariant(exact, i + j, its_multiple * power))
        yield Lemma(
            "Kaliski's coefficients never wrapping",
            [case, move, m < 2**bits, *invariant(exact, i, j)[:3]],
            [exact[2] <= m, exact[3] <= m, Or(moves.equal(old, new), moves.equal(exact, new))],
        )
    given = [a == b, *invariant(old, i, j)]
    yield Lemma("Kaliski's last state", given, [a * (for_a + for_b) == m], covers=kaliski)


def _of_lehmer(bits: int) -> Iterator[Lemma]:
    """The contract of portable/big/quotients.rs."""
    x0, y0, x, y, p, q, r, s = z3.Ints("x0 y0 x y p q r s")
    half, floor = 1 << bits // 2, moves.floor(bits)

    def invariant(x: Term, y: Term, p: Term, q: Term, r: Term, s: Term) -> list[Term]:
        return [
            And(x >= floor, y >= floor, p >= 0, q >= 0, r >= 0, s >= 0, x0 < 2**bits, y0 < 2**bits),
            p * s - q * r == 1,
            x0 == s * x + q * y,
            y0 == r * x + p * y,
        ]

    def short(*entries: Term) -> list[Term]:
        return [entry < 2**bits // floor for entry in entries]

    def packed(x: Term, y: Term, p: Term, q: Term, r: Term, s: Term) -> Sequence[Term]:
        return x, y, p + half * q, r + half * s

    old = x, y, p, q, r, s
    steps = (x - y * k, y, p + r * k, q + s * k, r, s), (x, y - x * k, p, q, r + p * k, s + q * k)
    given = invariant(*old)
    lehmer, identity = moves.lehmer(bits, k), (x0, y0, 1, 0, 0, 1)
    assert lehmer.first
    first = lehmer.first(x0, y0)
    yield Lemma(
        "Lehmer's first state",
        [*first.holds, x0 < 2**bits, y0 < 2**bits],
        [*invariant(*identity), moves.equal(first.state, packed(*identity))],
    )
    yield Lemma("Lehmer's result", given, [x == p * x0 - q * y0, y == s * y0 - r * x0])
    yield Lemma("Lehmer's entries", [given[0], *given[2:]], short(p, q, r, s))
    for step in steps:
        high_enough = [k >= 0, step[0] >= floor, step[1] >= floor]
        yield Lemma("Lehmer's step", [*given, *high_enough], invariant(*step))
    new = z3.Ints("new_x new_y new_for_x new_for_y")
    yield Lemma(
        "Lehmer's rows never wrapping",
        [
            lehmer(packed(*old), new),
            given[0],
            *(
                Implies(
                    And(k >= 0, x >= floor, y >= floor), And(*short(*row), *(e >= 0 for e in row))
                )
                for x, y, *row in steps
            ),
        ],
        [Or([moves.equal(packed(*state), new) for state in (old, *steps)])],
        covers=lehmer,
    )
