"""What the parser keeps of a lexicon from one sentence to the next."""

from collections.abc import Iterable
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.filtering import EmptyCategories, LexicalEdge, Span
from lexdb.core.shapes import Item
from lexdb.core.states import Combiner
from lexdb.errors import LexdbError
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.roots import RootConditions
from lexdb.parser.features import Features
from lexdb.parser.lattice import Lattice
from lexdb.ranking.stored import Ranking, StoredRanking
from lexdb.store.reader import Record, Store

#: A grammar whose silent entries take more tries than this to combine is refused.
MAX_SILENT_STEPS: Final = 200_000

_MAX_BYTES: Final = 110 << 20
_EDGE_BYTES: Final = 550


class ParserCache:
    """The states, their combinations, and the lexical edges of each form. Threads may share it.

    States are found through each other, so they are not evicted one by one. When there are too
    many, later sentences get a new cache, and sentences under way finish with the old one.
    """

    def __init__(
        self, grammar: CompiledGrammar, without: frozenset[int], ranking: Ranking | StoredRanking
    ) -> None:
        self.grammar = grammar
        self.ranking = ranking
        self.features = Features(grammar.store, ranking.costs)
        self.states = grammar.states(grammar.unseen, filtering=True)
        combiner = Combiner(self.states)
        self.roots = RootConditions(grammar.store, combiner)
        self.without = without  # the shapes whose entries are left out
        silent = self._items("")
        modes = list(grammar.declared.modes.values())
        try:
            self.empties = EmptyCategories(silent, combiner, modes, Budget(MAX_SILENT_STEPS))
        except OutOfSteps:
            raise LexdbError(
                "cannot parse with this lexicon: its silent entries combine with each other "
                f"in more than {MAX_SILENT_STEPS:,} ways"
            ) from None
        self._forms: dict[str, list[LexicalEdge]] = {}
        self._room = _MAX_BYTES + self.states.size()

    @staticmethod
    def of(store: Store, without: frozenset[int] = frozenset()) -> "ParserCache":
        """The present cache of a lexicon. A second one serves the latest set of shapes left out."""
        # Two threads may each make one. Either will do, and no lock is left held after a fork.
        kept: list[ParserCache] = store.attachment((ParserCache, bool(without)), lambda _: [])
        cache = next(iter(kept), None)
        if cache is None or cache.is_full() or cache.without != without:
            kept[:] = [
                cache := ParserCache(CompiledGrammar.of(store), without, StoredRanking.of(store))
            ]
        return cache

    def is_full(self) -> bool:
        """Whether it has outgrown its bounds."""
        return self.states.size() > self._room

    def spans(self, lattice: Lattice, combiner: Combiner) -> list[Span]:
        """The entries for each stretch of a lattice."""
        found = []
        for start, end, form, cost, guessed in lattice.matches:
            if guessed:
                items = self._items_of(guessed, True)
                edges = [LexicalEdge(item, combiner) for item in items]
            else:
                edges = self._forms.get(form) or self._read_form(form, combiner)
            found.append(Span(start, end, edges, cost))
        return found

    def _read_form(self, form: str, combiner: Combiner) -> list[LexicalEdge]:
        edges = self._forms[form] = [LexicalEdge(item, combiner) for item in self._items(form)]
        self._room -= _EDGE_BYTES * (1 + len(edges))
        return edges

    def _items(self, form: str) -> list[Item]:
        store = self.grammar.store
        return self._items_of(store.records_of(store.index.word("phon", form)), False)

    def _items_of(self, records: Iterable[tuple[int, Record]], guessed: bool) -> list[Item]:
        learnt = self.features.entry_cost
        return [
            self.grammar.item(id, record, guessed, learnt(record, guessed))
            for id, record in records
            if record.shape not in self.without
        ]
