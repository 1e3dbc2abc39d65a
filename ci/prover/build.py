"""Compiles a copy of the library, and cuts each block's machine code out of the result."""

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from elftools.elf.elffile import ELFFile

from . import Failure
from .isa import AARCH64, ARM, THUMB, X86_64, Isa
from .source import SECTION, Block, find_blocks, marked

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Configuration:
    name: str
    isa: Isa
    target: str
    flags: str = ""
    opt_level: str = "3"


_ARMV7 = "armv7-unknown-linux-gnueabihf"
_A15 = "-Ctarget-cpu=cortex-a15"
_THUMB = "-Ctarget-feature=+thumb-mode"

# One for each way in which a `cfg` changes the text of a block.
CONFIGURATIONS = {
    configuration.name: configuration
    for configuration in (
        Configuration("x86-64", X86_64, "x86_64-unknown-linux-gnu"),
        Configuration("aarch64", AARCH64, "aarch64-unknown-linux-gnu"),
        Configuration("a9-arm", ARM, _ARMV7),
        Configuration("a9-thumb", THUMB, _ARMV7, _THUMB),
        Configuration("a15-arm", ARM, _ARMV7, _A15),
        Configuration("a15-thumb", THUMB, _ARMV7, f"{_A15} {_THUMB}"),
        Configuration("m0", THUMB, "thumbv6m-none-eabi"),
        Configuration("m0-small", THUMB, "thumbv6m-none-eabi", opt_level="s"),
        Configuration("m3", THUMB, "thumbv7m-none-eabi"),
        Configuration("m4-small", THUMB, "thumbv7em-none-eabi", opt_level="s"),
    )
}


@dataclass(frozen=True)
class Code:
    """One block, as compiled in one place."""

    block: Block
    configuration: Configuration
    program: Path
    start: int
    data: bytes
    labels: tuple[tuple[str, int], ...]
    registers: tuple[str, ...]  # of each operand

    @property
    def isa(self) -> Isa:
        return self.configuration.isa

    @property
    def end(self) -> int:
        return self.start + len(self.data)


class Copy:
    """A copy of the library, in which blocks can be marked and broken."""

    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self.programs = 0
        for name in ("build", "tests/kit", "benches", "examples", "num"):
            shutil.copytree(ROOT / name, directory / name, ignore=shutil.ignore_patterns("target"))
        for name in ("Cargo.toml", "Cargo.lock", "build.rs", "README.md"):
            shutil.copy(ROOT / name, directory)
        self.restore()

    def restore(self) -> None:
        source = self.directory / "src"
        shutil.copytree(ROOT / "src", source, dirs_exist_ok=True, copy_function=shutil.copy)
        shutil.copy(Path(__file__).with_name("instances.rs"), source)
        with (source / "lib.rs").open("a") as library:
            library.write("mod instances;\n")

    def mark(self) -> dict[str, Block]:
        blocks = find_blocks(self.directory)
        for file in {block.file for block in blocks}:
            path = self.directory / file
            path.write_text(marked(path.read_text(), [b for b in blocks if b.file == file]))
        return {block.name: block for block in blocks}

    def compile(self, configuration: Configuration) -> Path:
        """A linked program, so that no branch is left to be relocated."""
        self.programs += 1
        program = self.directory / f"program-{self.programs}"
        # fmt: off
        cargo = [
            "bash", "-c", 'source ci/lib/common.sh && cargo_for "$@"', "cargo",
            configuration.target, "rustc", "--quiet", "--locked", "--release", "--lib",
            f"--manifest-path={self.directory}/Cargo.toml",
            f"--target-dir={self.directory}/target",
            "--", f"--emit=obj={program}.o", "-Ccodegen-units=1", "--cap-lints=allow",
            # The profile has chosen each `cfg`. Optimising the Rust would only vary the registers,
            # and so make more forms of each block.
            "-Copt-level=0",
        ]
        link = [
            "ld.lld", "--static", "--unresolved-symbols=ignore-all", "--entry=of_ctz",
            f"{program}.o", "-o", str(program),
        ]
        # fmt: on
        settings = {
            "RUSTFLAGS": configuration.flags,
            "CARGO_PROFILE_RELEASE_OPT_LEVEL": configuration.opt_level,
        }
        for command in (cargo, link):
            run = subprocess.run(
                command, cwd=ROOT, env=os.environ | settings, text=True, capture_output=True
            )
            if run.returncode:
                raise Failure(f"{configuration.name} does not build:\n{run.stderr}")
        return program


def section(program: Path, name: str) -> tuple[int, bytes]:
    with program.open("rb") as file:
        found = ELFFile(file).get_section_by_name(name)
        return (found["sh_addr"], found.data()) if found else (0, b"")


def extract(program: Path, configuration: Configuration, blocks: dict[str, Block]) -> list[Code]:
    """The first copy of each block in a marked program. Others differ only in their registers."""
    base, text = section(program, ".text")
    _, records = section(program, SECTION)
    codes: dict[str, Code] = {}
    labels: list[tuple[str, int]] = []
    while records:
        address = int.from_bytes(records[:4], "little")
        record, _, records = records[4:].partition(b"\0")
        kind, *words = record.decode().split()
        if kind == "begin":
            name, start, labels = words[0], address, []
        elif kind == "label":
            labels.append((words[0], address))
        elif name not in codes:
            data = text[start - base : address - base]
            registers = tuple(map(configuration.isa.register, words))
            codes[name] = Code(
                blocks[name], configuration, program, start, data, tuple(labels), registers
            )
    return list(codes.values())
