"""The heads list: what must end up in the sentence, and its growth upward.

A head grows as in the paper: the lexicon is asked for entries that take it as an argument, one
of them takes it, and the result grows in turn. The hosts met at each height form a rung of the
head's ladder. A sentence then reaches the head by the rungs, choosing among the hosts on each
by the grammar's own shares, so that a given word is embedded no oftener than any other.
"""

from collections.abc import Collection
from random import Random
from typing import Final

from pyroaring import FrozenBitMap

from lexdb.generator.lengths import NEUTRAL
from lexdb.generator.pools import Pool
from lexdb.generator.stock import Stock
from lexdb.graph.kernel import Unifier
from lexdb.store.entry import Entry
from lexdb.store.retrieval import flatten, takers

_CLIMBS: Final = 16
_HOST_DRAWS: Final = 8

#: A climb ends after this many steps, or after a few that find no new host.
_HIGHEST: Final = 64
_PATIENCE: Final = 3


class Head:
    """A concept or a construction that the sentence must have, as one of the entries `ids`.

    `rungs[0]` are those entries, `rungs[1]` their hosts, and so on. A concept only counts where
    it is part of the meaning, so not under a mute argument.
    """

    def __init__(self, name: str, ids: FrozenBitMap, *, is_concept: bool) -> None:
        self.name = name
        self.is_concept = is_concept
        self.rungs = [ids]

    def grow(self, stock: Stock, allowed: FrozenBitMap, drop: tuple[str, ...]) -> None:
        """Fill the ladder. The climbs have a seed of their own, so it is always the same."""
        random = Random(0).random
        store = stock.store
        first = Pool(stock, self.rungs[0], named=True)
        for _ in range(_CLIMBS):
            word = first.draw(random, NEUTRAL)
            assert word is not None  # a named pool gives any entry that it has
            unifier = Unifier()
            phrase = unifier.instantiate(store.skeleton(word.shape, drop), word.slots)
            seen, idle = FrozenBitMap(), 0
            for height in range(1, _HIGHEST):
                places = [(n, ids & allowed) for n, ids in _hosts(stock, unifier, phrase, drop)]
                hosts = FrozenBitMap().union(FrozenBitMap(), *(ids for _, ids in places))
                idle += hosts <= seen
                if not hosts or idle == _PATIENCE:
                    break
                seen |= hosts
                if height == len(self.rungs):
                    self.rungs.append(hosts)
                else:
                    self.rungs[height] |= hosts
                pool = Pool(stock, hosts, named=True)
                for _ in range(_HOST_DRAWS):
                    host = pool.draw(random, NEUTRAL)
                    assert host is not None
                    root = _take(host.entry, places, unifier, phrase, drop, random())
                    if root is not None:
                        phrase = root
                        break
                else:
                    break

    def height(self, ids: FrozenBitMap, lowest: int = 0) -> int | None:
        """The lowest rung, from `lowest` up, that has one of these entries."""
        for height in range(lowest, len(self.rungs)):
            if ids.intersect(self.rungs[height]):
                return height
        return None


def _hosts(
    stock: Stock, unifier: Unifier, phrase: int, drop: Collection[str]
) -> list[tuple[int, FrozenBitMap]]:
    """For each argument number, the entries whose argument of that number may take the phrase."""
    return list(takers(stock.store.index, flatten(unifier.read(phrase, (*drop, "arg")))))


def _take(
    host: Entry,
    places: list[tuple[int, FrozenBitMap]],
    unifier: Unifier,
    phrase: int,
    drop: tuple[str, ...],
    chance: float,
) -> int | None:
    """Reduce an argument of `host` with the phrase. Return the new phrase, if they unify."""
    numbers = [number for number, ids in places if host.id in ids]
    skeleton = host._store.skeleton(host._record.shape, drop)
    root = unifier.instantiate(skeleton, host._record.slots)
    argument = root + skeleton.arguments[numbers[int(chance * len(numbers))]]
    return root if unifier.unify(argument, phrase) else None
