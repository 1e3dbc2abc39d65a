"""What `ci/prove` shows of quotients_by_udiv.rs."""

from prover.moves import above_floor, floor, lehmer
from prover.spec import QUOTIENT, At, Spec, words
from prover.terms import distance

x, y, for_x, for_y = state = words("x y for_x for_y")
high_enough = [x >= floor(32), y >= floor(32)]
last_x, last_y, _, _ = above_floor(32, *state)

SPECS = [
    Spec(
        "quotients",
        move=lehmer(32, QUOTIENT, QUOTIENT - 1),
        arguments="x y",
        entry=At(state, high_enough),
        loops={
            "udiv q, x": At(state, high_enough, measure=[y]),
            "udiv q, y": At(state, high_enough, measure=[x]),
        },
        exit=At((last_x, last_y, for_x, for_y), [distance(last_x, last_y) < floor(32)]),
    )
]
