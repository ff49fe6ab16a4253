"""Expressions and definite integrals as fast functions of numbers and NumPy arrays."""
from collections.abc import Iterable
from typing import Any

from . import _core
from .expression import Expr, Operand, as_term
from .integration import Answer, problem_for
from .options import PRINCIPAL_VALUE, as_meant, make_options
from .terms import PLAIN, TREE, Options, Term

# rubi_run_option
CHECKED, COMPLEX_VALUES, COMPLEX_RESULTS = 1, 2, 4


class Compiled:
    """What lambdify returns. It takes a number or an array for each symbol, and broadcasts them as NumPy does."""
    __slots__ = ("_source", "_mode", "_program")

    def __init__(self, source: tuple[Term, tuple[Term, ...], tuple[Term, ...], Options], mode: int) -> None:
        self._source, self._mode, self._program = source, mode, _core.compile(*source)

    def __reduce__(self) -> tuple[Any, ...]:
        return Compiled, (self._source, self._mode)

    def __call__(self, *values: Any, out: Any = None) -> Any:
        """`out` is a C-contiguous array for the results. It may be one of the arguments."""
        mode = self._mode
        for value in values:
            if isinstance(value, complex):
                mode |= COMPLEX_VALUES | COMPLEX_RESULTS
            elif not isinstance(value, (float, int)):
                return self._over_arrays(values, out)
        return _core.run_point(self._program, values, mode) if out is None else self._over_arrays(values, out)

    def _over_arrays(self, values: tuple[Any, ...], out: Any) -> Any:
        if len(values) != len(self._source[1]):
            raise TypeError(f"the function takes {len(self._source[1])} values, not {len(values)}")
        import numpy
        arrays = [as_numbers(numpy.asarray(value)) for value in values]
        is_complex = any(array.dtype.kind == "c" for array in arrays)
        mode = self._mode | (COMPLEX_VALUES | COMPLEX_RESULTS if is_complex else 0)
        arrays = [numpy.require(array, complex if is_complex else float, "A") for array in arrays]
        kind = numpy.dtype(complex if mode & COMPLEX_RESULTS else float)
        if out is None:
            results = numpy.empty(numpy.broadcast_shapes(*(array.shape for array in arrays)), kind)
        elif isinstance(out, numpy.ndarray) and out.dtype == kind and out.flags.c_contiguous and out.flags.writeable:
            results = out
            arrays = [array.copy() if array is not out and numpy.may_share_memory(array, out) else array
                      for array in arrays]
        else:
            raise TypeError(f"out must be a writeable, C-contiguous array of {kind}")
        if results.ndim == 1:
            _core.run_arrays(self._program, tuple(numpy.broadcast_to(array, results.shape) for array in arrays),
                             results, mode)
            return results
        for row in numpy.nditer([*arrays, results], ["external_loop", "zerosize_ok"],
                                [["readonly"]] * len(arrays) + [["writeonly"]], order="C"):
            *columns, target = row if arrays else (row,)
            _core.run_arrays(self._program, tuple(columns), target, mode)
        return results if results.ndim or out is not None else results.item()


def as_numbers(array: Any) -> Any:
    if array.dtype.kind in "biufc":
        return array
    if array.dtype.kind != "O" or any(item is None or isinstance(item, (str, bytes)) for item in array.flat):
        raise TypeError(f"the values must be numbers, not {array.dtype if array.ndim else type(array.item()).__name__}")
    return array.astype(float)


def answer_parts(answer: Answer, inputs: tuple[Term, ...]) -> tuple[Term, tuple[Term, ...]]:
    """The problem behind a definite value where that can be compiled, and otherwise the value under its conditions."""
    f, *ends = answer._problem
    listed = {_core.write(name, PLAIN) for name in (*inputs, *ends[:1])}
    is_principal = answer._options[2] & PRINCIPAL_VALUE
    if len(ends) == 3 and not is_principal and all(listed.issuperset(_core.symbols(term)) for term in (f, *ends)):
        return as_meant(f, answer._options), tuple(ends)
    conditions = [term for term in (*answer._options[1], *map(as_term, answer.conditions))
                  if listed.issuperset(_core.symbols(term))]
    indicator = ("call", "boole", ("call", "and", 1, *conditions))
    return ("+", answer._text, ("call", "dirac_delta", indicator)), ()  # 0 where they hold, and no number elsewhere


def lambdify(symbols: Operand | Iterable[Operand], e: Operand, *, checked: bool = False, complex: bool = False,
             **settings: Any) -> Compiled:
    """A function of the symbols, of which the one that varies most should come first.

    It gives NaN where the value is not real, unless `complex` is set or an argument is complex. With `checked` it takes
    more precision wherever fewer than 10 digits would be right. For a definite integral, evaluated or not, it gives the
    integral itself as a function of limits and parameters, and NaN where that diverges.
    """
    names = symbols.replace(",", " ").split() if isinstance(symbols, str) else symbols
    inputs = tuple(map(as_term, names if isinstance(names, Iterable) and not isinstance(names, Expr) else [names]))
    options = make_options(**settings)
    problem = problem_for(_core.write(as_term(e), TREE))
    term, ends = (problem[0], problem[1:]) if len(problem) == 4 else (as_term(e), ())
    if isinstance(e, Answer) and len(e._problem) != 2:
        term, ends = answer_parts(e, inputs)
        options = (options[0], options[1] + e._options[1], options[2])
    return Compiled((term, inputs, ends, options), CHECKED * bool(checked) + COMPLEX_RESULTS * bool(complex))
