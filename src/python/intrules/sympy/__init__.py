"""A stand-in for sympy.integrate: from intrules.sympy import integrate"""
from .conversion import from_sympy, to_sympy
from .integrals import integrate

__all__ = ["integrate", "from_sympy", "to_sympy"]
