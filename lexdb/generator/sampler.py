"""From what an argument demands to the pool of entries that may fill it.

Arguments differ in far more ways than their pools do. Most of what one says is handed down from
above and is no concern of its filler, and many values let the same entries through. So each
constraint is reduced to the number of the set that it leaves of its category, or to nothing.
"""

from collections.abc import Hashable
from functools import partial, reduce
from itertools import count
from operator import and_
from typing import Any, Final

from pyroaring import FrozenBitMap

from lexdb.core.nodes import SlotValue
from lexdb.core.pools import BaseSampler, Guide, Part, Pool
from lexdb.core.shapes import CompiledShape
from lexdb.generator.families import Families, Family
from lexdb.model import CATEGORY
from lexdb.store.ranges import bytes_of, union

#: An argument that constrains one of these paths asks for a certain word.
_NAMING: Final = frozenset(("head.concept", "head.phon"))

#: Roughly how many bytes are kept before all is forgotten.
_CACHED_BYTES: Final = 40_000_000
_POOL_BYTES: Final = 1500
_KEY_BYTES: Final = 150


def _extent(ids: FrozenBitMap, named: bool) -> tuple[int, ...]:
    """What equal sets have in common. A set's own hash would look at each of its members."""
    return (len(ids), ids.min(), ids.max(), named) if ids else (named,)


class _Category:
    """The entries of one category, and the sets that constraints leave of them, by number.

    The number of a constraint that names a word is negative.
    """

    def __init__(self, owner: "Sampler", ids: FrozenBitMap) -> None:
        self.owner = owner
        self.ids = ids
        self.families = [family for family in owner.families.all if ids.intersect(family.ids)]
        self.sets: dict[int, FrozenBitMap] = {}
        self.sizes: dict[int, int] = {}
        self.pools: dict[tuple[int, ...], Pool] = {}
        self._index = owner.families.store.index
        self._alike: dict[tuple[int, ...], list[int]] = {}
        self._serial = count(1)
        self._guides: dict[str, Guide] = {}

    def guide(self, path: str) -> Guide:
        """The guide for a path."""
        made = Guide(partial(self._explore, path), partial(self._reduce, path))
        return self._guides.setdefault(path, made)

    def _explore(self, start: str, feature: str) -> Guide | None:
        path, index, ids = f"{start}.{feature}" if start else feature, self._index, self.ids
        matters = ids.intersect(index.present(path)) or not ids <= index.unspecified(path)
        return self.guide(path) if matters else None

    def _reduce(self, path: str, value: Any) -> int:
        if isinstance(value, frozenset):
            number = self._guides[path].number
            ids = union(self.sets.get(number(atom), self.ids) for atom in value)
        else:
            index = self._index
            ids = self.ids & index.strict(path, value) | self.ids & index.unspecified(path)
        self.owner.bytes += _KEY_BYTES + value.__sizeof__()
        return self._number(ids, path in _NAMING)

    def _number(self, ids: FrozenBitMap, named: bool) -> int:
        """The number of a part of the category, which is 0 for the whole."""
        if not named and ids == self.ids:
            return 0
        alike = self._alike.setdefault(_extent(ids, named), [])
        for number in alike:
            if self.sets[number] == ids:
                return number
        number = -next(self._serial) if named else next(self._serial)
        self.sets[number] = FrozenBitMap(ids)  # a copy has no room to spare
        self.sizes[number] = len(ids)
        alike.append(number)
        self.owner.bytes += bytes_of(ids) + _KEY_BYTES
        return number


class Sampler(BaseSampler):
    """Finds the pool of an argument among the `allowed` entries, and remembers recent ones."""

    def __init__(self, families: Families, allowed: FrozenBitMap) -> None:
        super().__init__(families.grammar.items)
        self.families = families
        self.allowed = allowed
        self._forget()

    def pool_of(self, ids: FrozenBitMap, named: bool, among: list[Family] | None = None) -> Pool:
        """The one pool of some entries. `among` has at least the families that they are of."""
        extent = _extent(ids, named)
        alike = self._alike.get(extent, ())
        for pool in alike:
            if pool.ids == ids:
                return pool
        among = self.families.all if among is None else among
        pool = Pool(FrozenBitMap(ids), named, among, self.families.ground)
        self._alike[extent] = (*alike, pool)
        self.bytes += _POOL_BYTES + bytes_of(ids)
        return pool

    def narrowed(self, pool: Pool, name: Hashable, ids: FrozenBitMap, named: bool) -> Pool:
        """The part of a pool that is among `ids`, a set that always goes by this name."""
        key = pool, name, named
        part = self._narrowed.get(key)
        if part is None:
            part = self.pool_of(pool.ids & ids, named or pool.named, pool.families)
            self._narrowed[key] = part
            self._count_key()
        return part

    def add_category(self, name: SlotValue) -> tuple[Guide, dict[tuple[int, ...], Pool], Any]:
        """Start on a category that is new."""
        ids = self.allowed
        if name is not None:
            ids = ids & self.families.store.index.liberal(".".join(CATEGORY), name)
        category = _Category(self, ids)
        found = self.categories[name] = category.guide(""), category.pools, category
        self.bytes += bytes_of(ids) + _POOL_BYTES
        return found

    def add_pool(self, category: _Category, numbers: tuple[int, ...]) -> Pool:
        """The pool of some constraints that are new, at least in this order."""
        distinct = tuple(sorted(set(numbers)))
        pool = category.pools.get(distinct)
        if pool is None:
            smallest_first = sorted(distinct, key=category.sizes.__getitem__)
            sets = [category.sets[number] for number in smallest_first] or [category.ids]
            named = bool(distinct) and distinct[0] < 0
            pool = self.pool_of(reduce(and_, sets), named, category.families)
            category.pools[distinct] = pool
        category.pools[numbers] = pool
        self._count_key()
        return pool

    def part(self, family: Family, ids: FrozenBitMap) -> Part:
        """The entries of one family in a pool."""
        own = ids & family.ids
        key = family, *_extent(own, False)
        alike = self._parts.get(key, ())
        for part in alike:
            if part.ids == own:
                return part
        part = Part(own, family.strata)
        self._parts[key] = (*alike, part)
        self.bytes += _POOL_BYTES + 3 * bytes_of(own)
        return part

    def measure(self, shape: CompiledShape) -> None:
        """Fill in what the generator needs to know of a shape."""
        self.families.measure(shape)

    def _forget(self) -> None:
        # A category and its guides refer to each other, so they wait for the garbage collector.
        for _, pools, _ in list(self.categories.values()):
            pools.clear()
        self.categories = {}
        self._narrowed: dict[Hashable, Pool] = {}
        self._alike: dict[tuple[int, ...], tuple[Pool, ...]] = {}
        self._parts: dict[Hashable, tuple[Part, ...]] = {}
        self.bytes = 0

    def _count_key(self) -> None:
        self.bytes += _KEY_BYTES
        if self.bytes > _CACHED_BYTES:
            self._forget()
