"""The packed forest of both charts, and its trees one by one, the cheapest first.

The cost of each edge's best tree is known, so a search through the choices of hyperedges can rank
every partial tree by its best completion, and finishes one tree at each turn (Lawler 1972). Like
the lazy k-best of Huang and Chiang (2005) it does no work for trees that nobody asks for, and it
also copes with cycles.
"""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from math import inf
from typing import Any, Protocol

from lexdb.core.budget import Budget
from lexdb.core.modes import Phrase
from lexdb.core.shapes import Item, Tree
from lexdb.core.states import State

#: Weights above 1 could make a cycle of edges ever cheaper, so the rounds are counted.
_ROUNDS = 50


class Bias(Protocol):
    """Further costs, which depend on the place in a text."""

    def word_cost(self, item: Item, start: int) -> float:
        """The cost of an entry at a position."""

    def phrase_cost(self, start: int, size: int) -> float:
        """The cost of joining two phrases that have words into one over a stretch."""


class Edge:
    """Every phrase that has one state and covers the same words, or the same literals.

    `size` is how many of those it covers, and `start` where its words start, or -1.
    """

    def __init__(self, state: State | None, start: int, size: int) -> None:
        self.state: State = state  # type: ignore[assignment]
        self.start = start
        self.size = size
        self.used: Any = None  # in realising, its literals
        self.hyperedges: list[Hyperedge] = []
        self.cost = inf  # of its cheapest tree, once it is settled
        self.joining = 0.0  # what a `Bias` adds for a pair of phrases that both have words
        self.head = 0
        self.is_settled = False
        self.is_sorted = False

    def add_word(self, item: Item, order: Phrase, cost: float) -> None:
        """Let it be an entry, at a cost beyond its own, that takes its arguments in this order."""
        hyperedge = Hyperedge.__new__(Hyperedge)
        hyperedge.item, hyperedge.order, hyperedge.cost = item, order, item.cost + cost
        hyperedge.head = item.id
        hyperedge.primary = hyperedge.secondary = None  # type: ignore[assignment]
        self.hyperedges.append(hyperedge)

    def add_pair(self, primary: "Edge", secondary: "Edge") -> None:
        """Let it be a primary that has taken a secondary."""
        hyperedge = Hyperedge.__new__(Hyperedge)
        hyperedge.item, hyperedge.primary, hyperedge.secondary = None, primary, secondary
        hyperedge.cost = inf
        self.hyperedges.append(hyperedge)

    def ranked(self) -> list["Hyperedge"]:
        """Its hyperedges, the cheapest first."""
        if not self.is_sorted and len(self.hyperedges) > 1:
            keyed: list[tuple[int, int, int, Hyperedge]] = []
            for hyperedge in self.hyperedges:
                # Rounded, so that ties don't go by the order in which costs were added up.
                cost = int(hyperedge.cost * 1e9 + 0.5)
                keyed.append((cost, hyperedge.head if self.start < 0 else 0, len(keyed), hyperedge))
            keyed.sort()
            self.hyperedges = [each[3] for each in keyed]
        self.is_sorted = True
        return self.hyperedges


class Hyperedge:
    """One way to make an edge: an entry, or a primary and a secondary."""

    item: Item | None
    order: Phrase
    primary: Edge
    secondary: Edge
    cost: float  # of its cheapest tree
    head: int  # the ID of that tree's head, which settles ties where no text does


def settle(roots: Sequence[Edge], bias: Bias | None = None) -> None:
    """Work out the cost of each edge under the roots. They get no more hyperedges after this."""
    edges: list[Edge] = []  # each after its parts, cycles aside
    stack: list[Any] = list(roots)
    while stack:
        edge = stack.pop()
        if edge is None:
            edges.append(stack.pop())
        elif not edge.is_settled:
            edge.is_settled = True
            stack.append(edge)
            stack.append(None)
            for hyperedge in edge.hyperedges:
                if hyperedge.item is None:
                    stack.append(hyperedge.primary)
                    stack.append(hyperedge.secondary)
                elif bias is not None:
                    hyperedge.cost += bias.word_cost(hyperedge.item, edge.start)
            if bias is not None and edge.size > 1:
                edge.joining = bias.phrase_cost(edge.start, edge.size)
    rounds, changed = 0, True
    while changed:
        rounds, changed = rounds + 1, False
        for edge in edges:
            for hyperedge in edge.hyperedges:
                if hyperedge.item is None:
                    hyperedge.cost = hyperedge.primary.cost + hyperedge.secondary.cost
                    if hyperedge.primary.size and hyperedge.secondary.size:
                        hyperedge.cost += edge.joining
                    hyperedge.head = hyperedge.primary.head
                if hyperedge.cost < edge.cost:
                    changed = changed or rounds < _ROUNDS or edge.cost == inf
                    edge.cost, edge.head = hyperedge.cost, hyperedge.head
                elif hyperedge.cost == edge.cost:
                    edge.head = min(edge.head, hyperedge.head)


class Forest:
    """The distinct trees under some edges, each of which comes with a cost of its own.

    No edge is used within itself, so a cycle gives a finite number of trees. Each choice of a
    hyperedge takes a step. `cost` and `root` belong to the tree that was given last.
    """

    def __init__(
        self, roots: Sequence[tuple[Edge, float]], budget: Budget, bias: Bias | None = None
    ) -> None:
        settle([edge for edge, _ in roots], bias)
        self._budget = budget
        # Each of these is a search that resumes by taking hyperedge `rank` of its first pending
        # edge. The pending edges and the choices so far are linked lists, which searches share.
        self._heap: list[Any] = [
            (edge.cost + extra, number, number, 0, (edge, (), None), None)
            for number, (edge, extra) in enumerate(roots)
        ]
        heapify(self._heap)
        self._tickets = len(roots)
        self._seen: set[tuple[Any, ...]] = set()
        self.cost = 0.0
        self.root = 0

    def bound(self) -> float:
        """No tree that is still to come costs less than this."""
        return self._heap[0][0] if self._heap else inf

    def next_tree(self) -> Tree | None:
        """The cheapest tree that is left, if any. It raises OutOfSteps."""
        while self._heap:
            cost, _, root, rank, pending, chosen = heappop(self._heap)
            while pending is not None:
                self._budget.spend(1)
                edge, above, rest = pending
                ranked = edge.ranked()
                hyperedge = ranked[rank]
                if rank + 1 < len(ranked):
                    following = ranked[rank + 1]
                    self._tickets += 1
                    dearer = cost + following.cost - hyperedge.cost
                    heappush(self._heap, (dearer, self._tickets, root, rank + 1, pending, chosen))
                if above and edge in above:
                    break
                if hyperedge.item is None:
                    rest = _pending(hyperedge.primary, edge, above, rest)
                    rest = _pending(hyperedge.secondary, edge, above, rest)
                pending, chosen, rank = rest, (hyperedge, edge, chosen), 0
            else:
                tree = _build(chosen)
                parts = [root]
                for node in tree.preorder():
                    parts.append(node.item)
                    parts.append(node.start)
                key = tuple(parts)
                if key not in self._seen:  # composition reaches one tree by several routes
                    self._seen.add(key)
                    self.cost, self.root = cost, root
                    return tree
        return None


def _pending(part: Edge, edge: Edge, above: tuple[Edge, ...], rest: Any) -> tuple[Any, ...]:
    """Put a part in front of the pending edges, with the edges above it that it could lead to."""
    return part, (above + (edge,) if part.size == edge.size else ()), rest


def _build(chosen: Any) -> Tree:
    """Take the chosen steps again, the last choice first, to see who fills which argument."""
    hosts: list[Tree] = []  # of each open argument, by its number here
    places: list[int] = []  # and its number in that host
    trees: list[Tree] = []
    phrases: list[Phrase] = []
    while chosen is not None:
        hyperedge, edge, chosen = chosen
        if hyperedge.item is not None:
            tree = Tree.__new__(Tree)
            tree.item, tree.start = hyperedge.item, edge.start
            tree.children = [None] * len(tree.item.shape.arguments)
            numbers = []
            for place in range(len(tree.children)):
                numbers.append(len(hosts))
                hosts.append(tree)
                places.append(place)
            trees.append(tree)
            phrases.append(hyperedge.order.renumbered(numbers))
        else:
            tree, inner, outer = trees.pop(), phrases.pop(), phrases.pop()
            host = hosts[outer.next.number]  # type: ignore[union-attr]
            host.children[places[outer.next.number]] = tree  # type: ignore[union-attr]
            phrases.append(outer.combine(inner, tree.item.marks))  # type: ignore[arg-type]
    return trees[0]
