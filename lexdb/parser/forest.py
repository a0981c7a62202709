"""The trees in a packed forest, one by one, the cheapest first."""

import heapq
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from lexdb.parser.candidates import Candidate
from lexdb.parser.edges import Budget, Edge
from lexdb.store.entry import Entry
from lexdb.store.reader import Store
from lexdb.syntax.modes import Phrase, combine, next_argument

#: A linked list, as (first, rest) or None, so that the searches that branch off share it.
_Linked: TypeAlias = tuple[Any, Any] | None


class Node:
    """An entry in a parse tree."""

    __slots__ = ("candidate", "children", "entry", "start")

    def __init__(self, store: Store, candidate: Candidate, start: int | None) -> None:
        self.candidate = candidate
        self.entry = Entry(store, candidate.id, candidate.record)
        self.start = start  # its place in the lattice; None if it is silent
        self.children: list[Node] = [self] * len(store.outlines[candidate.record.shape].arguments)

    def preorder(self) -> list["Node"]:
        """This node and all under it, each before its arguments."""
        nodes = []
        stack = [self]
        while stack:
            nodes.append(stack.pop())
            stack += reversed(nodes[-1].children)
        return nodes


class _Way(NamedTuple):
    """One way to make an edge: a word, or a primary and a secondary."""

    cost: float  # of its cheapest tree
    edge: Edge
    candidate: Candidate | None
    parts: tuple[Edge, ...]


class Forest:
    """The trees under some edges."""

    def __init__(self, store: Store, roots: Sequence[Edge]) -> None:
        self._store = store
        self._costs = _cheapest(roots)
        self._ways: dict[Edge, list[_Way]] = {}

    def cost(self, edge: Edge) -> float:
        """The cost of an edge's cheapest tree."""
        return self._costs[edge]

    def trees(
        self, roots: Sequence[tuple[Edge, float]], budget: Budget
    ) -> Iterator[tuple[float, int, Node]]:
        """Each distinct tree of each root, with its cost and the number of the root.

        A root comes with a cost of its own. No edge is used within itself, so a cycle of
        silent entries gives a finite number of trees. Each choice of a way takes a step.
        """
        ticket = itertools.count()
        # An item is a search that resumes by taking way `rank` for the first pending edge.
        heap: list[tuple[float, int, int, int, _Linked, _Linked]] = [
            (self._costs[edge] + extra, next(ticket), number, 0, ((edge, ()), None), None)
            for number, (edge, extra) in enumerate(roots)
        ]
        heapq.heapify(heap)
        seen = set()
        while heap:
            cost, _, root, rank, pending, chosen = heapq.heappop(heap)
            while pending is not None:
                budget.spend(1)
                (edge, above), rest = pending
                ways = self._ways.get(edge) or self._sort_ways(edge)
                way = ways[rank]
                if rank + 1 < len(ways):
                    dearer = cost + ways[rank + 1].cost - way.cost
                    heapq.heappush(heap, (dearer, next(ticket), root, rank + 1, pending, chosen))
                if edge in above:
                    break
                for part in way.parts:
                    alike = part.end - part.start == edge.end - edge.start
                    rest = (part, (*above, edge) if alike else ()), rest
                pending, chosen, rank = rest, (way, chosen), 0
            else:
                tree = self._build(chosen)
                key = root, *[(node.candidate, node.start) for node in tree.preorder()]
                if key not in seen:  # composition reaches one tree by several routes
                    seen.add(key)
                    yield cost, root, tree

    def _sort_ways(self, edge: Edge) -> list[_Way]:
        costs = self._costs
        ways = [_Way(each.cost + extra, edge, each, ()) for each, extra in edge.words]
        ways += [_Way(costs[a] + costs[b], edge, None, (a, b)) for a, b in edge.pairs]
        ways.sort(key=lambda way: way.cost)
        self._ways[edge] = ways
        return ways

    def _build(self, chosen: _Linked) -> Node:
        """Take the chosen steps again, the last choice first, to see who fills which argument."""
        stack: list[tuple[Node, Edge, Phrase]] = []
        while chosen is not None:
            way, chosen = chosen
            edge = way.edge
            if way.candidate is not None:
                node = Node(self._store, way.candidate, edge.start if edge.end else None)
                outline = self._store.outlines[way.candidate.record.shape]
                _, left, right = way.candidate.phrase
                left, right = (
                    tuple([(mode, (node, n)) for (mode, _), n in zip(side, numbers, strict=True)])
                    for side, numbers in ((left, outline.left), (right, outline.right))
                )
                stack.append((node, edge, (0, left, right)))
            else:
                filler, inner_edge, inner = stack.pop()
                node, _, outer = stack.pop()
                argument, _ = next_argument(outer)
                phrase = combine(outer, inner, inner_edge.state.marks)
                assert argument is not None and phrase is not None
                owner, number = argument[1]
                owner.children[number] = filler
                stack.append((node, edge, phrase))
        return stack[0][0]


def _cheapest(roots: Sequence[Edge]) -> dict[Edge, float]:
    """The cost of the cheapest tree of each edge under the roots."""
    edges = list(dict.fromkeys(roots))
    costs = dict.fromkeys(edges, math.inf)
    for edge in edges:
        for pair in edge.pairs:
            for part in pair:
                if part not in costs:
                    costs[part] = math.inf
                    edges.append(part)
    edges.reverse()
    edges.sort(key=lambda edge: edge.end - edge.start)
    for _, group in itertools.groupby(edges, lambda edge: edge.end - edge.start):
        # Edges of one width depend on each other through silent entries, perhaps in a cycle.
        alike = list(group)
        changed = True
        while changed:
            changed = False
            for edge in alike:
                options = [costs[a] + costs[b] for a, b in edge.pairs]
                cost = min(options + [each.cost + extra for each, extra in edge.words])
                if cost < costs[edge]:
                    costs[edge] = cost
                    changed = True
    return costs
