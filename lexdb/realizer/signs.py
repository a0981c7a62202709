"""What the realiser knows of a lexicon's entries, whichever form it is asked to say."""

from typing import Final

from lexdb.cache import Cache, cached_property
from lexdb.core.matching import Synonyms, group_synonyms
from lexdb.core.modes import Combinator
from lexdb.core.realizing import Sign
from lexdb.core.states import Combiner
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.roots import RootConditions
from lexdb.grammar.scoring import GUESSED
from lexdb.realizer.mute import MutePhrases
from lexdb.store.outlines import ids_of
from lexdb.store.reader import Store
from lexdb.syntax.guessing import Guesser

_MB: Final = 1 << 20
_STATE_BYTES: Final = 40 * _MB
_ITEM_BYTES: Final = 700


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
        self._bodies: dict[object, object] = {}
        self._soft = frozenset(grammar.soft)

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
        return group_synonyms(self.grammar.items_of(self._function_words), self._bodies)

    def signs(self, group: Synonyms, combiner: Combiner) -> list[Sign]:
        """The entries of a group, ready for the chart."""
        if group.signs is None:
            for item in group.items:
                if item.shape.plan.order is None:
                    item.shape.plan.complete(item.shape, self._free, self._soft)
            group.signs = [Sign(item, combiner) for item in group.items]
        return group.signs

    def _of_concept(self, concept: str) -> list[Synonyms]:
        grammar, store = self.grammar, self.grammar.store
        items = grammar.items_of(store.index.word("concept", concept) - self._function_words)
        guessed = Guesser.of(store).for_concept(concept)
        items += [grammar.item(id, record, True, GUESSED) for id, record in guessed]
        return group_synonyms(items, self._bodies)

    def _of_bare_concept(self, concept: str) -> list[Synonyms]:
        items = self.grammar.items_of(self.grammar.store.index.word("concept", concept))
        return group_synonyms([item for item in items if not item.shape.literals], self._bodies)


def _group_bytes(groups: list[Synonyms]) -> int:
    return _ITEM_BYTES * sum(1 + len(group.items) for group in groups)
