"""Single expressions, in both directions."""
from collections.abc import Iterable
from typing import Any

import sympy as sp

from .. import _core
from ..expression import Expr, Operand, as_term, from_term
from ..terms import TREE
from .reading import Reader
from .writing import Writer


def to_sympy(e: Operand, symbols: Iterable[Any] = ()) -> Any:
    """The SymPy object for one of our expressions or texts. It takes the given symbols where the names agree."""
    return Writer({symbol.name: symbol for symbol in symbols}, {}).expression(_core.write(as_term(e), TREE))


def from_sympy(e: Any) -> Expr:
    """Our expression for a SymPy object. Raises ValueError where a name or a function has no counterpart."""
    e = sp.sympify(e, strict=True)
    reader = Reader(e.free_symbols, keeps_names=True)
    try:
        term = reader.term(e)
    except NotImplementedError as error:
        raise ValueError(str(error)) from None
    for name, part in {**reader.symbols, **reader.functions}.items():
        if name != getattr(part, "name", None):
            raise ValueError(f"intrules has no counterpart of {getattr(part, 'expr', part)}")
    return from_term(term)
