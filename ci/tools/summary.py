"""Summarises the tables of `gcd` that `ci/bench` or `ci/counts` printed, from standard input."""

import re
import sys
from collections import defaultdict
from statistics import geometric_mean

WIDTHS = ("u32", "u64", "u128")
RATIO = "The best peer's cost over that of `gcd`, so above 1× we lead. Means are geometric."

Row = dict[str, str]  # by column
Rows = dict[str, Row]  # by program or input


def read(text: str) -> dict[str, dict[str, Rows]]:
    """By core and measure, as two cells, and then by type."""
    cores: dict[str, dict[str, Rows]] = defaultdict(lambda: defaultdict(dict))
    machine, section, columns = "", "", [""]
    for line in text.splitlines():
        cells = [cell.strip() for cell in line.strip("|").split("|")]
        row = dict(zip(columns, cells, strict=False))
        if line.startswith("#"):
            section = line.lstrip("# ")
            machine = section.removeprefix("Results on ") if line[1] == " " else machine
        elif cells[0] in ("Input", "Program", "Kind", "Function"):
            columns = cells
        elif not re.match(r"\| \w", line):
            continue
        elif section in ("Whole programs", "Recorded operands", "One GCD"):
            width, name = cells[0].split(" ", 1)
            name = f"trace:{name}" if section == "Recorded operands" else name
            cores[f"{machine} | Time"][width][name] = row
        elif (table := re.fullmatch("(.*): gcd, (.*)", section)) and "Kind" in row and cells[1]:
            core = table[1].replace("x86-64", "x86-64 on skylake")
            measure = "Modelled cycles" if "/" in cells[1] else "Instructions"
            cores[f"{core} | {measure}"][table[2]][cells[0]] = row | {"Ratio": cells[-1]}
    return cores


def figure(row: Row, column: str = "Ratio") -> float:
    """Of instructions / cycles, the cycles."""
    return float(row[column].strip("*×").split("/")[-1])


def starting(rows: Rows, start: str = "") -> Rows:
    """Leaves out the rows of means."""
    return {name: row for name, row in rows.items() if name.startswith(start) and "`gcd`" in row}


def mean(rows: Rows) -> str:
    return f"{geometric_mean(map(figure, rows.values())):.2f}×" if rows else ""


def ranked(rows: Rows) -> list[str]:
    pairs = sorted((figure(row), name) for name, row in starting(rows).items())
    return [f"{ratio:.2f}×, {name}" for ratio, name in pairs] or [""]


def winner(rows: Rows, level: float) -> str:
    ratios = (figure(row, "`gcd_iterative`") / figure(row, "`gcd_binary`") for row in rows.values())
    ratio = geometric_mean(ratios)
    lead = round(max(ratio, 1 / ratio), 2)
    return "Level" if lead <= level else f"{'Stein' if ratio > 1 else 'Euclid'}, by {lead:.2f}×"


def print_table(title: str, remark: str, columns: str, rows: list[list[str]]) -> None:
    print(f"\n## {title}\n\n{remark}\n\n| Core | Measure | {columns} |")
    print("|" + " --- |" * (len(rows[0]) + 1))
    print("\n".join(f"| {' | '.join(row)} |" for row in rows))


def main() -> None:
    programs, calls, winners = [], [], []
    for core, types in read(sys.stdin.read()).items():
        for width in sorted(types.keys() & {"i32", "i64"}):
            rows = types[width]
            means = [figure(rows["geometric mean"])]
            means += [figure(rows["mean on fractions"], c) for c in ("Ratio", "Limit", "To stock")]
            extremes = [ranked(rows)[0], ranked(rows)[-1]]
            programs.append([core, f"`{width}`", *(f"{x:.2f}×" for x in means), *extremes])
        ratios = [mean(starting(types[w], kind)) for kind in ("trace:", "uniform") for w in WIDTHS]
        calls.append([core, *ratios, *(ranked(types[width])[0] for width in WIDTHS)])
        # Only a zkVM charges a division like any other instruction.
        if "Instructions" not in core or "zkvm" in core:
            inputs = [starting(types[w], k) for w in WIDTHS[:2] for k in ("uniform", "trace:")]
            winners.append([core, *(winner(i, 1.25 if "Model" in core else 1.05) for i in inputs)])

    if programs:
        remark = (
            f"{RATIO} The limit is the ratio that a GCD which took no time would get. The ratio to"
            " stock is against num-rational's `Ratio` on a plain `i32` or `i64`."
        )
        columns = "Type | All | Fractions | Fractions, limit | Fractions, to stock | Worst | Best"
        print_table("Whole programs", remark, columns, programs)
    remark = f"{RATIO} Where only instructions are counted, Euclid is not among the peers."
    columns = " | ".join(f"{x}, `{w}`" for x in ("Traces", "Uniform", "Worst") for w in WIDTHS)
    print_table("Single calls", remark, columns, calls)
    remark = "`gcd_iterative` against `gcd_binary`. Up to 1.05× is level, or 1.25× if modelled."
    columns = "`u32`, uniform | `u32`, traces | `u64`, uniform | `u64`, traces"
    print_table("Euclid or Stein", remark, columns, winners)


if __name__ == "__main__":
    main()
