"""The entries that may fill an argument, and the drawing of one of them.

A pool is a function of its set of IDs alone, so a draw never depends on what was cached.
"""

from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from operator import mul
from typing import Any

from lexdb.core.shapes import Item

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

_ZERO = array("d", [0])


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


class Pool:
    """The entries that pass an argument's constraints, as far as the indexes can tell.

    `named` says that they were asked for: then they may repeat, and may have weight 0. `among` has
    at least the families that the entries are of, and `ground` the entries that are more than a
    wrapper of their own category.
    """

    def __init__(self, ids: Any, named: bool, among: list[Any], ground: Any) -> None:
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
        self.odds = Odds(shares, lengths)
        self.parts: list[Part | None] = [None] * len(shares)
