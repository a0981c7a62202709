"""The parser's chart: every phrase over every stretch of a sentence, shorter stretches first.

It is the method of Cocke, Kasami and Younger, with edges packed on their states.
"""

from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.filtering import EmptyCategories, LexicalFilter, Span, drop_absent_names
from lexdb.core.forest import Edge
from lexdb.core.states import Combiner, Demand, State

#: One wrong feature may show at so many paths of the quick check.
_TOLERANCE = 2

#: Dropping entries lets others be dropped, but further rounds cost more than they save.
_ROUNDS = 2


class Cell:
    """The edges over one stretch."""

    def __init__(self, start: int, end: int) -> None:
        self.start = start
        self.end = end
        self.edges: list[Edge] = []
        self.by_state: dict[State, Edge | None] = {}  # None for one that can't be completed here
        #: The edges that next take an argument on the left, and those that do on the right.
        self.leftward: dict[Demand, list[Edge]] = {}
        self.rightward: dict[Demand, list[Edge]] = {}
        self._fillers: dict[Demand, list[Edge]] = {}

    def add(self, state: State) -> Edge:
        """Make the edge for a state."""
        edge = self.by_state[state] = Edge(state, self.start, self.end - self.start)
        self.edges.append(edge)
        if state.demand is not None:
            takers = self.rightward if state.phrase.rightward else self.leftward
            takers.setdefault(state.demand, []).append(edge)
        return edge

    def fillers(self, demand: Demand, tolerance: int) -> list[Edge]:
        """The edges of a finished cell that are worth trying for an argument."""
        found = self._fillers.get(demand)
        if found is None:
            found = self._fillers[demand] = []
            for edge in self.edges:
                if demand.takes(edge.state, tolerance):
                    found.append(edge)
        return found


class WordChart:
    """The phrases of one sentence whose open arguments the rest of it might fill.

    A `forgiving` chart overlooks one clash in each phrase, and serves to explain a failure. An
    unfiltered one also has the phrases whose arguments are missing.
    """

    def __init__(
        self,
        spans: list[Span],
        length: int,
        combiner: Combiner,
        empties: EmptyCategories,
        forgiving: bool = False,
        filtered: bool = True,
    ) -> None:
        self.cells: dict[tuple[int, int], Cell] = {}
        self._length = length
        self._combiner = combiner
        self._empties = empties
        self._tolerance = _TOLERANCE if forgiving else 0
        self._forgiven: dict[tuple[State, State], State | None] = {}
        #: For sound phrases, and for faulty ones, which have had their one clash.
        self._filter: LexicalFilter | None = None
        for _ in range(_ROUNDS if filtered else 0):
            if not forgiving:
                drop_absent_names(spans, empties)
            self._filter = LexicalFilter(spans, length, empties, self._tolerance)
            if not self._filter.narrow(spans):
                break
        self._exact = self._filter
        if forgiving and filtered:
            self._exact = LexicalFilter(spans, length, empties, 0)
        self._spans: dict[tuple[int, int], list[Span]] = {}
        for span in spans:
            self._spans.setdefault((span.start, span.end), []).append(span)

    def complete(self, start: int, end: int) -> list[Edge]:
        """The phrases over a stretch that have no open arguments."""
        cell = self.cells.get((start, end))
        edges = self._empties.edges.values() if start == end else cell.edges if cell else ()
        return [edge for edge in edges if edge.state.demand is None]

    def fill(self, budget: Budget, skipped: bytes = b"") -> None:
        """Find the phrases. Each pair of phrases that is tried takes a step.

        No phrases are joined over a stretch that `skipped` marks at `start * (length + 1) + end`.
        """
        length = self._length
        starting: list[list[Cell]] = [[] for _ in range(length)]
        table: list[Any] = [None] * (length + 1) ** 2
        cell = Cell(0, 0)
        for width in range(1, length + 1):
            for start in range(length - width + 1):
                cell.start, cell.end = start, start + width
                self._add_words(cell, budget)
                is_skipped = len(skipped) > 0 and skipped[start * (length + 1) + cell.end] > 0
                for left in () if is_skipped else starting[start]:
                    right = table[left.end * length + cell.end]
                    if right is not None:
                        self._join(cell, left.rightward, right, budget)
                        self._join(cell, right.leftward, left, budget)
                self._add_silent(cell, budget)
                if cell.edges:
                    self.cells[start, cell.end] = table[start * length + cell.end] = cell
                    starting[start].append(cell)
                    cell = Cell(0, 0)
                else:
                    cell.by_state.clear()

    def _add_words(self, cell: Cell, budget: Budget) -> None:
        for span in self._spans.get((cell.start, cell.end), ()):
            budget.spend(len(span.edges))
            for word in span.edges:
                state = word.state(self._combiner)
                edge = cell.by_state.get(state)
                if edge is None:
                    edge = cell.add(state)
                item = word.item
                edge.add_word(item, item.shape.phrase, span.cost)

    def _join(
        self, cell: Cell, takers: dict[Demand, list[Edge]], other: Cell, budget: Budget
    ) -> None:
        for demand, primaries in takers.items():
            secondaries = other.fillers(demand, self._tolerance)
            if secondaries:
                budget.spend(len(primaries) * len(secondaries))
                for primary in primaries:
                    for secondary in secondaries:
                        self._combine(cell, primary, secondary)

    def _add_silent(self, cell: Cell, budget: Budget) -> None:
        for edge in cell.edges:  # it grows meanwhile
            takers, fillers = self._empties.partners(edge.state, self._tolerance)
            budget.spend(len(takers) + len(fillers))
            for silent in takers:
                self._combine(cell, silent, edge)
            for silent in fillers:
                self._combine(cell, edge, silent)

    def _combine(self, cell: Cell, primary: Edge, secondary: Edge) -> None:
        outer, inner = primary.state, secondary.state
        faulty = outer.faulty or inner.faulty
        if outer.faulty and inner.faulty:
            return
        state: State | None = None
        if not self._tolerance or outer.demand.takes(inner, 0):  # type: ignore[union-attr]
            known = self._combiner.remembered(outer, inner)
            if known is not self._combiner:
                state = known
            elif self._may_fit(cell, outer, inner, faulty):
                state = self._combiner.combine(outer, inner)
            else:
                return
        if state is None and self._tolerance and not faulty:
            state = self._forgive(cell, outer, inner)
        if state is None:
            return
        edge = cell.by_state.get(state)
        if edge is None and state not in cell.by_state:
            check = self._exact if state.faulty else self._filter
            if check is None or check.fits(state.phrase, cell.start, cell.end):
                edge = cell.add(state)
            else:
                cell.by_state[state] = None
        if edge is not None:
            edge.add_pair(primary, secondary)

    def _may_fit(self, cell: Cell, outer: State, inner: State, faulty: bool) -> bool:
        """A test before unifying. That only makes demands stricter, so no edge is lost by it."""
        phrase = outer.phrase.combine(inner.phrase, inner.marks)
        check = self._exact if faulty else self._filter
        return phrase is not None and (check is None or check.fits(phrase, cell.start, cell.end))

    def _forgive(self, cell: Cell, outer: State, inner: State) -> State | None:
        if not self._may_fit(cell, outer, inner, True):
            return None
        if (outer, inner) not in self._forgiven:
            self._forgiven[outer, inner] = self._combiner.step(outer, inner, True)
        return self._forgiven[outer, inner]
