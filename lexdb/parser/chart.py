"""The chart: every phrase over every stretch of the sentence, shorter stretches first."""

from collections import defaultdict

from lexdb.parser.candidates import Match
from lexdb.parser.edges import Budget, Edge
from lexdb.parser.lattice import Lattice
from lexdb.parser.memory import Memory
from lexdb.parser.quickcheck import may_unify
from lexdb.parser.states import Categories, Need, State, overlap
from lexdb.parser.supply import Supply, narrow
from lexdb.syntax.modes import combine


class Cell:
    """The edges over one stretch."""

    __slots__ = ("_by_category", "_fillers", "agenda", "edges", "end", "start", "takers")

    def __init__(self, start: int, end: int) -> None:
        self.start = start
        self.end = end
        self.edges: dict[State, Edge | None] = {}  # None for a state that can't be completed here
        self.agenda: list[Edge] = []
        #: The edges that next take an argument on the left, and those that do on the right.
        self.takers: tuple[dict[Need, list[Edge]], ...] = (defaultdict(list), defaultdict(list))
        self._by_category: dict[Categories, list[Edge]] = defaultdict(list)
        self._fillers: dict[Need, list[Edge]] = {}

    def add(self, state: State) -> Edge:
        """Make the edge for a state."""
        edge = self.edges[state] = Edge(state, self.start, self.end)
        self.agenda.append(edge)
        self._by_category[state.categories].append(edge)
        if state.need is not None:
            self.takers[state.rightward][state.need].append(edge)
        return edge

    def fillers(self, need: Need, exact: bool) -> list[Edge]:
        """The edges of a finished cell that are worth trying for a need."""
        found = self._fillers.get(need)
        if found is None:
            found = self._fillers[need] = [
                edge
                for categories, edges in self._by_category.items()
                if overlap(need.categories, categories)
                for edge in edges
                if may_unify(edge.state.offer, need.demand, exact) and need.admits(edge.state)
            ]
        return found


class Chart:
    """The phrases of one sentence whose open arguments the rest of it might fill.

    A `forgiving` chart overlooks one clash in each phrase, and serves to explain a failure.
    """

    def __init__(self, lattice: Lattice, memory: Memory, *, forgiving: bool = False) -> None:
        self.cells: dict[tuple[int, int], Cell] = {}
        self._length = lattice.length
        self._memory = memory
        self._forgiving = forgiving
        self._forgiven: dict[tuple[State, State], State | None] = {}
        matches, supply = narrow(memory.matches(lattice), memory.silence, not forgiving)
        #: For sound phrases, and for faulty ones, which have had their one clash.
        self._supplies = supply, Supply(matches, memory.silence, True) if forgiving else supply
        self._matches: dict[tuple[int, int], list[Match]] = defaultdict(list)
        for match in matches:
            self._matches[match.start, match.end].append(match)

    def spanning(self) -> list[Edge]:
        """The complete phrases that cover the whole sentence."""
        if not self._length:
            edges = list(self._memory.silence.edges.values())
        else:
            cell = self.cells.get((0, self._length))
            edges = cell.agenda if cell else []
        return [edge for edge in edges if edge.state.need is None]

    def fill(self, budget: Budget) -> None:
        """Find the phrases. Each pair of phrases that is tried takes a step."""
        starting: list[list[Cell]] = [[] for _ in range(self._length)]
        for width in range(1, self._length + 1):
            for start in range(self._length - width + 1):
                cell = Cell(start, start + width)
                self._add_words(cell, budget)
                for left in starting[start]:
                    right = self.cells.get((left.end, cell.end))
                    if right is not None:
                        self._join(cell, left.takers[True], right, budget)
                        self._join(cell, right.takers[False], left, budget)
                self._add_silent(cell, budget)
                if cell.agenda:
                    self.cells[start, cell.end] = cell
                    starting[start].append(cell)

    def _add_words(self, cell: Cell, budget: Budget) -> None:
        for match in self._matches.get((cell.start, cell.end), ()):
            budget.spend(len(match.candidates))
            for candidate in match.candidates:
                state = self._memory.candidates.state(candidate)
                edge = cell.edges.get(state) or cell.add(state)
                edge.words.append((candidate, match.cost))

    def _join(
        self, cell: Cell, takers: dict[Need, list[Edge]], other: Cell, budget: Budget
    ) -> None:
        for need, primaries in takers.items():
            secondaries = other.fillers(need, not self._forgiving)
            if secondaries:
                budget.spend(len(primaries) * len(secondaries))
                for primary in primaries:
                    for secondary in secondaries:
                        self._combine(cell, primary, secondary)

    def _add_silent(self, cell: Cell, budget: Budget) -> None:
        for edge in cell.agenda:  # it grows meanwhile
            partners = self._memory.silence.partners(edge.state, not self._forgiving)
            if partners:
                budget.spend(len(partners))
                for silent, is_primary in partners:
                    if is_primary:
                        self._combine(cell, silent, edge)
                    else:
                        self._combine(cell, edge, silent)

    def _combine(self, cell: Cell, primary: Edge, secondary: Edge) -> None:
        outer, inner = primary.state, secondary.state
        faulty = outer.faulty or inner.faulty
        if outer.faulty and inner.faulty:
            return
        if self._forgiving and outer.need and outer.need.demand & inner.offer:
            state = None
        elif inner in outer.results:
            state = outer.results[inner]
        elif self._may_fit(cell, outer, inner, faulty):
            state = self._memory.states.combine(outer, inner)
        else:
            return
        if state is None:
            state = self._forgive(cell, outer, inner) if self._forgiving and not faulty else None
            if state is None:
                return
        if state in cell.edges:
            edge = cell.edges[state]
        elif self._supplies[state.faulty].fits(state.phrase, cell.start, cell.end):
            edge = cell.add(state)
        else:
            edge = cell.edges[state] = None
        if edge is not None:
            edge.pairs.append((primary, secondary))

    def _may_fit(self, cell: Cell, outer: State, inner: State, faulty: bool) -> bool:
        """A test before unifying. That only makes needs stricter, so no edge is lost by it."""
        phrase = combine(outer.phrase, inner.phrase, inner.marks)
        return phrase is not None and self._supplies[faulty].fits(phrase, cell.start, cell.end)

    def _forgive(self, cell: Cell, outer: State, inner: State) -> State | None:
        if not self._may_fit(cell, outer, inner, True):
            return None
        if (outer, inner) not in self._forgiven:
            self._forgiven[outer, inner] = self._memory.states.forgive(outer, inner)
        return self._forgiven[outer, inner]
