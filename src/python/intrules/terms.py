"""What the extension module takes and gives. src/python/terms.h describes terms."""
from enum import IntEnum
from typing import Any

Term = int | float | str | tuple[Any, ...]

# The limits in the order of rubi_limit, the assumed conditions, and a bit for each switch in call.c.
Options = tuple[tuple[float | None, ...], tuple[Term, ...], int]
NO_OPTIONS: Options = ((), (), 0)

# A form is a rubi_syntax, or a tree.
TREE, DETECT, PLAIN, MATHEMATICA, SYMPY, MAXIMA, LATEX, MATHML = range(-1, 7)
SYNTAXES = {"plain": PLAIN, "mathematica": MATHEMATICA, "sympy": SYMPY, "maxima": MAXIMA, "latex": LATEX,
            "mathml": MATHML}


class Status(IntEnum):
    """rubi_status"""
    OK = 0
    PARTIAL = 1
    UNSOLVED = 2
    DIVERGENT = 3
    LIMIT = 4
    OUT_OF_MEMORY = 5
    SYNTAX_ERROR = 6
    MATH_ERROR = 7
    ARGUMENT_ERROR = 8


def syntax_number(name: str) -> int:
    if name not in SYNTAXES:
        raise ValueError(f"the syntax must be one of {', '.join(SYNTAXES)}, not {name!r}")
    return SYNTAXES[name]
