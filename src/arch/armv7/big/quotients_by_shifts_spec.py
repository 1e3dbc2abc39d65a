"""What `ci/prove` shows of quotients_by_shifts.rs."""

from prover.moves import above_floor, floor, lehmer
from prover.spec import At, Spec, before, words
from prover.terms import Term, distance, pow2
from z3 import If

x, y, for_x, for_y, shift, part = words("x y for_x for_y shift part")
state = above_floor(32, x, y, for_x, for_y)
high_enough = [x >= floor(32), y >= floor(32)]
bit = pow2(shift % 32)


def dividing(x: Term, y: Term, most: int) -> At:
    """With a quotient below `most` still to take."""
    return At(state, [y >= floor(32), x < y * most], measure=[x + y, If(x < y, 2, 1)])


def leading_bit(x: Term, y: Term, for_x: Term, for_y: Term) -> At:
    holds = [*high_enough, shift < 32, part == y * bit, part <= x]
    return At(state, holds, [x + y], then=[for_x == (before(for_x) + for_y * bit) % 2**32])


SPECS = [
    Spec(
        "quotients",
        move=lehmer(32, 1, 2, 3, 4, bit, bit - 1),
        arguments="x y",
        entry=At(state, high_enough),
        loops={
            "3:": dividing(x, y, 2**32),
            "5:": dividing(y, x, 2**32),
            "cmp y, x, lsr #0x1": dividing(x, y, 4),
            "cmp x, y, lsr #0x1": dividing(y, x, 4),
            "cmp y, x$": dividing(x, y, 2),
            "cmp x, y$": dividing(y, x, 2),
            "cmp x, #": dividing(x, y, 1),
            "cmp y, #": dividing(y, x, 1),
            "sub x, x, part": leading_bit(x, y, for_x, for_y),
            "sub y, y, part": leading_bit(y, x, for_y, for_x),
        },
        exit=At((*state[:2], for_x, for_y), [distance(*state[:2]) < floor(32)]),
    )
]
