"""Every cost by which readings and sentences are ranked. Costs add up where weights multiply."""

import math
from collections import defaultdict
from typing import Final

from lexdb.model import category_of
from lexdb.store.reader import Record, Store

#: In parsing: words that are not in the neutral order of their tree.
MARKED_ORDER: Final = 1.5

#: In realising: one unit of an order's distance from the neutral one.
ORDER_STEP: Final = 0.4

#: In saying: a soft feature that is violated.
SAID_VIOLATION: Final = 2.5

#: A word that the lexicon doesn't list.
GUESSED: Final = 4.0

#: Puts the trees whose final mark is wrong after all others.
WRONG_MARK: Final = 1e4

#: Where any phrase will do, a sentence is still the likelier reading.
MERE_PHRASE: Final = 8.0

#: Without a guide, each violation of a soft feature outweighs all other costs of a tree.
VIOLATION: Final = 100.0

#: With trained costs only the first does, and each further one costs this.
FURTHER_VIOLATION: Final = 6.0

#: With a guide: each arc by which a phrase of the tree misfits the guide's tree.
MISFIT: Final = 4.0

#: The features of a tree that cost something even before a ranking adds its own costs to them.
OTHER_TAG: Final = "other tag"
OTHER_HEAD: Final = "other head"
OTHER_RELATION: Final = "other relation"
SOFT_CLASH: Final = "soft clash"
_UNTRAINED: Final = {OTHER_TAG: 8.0, OTHER_HEAD: 5.0, OTHER_RELATION: 5.0, SOFT_CLASH: 2.0}

#: The part of an entry's learnt cost that counts. In full it overrules the grammar's own weights,
#: and rare constructions win in plain sentences.
LEARNT_SHARE: Final = 1 / 3

#: The least to which a ranking can lower the cost of an entry.
_CHEAPEST: Final = 0.01

#: What a weight or a share of 0 counts as.
_UNLIKELY: Final = 1e-4


def cost_of(weight: float) -> float:
    """The negative logarithm of a weight."""
    return -math.log(weight if weight > _UNLIKELY else _UNLIKELY)


def untrained_cost(features: list[str]) -> float:
    """The cost of some features without a trained ranking."""
    return sum(filter(None, map(_UNTRAINED.get, features)))


class Scores:
    """The costs of one lexicon's entries."""

    def __init__(self, store: Store) -> None:
        shares: dict[str, dict[str, float]] = defaultdict(dict)
        for type_, family, share in dict.fromkeys(
            (o.type, o.family, o.share) for o in store.outlines
        ):
            shares[category_of(type_)][family] = share
        self._outlines = store.outlines
        self._totals = {category: sum(each.values()) for category, each in shares.items()}
        self._shapes: dict[int, float] = {}

    def entry(self, record: Record, learnt: float) -> float:
        """The cost of an entry's family within its category, and of its weight in that family.

        What a ranking has `learnt` is added, but makes no entry free that wasn't.
        """
        cost = self._shapes.get(record.shape)
        if cost is None:
            outline = self._outlines[record.shape]
            share = outline.share and outline.share / self._totals[category_of(outline.type)]
            cost = self._shapes[record.shape] = cost_of(share) + cost_of(outline.weight)
        cost += cost_of(record.weight)
        return max(cost + learnt, min(cost, _CHEAPEST))
