"""From a tree to its word orders, by the step that the parser uses.

A tree has several orders when a mode lets a phrase be taken with arguments still open: an
adjunct can then attach before or after each of them. Every node is worked out once, bottom up,
keeping the cheapest few word sequences for each state that it can stop in.
"""

from operator import attrgetter
from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.modes import Phrase
from lexdb.core.shapes import Path, Tree

#: A pair that is out of its declared precedence costs this much; an undeclared one costs 1.
_DECLARED = 4

_COST = attrgetter("cost")


class Stop:
    """A phrase on its way: how many nodes it has taken in, at what cost, and their sequence."""

    size: int
    cost: int
    phrase: Phrase
    sequence: tuple[Any, ...]  # from left to right: the index of a spoken node, or punctuation


class _Site:
    """A node of the tree, with its place under its host."""

    tree: Tree
    host: int
    number: int
    fillers: list[int]
    stops: list[Stop]


class Layout:
    """One tree, numbered in preorder. An open argument has the number of its filler.

    Each phrase that is made takes a step of the budget.
    """

    def __init__(self, tree: Tree, budget: Budget) -> None:
        self.nodes = tree.preorder()
        self.pruned = False  # whether the last search dropped a sequence for lack of width
        self._budget = budget
        self._precedences: dict[tuple[int, int], int | None] = {}
        self._sites: list[_Site] = []
        self._number()

    def complete(self, width: int) -> list[Stop]:
        """The whole tree's cheapest sequences: at least `width` of them, if it has so many."""
        self.pruned = False
        for index in range(len(self._sites) - 1, -1, -1):
            site = self._sites[index]
            own = (index,) if site.tree.item.phon else ()
            start = _stop(1, 0, site.tree.item.shape.phrase.renumbered(site.fillers), own)
            site.stops = self._grow(start, width) if site.fillers else [start]
        whole = []
        site = self._sites[0]
        for stop in site.stops:
            if stop.size == len(self._sites):
                whole.append(stop)
        if len(whole) > 1:
            whole.sort(key=_COST)
        return whole

    def spoken(self, sequence: tuple[Any, ...]) -> tuple[int, ...]:
        """A sequence without its punctuation."""
        return tuple([piece for piece in sequence if type(piece) is int])

    def pieces(self, sequence: tuple[Any, ...]) -> list[Any]:
        """A sequence with the form of each word in the place of its index."""
        found = []
        for piece in sequence:
            if type(piece) is int:
                node = self.nodes[piece]
                piece = node.item.phon
            found.append(piece)
        return found

    def is_avoided(self, sequence: tuple[Any, ...]) -> bool:
        """Whether two neighbours, with no punctuation between them, are an `avoid` pair."""
        previous: Any = 0
        for piece in sequence if self._declared.avoided else ():
            bits: Any = 0
            if type(piece) is int:
                node = self.nodes[piece]
                bits = node.item.avoided()
            # The first word of each pair has an even bit, and the second word the bit above it.
            if previous and bits:
                for first in range(0, len(self._declared.avoided), 2):
                    if previous >> first & bits >> (first + 1) & 1:
                        return True
            previous = bits
        return False

    def _number(self) -> None:
        waiting: list[int] = []  # the nodes that still lack fillers
        for index in range(len(self.nodes)):
            site = _Site.__new__(_Site)
            site.tree, site.host, site.number, site.fillers = self.nodes[index], -1, 0, []
            if waiting:
                host = self._sites[waiting[-1]]
                site.host, site.number = waiting[-1], len(host.fillers)
                host.fillers.append(index)
                if len(host.fillers) == len(host.tree.children):
                    waiting.pop()
            if site.tree.children:
                waiting.append(index)
            self._sites.append(site)
        self._declared = site.tree.item.shape.declared

    def _grow(self, start: Stop, width: int) -> list[Stop]:
        """Every stop that a word reaches by taking its arguments one by one."""
        reached: list[Stop] = []
        frontier = [start]
        while frontier:
            batch, frontier = frontier, []
            if len(batch) > 1:
                # The smallest go first, so all the ways into a state are in before it is left.
                least = len(self._sites)
                for stop in batch:
                    least = min(least, stop.size)
                frontier = [stop for stop in batch if stop.size != least]
                batch = self._prune([stop for stop in batch if stop.size == least], width)
            for stop in batch:
                reached.append(stop)
                if stop.phrase.next is not None:
                    self._take(stop, stop.phrase.next.number, frontier)
        return reached

    def _take(self, stop: Stop, filler: int, frontier: list[Stop]) -> None:
        """Add what a stop makes with each stop of its next filler."""
        site, rightward = self._sites[filler], stop.phrase.rightward
        host = self._sites[site.host]
        before, after = host.tree.item.shape.punctuation[site.number]
        for inner in site.stops:
            phrase = stop.phrase.combine(inner.phrase, site.tree.item.marks)
            if phrase is not None:
                self._budget.spend(1)
                cost, part = stop.cost + inner.cost, inner.sequence
                passed = inner.phrase.left if rightward else inner.phrase.right
                if passed:
                    cost += self._passing_cost(site.host, passed, rightward)
                if part and (before or after):
                    part = before + part + after
                joined = stop.sequence + part if rightward else part + stop.sequence
                frontier.append(_stop(stop.size + inner.size, cost, phrase, joined))

    def _prune(self, batch: list[Stop], width: int) -> list[Stop]:
        """The cheapest `width` distinct sequences of each state."""
        if len(batch) == 1:
            return batch
        kept = []
        sequences: dict[Any, set[tuple[Any, ...]]] = {}
        batch.sort(key=_COST)
        for stop in batch:
            state = stop.phrase.level, stop.phrase.left, stop.phrase.right
            known = sequences.setdefault(state, set())
            if stop.sequence not in known:
                if len(known) < width:
                    known.add(stop.sequence)
                    kept.append(stop)
                else:
                    self.pruned = True
        return kept

    def _passing_cost(self, taker: int, passed: tuple[Any, ...], rightward: bool) -> int:
        """What it costs to take a phrase while these arguments, on the taker's side, are open.

        They end up beyond the taker. Taking them first costs nothing, so a gain is negative.
        """
        own = self._precedence(taker, -1)
        cost = 0
        for argument in passed:
            site = self._sites[argument.number]
            other = None if own is None else self._precedence(site.host, site.number)
            if own is None or other is None or own == other:
                gain = 1  # arguments precede adjuncts
            else:
                gain = _DECLARED if other < own else -_DECLARED
            cost += -gain if rightward else gain
        return cost

    def _precedence(self, index: int, number: int) -> int | None:
        """The precedence of one of a node's arguments, or for -1 of the node itself."""
        key = index, number
        if key not in self._precedences:
            prefix = () if number < 0 else ("arg", str(number + 1))
            found = None
            for path in self._declared.precedence:
                found = self._integer(index, prefix + path)
                if found is not None:
                    break
            self._precedences[key] = found
        return self._precedences[key]

    def _integer(self, start: int, whole: Path) -> int | None:
        """The integer that a node states at a path, or that it gets there from a filler."""
        queue = [(start, whole)]
        for index, path in queue:
            site = self._sites[index]
            position, sharers = site.tree.item.shape.source(path)
            value = site.tree.item.shape.leaf(position, site.tree.item.slots)
            if isinstance(value, int):
                return value
            for number, way in sharers:
                queue.append((site.fillers[number], way))
        return None


def _stop(size: int, cost: int, phrase: Phrase, sequence: tuple[Any, ...]) -> Stop:
    stop = Stop.__new__(Stop)
    stop.size, stop.cost, stop.phrase, stop.sequence = size, cost, phrase, sequence
    return stop
