"""The way in: `realize`."""

from collections.abc import Iterator
from typing import Final

from lexdb.errors import LexdbError
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.parser.edges import Budget, OutOfSteps
from lexdb.parser.goals import ANY, Goal, goals
from lexdb.realizer.chart import Chart
from lexdb.realizer.items import Items
from lexdb.realizer.phrases import Phrase, trees
from lexdb.realizer.ranking import Ranking
from lexdb.realizer.selection import Selection, UnsayableError, Use
from lexdb.realizer.target import Target, TreeTarget, variable_atom
from lexdb.semantics.canonical import canonical, spell
from lexdb.semantics.form import Form
from lexdb.semantics.meaning import INDEX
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
    return Realizations(store_of(lexicon).attachment(Items, Items), canonical(form), Budget(budget))


class Realizations(Iterator[Sentence]):
    """An iterator over the sentences of one logical form, each with a different text."""

    def __init__(self, items: Items, lf: str, budget: Budget) -> None:
        self._items = items
        self._lf = lf
        self._budget = budget
        self._complete = False
        # Read from the canonical text, equal meanings give the same sentences in the same order.
        form = read_form(lf)
        self._goals = _goals(items, form.force)
        self._target = _target(items, form, budget)
        selection = Selection(items, self._target, budget)
        try:
            uses = selection.uses(goal.graph for goal in self._goals)
        except OutOfSteps:
            self._sentences: Iterator[Sentence] = iter(())
        else:
            if not selection.covers():
                selection.check_sayable()
                uses = []
            self._sentences = self._search(uses, selection.complete)

    @property
    def lf(self) -> str:
        """The form, written canonically."""
        return self._lf

    @property
    def complete(self) -> bool:
        """Whether it has given every sentence. False until then, and if the budget ran out."""
        return self._complete

    def __next__(self) -> Sentence:
        return next(self._sentences)

    def __repr__(self) -> str:
        return f"<Realizations of {self._lf!r}>"

    def _search(self, uses: list[Use], complete: bool) -> Iterator[Sentence]:
        budget, shapes = self._budget, self._items.shapes
        kept = budget.left // 4  # for the sentences of a chart that is cut short
        budget.spend(kept)
        chart = Chart(shapes, self._target, uses, budget)
        try:
            chart.fill(goal.graph for goal in self._goals)
        except OutOfSteps:
            complete = False
        budget.left = max(budget.left, 0) + kept
        roots = [
            (each, goal) for each in chart.whole for goal in self._goals if self._fits(each, goal)
        ]
        found = trees([(phrase, goal.cost) for phrase, goal in roots], budget)
        try:
            ranking = Ranking(shapes.lineariser, self._lf, budget)
            yield from ranking.sentences(found, [goal for _, goal in roots])
        except OutOfSteps:
            return
        self._complete = complete

    def _fits(self, phrase: Phrase, goal: Goal) -> bool:
        """Whether a phrase can be the root of that kind of sentence, and of this form."""
        unifier = Unifier()
        root = unifier.instantiate(phrase.skeleton)
        if not unifier.unify(
            unifier.instantiate(Skeleton(goal.graph, self._items.shapes.ignored)), root
        ):
            return False
        variable, index = self._target.form.root, unifier.value(root, INDEX)
        return (
            variable is None
            or index not in self._target.mentions
            or index == variable_atom(variable)
        )


def _goals(items: Items, force: str) -> list[Goal]:
    known = goals(items.shapes, ANY)
    if found := [goal for goal in known if goal.force == force]:
        return found
    forces = ", ".join(dict.fromkeys(spell(goal.force) for goal in known))
    raise UnsayableError(f"no sentence has the force {spell(force)}; there are: {forces}")


def _target(items: Items, form: Form, budget: Budget) -> Target:
    """The form as a bare tree if it is one and its root has no meaning, else as a meaning."""
    tree = TreeTarget(form, budget)
    if tree.is_tree:
        heads = items.store.index.word("concept", form.literals[0][0])
        if not heads or any(not items.item(id).pattern.literals for id in heads):
            return tree
    return Target(form, budget)
