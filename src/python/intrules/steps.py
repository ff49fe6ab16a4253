"""Derivations."""
from dataclasses import dataclass
from typing import Any

from .expression import Expr, from_text


@dataclass(frozen=True)
class Step:
    """One rule, applied to one integral. The steps for the integrals that it leaves follow, one level deeper."""
    depth: int
    rule: str
    method: str
    before: Expr
    after: Expr
    latex: str

    def __str__(self) -> str:
        indent = "  " * self.depth
        return f"{indent}{self.method} [{self.rule}]\n{indent}  {self.before}\n{indent}  = {self.after}"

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


def steps_from(rows: list[Any]) -> Steps:
    return Steps(Step(depth, rule or "", method or "", from_text(before), from_text(after), f"{left} = {right}")
                 for depth, rule, method, (before, left), (after, right) in rows)
