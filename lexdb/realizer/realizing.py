"""The way in: `realize`."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Forest
from lexdb.errors import LexdbError
from lexdb.grammar.roots import RootCondition
from lexdb.realizer.ranking import RankedSentences
from lexdb.realizer.search import find_roots, kinds_of
from lexdb.realizer.signs import Signs
from lexdb.realizer.target import UnsayableError, Use, uses_of, uses_of_tree
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form
from lexdb.semantics.nodes import MeaningGraph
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
        self._report = _Report()
        self._signs, self._form = signs, form
        kinds = kinds_of(signs, form.force)
        try:
            as_tree = uses_of_tree(form, signs)
            uses = uses_of(form, signs, budget) if as_tree is None else as_tree
        except UnsayableError as error:
            cause = _cause(signs, form, True)
            has_hint = cause is not None and ";" in cause
            raise UnsayableError(f"{error} ({cause})" if has_hint else str(error)) from None
        except OutOfSteps:
            self._sentences: Iterator[Sentence] = iter(())
        else:
            search = _Search(signs, form, lf, kinds, as_tree is not None, budget)
            self._sentences = search.sentences(uses, self._report)

    @property
    def lf(self) -> str:
        """The form, written canonically."""
        return self._lf

    @property
    def complete(self) -> bool:
        """Whether it has given every sentence. False until then, and if the budget ran out."""
        return self._report.complete

    @property
    def explanation(self) -> str | None:
        """Why there is no sentence, once the search has ended without one; otherwise None."""
        if self._report.has_sentence or not self.complete:
            return None
        cause = _cause(self._signs, self._form, False)
        return f"no sentence means this: {cause}" if cause else "no sentence means this"

    def __next__(self) -> Sentence:
        return next(self._sentences)

    def __repr__(self) -> str:
        return f"<Realizations of {self._lf!r}>"


class _Report:
    """What a search has found so far."""

    has_sentence = False
    complete = False


class _Search(NamedTuple):
    """The search for one form."""

    signs: Signs
    form: Form
    lf: str
    kinds: list[RootCondition]
    is_tree: bool
    budget: Budget

    def sentences(self, uses: list[Use], report: "_Report") -> Iterator[Sentence]:
        """Fill the chart and unpack it: with the usual words, and then with all of them.

        After the last sentence, report if there are no others.
        """
        signs, form, lf, kinds, is_tree, budget = self
        said: set[str] = set()
        for usual in (True, False):
            steps = Budget(budget.left)
            roots, complete = find_roots(signs, form, kinds, uses, steps, None, is_tree, usual)
            forest = Forest([(root.edge, root.kind.cost) for root in roots], steps)
            ranking = RankedSentences(signs.grammar, lf, steps)
            try:
                for sentence in ranking.sentences(forest, [root.kind for root in roots]):
                    if sentence.text not in said:
                        said.add(sentence.text)
                        report.has_sentence = True
                        yield sentence
            except OutOfSteps:
                return
            if complete:
                report.complete = True
                return


def _cause(signs: Signs, form: Form, is_quick: bool) -> str | None:
    """Why a form has no sentence, if it is a graph."""
    from lexdb.realizer.saying.explaining import explain_form
    from lexdb.realizer.saying.speaker import Speaker

    try:
        MeaningGraph.of(form).mentions()
    except LexdbError:
        return None
    return explain_form(Speaker.of(signs.grammar.store), form, is_quick)
