#!/usr/bin/python3
"""Definite integrals over seeded random intervals, against mpmath's quadrature.

Takes integrands from files of Rubi's test suite, puts numbers for their parameters, and fails when a value or a claim
of divergence is contradicted.
"""
import argparse
import ast
import collections
import functools
import json
import random
import re
import subprocess
import sys
from fractions import Fraction
from typing import Any, Callable, Iterator, NamedTuple

import mpmath as mp

Function = Callable[[Any], Any]

ELEMENTARY = "sin cos tan cot sec csc sinh cosh tanh coth sech csch".split()
NAMES: dict[str, Any] = {
    **{name.title(): getattr(mp, name) for name in ELEMENTARY + ["log", "sqrt", "exp", "erf", "erfc", "erfi"]},
    **{"Arc" + name.title(): getattr(mp, "a" + name) for name in ELEMENTARY},
    "ExpIntegralEi": mp.ei, "SinIntegral": mp.si, "CosIntegral": mp.ci, "SinhIntegral": mp.shi, "CoshIntegral": mp.chi,
    "FresnelS": mp.fresnels, "FresnelC": mp.fresnelc, "Abs": abs, "E": mp.e, "Pi": mp.pi, "I": mp.j,
    "Infinity": mp.inf,
}
# Messages name points in plain syntax.
NAMES.update({name: getattr(mp, name)
              for name in ["pi", "inf", "sqrt", "log", "exp"] + ELEMENTARY + ["a" + name for name in ELEMENTARY]})
# What must not vanish, for a function of u to be smooth.
GUARDS = {
    **dict.fromkeys(["Log", "Sqrt", "Abs", "ExpIntegralEi", "CosIntegral", "CoshIntegral", "Coth", "Csch"], ["{}"]),
    **dict.fromkeys(["Tan", "Sec"], ["Cos({})"]), **dict.fromkeys(["Cot", "Csc"], ["Sin({})"]),
    **{"Arc" + name.title(): ["{}", "1 - {}", "1 + {}"] for name in ELEMENTARY},
}
COEFFICIENTS = ["1", "2", "3", "5", "7", "1/2", "3/2", "2/3", "4", "-1", "-2", "-3", "-1/2", "-5/3"]
EXPONENTS = ["1", "2", "3", "4", "1/2", "3/2", "1/3", "-1/2", "-2", "5/2"]
TOLERANCE = mp.mpf("1e-9")
ERRORS = (ArithmeticError, ValueError, mp.libmp.NoConvergence)


class Problem(NamedTuple):
    integrand: str
    low: str
    high: str

    def __str__(self) -> str:
        return f"Integrate[{self.integrand}, {{x, {self.low}, {self.high}}}]"


def integrands_in(paths: list[str]) -> list[str]:
    found = []
    for path in paths:
        with open(path, encoding="utf-8") as lines:
            matches = (re.match(r"\{(.*?), x, ", line) for line in lines)
            found += [m[1] for m in matches if m and set(re.findall(r"(\w+)\[", m[1])) <= set(NAMES)]
    return found


def random_problem(integrand: str, rng: random.Random) -> Problem:
    letters = sorted(set(re.findall(r"\b[A-Za-z]\w*\b(?!\[)", integrand)) - {"x", "E", "Pi", "I"})
    values = {name: rng.choice(EXPONENTS if name in "jkmnpqr" else COEFFICIENTS) for name in letters}
    ends = sorted(Fraction(n, 6) for n in rng.sample(range(-24, 25), 2))
    low, high = map(str, ends)
    kind = rng.random()
    if kind < 0.15:
        low, high = "0", str(ends[1] - ends[0])
    elif kind < 0.20:
        high = "Infinity"
    return Problem(re.sub(r"\b[A-Za-z]\w*\b", lambda m: f"({values[m[0]]})" if m[0] in values else m[0], integrand),
                   low, high)


def as_python(text: str) -> str:
    text = text.replace("^", "**").replace("[", "(").replace("]", ")")
    return re.sub(r"(?<![\w.])(\d+\.?\d*)", r"mpf('\1')", text)


def compiled(source: str) -> Function:
    return eval("lambda x: " + source, {**NAMES, "mpf": functools.cache(mp.mpf)})


def factors_of(node: ast.expr) -> list[str]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, (ast.Mult, ast.Div, ast.Pow)):
        return factors_of(node.left) + ([] if isinstance(node.op, ast.Pow) else factors_of(node.right))
    return [ast.unparse(node)]


def guards_of(source: str) -> Iterator[Function]:
    guards = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
            guards.update(factors_of(node.right))
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            if not re.fullmatch(r"mpf\('\d+'\)", ast.unparse(node.right)):
                guards.update(factors_of(node.left))
        elif isinstance(node, ast.Call):
            forms = GUARDS.get(ast.unparse(node.func), [])
            guards.update(form.format(f"({ast.unparse(node.args[0])})") for form in forms)
    return (compiled(guard) for guard in sorted(guards) if re.search(r"\bx\b", guard))


def value_or_zero(f: Function, x: Any) -> Any:
    try:
        value = f(x)
    except ERRORS:
        return mp.mpf(0)
    return value if mp.isfinite(value) else mp.mpf(0)


def sign_changes(g: Function, low: Any, high: Any) -> Iterator[Any]:
    grid = [low + (high - low) * (k + mp.mpf("0.0123")) / 150 for k in range(150)] + [high]
    values = [value_or_zero(g, x) for x in grid]
    for part in (mp.re, mp.im):
        for left, right, first, second in zip(grid, grid[1:], values, values[1:]):
            if part(first) * part(second) < 0 and abs(part(first)) > 1e-20 * abs(first):
                for _ in range(mp.mp.prec):
                    middle = (left + right) / 2
                    is_left = part(value_or_zero(g, middle)) * part(first) > 0
                    left, right = (middle, right) if is_left else (left, middle)
                yield left


def double_zeros(g: Function, low: Any, high: Any) -> Iterator[Any]:
    step = mp.cbrt(mp.eps)
    turns = sign_changes(lambda x: g(x + step) - g(x - step), low, high)
    return (x for x in turns if abs(value_or_zero(g, x)) < 1e-12)


def break_points(source: str, low: Any, high: Any) -> list[Any]:
    end = min(high, low + 40)
    points = [low, end, high, *([mp.mpf(0)] if low < 0 < high else [])]
    for guard in guards_of(source):
        points += sign_changes(guard, low, end)
        points += double_zeros(guard, low, end)
    points.sort()
    return [p for p, before in zip(points, [-mp.inf] + points) if p != before and p - before > mp.sqrt(mp.eps)]


def quadrature(f: Function, low: Any, high: Any, depth: int) -> tuple[Any, Any]:
    value, error = mp.quad(lambda x: value_or_zero(f, x), [low, high], error=True, maxdegree=5)
    if error <= TOLERANCE / 100 * abs(value) or depth == 0:
        return value, error
    middle = (low + high) / 2 if mp.isfinite(high) else 2 * abs(low) + 10
    halves = quadrature(f, low, middle, depth - 1), quadrature(f, middle, high, depth - 1)
    return halves[0][0] + halves[1][0], halves[0][1] + halves[1][1]


def judge_value(problem: Problem, decimal: str) -> str:
    source = as_python(problem.integrand)
    for digits, depth in ((30, 3), (120, 6)):
        with mp.workdps(digits):
            ours = mp.mpmathify(decimal.replace("*^", "e").replace("*I", "j"))
            points = break_points(source, *(compiled(as_python(end))(0) for end in problem[1:]))
            parts = [quadrature(compiled(source), a, b, depth) for a, b in zip(points, points[1:])]
            allowed = TOLERANCE * sum(abs(value) for value, _ in parts) + 1e-25
            if abs(sum(value for value, _ in parts) - ours) <= allowed:
                return "value agrees"
            outcome = "WRONG VALUE" if sum(error for _, error in parts) < allowed / 100 else "value, mpmath fails"
    return outcome


def judge_divergence(problem: Problem, message: str) -> str:
    """True when the integral of |f| does not die out over ever nearer stretches beside the named point."""
    source, place = as_python(problem.integrand), message.split(" = ")[1].split(", toward")[0]
    with mp.workdps(150):
        f, point = compiled(source), compiled(as_python(place.rstrip(".")))(0).real
        if place.endswith("..."):
            point = min(break_points(source, point - 1e-6, point + 1e-6)[1:-1], default=point)
        for side in (1, -1):
            def density(t: Any) -> Any:
                return max(abs(value_or_zero(f, 1 / s) / s if mp.isinf(point)
                               else value_or_zero(f, point + side * s) * s)
                           for s in (t, t * 0.77, t * 0.59))
            if density(mp.mpf("1e-16")) > density(mp.mpf("1e-8")) / 8:
                return "divergence agrees"
    return "WRONG DIVERGENCE"


def run(program: str, lines: list[str]) -> list[dict[str, Any]]:
    command = [program, "batch", "--json", "--input", "mathematica", "--output", "mathematica", "--digits", "20"]
    output = subprocess.run(command, input="\n".join(lines) + "\n", capture_output=True, text=True, check=False).stdout
    answers = [json.loads(line) for line in output.splitlines()]
    if len(answers) != len(lines):
        sys.exit(f"the program stopped at {lines[len(answers)]}")
    return answers


def outcome_of(problem: Problem, answer: dict[str, Any], with_mpmath: bool) -> str:
    if answer["status"] == "ok":
        return judge_value(problem, answer["decimal"]) if with_mpmath else "value"
    if answer["status"] == "divergent":
        return judge_divergence(problem, answer["message"]) if with_mpmath else "divergent"
    return "no value: " + answer["message"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+")
    parser.add_argument("--program", default="build/intrules")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count-only", action="store_true", help="leave out mpmath")
    arguments = parser.parse_args()
    rng = random.Random(arguments.seed)
    problems = [random_problem(f, rng) for f in rng.choices(integrands_in(arguments.files), k=arguments.count)]
    indefinite = run(arguments.program, [f"Integrate[{problem.integrand}, x]" for problem in problems])
    answers = run(arguments.program, [str(problem) for problem in problems])
    counts: collections.Counter[str] = collections.Counter()
    for problem, antiderivative, answer in zip(problems, indefinite, answers):
        has_claim = answer["status"] in ("ok", "divergent")
        outcome = outcome_of(problem, answer, not arguments.count_only)
        if antiderivative["status"] != "ok":
            outcome = "without an antiderivative: " + outcome if has_claim else "without an antiderivative"
        if outcome.startswith("no value") or "WRONG" in outcome or "fails" in outcome:
            print(f"{outcome}\t{problem}", flush=True)
        counts[outcome] += 1
    for outcome, count in counts.most_common():
        print(f"{count:6} {outcome}")
    return int(any("WRONG" in outcome for outcome in counts))


if __name__ == "__main__":
    sys.exit(main())
