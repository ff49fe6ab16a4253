"""Symbolic integration by rules, after Albert Rich's Rubi.

>>> import intrules
>>> intrules.integrate("x^2/(a + b*x^3)", "x")
log(a + b*x^3)/(3*b)

intrules.sympy.integrate stands in for sympy.integrate.
"""
from . import _core
from .compiled import Compiled, lambdify
from .errors import ArgumentError, DivergentError, Error, LimitError, MathError, ParseError, ReadingWarning
from .expression import Expr, function, parse, symbol, symbols
from .integration import Answer, Integral, Verification, integrate, is_elementary, verify
from .steps import Step, Steps

__version__ = _core.version

E, I, pi, inf = map(parse, ("E", "I", "pi", "inf"))
exp, log, sqrt, erf, gamma = map(function, ("exp", "log", "sqrt", "erf", "gamma"))
sin, cos, tan, asin, acos, atan = map(function, ("sin", "cos", "tan", "asin", "acos", "atan"))
sinh, cosh, tanh, asinh, acosh, atanh = map(function, ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh"))

__all__ = [
    "integrate", "Integral", "verify", "is_elementary", "lambdify", "parse", "symbol", "symbols", "function",
    "Expr", "Answer", "Step", "Steps", "Verification", "Compiled",
    "Error", "ParseError", "ArgumentError", "MathError", "DivergentError", "LimitError", "ReadingWarning",
    "E", "I", "pi", "inf", "exp", "log", "sqrt", "erf", "gamma", "sin", "cos", "tan", "asin", "acos", "atan",
    "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
]
