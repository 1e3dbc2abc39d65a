"""What `ci/prove` shows of quotients.rs."""

from prover.moves import floor, lehmer
from prover.spec import QUOTIENT, At, Spec, words
from prover.terms import Term, distance, odd
from z3 import If

large, rest, small, limit = words("rax rdx small floor")
for_large, for_small, swaps = words("for_large for_small swaps")


def state(first: Term) -> list[Term]:
    """(x, y, for_x, for_y)."""
    pairs = (first, small), (small, first), (for_large, for_small), (for_small, for_large)
    return [If(odd(swaps), swapped, plain) for plain, swapped in pairs]


ordered = At(state(large), [limit == floor(64), small >= limit, large >= small], [large + small])
last = If(rest < limit, rest + small, rest)

SPECS = [
    Spec(
        "quotients",
        move=lehmer(64, QUOTIENT, QUOTIENT - 1, 1),
        arguments="x y",
        entry=ordered,
        loops={
            "2:": ordered,
            "mov rax, small": At(state(rest), [limit <= rest, rest < small], [rest + small, 1]),
        },
        exit=At(state(last), [distance(last, small) < limit]),
    )
]
