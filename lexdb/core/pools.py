"""The entries that may fill an argument, and the drawing of one of them.

A pool is a function of its set of IDs alone, so a draw never depends on what was cached.
"""

from bisect import bisect
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from operator import mul
from typing import Any

from lexdb.core.cells import COMPLEX, GRAPH_KIND, NONE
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

#: A stratum of no more entries than this is drawn from as a list, which is quicker than a set.
_FEW = 100

_CATEGORY = SYMBOLS.path(("synsem", "cat"))


class Odds:
    """Weights of things that take so many words, to draw from at any pace."""

    def __init__(self, weights: list[float], lengths: list[int]) -> None:
        self._weights = weights
        self._lengths = lengths
        self._totals: list[Any] = [None] * len(_TILTS)

    def draw(self, random: Random, pace: int) -> int:
        """The position of one weight."""
        if len(self._weights) == 1:
            return 0
        totals = self._totals[pace]
        if totals is None:
            totals, total = [], 0.0
            tilt, shortest = _TILTS[pace], min(self._lengths)
            for at in range(len(self._weights)):
                weight, extra = self._weights[at], self._lengths[at] - shortest
                factor = tilt[min(extra, len(tilt) - 1)]
                weight *= factor
                total += weight
                totals.append(total)
            self._totals[pace] = totals
        return bisect(totals, random() * totals[-1], 0, len(totals) - 1)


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
            count = count_in(stratum[2])
            if count:
                self._strata.append(stratum)
                weights.append(count * stratum[1])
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
            members = self._members[number] = list(ids) if len(ids) <= _FEW else ids
        chance: float = random()
        place = int(chance * len(members))
        item = items[members[place]]
        if item.weight >= heaviest:
            return item
        chance = random()
        return item if chance * heaviest <= item.weight else None


class Pool:
    """The entries that pass an argument's constraints, as far as the indexes can tell.

    `named` says that they were asked for: then they may repeat, and may have weight 0. `among` has
    at least the families that the entries are of, and `ground` the entries that are more than a
    wrapper of their own category.
    """

    def __init__(self, ids: Any, named: bool, among: Sequence[Any], ground: Any) -> None:
        self.ids = ids
        self.named = named
        self.families = []
        shares, lengths = [], []
        meets = ids.intersect
        for family in among:
            if meets(family.ids):
                self.families.append(family)
                shares.append(family.share)
                for length, members in family.by_length:
                    if members is family.last or meets(members):
                        lengths.append(length)
                        break
        self.grounded = named or meets(ground)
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
            part = self._parts[number] = sampler.part(self.families[number], self.ids)
        for _ in range(200):  # only weights that contradict their index need so many
            item = part.draw(random, pace, sampler.items)
            if item is not None:
                if item.shape.least < 0:
                    sampler.measure(item.shape)
                return item
        return None


class Guide:
    """The paths that can tell the entries of a category apart, as a tree that grows on demand.

    `explore` gives the guide for a longer path, or None if that path tells nothing. `reduce` gives
    a number for what a value at this path leaves of the category, which is 0 if that is all of it.
    """

    def __init__(self, explore: Callable[[str], "Guide | None"], reduce: Callable[[Any], int]):
        self._explore = explore
        self._reduce = reduce
        self._children: dict[int, Guide | None] = {}
        self._numbers: dict[Any, int] = {}

    def constraints(self, unifier: Unifier, ref: int) -> tuple[int, ...]:
        """The numbers for the atoms and `or`s of a graph."""
        found = []
        guides = [self]
        unifier.stack[0] = unifier.find(ref)
        head = 0
        for guide in guides:
            ref = unifier.stack[head]
            head += 1
            block = ref + (unifier.cells[ref] >> 3)
            if unifier.cells[ref] & 7 != COMPLEX or unifier.cells[block + 1] != GRAPH_KIND:
                continue
            unifier.reserve(len(guides) + unifier.cells[block])
            for arc in range(block + 2, block + 2 + 2 * unifier.cells[block], 2):
                child = unifier.find(block + unifier.cells[arc + 1])
                if unifier.cells[child] == 0 or unifier.ignores(unifier.cells[arc]):
                    continue
                inner = guide.child(unifier.cells[arc])
                if inner is None:
                    continue
                if unifier.cells[child] & 7 == COMPLEX:
                    unifier.stack[len(guides)] = child
                    guides.append(inner)
                elif number := inner.number(unifier.value_of(unifier.cells[child])):
                    found.append(number)
        return tuple(found)

    def child(self, feature: int) -> "Guide | None":
        """The guide under a feature, by its number."""
        found = self._children.get(feature, self)
        if found is self:
            found = self._children[feature] = self._explore(SYMBOLS.names[feature])
        return found

    def number(self, value: Any) -> int:
        """The number for a value at this path."""
        found = self._numbers.get(value)
        if found is None:
            found = self._numbers[value] = self._reduce(value)
        return found


class BaseSampler:
    """Finds the pool of an argument. The generator's `Sampler` makes what is not yet known."""

    def __init__(self, items: Mapping[int, Item]) -> None:
        self.items = items
        #: The guide of each category, with its pools by the numbers of their constraints.
        self.categories: dict[SlotValue, tuple[Guide, dict[tuple[int, ...], Pool], Any]] = {}

    def pool(self, unifier: Unifier, argument: int) -> Pool:
        """The pool of an argument as it now stands."""
        ref = unifier.follow(argument, _CATEGORY)
        name = None if ref == NONE else unifier.value_of(unifier.cells[ref])
        guide, pools, category = self.categories.get(name) or self.add_category(name)
        numbers = guide.constraints(unifier, argument)
        pool = pools.get(numbers)
        return self.add_pool(category, numbers) if pool is None else pool

    def item(self, id: int) -> Item:
        """An entry, with what the generator needs to know of its shape."""
        item = self.items[id]
        if item.shape.least < 0:
            self.measure(item.shape)
        return item

    def add_category(self, name: SlotValue) -> tuple[Guide, dict[tuple[int, ...], Pool], Any]:
        raise NotImplementedError

    def add_pool(self, category: Any, numbers: tuple[int, ...]) -> Pool:
        raise NotImplementedError

    def part(self, family: Any, ids: Any) -> Part:
        raise NotImplementedError

    def measure(self, shape: CompiledShape) -> None:
        raise NotImplementedError
