"""SymPy's constructors, without their search for simplifications where it can find none.

That search asks for the assumptions of every new part, and would take most of the time of an integral. Each function
here returns the same object as the constructor that it stands for.
"""
import functools
from typing import Any

import sympy as sp

CIRCULAR = {sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.csc, sp.sinh, sp.cosh, sp.tanh, sp.coth, sp.sech, sp.csch}
ELEMENTARY = CIRCULAR | {sp.log, sp.asin, sp.acos, sp.atan, sp.acot, sp.asinh, sp.acosh, sp.atanh, sp.acoth}
SYMPYS_ORDER = functools.cmp_to_key(sp.Basic.compare)


def has_minus_sign(e: Any) -> bool:
    return bool(e.args[0].is_Rational and e.args[0].p < 0 if e.is_Mul else e.is_Add and e.could_extract_minus_sign())


class Builder:
    """The short cuts hold for symbols without assumptions, in formulas without roots of -1, pi, floats and infinities."""

    def __init__(self) -> None:
        self._is_plain: dict[Any, bool] = {}

    def is_plain(self, e: Any) -> bool:
        if e.is_Rational:
            return True
        known = self._is_plain.get(e)
        if known is None:
            is_power = type(e) is sp.exp or (e.is_Pow and not (e.base.is_Rational and e.base.p < 0))
            is_usual = e.is_Add or e.is_Mul or is_power or type(e) in ELEMENTARY
            known = len(e.assumptions0) == 1 if e.is_Symbol else is_usual and all(map(self.is_plain, e.args))
            self._is_plain[e] = known
        return known

    def is_generic(self, e: Any) -> bool:
        return self.is_plain(e) and not e.is_number

    def power(self, base: Any, exponent: Any) -> Any:
        is_inert = base.is_Symbol or base.is_Add or type(base) in ELEMENTARY
        if is_inert and exponent.is_Rational and exponent not in (0, 1) and self.is_generic(base):
            return sp.Pow(base, exponent, evaluate=False)
        return sp.Pow(base, exponent)

    def product(self, factors: list[Any]) -> Any:
        numbers = factors[:1] if factors[0].is_Rational and factors[0] not in (0, 1) else []
        others = factors[len(numbers):]
        bases = {factor.base if factor.is_Pow else sp.E if type(factor) is sp.exp else factor for factor in others}
        is_inert = all(base is sp.E or base.is_Symbol or base.is_Add or type(base) in ELEMENTARY for base in bases)
        distributes = len(others) == 1 and others[0].is_Add
        if is_inert and len(bases) == len(others) and not distributes and all(map(self.is_generic, others)):
            return sp.Mul(*numbers, *sorted(others, key=SYMPYS_ORDER), evaluate=False)
        return sp.Mul(*factors)

    def sum(self, terms: list[Any]) -> Any:
        numbers = terms[:1] if terms[0].is_Rational and terms[0] != 0 else []
        others = terms[len(numbers):]
        kinds = {term.args[1:] if term.is_Mul and term.args[0].is_Rational else term.args if term.is_Mul else (term,)
                 for term in others}
        if len(kinds) == len(others) and all(self.is_plain(term) and not (term.is_Add or term.is_Rational)
                                             for term in others):
            return sp.Add(*numbers, *sorted(others, key=SYMPYS_ORDER), evaluate=False)
        return sp.Add(*terms)

    def call(self, function: Any, args: list[Any]) -> Any:
        u = args[0]
        if function in ELEMENTARY and self.is_generic(u) and not u.is_Function and not has_minus_sign(u):
            return function(u, evaluate=False)
        if function is sp.polylog and u.is_Integer and u > 1 and not args[1].is_number:
            return function(*args, evaluate=False)  # it would try to prove the argument 1, which can take seconds
        return function(*args)
