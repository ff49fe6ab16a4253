"""sympy.integrate, by our rules."""
from dataclasses import dataclass
from typing import Any

import sympy as sp
from mpmath.libmp import prec_to_dps
from sympy.integrals.risch import NonElementaryIntegral

from .. import _core
from ..errors import ArgumentError, LimitError, MathError
from ..integration import as_relation, nested
from ..options import TEXTBOOK, as_meant, make_options
from ..terms import TREE, Options, Status, Term
from .reading import Reader
from .writing import Writer

Range = tuple[Any, ...]  # (x,), (x, at) or (x, from, to)

# They choose among SymPy's algorithms, and so matter only to its own attempt.
HINTS = ("meijerg", "risch", "heurisch", "manual")


@dataclass
class Solver:
    """Solves the integrals of one call, and gathers the conditions of their values."""
    options: Options
    assumed: list[Any]
    hints: dict[str, Any] | None  # for SymPy, if what we leave unsolved goes there
    marks_nonelementary: bool
    condition: Any = sp.true

    def integral(self, f: Any, ranges: list[Range]) -> Any:
        if f.has(sp.Integral):
            f = f.replace(lambda e: isinstance(e, sp.Integral), lambda e: self.inner(e, ranges))
        while ranges:
            count = next((i for i, limits in enumerate(ranges) if len(limits) < 3), len(ranges)) or 1
            f, ranges = self.over(f, ranges[:count]), ranges[count:]
        return f

    def inner(self, e: Any, outer_ranges: list[Range]) -> Any:
        """A condition on an outer variable is none for the whole, so an integral that needs one stays."""
        before = self.condition
        value = self.integral(e.function, [tuple(limits) for limits in e.limits])
        if self.condition != before and self.condition.has(*(limits[0] for limits in outer_ranges)):
            self.condition = before
            return e
        return value

    def over(self, f: Any, ranges: list[Range]) -> Any:
        """One indefinite range, or any number of definite ones."""
        if len(ranges[0]) == 2:
            x, at = ranges[0]
            antiderivative = self.over(f, [(x,)])
            return self.unsolved(f, ranges) if antiderivative.has(sp.Integral) else antiderivative.subs(x, at)
        if f is sp.nan or f in (sp.oo, -sp.oo) and len(ranges[0]) == 3:
            return sp.integrate(f, *ranges)
        try:
            return self.by_rules(f, ranges)
        except (NotImplementedError, LimitError, MathError, ArgumentError):
            return self.unsolved(f, ranges)

    def unsolved(self, f: Any, ranges: list[Range]) -> Any:
        return sp.Integral(f, *ranges) if self.hints is None else sp.integrate(f, *ranges, **self.hints)

    def by_rules(self, f: Any, ranges: list[Range]) -> Any:
        integrand, bound = with_distinct_variables(on_the_real_line(f, ranges), ranges)
        reader = Reader({limits[0] for limits in bound})
        term, parts = reader.term(integrand), [tuple(map(reader.term, limits)) for limits in bound]
        terms = (term, *parts[0]) if len(parts) == 1 else (nested(term, parts),)
        facts: tuple[Term, ...] = (*map(reader.term, self.assumed), *reader.facts)
        tree, details = _core.integrate(terms, (self.options[0], facts, self.options[2]), TREE, False)
        if self.options[2] & TEXTBOOK:
            tree = _core.write(as_meant(tree, self.options), TREE)
        writer = Writer(reader.symbols, reader.functions, prec_to_dps(reader.float_bits) if reader.float_bits else 0)
        if details is None:
            return writer.value(tree)
        status, _, _, is_nonelementary, positive, nonzero, _, sign, _ = details
        if status == Status.DIVERGENT:
            return sign * sp.oo if sign else sp.nan
        if status == Status.UNSOLVED and (len(ranges) == 1 or tree == _core.write(terms[0], TREE)):
            is_marked = is_nonelementary and self.marks_nonelementary and self.hints is None
            return NonElementaryIntegral(f, *ranges) if is_marked else self.unsolved(f, ranges)
        if positive or nonzero:
            self.condition = sp.And(self.condition, *(writer.expression(as_relation(e)) for e in positive),
                                    *(sp.Ne(writer.expression(e), 0) for e in nonzero if e not in positive))
        value = writer.value(tree)
        return value.doit(**self.hints) if status != Status.OK and self.hints is not None else value


def with_distinct_variables(f: Any, ranges: list[Range]) -> tuple[Any, list[Range]]:
    """The variable of a definite integral becomes a dummy where it also stands outside, as in (x, 0, x)."""
    renamed = list(ranges)
    for place, (x, *ends) in enumerate(ranges):
        outside = [*ends, *(part for limits in ranges[place + 1:] for part in limits)]
        if ends and (not x.is_Symbol or len(x.assumptions0) > 1 or any(part.has(x) for part in outside)):
            t = sp.Dummy(getattr(x, "name", "t"))
            f = f.subs(x, t)
            renamed[:place] = [(y, a.subs(x, t), b.subs(x, t)) for y, a, b in renamed[:place]]
            renamed[place] = (t, *ends)
    return f, renamed


def on_the_real_line(f: Any, ranges: list[Range]) -> Any:
    """Between real limits the variable is real, and SymPy can take the parts and conjugates that we lack."""
    for x, *ends in ranges:
        if ends and f.has(sp.re, sp.im, sp.conjugate, sp.arg) and all(end.is_extended_real for end in ends):
            t = sp.Dummy(real=True)
            f = f.subs(x, t).replace(lambda e: isinstance(e, sp.arg), lambda e: e.rewrite(sp.atan2)).subs(t, x)
    return f


def is_usual_range(limits: Any) -> bool:
    return isinstance(limits, sp.Symbol) or (type(limits) is tuple and len(limits) == 3
                                             and isinstance(limits[0], sp.Symbol) and None not in limits[1:])


def read_problem(f: Any, given: tuple[Any, ...]) -> tuple[Any, list[Range]]:
    """SymPy's own Integral reads the unusual forms, and raises its own errors."""
    if given and isinstance(f, sp.Expr) and not isinstance(f, sp.Integral) and all(map(is_usual_range, given)):
        return f, [tuple(map(sp.sympify, limits)) if isinstance(limits, tuple) else (limits,) for limits in given]
    whole = f if isinstance(f, sp.Integral) and not given else sp.Integral(f, *given)
    return (whole.function, list(map(tuple, whole.limits))) if isinstance(whole, sp.Integral) else (whole, [])


def integrate(f: Any, *ranges: Any, conds: str | None = None, fallback: bool = False, assume: Any = (),
              **keywords: Any) -> Any:
    """As sympy.integrate: each range is x, (x, at) or (x, from, to), and the innermost comes first.

    What we leave unsolved comes back as an Integral, or with `fallback` goes to SymPy. A definite value that needs
    conditions is a Piecewise; conds="separate" gives the pair, and conds="none" the value alone. An antiderivative is
    the generic one unless conds="piecewise" is given. `assume` takes SymPy's relations, beside what the symbols say of
    themselves. The other keywords are those of intrules.integrate.
    """
    if conds not in (None, "piecewise", "separate", "none"):
        raise ValueError(f'conds must be one of "piecewise", "separate", "none", got: {conds}')
    f = sp.sympify(f)
    if isinstance(f, sp.Poly) and not any(isinstance(limits, (tuple, list)) for limits in ranges):
        return f.integrate(*ranges)
    if isinstance(f, (sp.MatrixBase, sp.NDimArray, sp.Eq)):
        def each(e: Any) -> Any:
            return integrate(e, *ranges, conds=conds, fallback=fallback, assume=assume, **keywords)
        return sp.Eq(each(f.lhs), each(f.rhs)) if isinstance(f, sp.Eq) else f.applyfunc(each)
    hints = {name: keywords.pop(name) for name in HINTS if name in keywords}
    f, limits = read_problem(f.as_expr() if isinstance(f, sp.Poly) else f, ranges)
    keywords.setdefault("all_cases", conds == "piecewise" and any(len(part) < 3 for part in limits))
    assumed = [sp.sympify(fact) for fact in ([assume] if isinstance(assume, sp.Basic) else assume)]
    solver = Solver(make_options(**keywords), assumed, hints if fallback else None, bool(hints.get("risch")))
    value = solver.integral(f, limits)
    if solver.condition is sp.true or conds == "none":
        return value
    if conds == "separate":
        return value, solver.condition
    return sp.Piecewise((value, solver.condition), (sp.Integral(f, *limits), True))
