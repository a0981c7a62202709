"""From what an argument demands to the pool of entries that may fill it.

Arguments differ in far more ways than their pools do. Most of what one says is handed down from
above and is no concern of its filler, and many values let the same entries through. So each
constraint is reduced to the set that it leaves of its category, and each intersection of two
sets is made once. Sets and paths go by number, so that finding a pool reads only integers.
"""

from array import array
from collections.abc import Mapping
from typing import Any

from lexdb.cache import LOCK
from lexdb.core.cells import ATOM, COMPLEX, GRAPH_KIND
from lexdb.core.nodes import SlotValue
from lexdb.core.pools import Part, Pool, Random
from lexdb.core.shapes import Item
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

_CATEGORY = SYMBOLS.path(("synsem", "cat"))

#: Roughly what things take beside their sets of IDs.
_POOL_BYTES = 1200
_SUBSET_BYTES = 300
_PAIR_BYTES = 32

_UNKNOWN = -1


class PairTable:
    """A hash table from two numbers to a third, by open addressing. One integer holds all three.

    A pair that doesn't fit is not kept. One that another thread is adding may be missed.
    """

    def __init__(self) -> None:
        self._slots = array("q", [0]) * 256
        self._count = 0

    def get(self, first: int, second: int) -> int:
        """The number for a pair, or -1."""
        key = _key(first, second)
        at = _hash(key)
        while key and (slot := self._slots[at & len(self._slots) - 1]):
            if slot >> 19 == key:
                return slot & 0x7FFFF
            at += 1
        return _UNKNOWN

    def put(self, first: int, second: int, value: int) -> int:
        """Keep the number for a pair, and return it."""
        key = _key(first, second)
        if key and value < 1 << 19:
            with LOCK:
                self._count += 1
                if 2 * self._count > len(self._slots):
                    larger = array("q", [0]) * (4 * len(self._slots))
                    for at in range(len(self._slots)):
                        if self._slots[at]:
                            _insert(larger, self._slots[at])
                    self._slots = larger
                _insert(self._slots, key << 19 | value)
        return value


def _key(first: int, second: int) -> int:
    return (first + 1) << 24 | second if first < (1 << 19) - 1 and second < 1 << 24 else 0


def _hash(key: int) -> int:
    return ((key >> 24) * 40503 + (key & 0xFFFFFF)) * 73244475 >> 16


def _insert(slots: "array[int]", slot: int) -> None:
    at = _hash(slot >> 19)
    while slots[at & len(slots) - 1]:
        at += 1
    slots[at & len(slots) - 1] = slot


class Subset:
    """A set of entries, of which an index has only one.

    `named` says that they were asked for: then they may repeat, and may have weight 0. `among` has
    at least the families that they are of.
    """

    ids: Any
    named: bool
    among: list[Any]
    number: int
    alike: "Subset | None"  # another with the same size and bounds
    pool: Pool | None
    part: Part | None


class PoolIndex:
    """The sets that a sampler has met. `bytes` is roughly what they take.

    A *guide* is a path that can tell the entries of a category apart. Guide 0 and subset 0 stand
    for none.
    """

    def __init__(self) -> None:
        self.categories: dict[int, tuple[int, int]] = {}  # the guide and the subset of each
        self.guides: list[Any] = [None]  # each a path, and the subset of the whole category
        self.subsets: list[Any] = [None]
        self.by_extent: dict[tuple[Any, ...], Subset] = {}
        self.children = PairTable()  # of a guide, by feature
        self.selections = PairTable()  # the subset that a cell leaves at a guide's path
        self.intersections = PairTable()
        self.bytes = 0

    def guide(self, path: str, whole: Subset) -> int:
        """The number of a new guide."""
        with LOCK:
            self.guides.append((path, whole))
            return len(self.guides) - 1


class Sampler:
    """Finds the pool of an argument, and forgets all that it has found when that takes `limit`.

    `source` answers from the lexicon's indexes: it is the generator's `EntrySets`.
    """

    def __init__(self, source: Any, items: Mapping[int, Item], limit: int) -> None:
        self.source = source
        self.items = items
        self._limit = limit
        self._index = PoolIndex()

    def pool(self, unifier: Unifier, argument: int) -> Pool:
        """The pool of an argument as it now stands."""
        index = self._current()
        category = unifier.leaf(unifier.follow(argument, _CATEGORY))
        guide, number = index.categories.get(category) or self._category(index, category)
        unifier.stack[0], unifier.stack[1] = unifier.find(argument), guide
        head, tail = 0, 2
        choices = []
        while head < tail:
            ref, guide = unifier.stack[head], unifier.stack[head + 1]
            head += 2
            block = ref + (unifier.cells[ref] >> 3)
            if unifier.cells[ref] & 7 != COMPLEX or unifier.cells[block + 1] != GRAPH_KIND:
                continue
            unifier.reserve(tail + 2 * unifier.cells[block])
            for arc in range(block + 2, block + 2 + 2 * unifier.cells[block], 2):
                inner = index.children.get(guide, unifier.cells[arc])
                if inner == _UNKNOWN:
                    inner = self._explore(index, guide, unifier.cells[arc])
                if inner == 0 or unifier.ignores(unifier.cells[arc]):
                    continue
                child = unifier.find(block + unifier.cells[arc + 1])
                if unifier.cells[child] & 7 == COMPLEX:
                    unifier.stack[tail], unifier.stack[tail + 1] = child, inner
                    tail += 2
                elif unifier.cells[child]:
                    cell = unifier.leaf(child)
                    other = self._select(index, inner, cell)
                    if other and cell & 7 == ATOM:
                        number = self._intersect(index, number, other)
                    elif other:
                        choices.append(other)
        for other in choices:  # last, since there are many more `or`s than atoms
            number = self._intersect(index, number, other)
        return self._pool(index, index.subsets[number])

    def pool_of(self, ids: Any, named: bool, among: list[Any]) -> Pool:
        """The pool of some entries. `among` has at least the families that they are of."""
        index = self._current()
        return self._pool(index, self._subset(index, ids, named, among))

    def draw(self, pool: Pool, random: Random, pace: int) -> Item | None:
        """A family by its share, then an entry in it by its weight; None if there is none."""
        if not pool.families:
            if pool.named and pool.ids:
                return self.item(pool.ids[int(random() * len(pool.ids))])
            return None
        number = pool.odds.draw(random, pace)
        part = pool.parts[number]
        if part is None:
            part = pool.parts[number] = self._part(pool.families[number], pool)
        for _ in range(200):  # only weights that contradict their index need so many
            item = part.draw(random, pace, self.items)
            if item is not None:
                if item.shape.least < 0:
                    self.source.measure(item.shape)
                return item
        return None

    def item(self, id: int) -> Item:
        """An entry, with what the generator needs to know of its shape."""
        item = self.items[id]
        if item.shape.least < 0:
            self.source.measure(item.shape)
        return item

    def _part(self, family: Any, pool: Pool) -> Part:
        subset = self._subset(self._index, pool.ids & family.ids, False, pool.families)
        if subset.part is None:
            subset.part = Part(subset.ids, family.strata)
            self._index.bytes += _POOL_BYTES
        return subset.part

    def _current(self) -> PoolIndex:
        if self._index.bytes > self._limit:
            self._index = PoolIndex()
        return self._index

    def _category(self, index: PoolIndex, cell: int) -> tuple[int, int]:
        ids, among = self.source.category(SYMBOLS.values[cell >> 3])
        whole = self._subset(index, ids, False, among)
        found = index.categories[cell] = index.guide("", whole), whole.number
        return found

    def _explore(self, index: PoolIndex, guide: int, feature: int) -> int:
        start, whole = index.guides[guide]
        path = f"{start}.{SYMBOLS.names[feature]}" if start else SYMBOLS.names[feature]
        inner = index.guide(path, whole) if self.source.tells_apart(path, whole.ids) else 0
        return index.children.put(guide, feature, inner)

    def _select(self, index: PoolIndex, guide: int, cell: int) -> int:
        """The subset that a value leaves of the category, or 0 if that is all of it."""
        number = index.selections.get(guide, cell)
        if number != _UNKNOWN:
            return number
        path, whole = index.guides[guide]
        value: SlotValue = SYMBOLS.values[cell >> 3]
        if isinstance(value, frozenset):
            numbers = {self._select(index, guide, SYMBOLS.intern(atom)) for atom in value}
            sets = []
            for number in numbers:
                subset = index.subsets[number or whole.number]
                sets.append(subset.ids)
            ids = self.source.union(sets)
        else:
            ids = self.source.allowing(path, value, whole.ids)
        named = self.source.is_naming(path)
        number = 0
        if named or len(ids) < len(whole.ids):
            number = self._subset(index, ids, named, whole.among).number
        index.bytes += _PAIR_BYTES
        return index.selections.put(guide, cell, number)

    def _intersect(self, index: PoolIndex, first: int, second: int) -> int:
        number = index.intersections.get(first, second)
        if number != _UNKNOWN:
            return number
        one, other = index.subsets[first], index.subsets[second]
        number, named = first, one.named or other.named
        ids = one.ids & other.ids
        if named != one.named or len(ids) < len(one.ids):
            number = self._subset(index, ids, named, one.among).number
        index.bytes += _PAIR_BYTES
        return index.intersections.put(first, second, number)

    def _subset(self, index: PoolIndex, ids: Any, named: bool, among: list[Any]) -> Subset:
        # A set's own hash would look at each of its members.
        size = len(ids)
        extent = (size, ids.min(), ids.max(), named) if size else (0, named)
        subset = first = index.by_extent.get(extent)
        while subset is not None and subset.ids != ids:
            subset = subset.alike
        if subset is None:
            subset = Subset.__new__(Subset)
            subset.ids, size = self.source.compact(ids)
            subset.named, subset.among, subset.alike = named, among, first
            subset.pool = subset.part = None
            with LOCK:
                subset.number = len(index.subsets)
                index.subsets.append(subset)
            index.by_extent[extent] = subset
            index.bytes += _SUBSET_BYTES + size
        return subset

    def _pool(self, index: PoolIndex, subset: Subset) -> Pool:
        if subset.pool is None:
            subset.pool = Pool(subset.ids, subset.named, subset.among, self.source.ground)
            subset.among = subset.pool.families
            index.bytes += _POOL_BYTES
        return subset.pool
