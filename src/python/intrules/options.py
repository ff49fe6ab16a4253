"""The keyword arguments that steer a call."""
from collections.abc import Iterable

from .expression import Expr, as_term
from .terms import Options, Term

Assumptions = str | Expr | Iterable[str | Expr]

# The switches, in the order of call.c.
REAL, PRINCIPAL_VALUE, ALL_CASES = 1, 2, 4


def assumed_terms(assume: Assumptions) -> tuple[Term, ...]:
    facts = [assume] if isinstance(assume, (str, Expr)) else assume
    return tuple(("facts", fact) if isinstance(fact, str) else as_term(fact) for fact in facts if fact != "")


def make_options(*, assume: Assumptions = (), real: bool = False, principal_value: bool = False,
                 all_cases: bool = False, timeout: float | None = None, max_work: float | None = None,
                 max_memory: float | None = None, max_depth: float | None = None, max_bits: float | None = None,
                 max_input: float | None = None) -> Options:
    """Each keyword means what the program's option of that name does."""
    switches = REAL * bool(real) + PRINCIPAL_VALUE * bool(principal_value) + ALL_CASES * bool(all_cases)
    return (max_input, max_depth, max_bits, max_work, max_memory, timeout), assumed_terms(assume), switches
