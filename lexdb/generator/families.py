"""What the generator knows of a lexicon before any sentence: its families, and their lengths."""

from collections import defaultdict
from functools import cache
from math import frexp
from typing import NamedTuple

from pyroaring import FrozenBitMap

from lexdb.cache import cached_property
from lexdb.core.modes import Combinator
from lexdb.core.nodes import SLOT
from lexdb.core.shapes import CompiledShape
from lexdb.generator.lengths import ENDLESS, CategoryPattern, Lengths, categories
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.model import CONCEPT_SLOT
from lexdb.store.outlines import Outline, ids_of
from lexdb.store.ranges import union
from lexdb.store.reader import Store
from lexdb.syntax.constructions import shapes_with


class Stratum(NamedTuple):
    """Entries of one family that need as many words, with weights of the same magnitude."""

    length: int
    heaviest: float
    ids: FrozenBitMap


class Family:
    """The entries that are drawn as one, however many they are."""

    def __init__(self, share: float, shapes: list[tuple[int, Outline]], owner: "Families") -> None:
        self.share = share
        self._shapes = shapes
        self._weights = owner.weights
        groups: defaultdict[int, list[Outline]] = defaultdict(list)
        for length, outline in shapes:
            groups[length].append(outline)
        #: Its entries that have a weight, by the fewest words that they need, and all together.
        self.by_length = [(each, ids_of(groups[each]) & owner.weighted) for each in sorted(groups)]
        self.last = self.by_length[-1][1]
        self.ids = self.last if len(groups) == 1 else union(ids for _, ids in self.by_length)

    @cached_property
    def strata(self) -> list[Stratum]:
        """Its entries, so divided that a uniform draw in a stratum is nearly a draw by weight."""
        groups: defaultdict[tuple[int, float], list[Outline]] = defaultdict(list)
        for length, outline in self._shapes:
            groups[length, outline.weight].append(outline)
        own = [(heaviest, ids & self.ids) for heaviest, ids in self._weights]
        own = [(heaviest, lexemes) for heaviest, lexemes in own if lexemes]
        pieces: defaultdict[tuple[int, int], list[tuple[float, FrozenBitMap]]] = defaultdict(list)
        for (length, weight), outlines in groups.items():
            ids = ids_of(outlines)
            for heaviest, lexemes in own:
                if common := ids & lexemes:
                    product = weight * heaviest
                    pieces[length, _magnitude(product)].append((product, common))
        return [
            Stratum(length, max(weight for weight, _ in found), union(ids for _, ids in found))
            for (length, _), found in sorted(pieces.items())
        ]


class Families:
    """One lexicon's entries, arranged for drawing. No graph is decoded until it is drawn."""

    def __init__(self, store: Store, evenly: bool = False) -> None:
        self.store = store
        self.grammar = CompiledGrammar.of(store)
        self.silent = store.index.word("phon", "")
        self._repeatable = frozenset(store.grammar.repeatable)
        self._barred: dict[object, frozenset[Combinator]] = {}
        self.patterns = patterns = self._find_patterns()
        self.lengths = Lengths(patterns)
        self._least = cache(self.lengths.cost)
        self._least_under = cache(lambda each: tuple(map(self.lengths.least, each.arguments)))
        families: defaultdict[tuple[str, float], list[tuple[int, Outline]]] = defaultdict(list)
        for outline, pattern in zip(store.outlines, patterns, strict=True):
            if outline.share > 0 and outline.weight > 0 and self._least(pattern) < ENDLESS:
                families[outline.family, outline.share].append((self._least(pattern), outline))
        self.weights = _by_magnitude(store.index.weights())
        self.weighted = union(ids for _, ids in self.weights)
        if evenly:  # an entry that is no lighter than its stratum is always accepted
            self.weights = [(self.weights[0][0], self.weighted)] if self.weights else []
        self.all = [Family(share, shapes, self) for (_, share), shapes in families.items()]
        #: The entries that may be drawn without being asked for.
        self.drawable = union(family.ids for family in self.all)
        #: Those of them that don't wrap a phrase of their own category.
        self.ground = self.drawable & ids_of(
            outline
            for outline, pattern in zip(store.outlines, patterns, strict=True)
            if pattern.head not in pattern.arguments
        )

    @staticmethod
    def of(store: Store, evenly: bool = False) -> "Families":
        """The families that all users of a lexicon share. `evenly` gives all lemmas one weight."""
        return store.attachment((Families, evenly), lambda _: Families(store, evenly))

    def made_by(self, construction: str) -> FrozenBitMap:
        """The entries that a template or a rule helped to make."""
        return ids_of(self.store.outlines[n] for n in shapes_with(self.store, [construction]))

    @cached_property
    def function_words(self) -> FrozenBitMap:
        """The entries that are no content words."""
        return ids_of(
            outline
            for number, outline in enumerate(self.store.outlines)
            if not (outline.means_concept and self._is_content(self.grammar.shapes[number]))
        )

    def measure(self, shape: CompiledShape) -> None:
        """Fill in what the generator needs to know of a shape."""
        outline = shape.outline
        pattern = self.patterns[self.store.shape_of(outline.start)]
        key = shape.modes, outline.left, outline.right
        if key not in self._barred:
            modes = self.grammar.declared.modes.values()
            self._barred[key] = frozenset(mode for mode in modes if not mode.may_take(shape.phrase))
        shape.barred, shape.is_content = self._barred[key], self._is_content(shape)
        shape.least_under = self._least_under(pattern)
        shape.least = self._least(pattern)  # last, as it tells other threads that all is there

    def _find_patterns(self) -> list[CategoryPattern]:
        @cache
        def pattern(
            outline: tuple[str, tuple[int, ...], tuple[int, ...]], silent: bool, spoken: bool
        ) -> CategoryPattern:
            head, *arguments = categories(*outline)
            return CategoryPattern(head, tuple(arguments), silent, spoken)

        patterns = []
        for outline in self.store.outlines:
            silent = self.silent.range_cardinality(outline.start, outline.stop)
            spoken = silent < outline.stop - outline.start
            patterns.append(
                pattern((outline.type, outline.left, outline.right), silent > 0, spoken)
            )
        return patterns

    def _is_content(self, shape: CompiledShape) -> bool:
        """Whether the shape's meaning says its own concept of one variable."""
        return self._repeatable.isdisjoint(shape.outline.templates) and any(
            len(each) == 2 and shape.nodes[each[0]] == (SLOT, CONCEPT_SLOT)
            for each in shape.literals
        )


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
