"""Lexical filtering: dropping the entries whose arguments the rest of a sentence can't fill.

Most of a verb's entries want a particle, a preposition or more noun phrases than the sentence
has on that side. Dropping them, and every phrase like them, is what keeps the chart small.
"""

from collections.abc import Sequence
from itertools import count
from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.cells import NONE
from lexdb.core.forest import Edge, settle
from lexdb.core.modes import Combinator, Phrase
from lexdb.core.quickcheck import Signature
from lexdb.core.shapes import CompiledShape, Item
from lexdb.core.states import Combiner, Demand, State
from lexdb.core.symbols import SYMBOLS

#: The least that a silent entry costs, so that no cycle of them is free.
_LEAST_COST = 0.01

#: The places of an argument that no word has to fill.
_WORDLESS = -1

#: So many places fit in an integer on any machine.
_BITS = 31

_STAMPS = count(1)

_CATEGORY = SYMBOLS.path(("synsem", "cat"))


class LexicalEdge:
    """An entry as lexical filtering sees it: its `offer`, and the demands in its `phrase`.

    A verb's form may have thousands of entries, so only one that passes is read in full, by
    `load`, and gets the state in which it enters the chart.

    A light verb has hundreds of entries that ask for a noun by name, outside `synsem`. The chart
    can't tell them apart once a determiner has handed the name up through a variable, so the
    filter looks at names first. For each path that is asked about, `gives` has that path, the
    entry's category, the name that it has there, and the category of the argument that it takes
    the name from, or NONE. `asks` has a path, a category and a name for each that it wants.
    """

    _state: State | None

    def __init__(self, item: Item, combiner: Combiner) -> None:
        self.id = item.id
        self.known: Item | None = item
        self.load: Any = None
        self.read(item.shape, item.slots, combiner)

    @property
    def item(self) -> Item:
        """The whole entry."""
        if self.known is None:
            self.known = self.load(self.id)
        return self.known

    def state(self, combiner: Combiner) -> State:
        """The state in which it enters the chart."""
        if self._state is None:
            item = self.item
            self._state = combiner.lexical(item, combiner.instantiate(item), item.shape.phrase)
        return self._state

    def read(self, shape: CompiledShape, slots: tuple[Any, ...], combiner: Combiner) -> None:
        """Note what the filter looks at."""
        self._state = None
        unifier, restrictor = combiner.unifier, combiner.states.restrictor
        unifier.clear()
        root = unifier.instantiate(shape.skeleton, slots)
        self.offer = combiner.offer(root)
        self.phrase = combiner.demands(shape, root)
        category = unifier.leaf(unifier.follow(root, _CATEGORY))
        gives, asks = [], []
        for path, feature in restrictor.paths:
            own = unifier.follow(root, path)
            name, source = restrictor.word(unifier, own, True), NONE
            for position in shape.arguments:
                wanted = unifier.follow(root + position, path)
                if wanted != NONE:
                    filler = unifier.leaf(unifier.follow(root + position, _CATEGORY))
                    if unifier.leaf(wanted):
                        asks.append((feature, filler, unifier.leaf(wanted)))
                    elif wanted == own and source == NONE:
                        source = filler
            gives.append((feature, category, name, source))
        shared = combiner.states.shared
        self.gives = shared.setdefault(tuple(gives), tuple(gives))
        self.asks = shared.setdefault(tuple(asks), tuple(asks))


def unread_edge(
    id: int, shape: CompiledShape, slots: tuple[Any, ...], load: Any, combiner: Combiner
) -> LexicalEdge:
    """The edge of an entry whose item `load` gives."""
    edge = LexicalEdge.__new__(LexicalEdge)
    edge.id, edge.known, edge.load = id, None, load
    edge.read(shape, slots, combiner)
    return edge


class Span:
    """The entries that a stretch of text may stand for, and what it costs to read it so."""

    def __init__(self, start: int, end: int, edges: list[LexicalEdge], cost: float) -> None:
        self.start = start
        self.end = end
        self.edges = edges
        self.cost = cost


class EmptyCategories:
    """The phrases that have no words: silent entries, and all that they make of each other.

    They are the same in every sentence and at every place in it, so they are found once.
    """

    def __init__(
        self, items: list[Item], combiner: Combiner, modes: Sequence[Combinator], budget: Budget
    ) -> None:
        self.edges: dict[State, Edge] = {}
        self.gives = set()
        self._takers: dict[Demand, list[Edge]] = {}
        self._fillers: list[Edge] = []  # those that some mode may take as they stand
        # These three are for a tolerance of 0, and for a greater one.
        self._partners: tuple[dict[State, tuple[list[Edge], list[Edge]]], ...] = ({}, {})
        self._anchors: tuple[dict[Demand, tuple[Signature, ...]], ...] = ({}, {})
        self._following: tuple[dict[Demand, list[Demand] | None], ...] = ({}, {})
        agenda: list[Edge] = []
        shift = max(0.0, _LEAST_COST - min([item.cost for item in items], default=0.0))
        for item in items:
            word = LexicalEdge(item, combiner)
            self.gives.add(word.gives)
            self._edge(word.state(combiner), agenda).add_word(item, item.shape.phrase, shift)
        passed = {name for mode in modes for name in mode.passes}
        for edge in agenda:
            demand = edge.state.demand
            pairs = [(edge, filler) for filler in self._fillers_of(edge.state, 0)]
            if demand is not None:
                self._takers.setdefault(demand, []).append(edge)
            if demand is None or demand.mode.name in passed:
                self._fillers.append(edge)
                pairs += [(taker, edge) for taker in self._takers_of(edge.state, 0)]
            budget.spend(len(pairs))
            for primary, secondary in pairs:
                state = combiner.combine(primary.state, secondary.state)
                if state is not None:
                    self._edge(state, agenda).add_pair(primary, secondary)
        settle(agenda)

    def partners(self, state: State, tolerance: int) -> tuple[list[Edge], list[Edge]]:
        """The silent phrases that may take a state, and those that it may take."""
        known = self._partners[tolerance > 0]
        found = known.get(state)
        if found is None:
            found = self._takers_of(state, tolerance), self._fillers_of(state, tolerance)
            known[state] = found
        return found

    def anchors(self, demand: Demand, tolerance: int) -> tuple[Signature, ...]:
        """Signatures of which a word must pass one to fill an argument; none if it takes no word.

        A filler is headed by a word, or else by a silent phrase that has taken another filler.
        """
        known = self._anchors[tolerance > 0]
        if demand not in known:
            found = [demand]
            seen = {demand}
            for wanted in found:
                following = self._next_demands(wanted, tolerance)
                if following is None:
                    known[demand] = ()
                    return ()
                for each in following:
                    if each not in seen:
                        seen.add(each)
                        found.append(each)
            known[demand] = tuple(dict.fromkeys([wanted.signature for wanted in found]))
        return known[demand]

    def _edge(self, state: State, agenda: list[Edge]) -> Edge:
        if state not in self.edges:
            self.edges[state] = Edge(state, -1, 0)
            agenda.append(self.edges[state])
        return self.edges[state]

    def _fillers_of(self, state: State, tolerance: int) -> list[Edge]:
        found = []
        if state.demand is not None:
            for edge in self._fillers:
                if state.demand.takes(edge.state, tolerance):
                    found.append(edge)
        return found

    def _takers_of(self, state: State, tolerance: int) -> list[Edge]:
        found = []
        for demand, edges in self._takers.items():
            if demand.takes(state, tolerance):
                found += edges
        return found

    def _next_demands(self, demand: Demand, tolerance: int) -> list[Demand] | None:
        """What the silent heads of an argument take next; None if one can fill it as it stands."""
        known = self._following[tolerance > 0]
        if demand not in known:
            found = []
            for state in self.edges:
                if demand.signature.admits(state.offer, tolerance):
                    if demand.has_room_for(state):
                        known[demand] = None
                        return None
                    if state.demand is not None:
                        found.append(state.demand)
            known[demand] = found
        return known[demand]


class _Offer:
    """A signature, and the places of the words that have it."""

    signature: Signature
    places: int


class LexicalFilter:
    """Where the words stand that could head a filler, as a bit for each place.

    In a long sentence neighbours share a bit, which only lets more through.
    """

    def __init__(
        self, spans: list[Span], length: int, empties: EmptyCategories, tolerance: int
    ) -> None:
        self._length = length
        self._shift = (length // _BITS).bit_length()
        self._empties = empties
        self._tolerance = tolerance
        self._offers: dict[Signature, _Offer] = {}
        self._by_category: dict[int, list[_Offer]] = {}
        # Its findings are noted on demands and signatures, each in one integer with this stamp.
        # Another thread may overwrite a note, and then it is only worked out again.
        self._stamp = next(_STAMPS) % 2**31 << 32
        for span in spans:
            self._add(span)

    def fits(self, phrase: Phrase, start: int, end: int) -> bool:
        """Whether each open argument has a word of its own, on its side and in its turn."""
        for demand in phrase.left:
            places = self._places_of(demand)
            if places != _WORDLESS:
                start -= 1
                while start >= 0 and not places >> (start >> self._shift) & 1:
                    start -= 1
                if start < 0:
                    return False
        for demand in phrase.right:
            places = self._places_of(demand)
            if places != _WORDLESS:
                while end < self._length and not places >> (end >> self._shift) & 1:
                    end += 1
                if end >= self._length:
                    return False
                end += 1
        return True

    def narrow(self, spans: list[Span]) -> bool:
        """Drop the entries that can't be completed, and say whether there were any."""
        changed = False
        for span in spans:
            kept = []
            for edge in span.edges:
                if self.fits(edge.phrase, span.start, span.end):
                    kept.append(edge)
            changed = changed or len(kept) < len(span.edges)
            span.edges = kept
        return changed

    def _add(self, span: Span) -> None:
        bit = 1
        bit <<= span.start >> self._shift
        for edge in span.edges:
            offer = self._offers.get(edge.offer)
            if offer is None:
                offer = self._offers[edge.offer] = _Offer.__new__(_Offer)
                offer.signature, offer.places = edge.offer, 0
            offer.places |= bit

    def _places_of(self, demand: Demand) -> int:
        note = demand.note
        if note >> 32 == self._stamp >> 32:
            return (note - self._stamp) - 1
        anchors = demand.anchors
        if self._tolerance or anchors is None:
            anchors = self._empties.anchors(demand, self._tolerance)
            if not self._tolerance:
                demand.anchors = anchors
        places = 0 if anchors else _WORDLESS
        for anchor in anchors:
            places |= self._heads_of(anchor)
        demand.note = self._stamp + places + 1
        return places

    def _heads_of(self, anchor: Signature) -> int:
        note = anchor.note
        if note >> 32 == self._stamp >> 32:
            return note - self._stamp
        offers = self._by_category.get(anchor.category)
        if offers is None:
            offers = self._by_category[anchor.category] = []
            for offer in self._offers.values():
                if SYMBOLS.meet(anchor.category, offer.signature.category) != NONE:
                    offers.append(offer)
        places = 0
        for offer in offers:
            if offer.places & ~places and anchor.admits(offer.signature, self._tolerance):
                places |= offer.places
        anchor.note = self._stamp + places
        return places


def drop_absent_names(spans: list[Span], empties: EmptyCategories) -> bool:
    """Drop the entries that ask by name for a word that is not there. Say if there were any."""
    given: set[Any] = set()
    is_asked = False
    for span in spans:
        for edge in span.edges:
            given.add(edge.gives)
            is_asked = is_asked or len(edge.asks) > 0
    if not is_asked:
        return False
    facts = list({fact for gives in given | empties.gives for fact in gives})
    names: dict[tuple[int, int], list[int]] = {}
    changed = False
    for span in spans:
        kept = []
        for edge in span.edges:
            for feature, category, wanted in edge.asks:
                possible = names.get((feature, category))
                if possible is None:
                    possible = names[feature, category] = _names(facts, feature, category)
                if not _meets_any(wanted, possible):
                    changed = True
                    break
            else:
                kept.append(edge)
        span.edges = kept
    return changed


def _names(facts: list[Any], path: int, category: int) -> list[int]:
    """The cells that a phrase of a category may have at a path."""
    categories, names = [category], []
    for wanted in categories:
        for feature, own, name, source in facts:
            if feature == path and SYMBOLS.meet(own, wanted) != NONE:
                if name or source == NONE:
                    names.append(name)
                elif source not in categories:
                    categories.append(source)
    return list(set(names))


def _meets_any(wanted: int, cells: list[int]) -> bool:
    for cell in cells:  # noqa: SIM110 (a generator would keep this from being compiled)
        if SYMBOLS.meet(wanted, cell) != NONE:
            return True
    return False
