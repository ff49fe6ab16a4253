#!/usr/bin/env python3
"""Times libintrules, and Giac when it is installed. docs/performance.md explains the tables."""
import argparse
import csv
import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, NamedTuple, Optional

PARTS = ("problems", "definite", "start", "batch", "growth")
RULEBOOK = ("1.1.3.2", "1.1.3.3", "1.1.3.6", "1.1.4.2", "1.2.3.2")
STARTS = 101
# Families whose cost should follow the size of the answer: the usual size, and the integrand at a size. An option
# at the start of a name is passed on.
GROWTH: dict[str, tuple[int, Callable[[int], str]]] = {
    "a polynomial of n terms": (20000, lambda n: "+".join(f"{k + 2}*x^{k}" for k in range(n))),
    "sqrt(x^2 + N), N of n digits": (400, lambda n: f"sqrt(x^2 + (10^{n // 2} + 357)*(10^{n // 2 - 1} + 153))"),
    "x^n sqrt(1 + x^2)": (400, lambda n: f"x^{n}*sqrt(1 + x^2)"),
    "--real, a sum of n terms": (500, lambda n: "+".join(f"{k + 2}/(x - {k})" for k in range(n))),
}


class Timing(NamedTuple):
    micros: float
    floor: float
    solved: bool
    variable: str
    plain: str
    mathematica: str
    giac: Optional[float] = None  # when Giac was asked and solved it


class Usage(NamedTuple):
    seconds: float
    mebibytes: float
    exit_code: int


def measure(build: Path, *command: object) -> Usage:
    output = subprocess.run([build / "bench/measure", *map(str, command)], stdout=subprocess.PIPE, check=True).stdout
    seconds, kibibytes, exit_code = output.split()
    return Usage(float(seconds), int(kibibytes) / 1024, int(exit_code))


def measure_batch(build: Path, lines: list[str], *options: object, program: Optional[Path] = None) -> Usage:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as problems:
        problems.write("\n".join(lines) + "\n")
        problems.flush()
        return measure(build, program or build / "intrules", "batch", *options, problems.name)


def as_batch(timings: list[Timing]) -> list[str]:
    return [f"Integrate[{timing.mathematica}, {timing.variable}]" for timing in timings]


def time_ours(build: Path, path: Path, repeats: int) -> list[Timing]:
    output = subprocess.run([build / "bench/time_intrules", str(repeats), path], stdout=subprocess.PIPE, text=True,
                            check=False)
    if output.returncode != 0:
        sys.exit(f"bench: timing {path} failed")
    rows = (line.split("\t") for line in output.stdout.splitlines())
    return [Timing(float(row[0]), float(row[1]), row[2] == "1", row[3], row[4], row[5]) for row in rows]


def giac_call(timing: Timing) -> str:
    """Giac has meanings of its own for e, i and other letters, so every symbol is renamed."""
    constants = {"E": "exp(1)", "I": "i", "pi": "pi"}
    return re.sub(r"\b[A-Za-z]\w*\b(?!\()", lambda name: constants.get(name[0], "p" + name[0] + "0"),
                  f"integrate({timing.plain}, {timing.variable})")


def time_giac(build: Path, timings: list[Timing], repeats: int, timeout: int) -> list[Optional[float]]:
    """A call that crashes or runs out of time counts as unsolved, and a new process takes the rest."""
    times: list[Optional[float]] = []
    while len(times) < len(timings):
        calls = "".join(giac_call(timing) + "\n" for timing in timings[len(times):])
        output = subprocess.run([build / "bench/time_giac", str(repeats), str(timeout)], input=calls.encode(),
                                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, check=False).stdout
        times += [float(micros) if solved == b"1" else None
                  for micros, solved in re.findall(rb"^timed (\S+) ([01])$", output, re.MULTILINE)]
        if len(times) < len(timings):
            times.append(None)
    return times


def with_giac(arguments: argparse.Namespace, timings: list[Timing]) -> list[Timing]:
    if not (arguments.build / "bench/time_giac").exists():
        return timings
    places = sorted(random.Random(1).sample(range(len(timings)), min(arguments.giac, len(timings))))
    chosen = [timings[i] for i in places]
    times = dict(zip(places, time_giac(arguments.build, chosen, arguments.repeat, arguments.timeout)))
    return [timing._replace(giac=times.get(i)) for i, timing in enumerate(timings)]


def print_row(name: str, timings: list[Timing], mebibytes: float) -> None:
    times = sorted(timing.micros for timing in timings)
    floors = [timing.floor for timing in timings if timing.solved]
    pairs = [(timing.micros, timing.giac) for timing in timings if timing.solved and timing.giac]
    row = (f"{name:<16} {len(times):8} {len(floors):7} {statistics.median(times):8.1f} "
           f"{times[(99 * len(times) - 1) // 100]:8.0f} {times[-1]:9.0f} {statistics.median(floors or [0]):6.1f} "
           f"{mebibytes:5.1f}")
    if pairs:
        row += (f" {len(pairs):6} {statistics.median(giac for _, giac in pairs):8.0f} "
                f"{statistics.geometric_mean(giac / ours for ours, giac in pairs):6.1f}")
    print(row, flush=True)


def report_spread(timings: list[Timing]) -> None:
    times = sorted(timing.micros for timing in timings)
    median = statistics.median(times)
    floors = [timing.floor for timing in timings if timing.solved]
    unsolved = [timing.micros for timing in timings if not timing.solved]
    if floors:
        print(f"\nThe median is {median / statistics.median(floors):.1f} times the floor, and the 99th percentile "
              f"{times[(99 * len(times) - 1) // 100] / median:.0f} times the median")
    if unsolved:
        print(f"The median of the {len(unsolved)} unsolved is {statistics.median(unsolved):.0f} microseconds, "
              f"{statistics.median(unsolved) / median:.0f} times the median")


def report_problems(arguments: argparse.Namespace, files: dict[Path, list[Timing]]) -> None:
    print("Microseconds to parse, integrate and print")
    print(f"{'':<16} problems  solved   median      99%   maximum  floor   MiB   both     Giac  ratio")
    groups: dict[str, list[tuple[list[Timing], float]]] = {}
    for path, timings in files.items():
        row = with_giac(arguments, timings), measure_batch(arguments.build, as_batch(timings)).mebibytes
        print_row(path.stem[:16], *row)
        chapter = [f"chapter {path.name[0]}"] if path.name[0].isdigit() else []
        for group in chapter + ["rulebook"] * (path.stem in RULEBOOK) + ["total"]:
            groups.setdefault(group, []).append(row)
    for group, rows in sorted(groups.items()):
        if len(rows) > 1:
            print_row(group, [timing for timings, _ in rows for timing in timings], max(peak for _, peak in rows))
    report_spread([timing for timings in files.values() for timing in timings])
    print("\nThe slowest")
    slowest_first = sorted((timing for timings in files.values() for timing in timings), reverse=True)
    for timing in slowest_first[:arguments.slowest]:
        print(f"{timing.micros:9.0f}  {timing.plain}{'' if timing.solved else '  (unsolved)'}")


def batch_micros(build: Path, lines: list[str], repeats: int) -> list[float]:
    command = [str(build / "intrules"), "batch", "--json", "--input", "mathematica"]
    runs = [subprocess.run(command, input="".join(lines), stdout=subprocess.PIPE, text=True, check=False).stdout
            for _ in range(repeats)]
    return [min(json.loads(reply)["micros"] for reply in replies) for replies in zip(*map(str.splitlines, runs))]


def report_definite(build: Path, tables: list[Path], repeats: int) -> None:
    """The single integrals without assumptions, from tables with the columns integrand and ranges."""
    problems = []
    for path in tables:
        for row in csv.DictReader(path.read_text().splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
            limits = row.get("ranges") or f"{{{row['variable']}, {row['lower']}, {row['upper']}}}"
            if limits.count("{") == 1 and not row.get("assume"):
                problems.append((row["integrand"], limits, limits[1:].split(",")[0]))
    if not problems:
        return
    definite = sorted(batch_micros(build, [f"Integrate[{f}, {limits}]\n" for f, limits, _ in problems], repeats))
    indefinite = batch_micros(build, [f"Integrate[{f}, {x}]\n" for f, _, x in problems], repeats)
    print(f"\n{len(problems)} definite integrals: a median of {statistics.median(definite):.0f} microseconds, "
          f"{statistics.median(definite) / statistics.median(indefinite):.1f} times that of their indefinite ones; "
          f"the 99th percentile is {definite[(99 * len(definite) - 1) // 100]:.0f}")


def report_start(build: Path) -> None:
    commands = [[build / "bench/empty"], [build / "intrules", "x^2/(a+b*x^3)"], [build / "bench/no_call"],
                [build / "bench/first_call"]]
    runs = [[measure(build, *command) for command in commands] for _ in range(STARTS)]
    if any(usage.exit_code for run in runs for usage in run):
        sys.exit("bench: the first integral failed")
    empty, program, linked, first = (1e3 * statistics.median(usage.seconds for usage in part) for part in zip(*runs))
    print(f"\nOne call of the program: {program:.2f} ms, {program / empty:.2f} times an empty C program")
    print(f"With the shared library: {linked:.2f} ms empty, {first:.2f} ms with one integral, "
          f"which adds {first - linked:.2f} ms")


def build_revision(build: Path, revision: str) -> Path:
    """The program as it was at a revision of this repository."""
    root, folder = Path(__file__).resolve().parents[2], build / "revisions" / re.sub(r"\W", "_", revision)
    folder.mkdir(parents=True, exist_ok=True)
    archive = subprocess.run(["git", "-C", root, "archive", revision], stdout=subprocess.PIPE, check=True).stdout
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    for options in (["-S", folder, "-B", folder / "build", "-DINTRULES_TESTS=OFF"],
                    ["--build", folder / "build", "--parallel", "2", "--target", "intrules_cli"]):
        subprocess.run(["cmake", *map(str, options)], stdout=subprocess.DEVNULL, check=True)
    return folder / "build/intrules"


def report_batch(build: Path, timings: list[Timing], rival: Optional[str]) -> None:
    one, two = (measure_batch(build, as_batch(timings), "--jobs", jobs) for jobs in (1, 2))
    print(f"\nA batch of {len(timings)}: {one.seconds:.2f} s and {one.mebibytes:.1f} MiB; with --jobs 2, "
          f"{two.seconds:.2f} s and {two.mebibytes:.1f} MiB, {one.seconds / two.seconds:.2f} times as fast")
    if rival:
        program = Path(rival) if Path(rival).is_file() else build_revision(build, rival)
        theirs = measure_batch(build, as_batch(timings), program=program)
        print(f"{rival} takes {theirs.seconds:.2f} s, and we take {one.seconds / theirs.seconds:.2f} of that")


def report_growth(build: Path) -> None:
    print(f"\n{'A whole process for':<30} {'n':>7} {'ms':>8} {'MiB':>6}")
    for name, (usual, integrand) in GROWTH.items():
        for size in (usual, 10 * usual):
            usage = measure_batch(build, [integrand(size)], *re.findall(r"^--\w+", name))
            print(f"{name:<30} {size:7} {1e3 * usage.seconds:8.1f} {usage.mebibytes:6.1f}"
                  f"{'  (not solved)' if usage.exit_code else ''}")


def read_arguments() -> argparse.Namespace:
    tests = Path(__file__).resolve().parent.parent
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=sorted(tests.glob("problems/*.m")),
                        help="in the format of Rubi's test suite "
                             "(tests/problems/*.m), or .tsv tables of definite integrals")
    parser.add_argument("--build", type=Path, default=tests.parent / "build", help=argparse.SUPPRESS)
    parser.add_argument("--giac", type=int, default=50, metavar="N", help="problems of each file given to Giac (50)")
    parser.add_argument("--timeout", type=int, default=3, metavar="SECONDS", help="for one call of Giac (3)")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="take the least of N timings, on both sides")
    parser.add_argument("--slowest", type=int, default=5, metavar="N", help="list the N slowest problems (5)")
    parser.add_argument("--against", metavar="REVISION", help="also time the batch with this revision, or program")
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part; may be repeated")
    arguments = parser.parse_args()
    if min(arguments.repeat, arguments.timeout) < 1 or min(arguments.giac, arguments.slowest) < 0:
        parser.error("--repeat and --timeout must be positive, and --giac and --slowest not negative")
    return arguments


def main() -> None:
    arguments = read_arguments()
    parts = arguments.only or PARTS
    tables = [path for path in arguments.files if path.suffix == ".tsv"]
    paths = [path for path in arguments.files if path not in tables and {"problems", "batch"} & set(parts)]
    files = {path: timings for path in paths if (timings := time_ours(arguments.build, path, arguments.repeat))}
    for path in paths:
        if path not in files:
            print(f"bench: {path} holds no integrand that can be read", file=sys.stderr)
    if paths and not files:
        sys.exit(1)
    if "problems" in parts and files:
        report_problems(arguments, files)
    if "definite" in parts:
        report_definite(arguments.build, tables, arguments.repeat)
    if "start" in parts:
        report_start(arguments.build)
    if "batch" in parts and files:
        report_batch(arguments.build, [timing for timings in files.values() for timing in timings], arguments.against)
    if "growth" in parts:
        report_growth(arguments.build)


if __name__ == "__main__":
    main()
