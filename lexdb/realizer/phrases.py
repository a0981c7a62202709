"""The realiser's packed forest, and the trees in it, the cheapest first."""

import heapq
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, Protocol, TypeAlias

from lexdb.graph.kernel import Skeleton
from lexdb.graph.nodes import Nodes
from lexdb.parser.edges import Budget
from lexdb.store.entry import Entry
from lexdb.syntax.derivation import Branch

#: A linked list, as (first, rest) or None, so that the searches that branch off share it.
_Linked: TypeAlias = tuple[Any, Any] | None


class Head(Protocol):
    """An entry with the negative logarithm of its weight."""

    @property
    def entry(self) -> Entry: ...

    @property
    def cost(self) -> float: ...


class Phrase:
    """All the trees that use the same literals and look the same from outside.

    `used` has a bit for each literal. A way is any of some heads, with a filler for each argument.
    """

    __slots__ = ("nodes", "skeleton", "used", "ways")

    def __init__(self, used: int, nodes: Nodes) -> None:
        self.used = used
        self.nodes = nodes
        self.skeleton = Skeleton(nodes)
        self.ways: list[tuple[Sequence[Head], tuple[Phrase, ...]]] = []


_Option: TypeAlias = tuple[float, Entry, tuple[Phrase, ...]]


def trees(
    roots: Sequence[tuple[Phrase, float]], budget: Budget
) -> Iterator[tuple[float, int, Branch]]:
    """Each tree of each root, with its cost and the number of its root, which has a cost too.

    No phrase is used within itself, so words that mean nothing can't repeat without end.
    """
    costs = _cheapest([phrase for phrase, _ in roots])
    options: dict[Phrase, list[_Option]] = {}
    ticket = itertools.count()
    # Each of these is a search that resumes by taking option `rank` of its first pending phrase.
    heap: list[tuple[float, int, int, int, _Linked, _Linked]] = [
        (costs[phrase] + extra, next(ticket), number, 0, ((phrase, ()), None), None)
        for number, (phrase, extra) in enumerate(roots)
    ]
    heapq.heapify(heap)
    while heap:
        cost, _, root, rank, pending, chosen = heapq.heappop(heap)
        while pending is not None:
            budget.spend(1)
            (phrase, above), rest = pending
            if phrase in above:
                break
            if phrase not in options:
                options[phrase] = _options(phrase, costs)
            ranked = options[phrase]
            if rank + 1 < len(ranked):
                dearer = cost + ranked[rank + 1][0] - ranked[rank][0]
                heapq.heappush(heap, (dearer, next(ticket), root, rank + 1, pending, chosen))
            for filler in reversed(ranked[rank][2]):
                rest = (filler, (*above, phrase) if filler.used == phrase.used else ()), rest
            pending, chosen, rank = rest, (ranked[rank], chosen), 0
        else:
            yield cost, root, _build(chosen)


def _options(phrase: Phrase, costs: dict[Phrase, float]) -> list[_Option]:
    found = [
        (head.cost + sum([costs[filler] for filler in fillers]), head.entry, fillers)
        for heads, fillers in phrase.ways
        for head in heads
    ]
    # Rounded, so that ties go by entry and not by the order in which costs were added up.
    return sorted(found, key=lambda option: (round(option[0], 9), option[1].id))


def _build(chosen: _Linked) -> Branch:
    """The tree of these options, which are in reverse preorder."""
    built: list[Branch] = []
    while chosen is not None:
        (_, entry, fillers), chosen = chosen
        built.append(Branch(entry, [built.pop() for _ in fillers]))
    return built[0]


def _cheapest(roots: Sequence[Phrase]) -> dict[Phrase, float]:
    """The cost of the cheapest tree of each phrase under the roots."""
    costs = dict.fromkeys(roots, math.inf)
    phrases = list(costs)
    for phrase in phrases:
        for _, fillers in phrase.ways:
            for filler in fillers:
                if filler not in costs:
                    costs[filler] = math.inf
                    phrases.append(filler)
    phrases.reverse()
    phrases.sort(key=_size)
    for _, group in itertools.groupby(phrases, _size):
        # Phrases of one size can depend on each other. Weights above 1 could make a cycle ever
        # cheaper, so the rounds are counted.
        alike = list(group)
        for _ in alike:
            before = [costs[phrase] for phrase in alike]
            for phrase in alike:
                costs[phrase] = min(
                    min([head.cost for head in heads]) + sum([costs[each] for each in fillers])
                    for heads, fillers in phrase.ways
                )
            if before == [costs[phrase] for phrase in alike]:
                break
    return costs


def _size(phrase: Phrase) -> int:
    return phrase.used.bit_count()
