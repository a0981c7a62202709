"""The heads list: what must end up in the sentence, and the entries from which it is reachable.

A head grows as in the paper: the lexicon is asked for entries that take it as an argument, one
of them takes it, and the result grows in turn. The hosts that are met after so many steps reach
the head at that distance. A sentence then goes down to the head by those sets, choosing in each
by the grammar's own shares, so that a given word is embedded no oftener than any other.
"""

from collections.abc import Iterator
from random import Random
from typing import Final

from pyroaring import FrozenBitMap

from lexdb.core import pools
from lexdb.core.agenda import Goal
from lexdb.core.copying import read
from lexdb.core.nodes import Atom
from lexdb.core.pools import NEUTRAL, Pool
from lexdb.core.sampling import Sampler
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.model import CATEGORY
from lexdb.store.indexes import Index
from lexdb.store.ranges import union
from lexdb.store.retrieval import flatten, takers
from lexdb.syntax.stated import members

_GROWTHS: Final = 24
_HOST_DRAWS: Final = 8
_KEPT_POOLS: Final = 5000

#: How often a phrase may grow into one of its own category.
_WRAPPED: Final = 0.4

#: A word stops growing after this many steps that find no new host.
_PATIENCE: Final = 3


class Head:
    """A concept or a construction that the sentence must have, as one of the entries `ids`.

    `reach[0]` are those entries, `reach[1]` their hosts, and so on. A concept only counts where
    it is part of the meaning, so not under a mute argument.
    """

    def __init__(self, name: str, ids: FrozenBitMap, *, is_concept: bool) -> None:
        self.name = name
        self.is_concept = is_concept
        self.reach = [ids]
        self._narrowed: dict[tuple[Pool, int, bool], Pool] = {}
        # A determiner hands on the sort of its noun without stating it, so no set shows that.
        self._sorts: set[Atom] = set()
        self._sort_path: tuple[str, ...] = ()

    def grow(self, sampler: Sampler, ignored: bytes, sort: str | None) -> None:
        """Find the hosts. The draws have a seed of their own, so they are always the same."""
        random = Random(0).random
        words = sampler.pool_of(self.reach[0], True, sampler.source.families.all)
        if self.is_concept and sort is not None:
            self._find_sorts(sampler.source.families.store.index, sort)
        for _ in range(_GROWTHS):
            for distance, hosts in enumerate(_Growth(sampler, ignored, random).hosts(words), 1):
                if distance == len(self.reach):
                    self.reach.append(hosts)
                else:
                    self.reach[distance] |= hosts

    def distance(self, ids: FrozenBitMap, least: int = 0) -> int | None:
        """The least distance, from `least` up, at which one of these entries reaches the head."""
        for distance in range(least, len(self.reach)):
            if ids.intersect(self.reach[distance]):
                return distance
        return None

    def narrowed(self, pool: Pool, distance: int, named: bool, sampler: Sampler) -> Pool:
        """The part of a pool that reaches the head at a distance."""
        key = pool, distance, named
        part = self._narrowed.get(key)
        if part is None:
            if len(self._narrowed) >= _KEPT_POOLS:
                self._narrowed = {}
            ids = pool.ids & self.reach[distance]
            part = self._narrowed[key] = sampler.pool_of(ids, named or pool.named, pool.families)
        return part

    def is_met_by(self, goal: Goal) -> bool:
        """Whether the entry of a goal is what it asks for."""
        return goal.item.id in self.reach[0] and not (goal.mute and self.is_concept)

    def suits(self, unifier: Unifier, argument: int) -> bool:
        """Whether an argument's sort lets the concept be its main word."""
        wanted = members(unifier.value(argument, self._sort_path)) if self._sorts else None
        return wanted is None or not wanted.isdisjoint(self._sorts)

    def _find_sorts(self, index: Index, feature: str) -> None:
        ids = self.reach[0]
        self._sort_path = "synsem", feature
        path = ".".join(self._sort_path)
        if not ids.intersect(index.unspecified(path)):
            self._sorts = {
                sort for sort in index.values(path) if ids.intersect(index.strict(path, sort))
            }


class _Growth:
    """One word's growth from host to host."""

    def __init__(self, sampler: Sampler, ignored: bytes, random: pools.Random) -> None:
        self._sampler = sampler
        self._index = sampler.source.families.store.index
        self._random = random
        self._unifier = Unifier(ignored)

    def hosts(self, words: Pool) -> Iterator[FrozenBitMap]:
        """The hosts of one of the words, then those of the phrase that one of them makes, ..."""
        word = self._draw(words)
        phrase = None if word is None else word.ref
        seen, idle = FrozenBitMap(), 0
        while phrase is not None:
            constraints = flatten(read(self._unifier, phrase), skip=("arg",))
            places = list(takers(self._index, constraints))
            hosts = union(ids for _, ids in places) & self._sampler.source.allowed
            hosts = hosts & self._sampler.source.families.drawable or hosts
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
        return hosts - self._index.strict(".".join(CATEGORY), category) or hosts

    def _grow(
        self, phrase: int, hosts: FrozenBitMap, places: list[tuple[int, FrozenBitMap]]
    ) -> int | None:
        """Reduce an argument of one of the hosts with the phrase, and return the new phrase."""
        pool = self._sampler.pool_of(hosts, True, self._sampler.source.families.all)
        for _ in range(_HOST_DRAWS):
            if host := self._draw(pool):
                arity = len(host.item.shape.arguments)
                numbers = [n for n, ids in places if host.item.id in ids and n < arity]
                chosen = int(self._random() * len(numbers))
                if numbers and self._unifier.unify(host.argument(numbers[chosen]), phrase):
                    return host.ref
        return None

    def _draw(self, pool: Pool) -> Tree | None:
        """An entry with a new frame."""
        item = self._sampler.draw(pool, self._random, NEUTRAL)
        if item is None:
            return None
        node = Tree(item, [])
        node.instantiate(self._unifier)
        return node
