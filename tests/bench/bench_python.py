"""What a call from Python costs, and the bridge against sympy.integrate. docs/python.md explains the figures."""
import argparse
import itertools
import resource
import signal
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import sympy
from sympy.core.cache import clear_cache

import intrules
from intrules.sympy import integrate, to_sympy
from sampling import PROBLEMS, shuffled_problems

Problems = list[tuple[intrules.Expr, str]]
REPEATS = 5


def report_overhead(build: Path, problems: Problems) -> None:
    """Both sides read the text, integrate and print; each time is the least of several."""
    with tempfile.NamedTemporaryFile("w", suffix=".m") as file:
        file.write("".join(f"{{{f.text('mathematica')}, {x}, 1, 0}}\n" for f, x in problems))
        file.flush()
        output = subprocess.run([build / "bench/time_intrules", str(REPEATS), file.name], stdout=subprocess.PIPE,
                                text=True, check=True).stdout
    in_c, extras = [], []
    for micros, _, solved, x, _, text in (line.split("\t")[:6] for line in output.splitlines()):
        times = []
        for _ in range(REPEATS if solved == "1" else 0):
            start = time.perf_counter()
            str(intrules.integrate(text, x))
            times.append(1e6 * (time.perf_counter() - start))
        if times:
            in_c.append(float(micros))
            extras.append(min(times) - float(micros))
    print(f"{len(in_c)} calls on text: the median takes {statistics.median(in_c):.1f} µs in C, "
          f"and Python adds a median of {statistics.median(extras):.1f} µs")


def report_memory() -> None:
    peaks = []
    for part in range(10):
        for n in range(part * 100_000, (part + 1) * 100_000):
            intrules.integrate(f"a{n} x^{n}", "x")
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    print(f"A million different calls: the peak memory grows by {peaks[-1] - peaks[0]} KiB after the first tenth")


class OutOfTime(BaseException):
    pass


def stop(*_: object) -> None:
    raise OutOfTime


def solving_time(solver: Any, text: str, x: str, timeout: float) -> float | None:
    """SymPy's cache starts empty, but for what building the integrand puts there."""
    clear_cache()
    f, variable = to_sympy(text), sympy.Symbol(x)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, timeout, 0.1)
        start = time.thread_time()
        answer = solver(f, variable)
        seconds = time.thread_time() - start
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except (OutOfTime, Exception):
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return None
    return None if answer.has(sympy.Integral) else seconds


def report_bridge(problems: Problems, timeout: float, show: bool) -> None:
    signal.signal(signal.SIGVTALRM, stop)
    times = [[solving_time(solver, str(f), x, timeout) for solver in (integrate, sympy.integrate)] for f, x in problems]
    both = [(ours, theirs) for ours, theirs in times if ours and theirs]
    for (f, _), (ours, theirs) in zip(problems, times) if show else ():
        print(f"{1e3 * (ours or 0):9.2f} {1e3 * (theirs or 0):9.2f}  {f}")
    print(f"Of {len(problems)} problems the bridge solves {sum(bool(ours) for ours, _ in times)}, and SymPy "
          f"{sum(bool(theirs) for _, theirs in times)} within {timeout:g} s")
    if both:
        ours, theirs = (1e3 * statistics.geometric_mean(column) for column in zip(*both))
        print(f"On the {len(both)} that both solve: {ours:.2f} ms and {theirs:.0f} ms, "
              f"{theirs / ours:.0f} times as fast")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench python", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=PROBLEMS, help="in the format of Rubi's test suite")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[2] / "build",
                        help=argparse.SUPPRESS)
    parser.add_argument("--sample", type=int, default=200, metavar="N", help="the count of problems (200)")
    parser.add_argument("--timeout", type=float, default=2, metavar="SECONDS", help="for one call of SymPy (2)")
    parser.add_argument("--only", choices=("calls", "memory", "bridge"), action="append")
    parser.add_argument("--show", action="store_true", help="list the milliseconds of each problem")
    arguments = parser.parse_args()
    parts = arguments.only or ("calls", "memory", "bridge")
    problems = list(itertools.islice(shuffled_problems(arguments.files), arguments.sample))
    if "calls" in parts:
        report_overhead(arguments.build, problems)
    if "memory" in parts:
        report_memory()
    if "bridge" in parts:
        report_bridge(problems, arguments.timeout, arguments.show)


if __name__ == "__main__":
    main()
