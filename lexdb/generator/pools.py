"""The candidates for an argument, and the drawing of one of them.

A pool is a function of its set of IDs alone, so a draw never depends on what was cached.
"""

from array import array
from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from typing import Any, Final, TypeAlias

from pyroaring import FrozenBitMap

from lexdb.cache import Cache
from lexdb.generator.lengths import TILTS
from lexdb.generator.stock import Choice, Family, Stock
from lexdb.store.ranges import bytes_of

Random: TypeAlias = Callable[[], float]

_MOST_TILT: Final = len(TILTS[0]) - 1
_CACHED_PART_BYTES: Final = 14_000_000
_PART_BYTES: Final = 1200

#: A cell of no more entries than this is drawn from as an array, which is quicker than a set.
_FEW: Final = 100


def choose(random: Random, weights: Iterable[float]) -> int:
    """The position of a weight, drawn in proportion."""
    totals = list(accumulate(weights))
    return bisect(totals, random() * totals[-1], 0, len(totals) - 1)


def _totals(weights: Sequence[float], costs: Sequence[int], pace: int) -> Sequence[float]:
    """The running totals of some weights at a pace."""
    tilt, cheapest = TILTS[pace], min(costs)
    tilted = [
        weight * tilt[cost - cheapest if cost - cheapest < _MOST_TILT else _MOST_TILT]
        for weight, cost in zip(weights, costs, strict=True)
    ]
    return array("d", accumulate(tilted))


class _Part:
    """One family's entries in a pool. Pools that differ only in other families share it."""

    __slots__ = ("cells", "ids", "members", "odds", "weights")

    def __init__(self, key: tuple[Family, bytes]) -> None:
        family, serialised = key
        self.ids = ids = FrozenBitMap.deserialize(serialised)
        counts = list(map(ids.intersection_cardinality, family.cell_ids))
        pairs = [pair for pair in zip(family.cells, counts, strict=True) if pair[1]]
        self.cells = [cell for cell, _ in pairs]
        self.weights = array("d", [count * cell.heaviest for cell, count in pairs])
        self.members: dict[int, Any] = {}  # the IDs in each cell that has been drawn
        self.odds: dict[int, Sequence[float]] = {}  # by pace


def _parts(_: object) -> Cache[tuple[Family, bytes], _Part]:
    return Cache(_Part, lambda part: _PART_BYTES + 3 * bytes_of(part.ids), _CACHED_PART_BYTES)


class Pool:
    """The entries that pass an argument's constraints, as far as the indexes can tell.

    `named` says that they were asked for: then they may repeat, and may have weight 0.
    `families`, if given, has at least those that the entries are of.
    """

    __slots__ = ("_costs", "_odds", "_parts", "_stock", "families", "grounded", "ids", "named")

    def __init__(
        self, stock: Stock, ids: FrozenBitMap, named: bool, families: Sequence[Family] | None = None
    ) -> None:
        self.ids = ids
        self.named = named
        self._stock = stock
        meets = ids.intersect
        self.families = [
            family
            for family in (stock.families if families is None else families)
            if meets(family.ids)
        ]
        #: Whether some entry that can be drawn is more than a wrapper of its own category.
        self.grounded = named or meets(stock.ground)
        self._costs = bytearray()
        for family in self.families:
            for cost, members in family.by_cost:
                if members is family.ids or meets(members):
                    self._costs.append(cost)
                    break
        self._odds: dict[int, Sequence[float]] = {}  # by pace
        self._parts: list[_Part | None] = [None] * len(self.families)

    def draw(self, random: Random, pace: int) -> Choice | None:
        """A family by its share, then an entry in it by its weight; None if there is none."""
        choices = self._stock.choices
        totals = self._odds.get(pace)
        if totals is None:
            if not self.families:
                if self.named and self.ids:
                    return choices[self.ids[int(random() * len(self.ids))]]
                return None
            shares = [family.share for family in self.families]
            totals = self._odds[pace] = _totals(shares, self._costs, pace)
        number = bisect(totals, random() * totals[-1], 0, len(totals) - 1)
        part = self._parts[number] or self._part(number)
        totals = part.odds.get(pace)
        if totals is None:
            costs = [cell.cost for cell in part.cells]
            totals = part.odds[pace] = _totals(part.weights, costs, pace)
        while True:  # at least two draws in three are kept
            number = bisect(totals, random() * totals[-1], 0, len(totals) - 1)
            cell = part.cells[number]
            members = part.members.get(number)
            if members is None:
                ids = cell.ids & part.ids
                members = part.members[number] = ids.to_array() if len(ids) <= _FEW else ids
            choice = choices[members[int(random() * len(members))]]
            if random() * cell.heaviest <= choice.weight:
                return choice

    def _part(self, number: int) -> _Part:
        family = self.families[number]
        parts = self._stock.store.attachment(_Part, _parts)
        part = self._parts[number] = parts[family, (self.ids & family.ids).serialize()]
        return part
