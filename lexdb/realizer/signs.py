"""What the realiser knows of a lexicon's entries, whichever form it is asked to say."""

from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.cache import Cache, cached_property
from lexdb.core.modes import Combinator, OpenArgument, Phrase
from lexdb.core.nodes import SlotValue, children
from lexdb.core.realizing import Sign
from lexdb.core.shapes import CompiledShape, Item, reached
from lexdb.core.states import Combiner
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.roots import RootConditions
from lexdb.realizer.mute import MutePhrases
from lexdb.store.outlines import ids_of
from lexdb.store.reader import Store
from lexdb.syntax.guessing import Guesser

_MB: Final = 1 << 20
_STATE_BYTES: Final = 40 * _MB
_ITEM_BYTES: Final = 700


class _Holes(NamedTuple):
    """The nodes that a shape's literals mention, and each literal by the numbers of its nodes."""

    positions: tuple[int, ...]
    literals: tuple[tuple[int, ...], ...]


class Synonyms:
    """Entries with the same literals, and the same values in their holes before a form is met."""

    __slots__ = ("holes", "items", "literals", "predicates", "signs")

    def __init__(self, literals: tuple[tuple[int, ...], ...], holes: tuple[SlotValue, ...]) -> None:
        self.literals = literals
        self.holes = holes
        stated = (holes[literal[0]] for literal in literals)
        self.predicates = frozenset(each for each in stated if isinstance(each, str))
        self.items: list[Item] = []
        self.signs: list[Sign] | None = None  # once they have matched a form


class Signs:
    """The realiser's view of one lexicon. Threads may share it."""

    def __init__(self, store: Store) -> None:
        self.grammar = grammar = CompiledGrammar.of(store)
        self._states = grammar.states(grammar.soft)
        self._free = Combinator()
        self.roots = RootConditions(store, self.combiner())
        self.mute = MutePhrases(grammar, self._free)
        #: The entries that can't be found by concept, as their meaning doesn't mention it.
        self._function_words = ids_of(each for each in store.outlines if not each.means_concept)
        #: The entries whose meaning mentions a concept, and those that have it and no meaning.
        self.by_concept = Cache(self._of_concept, _group_bytes, 24 * _MB)
        self.by_bare_concept = Cache(self._of_bare_concept, _group_bytes, 8 * _MB)
        self._holes = Cache(_holes_of, lambda _: 400, 8 * _MB)
        self._orders = Cache(self._order_of, lambda _: 400, 8 * _MB)

    @staticmethod
    def of(store: Store) -> "Signs":
        """The signs that all users of a lexicon share."""
        return store.attachment(Signs, Signs)

    def combiner(self) -> Combiner:
        """A combiner for one search. The table of states is renewed when it has grown too large."""
        if self._states.size() > _STATE_BYTES:
            self._states = self.grammar.states(self.grammar.soft)
        return Combiner(self._states)

    @cached_property
    def function_words(self) -> list[Synonyms]:
        """The entries that may help to say any form."""
        return self._grouped(self.grammar.items_of(self._function_words))

    def signs(self, group: Synonyms, combiner: Combiner) -> list[Sign]:
        """The entries of a group, ready for the chart."""
        if group.signs is None:
            group.signs = [
                Sign(item, self._holes[item.shape].positions, *self._orders[item.shape], combiner)
                for item in group.items
            ]
        return group.signs

    def _of_concept(self, concept: str) -> list[Synonyms]:
        grammar, store = self.grammar, self.grammar.store
        items = grammar.items_of(store.index.word("concept", concept) - self._function_words)
        guessed = Guesser.of(store).for_concept(concept)
        return self._grouped(items + [grammar.item(id, record, True) for id, record in guessed])

    def _of_bare_concept(self, concept: str) -> list[Synonyms]:
        items = self.grammar.items_of(self.grammar.store.index.word("concept", concept))
        return self._grouped(item for item in items if not item.shape.literals)

    def _grouped(self, items: Iterable[Item]) -> list[Synonyms]:
        groups: dict[object, Synonyms] = {}
        for item in items:
            positions, literals = self._holes[item.shape]
            key = literals, item.leaves(positions), 0 if literals else len(item.shape.arguments)
            (groups.get(key) or groups.setdefault(key, Synonyms(*key[:2]))).items.append(item)
        return list(groups.values())

    def _order_of(self, shape: CompiledShape) -> tuple[Phrase, bool]:
        """The order in which a shape takes its arguments, and whether it peeks."""
        last = _dictated(shape, self.grammar.soft)
        numbers = sorted(shape.fill, key=lambda number: (not shape.mute[number], number == last))
        order = Phrase.of(0, (), tuple([OpenArgument(self._free, number) for number in numbers]))
        return order, _peeks(shape, self._holes[shape].positions, self.grammar.soft)


def _group_bytes(groups: list[Synonyms]) -> int:
    return _ITEM_BYTES * sum(1 + len(group.items) for group in groups)


def _holes_of(shape: CompiledShape) -> _Holes:
    positions = tuple(dict.fromkeys([at for literal in shape.literals for at in literal]))
    return _Holes(positions, tuple([tuple(map(positions.index, each)) for each in shape.literals]))


def _peeks(shape: CompiledShape, holes: tuple[int, ...], soft: tuple[str, ...]) -> bool:
    """Whether a variable of the form may come from a filler by another way than its `synsem`."""
    nodes, locate = shape.nodes, shape.skeleton.locate
    outside = reached(nodes, list(shape.arguments), ("synsem", *soft))
    if len(outside) == len(shape.arguments):
        return False
    starts = [
        at
        for argument in shape.arguments
        for at in outside.intersection(children(nodes[argument]))
        if at != locate(("synsem",), argument)
    ]
    inside = [at for graph in (0, *shape.arguments) if (at := locate(("synsem",), graph))]
    shared = reached(nodes, [*holes, *inside], soft) & reached(nodes, starts, soft)
    return any(nodes[at] is None or children(nodes[at]) for at in shared)


def _dictated(shape: CompiledShape, soft: tuple[str, ...]) -> int | None:
    """An argument whose whole `synsem` is part of another one, as a gap's filler is."""
    for number, argument in enumerate(shape.arguments if len(shape.arguments) > 1 else ()):
        others = [each for each in shape.arguments if each != argument]
        if shape.skeleton.locate(("synsem",), argument) in reached(shape.nodes, others, soft):
            return number
    return None
