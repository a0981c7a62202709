"""The states that the chart packs its edges on, and the step from two states to a third.

A state is all that decides how a phrase combines. It says nothing of where the phrase stands
or of which words it has, so what two states make is worked out once for all sentences.
"""

import marshal
from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import Any, Final, TypeAlias

from lexdb.graph.kernel import Skeleton, Unifier, canonical
from lexdb.graph.nodes import Atom, Nodes, children
from lexdb.model import CATEGORY
from lexdb.parser.projection import truncate
from lexdb.parser.quickcheck import Field, may_unify
from lexdb.syntax.modes import Combinator, Mark, Open, Phrase, combine, next_argument
from lexdb.syntax.stated import leaf_value, members, node_at

#: The categories that a graph allows; None for any.
Categories: TypeAlias = frozenset[Atom] | None

#: A state with more nodes than this is cut off at the depth below. Otherwise a unary rule that
#: nests a feature in itself would make new states for ever.
_LARGEST_STATE: Final = 400
_CUT_DEPTH: Final = 6

#: A skeleton takes ten times the room of a packed state, so only the latest are kept.
_MAX_SKELETONS: Final = 2_000


def overlap(a: Categories, b: Categories) -> bool:
    """Whether two sets of atoms, of which None is the set of all, have one in common."""
    return a is None or b is None or not a.isdisjoint(b)


class Need:
    """An open argument, as far as its mode, its category and the quick check see it."""

    __slots__ = ("_phrase", "categories", "demand", "mode")

    def __init__(self, mode: Combinator, categories: Categories, demand: int) -> None:
        self.mode = mode
        self.categories = categories
        self.demand = demand
        self._phrase: Phrase = (0, (), ((mode, None),))

    def admits(self, state: "State") -> bool:
        """Whether the mode admits a filler in this state."""
        return combine(self._phrase, state.phrase, state.marks) is not None

    def takes(self, state: "State", exact: bool) -> bool:
        """Whether a filler in this state is worth a try."""
        return self.resembles(state, exact) and self.admits(state)

    def resembles(self, state: "State", exact: bool) -> bool:
        """Whether a state's category and features may do, whatever its open arguments."""
        return overlap(self.categories, state.categories) and may_unify(
            state.offer, self.demand, exact
        )


class State:
    """A phrase's graph with its open arguments. Each open argument carries its Need."""

    __slots__ = (
        "categories",
        "faulty",
        "marks",
        "need",
        "offer",
        "packed",
        "phrase",
        "results",
        "rightward",
    )

    def __init__(
        self,
        packed: bytes,
        phrase: Phrase,
        marks: frozenset[Mark],
        faulty: bool,
        categories: Categories,
        offer: int,
    ) -> None:
        self.packed = packed
        self.phrase = phrase
        self.marks = marks
        self.faulty = faulty  # a clash was forgiven on the way here, to explain a failure
        self.categories = categories
        self.offer = offer
        argument, self.rightward = next_argument(phrase)
        self.need: Need | None = None if argument is None else argument[1]
        self.results: dict[State, State | None] = {}  # what it makes with each secondary


class States:
    """Makes each distinct state and need once. Threads may share it."""

    def __init__(self, fields: Field, modes: Sequence[Combinator]) -> None:
        limits = [each for mode in modes for each in mode.every_limits()]
        self._bounds = sorted({bound for each in limits for bound in (each.admits, each.within)})
        self._fields = fields
        self.combinations = 0  # how many results the states remember
        self._states: dict[tuple[Any, ...], State] = {}
        self._skeletons: dict[State, Skeleton] = {}
        self._needs: dict[tuple[Combinator, Categories, int], Need] = {}
        self._categories: dict[Categories, Categories] = {}

    def __len__(self) -> int:
        return len(self._states) + len(self._needs)

    def categories(self, value: Any) -> Categories:
        """The one set that stands for this value of the category feature."""
        allowed = members(value)
        return self._categories.setdefault(allowed, allowed)

    def need(self, mode: Combinator, categories: Categories, demand: int) -> Need:
        """The need with these properties."""
        key = mode, categories, demand
        return self._needs.get(key) or self._needs.setdefault(key, Need(*key))

    def state(
        self, nodes: Nodes, phrase: Phrase, marks: frozenset[Mark], faulty: bool = False
    ) -> State:
        """The state whose canonical `nodes` list its root, left arguments and right arguments."""
        if len(nodes) > _LARGEST_STATE:
            nodes = canonical(truncate(nodes, _CUT_DEPTH))
        level, left, right = phrase
        modes = [mode for mode, _ in left + right]
        packed = marshal.dumps(nodes, 2)  # the last version that writes equal values alike
        band = bisect_left(self._bounds, level)  # no mode tells the levels of one band apart
        key = (packed, band, len(left), marks, faulty, *modes)
        state = self._states.get(key)
        if state is None:
            root, *arguments = children(nodes[0])
            needs = [
                self.need(mode, *self._summary(nodes, argument, True))
                for mode, argument in zip(modes, arguments, strict=True)
            ]
            summary = self._summary(nodes, root, False)
            state = State(packed, _carrying(phrase, needs), marks, faulty, *summary)
            state = self._states.setdefault(key, state)
        return state

    def _summary(self, nodes: Nodes, root: int, demanded: bool) -> tuple[Categories, int]:
        categories = self.categories(leaf_value(node_at(nodes, CATEGORY, root), ()))
        return categories, self._fields.signature(nodes, root, demanded)[0]

    def instantiate(self, state: State, unifier: Unifier) -> tuple[int, Phrase]:
        """The root of a new frame, and the phrase with the frame's node for each argument."""
        skeleton = self._skeletons.get(state)
        if skeleton is None:
            if len(self._skeletons) >= _MAX_SKELETONS:
                self._skeletons = {}
            skeleton = self._skeletons[state] = Skeleton(marshal.loads(state.packed))
        parts = unifier.parts(unifier.instantiate(skeleton))
        assert parts is not None
        root, *arguments = parts[1]
        return root, _carrying(state.phrase, arguments)

    def combine(self, primary: State, secondary: State) -> State | None:
        """What a primary makes with this secondary, if anything; it is remembered."""
        result = primary.results[secondary] = self._step(primary, secondary, Unifier.unify, False)
        self.combinations += 1
        return result

    def forgive(self, primary: State, secondary: State) -> State | None:
        """The faulty state that the two make if one feature that clashes is overlooked."""
        return self._step(primary, secondary, _unify_all_but_one, True)

    def _step(
        self,
        primary: State,
        secondary: State,
        unify: Callable[[Unifier, int, int], bool],
        faulty: bool,
    ) -> State | None:
        unifier = Unifier()
        root, outer = self.instantiate(primary, unifier)
        filler, inner = self.instantiate(secondary, unifier)
        argument, _ = next_argument(outer)
        phrase = combine(outer, inner, secondary.marks)
        if phrase is None or argument is None or not unify(unifier, argument[1], filler):
            return None
        nodes = unifier.read_all([root, *[ref for _, ref in phrase[1] + phrase[2]]])
        return self.state(
            nodes, phrase, primary.marks, faulty or primary.faulty or secondary.faulty
        )


def _carrying(phrase: Phrase, loads: Sequence[Any]) -> Phrase:
    """The same phrase with other loads on its open arguments, the left ones first."""
    level, left, right = phrase
    arguments: tuple[Open, ...] = tuple(
        [(mode, load) for (mode, _), load in zip(left + right, loads, strict=True)]
    )
    return level, arguments[: len(left)], arguments[len(left) :]


def _unify_all_but_one(unifier: Unifier, argument: int, filler: int) -> bool:
    wanted, offered = (_flat_features(unifier, root) for root in (argument, filler))
    shared = (name for name in wanted if name in offered)
    return sum(not unifier.unify(wanted[name], offered[name]) for name in shared) == 1


def _flat_features(unifier: Unifier, root: int) -> dict[str, int]:
    found = unifier.features(root) or {}
    if "synsem" in found:
        found |= unifier.features(found.pop("synsem")) or {}
    return found
