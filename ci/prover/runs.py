"""The two runs: prove every block, and see every fault refuted."""

import multiprocessing
import os
import resource
import time
from collections import Counter
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from re import search
from traceback import format_exception

import z3

from . import Counterexample, Failure, OutOfTime, claims, emulator, lemmas, spec
from .build import CONFIGURATIONS, ROOT, Code, Configuration, Copy, extract, section
from .faults import Fault
from .lift import lift
from .source import find_blocks
from .spec import Move, OnlyTested, Spec

_ROUNDS = 32  # random states for each instruction
_PROCESSOR_SECONDS = 240  # for one block, should the solver overrun its own budget
_BYTES = 4 << 30


@cache
def _specs() -> dict[str, Spec | OnlyTested]:
    return spec.load(ROOT, find_blocks(ROOT))


def _check_moves() -> None:
    covered = lemmas.covered()
    for name, specification in _specs().items():
        if isinstance(specification, Spec) and (move := specification.move):
            kinds = move.kinds() if isinstance(move, Move) else {"a plain function"}
            if missing := ", ".join(sorted(kinds - covered)):
                raise Failure(f"{name}: no lemma in ci/prover/lemmas.py covers {missing}")


def _workers() -> ProcessPoolExecutor:
    # A process for each job, since Z3's choices depend on all the terms that it has ever seen.
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__])
    return ProcessPoolExecutor(os.cpu_count(), context, _prepare, max_tasks_per_child=1)


def _prepare() -> None:
    z3.z3.Z3_DEBUG = False  # Python's checks of each argument, which the library repeats
    resource.setrlimit(resource.RLIMIT_CPU, (_PROCESSOR_SECONDS, _PROCESSOR_SECONDS))
    resource.setrlimit(resource.RLIMIT_DATA, (_BYTES, _BYTES))


def _prove(code: Code) -> str:
    specification = _specs()[code.block.name]
    assert isinstance(specification, Spec)
    instructions = lift(code)
    executions = emulator.compare(code, instructions, _ROUNDS)
    tally = claims.prove(code, instructions, specification)
    return (
        f"{len(instructions)} instructions, {executions} runs under QEMU, {tally.paths} paths, "
        f"{tally.claims} claims, {time.process_time():.1f} s"
    )


def _check_lemmas() -> str:
    return f"{lemmas.check()} of them, {time.process_time():.1f} s"


def _compile(copy: Copy, configuration: Configuration) -> list[Code]:
    """The blocks that have a `Spec`."""
    blocks = copy.mark()
    codes = extract(copy.compile(configuration), configuration, blocks)
    copy.restore()
    return [code for code in codes if isinstance(_specs().get(code.block.name), Spec)]


def _identity(code: Code) -> object:
    block = code.block
    return block.name, block.operands, block.options, code.registers, code.data


def prove_all(directory: Path, pattern: str) -> bool:
    _check_moves()
    specs, copy = _specs(), Copy(directory)
    jobs: list[Future[str]] = []
    seen, found = set(), set()
    with _workers() as workers:

        def start(name: str, job: Future[str]) -> None:
            job.add_done_callback(partial(_report, name))
            jobs.append(job)

        if search(pattern, "lemmas"):
            start("lemmas", workers.submit(_check_lemmas))
        for configuration in CONFIGURATIONS.values():
            wanted = [name for name in specs if search(pattern, f"{configuration.name} {name}")]
            if not wanted:
                continue
            codes = [code for code in _compile(copy, configuration) if code.block.name in wanted]
            for code in codes:
                found.add(code.block.name)
                if _identity(code) not in seen:
                    seen.add(_identity(code))
                    start(f"{configuration.name} {code.block.name}", workers.submit(_prove, code))
            _, unmarked = section(copy.compile(configuration), ".text")
            for code in codes:
                if code.data not in unmarked:
                    raise Failure(f"{configuration.name}: marking {code.block.name} changed it")

    failed = sum(job.exception() is not None for job in jobs)
    for name, specification in specs.items():
        if isinstance(specification, OnlyTested):
            print(f"only tested: {name}: {specification.why}")
        elif name not in found and not pattern:
            print(f"NOT PROVED: {name}: no build has it; see ci/prover/instances.rs")
            failed += 1
    print(f"{len(seen)} compiled forms of {len(found)} blocks; {failed} failed")
    return bool(jobs) and not failed


def _report(name: str, job: Future[str]) -> None:
    if error := job.exception():
        reason = error if isinstance(error, Failure) else "".join(format_exception(error))
        print(f"NOT PROVED: {name}: {reason}", flush=True)
    else:
        print(f"proved: {name}: {job.result()}", flush=True)


def _refute(codes: list[Code]) -> tuple[str, str]:
    """A verdict on the blocks that a fault changed, and the reason."""
    verdict = "SURVIVED", "every claim holds"
    for code in codes:
        specification = _specs()[code.block.name]
        assert isinstance(specification, Spec)
        try:
            claims.prove(code, lift(code), specification)
        except Counterexample as failure:
            return "counterexample", f"{code.block.function}: {failure}"
        except OutOfTime as failure:
            verdict = "UNDECIDED", f"{code.block.function}: {failure}"
        except Failure as failure:
            verdict = "refused", f"{code.block.function}: {failure}"
    return verdict


def refute_all(directory: Path, faults: list[Fault]) -> bool:
    """It assumes that the blocks pass when they have no fault, which `prove_all` shows."""
    specs, copy = _specs(), Copy(directory)
    proved = {block.file for block in find_blocks(ROOT) if isinstance(specs[block.name], Spec)}
    verdicts: list[str] = []

    @cache
    def sound(name: str) -> list[object]:
        return [_identity(code) for code in _compile(copy, CONFIGURATIONS[name])]

    def report(fault: Fault, verdict: str, reason: str) -> None:
        verdicts.append(verdict)
        print(f"{verdict}: {fault}\n    {reason}", flush=True)

    def finish(fault: Fault, job: Future[tuple[str, str]]) -> None:
        error = job.exception()
        report(fault, *(("NOT RUN", "".join(format_exception(error))) if error else job.result()))

    with _workers() as workers:
        for fault in faults:
            try:
                if fault.file not in proved:
                    report(fault, "out of scope", "the file has no block that is proved")
                elif not fault.is_in_assembly():
                    report(fault, "out of scope", "it changes the Rust around the blocks")
                else:
                    unchanged = sound(fault.configuration.name)
                    (directory / fault.file).write_text(fault.broken())
                    codes = _compile(copy, fault.configuration)
                    if not (changed := [c for c in codes if _identity(c) not in unchanged]):
                        raise Failure("it changes no block of this build")
                    workers.submit(_refute, changed).add_done_callback(partial(finish, fault))
            except Failure as failure:
                copy.restore()
                report(fault, "NOT RUN", str(failure))
    counts = Counter(verdicts)
    print(f"{len(faults)} faults:", ", ".join(f"{n} {verdict}" for verdict, n in counts.items()))
    refuted = counts["counterexample"] + counts["refused"]
    return refuted > 0 and refuted + counts["out of scope"] == len(faults)
