"""Partial parsing: the phrases of a text that have a clash, or that lack an argument.

The ordinary chart does the work. A missing argument is filled by a placeholder, an entry that
says nothing, so that every analysis is a whole tree.
"""

import contextlib
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Final, NamedTuple

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.filtering import LexicalEdge, Span
from lexdb.core.forest import Edge, Forest
from lexdb.core.modes import NO_MARKS
from lexdb.core.parsing import WordChart
from lexdb.core.shapes import CompiledShape, Item, Tree
from lexdb.core.states import Combiner
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.roots import RootCondition
from lexdb.parser.cache import ParserCache
from lexdb.parser.lattice import Lattice
from lexdb.store.entry import Entry
from lexdb.store.reader import Record

#: An edge, with the kind of sentence or phrase that it is taken for, if any.
Root = tuple[Edge, RootCondition | None]

_NO_ENTRY: Final = -1


class Paths(NamedTuple):
    """The entries on the ways from position 0 to `length`."""

    spans: Sequence[Span]
    length: int

    def through(self, words: Sequence[Span], silent: list[LexicalEdge]) -> "Paths":
        """The ways that use one of some words, or that have one of some silent entries anywhere.

        They run through two copies of the lattice, and only those entries lead to the second.
        """
        shift = self.length + 1
        spans = [
            *self.spans,
            *(Span(s.start + shift, s.end + shift, s.edges, s.cost) for s in self.spans),
            *(Span(s.start, s.end + shift, s.edges, s.cost) for s in words),
            *(Span(at, at + shift, silent, 0.0) for at in range(shift) if silent),
        ]
        return Paths(spans, self.length + shift)


class PartialParser:
    """Makes the charts of one text, each in at most `steps` steps.

    `is_cut_short` says whether some chart ran out of them.
    """

    def __init__(self, lattice: Lattice, known: ParserCache, steps: int) -> None:
        self.lattice = lattice
        self.known = known
        self.is_cut_short = False
        self._steps = steps
        self._combiner = Combiner(known.states)
        self.paths = Paths(known.spans(lattice, self._combiner), lattice.length)
        self._placeholder = LexicalEdge(_placeholder(known.grammar), self._combiner)
        self._admits = cache(lambda kind, state: kind.admits(state, self._combiner))

    def edges_of(self, items: Sequence[Item]) -> list[LexicalEdge]:
        """Some entries, ready for the chart."""
        return [LexicalEdge(item, self._combiner) for item in items]

    def with_placeholder(self, paths: Paths) -> Paths:
        """The ways on which one argument is missing."""
        return paths.through((), [self._placeholder])

    def chart(self, paths: Paths, *, forgiving: bool = False, filtered: bool = True) -> WordChart:
        """A chart that is filled as far as the steps allow."""
        spans = [Span(s.start, s.end, s.edges, s.cost) for s in paths.spans]  # filters change them
        empties = self.known.empties
        chart = WordChart(spans, paths.length, self._combiner, empties, forgiving, filtered)
        try:
            chart.fill(Budget(self._steps))
        except OutOfSteps:
            self.is_cut_short = True
        return chart

    def roots(self, edges: Sequence[Edge], kinds: Sequence[RootCondition]) -> list[Root]:
        """The complete edges with each of the kinds that they may be."""
        return [(edge, kind) for edge in edges for kind in kinds if self._admits(kind, edge.state)]

    def completed(self, edge: Edge) -> Edge | None:
        """An edge with a placeholder for each open argument; None if its modes admit no more."""
        item, phrase = self._placeholder.item, edge.state.phrase
        while phrase.next is not None:
            following = phrase.combine(item.shape.phrase, NO_MARKS)
            if following is None:
                return None
            filler, larger = Edge(None, -1, 0), Edge(None, edge.start, edge.size + 1)
            filler.add_word(item, item.shape.phrase, 0.0)
            larger.add_pair(edge, filler)
            edge, phrase = larger, following
        return edge

    def trees(
        self, roots: Sequence[Root], limit: int
    ) -> Iterator[tuple[Tree, RootCondition | None, float]]:
        """The likeliest trees, each with its kind and its cost."""
        costs = [(edge, kind.cost if kind else 0.0) for edge, kind in roots]
        forest = Forest(costs, Budget(self._steps))
        with contextlib.suppress(OutOfSteps):
            for _ in range(limit):
                if (tree := forest.next_tree()) is None:
                    return
                for node in tree.preorder():  # back from the copies of the lattice
                    is_spoken = bool(node.item.phon)
                    node.start = node.start % (self.lattice.length + 1) if is_spoken else -1
                yield tree, roots[forest.root][1], forest.cost


def is_placeholder(node: Tree) -> bool:
    """Whether a node stands for a missing argument."""
    return node.item.id == _NO_ENTRY


def _placeholder(grammar: CompiledGrammar) -> Item:
    outline = grammar.store.outlines[0]._replace(arguments=(), left=(), right=(), fill=())
    shape = CompiledShape((None,), outline, grammar.declared, ())
    record = Record(0, ("",), 1.0, "", 0)
    return Item(Entry(grammar.store, _NO_ENTRY, record), record, shape, 0.0)
