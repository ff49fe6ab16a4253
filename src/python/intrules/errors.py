"""The exceptions. Each is also the built-in one that a caller would expect."""
from typing import TYPE_CHECKING

from .terms import Status

if TYPE_CHECKING:
    from .expression import Expr


class Error(Exception):
    """Any failure of the library."""


class ParseError(Error, ValueError):
    """A text cannot be read. `column` counts characters from 1."""
    column = 0


class ArgumentError(Error, ValueError):
    """A variable is no symbol, assumptions contradict each other, or the like."""


class MathError(Error, ArithmeticError):
    """A division by zero, or a value or derivative that cannot be had."""


class DivergentError(MathError):
    """A definite integral has no finite value. `sign` is 1 or -1 when it is proved to go to inf or -inf."""
    place: "Expr | None" = None
    sign = 0


class LimitError(Error, RuntimeError):
    """The call ran out of time, work, memory or depth."""


class ReadingWarning(UserWarning):
    """A text could be read in more than one way, and this is how it was."""


def error_for(status: int, message: str, column: int) -> Exception:
    """The exception for a failure, which the extension module then raises."""
    if status == Status.SYNTAX_ERROR:
        error = ParseError(message)
        error.column = column
        return error
    kinds: dict[int, type[Exception]] = {Status.LIMIT: LimitError, Status.OUT_OF_MEMORY: MemoryError,
                                         Status.MATH_ERROR: MathError, Status.ARGUMENT_ERROR: ArgumentError}
    return kinds.get(status, Error)(message)
