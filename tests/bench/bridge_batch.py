#!/usr/bin/python3
"""Answers as `intrules batch --input mathematica --output mathematica --json` does, but through the SymPy bridge.

Each problem becomes SymPy's objects first, so a judge of the program can grade the bridge.
"""
import argparse
import json
import sys
import time
from typing import Any

import sympy

import intrules
from intrules.options import assumed_terms
from intrules.expression import from_term
from intrules.sympy import from_sympy, integrate, to_sympy
from sampling import split_items
from sympy.integrals.risch import NonElementaryIntegral


def read(text: str) -> Any:
    return to_sympy(intrules.parse(text, "mathematica"))


def written(e: Any) -> str:
    return from_sympy(e).text("mathematica")


def reply_to(line: str, assumed: list[Any]) -> dict[str, Any]:
    f, *ranges = split_items(line)
    limits = [tuple(map(read, split_items(text))) if text.startswith("{") else read(text) for text in reversed(ranges)]
    integrand = read(f)
    start = time.perf_counter()
    value = integrate(integrand, *limits, conds="separate", assume=assumed, risch=True)
    reply: dict[str, Any] = {"status": "ok", "micros": 1e6 * (time.perf_counter() - start)}
    value, condition = value if isinstance(value, tuple) else (value, sympy.true)
    if value in (sympy.oo, -sympy.oo, sympy.nan):
        return {**reply, "status": "divergent", "message": "it diverges"}
    if value.has(sympy.Integral):
        proof = {"elementary": False} if isinstance(value, NonElementaryIntegral) else {}
        return {**reply, **proof, "status": "unsolved", "message": "it is not solved"}
    for relation in sympy.And.make_args(condition) if condition is not sympy.true else ():
        is_nonzero = isinstance(relation, sympy.Ne)
        gap = relation.lhs - relation.rhs if is_nonzero else relation.gts - relation.lts
        reply.setdefault("nonzero" if is_nonzero else "positive", []).append(written(gap))
    return {**reply, "result": written(value)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--assume", action="append", default=[])
    assumed = [to_sympy(from_term(term)) for term in assumed_terms(parser.parse_known_args()[0].assume)]
    for line in sys.stdin:
        try:
            reply = reply_to(line, assumed)
        except (intrules.Error, ValueError, TypeError) as error:
            reply = {"status": "error", "message": str(error), "micros": 0}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
