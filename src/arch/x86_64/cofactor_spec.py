"""What `ci/prove` shows of cofactor.rs."""

from prover.moves import kaliski
from prover.spec import At, Spec, words
from prover.terms import length, odd, odd_part, pow2, twos

a, b, for_a, for_b, swaps, count, rcx = words("a b for_a for_b swaps twos rcx")
count %= 2**32
state = a, b, for_a, for_b, swaps % 2, count
bounded = count + length(a) + length(b) <= 128
odd_pair = At(state, [odd(a), odd(b), bounded], measure=[a + b])

unshifted = At(
    (odd_part(a), b, for_a, for_b * pow2(twos(a)) % 2**64, swaps % 2, count + twos(a)),
    [a > 0, odd(b), bounded, rcx == twos(a)],
    measure=[a + b],
)

SPECS = [
    Spec(
        "cofactor",
        move=kaliski(64),
        arguments="x m",
        entry=odd_pair,
        loops={"shr a": unshifted, "3:": odd_pair},
        exit=At(state, [a == b, count <= 126]),
    )
]
