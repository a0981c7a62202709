"""Deciding whether a hypothesis follows from some premises."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple, TypeAlias

from lexdb.errors import LexdbError
from lexdb.inference.axioms import Axiom, axioms_for
from lexdb.inference.logic import Expression, all_of, is_modal, negated, tptp
from lexdb.inference.prover import Prover, load_z3
from lexdb.inference.readings import Interpretation, choices, interpretations, places
from lexdb.inference.reference import references, same_things
from lexdb.inference.translation import translate
from lexdb.inference.words import Knowledge
from lexdb.parser import parse
from lexdb.parser.results import Reading
from lexdb.store.lexicon import Lexicon

Label: TypeAlias = Literal["entailment", "contradiction", "neutral", "unknown"]

DEFAULT_BUDGET: Final = 1_000_000
MAX_BUDGET: Final = 2**32 - 1
MAX_PREMISES: Final = 20
MAX_READINGS: Final = 24  # of each sentence


class _Problem(NamedTuple):
    """What the prover is asked."""

    premises: list[Expression]
    background: list[Expression]  # what the hypothesis takes for granted, and what refers to what
    axioms: list[Axiom]
    hypothesis: Expression
    identified: Expression  # the hypothesis, said of the things that the premises mention


@dataclass(frozen=True)
class Verdict:
    """The answer of `entails`. It is true if the label is `entailment`."""

    label: Label
    #: The logical forms that were used: those of the premises, and last that of the hypothesis.
    readings: tuple[str, ...] = ()
    #: The facts about words that a proof used, such as "hypernym: hond dier".
    facts: tuple[str, ...] = ()
    #: Why the label is `unknown`.
    cause: str | None = None
    _problem: _Problem | None = field(default=None, repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.label == "entailment"

    def tptp(self) -> str:
        """The problem for another prover. After a contradiction, the conjecture is the denial."""
        if (problem := self._problem) is None:
            raise LexdbError(f"there is no problem to write: {self.cause}")
        denied = self.label == "contradiction"
        goal = negated(problem.identified) if denied else problem.hypothesis
        parts = {
            "premise": problem.premises,
            "background": problem.background,
            "knowledge": [axiom.formula for axiom in problem.axioms],
        }
        modal = is_modal([*problem.premises, *problem.background, goal])
        lines = [
            f"fof({name}{number}, axiom, {tptp(formula, modal)}).\n"
            for name, formulas in parts.items()
            for number, formula in enumerate(formulas, 1)
        ]
        return "".join(lines) + f"fof(hypothesis, conjecture, {tptp(goal, modal)}).\n"


def entails(
    lexicon: Lexicon,
    premises: Iterable[str | Reading] | str | Reading,
    hypothesis: str | Reading,
    *,
    same_scene: bool = False,
    budget: int = DEFAULT_BUDGET,
) -> Verdict:
    """Decide whether a hypothesis follows from some premises, contradicts them, or neither.

    Args:
        premises: one sentence or several. A reading from `parse` fixes a sentence's meaning.
        same_scene: whether all the sentences describe the same things and events.
        budget: Z3's resource units for each question, after which the label is `unknown`.

    >>> lexdb.entails(lexicon, "Een hond blaft.", "Een dier blaft.").facts
    ('hypernym: hond dier',)
    """
    sentences = _sentences(premises, hypothesis)
    check_budget(budget)
    load_z3()
    parsed: list[Sequence[Reading]] = []
    for number, sentence in enumerate(sentences, 1):
        if isinstance(sentence, Reading):
            parsed.append([sentence])
        elif result := parse(lexicon, sentence, max_readings=MAX_READINGS):
            parsed.append(result.readings)
        else:
            which = "the hypothesis" if number == len(sentences) else f"premise {number}"
            return Verdict("unknown", cause=f"{which} {_failure(result.status, result.unknown)}")
    words = (word for readings in parsed for reading in readings for word in reading.words)
    knowledge = Knowledge(lexicon, words)
    *given, wanted = (interpretations(readings, knowledge, same_scene) for readings in parsed)
    prover = Prover(budget)
    verdicts = []
    for choice in choices(given, wanted, knowledge):
        verdict = _decide(_problem(lexicon, choice, knowledge, same_scene), choice, prover)
        if verdict.label in ("entailment", "contradiction"):
            return verdict
        verdicts.append(verdict)
    return verdicts[0]


def check_budget(budget: object) -> None:
    """Refuse what is no budget for the prover."""
    if type(budget) is not int or not 1 <= budget <= MAX_BUDGET:
        raise LexdbError(f"the budget is a number from 1 to {MAX_BUDGET:,}, not {budget!r}")


def _sentences(premises: object, hypothesis: object) -> list[str | Reading]:
    several = isinstance(premises, Iterable) and not isinstance(premises, str | bytes | Reading)
    sentences: list[str | Reading] = []
    for each in (*(premises if several else [premises]), hypothesis):  # type: ignore[misc]
        if not isinstance(each, str | Reading):
            raise LexdbError(f"a sentence is a string or a reading, not {type(each).__name__}")
        if isinstance(each, str) and not each.strip():
            raise LexdbError(f"sentence {len(sentences) + 1} of the problem is empty")
        sentences.append(each)
    if not 1 <= len(sentences) - 1 <= MAX_PREMISES:
        raise LexdbError(f"a problem has 1 to {MAX_PREMISES} premises, and then a hypothesis")
    return sentences


def _failure(status: str, unknown: Sequence[str]) -> str:
    if unknown:
        return f"has unknown words: {', '.join(unknown)}"
    return "is too much for the parser's budget" if status == "gave_up" else "has no parse"


def _problem(
    lexicon: Lexicon, choice: Sequence[Interpretation], knowledge: Knowledge, same_scene: bool
) -> _Problem:
    propositions = [
        translate(
            each.form, number, knowledge, places(lexicon, each.reading, knowledge), same_scene
        )
        for number, each in enumerate(choice, 1)
    ]
    *premises, hypothesis = propositions
    identities = same_things(premises, hypothesis, knowledge) if same_scene else []
    return _Problem(
        premises=[all_of([*each.presuppositions, *each.claims]) for each in premises],
        background=[*hypothesis.presuppositions, *references(propositions, knowledge)],
        axioms=axioms_for(propositions, knowledge, same_scene),
        hypothesis=hypothesis.closed,
        identified=all_of([*identities, *hypothesis.claims]),
    )


def _decide(problem: _Problem, choice: Sequence[Interpretation], prover: Prover) -> Verdict:
    """Look for a model with the hypothesis and for one without it."""

    def verdict(label: Label, used: Iterable[int] = (), cause: str | None = None) -> Verdict:
        facts = sorted({str(fact) for n in used if (fact := problem.axioms[n].fact)})
        readings = tuple(each.reading.lf for each in choice)
        return Verdict(label, readings, tuple(facts), cause, problem)

    given = [*problem.premises, *problem.background]
    axioms = [axiom.formula for axiom in problem.axioms]
    with_it = prover.check([*given, problem.identified], axioms)
    if with_it.status == "unsat":
        alone = prover.check(problem.premises, axioms)
        if alone.status == "unsat":
            return verdict("unknown", alone.used, "the premises contradict each other")
        return verdict("contradiction", with_it.used)
    without = prover.check([*given, negated(problem.hypothesis)], axioms)
    if without.status == "unsat":
        return verdict("entailment", without.used)
    if with_it.status == without.status == "sat":
        return verdict("neutral")
    return verdict("unknown", cause="the prover found no proof and no countermodel in its budget")
