"""What the prover must know of each instruction set, beyond Ghidra's model of it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Isa:
    language: str  # Ghidra's name
    bits: int
    registers: tuple[str, ...]  # in the order of QEMU's debugger, where `pc` follows them
    pc: str
    sp: str
    flags: dict[str, int]  # each one's place in the status register
    qemu: tuple[str, ...]
    aliases: dict[str, str] = field(default_factory=dict)
    # The flags that a mnemonic leaves undefined. Ghidra and QEMU each choose some value.
    undefined: dict[str, str] = field(default_factory=dict)
    thumb: bool = False

    def register(self, name: str) -> str:
        """The name in `registers` of a register or a part of one, however it is spelled."""
        return self.aliases.get(name, name)


_ARM_FLAGS = {"ng": 31, "zr": 30, "cy": 29, "ov": 28}
_ARM_REGISTERS = (*(f"r{n}" for n in range(13)), "sp", "lr")
_ARM_ALIASES = {
    **{f"a{n + 1}": f"r{n}" for n in range(4)},
    **{f"v{n + 1}": f"r{n + 4}" for n in range(8)},
    **{"sb": "r9", "sl": "r10", "fp": "r11", "ip": "r12", "r14": "lr"},
}


def _arm(language: str, thumb: bool) -> Isa:
    qemu = ("qemu-arm", "-cpu", "cortex-a15")
    return Isa(
        language, 32, _ARM_REGISTERS, "pc", "sp", _ARM_FLAGS, qemu, _ARM_ALIASES, thumb=thumb
    )


ARM = _arm("ARM:LE:32:v8", thumb=False)
THUMB = _arm("ARM:LE:32:v8T", thumb=True)

AARCH64 = Isa(
    language="AARCH64:LE:64:v8A",
    bits=64,
    registers=(*(f"x{n}" for n in range(31)), "sp"),
    pc="pc",
    sp="sp",
    flags=_ARM_FLAGS,
    qemu=("qemu-aarch64", "-cpu", "cortex-a53"),
    aliases={"fp": "x29", "lr": "x30", **{f"w{n}": f"x{n}" for n in range(31)}},
)

_X86_NAMED = ("ax", "bx", "cx", "dx", "si", "di", "bp", "sp")
_X86_ALL_FLAGS = "cf pf zf sf of"

X86_64 = Isa(
    language="x86:LE:64:default",
    bits=64,
    registers=(*(f"r{name}" for name in _X86_NAMED), *(f"r{n}" for n in range(8, 16))),
    pc="rip",
    sp="rsp",
    flags={"cf": 0, "pf": 2, "zf": 6, "sf": 7, "of": 11},
    qemu=("qemu-x86_64", "-cpu", "max"),
    aliases={
        **{part: f"r{name}" for name in _X86_NAMED for part in (f"e{name}", name, f"{name}l")},
        **{f"{letter}{half}": f"r{letter}x" for letter in "abcd" for half in "lh"},
        **{f"r{n}{size}": f"r{n}" for n in range(8, 16) for size in "dwb"},
    },
    undefined={
        **dict.fromkeys(("mul", "imul"), "pf zf sf"),
        **dict.fromkeys(("shl", "shr", "sar", "shld", "shrd"), "of"),
        "div": _X86_ALL_FLAGS,
        # Without BMI1 it runs as `bsf`, which sets other flags.
        "tzcnt": _X86_ALL_FLAGS,
    },
)
