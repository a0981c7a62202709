"""What the parser keeps of a lexicon from one sentence to the next."""

from functools import partial
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.filtering import EmptyCategories, LexicalEdge, Span, unread_edge
from lexdb.core.shapes import Item
from lexdb.core.states import Combiner
from lexdb.errors import LexdbError
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.roots import RootConditions
from lexdb.parser.features import FeatureCosts
from lexdb.parser.lattice import Lattice
from lexdb.ranking.stored import Ranking, StoredRanking
from lexdb.store.database import NONSENSE
from lexdb.store.reader import Record, Store

#: A grammar whose silent entries take more tries than this to combine is refused.
MAX_SILENT_STEPS: Final = 200_000

_MAX_BYTES: Final = 120 << 20
_EDGE_BYTES: Final = 200  # with its share of the items that are read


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
        self.features = FeatureCosts(grammar.store, ranking.costs)
        self.states = grammar.states(grammar.unseen, filtering=True)
        combiner = Combiner(self.states)
        self.roots = RootConditions(grammar.store, combiner)
        self.without = without  # the shapes whose entries are left out
        records = grammar.store.records_of(grammar.store.index.word("phon", ""))
        self._load = partial(_item, grammar, self.features)
        silent = [self._load(id, record) for id, record in records if record.shape not in without]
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
                edges = [
                    self._guessed(id, r, combiner)
                    for id, r in guessed
                    if r.shape not in self.without
                ]
            else:
                edges = self._forms.get(form) or self._read_form(form, combiner)
            found.append(Span(start, end, edges, cost))
        return found

    def _guessed(self, id: int, record: Record, combiner: Combiner) -> LexicalEdge:
        load = partial(_item, self.grammar, self.features, record=record, guessed=True)
        return unread_edge(id, self.grammar.shapes[record.shape], record.slots, load, combiner)

    def _read_form(self, form: str, combiner: Combiner) -> list[LexicalEdge]:
        store, shapes, load = self.grammar.store, self.grammar.shapes, self._load
        rows = store.slots_of(store.index.word("phon", form))
        try:
            edges = self._forms[form] = [
                unread_edge(
                    id, shapes[shape], (form, concept) + store.fillings[rest], load, combiner
                )
                for id, shape, concept, rest in rows
                if shape not in self.without
            ]
        except NONSENSE as error:
            raise store.database.failure(error) from None
        self._room -= _EDGE_BYTES * (2 + len(edges))
        return edges


def _item(
    grammar: CompiledGrammar,
    features: FeatureCosts,
    id: int,
    record: Record | None = None,
    guessed: bool = False,
) -> Item:
    record = record or grammar.store.record(id)
    return grammar.item(id, record, guessed, features.entry_cost(record, guessed))
