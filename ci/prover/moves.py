"""The steps that a block may take, as relations between two states. `lemmas` justifies each."""

import z3

from . import Failure
from .spec import At, Move, State
from .terms import Term, distance, number, odd, odd_part, pow2, smaller, times, twos


def equal(old: State, new: State) -> Term:
    return z3.And([number(x) == y for x, y in zip(old, new, strict=True)])


def same_pair(old: State, new: State) -> Term:
    """In either order, and (x, x) may become (x, 0)."""
    a, b = old
    return z3.Or(equal((a, b), new), equal((b, a), new), z3.And(a == b, equal((a, 0), new)))


@Move
def stein(old: State, new: State) -> Term:
    """Of two odd numbers, keeps the smaller and the odd part of their difference."""
    a, b = old
    stepped = odd_part(distance(a, b)), smaller(a, b)
    return z3.Or(same_pair(old, new), z3.And(odd(a), odd(b), same_pair(stepped, new)))


def euclid(*quotients: Term) -> Move:
    """Replaces either number by its distance from one of these multiples of the other."""

    def move(old: State, new: State) -> Term:
        a, b = old
        steps = [(distance(x, y * q), y) for q in quotients for x, y in ((a, b), (b, a))]
        return z3.Or([same_pair(pair, new) for pair in (old, *steps)])

    return Move(move)


def drop_twos(count: Term) -> Move:
    """Divides the first number exactly by two to this count, if the second is odd."""

    def move(old: State, new: State) -> Term:
        exact = z3.And(count >= 0, old[0] == new[0] * pow2(count))
        return z3.And(exact, new[1] == old[1], z3.Or(count == 0, odd(old[1])))

    return Move(move)


@Move
def drop_excess_twos(old: State, new: State) -> Term:
    """Takes from one number the twos that the other lacks."""

    def evened(a: Term, b: Term) -> Term:
        return odd_part(a) * pow2(twos(b))

    return z3.Or(
        [
            z3.And(a > 0, b > 0, twos(a) >= twos(b), same_pair((evened(a, b), b), new))
            for a, b in (old, old[::-1])
        ]
    )


def either(*moves: Move) -> Move:
    if any(move.first for move in moves):
        raise Failure("only the moves of a pair share their invariant, and so can be mixed")
    return Move(lambda old, new: z3.Or([move(old, new) for move in moves]), parts=moves)


def kaliski(bits: int) -> Move:
    """Stein's step on (a, b, for_a, for_b, swaps, twos), as in portable/cofactor.rs.

    The coefficients are taken modulo the word. It is the lemma that shows that they never wrap.
    """

    def move(old: State, new: State) -> Term:
        a, b, for_a, for_b, swaps, count = old
        shift = twos(distance(a, b))
        stepped = (
            odd_part(distance(a, b)),
            smaller(a, b),
            (for_a + for_b) % 2**bits,
            times(z3.If(a < b, for_a, for_b), pow2(shift)) % 2**bits,
            z3.If(a < b, 1 - swaps, swaps),
            count + shift,
        )
        return z3.Or(equal(old, new), z3.And(a != b, equal(stepped, new)))

    def first(x: Term, m: Term) -> At:
        return At([odd_part(x), m, *map(number, (1, 0, 0)), twos(x)], [x > 0, odd(m)])

    return Move(move, bits, first)


def floor(bits: int) -> int:
    """As in portable/big/quotients.rs."""
    return 1 << bits // 2 + 1


def lehmer(bits: int, *quotients: Term) -> Move:
    """On (x, y, for_x, for_y): takes one of these multiples of either number from the other, which
    stays above the floor, and adds as many of its row. Again the lemma shows that no row wraps."""

    def move(old: State, new: State) -> Term:
        x, y, for_x, for_y = old
        steps = [
            z3.And(number(q) >= 0, equal(stepped, new))
            for q in quotients
            for stepped in (
                (x - times(y, q), y, (for_x + times(for_y, q)) % 2**bits, for_y),
                (x, y - times(x, q), for_x, (for_y + times(for_x, q)) % 2**bits),
            )
        ]
        return z3.And(new[0] >= floor(bits), new[1] >= floor(bits), z3.Or(equal(old, new), *steps))

    def first(x: Term, y: Term) -> At:
        return At((x, y, 1, 1 << bits // 2), [x >= floor(bits), y >= floor(bits)])

    return Move(move, bits, first)


def above_floor(bits: int, x: Term, y: Term, for_x: Term, for_y: Term) -> State:
    """Lehmer's state, once a remainder that is below the floor has been given a divisor back."""
    x_is_low, y_is_low = x < floor(bits), y < floor(bits)
    return (
        z3.If(x_is_low, x + y, x),
        z3.If(y_is_low, y + x, y),
        z3.If(x_is_low, (for_x - for_y) % 2**bits, for_x),
        z3.If(y_is_low, (for_y - for_x) % 2**bits, for_y),
    )
