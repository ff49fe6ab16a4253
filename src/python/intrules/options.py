"""The keyword arguments that steer a call."""
from collections.abc import Iterable

from .expression import Expr, as_term
from .terms import Options, Term

Assumptions = str | Expr | Iterable[str | Expr]

# The switches, in the order of call.c.
REAL, PRINCIPAL_VALUE, ALL_CASES, TEXTBOOK = 1, 2, 4, 8


def assumed_terms(assume: Assumptions) -> tuple[Term, ...]:
    facts = [assume] if isinstance(assume, (str, Expr)) else assume
    return tuple(("facts", fact) if isinstance(fact, str) else as_term(fact) for fact in facts if fact != "")


def make_options(*, assume: Assumptions = (), real: bool = False, principal_value: bool = False,
                 all_cases: bool = False, textbook: bool = False, timeout: float | None = None,
                 max_work: float | None = None, max_memory: float | None = None, max_depth: float | None = None,
                 max_bits: float | None = None, max_input: float | None = None) -> Options:
    """Each keyword means what the program's option of that name does."""
    chosen = {REAL: real, PRINCIPAL_VALUE: principal_value, ALL_CASES: all_cases, TEXTBOOK: textbook}
    switches = sum(switch for switch, is_on in chosen.items() if is_on)
    return (max_input, max_depth, max_bits, max_work, max_memory, timeout), assumed_terms(assume), switches


def as_meant(term: Term, options: Options) -> Term:
    """In a textbook, an odd root is the real one."""
    return ("real_roots", term) if options[2] & TEXTBOOK else term
