"""A corpus in which phenomena take turns, as minimal pairs and inference problems do."""

import json
import warnings
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import closing
from itertools import islice
from typing import Any, Final, Generic, TypeVar

from lexdb.corpus.lines import json_line
from lexdb.corpus.output import format_for
from lexdb.corpus.rows import OutputRow, Position
from lexdb.errors import LexdbError
from lexdb.experiments.turns import Order, Turns
from lexdb.files import Output
from lexdb.generator.request import Request, check_controls
from lexdb.tables import table_line

T = TypeVar("T")

EXTENSIONS: Final = {"text": "txt", "jsonl": "jsonl", "csv": "csv", "tsv": "tsv"}
_DELIMITERS: Final = {"csv": ",", "tsv": "\t"}

#: The generator's budget by default, which is small since most sentences are drawn in vain anyway.
_BUDGET: Final = 2_000


def settle_request(controls: Mapping[str, Any], function: str) -> Request:
    """The request for the controls that a caller gave to a function, which errors name."""
    check_controls(controls, function)
    return Request.checked(**{"budget": _BUDGET, **controls})


def settle_format(format: str | None, output: Output, noun: str) -> str:
    """The format that was asked for, or else the one that the output's name suggests."""
    format = format or format_for(output, EXTENSIONS)
    if format not in EXTENSIONS:
        raise LexdbError(f"{noun}s have no format {format!r}, only {', '.join(EXTENSIONS)}")
    return format


class InTurns(ABC, Generic[T]):
    """The source of `n` distinct items, of which each of some names gets one in turn.

    A name that is listed twice gets two turns. `run` works out the candidates that are ordered.
    """

    remembers = True
    #: What an item is called, and the keys of its record.
    noun: str
    columns: Sequence[str]

    def __init__(
        self,
        names: Sequence[str],
        n: int,
        format: str,
        run: Callable[[Iterator[Order]], Generator[tuple[str, T | None], None, None]],
        description: Mapping[str, Any],
    ) -> None:
        self._names = names
        self._n = n
        self._format = format
        self._run = run
        self.description = description
        self.extension = EXTENSIONS[format]
        self.header = _DELIMITERS[format].join(self.columns) + "\n" if format in _DELIMITERS else ""

    @abstractmethod
    def name_of(self, item: T) -> str:
        """The name whose turn an item took."""

    @abstractmethod
    def key_of(self, item: T) -> str:
        """What makes two items the same."""

    @abstractmethod
    def text_of(self, item: T) -> str:
        """An item in the format `text`."""

    @abstractmethod
    def record_of(self, item: T, number: int) -> Mapping[str, object]:
        """An item in any other format."""

    @abstractmethod
    def failure(self) -> LexdbError:
        """The error to raise if there is no item at all."""

    def items(self, start: Position) -> Generator[tuple[int, T, int], None, None]:
        """Each item after `start`, between the next turn and the candidates that it took."""
        if start.rows >= self._n:
            return
        used = start.counts.get("candidates")
        turns = Turns(self._names, self.key_of, start.next, used, start.fingerprints)
        count = start.rows
        with closing(self._run(turns.orders())) as results:
            for item, taken in islice(turns.pick(results), self._n - start.rows):
                count += 1
                yield turns.turn, item, taken
        if not count:
            raise self.failure()

    def stream(self) -> Iterator[T]:
        """All the items, and then a warning if some phenomenon ran out."""
        counts = Counter[str]()
        with closing(self.items(Position())) as items:
            for _, item, _ in items:
                counts[self.name_of(item)] += 1
                yield item
        if shortfall := self.shortfall(counts):
            warnings.warn(shortfall, stacklevel=2)

    def rows(self, start: Position) -> Generator[tuple[int, OutputRow], None, None]:
        """Each row after `start`."""
        with closing(self.items(start)) as items:
            for number, (turn, item, taken) in enumerate(items, start.rows):
                name = self.name_of(item)
                counts = {"phenomena": [name], "candidates": [name] * taken}
                yield turn, OutputRow(self._lines(item, number), self.key_of(item), counts)

    def shortfall(self, counts: Mapping[str, int]) -> str | None:
        """Which names have fewer items than their even part, and why those with none do."""
        share, extra = divmod(self._n, len(self._names))
        due = Counter[str]()
        for place, name in enumerate(self._names):
            due[name] += share + (place < extra)
        short = sorted(due - Counter(counts))
        reasons = self.obstacles([name for name in short if not counts.get(name)])
        total = sum(counts.values())
        if total < self._n:
            return f"found only {total:,} distinct {self.noun}{'s' * (total != 1)}{reasons}"
        listed = ", ".join(f"{name} has {counts.get(name, 0):,}" for name in short)
        return f"the phenomena are not even: {listed}{reasons}" if short else None

    def obstacles(self, names: list[str]) -> str:
        """A new line for each name that gave no item, if it is known why."""
        return ""

    def _lines(self, item: T, number: int) -> str:
        if self._format == "text":
            return self.text_of(item)
        record = self.record_of(item, number)
        if self._format == "jsonl":
            return json_line(record)
        return table_line(map(_cell, record.values()), _DELIMITERS[self._format])


def _cell(value: object) -> str:
    if isinstance(value, list):
        return " ".join(value)
    return json.dumps(value) if isinstance(value, bool) else str(value or "")
