"""The heads list: what must end up in the sentence, and its growth upward.

A head grows as in the paper: the lexicon is asked for entries that take it as an argument, one
of them takes it, and the result grows in turn. The hosts met at each height form a rung of the
head's ladder. A sentence then reaches the head by the rungs, choosing among the hosts on each
by the grammar's own shares, so that a given word is embedded no oftener than any other.
"""

from collections.abc import Iterator
from random import Random
from typing import Final

from pyroaring import FrozenBitMap

from lexdb.generator import pools
from lexdb.generator.lengths import NEUTRAL
from lexdb.generator.pools import Pool
from lexdb.generator.stock import Stock
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Atom
from lexdb.model import CATEGORY
from lexdb.store.ranges import union
from lexdb.store.retrieval import flatten, takers
from lexdb.syntax.stated import members

_CLIMBS: Final = 24
_HOST_DRAWS: Final = 8

#: How often a phrase may grow into one of its own category.
_WRAPPED: Final = 0.4

#: A climb ends after this many steps that find no new host.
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
        # A determiner hands on the sort of its noun without stating it, so no rung shows that.
        self._sorts: set[Atom] = set()
        self._sort_path: tuple[str, ...] = ()

    def grow(self, stock: Stock, allowed: FrozenBitMap, drop: tuple[str, ...]) -> None:
        """Fill the ladder. The climbs have a seed of their own, so it is always the same."""
        random = Random(0).random
        words = Pool(stock, self.rungs[0], named=True)
        sort = stock.store.grammar.sort_feature
        if self.is_concept and sort is not None and sort not in drop:
            self._find_sorts(stock, sort)
        for _ in range(_CLIMBS):
            climb = _Climb(stock, allowed, drop, random)
            for height, hosts in enumerate(climb.rungs(words), 1):
                if height == len(self.rungs):
                    self.rungs.append(hosts)
                else:
                    self.rungs[height] |= hosts

    def height(self, ids: FrozenBitMap, lowest: int = 0) -> int | None:
        """The lowest rung, from `lowest` up, that has one of these entries."""
        for height in range(lowest, len(self.rungs)):
            if ids.intersect(self.rungs[height]):
                return height
        return None

    def suits(self, unifier: Unifier, argument: int) -> bool:
        """Whether an argument's sort lets the concept be its main word."""
        wanted = members(unifier.value(argument, self._sort_path)) if self._sorts else None
        return wanted is None or not wanted.isdisjoint(self._sorts)

    def _find_sorts(self, stock: Stock, feature: str) -> None:
        index, ids = stock.store.index, self.rungs[0]
        self._sort_path = "synsem", feature
        path = ".".join(self._sort_path)
        if not ids.intersect(index.unspecified(path)):
            self._sorts = {
                sort for sort in index.values(path) if ids.intersect(index.strict(path, sort))
            }


class _Climb:
    """One word's growth from host to host."""

    def __init__(
        self, stock: Stock, allowed: FrozenBitMap, drop: tuple[str, ...], random: pools.Random
    ) -> None:
        self._stock = stock
        self._allowed = allowed
        self._drop = drop
        self._random = random
        self._unifier = Unifier()

    def rungs(self, words: Pool) -> Iterator[FrozenBitMap]:
        """The hosts of one of the words, then those of the phrase that one of them makes, ..."""
        phrase: int | None = self._draw(words)[2]
        seen, idle = FrozenBitMap(), 0
        while phrase is not None:
            constraints = flatten(self._unifier.read(phrase, ("arg",)))
            places = list(takers(self._stock.store.index, constraints))
            hosts = union(ids for _, ids in places) & self._allowed
            hosts = hosts & self._stock.drawable or hosts
            idle += hosts <= seen
            if not hosts or idle == _PATIENCE:
                return
            yield hosts
            seen |= hosts
            phrase = self._grow(phrase, self._promising(phrase, hosts), places)

    def _promising(self, phrase: int, hosts: FrozenBitMap) -> FrozenBitMap:
        """Mostly the hosts of another category, since adjuncts bring a sentence no nearer."""
        category = self._unifier.value(phrase, CATEGORY)
        if category is None or self._random() < _WRAPPED:
            return hosts
        return hosts - self._stock.store.index.strict(".".join(CATEGORY), category) or hosts

    def _grow(
        self, phrase: int, hosts: FrozenBitMap, places: list[tuple[int, FrozenBitMap]]
    ) -> int | None:
        """Reduce an argument of one of the hosts with the phrase, and return the new phrase."""
        pool = Pool(self._stock, hosts, named=True)
        for _ in range(_HOST_DRAWS):
            host, skeleton, root = self._draw(pool)
            numbers = [number for number, ids in places if host in ids]
            number = numbers[int(self._random() * len(numbers))]
            if self._unifier.unify(root + skeleton.arguments[number], phrase):
                return root
        return None

    def _draw(self, pool: Pool) -> tuple[int, Skeleton, int]:
        """An entry's ID, its skeleton, and the root of a new frame for it."""
        choice = pool.draw(self._random, NEUTRAL)
        assert choice is not None  # a named pool gives any entry that it has
        skeleton = self._stock.store.skeleton(choice.shape, self._drop)
        return choice.entry.id, skeleton, self._unifier.instantiate(skeleton, choice.slots)
