"""What the generator knows of a lexicon before any sentence: families, costs and recipes."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from math import frexp
from typing import Final, NamedTuple

from pyroaring import BitMap, FrozenBitMap

from lexdb.generator.lengths import ENDLESS, Lengths, Pattern, categories
from lexdb.graph.nodes import SLOT, SlotValue
from lexdb.model import CONCEPT_SLOT
from lexdb.semantics.meaning import Bodies
from lexdb.store.cache import Cache
from lexdb.store.entry import Entry
from lexdb.store.outlines import Outline
from lexdb.store.ranges import union
from lexdb.store.reader import Store

#: The words of a template with this name may occur twice in a sentence, as pronouns do.
REPEATABLE: Final = "repeatable"

_CACHED_RECIPES: Final = 16_384
_CACHED_CHOICE_BYTES: Final = 16_000_000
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
        self.ids = ids_of(outline for _, outline in shapes)
        self.first, self.last = self.ids.min(), self.ids.max()
        self.by_cost = [(cost, ids_of(by_cost[cost])) for cost in sorted(by_cost)]

    @cached_property
    def cells(self) -> list[Cell]:
        """Its entries, so divided that a uniform draw in a cell is nearly a draw by weight."""
        groups: defaultdict[tuple[int, float], list[Outline]] = defaultdict(list)
        for cost, outline in self._shapes:
            groups[cost, outline.weight].append(outline)
        cells: dict[tuple[int, int], Cell] = {}
        for (cost, weight), outlines in groups.items():
            ids = ids_of(outlines)
            for heaviest, lexemes in self._stock.weights:
                if common := ids & lexemes:
                    key = cost, _magnitude(weight * heaviest)
                    known = cells.get(key, Cell(cost, 0.0, FrozenBitMap()))
                    bound = max(known.heaviest, weight * heaviest)
                    cells[key] = Cell(cost, bound, known.ids | common)
        return [cells[key] for key in sorted(cells)]


class Stock:
    """One lexicon's entries, arranged for drawing. No graph is decoded until it is drawn."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.silent = store.index.word("phon", "")
        self.recipe = lru_cache(_CACHED_RECIPES)(self._recipe)
        self.choices = Cache(self._choice, lambda _: _CHOICE_BYTES, _CACHED_CHOICE_BYTES)
        self.patterns = patterns = self._find_patterns()
        self.lengths = Lengths(patterns)
        cost = cache(self.lengths.cost)
        families: defaultdict[tuple[str, float], list[tuple[int, Outline]]] = defaultdict(list)
        for outline, pattern in zip(store.outlines, patterns, strict=True):
            if outline.share > 0 and outline.weight > 0 and cost(pattern) < ENDLESS:
                families[outline.family, outline.share].append((cost(pattern), outline))
        self.families = [Family(share, shapes, self) for (_, share), shapes in families.items()]
        self.weights = _by_magnitude(store.index.weights())
        #: The entries that don't wrap a phrase of their own category.
        self.ground = ids_of(
            outline
            for outline, pattern in zip(store.outlines, patterns, strict=True)
            if pattern.head not in pattern.arguments
        )
        #: The entries that may be drawn without being asked for.
        self.drawable = union(family.ids for family in self.families) & union(
            ids for _, ids in self.weights
        )

    @staticmethod
    def of(store: Store) -> "Stock":
        """The stock that all users of a lexicon share."""
        return store.attachment(Stock, Stock)

    def families_in(self, ids: FrozenBitMap) -> list[Family]:
        """The families that have one of these entries."""
        if not ids:
            return []
        first, last = ids.min(), ids.max()
        return [
            family
            for family in self.families
            if family.first <= last and first <= family.last and ids.intersect(family.ids)
        ]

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
        return Recipe(outline, self.lengths.cost(pattern), arguments, self._is_content(shape))

    def _is_content(self, shape: int) -> bool:
        """Whether the shape's meaning says its own concept of one variable."""
        if REPEATABLE in self.store.outlines[shape].templates:
            return False
        nodes = self.store.shape(shape).nodes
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
