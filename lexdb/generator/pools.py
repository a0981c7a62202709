"""The candidates for an argument, and the drawing of one of them.

A pool is a function of its set of IDs alone, so a draw never depends on what was cached.
"""

from bisect import bisect
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import accumulate
from typing import Any, Final, TypeAlias

from pyroaring import FrozenBitMap

from lexdb.generator.lengths import TILTS
from lexdb.generator.stock import Cell, Choice, Family, Stock
from lexdb.graph.kernel import Unifier
from lexdb.graph.nodes import SlotValue
from lexdb.store.indexes import Index

Random: TypeAlias = Callable[[], float]

CATEGORY: Final = ("synsem", "cat")

#: An argument that constrains one of these paths asks for a certain word.
_NAMING: Final = frozenset(("head.concept", "head.phon"))

#: Roughly how many bytes of pools are kept.
_CACHED_BYTES: Final = 48_000_000
_POOL_BYTES: Final = 3000
_DEMAND_BYTES: Final = 500

_MOST_TILT: Final = len(TILTS[0]) - 1


def choose(random: Random, weights: Iterable[float]) -> int:
    """The position of a weight, drawn in proportion."""
    totals = list(accumulate(weights))
    return bisect(totals, random() * totals[-1], 0, len(totals) - 1)


class _Odds(dict[int, list[float]]):
    """Running totals of weights at each pace, worked out when first needed."""

    __slots__ = ("_costs", "_weights")

    def __init__(self, weights: Sequence[float], costs: Sequence[int]) -> None:
        self._weights = weights
        self._costs = costs

    def __missing__(self, pace: int) -> list[float]:
        tilt, cheapest = TILTS[pace], min(self._costs)
        pairs = zip(self._weights, self._costs, strict=True)
        totals = self[pace] = list(
            accumulate([weight * tilt[min(cost - cheapest, _MOST_TILT)] for weight, cost in pairs])
        )
        return totals


class _Part:
    """One family's entries in a pool."""

    __slots__ = ("cells", "members", "odds")

    def __init__(self, family: Family, ids: FrozenBitMap) -> None:
        self.cells: list[Cell] = []
        weights = []
        for cell in family.cells:
            if count := ids.intersection_cardinality(cell.ids):
                self.cells.append(cell)
                weights.append(count * cell.heaviest)
        self.members: list[FrozenBitMap | None] = [None] * len(weights)
        self.odds = _Odds(weights, [cell.cost for cell in self.cells])


class Pool:
    """The entries that pass an argument's constraints, as far as the indexes can tell.

    `named` says that they were asked for: then they may repeat, and may have weight 0.
    """

    __slots__ = ("_drawable", "_families", "_odds", "_parts", "_stock", "grounded", "ids", "named")

    def __init__(self, stock: Stock, ids: FrozenBitMap, named: bool) -> None:
        self.ids = ids
        self.named = named
        self._stock = stock
        self._drawable = drawable = ids & stock.drawable
        self._families = stock.families_in(drawable)
        #: Whether some entry that can be drawn is more than a wrapper of its own category.
        self.grounded = named or drawable.intersect(stock.ground)
        costs = [
            next(cost for cost, members in family.by_cost if drawable.intersect(members))
            for family in self._families
        ]
        self._odds = _Odds([family.share for family in self._families], costs)
        self._parts: list[_Part | None] = [None] * len(costs)

    def draw(self, random: Random, pace: int) -> Choice | None:
        """A family by its share, then an entry in it by its weight; None if there is none."""
        choices = self._stock.choices
        if not self._families:
            if self.named and self.ids:
                return choices[self.ids[int(random() * len(self.ids))]]
            return None
        totals = self._odds[pace]
        number = bisect(totals, random() * totals[-1], 0, len(totals) - 1)
        part = self._parts[number]
        if part is None:
            part = self._parts[number] = _Part(self._families[number], self._drawable)
        totals = part.odds[pace]
        while True:  # at least two draws in three are kept
            number = bisect(totals, random() * totals[-1], 0, len(totals) - 1)
            cell = part.cells[number]
            members = part.members[number]
            if members is None:
                members = part.members[number] = cell.ids & self._drawable
            choice = choices[members[int(random() * len(members))]]
            if random() * cell.heaviest <= choice.weight:
                return choice


class _Guide(dict[str, Any]):
    """The paths that can tell the entries of one category apart, as a tree that grows on demand.

    Most of what an argument says is handed down from above and is no concern of its filler.
    Leaving that out lets many arguments share one pool.
    """

    __slots__ = ("_index", "ids", "path")

    def __init__(self, index: Index, ids: FrozenBitMap, path: str) -> None:
        self._index = index
        self.ids = ids
        self.path = path

    def __missing__(self, feature: str) -> "_Guide | None":
        path = f"{self.path}.{feature}" if self.path else feature
        index, ids = self._index, self.ids
        matters = ids.intersect(index.present(path)) or not ids <= index.unspecified(path)
        guide = self[feature] = _Guide(index, ids, path) if matters else None
        return guide


class Pools:
    """Finds the pool of an argument among the `allowed` entries, and remembers recent ones.

    Arguments differ in far more ways than their pools do, so equal pools are made only once.
    """

    def __init__(self, stock: Stock, allowed: FrozenBitMap) -> None:
        self.stock = stock
        self.allowed = allowed
        self._guides: dict[SlotValue, _Guide] = {}
        self._by_demand: dict[Hashable, Pool] = {}
        self._by_extent: dict[tuple[int, int, int, bool], list[Pool]] = {}
        self._bytes = 0

    def of(self, unifier: Unifier, argument: int) -> Pool:
        """The pool of an argument as it now stands."""
        category = unifier.value(argument, CATEGORY)
        guide = self._guides.get(category)
        if guide is None:
            guide = self._guides[category] = self._guide(category)
        demand = unifier.leaves(argument, guide)
        pool = self._by_demand.get(demand)
        if pool is None:
            liberal, paths = self.stock.store.index.by_liberal, demand[::2]
            ids = guide.ids
            for constraint in zip(paths, demand[1::2], strict=True):
                ids = ids & liberal[constraint]
            pool = self._remember(demand, ids, not _NAMING.isdisjoint(paths))
        return pool

    def narrowed(self, pool: Pool, name: Hashable, ids: FrozenBitMap, named: bool) -> Pool:
        """The part of a pool that is among `ids`, a set that always goes by this name."""
        demand = pool, name, named
        part = self._by_demand.get(demand)
        return part or self._remember(demand, pool.ids & ids, named or pool.named)

    def _guide(self, category: SlotValue) -> _Guide:
        index, ids = self.stock.store.index, self.allowed
        if category is not None:
            ids = ids & index.liberal(".".join(CATEGORY), category)
        return _Guide(index, ids, "")

    def _remember(self, demand: Hashable, ids: FrozenBitMap, named: bool) -> Pool:
        if self._bytes > _CACHED_BYTES:
            self._by_demand, self._by_extent, self._bytes = {}, {}, 0
        extent = (len(ids), ids.min(), ids.max(), named) if ids else (0, 0, 0, named)
        alike = self._by_extent.setdefault(extent, [])
        for pool in alike:
            if pool.ids == ids:
                break
        else:
            pool = Pool(self.stock, ids, named)
            alike.append(pool)
            self._bytes += _POOL_BYTES + 3 * ids.__sizeof__()
        self._by_demand[demand] = pool
        self._bytes += _DEMAND_BYTES
        return pool
