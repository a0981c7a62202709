"""Finds the arguments and the kinds of sentence that no entry can fill.

It compares atoms path by path and looks at no sharing, like the quick check of Kiefer and others
(1999). So it may miss a clash, but what it reports is certain.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from lexdb.compiler.checks.survey import Surveyed
from lexdb.compiler.reading.tree import Path
from lexdb.core.nodes import Atom
from lexdb.model import CATEGORY, Lexeme
from lexdb.suggestions import closest
from lexdb.syntax.stated import follow, members

Demand: TypeAlias = tuple[Path, frozenset[Atom]]


class Shortfall(NamedTuple):
    """The first demand that leaves no filler, and what the entries have instead."""

    path: Path
    wanted: frozenset[Atom]
    offered: frozenset[Atom]
    after: tuple[Demand, ...]  # the earlier demands without which it could be met
    lexeme: Lexeme | None = None  # if it is the value of one lemma's field

    def __str__(self) -> str:
        among = " and ".join(_shown(*demand) for demand in self.after)
        return f"no entry {f'with {among} ' if among else ''}has {_shown(self.path, self.wanted)}"

    @property
    def hint(self) -> str:
        """What may have been meant."""
        offered = list(map(str, self.offered))
        near = closest(min(map(str, self.wanted)), offered) if not self.after[1:] else None
        return f"did you mean '{near}'?" if near else "add a word that does, or ask for less"


def _shown(path: Path, atoms: frozenset[Atom]) -> str:
    name = "the category" if path == CATEGORY else ".".join(path[path[0] == "synsem" :])
    return f"{name} {'|'.join(sorted(map(str, atoms)))}"


class FillerIndex:
    """Says which shapes may fill an argument. The `soft` features have no say."""

    def __init__(self, shapes: Sequence[Surveyed], soft: frozenset[str]) -> None:
        self._shapes = shapes
        self._skipped = soft | {"slf"}
        self._offers: dict[Path, list[frozenset[Atom] | None]] = {}
        self._meeting: dict[Demand, frozenset[int]] = {}
        self._shortfalls: dict[tuple[Demand, ...], Shortfall | None] = {}

    def demands(self, surveyed: Surveyed, start: int) -> tuple[Demand, ...]:
        """What the graph at a node asks of a filler, with the category first."""
        found = [
            (path, atoms)
            for path, position in surveyed.walk(start, self._skipped)
            if path and (atoms := surveyed.atoms(position))
        ]
        return tuple(sorted(found, key=lambda demand: demand[0] != CATEGORY))

    def fillers(self, demands: Sequence[Demand]) -> list[Surveyed]:
        """The shapes that meet some demands."""
        return [self._shapes[number] for number in self._numbers(demands)]

    def shortfall(self, demands: tuple[Demand, ...]) -> Shortfall | None:
        """Why no shape meets some demands, if none does."""
        if demands not in self._shortfalls:
            self._shortfalls[demands] = None if self._numbers(demands) else self._explain(demands)
        return self._shortfalls[demands]

    def lemma_shortfalls(self, surveyed: Surveyed, start: int) -> Iterator[Shortfall]:
        """The shortfall of each value that a lemma's field puts under the node `start`."""
        category = tuple(each for each in self.demands(surveyed, start) if each[0] == CATEGORY)
        for path, position in surveyed.walk(start, self._skipped):
            for value, lexeme in surveyed.fillings(position).items():
                atoms = members(value)
                if path and atoms and (found := self.shortfall((*category, (path, atoms)))):
                    yield found._replace(lexeme=lexeme)

    def _explain(self, demands: tuple[Demand, ...]) -> Shortfall:
        last = next(n for n in range(len(demands)) if not self._numbers(demands[: n + 1]))
        needed = list(demands[:last])
        for demand in demands[:last]:
            rest = [each for each in needed if each is not demand]
            if demand[0] != CATEGORY and not self._numbers([*rest, demands[last]]):
                needed = rest
        path, wanted = demands[last]
        offers = [self._offers[path][number] or () for number in self._numbers(needed)]
        return Shortfall(path, wanted, frozenset().union(*offers), tuple(needed))

    def _numbers(self, demands: Sequence[Demand]) -> frozenset[int]:
        if not demands:
            return frozenset(range(len(self._shapes)))
        return frozenset.intersection(*sorted(map(self._meet, demands), key=len))

    def _meet(self, demand: Demand) -> frozenset[int]:
        if demand not in self._meeting:
            path, wanted = demand
            if path not in self._offers:
                self._offers[path] = [_offer(each, path) for each in self._shapes]
            offers = self._offers[path]
            met = [n for n, offer in enumerate(offers) if offer is None or offer & wanted]
            # An entry that passes on the category of its argument can't be the first to have it.
            if path == CATEGORY and all(
                offers[n] is None and self._shapes[n].shape.arguments for n in met
            ):
                met = []
            self._meeting[demand] = frozenset(met)
        return self._meeting[demand]


def _offer(surveyed: Surveyed, path: Path) -> frozenset[Atom] | None:
    positions = follow(surveyed.shape.nodes, path)
    return surveyed.atoms(positions[-1]) if len(positions) > len(path) else None
