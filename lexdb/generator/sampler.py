"""What the core's sampler asks of a lexicon's indexes."""

from typing import Final

from pyroaring import FrozenBitMap

from lexdb.core.nodes import Atom, SlotValue
from lexdb.core.sampling import Sampler
from lexdb.generator.families import Families, Family
from lexdb.model import CATEGORY
from lexdb.store.ranges import bytes_of, union

#: An argument that constrains one of these paths asks for a certain word.
_NAMING: Final = frozenset(("head.concept", "head.phon"))

#: Roughly how many bytes a sampler keeps before it forgets all.
_CACHED_BYTES: Final = 48_000_000


def sampler_for(families: Families, allowed: FrozenBitMap) -> Sampler:
    """A sampler that draws among the `allowed` entries."""
    return Sampler(EntrySets(families, allowed), families.grammar.items, _CACHED_BYTES)


class EntrySets:
    """The sets of entries that categories and constraints select among those that are allowed."""

    def __init__(self, families: Families, allowed: FrozenBitMap) -> None:
        self.families = families
        self.allowed = allowed
        self.ground = families.ground
        self.measure = families.measure
        self.union = union
        self._index = families.store.index

    def category(self, name: SlotValue) -> tuple[FrozenBitMap, list[Family]]:
        """The entries that may have a category, and their families."""
        ids = self.allowed
        if name is not None:
            ids = ids & self._index.liberal(".".join(CATEGORY), name)
        return ids, [family for family in self.families.all if ids.intersect(family.ids)]

    def tells_apart(self, path: str, ids: FrozenBitMap) -> bool:
        """Whether a value at or under a path may rule some of these entries out."""
        return ids.intersect(self._index.present(path)) or not ids <= self._index.unspecified(path)

    def allowing(self, path: str, atom: Atom, ids: FrozenBitMap) -> FrozenBitMap:
        """Those of some entries that state an atom at a path, or leave it open."""
        return ids & self._index.strict(path, atom) | ids & self._index.unspecified(path)

    def is_naming(self, path: str) -> bool:
        """Whether a value at a path asks for a certain word."""
        return path in _NAMING

    def compact(self, ids: FrozenBitMap) -> tuple[FrozenBitMap, int]:
        """A copy of a set that is to be kept, with no room to spare, and its bytes."""
        return FrozenBitMap(ids), bytes_of(ids)
