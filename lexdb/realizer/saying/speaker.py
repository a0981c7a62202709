"""The search for the best sentence of a meaning, over its completions and its negations."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Forest
from lexdb.core.matching import Synonyms
from lexdb.core.realizing import Sign
from lexdb.core.shapes import Item
from lexdb.core.states import Combiner
from lexdb.grammar.analysis import is_made_by
from lexdb.realizer.ranking import RankedSentences
from lexdb.realizer.saying.arrangement import Arrangement
from lexdb.realizer.saying.completion import Completion
from lexdb.realizer.saying.frames import Vocabularies
from lexdb.realizer.saying.habits import Habits
from lexdb.realizer.saying.negation import wordings
from lexdb.realizer.saying.preparing import Preparation, attachments
from lexdb.realizer.search import RootEdge, find_roots, kinds_of
from lexdb.realizer.signs import Signs
from lexdb.realizer.target import Use, matches_of
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form, Literal
from lexdb.semantics.nodes import MeaningGraph
from lexdb.store.entry import record_of
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Sentence
from lexdb.syntax.numerals import Numerals

#: The budget of one realisation.
_STEPS: Final = 200_000


class Speaker:
    """Says meanings with one lexicon. Threads may share it."""

    def __init__(self, store: Store) -> None:
        self.signs = Signs.of(store)
        self.words = Vocabularies(self.signs)
        self.habits = Habits(store.grammar.habits)
        self.numerals = Numerals.of(store)

    @staticmethod
    def of(store: Store) -> "Speaker":
        """The speaker that all users of a lexicon share."""
        return store.attachment(Speaker, Speaker)

    def prepare(self, graph: MeaningGraph, in_words: bool = False) -> list[Synonyms]:
        """Put a graph in the grammar's terms, and return the entries for its unlisted names."""
        preparation = Preparation(graph, self.words, self.habits, self.numerals)
        preparation.run(in_words)
        return preparation.names

    def values_of(self, key: str) -> tuple[str, ...]:
        """The values of an attribute that the habits and the function words name."""
        values = {each for habit in self.habits["default"] for each in habit.results.get(key, ())}
        values.update(self.words.common.attributes.get(key, ()))
        values.update(each for habit in self.habits[key] for each in habit.conditions)
        if key == "tense" and self.habits["future"]:
            values.add("future")
        return tuple(sorted(values - {"none", "host"}))

    def is_passive(self, item: Item) -> bool:
        """Whether an entry is a verb in the passive."""
        return is_made_by(item.shape.outline, self.habits.names("passive"))

    def is_plain_passive(self, item: Item) -> bool:
        """Whether it is in a passive that may be asked for: one on the first line `passive`."""
        lines = self.habits["passive"]
        return bool(lines) and is_made_by(item.shape.outline, lines[0].conditions)


class Utterance:
    """The attempts at one meaning. `gave_up` once the budget has ended one of them."""

    def __init__(self, speaker: Speaker, names: Sequence[Synonyms] = ()) -> None:
        self.gave_up = False
        #: Those of the last sentence that was found, with the variables of its graph.
        self.literals: tuple[Literal, ...] = ()
        self._speaker = speaker
        self._signs = speaker.signs
        self._names = names

    def has_name(self, name: str) -> bool:
        """Whether it was given entries for a name."""
        return any(name in group.predicates for group in self._names)

    def best(self, graph: MeaningGraph, wanted: Arrangement) -> Sentence | None:
        """The best sentence for a prepared graph. Its verbs are active unless they can't be."""
        usual = {number: False for number, node in enumerate(graph.nodes) if "agent" in node}
        preferred = wanted._replace(passive={**usual, **wanted.passive})
        if wanted.model is not None:
            preferred = wanted
        for completed, offers, may_turn in self._completions(graph):
            for arrangement in [preferred, wanted][: 1 + (may_turn and preferred != wanted)]:
                habits = self._speaker.habits
                for worded in (
                    wordings(completed, habits) if wanted.rewords_negation else [completed]
                ):
                    if found := self.realise(worded.form(), offers, arrangement):
                        return found
                    if self.gave_up:
                        return None
        return None

    def _completions(
        self, graph: MeaningGraph
    ) -> Iterator[tuple[MeaningGraph, Mapping[Literal, float], bool]]:
        """Ever freer completions, each with its offers and whether a passive will do."""
        speaker = self._speaker
        words, habits = speaker.words, speaker.habits
        if "quant" in graph.root:
            yield from ((each, {}, True) for each in attachments(graph, words, habits))
        for wide in (False, True):
            completion = Completion(graph, words, habits, speaker.numerals, wide)
            offers = completion.offers()
            for each in attachments(completion.graph, words, habits):
                yield each, offers, wide

    def realise(
        self, form: Form, offers: Mapping[Literal, float], wanted: Arrangement
    ) -> Sentence | None:
        """The best sentence with all the literals of a form, and the cheapest set of offers."""
        usual = self._realise(form, offers, wanted, True)
        return usual or self._realise(form, offers, wanted, False)

    def _realise(
        self, form: Form, offers: Mapping[Literal, float], wanted: Arrangement, usual: bool
    ) -> Sentence | None:
        budget = Budget(_STEPS)
        try:
            by_offers = self._roots(form, tuple(offers), wanted, budget, usual)
        except OutOfSteps:
            self.gave_up = True
            return None
        taken = {
            bits: [each for at, each in enumerate(offers) if bits >> at & 1] for bits in by_offers
        }
        for bits in sorted(
            taken, key=lambda bits: (sum(map(offers.__getitem__, taken[bits])), bits)
        ):
            self.literals = (*form.literals, *taken[bits])
            lf = canonical(form._replace(literals=self.literals))
            demands = [wanted]
            if wanted.subject_first and wanted.topic is None:
                demands.append(wanted._replace(subject_first=False))
            for each in demands:
                if found := self._first(by_offers[bits], lf, each, budget):
                    return found
        return None

    def _roots(
        self,
        form: Form,
        offers: tuple[Literal, ...],
        wanted: Arrangement,
        budget: Budget,
        usual: bool,
    ) -> dict[int, list[RootEdge]]:
        """The roots of the chart, by the offers that they take, as bits."""
        signs, size = self._signs, len(form.literals)
        uses, covered = matches_of(form.literals + offers, signs, budget, self._names)
        by_offers: dict[int, list[RootEdge]] = {}
        if ~covered & ((1 << size) - 1):
            return by_offers
        signs_of = partial(self._signs_of, form, wanted, usual)
        usual = usual and wanted.model is None  # `signs_of` then keeps the rare words of the model
        roots, complete = find_roots(
            signs, form, kinds_of(signs, form.force), uses, budget, signs_of, usual=usual
        )
        self.gave_up |= not roots and not complete and budget.left <= _STEPS // 4
        for root in roots:
            by_offers.setdefault(root.used >> size, []).append(root)
        return by_offers

    def _signs_of(
        self, form: Form, wanted: Arrangement, usual: bool, use: Use, combiner: Combiner
    ) -> list[Sign]:
        """The signs of a use that have the right voice, at the cost that a model gives them."""
        group, used, _ = use
        signs = self._signs.signs(group, combiner)
        if wanted.passive and "quant" in group.predicates:
            for number, is_passive in wanted.passive.items():
                literal = "quant", number, "event"
                if literal in form.literals and used >> form.literals.index(literal) & 1:
                    signs = [s for s in signs if self._has_voice(s.item, is_passive, wanted)]
        if (model := wanted.model) is not None:
            if usual:
                signs = [each for each in signs if each.is_usual or model.is_like(each.item)]
            signs = [Sign(_at_cost(each.item, model.cost(each.item)), combiner) for each in signs]
        return signs

    def _has_voice(self, item: Item, is_passive: bool, wanted: Arrangement) -> bool:
        if self._speaker.is_passive(item) != is_passive:
            return False
        is_kept = wanted.model is not None and wanted.model.has(item)
        return not is_passive or is_kept or self._speaker.is_plain_passive(item)

    def _first(
        self, roots: list[RootEdge], lf: str, wanted: Arrangement, budget: Budget
    ) -> Sentence | None:
        budget.left = max(budget.left, _STEPS // 4)
        forest = Forest([(root.edge, root.kind.cost) for root in roots], budget)
        kinds = [root.kind for root in roots]
        judge = partial(wanted.judge, is_passive=self._speaker.is_passive)
        is_free = wanted.topic is None and not wanted.subject_first
        ranking = RankedSentences(self._signs.grammar, lf, budget, None if is_free else judge)
        return ranking.best(forest, kinds, None if wanted.model is None else wanted.model.distance)


def _at_cost(item: Item, cost: float) -> Item:
    changed = Item(item.entry, record_of(item.entry), item.shape, cost)
    changed.guessed = item.guessed
    return changed
