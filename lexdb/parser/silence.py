"""The phrases that have no words: silent entries, and all that they make of each other.

They are the same in every sentence and at every place in it, so they are found once.
"""

from collections import defaultdict
from typing import Final

from lexdb.errors import LexdbError
from lexdb.parser.candidates import Candidate, Candidates
from lexdb.parser.edges import Edge
from lexdb.parser.states import Need, State, States
from lexdb.syntax.modes import Combinator

#: A grammar whose silent entries take more tries than this to combine is refused.
MAX_SILENT_STEPS: Final = 200_000

#: The least that a silent entry costs, so that no cycle of them is free.
_LEAST_COST: Final = 0.01


class Silence:
    """Every silent phrase of a lexicon, indexed by the argument that it takes next."""

    def __init__(
        self,
        silent: list[Candidate],
        candidates: Candidates,
        states: States,
        modes: list[Combinator],
    ) -> None:
        self.candidates = silent
        self.edges: dict[State, Edge] = {}
        self._takers: dict[Need, list[Edge]] = defaultdict(list)
        self._fillers: list[Edge] = []  # those that some mode may take as they stand
        self._partners: dict[tuple[State, bool], list[tuple[Edge, bool]]] = {}
        self._anchors: dict[tuple[Need, bool], list[Need] | None] = {}
        self._next_needs: dict[tuple[Need, bool], list[Need] | None] = {}
        agenda: list[Edge] = []
        shift = max(0.0, _LEAST_COST - min((each.cost for each in silent), default=0.0))
        for candidate in silent:
            self._edge(candidates.state(candidate), agenda).words.append((candidate, shift))
        passed = {name for mode in modes for name in mode.passes}
        steps = 0
        for edge in agenda:
            need = edge.state.need
            pairs = [(edge, filler) for filler in self._fillers_of(edge.state, True)]
            if need is not None:
                self._takers[need].append(edge)
            if need is None or need.mode.name in passed:
                self._fillers.append(edge)
                pairs += [(taker, edge) for taker in self._takers_of(edge.state, True)]
            steps += len(pairs)
            if steps > MAX_SILENT_STEPS:
                raise LexdbError(
                    "cannot parse with this lexicon: its silent entries combine with each other "
                    f"in more than {MAX_SILENT_STEPS:,} ways"
                )
            for primary, secondary in pairs:
                state = states.combine(primary.state, secondary.state)
                if state is not None:
                    self._edge(state, agenda).pairs.append((primary, secondary))

    def _edge(self, state: State, agenda: list[Edge]) -> Edge:
        if state not in self.edges:
            self.edges[state] = Edge(state, 0, 0)
            agenda.append(self.edges[state])
        return self.edges[state]

    def _fillers_of(self, state: State, exact: bool) -> list[Edge]:
        need = state.need
        return [edge for edge in self._fillers if need and need.takes(edge.state, exact)]

    def _takers_of(self, state: State, exact: bool) -> list[Edge]:
        return [
            e for need, edges in self._takers.items() if need.takes(state, exact) for e in edges
        ]

    def partners(self, state: State, exact: bool) -> list[tuple[Edge, bool]]:
        """The silent phrases that a state may combine with, and whether each is the primary."""
        found = self._partners.get((state, exact))
        if found is None:
            found = [(edge, True) for edge in self._takers_of(state, exact)]
            found += [(edge, False) for edge in self._fillers_of(state, exact)]
            self._partners[state, exact] = found
        return found

    def anchors(self, need: Need, exact: bool) -> list[Need] | None:
        """Needs of which a word must meet one for `need` to be filled; None if it takes no word.

        A filler is headed by a word, or else by a silent phrase that has taken another filler.
        """
        key = need, exact
        if key not in self._anchors:
            self._anchors[key] = self._find_anchors(need, exact)
        return self._anchors[key]

    def _find_anchors(self, need: Need, exact: bool) -> list[Need] | None:
        found = [need]
        seen = {need}
        for wanted in found:
            following = self._following(wanted, exact)
            if following is None:
                return None
            found += [each for each in following if each not in seen]
            seen.update(following)
        return found

    def _following(self, need: Need, exact: bool) -> list[Need] | None:
        """What the silent heads of a need take next; None if one can fill it as it stands."""
        key = need, exact
        if key not in self._next_needs:
            heads = [state for state in self.edges if need.resembles(state, exact)]
            following = list(dict.fromkeys(head.need for head in heads if head.need))
            self._next_needs[key] = None if any(map(need.admits, heads)) else following
        return self._next_needs[key]
