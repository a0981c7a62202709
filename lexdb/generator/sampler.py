"""From what an argument demands to the pool of entries that may fill it.

Arguments differ in far more ways than their pools do. Most of what one says is handed down from
above and is no concern of its filler, and many values let the same entries through. So each
constraint is reduced to the set that it leaves of its category, and each intersection of two sets
is made once.
"""

from collections.abc import Hashable
from functools import partial
from typing import Any, Final

from pyroaring import FrozenBitMap

from lexdb.core.nodes import SlotValue
from lexdb.core.pools import BaseSampler, Guide, Pool, Subset
from lexdb.core.shapes import CompiledShape
from lexdb.generator.families import Families
from lexdb.model import CATEGORY
from lexdb.store.ranges import bytes_of, union

#: An argument that constrains one of these paths asks for a certain word.
_NAMING: Final = frozenset(("head.concept", "head.phon"))

#: Roughly how many bytes are kept before all is forgotten.
_CACHED_BYTES: Final = 56_000_000
_SUBSET_BYTES: Final = 350
_KEY_BYTES: Final = 150


class _Category:
    """The entries of one category, and the sets that constraints leave of them."""

    def __init__(self, sampler: "Sampler", whole: Subset) -> None:
        self._sampler = sampler
        self._whole = whole
        self._index = sampler.families.store.index
        self._guides: dict[str, Guide] = {}

    def guide(self, path: str) -> Guide:
        """The guide for a path."""
        made = Guide(partial(self._explore, path), partial(self._select, path))
        return self._guides.setdefault(path, made)

    def _explore(self, start: str, feature: str) -> Guide | None:
        path, index, ids = f"{start}.{feature}" if start else feature, self._index, self._whole.ids
        matters = ids.intersect(index.present(path)) or not ids <= index.unspecified(path)
        return self.guide(path) if matters else None

    def _select(self, path: str, value: Any) -> Subset | None:
        whole, index = self._whole, self._index
        if isinstance(value, frozenset):
            ids = union(
                [each.ids for each in {self._guides[path].subset(a) or whole for a in value}]
            )
        else:
            ids = whole.ids & index.strict(path, value) | whole.ids & index.unspecified(path)
        self._sampler.bytes += _KEY_BYTES + value.__sizeof__()
        if path not in _NAMING and len(ids) == len(whole.ids):
            return None
        return self._sampler.subset(ids, path in _NAMING, whole.among)


class Sampler(BaseSampler):
    """Finds the pool of an argument among the `allowed` entries, and remembers recent ones."""

    def __init__(self, families: Families, allowed: FrozenBitMap) -> None:
        super().__init__(families.grammar.items, families.ground)
        self.families = families
        self.allowed = allowed
        self._narrowed: dict[Hashable, Pool] = {}

    def narrowed(self, pool: Pool, name: Hashable, ids: FrozenBitMap, named: bool) -> Pool:
        """The part of a pool that is among `ids`, a set that always goes by this name."""
        key = pool, name, named
        part = self._narrowed.get(key)
        if part is None:
            part = self.pool_of(pool.ids & ids, named or pool.named, pool.families)
            self._narrowed[key] = part
            self.count(_KEY_BYTES)
        return part

    def add_category(self, name: SlotValue) -> tuple[Guide, Subset]:
        """Start on a category that is new."""
        ids = self.allowed
        if name is not None:
            ids = ids & self.families.store.index.liberal(".".join(CATEGORY), name)
        among = [family for family in self.families.all if ids.intersect(family.ids)]
        whole = self.subset(ids, False, among)
        found = self.categories[name] = _Category(self, whole).guide(""), whole
        return found

    def compact(self, ids: FrozenBitMap) -> FrozenBitMap:
        """A copy of a set that is to be kept, which has no room to spare."""
        self.bytes += _SUBSET_BYTES + bytes_of(ids)
        return FrozenBitMap(ids)

    def count(self, size: int) -> None:
        """Note that so many more bytes are kept, and forget all if that is too much."""
        self.bytes += size
        if self.bytes > _CACHED_BYTES:
            # Guides are in cycles and wait for the garbage collector, so cut them loose.
            for subset in list(self.subsets.values()):
                subset.narrowed.clear()
            self.categories, self.subsets, self._narrowed, self.bytes = {}, {}, {}, 0

    def measure(self, shape: CompiledShape) -> None:
        """Fill in what the generator needs to know of a shape."""
        self.families.measure(shape)
