"""Timing, and the rows of the table of results."""

import gc
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Final, NamedTuple

ROUNDS: Final = 5
ROOT: Final = Path(__file__).resolve().parents[1]
DATA: Final = ROOT.parent / "shared" / "data"


class Disagreement(Exception):
    """lexdb and a peer gave different answers, so their times mean nothing."""


class Result(NamedTuple):
    """One cost of lexdb's, beside a peer's if there is one."""

    work: str
    ours: float
    peer: str = ""
    theirs: float | None = None
    target: float | None = None  # for theirs divided by ours
    unit: str = "µs"

    def cells(self) -> list[str]:
        ours = f"{figure(self.ours)} {self.unit}"
        if self.theirs is None:
            return [self.work, ours, "", "", "", ""]
        ratio = self.theirs / self.ours
        verdict = ""
        if self.target is not None:
            verdict = f"{figure(self.target)}, {'met' if ratio >= self.target else 'missed'}"
        theirs = f"{figure(self.theirs)} {self.unit}"
        return [self.work, ours, self.peer, theirs, figure(ratio), verdict]


def microseconds(work: Callable[[], object], count: int, rounds: int = ROUNDS) -> float:
    """The CPU time for each of the `count` things that `work` does, in the best of some rounds."""
    best = float("inf")
    for _ in range(rounds):
        gc.collect()
        start = time.process_time()
        work()
        best = min(best, time.process_time() - start)
    return best / count * 1e6


def agree(what: str, ours: Sequence[Any], theirs: Sequence[Any]) -> None:
    """Stop the benchmark unless two lists of answers are equal."""
    if len(ours) != len(theirs):
        raise Disagreement(f"{what}: {len(ours)} answers against {len(theirs)}")
    for number, (one, other) in enumerate(zip(ours, theirs, strict=True)):
        if one != other:
            raise Disagreement(f"{what}, case {number}: lexdb says {one!r}, the peer {other!r}")


def figure(number: float) -> str:
    """A number to about three digits."""
    return f"{number:,.0f}" if number >= 99.5 else f"{number:.3g}"


def print_row(cells: Sequence[str]) -> None:
    """Print a row of a Markdown table."""
    print(f"| {' | '.join(cells)} |", flush=True)


def print_heading(title: str, columns: Sequence[str]) -> None:
    """Start a Markdown table."""
    print(f"\n### {title}\n")
    print_row(columns)
    print_row(["---"] * len(columns))
