"""The entries that may fill an argument, and the drawing of one of them.

A pool is a function of its set of IDs alone, so a draw never depends on what was cached.
"""

from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, count
from operator import mul
from typing import Any

from lexdb.core.cells import ATOM, COMPLEX, GRAPH_KIND, NONE
from lexdb.core.nodes import SlotValue
from lexdb.core.shapes import CompiledShape, Item
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

Random = Callable[[], float]

# What an entry's weight is multiplied by for the first word that it needs beyond the cheapest
# entry, and for each further one, from haste to ease. In haste the first counts for less, since it
# is often a function word.
_FACTORS = (
    (0.2, 0.05),
    (0.5, 0.2),
    (0.8, 0.5),
    (1.0, 1.0),
    (1.25, 1.25),
    (1.6, 1.4),
    (2.2, 1.75),
    (4.0, 2.5),
)

#: `_TILTS[pace][extra words]`. Repeated products are the same on every platform; powers are not.
_TILTS = tuple([(1.0, *accumulate([first] + [further] * 4, mul)) for first, further in _FACTORS])

#: The pace at which the grammar's own shares and weights hold.
NEUTRAL = _FACTORS.index((1.0, 1.0))

#: A stratum of no more entries than this is drawn from as a tuple, which is quicker than a set.
_FEW = 100

_POOL_BYTES = 1200
_STEP_BYTES = 60
_NUMBERS = count()
_ZERO = array("d", [0])

_CATEGORY = SYMBOLS.path(("synsem", "cat"))


class Odds:
    """Weights of things that take so many words, to draw from at any pace."""

    def __init__(self, weights: list[float], lengths: list[int]) -> None:
        self._weights = tuple(weights)
        self._lengths = tuple(lengths)
        self._count = len(weights)
        self._paces = 0  # a bit for each pace whose running totals are there
        if self._count > 1:
            self._totals = _ZERO * (self._count * len(_TILTS))

    def draw(self, random: Random, pace: int) -> int:
        """The position of one weight."""
        if self._count == 1:
            return 0
        start = low = pace * self._count
        high = start + self._count - 1
        if not self._paces >> pace & 1:
            self._add_up(pace)
        chance: float = random()
        chance *= self._totals[high]
        while low < high:
            middle = (low + high) >> 1
            if chance < self._totals[middle]:
                high = middle
            else:
                low = middle + 1
        return low - start

    def _add_up(self, pace: int) -> None:
        tilt, shortest, total = _TILTS[pace], min(self._lengths), 0.0
        for at in range(self._count):
            # The product is Python's, since a C compiler may round a product and a sum as one.
            weight = self._weights[at] * tilt[min(self._lengths[at] - shortest, len(tilt) - 1)]
            total += weight
            self._totals[pace * self._count + at] = total
        self._paces |= 1 << pace


class Part:
    """One family's entries in a pool. Pools that differ only in other families share it.

    A stratum has the length of its entries' phrases, their greatest weight, and their IDs.
    """

    def __init__(self, ids: Any, strata: Sequence[tuple[int, float, Any]]) -> None:
        self.ids = ids
        self._strata = []
        weights, lengths = [], []
        count_in = ids.intersection_cardinality
        for stratum in strata:
            size = count_in(stratum[2])
            if size:
                self._strata.append(stratum)
                weights.append(size * stratum[1])
                lengths.append(stratum[0])
        self._odds = Odds(weights, lengths)
        self._members: list[Any] = [None] * len(weights)

    def draw(self, random: Random, pace: int, items: Mapping[int, Item]) -> Item | None:
        """An entry by its weight; None in at most one draw of three, which is then repeated."""
        number = self._odds.draw(random, pace)
        _, heaviest, ids = self._strata[number]
        members = self._members[number]
        if members is None:
            ids = ids & self.ids
            members = self._members[number] = tuple(ids) if len(ids) <= _FEW else ids
        chance: float = random()
        place = int(chance * len(members))
        item = items[members[place]]
        if item.weight >= heaviest:
            return item
        chance = random()
        return item if chance * heaviest <= item.weight else None


class Subset:
    """A set of entries, of which a sampler has only one. `narrowed` has its intersections.

    `named` says that they were asked for: then they may repeat, and may have weight 0. `among` has
    at least the families that they are of.
    """

    def __init__(self, ids: Any, named: bool, among: list[Any]) -> None:
        self.number = next(_NUMBERS)
        self.alike: Subset | None = None  # another with the same size and bounds
        self.ids = ids
        self.named = named
        self.among = among
        self.narrowed: dict[int, Subset | None] = {}  # by number; None for this set itself
        self.pool: Pool | None = None
        self.part: Part | None = None


class Pool:
    """The entries that pass an argument's constraints, as far as the indexes can tell.

    `ground` has the entries that are more than a wrapper of their own category.
    """

    def __init__(self, subset: Subset, ground: Any) -> None:
        self.ids = ids = subset.ids
        self.named = subset.named
        self.families = []
        shares, lengths = [], []
        meets = ids.intersect
        for family in subset.among:
            if meets(family.ids):
                self.families.append(family)
                shares.append(family.share)
                for length, members in family.by_length:
                    if members is family.last or meets(members):
                        lengths.append(length)
                        break
        self.grounded = self.named or meets(ground)
        self._odds = Odds(shares, lengths)
        self._parts: list[Part | None] = [None] * len(shares)

    def draw(self, random: Random, pace: int, sampler: "BaseSampler") -> Item | None:
        """A family by its share, then an entry in it by its weight; None if there is none."""
        if not self.families:
            if self.named and self.ids:
                return sampler.item(self.ids[int(random() * len(self.ids))])
            return None
        number = self._odds.draw(random, pace)
        part = self._parts[number]
        if part is None:
            part = self._parts[number] = sampler.part(
                self.families[number], self.ids, self.families
            )
        for _ in range(200):  # only weights that contradict their index need so many
            item = part.draw(random, pace, sampler.items)
            if item is not None:
                if item.shape.least < 0:
                    sampler.measure(item.shape)
                return item
        return None


class Guide:
    """The paths that can tell the entries of a category apart, as a tree that grows on demand.

    `explore` gives the guide for a longer path, or None if that path tells nothing. `select` gives
    what a value at this path leaves of the category, or None if that is all of it.
    """

    def __init__(
        self, explore: Callable[[str], "Guide | None"], select: Callable[[Any], Subset | None]
    ) -> None:
        self._explore = explore
        self._select = select
        self._children: list[Any] = []  # by the feature's number; False where it is not yet known
        self._subsets: dict[Any, Subset | None] = {}

    def child(self, feature: int) -> "Guide | None":
        """The guide under a feature."""
        if feature >= len(self._children):
            self._children += [False] * (feature + 1 - len(self._children))
        if self._children[feature] is False:
            self._children[feature] = self._explore(SYMBOLS.names[feature])
        return self._children[feature]  # type: ignore[no-any-return]

    def subset(self, value: Any) -> Subset | None:
        """What a value at this path leaves of the category."""
        found: Any = self._subsets.get(value, False)
        if found is False:
            found = self._subsets[value] = self._select(value)
        return found  # type: ignore[no-any-return]


class BaseSampler:
    """Finds the pool of an argument. The generator's `Sampler` makes what is not yet known.

    `bytes` is roughly what it has remembered.
    """

    def __init__(self, items: Mapping[int, Item], ground: Any) -> None:
        self.items = items
        self._ground = ground
        self.categories: dict[SlotValue, tuple[Guide, Subset]] = {}
        self.subsets: dict[tuple[Any, ...], Subset] = {}
        self.bytes = 0

    def pool(self, unifier: Unifier, argument: int) -> Pool:
        """The pool of an argument as it now stands."""
        ref = unifier.follow(argument, _CATEGORY)
        name = None if ref == NONE else unifier.value_of(unifier.cells[ref])
        guide, subset = self.categories.get(name) or self.add_category(name)
        guides, choices = [guide], []
        unifier.stack[0] = unifier.find(argument)
        head = 0
        for guide in guides:
            ref = unifier.stack[head]
            head += 1
            block = ref + (unifier.cells[ref] >> 3)
            if unifier.cells[ref] & 7 != COMPLEX or unifier.cells[block + 1] != GRAPH_KIND:
                continue
            unifier.reserve(len(guides) + unifier.cells[block])
            for arc in range(block + 2, block + 2 + 2 * unifier.cells[block], 2):
                inner = guide.child(unifier.cells[arc])
                if inner is None or unifier.ignores(unifier.cells[arc]):
                    continue
                child = unifier.find(block + unifier.cells[arc + 1])
                if unifier.cells[child] & 7 == COMPLEX:
                    unifier.stack[len(guides)] = child
                    guides.append(inner)
                elif unifier.cells[child]:
                    other = inner.subset(unifier.value_of(unifier.cells[child]))
                    if other is not None and unifier.cells[child] & 7 == ATOM:
                        subset = self._narrow(subset, other)
                    elif other is not None:
                        choices.append(other)
        for other in choices:  # last, since there are many more `or`s than atoms
            subset = self._narrow(subset, other)
        return self._pool_of(subset)

    def pool_of(self, ids: Any, named: bool, among: list[Any]) -> Pool:
        """The pool of some entries. `among` has at least the families that they are of."""
        return self._pool_of(self.subset(ids, named, among))

    def _pool_of(self, subset: Subset) -> Pool:
        if subset.pool is None:
            subset.pool = Pool(subset, self._ground)
            subset.among = subset.pool.families
            self.count(_POOL_BYTES)
        return subset.pool

    def _narrow(self, subset: Subset, other: Subset) -> Subset:
        """The entries that are in both sets."""
        found: Any = subset.narrowed.get(other.number, False)
        if found is False:
            found, named = None, subset.named or other.named
            if named != subset.named or not subset.ids <= other.ids:
                found = self.subset(subset.ids & other.ids, named, subset.among)
            subset.narrowed[other.number] = found
            self.bytes += _STEP_BYTES
        return subset if found is None else found

    def subset(self, ids: Any, named: bool, among: list[Any]) -> Subset:
        """The one subset with these entries."""
        # A set's own hash would look at each of its members.
        extent = (len(ids), ids.min(), ids.max(), named) if ids else (named,)
        subset = first = self.subsets.get(extent)
        while subset is not None and subset.ids != ids:
            subset = subset.alike
        if subset is None:
            subset = self.subsets[extent] = Subset(self.compact(ids), named, among)
            subset.alike = first
        return subset

    def part(self, family: Any, ids: Any, among: list[Any]) -> Part:
        """The entries of one family in a pool."""
        subset = self.subset(ids & family.ids, False, among)
        if subset.part is None:
            subset.part = Part(subset.ids, family.strata)
            self.count(2 * _POOL_BYTES)
        return subset.part

    def item(self, id: int) -> Item:
        """An entry, with what the generator needs to know of its shape."""
        item = self.items[id]
        if item.shape.least < 0:
            self.measure(item.shape)
        return item

    def add_category(self, name: SlotValue) -> tuple[Guide, Subset]:
        raise NotImplementedError

    def compact(self, ids: Any) -> Any:
        raise NotImplementedError

    def count(self, size: int) -> None:
        raise NotImplementedError

    def measure(self, shape: CompiledShape) -> None:
        raise NotImplementedError
