"""From our trees to SymPy's."""
from collections.abc import Mapping
from typing import Any

import sympy as sp

from .. import _core
from ..errors import MathError
from .building import Builder
from .functions import CONSTANTS, OF_ANY_COUNT, SPELLINGS, TWINS

ROOT = ("symbol", "#1")
LARGEST_PLAIN_DENOMINATOR = 9


def is_constant(tree: Any) -> bool:
    return not isinstance(tree, tuple) or (tree[0] != "symbol" and all(map(is_constant, tree[1:])))


def is_plain(tree: Any) -> bool:
    """Whether it is an exponent or order that stays exact among floats."""
    return isinstance(tree, int) or (tree[0] == "ratio" and tree[2] <= LARGEST_PLAIN_DENOMINATOR and abs(tree[1]) < 100)


class Writer:
    """Names that it is not given become new symbols and functions. With `digits`, coefficients become floats."""

    def __init__(self, symbols: Mapping[str, Any], functions: Mapping[str, Any], digits: int = 0) -> None:
        self.symbols, self.functions, self.digits = dict(symbols), functions, digits
        self._known: dict[Any, Any] = {}
        self._build = Builder()

    def expression(self, tree: Any) -> Any:
        if isinstance(tree, int):
            return sp.Integer(tree)
        known = self._known.get(tree)
        if known is None:
            known = self._known[tree] = self._float(tree) if self.digits and is_constant(tree) else self._convert(tree)
        return known

    def value(self, tree: Any) -> Any:
        """As `expression`, but among floats a whole number is one too."""
        return self._float(tree) if self.digits and isinstance(tree, int) and tree else self.expression(tree)

    def condition(self, tree: Any) -> Any:
        return sp.true if tree == 1 else sp.false if tree == 0 else self.expression(tree)

    def _float(self, tree: Any) -> Any:
        if isinstance(tree, tuple) and tree[:2] == ("call", "list"):
            return self._convert(tree)
        try:
            real, imaginary = (sp.Float(part, self.digits) for part in _core.decimal_value(tree, self.digits + 3))
        except MathError:
            return self._convert(tree)
        return real + sp.I * imaginary if imaginary else real

    def _operands(self, tree: Any) -> list[Any]:
        """Among floats, the constant ones are first combined exactly."""
        constants = [part for part in tree[1:] if is_constant(part)] if self.digits else []
        if not constants or constants == [-1]:
            return [self.expression(part) for part in tree[1:]]
        combined = constants[0] if len(constants) == 1 else (tree[0], *constants)
        return [self.value(combined), *(self.expression(part) for part in tree[1:] if not is_constant(part))]

    def _order(self, tree: Any) -> Any:
        return self._convert(tree) if isinstance(tree, tuple) and is_plain(tree) else self.expression(tree)

    def _convert(self, tree: Any) -> Any:
        head = tree[0]
        if head == "*":
            return self._build.product(self._operands(tree))
        if head == "+":
            return self._build.sum(self._operands(tree))
        if head == "^":
            if tree[1] == ("constant", "E"):
                return sp.exp(self.expression(tree[2]))
            return self._build.power(self.expression(tree[1]), self._order(tree[2]))
        if head == "symbol":
            if tree[1] not in self.symbols:
                self.symbols[tree[1]] = sp.Dummy("r") if tree == ROOT else sp.Symbol(tree[1])
            return self.symbols[tree[1]]
        if head == "ratio":
            return sp.Rational(tree[1], tree[2])
        return CONSTANTS[tree[1]] if head == "constant" else self._call(tree[1], tree[2:])

    def _call(self, name: str, parts: tuple[Any, ...]) -> Any:
        if name == "piecewise":
            cases = zip(map(self.value, parts[:-1:2]), map(self.condition, parts[1::2]))
            return sp.Piecewise(*cases, (self.value(parts[-1]), True))
        if name == "derivative":
            return self._derivative(parts[0][1], self.expression(parts[1]), self.expression(parts[2]))
        args = [self._order(part) for part in parts]
        if name in ("less", "less_equal") and args[0].is_number:
            return (sp.Gt if name == "less" else sp.Ge)(args[1], args[0])
        if name == "list":
            return sp.Tuple(*args)
        if name == "integrate":
            return sp.Integral(*args)
        if name == "rootsum":
            return root_sum(args[0], args[1], self.expression(ROOT))
        if name == "dirac_delta" and parts[-1] == 0:
            return sp.DiracDelta(args[0])
        key = name, len(args)
        function = self.functions.get(name) or TWINS.get(key) or SPELLINGS.get(key) or OF_ANY_COUNT.get(name)
        return self._build.call(function or sp.Function(name), args)

    def _derivative(self, name: str, order: Any, point: Any) -> Any:
        function = self.functions.get(name) or sp.Function(name)
        if point.is_Symbol and not order.has(point):
            return sp.Derivative(function(point), (point, order))
        t = sp.Dummy("xi")
        return sp.Subs(sp.Derivative(function(t), (t, order)), t, point)


def root_sum(polynomial: Any, summand: Any, root: Any) -> Any:
    return sp.RootSum(polynomial, sp.Lambda(root, summand), root, auto=False)
