"""Compiled programs and exported C: coverage, accuracy, speed and memory. docs/numbers.md explains the figures."""
import argparse
import ctypes
import itertools
import random
import re
import resource
import statistics
import subprocess
import tempfile
import warnings
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import numpy
import sympy

import intrules
from intrules.sympy import to_sympy
from sampling import PROBLEMS, least_seconds, shuffled_problems

WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
ELEMENTARY = re.compile(r"a?(sin|cos|tan|cot|sec|csc)h?|exp|log|sqrt|abs|sign|floor")
POINTS, LENGTH = 8, 20000

# Each is taken from 0 to t, at a = 3/2.
DEFINITE = ["x^2/(a + x^3)", "exp(-a x^2)", "x sin(a x)", "sqrt(a + x^2)", "1/sqrt(a + x^3)", "log(1 + a x)/x",
            "1/(a + cos(x))", "abs(sin(a x))", "x^(1/3)/(a + x)", "sin(a sin(x))"]


class Case(NamedTuple):
    answer: intrules.Answer
    names: list[str]  # the variable first
    source: str


def load_library(source: str, folder: Path, *libraries: str) -> Any:
    path = folder / f"library{len(list(folder.iterdir()))}.c"
    path.write_text(source)
    subprocess.run(["cc", "-std=c99", "-O2", *WARNINGS, "-shared", "-fPIC", "-fno-semantic-interposition", path, "-o",
                    path.with_suffix(".so"), *libraries, "-lm"], check=True)
    subprocess.run(["c++", "-x", "c++", *WARNINGS, "-fsyntax-only", path], check=True)
    return ctypes.CDLL(str(path.with_suffix(".so")))


def pointer(array: Any) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def solved_answers(files: list[Path]) -> Any:
    for f, x in shuffled_problems(files):
        try:
            answer = intrules.integrate(f, x)
        except intrules.Error:
            continue
        if answer.solved:
            yield answer, x


def make_case(answer: intrules.Answer, x: str, number: int) -> Case:
    names = [x, *(str(symbol) for symbol in answer.symbols if str(symbol) != x)]
    intrules.lambdify(names, answer)
    source = answer.c_function(x, f"f{number}")
    others = "".join(f", p[{i}]" for i in range(1, len(names)))
    parts = f"f{number}_complex(p[0]{others}, z);" if "_complex(" in source else f"z[0] = f{number}(p[0]{others});"
    return Case(answer, names, f"""{source}
void point{number}(const double *p, double *z) {{ {parts} }}
void loop{number}(const double *x, const double *p, double *y, int n) {{
    (void)p;
    for (int i = 0; i < n; i++)
        y[i] = f{number}(x[i]{others});
}}
""")


def draw_point(generator: random.Random, count: int, kind: int) -> list[complex]:
    """Three in eight are positive, four have mixed signs, and one is complex."""
    def part(signed: bool) -> float:
        return generator.randrange(1 << 18, 3 << 20) / (1 << 20) * (generator.choice((-1, 1)) if signed else 1)
    return [complex(part(kind >= 3), part(True)) if kind == 7 else part(kind >= 3) for _ in range(count)]


def true_value(case: Case, point: list[complex]) -> complex | None:
    exact = [Fraction(z.real) + Fraction(z.imag) * intrules.I for z in point]
    try:
        return complex(case.answer.subs(dict(zip(case.names, exact))))
    except intrules.Error:
        return None


def report_accuracy(cases: list[Case], library: Any, show: bool) -> None:
    generator = random.Random(2)
    outcomes: dict[str, list[bool]] = {}
    for number, case in enumerate(cases):
        runs = {name: intrules.lambdify(case.names, case.answer, checked="checked" in name, complex="real" not in name)
                for name in ("compiled", "checked", "compiled, real", "checked, real")}
        for kind in range(POINTS):
            point = draw_point(generator, len(case.names), kind)
            expected = true_value(case, point)
            if expected is None:
                continue
            found = {name: run(*point) for name, run in runs.items() if kind < 7 or "real" not in name}
            if kind < 7:
                parts, values = numpy.zeros(2), numpy.array(point, float)
                library[f"point{number}"](pointer(values), pointer(parts))
                found["exported"] = complex(*parts)
            for name, value in found.items():
                is_rightly_nan = "real" in name and expected.imag != 0 and value != value
                agrees = is_rightly_nan or abs(value - expected) <= 1e-10 * abs(expected)
                outcomes.setdefault(name, []).append(agrees)
                if show and not agrees:
                    print(f"{name}: {value}, not {expected}, at {dict(zip(case.names, point))}: {case.answer}")
    for name, agreements in outcomes.items():
        print(f"  {name:16} 10 digits at {sum(agreements)} of {len(agreements)} points, "
              f"{100 * statistics.mean(agreements):.2f}%")


def report_speed(cases: list[Case], library: Any, show: bool) -> None:
    generator = random.Random(3)
    xs, ys = numpy.linspace(0.25, 1.25, LENGTH), numpy.empty(LENGTH)
    rows: dict[bool, list[list[float]]] = {True: [], False: []}
    for number, case in enumerate(cases):
        is_elementary = all(map(ELEMENTARY.fullmatch, re.findall(r"(\w+)\(", str(case.answer))))
        values = numpy.array(draw_point(generator, len(case.names), 0), float)
        length, loop = LENGTH if is_elementary else LENGTH // 100, library[f"loop{number}"]
        x, y = xs[::LENGTH // length].copy(), ys[:length]
        ours, checked = (intrules.lambdify(case.names, case.answer, checked=mode) for mode in (False, True))
        times = [least_seconds(lambda: ours(x, *values[1:], out=y), 3) / length,
                 least_seconds(lambda: loop(pointer(x), pointer(values), pointer(y), length), 3) / length,
                 least_seconds(lambda: checked(xs[::LENGTH // 50], *values[1:]), 1) / 50]
        if is_elementary:
            theirs = sympy.lambdify(sympy.symbols(case.names), to_sympy(case.answer), "numpy")
            try:
                times.append(least_seconds(lambda: theirs(x, *values[1:]), 3) / length)
            except NameError:  # NumPy lacks one of the functions
                continue
        if show:
            print(*(f"{1e9 * seconds:9.1f}" for seconds in times), numpy.isnan(y).mean(), str(case.answer)[:150])
        rows[is_elementary].append(times)
    print(f"\nNanoseconds a point, geometric mean\n{'':12} answers compiled exported  checked    NumPy")
    for is_elementary, table in rows.items():
        print(f"  {'elementary' if is_elementary else 'special':10} {len(table):7}",
              *(f"{1e9 * statistics.geometric_mean(column):8.1f}" for column in zip(*table)))


def report_memory() -> None:
    run = intrules.lambdify("x a b", intrules.integrate("1/(a + b x^3)", "x"))
    xs = numpy.linspace(-5, 5, 10_000_000)
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    seconds = least_seconds(lambda: run(xs, 1.0, 2.0, out=xs), 1)
    growth = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    print(f"Ten million points in place: {seconds:.2f} s, and the peak memory grows by {growth} KiB\n")


def quadrature_source() -> str:
    source = "#include <gsl/gsl_errno.h>\n#include <gsl/gsl_integration.h>\n"
    for number, f in enumerate(DEFINITE):
        source += intrules.parse(f).c_function("x", f"f{number}") + f"""
static double g{number}(double x, void *a) {{ return f{number}(x, *(double *)a); }}
void qags{number}(const double *t, double *y, int n) {{
    double a = 1.5, error;
    gsl_function g = {{g{number}, &a}};
    gsl_integration_workspace *space = gsl_integration_workspace_alloc(1000);
    gsl_set_error_handler_off();
    for (int i = 0; i < n; i++)
        gsl_integration_qags(&g, 0, t[i], 0, 1e-10, 1000, space, &y[i], &error);
    gsl_integration_workspace_free(space);
}}
"""
    return source


def report_definite(folder: Path) -> None:
    library = load_library(quadrature_source(), folder, "-lgsl", "-lgslcblas")
    ts = numpy.linspace(0.01, 10, 2000)
    shuffled, theirs = numpy.random.default_rng(4).permutation(ts), numpy.empty(len(ts))
    print(f"\nNanoseconds an integral from 0 to t\n{'':18} in order shuffled  checked GSL qags  difference")
    for number, f in enumerate(DEFINITE):
        ours, checked = (intrules.lambdify("t a", intrules.Integral(f, ("x", 0, "t")), checked=mode)
                         for mode in (False, True))
        runs = [lambda: ours(ts, 1.5), lambda: ours(shuffled, 1.5), lambda: checked(ts, 1.5),
                lambda: library[f"qags{number}"](pointer(ts), pointer(theirs), len(ts))]
        times = [least_seconds(run, 3) / len(ts) for run in runs]
        difference = numpy.max(abs(ours(ts, 1.5) - theirs)) / numpy.max(abs(theirs))
        print(f"  {f:16}", *(f"{1e9 * seconds:8.0f}" for seconds in times), f"{difference:11.0e}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench numbers", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=PROBLEMS, help="in the format of Rubi's test suite")
    parser.add_argument("--sample", type=int, default=500, metavar="N", help="the count of answers (500)")
    parser.add_argument("--only", choices=("memory", "accuracy", "speed", "definite"), action="append")
    parser.add_argument("--show", action="store_true", help="list each disagreement and each timing")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")

    def wants(*parts: str) -> bool:
        return not arguments.only or bool(set(parts) & set(arguments.only))

    if wants("memory"):
        report_memory()
    with tempfile.TemporaryDirectory() as folder:
        if wants("accuracy", "speed"):
            answers = list(itertools.islice(solved_answers(arguments.files), arguments.sample))
            cases: list[Case] = []
            for answer, x in answers:
                try:
                    cases.append(make_case(answer, x, len(cases)))
                except intrules.Error as error:
                    print(f"{error}: {answer}")
            library = load_library("".join(case.source for case in cases), Path(folder))
            print(f"{len(cases)} of {len(answers)} answers compile, and export as C and C++ without a warning")
        if wants("accuracy"):
            report_accuracy(cases, library, arguments.show)
        if wants("speed"):
            report_speed(cases, library, arguments.show)
        if wants("definite"):
            report_definite(Path(folder))


if __name__ == "__main__":
    main()
