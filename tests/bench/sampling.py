"""Seeded samples of problems from files in the format of Rubi's test suite, and the clock for the Python benchmarks."""
import random
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import intrules

PROBLEMS = sorted((Path(__file__).resolve().parents[1] / "problems").glob("*.m"))


def split_items(text: str) -> list[str]:
    """The items between the outermost brackets of the text."""
    items, depth, start = [], 0, 0
    for place, character in enumerate(text):
        depth += character in "[{("
        if depth == 1 and character in "[{,]}":
            items += [text[start:place].strip()] if start else []
            start = place + 1
        depth -= character in "]})"
    return items


def shuffled_problems(files: list[Path]) -> Iterator[tuple[intrules.Expr, str]]:
    """The integrands that can be read, each with its variable."""
    lines = [line for path in files for line in path.read_text().splitlines() if line.startswith("{")]
    random.Random(1).shuffle(lines)
    for items in map(split_items, lines):
        try:
            yield intrules.parse(items[0], "mathematica"), items[1]
        except (intrules.Error, IndexError):
            pass


def least_seconds(action: Callable[[], object], repeats: int = 5) -> float:
    """Of processor time, so that other programs disturb it less."""
    times = []
    for _ in range(repeats):
        start = time.thread_time()
        action()
        times.append(time.thread_time() - start)
    return min(times)
