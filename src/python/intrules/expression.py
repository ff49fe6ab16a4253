"""Expressions. Each is its own text in plain syntax, which the library reads back as the same expression."""
import numbers
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, Union

from . import _core
from .errors import MathError
from .terms import DETECT, PLAIN, TREE, Term, syntax_number

Operand: TypeAlias = Union["Expr", str, int, float, complex, Fraction, Decimal]

KINDS = {"ratio": "number", "+": "sum", "*": "product", "^": "power", "call": "function"}


def as_term(value: object) -> Term:
    if isinstance(value, str):
        return ("text", value, DETECT)
    if isinstance(value, Expr):
        return value._text
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Rational):
        return ("ratio", int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal):
        return str(value) if value.is_finite() else float(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, numbers.Complex):
        return ("+", float(value.real), ("*", float(value.imag), ("constant", "I")))
    if isinstance(value, (list, tuple)):
        return ("call", "list", *map(as_term, value))
    advice = "; intrules.sympy.integrate takes SymPy's objects" if type(value).__module__.startswith("sympy") else ""
    raise TypeError(f"an expression, a text or a number is needed, not {type(value).__name__}{advice}")


def from_text(text: str) -> "Expr":
    """The text is one that the library wrote."""
    e = object.__new__(Expr)
    e._text = text
    return e


def from_term(term: Term) -> "Expr":
    return from_text(_core.write(term, PLAIN))


def operator(build: Callable[[Term, Term], Term], reflected: bool = False) -> Callable[["Expr", Operand], "Expr"]:
    def method(self: "Expr", other: Operand) -> Any:
        if not isinstance(other, (Expr, str, numbers.Number)):
            return NotImplemented
        return from_term(build(as_term(other), self._text) if reflected else build(self._text, as_term(other)))
    return method


def add(a: Term, b: Term) -> Term:
    return ("+", a, b)


def subtract(a: Term, b: Term) -> Term:
    return ("+", a, ("*", -1, b))


def multiply(a: Term, b: Term) -> Term:
    return ("*", a, b)


def divide(a: Term, b: Term) -> Term:
    return ("ratio", a, b)


def power(a: Term, b: Term) -> Term:
    return ("^", a, b)


def calling(name: str) -> Callable[[Term, Term], Term]:
    return lambda a, b: ("call", name, a, b)


class Expr:
    """An immutable expression, from a text in any syntax that the library reads, or from a number.

    Arithmetic and comparisons build new ones; & and | join conditions. == asks whether two are the same expression.
    A float stands for its shortest decimal, exactly.
    """
    __slots__ = ("_text",)
    _text: str

    def __new__(cls, value: Operand, syntax: str | None = None) -> "Expr":
        e = object.__new__(cls)
        e._text = _core.write(as_term(value) if syntax is None else ("text", value, syntax_number(syntax)), PLAIN)
        return e

    __add__, __radd__ = operator(add), operator(add, True)
    __sub__, __rsub__ = operator(subtract), operator(subtract, True)
    __mul__, __rmul__ = operator(multiply), operator(multiply, True)
    __truediv__, __rtruediv__ = operator(divide), operator(divide, True)
    __pow__, __rpow__ = operator(power), operator(power, True)
    __mod__, __rmod__ = operator(calling("mod")), operator(calling("mod"), True)
    __lt__, __gt__ = operator(calling("less")), operator(calling("less"), True)
    __le__, __ge__ = operator(calling("less_equal")), operator(calling("less_equal"), True)
    __and__, __or__ = operator(calling("and")), operator(calling("or"))

    def __neg__(self) -> "Expr":
        return from_term(("*", -1, self._text))

    def __pos__(self) -> "Expr":
        return self

    def __abs__(self) -> "Expr":
        return from_term(("call", "abs", self._text))

    def _fraction(self) -> Fraction | None:
        numerator, _, denominator = self._text.lstrip("-").partition("/")
        if not (numerator + denominator).isdigit():
            return None
        tree = _core.write(self._text, TREE)
        return Fraction(tree) if isinstance(tree, int) else Fraction(*tree[1:])

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Expr):
            return self._text == other._text
        if isinstance(other, numbers.Number):
            return self._fraction() == other
        return NotImplemented

    def __hash__(self) -> int:
        number = self._fraction()
        return hash(self._text if number is None else number)

    def __bool__(self) -> bool:
        if self.kind != "function" or self.name not in ("less", "less_equal", "equal", "unequal", "and", "or"):
            return self._text != "0"
        if self.symbols:
            raise TypeError(f"it is not known whether {self}; join conditions with & and |")
        return float(from_term(("call", "boole", self._text))) == 1

    def __complex__(self) -> complex:
        return _core.complex_value(self._text)

    def __float__(self) -> float:
        if self._text in ("inf", "-inf"):
            return float(self._text)
        value = complex(self)
        if value.imag:
            raise MathError(f"the value {value} is not real; complex() gives it")
        return value.real

    def __str__(self) -> str:
        return self._text

    __repr__ = __str__

    def __reduce__(self) -> tuple[Any, ...]:
        return Expr, (self._text, "plain")

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.text('latex')}$"

    def text(self, syntax: str = "plain", digits: int | None = None) -> str:
        """In plain, mathematica, sympy, maxima, latex or mathml syntax; with `digits`, with rounded coefficients."""
        number = syntax_number(syntax)
        return str(_core.write(self._text, number)) if digits is None else _core.rounded(self._text, number, digits)

    def c_function(self, variable: Operand = "x", name: str = "f") -> str:
        """Self-contained C for a function of the variable, and then of the other symbols in alphabetical order."""
        return _core.c_source(self._text, None, as_term(variable), name)

    def decimal(self, digits: int = 15) -> Decimal:
        """The value of a real expression without symbols, to so many digits."""
        real, imaginary = map(Decimal, _core.decimal_value(self._text, digits))
        if imaginary:
            raise MathError("the value is not real")
        return real

    @property
    def kind(self) -> str:
        """number, constant, symbol, sum, product, power or function"""
        tree = _core.write(self._text, TREE)
        return "number" if isinstance(tree, int) else KINDS.get(tree[0], str(tree[0]))

    @property
    def name(self) -> str | None:
        """That of a constant, a symbol or a function."""
        tree = _core.write(self._text, TREE)
        return tree[1] if isinstance(tree, tuple) and isinstance(tree[1], str) else None

    @property
    def args(self) -> tuple[Any, ...]:
        """The terms, factors or arguments. A list among them, as in hyper, is a tuple."""
        tree = _core.write(self._text, TREE)
        return () if isinstance(tree, int) or tree[0] == "ratio" else operands_of(tree)

    @property
    def symbols(self) -> tuple["Expr", ...]:
        """In alphabetical order."""
        return tuple(map(from_text, _core.symbols(self._text)))

    @property
    def size(self) -> int:
        """The count of leaves and heads."""
        return _core.size(self._text)

    def diff(self, *variables: Operand) -> "Expr":
        """The derivative with respect to each of the variables in turn."""
        if not variables:
            raise TypeError("diff needs a variable")
        text = self._text
        for variable in variables:
            text = _core.diff(text, as_term(variable))
        return from_text(text)

    def expand(self) -> "Expr":
        return from_text(_core.expand(self._text))

    def subs(self, values: Mapping[Any, Operand] | None = None, /, **named: Operand) -> "Expr":
        """With values for symbols, all at once: e.subs({x: y, y: x}) or e.subs(a=2)."""
        pairs = [(as_term(symbol), as_term(value)) for symbol, value in {**(values or {}), **named}.items()]
        taken = self._text + "".join(str(from_term(value)) for _, value in pairs)
        prefix = "s_"
        while prefix in taken:
            prefix += "_"
        stand_ins = [f"{prefix}{place}" for place in range(len(pairs))]
        text = self._text
        for (symbol, _), stand_in in zip(pairs, stand_ins):
            text = _core.subst(text, symbol, stand_in)
        return from_text(with_values(text, [(stand_in, value) for stand_in, (_, value) in zip(stand_ins, pairs)]))


def with_values(text: str, waiting: list[tuple[str, Term]]) -> str:
    """A value that makes a case of a piecewise expression undefined waits, since another may rule that case out."""
    failures = 0
    while waiting:
        symbol, value = waiting.pop(0)
        try:
            text, failures = _core.subst(text, symbol, value), 0
        except MathError:
            waiting.append((symbol, value))
            failures += 1
            if failures >= len(waiting):
                raise
    return text


def operands_of(tree: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(operands_of(part) if isinstance(part, tuple) and part[:2] == ("call", "list") else from_term(part)
                 for part in tree[1:] if not isinstance(part, str))


def parse(text: str, syntax: str | None = None) -> Expr:
    """Reads one expression. Without `syntax`, that is detected."""
    if not isinstance(text, str):
        raise TypeError(f"a text is needed, not {type(text).__name__}")
    return Expr(text, syntax)


def symbol(name: str) -> Expr:
    return from_term(("symbol", name))


def symbols(names: str) -> tuple[Expr, ...]:
    """x, a, b = symbols("x a b")"""
    return tuple(map(symbol, names.replace(",", " ").split()))


def function(name: str) -> Callable[..., Expr]:
    """The function of this plain name, such as "bessel_j". Any other name gives an undefined function."""
    def apply(*args: Operand | list[Operand]) -> Expr:
        return from_term(("call", name, *map(as_term, args)))
    apply.__name__ = apply.__qualname__ = name
    return apply
