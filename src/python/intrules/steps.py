"""Derivations."""
from dataclasses import dataclass
from typing import Any

from .expression import Expr, from_text


@dataclass(frozen=True)
class Step:
    """One rule, applied to one integral. The steps for the integrals that it leaves follow, one level deeper.

    `where` has what the step introduces, such as "u = x^2" and "du = 2*x dx".
    """
    depth: int
    rule: str
    method: str
    before: Expr
    after: Expr
    where: tuple[str, ...]
    latex: str

    def __str__(self) -> str:
        where = [f"  with {', '.join(self.where)}"] if self.where else []
        lines = [f"{self.method} [{self.rule}]", *where, f"  {self.before}", f"  = {self.after}"]
        return "\n".join("  " * self.depth + line for line in lines)

    def _repr_markdown_(self) -> str:
        words = "".join("\\" + letter if letter in "\\`*_[]<>&$^~|#" else letter for letter in self.method)
        return rf"{words}: $\displaystyle {self.latex}$"


class Steps(tuple[Step, ...]):
    """A derivation in reading order. A notebook shows it as a nested list of equations."""

    def __str__(self) -> str:
        return "\n".join(map(str, self))

    __repr__ = __str__

    def _repr_markdown_(self) -> str:
        return "\n".join(f"{'    ' * step.depth}- {step._repr_markdown_()}" for step in self)


def equation(name: str, value: str, variable: str | None, space: str) -> str:
    if variable is None:
        return f"{name} = {value}"
    factor = "" if value == "1" else f"({value}){space}" if " + " in value or " - " in value else value + space
    return f"{name} = {factor}d{variable}"


def step_from(row: tuple[Any, ...]) -> Step:
    depth, rule, method, (before, left), (after, right), details = row
    where = tuple(equation(name, text, variable, " ") for name, (text, _), variable in details)
    aside = "".join(r",\quad " + equation(name, latex, variable, r"\,") for name, (_, latex), variable in details)
    return Step(depth, rule or "", method or "", from_text(before), from_text(after), where, f"{left} = {right}{aside}")
