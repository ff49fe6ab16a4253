"""Integrals and their answers."""
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _core
from .errors import ArgumentError, DivergentError, ReadingWarning
from .expression import Expr, Operand, as_term, from_term, from_text
from .options import PRINCIPAL_VALUE, TEXTBOOK, as_meant, make_options
from .steps import Steps, step_from
from .terms import NO_OPTIONS, PLAIN, TREE, Options, Status, Term, syntax_number

if TYPE_CHECKING:
    from ._core import Details

Range = Operand | tuple[Operand, Operand, Operand]

NO_DETAILS: "Details" = (0, "", None, False, (), (), (), 0, [])
VERDICTS = {1: "confirmed", 2: "refuted", 3: "undecided"}


@dataclass(frozen=True)
class Verification:
    """True when the verdict is "confirmed". A "refuted" one has the point at which the derivative differs."""
    verdict: str
    point: dict[Expr, Expr]

    def __bool__(self) -> bool:
        return self.verdict == "confirmed"


def verification(terms: tuple[Term, Term, Term], options: Options) -> Verification:
    verdict, point = _core.verify(terms, options)
    return Verification(VERDICTS[verdict], dict(zip(map(from_text, point[::2]), map(from_text, point[1::2]))))


def as_relation(positive: Any) -> Term:
    """The condition for a tree that must be positive. 2 + sign(u) is how the library says that u is real."""
    is_sum = isinstance(positive, tuple) and len(positive) == 3 and positive[:2] == ("+", 2)
    if is_sum and positive[2][:2] == ("call", "sign"):
        return ("call", "is_real", positive[2][2])
    return ("call", "less", 0, positive)


class Answer(Expr):
    """The value of an integral, as an expression that also knows how it came about."""
    __slots__ = ("_shown", "_problem", "_options", "_details")
    _shown: str  # as the library wrote it, which for a textbook is not the usual way
    _problem: tuple[Term, ...]  # a formula with integrals; or f and x; or f, x and two limits
    _options: Options
    _details: "Details"

    def __reduce__(self) -> tuple[Any, ...]:
        return make_answer, (self._shown, self._problem, self._options, self._details)

    def __str__(self) -> str:
        return self._shown

    __repr__ = __str__

    def text(self, syntax: str = "plain", digits: int | None = None) -> str:
        if digits is None and self._options[2] & TEXTBOOK:
            return str(_core.write(self._shown, syntax_number(syntax), self._options))
        return super().text(syntax, digits)

    @property
    def status(self) -> str:
        """ok; or partial or unsolved, when it holds an unevaluated integral."""
        return Status(self._details[0]).name.lower()

    @property
    def solved(self) -> bool:
        return self._details[0] == Status.OK

    @property
    def message(self) -> str | None:
        """Why it is not solved."""
        return None if self.solved else self._details[1]

    @property
    def note(self) -> str | None:
        """What it takes for granted or falls short of, such as that x was taken as real."""
        return self._details[2]

    @property
    def proved_nonelementary(self) -> bool:
        """Whether it is unsolved with a proof that no elementary antiderivative exists."""
        return self._details[3]

    @property
    def positive(self) -> tuple[Expr, ...]:
        """A definite value holds where each of these is positive."""
        return tuple(map(from_text, self._details[4]))

    @property
    def nonzero(self) -> tuple[Expr, ...]:
        """It holds where none of these is zero."""
        texts = _core.conditions(self._text, self._problem[1]) if len(self._problem) == 2 else self._details[5]
        return tuple(map(from_text, texts))

    @property
    def conditions(self) -> tuple[Expr, ...]:
        """Both kinds, as relations."""
        positive = self.positive
        terms = [as_relation(_core.write(e._text, TREE)) for e in positive]
        terms += [("call", "unequal", e._text, 0) for e in self.nonzero if e not in positive and -e not in positive]
        return tuple(map(from_term, terms))

    @property
    def steps(self) -> Steps:
        """The derivation, which is found anew."""
        details = _core.integrate(self._problem, self._options, PLAIN, True)[1]
        return Steps(map(step_from, details[8] if details else []))

    def verify(self) -> Verification:
        """Checks an antiderivative by its derivative."""
        if len(self._problem) != 2:
            raise ArgumentError("only an antiderivative can be verified")
        return verification((self._shown, self._problem[0], self._problem[1]), self._options)

    def c_function(self, variable: Operand | None = None, name: str = "antiderivative") -> str:
        """As for any expression, but an antiderivative is real wherever its integrand is."""
        if variable is None and len(self._problem) == 2:
            return _core.c_source(self._text, as_meant(self._problem[0], self._options), self._problem[1], name)
        return super().c_function("x" if variable is None else variable, name)

    def _repr_latex_(self) -> str:
        conditions = ",\\ ".join(condition.text("latex") for condition in self.conditions if len(self._problem) != 2)
        return super()._repr_latex_()[:-1] + (rf"\quad \text{{for }} {conditions}$" if conditions else "$")


def make_answer(text: str, problem: tuple[Term, ...], options: Options, details: "Details") -> Answer:
    answer = object.__new__(Answer)
    answer._text = _core.write(as_meant(text, options), PLAIN) if options[2] & TEXTBOOK else text
    answer._shown, answer._problem, answer._options, answer._details = text, problem, options, details
    return answer


def solve(problem: tuple[Term, ...], options: Options) -> Answer:
    text, details = _core.integrate(problem, options, PLAIN, False)
    if details and details[0] == Status.DIVERGENT:
        error = DivergentError(details[1])
        error.place, error.sign = next(map(from_text, details[6]), None), details[7]
        raise error
    return make_answer(text, problem, options, details or NO_DETAILS)


def range_terms(limits: Range) -> tuple[Term, ...]:
    if not isinstance(limits, (tuple, list)):
        return (as_term(limits),)
    if len(limits) not in (1, 3):
        raise TypeError(f"a range is a variable or (variable, from, to), not {limits!r}")
    return tuple(map(as_term, limits))


def nested(f: Term, ranges: Iterable[tuple[Term, ...]]) -> Term:
    """The unevaluated integral over the ranges, the innermost first."""
    for limits in ranges:
        f = ("call", "integrate", f, limits[0] if len(limits) == 1 else ("call", "list", *limits))
    return f


def holds_integral(tree: Any) -> bool:
    return isinstance(tree, tuple) and (tree[:2] == ("call", "integrate") or any(map(holds_integral, tree)))


def problem_for(formula: Any) -> tuple[Term, ...]:
    """The parts of a single integral; any other tree stays whole."""
    if not isinstance(formula, tuple) or formula[:2] != ("call", "integrate") or holds_integral(formula[2]):
        return (formula,)
    return (formula[2], *formula[3][2:]) if formula[3][:2] == ("call", "list") else formula[2:]


def solve_whole(text: str, options: Options) -> Answer:
    formula, assumed, notes, is_principal = _core.read_problem(text)
    for note in notes:
        warnings.warn(note, ReadingWarning, stacklevel=3)
    switches = options[2] | PRINCIPAL_VALUE * is_principal
    return solve(problem_for(formula), (options[0], options[1] + (assumed,) * (assumed != "1"), switches))


def integrate(f: Operand, *ranges: Range, **settings: Any) -> Answer:
    """The integral of f over each range in turn, the innermost first. A range is a variable or (variable, from, to).

    Without a range, f may be a whole problem, as in "x sin x dx from 0 to pi"; the variable is x or the only symbol.
    What no rule solves stays in the answer as an integral. A divergent integral raises DivergentError. The settings are
    assume, real, textbook, principal_value, all_cases, timeout, max_work and the other limits of make_options.
    """
    options = make_options(**settings) if settings else NO_OPTIONS
    if len(ranges) == 1:
        return solve((as_term(f), *range_terms(ranges[0])), options)
    if ranges:
        return solve((nested(as_term(f), map(range_terms, ranges)),), options)
    if isinstance(f, str):
        return solve_whole(f, options)
    e = Expr(f)
    tree = _core.write(e._text, TREE)
    if holds_integral(tree):
        return solve(problem_for(tree), options)
    names = _core.symbols(e._text)
    if len(names) > 1 and "x" not in names:
        raise ArgumentError(f"there is no x, but there are {' and '.join(names[-2:])}: name the variable")
    return solve((e._text, names[0] if len(names) == 1 else "x"), options)


def Integral(f: Operand, *ranges: Range) -> Expr:
    """The integral, unevaluated, for integrate or lambdify."""
    return from_term(nested(as_term(f), map(range_terms, ranges)))


def verify(antiderivative: Operand, f: Operand, x: Operand = "x", **settings: Any) -> Verification:
    """Whether the derivative is f, at positive, negative and complex points that the assumptions allow."""
    return verification((as_term(antiderivative), as_term(f), as_term(x)), make_options(**settings))


def is_elementary(f: Operand, x: Operand = "x", **settings: Any) -> bool | None:
    """Whether f has an elementary antiderivative. True and False are proofs, and None is neither."""
    return {1: True, 2: False}.get(_core.elementary((as_term(f), as_term(x)), make_options(**settings)))
