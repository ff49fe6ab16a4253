"""From SymPy's trees to ours."""
import functools
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from .. import _core
from ..errors import Error
from ..terms import TREE, Term
from .functions import CONSTANTS, DEFINITIONS, OF_ANY_COUNT, SPELLINGS, TWINS

CONSTANT_NAMES = {constant: name for name, constant in CONSTANTS.items()}
TWIN_NAMES = {(function, count): name for (name, count), function in TWINS.items()}
ANY_COUNT_NAMES = {function: name for name, function in OF_ANY_COUNT.items()}
DOUBLE_BITS, MOST_TERMS = 53, 100


@functools.lru_cache(maxsize=4096)
def is_symbol_name(name: str) -> bool:
    try:
        return name != "#1" and bool(_core.write(("symbol", name), TREE) == ("symbol", name))
    except (Error, ValueError):
        return False


def is_function_name(name: str) -> bool:
    return is_symbol_name(name) and all(name != ours for ours, _ in (*TWINS, *SPELLINGS)) and name not in OF_ANY_COUNT


def facts_about(e: Any, term: Term) -> list[Term]:
    facts: list[Term] = []
    if e.is_Symbol and len(e.assumptions0) == 1:  # it only commutes, and asking further is slow
        return facts
    if e.is_real:
        facts.append(("call", "is_integer" if e.is_integer else "is_real", term))
    if e.is_nonnegative:
        facts.append(("call", "less" if e.is_positive else "less_equal", 0, term))
    if e.is_nonpositive:
        facts.append(("call", "less" if e.is_negative else "less_equal", term, 0))
    if e.is_zero is False and not e.is_positive and not e.is_negative:
        facts.append(("call", "unequal", term, 0))
    return facts


class Reader:
    """Converts the expressions of one problem, and remembers what each name stands for.

    What we have no counterpart for becomes a symbol, or an undefined function of the variables in it.
    """

    def __init__(self, variables: set[Any], keeps_names: bool = False) -> None:
        self.variables = variables
        self.keeps_names = keeps_names  # of undefined functions, where they are free
        self.symbols: dict[str, Any] = {}
        self.functions: dict[str, Any] = {}
        self.facts: list[Term] = []
        self.float_bits = 0  # the highest precision among the floats; 0 while there are none
        self._terms: dict[Any, Term] = {}
        self._function_names: dict[Any, str] = {}

    def term(self, e: Any) -> Term:
        if e.is_Rational:
            return int(e.p) if e.q == 1 else ("ratio", int(e.p), int(e.q))
        if e.is_Float:
            self.float_bits = max(self.float_bits, e._prec)
            is_double = e._prec == DOUBLE_BITS and 1e-300 < abs(float(e)) < 1e300
            return float(e) if is_double else self.term(sp.Rational(str(e)))
        known = self._terms.get(e)
        if known is None:
            known = self._terms[e] = self._convert(e)
        return known

    def _call(self, name: str, *args: Any) -> Term:
        return ("call", name, *map(self.term, args))

    def _symbol(self, e: Any, name: str) -> Term:
        while name in self.symbols or name in self.functions or not is_symbol_name(name):
            name = name + "_" if is_symbol_name(name) else f"s_{len(self.symbols)}"
        self.symbols[name] = e
        self.facts += facts_about(e, ("symbol", name))
        return ("symbol", name)

    def _function_name(self, function: Any) -> str:
        if function not in self._function_names:
            own = getattr(function, "name", "")
            name = own if self.keeps_names and is_function_name(own) else f"f_{len(self.functions)}"
            while name in self.symbols or name in self.functions:
                name += "_"
            self.functions[name], self._function_names[function] = function, name
        return self._function_names[function]

    def _opaque(self, e: Any) -> Term:
        variables = sorted(e.free_symbols & self.variables, key=sp.default_sort_key)
        if not isinstance(e, sp.Expr) or isinstance(e, sp.Lambda) or not e.is_commutative or e.has(sp.nan, sp.zoo):
            raise NotImplementedError(f"intrules has no counterpart of {e}")
        if not variables:
            return self._symbol(e, "c_")
        return self._call(self._function_name(sp.Lambda(tuple(variables), e)), *variables)

    def _convert(self, e: Any) -> Term:
        kind, count = type(e), len(e.args)
        if e.is_Symbol and kind in (sp.Symbol, sp.Dummy) and e.is_commutative:
            return self._symbol(e, e.name)
        if e.is_Add or e.is_Mul or e.is_Pow:
            return ("+" if e.is_Add else "*" if e.is_Mul else "^", *map(self.term, e.args))
        if kind is sp.exp:
            return ("^", ("constant", "E"), self.term(e.args[0]))
        if name := TWIN_NAMES.get((kind, count)) or ANY_COUNT_NAMES.get(kind):
            return self._call(name, *e.args)
        if count == 0 and e in CONSTANT_NAMES:
            return ("constant", CONSTANT_NAMES[e])
        if e is sp.S.NegativeInfinity:
            return ("*", -1, ("constant", "inf"))
        if e is sp.true or e is sp.false:
            return int(bool(e))
        if isinstance(e, AppliedUndef) and (count == 1 or self.keeps_names) and e.free_symbols & self.variables:
            return self._call(self._function_name(e.func), *e.args)
        if (kind, count) in DEFINITIONS and e.free_symbols & self.variables:
            return self.term(DEFINITIONS[kind, count](*e.args))
        for convert in self._condition, self._special, self._calculus:
            if (term := convert(e)) is not None:
                return term
        return self._opaque(e)

    def _condition(self, e: Any) -> Term | None:
        if isinstance(e, (sp.Gt, sp.Ge)):
            return self._call("less" if isinstance(e, sp.Gt) else "less_equal", e.rhs, e.lhs)
        if isinstance(e, (sp.Not, sp.ITE, sp.Xor, sp.Implies, sp.Equivalent)) and e.to_nnf() != e:
            return self.term(e.to_nnf())
        if isinstance(e, sp.Contains) and e.args[1] in (sp.Reals, sp.Integers):
            return self._call("is_real" if e.args[1] is sp.Reals else "is_integer", e.args[0])
        if isinstance(e, sp.Piecewise):
            parts = [part for case in e.args for part in case.args]
            # Where no case holds SymPy's is undefined; a function that nothing is known of keeps that unsolved.
            rest = [] if parts[-1] is sp.true else [self._call(self._function_name(undefined), *self._all_variables())]
            return ("call", "piecewise", *map(self.term, parts if rest else parts[:-1]), *rest)
        return None

    def _all_variables(self) -> list[Any]:
        return sorted(self.variables, key=sp.default_sort_key) or [sp.S.Zero]

    def _special(self, e: Any) -> Term | None:
        if isinstance(e, sp.Heaviside):
            u, at_zero = e.args[0], e.args[1]
            if at_zero == sp.S.Half:
                return self._call("heaviside", u)
            if at_zero in (0, 1):
                return ("call", "boole", self._call("less_equal" if at_zero == 1 else "less", sp.S.Zero, u))
            return self.term(sp.Piecewise((0, u < 0), (1, u > 0), (0 if at_zero is sp.nan else at_zero, True)))
        if isinstance(e, sp.polygamma) and e.args[0].is_nonnegative is not False:
            return self._call("polygamma", *e.args)
        if isinstance(e, sp.elliptic_pi):
            return self._call("elliptic_pi", e.args[0], sp.pi / 2, e.args[1])
        if isinstance(e, sp.hyper):
            upper, lower, z = list(e.ap), list(e.bq), e.argument
            if len(upper) == 2 and len(lower) == 1:
                return self._call("hyp2f1", *upper, *lower, z)
            both = [] if upper and lower else [sp.S.One]
            return ("call", "hyper", self._call("list", *upper, *both), self._call("list", *lower, *both), self.term(z))
        return None

    def _calculus(self, e: Any) -> Term | None:
        if isinstance(e, sp.RootSum) and (self.keeps_names or e.free_symbols & self.variables):
            root = sp.Dummy("root")
            self._terms[root] = ("symbol", "#1")
            return self._call("rootsum", e.poly.as_expr(root), e.fun(root))
        if isinstance(e, (sp.Sum, sp.Product)) and all((high - low).is_Integer and abs(high - low) < MOST_TERMS
                                                       for _, low, high in e.limits):
            return None if (done := e.doit(deep=False)).has(sp.Sum, sp.Product) else self.term(done)
        if isinstance(e, sp.Subs) and len(e.variables) == 1 and isinstance(e.expr, sp.Derivative):
            return self._derivative(e.expr, e.point[0]) if e.expr.expr.args == e.variables else None
        if isinstance(e, sp.Derivative) and e.free_symbols & self.variables:
            done = e.doit(deep=False)
            return self._derivative(e, None) if done == e else self.term(done)
        return None

    def _derivative(self, e: Any, point: Any) -> Term | None:
        (x, order), *others = e.variable_count
        if others or not isinstance(e.expr, AppliedUndef):
            return None
        if e.expr.args != (x,) and (self.keeps_names or e.free_symbols & self.variables != {x}):
            return None
        function = ("symbol", self._function_name(e.expr.func if e.expr.args == (x,) else sp.Lambda(x, e.expr)))
        return ("call", "derivative", function, self.term(order), self.term(x if point is None else point))


def undefined(*args: Any) -> Any:
    return sp.nan
