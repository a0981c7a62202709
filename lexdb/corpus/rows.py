"""What is written, whatever it is about: rows from a source, and a tally of them."""

from collections import Counter, defaultdict
from collections.abc import Generator, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol


class OutputRow(NamedTuple):
    """One record, ready to be written."""

    text: str  # with its final newline
    key: str  # what identifies it, such as its sentence
    counts: Mapping[str, Sequence[str]]  # what it adds to each count of the tally


class Position(NamedTuple):
    """How far an earlier run came."""

    next: int = 0  # the number of the first item that it had not used
    fingerprints: Sequence[bytes] = ()  # of the keys of its rows, if the source remembers them
    rows: int = 0
    counts: Mapping[str, Mapping[str, int]] = {}  # of its tally


class RowSource(Protocol):
    """The rows of one corpus, which are the same in every run."""

    @property
    def description(self) -> Mapping[str, Any]:
        """All that the rows depend on, as JSON data for the manifest."""

    @property
    def extension(self) -> str:
        """That of its files, without the dot."""

    @property
    def header(self) -> str:
        """The text at the top of each file."""

    @property
    def remembers(self) -> bool:
        """Whether it needs the fingerprints of earlier rows in order to go on."""

    def rows(self, start: Position) -> Generator[tuple[int, OutputRow], None, None]:
        """Each row after `start`, with the number of the item to go on from after it."""


class Tally:
    """How many rows there were, and how often each thing of each kind was in them."""

    def __init__(self) -> None:
        self.rows = 0
        self.counts: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, rows: int, counts: Mapping[str, Iterable[str] | Mapping[str, int]]) -> None:
        """Count a row, or all the rows of another tally."""
        self.rows += rows
        for kind, things in counts.items():
            self.counts[kind].update(things)
