"""Which readings of the sentences to reason with: those that are most alike."""

from collections.abc import Iterator, Sequence
from math import log2
from typing import Final, NamedTuple

from lexdb.graph import Term
from lexdb.inference.simplifying import simplified
from lexdb.inference.words import Concept, Knowledge
from lexdb.parser.results import Reading
from lexdb.semantics.form import Form, variables_of
from lexdb.semantics.permutations import ROLES
from lexdb.semantics.reader import read_form
from lexdb.semantics.vocabulary import ASSERTING
from lexdb.store.lexicon import Lexicon

#: What a reading loses with each doubling of its rank, where a shared dependency gains 1.
_RANK_COST: Final = 0.3

_Dependency = tuple[str, ...]


class Interpretation(NamedTuple):
    """A reading, simplified, with its dependencies: a concept, a relation and a concept."""

    reading: Reading
    form: Form
    dependencies: frozenset[_Dependency]
    cost: float


def interpretations(
    readings: Sequence[Reading], knowledge: Knowledge, same_scene: bool
) -> list[Interpretation]:
    """The readings that may be chosen: no question if there is a statement, no reversed roles."""
    forms = [(reading, read_form(reading.lf)) for reading in readings]
    forms = [pair for pair in forms if pair[1].force in ASSERTING] or forms
    kept: list[Interpretation] = []
    roles: dict[tuple[str, str], set[str]] = {}
    for reading, written in forms:
        form = simplified(written, knowledge, same_scene)
        dependencies = frozenset(_dependencies(form))
        own: dict[tuple[str, str], set[str]] = {}
        for each in dependencies:
            if each[1:] and each[1] in ROLES:
                own.setdefault((each[0], each[2]), set()).add(each[1])
        if not any(names.isdisjoint(roles.get(key, names)) for key, names in own.items()):
            roles = own | roles
            kept.append(
                Interpretation(reading, form, dependencies, _RANK_COST * log2(len(kept) + 1))
            )
    return kept


def _dependencies(form: Form) -> Iterator[_Dependency]:
    heads: dict[int, list[str]] = {}
    for literal in form.literals:
        if len(literal) == 2 or literal[0] == "kind":
            heads.setdefault(literal[1], []).append(literal[-1 if literal[2:] else 0])
            yield (heads[literal[1]][-1],)
    for literal in reversed(form.literals):
        if literal[0] in ("first", "second"):
            heads.setdefault(literal[1], []).extend(heads.get(literal[-1], ()))
    for literal in form.literals:
        if len(literal) == 3 and len(variables_of(literal)) == 2:
            name, owner, target = literal
            if name not in ("first", "second"):
                for head in heads.get(owner, [""]):
                    yield from ((head, name, each) for each in heads.get(target, [""]))


def choices(
    premises: Sequence[Sequence[Interpretation]],
    hypothesis: Sequence[Interpretation],
    knowledge: Knowledge,
) -> list[list[Interpretation]]:
    """For each reading of the hypothesis, that of each premise which is most like it.

    The hypothesis comes last in each choice, and the best choice first.
    """
    wanted = sorted({d[0] for each in hypothesis for d in each.dependencies if not d[1:]})
    given = sorted({d[0] for p in premises for each in p for d in each.dependencies if not d[1:]})
    alias = {
        name: other
        for name in given
        if name not in wanted
        for other in wanted
        if other not in given and _are_related(name, other, knowledge)
    }
    renamed = [
        [({tuple(alias.get(name, name) for name in d) for d in c.dependencies}, c) for c in premise]
        for premise in premises
    ]
    scored = []
    for reading in hypothesis:
        best = [
            max(
                ((len(d & reading.dependencies) - c.cost, c) for d, c in premise),
                key=lambda p: p[0],
            )
            for premise in renamed
        ]
        score = sum(score for score, _ in best) - reading.cost
        scored.append((score, [*(each for _, each in best), reading]))
    return [choice for _, choice in sorted(scored, key=lambda pair: -pair[0])]


def _are_related(one: str, other: str, knowledge: Knowledge) -> bool:
    return any(
        knowledge.is_a(Concept(one, use), other) or knowledge.is_a(Concept(other, use), one)
        for use in "nva"
    )


def places(lexicon: Lexicon, reading: Reading, knowledge: Knowledge) -> dict[str, int]:
    """Where each concept is first spoken, and each quantifier that is a word with no concept."""
    found: dict[str, int] = {}
    for place, word in enumerate(reading.words):
        concept = knowledge.concept_of(word)
        found.setdefault(concept, place)
        if f"{concept}(" not in reading.lf and "kind(" in reading.lf:
            body = lexicon[word.entry].graph.get("slf.body")
            for literal in body if isinstance(body, list | tuple) else ():
                if isinstance(literal, Term) and literal.functor == "quant" and _has_kind(body):
                    found.setdefault(f"quant {literal.arguments[-1]}", place)
    return found


def _has_kind(literals: Sequence[object]) -> bool:
    return any(isinstance(each, Term) and each.functor == "kind" for each in literals)
