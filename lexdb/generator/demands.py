"""From what an argument demands to the pool of entries that may fill it.

Arguments differ in far more ways than their pools do. Most of what one says is handed down from
above and is no concern of its filler, and many values let the same entries through. So each
constraint is reduced to the number of the set that it leaves of its category, or to nothing.
"""

from collections.abc import Hashable
from functools import reduce
from itertools import count
from operator import and_
from typing import Any, Final

from pyroaring import FrozenBitMap

from lexdb.generator.pools import Pool
from lexdb.generator.stock import Family, Stock
from lexdb.graph.kernel import Unifier
from lexdb.graph.nodes import SlotValue
from lexdb.model import CATEGORY
from lexdb.store.indexes import Value
from lexdb.store.ranges import bytes_of, union

#: An argument that constrains one of these paths asks for a certain word.
_NAMING: Final = frozenset(("head.concept", "head.phon"))

#: Roughly how many bytes are kept before all is forgotten.
_CACHED_BYTES: Final = 30_000_000
_POOL_BYTES: Final = 1500
_KEY_BYTES: Final = 150


def _extent(ids: FrozenBitMap, named: bool) -> tuple[int, ...]:
    """What equal sets have in common. A set's own hash would look at each of its members."""
    return (len(ids), ids.min(), ids.max(), named) if ids else (named,)


class _Category:
    """The entries of one category, and the sets that constraints leave of them, by number.

    The number of a constraint that names a word is negative.
    """

    def __init__(self, owner: "Pools", ids: FrozenBitMap) -> None:
        self.owner = owner
        self.ids = ids
        self.families = [family for family in owner.stock.families if ids.intersect(family.ids)]
        self.guide = _Guide(self, "")
        self.sets: dict[int, FrozenBitMap] = {}
        self.sizes: dict[int, int] = {}
        self.pools: dict[tuple[int, ...], Pool] = {}
        self._alike: dict[tuple[int, ...], list[int]] = {}
        self._serial = count(1)

    def number(self, ids: FrozenBitMap, named: bool) -> int:
        """The number of a part of the category, which is 0 for the whole."""
        extent = _extent(ids, named)
        if not named and ids == self.ids:
            return 0
        alike = self._alike.setdefault(extent, [])
        for number in alike:
            if self.sets[number] == ids:
                return number
        number = -next(self._serial) if named else next(self._serial)
        self.sets[number] = FrozenBitMap(ids)  # a copy has no room to spare
        self.sizes[number] = len(ids)
        alike.append(number)
        self.owner.bytes += bytes_of(ids) + _KEY_BYTES
        return number


class _Guide(dict[str, Any]):
    """The paths that can tell the entries of a category apart, as a tree that grows on demand."""

    __slots__ = ("_category", "_path", "marks")

    def __init__(self, category: _Category, path: str) -> None:
        self._category = category
        self._path = path
        self.marks = _Marks(category, path)

    def __missing__(self, feature: str) -> "_Guide | None":
        path = f"{self._path}.{feature}" if self._path else feature
        index, ids = self._category.owner.stock.store.index, self._category.ids
        matters = ids.intersect(index.present(path)) or not ids <= index.unspecified(path)
        guide = self[feature] = _Guide(self._category, path) if matters else None
        return guide


class _Marks(dict[Value, int]):
    """The number of the set that each value at one path leaves of a category."""

    __slots__ = ("_category", "_path")

    def __init__(self, category: _Category, path: str) -> None:
        self._category = category
        self._path = path

    def __missing__(self, value: Value) -> int:
        category, path = self._category, self._path
        if isinstance(value, frozenset):
            ids = union(category.sets.get(self[atom], category.ids) for atom in value)
        else:
            index = category.owner.stock.store.index
            ids = category.ids & index.strict(path, value) | category.ids & index.unspecified(path)
        number = self[value] = category.number(ids, path in _NAMING)
        category.owner.bytes += _KEY_BYTES + value.__sizeof__()
        return number


class Pools:
    """Finds the pool of an argument among the `allowed` entries, and remembers recent ones."""

    def __init__(self, stock: Stock, allowed: FrozenBitMap) -> None:
        self.stock = stock
        self.allowed = allowed
        self._forget()

    def of(self, unifier: Unifier, argument: int) -> Pool:
        """The pool of an argument as it now stands."""
        name = unifier.value(argument, CATEGORY)
        category = self._categories.get(name) or self._category(name)
        demand = unifier.marks(argument, category.guide)
        return category.pools.get(demand) or self._meet(category, demand)

    def narrowed(self, pool: Pool, name: Hashable, ids: FrozenBitMap, named: bool) -> Pool:
        """The part of a pool that is among `ids`, a set that always goes by this name."""
        key = pool, name, named
        part = self._narrowed.get(key)
        if part is None:
            part = self._pool(pool.ids & ids, named or pool.named, pool.families)
            self._narrowed[key] = part
            self._count_key()
        return part

    def _forget(self) -> None:
        self._categories: dict[SlotValue, _Category] = {}
        self._narrowed: dict[Hashable, Pool] = {}
        self._alike: dict[tuple[int, ...], tuple[Pool, ...]] = {}
        self.bytes = 0

    def _category(self, name: SlotValue) -> _Category:
        ids = self.allowed
        if name is not None:
            ids = ids & self.stock.store.index.liberal(".".join(CATEGORY), name)
        category = self._categories[name] = _Category(self, ids)
        self.bytes += bytes_of(ids) + _POOL_BYTES
        return category

    def _meet(self, category: _Category, demand: tuple[int, ...]) -> Pool:
        """The pool of a demand that is new, at least in the order of its constraints."""
        numbers = tuple(sorted(set(demand)))
        pool = category.pools.get(numbers)
        if pool is None:
            smallest_first = sorted(numbers, key=category.sizes.__getitem__)
            sets = [category.sets[number] for number in smallest_first] or [category.ids]
            named = bool(numbers) and numbers[0] < 0
            pool = category.pools[numbers] = self._pool(
                reduce(and_, sets), named, category.families
            )
        category.pools[demand] = pool
        self._count_key()
        return pool

    def _count_key(self) -> None:
        self.bytes += _KEY_BYTES
        if self.bytes > _CACHED_BYTES:
            # A category and its guide refer to each other, so they wait for the garbage collector.
            for category in list(self._categories.values()):
                category.pools = {}
            self._forget()

    def _pool(self, ids: FrozenBitMap, named: bool, families: list[Family]) -> Pool:
        extent = _extent(ids, named)
        alike = self._alike.get(extent, ())
        for pool in alike:
            if pool.ids == ids:
                return pool
        pool = Pool(self.stock, FrozenBitMap(ids), named, families)
        self._alike[extent] = (*alike, pool)
        self.bytes += _POOL_BYTES + bytes_of(ids)
        return pool
