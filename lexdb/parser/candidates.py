"""Entries as the parser meets them: what each offers, needs and costs.

A form may have thousands of entries, and few of them survive a look at the rest of the
sentence. That look takes only a small profile of each shape. A state is made for the survivors.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Final, NamedTuple

from lexdb.graph.kernel import canonical
from lexdb.graph.nodes import Node, Nodes, SlotValue, children
from lexdb.model import CATEGORY
from lexdb.parser.naming import Naming, naming
from lexdb.parser.projection import Projector
from lexdb.parser.quickcheck import Field
from lexdb.parser.states import Categories, State, States
from lexdb.semantics.meaning import Bodies
from lexdb.store.reader import Record, Store
from lexdb.syntax.linearise import Lineariser
from lexdb.syntax.modes import Combinator, Open, Phrase
from lexdb.syntax.stated import leaf_value, node_at

#: What a weight or a share of 0 counts as.
_UNLIKELY: Final = 1e-4

_MAX_REMEMBERED: Final = 100_000

#: Takes the place of a word that no argument asks for by name.
_ANOTHER_WORD: Final = "\0other"


class Candidate:
    """An entry that a token may stand for. Its open arguments carry their needs."""

    __slots__ = (
        "categories",
        "cost",
        "guessed",
        "id",
        "namings",
        "offer",
        "phrase",
        "record",
        "state",
    )

    def __init__(
        self,
        id: int,
        record: Record,
        categories: Categories,
        offer: int,
        phrase: Phrase,
        namings: tuple[Naming, ...],
        cost: float,
    ) -> None:
        self.id = id
        self.record = record
        self.categories = categories
        self.offer = offer
        self.phrase = phrase
        self.namings = namings
        self.cost = cost  # the negative logarithm of its weight
        self.guessed = False
        self.state: State | None = None


class Match(NamedTuple):
    """A match of the lattice, with its entries as candidates."""

    start: int
    end: int
    candidates: list[Candidate]
    cost: float


class _Facet:
    """What the quick check sees of a shape's root or of one of its arguments."""

    __slots__ = ("bits", "category", "slots", "used")

    def __init__(self, category: Node, bits: int, slots: tuple[tuple[Field, int], ...]) -> None:
        self.category = category
        self.bits = bits
        self.slots = slots
        self.used = [slot for _, slot in slots]


class _Profile(NamedTuple):
    """All that is kept of a shape: its facets, and the slots that the chart looks at."""

    root: _Facet
    left: tuple[tuple[Combinator, _Facet], ...]
    right: tuple[tuple[Combinator, _Facet], ...]
    exact: frozenset[int]
    compared: frozenset[int]
    namings: tuple[Naming, ...]
    cost: float


def cost_of(weight: float) -> float:
    """Costs add up where weights multiply."""
    return -math.log(max(weight, _UNLIKELY))


def category_of(type: str) -> str:
    """The category in a type, without its arguments."""
    return type.replace("\\", "/").partition("/")[0]


class Shapes:
    """What the parser knows of a lexicon's shapes. It grows no larger than their number."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.lineariser: Lineariser = store.attachment(Lineariser, Lineariser)
        self.ignored = Bodies.of(store).ignored
        #: Precedence only ranks readings, so the chart can do without that as well.
        self.unseen = (*self.ignored, *(path[-1] for path in self.lineariser.syntax.precedence))
        self.projector = Projector(store.index, self.unseen)
        self.fields = Field()
        self._profiles: dict[int, _Profile] = {}
        self._facets: dict[tuple[object, ...], _Facet] = {}
        shares: dict[str, dict[str, float]] = defaultdict(dict)
        for outline in store.outlines:
            shares[category_of(outline.type)][outline.family] = outline.share
        self._shares = {category: sum(each.values()) for category, each in shares.items()}

    def cost(self, record: Record) -> float:
        """The cost of an entry's family within its category, and of its weight in that family."""
        return self._shape_cost(record.shape) + cost_of(record.weight)

    def _shape_cost(self, number: int) -> float:
        outline = self.store.outlines[number]
        share = outline.share and outline.share / self._shares[category_of(outline.type)]
        return cost_of(share) + cost_of(outline.weight)

    def projected(self, number: int) -> Nodes:
        """A shape's root, left arguments and right arguments, cut down for the chart."""
        outline = self.store.outlines[number]
        return self.projector.project(self._nodes(number), outline.left + outline.right)

    def _nodes(self, number: int) -> Nodes:
        return self.store.nodes(self.store.headers[number])

    def profile(self, number: int) -> _Profile:
        """What the quick check sees of a shape."""
        profile = self._profiles.get(number)
        if profile is None:
            outline = self.store.outlines[number]
            nodes = self.projected(number)
            modes = self.lineariser.syntax.modes
            root, *positions = children(nodes[0])
            arguments = tuple(
                (modes[outline.arguments[each].mode], self._facet(nodes, at, True))
                for each, at in zip(outline.left + outline.right, positions, strict=True)
            )
            exact, compared = self.projector.slots(nodes)
            profile = self._profiles[number] = _Profile(
                self._facet(nodes, root, False),
                arguments[: len(outline.left)],
                arguments[len(outline.left) :],
                frozenset(exact),
                frozenset(compared),
                tuple(
                    naming(self._nodes(number), len(arguments), path)
                    for path in self.projector.asked
                ),
                self._shape_cost(number),
            )
        return profile

    def _facet(self, nodes: Nodes, root: int, demanded: bool) -> _Facet:
        bits, slots = self.fields.signature(nodes, root, demanded, self.unseen)
        key = node_at(nodes, CATEGORY, root), bits, tuple(slots)
        return self._facets.get(key) or self._facets.setdefault(key, _Facet(*key))


class Candidates:
    """Makes candidates and their states."""

    def __init__(self, shapes: Shapes, states: States) -> None:
        self._shapes = shapes
        self._states = states
        self._open: dict[tuple[object, ...], Open] = {}
        self._lexical: dict[tuple[object, ...], State] = {}

    def candidate(self, id: int, record: Record) -> Candidate:
        """The candidate for an entry."""
        profile = self._shapes.profile(record.shape)
        slots = self._slots(profile, record)
        left, right = (
            tuple([self._argument(mode, facet, slots) for mode, facet in side])
            for side in (profile.left, profile.right)
        )
        categories, offer = self._fill(profile.root, slots, False)
        cost = profile.cost + cost_of(record.weight)
        return Candidate(id, record, categories, offer, (0, left, right), profile.namings, cost)

    def state(self, candidate: Candidate) -> State:
        """The state that a candidate enters the chart in."""
        if candidate.state is None:
            shapes, record = self._shapes, candidate.record
            slots = self._slots(shapes.profile(record.shape), record)
            marks = shapes.lineariser.plan(record.shape).marks(record.slots)
            key = record.shape, marks, *slots
            state = self._lexical.get(key)
            if state is None:
                if len(self._lexical) >= _MAX_REMEMBERED:
                    self._lexical = {}
                nodes = canonical(shapes.projected(record.shape), slots, drop=shapes.unseen)
                state = self._lexical[key] = self._states.state(nodes, candidate.phrase, marks)
            candidate.state = state
        return candidate.state

    def _slots(self, profile: _Profile, record: Record) -> list[SlotValue]:
        """An entry's slot values, without the differences that no argument can see."""
        slots: list[SlotValue] = [None] * len(record.slots)
        for slot in profile.exact:
            slots[slot] = record.slots[slot]
        for slot in profile.compared:
            value = record.slots[slot]
            unasked = type(value) is str and value not in self._shapes.projector.asked_atoms
            slots[slot] = _ANOTHER_WORD if unasked else value
        return slots

    def _argument(self, mode: Combinator, facet: _Facet, slots: Sequence[SlotValue]) -> Open:
        key = mode, facet, *[slots[slot] for slot in facet.used]
        argument = self._open.get(key)
        if argument is None:
            if len(self._open) >= _MAX_REMEMBERED:
                self._open = {}
            argument = self._open[key] = (
                mode,
                self._states.need(mode, *self._fill(facet, slots, True)),
            )
        return argument

    def _fill(
        self, facet: _Facet, slots: Sequence[SlotValue], demanded: bool
    ) -> tuple[Categories, int]:
        bits = facet.bits
        for field, slot in facet.slots:
            bits |= field.bits(slots[slot], demanded)
        return self._states.categories(leaf_value(facet.category, slots)), bits
