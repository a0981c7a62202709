"""The way in: `realize`."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.core import NoCollection
from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Edge, Forest
from lexdb.core.realizing import MeaningChart
from lexdb.errors import LexdbError
from lexdb.grammar.roots import ANY, RootCondition
from lexdb.realizer.ranking import Ranking
from lexdb.realizer.signs import Signs
from lexdb.realizer.target import UnsayableError, Use, mentions_of, uses_of, uses_of_tree
from lexdb.semantics.canonical import canonical, spell
from lexdb.semantics.form import Form
from lexdb.semantics.reader import read_form
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.derivation import Sentence

DEFAULT_BUDGET: Final = 200_000
MAX_LITERALS: Final = 1_000


def realize(lexicon: Lexicon, lf: str, *, budget: int = DEFAULT_BUDGET) -> "Realizations":
    """The sentences that mean exactly a logical form, the most neutral first.

    They are made as they are asked for, until `budget` steps are spent. A malformed form, or
    one with a predicate that no word has, is an error at once.

        >>> lf = lexdb.parse(lexicon, "Een boek leest hij.").readings[0].lf
        >>> next(lexdb.realize(lexicon, lf)).text
        'Hij leest een boek.'
    """
    if not isinstance(budget, int) or budget < 0:
        raise LexdbError(f"the budget is a number of steps, not {budget!r}")
    form = read_form(lf)
    if len(form.literals) > MAX_LITERALS:
        raise LexdbError(f"can't realise a form with more than {MAX_LITERALS:,} literals")
    require_grammar(store_of(lexicon), "realise")
    text = canonical(form)
    # Read from the canonical text, equal meanings give the same sentences in the same order.
    form = form if text == lf else read_form(text)
    return Realizations(Signs.of(store_of(lexicon)), form, text, Budget(budget))


class Realizations(Iterator[Sentence]):
    """An iterator over the sentences of one logical form, each with a different text."""

    def __init__(self, signs: Signs, form: Form, lf: str, budget: Budget) -> None:
        self._lf = lf
        self._found: list[bool] = []  # at the end, whether the search was complete
        kinds = _kinds(signs, form.force)
        try:
            as_tree = uses_of_tree(form, signs)
            uses = uses_of(form, signs, budget) if as_tree is None else as_tree
        except OutOfSteps:
            self._sentences: Iterator[Sentence] = iter(())
        else:
            search = _Search(signs, form, lf, kinds, as_tree is not None, budget)
            self._sentences = search.sentences(uses, self._found)

    @property
    def lf(self) -> str:
        """The form, written canonically."""
        return self._lf

    @property
    def complete(self) -> bool:
        """Whether it has given every sentence. False until then, and if the budget ran out."""
        return any(self._found)

    def __next__(self) -> Sentence:
        return next(self._sentences)

    def __repr__(self) -> str:
        return f"<Realizations of {self._lf!r}>"


class _Search(NamedTuple):
    """The search for one form."""

    signs: Signs
    form: Form
    lf: str
    kinds: list[RootCondition]
    is_tree: bool
    budget: Budget

    def sentences(self, uses: list[Use], report: list[bool]) -> Iterator[Sentence]:
        """Fill the chart and unpack it. After the last sentence, report if there are no others."""
        with NoCollection():
            roots, complete = self._roots(uses)
        forest = Forest([(edge, kind.cost) for edge, kind in roots], self.budget)
        ranking = Ranking(self.signs.grammar, self.lf, self.budget)
        try:
            yield from ranking.sentences(forest, [kind for _, kind in roots])
        except OutOfSteps:
            return
        report.append(complete)

    def _roots(self, uses: list[Use]) -> tuple[list[tuple[Edge, RootCondition]], bool]:
        """The edges that say the whole form, and whether they are all."""
        signs, form, _, kinds, is_tree, budget = self
        kept = budget.left // 4  # for the sentences of a chart that is cut short
        budget.left -= kept
        combiner = signs.combiner()
        everything, mentions = (1 << len(form.literals)) - 1, [] if is_tree else mentions_of(form)
        chart = MeaningChart(combiner, everything, mentions, signs.mute.fillers, is_tree, budget)
        for group, used, values in uses:
            chart.add(signs.signs(group, combiner), used, values)
        try:
            chart.fill([kind.state for kind in kinds])
            complete = chart.complete
        except OutOfSteps:
            complete = False
        budget.left = max(budget.left, 0) + kept
        roots = [
            (edge, kind)
            for edge in chart.whole
            if form.root is None or combiner.may_be_about(edge.state, form.root)
            for kind in kinds
            if kind.admits(edge.state, combiner)
        ]
        chart.close()
        return roots, complete


def _kinds(signs: Signs, force: str) -> list[RootCondition]:
    known = signs.roots[ANY]
    if found := [kind for kind in known if kind.force == force]:
        return found
    forces = ", ".join(dict.fromkeys(spell(kind.force) for kind in known))
    raise UnsayableError(f"no sentence has the force {spell(force)}; there are: {forces}")
