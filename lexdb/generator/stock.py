"""What the generator knows of a lexicon before any sentence: families, costs and recipes."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from math import frexp
from typing import Final, NamedTuple

from pyroaring import BitMap, FrozenBitMap

from lexdb.cache import Cache
from lexdb.generator.lengths import ENDLESS, Lengths, Pattern, categories
from lexdb.graph.nodes import SLOT, SlotValue
from lexdb.model import CONCEPT_SLOT
from lexdb.semantics.meaning import Bodies
from lexdb.store.entry import Entry
from lexdb.store.outlines import Outline
from lexdb.store.ranges import union
from lexdb.store.reader import Store
from lexdb.syntax.modes import can_fill, combinators

_CACHED_RECIPES: Final = 16_384
_CACHED_CHOICE_BYTES: Final = 10_000_000
_CHOICE_BYTES: Final = 550


class Opening(NamedTuple):
    """One argument of a shape."""

    number: int
    mode: str
    cost: int  # the fewest words that fill it
    mute: bool


class Recipe(NamedTuple):
    """How the generator uses the entries of one shape."""

    outline: Outline
    cost: int  # the fewest words in a phrase with such a head
    arguments: tuple[Opening, ...]  # in `fill` order
    content: bool  # whether it is a content word, which a sentence has only once
    barred: frozenset[str]  # the modes that admit no phrase with such a head


class Choice(NamedTuple):
    """An entry with all that a search reads of it."""

    entry: Entry
    shape: int
    slots: tuple[SlotValue, ...]
    weight: float
    recipe: Recipe


class Cell(NamedTuple):
    """Entries of one family with the same cost, and with weights of the same magnitude."""

    cost: int
    heaviest: float
    ids: FrozenBitMap


class Family:
    """The entries that are drawn as one, however many they are."""

    def __init__(self, share: float, shapes: list[tuple[int, Outline]], stock: "Stock") -> None:
        self.share = share
        self._shapes = shapes
        self._stock = stock
        by_cost: defaultdict[int, list[Outline]] = defaultdict(list)
        for cost, outline in shapes:
            by_cost[cost].append(outline)
        #: Its entries that have a weight, by their cost and all together.
        self.by_cost = [(cost, ids_of(by_cost[cost]) & stock.weighted) for cost in sorted(by_cost)]
        self.ids = self.by_cost[0][1] if len(by_cost) == 1 else union(i for _, i in self.by_cost)

    @cached_property
    def cell_ids(self) -> list[FrozenBitMap]:
        """The entries of each cell."""
        return [cell.ids for cell in self.cells]

    @cached_property
    def cells(self) -> list[Cell]:
        """Its entries, so divided that a uniform draw in a cell is nearly a draw by weight."""
        groups: defaultdict[tuple[int, float], list[Outline]] = defaultdict(list)
        for cost, outline in self._shapes:
            groups[cost, outline.weight].append(outline)
        own = [(heaviest, ids & self.ids) for heaviest, ids in self._stock.weights]
        own = [(heaviest, lexemes) for heaviest, lexemes in own if lexemes]
        pieces: defaultdict[tuple[int, int], list[tuple[float, FrozenBitMap]]] = defaultdict(list)
        for (cost, weight), outlines in groups.items():
            ids = ids_of(outlines)
            for heaviest, lexemes in own:
                if common := ids & lexemes:
                    pieces[cost, _magnitude(weight * heaviest)].append((weight * heaviest, common))
        return [
            Cell(cost, max(weight for weight, _ in found), union(ids for _, ids in found))
            for (cost, _), found in sorted(pieces.items())
        ]


class Stock:
    """One lexicon's entries, arranged for drawing. No graph is decoded until it is drawn."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.silent = store.index.word("phon", "")
        self.recipe = lru_cache(_CACHED_RECIPES)(self._recipe)
        self._modes = combinators(store.grammar.modes)
        self._barred = lru_cache(_CACHED_RECIPES)(self._find_barred)
        self.choices = Cache(self._choice, lambda _: _CHOICE_BYTES, _CACHED_CHOICE_BYTES)
        self.patterns = patterns = self._find_patterns()
        self.lengths = Lengths(patterns)
        cost = cache(self.lengths.cost)
        families: defaultdict[tuple[str, float], list[tuple[int, Outline]]] = defaultdict(list)
        for outline, pattern in zip(store.outlines, patterns, strict=True):
            if outline.share > 0 and outline.weight > 0 and cost(pattern) < ENDLESS:
                families[outline.family, outline.share].append((cost(pattern), outline))
        self.weights = _by_magnitude(store.index.weights())
        self.weighted = union(ids for _, ids in self.weights)
        self.families = [Family(share, shapes, self) for (_, share), shapes in families.items()]
        #: The entries that may be drawn without being asked for.
        self.drawable = union(family.ids for family in self.families)
        #: Those of them that don't wrap a phrase of their own category.
        self.ground = self.drawable & ids_of(
            outline
            for outline, pattern in zip(store.outlines, patterns, strict=True)
            if pattern.head not in pattern.arguments
        )

    @staticmethod
    def of(store: Store) -> "Stock":
        """The stock that all users of a lexicon share."""
        return store.attachment(Stock, Stock)

    def made_by(self, construction: str) -> FrozenBitMap:
        """The entries that a template or a rule helped to make."""
        return ids_of(
            outline
            for outline in self.store.outlines
            if construction in outline.templates or construction in outline.rules
        )

    @cached_property
    def function_words(self) -> FrozenBitMap:
        """The entries that are no content words."""
        outlines = enumerate(self.store.outlines)
        return ids_of(outline for number, outline in outlines if not self._is_content(number))

    def _find_patterns(self) -> list[Pattern]:
        @cache
        def pattern(
            outline: tuple[str, tuple[int, ...], tuple[int, ...]], silent: bool, spoken: bool
        ) -> Pattern:
            head, *arguments = categories(*outline)
            return Pattern(head, tuple(arguments), silent, spoken)

        patterns = []
        for outline in self.store.outlines:
            silent = self.silent.range_cardinality(outline.start, outline.stop)
            spoken = silent < outline.stop - outline.start
            patterns.append(
                pattern((outline.type, outline.left, outline.right), silent > 0, spoken)
            )
        return patterns

    def _choice(self, number: int) -> Choice:
        record = self.store.record(number)
        recipe = self.recipe(record.shape)
        entry, weight = Entry(self.store, number, record), record.weight * recipe.outline.weight
        return Choice(entry, record.shape, record.slots, weight, recipe)

    def _recipe(self, shape: int) -> Recipe:
        outline, pattern = self.store.outlines[shape], self.patterns[shape]
        arguments = tuple(
            Opening(
                number,
                outline.arguments[number].mode,
                self.lengths.least(pattern.arguments[number]),
                outline.arguments[number].mute,
            )
            for number in outline.fill
        )
        sides = (tuple(outline.arguments[i].mode for i in s) for s in (outline.left, outline.right))
        cost, content = self.lengths.cost(pattern), self._is_content(shape)
        return Recipe(outline, cost, arguments, content, self._barred(*sides))

    def _find_barred(self, left: tuple[str, ...], right: tuple[str, ...]) -> frozenset[str]:
        modes = self._modes
        sides = [tuple((modes[name], None) for name in side) for side in (left, right)]
        return frozenset(name for name, mode in modes.items() if not can_fill(mode, *sides))

    def _is_content(self, shape: int) -> bool:
        """Whether the shape's meaning says its own concept of one variable."""
        if set(self.store.grammar.repeatable).intersection(self.store.outlines[shape].templates):
            return False
        nodes = self.store.nodes(self.store.headers[shape])
        literals = Bodies.of(self.store).body(shape).literals
        return any(len(each) == 2 and nodes[each[0]] == (SLOT, CONCEPT_SLOT) for each in literals)


def ids_of(outlines: Iterable[Outline]) -> FrozenBitMap:
    """The entries of these shapes."""
    ids = BitMap()
    for outline in outlines:
        ids.add_range(outline.start, outline.stop)
    return FrozenBitMap(ids)


def _magnitude(weight: float) -> int:
    """A number that is the same for weights only if they are within a quarter of each other."""
    mantissa, exponent = frexp(weight)
    return 4 * exponent + int(8 * mantissa)


def _by_magnitude(weights: dict[float, FrozenBitMap]) -> list[tuple[float, FrozenBitMap]]:
    """Join the sets whose weights have the same magnitude, under the greatest of them."""
    groups: defaultdict[int, list[float]] = defaultdict(list)
    for weight in sorted(weights):
        if weight > 0:
            groups[_magnitude(weight)].append(weight)
    return [(group[-1], union(weights[weight] for weight in group)) for group in groups.values()]
