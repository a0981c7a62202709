"""The features of entries that a ranking has costs for, by the names that a grammar uses.

A feature that the ranking lacks costs nothing, so it still serves when the grammar has changed.
"""

from collections.abc import Iterable, Mapping
from typing import Final

from lexdb.cache import Cache, cached_property
from lexdb.core.shapes import Item
from lexdb.dependencies import mapping
from lexdb.grammar import scoring
from lexdb.model import PHON_SLOT
from lexdb.ranking.tagging import plain, universal
from lexdb.store.reader import Record, Store

_MB: Final = 1 << 20

#: The parts of speech between which treebanks waver, each with the one that stands for it.
_ALIKE: Final = {"PROPN": "NOUN", "SYM": "NOUN", "PRON": "DET", "AUX": "VERB", "SCONJ": "ADP"}


class FeatureCosts:
    """The features of one lexicon's entries, and their costs in one ranking."""

    def __init__(self, store: Store, costs: Mapping[str, int]) -> None:
        self._store = store
        self._costs = costs
        self._of_shapes: dict[int, float] = {}
        self._in_context: Cache[tuple[int, tuple[str, ...]], float] = Cache(
            lambda key: self.cost(self._of_word(*key)), lambda _: 100, 8 * _MB
        )

    @cached_property
    def mapping(self) -> mapping.Mapping:
        """The lexicon's annotations."""
        return mapping.Mapping.of(self._store)

    def learnt_cost(self, features: Iterable[str]) -> float:
        """The part of the cost of some features that comes from the ranking."""
        return sum(filter(None, map(self._costs.get, features))) / 100

    def cost(self, features: list[str]) -> float:
        """That, and what they cost before any training."""
        return self.learnt_cost(features) + scoring.untrained_cost(features)

    def of_entry(self, record: Record, guessed: bool) -> list[str]:
        """What an entry is, whatever its context."""
        return [*self._of_shape(record.shape), self._of_form(record, guessed)]

    def entry_cost(self, record: Record, guessed: bool) -> float:
        """The cost of those features."""
        if not self._costs:
            return 0.0
        cost = self._of_shapes.get(record.shape)
        if cost is None:
            cost = self._of_shapes[record.shape] = self.learnt_cost(self._of_shape(record.shape))
        cost += self._costs.get(self._of_form(record, guessed), 0) / 100
        return scoring.LEARNT_SHARE * cost

    def of_word(self, item: Item, context: tuple[str, ...]) -> list[str]:
        """How an entry fits a word's tag, relation and arguments in the guide's tree."""
        return self._of_word(self._store.shape_of(item.id), context)

    def word_cost(self, item: Item, context: tuple[str, ...]) -> float:
        """The cost of those features."""
        return self._in_context[self._store.shape_of(item.id), context]

    def _of_form(self, record: Record, guessed: bool) -> str:
        word = "?" if guessed else plain(str(record.slots[PHON_SLOT]))
        return f"word {word} {self._store.outlines[record.shape].template}"

    def _of_shape(self, shape: int) -> list[str]:
        outline = self._store.outlines[shape]
        return [
            f"template {outline.template}",
            *[f"rule {rule}" for rule in outline.rules],
            *[f"argument {each.name} {each.mode}" for each in outline.arguments],
        ]

    def _of_word(self, shape: int, context: tuple[str, ...]) -> list[str]:
        outline = self._store.outlines[shape]
        advised, relation, *arguments = context
        own, upos = self.mapping.usual_tag(shape), universal(advised)
        found = [f"tag {own} for {advised}", f"role {outline.template} {relation}"]
        if _ALIKE.get(own, own) != _ALIKE.get(upos, upos):
            found.append(scoring.OTHER_TAG)
        found += [f"form {rule} {advised}" for rule in outline.rules]
        if own in ("VERB", "AUX", "ADJ"):
            for argument in outline.arguments:
                found += [f"frame {argument.name} {each}" for each in (relation, *arguments)]
        return found
