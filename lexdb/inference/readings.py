"""Which readings of the sentences to reason with: those that are most alike."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from itertools import islice, product
from math import log2
from operator import itemgetter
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

MAX_CHOICES: Final = 4

# Of two readings, one has fewer dependencies that the other lacks. Each of those costs 1.
_SURPLUS_COST: Final = 0.2  # for each of the other's
_RANK_COST: Final = 0.3  # for each doubling of a reading's rank
_CLOSE: Final = 1  # how many a choice may lack, unless it is the best or the likeliest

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
    """The readings that may be chosen.

    A question is left out if there is a statement. So is a reading that reverses the roles of a
    likelier one, or "the dog bites the man" could be made to say that the man bites the dog.
    In strict logic, only those count that take the words as the likeliest does, and just attach
    them elsewhere.
    """
    forms = [(reading, read_form(reading.lf)) for reading in readings]
    forms = [pair for pair in forms if pair[1].force in ASSERTING] or forms
    if not same_scene:
        forms = [pair for pair in forms if _content(pair[1]) == _content(forms[0][1])]
    kept: list[Interpretation] = []
    ranked: set[tuple[str, str, str]] = set()
    for reading, written in forms:
        form = simplified(written, knowledge, same_scene)
        dependencies = frozenset(_dependencies(form, knowledge))
        own = _rankings(dependencies, same_scene)
        if all((verb, low, high) not in ranked for verb, high, low in own - ranked):
            ranked |= own
            cost = _RANK_COST * log2(len(kept) + 1)
            kept.append(Interpretation(reading, form, dependencies, cost))
    return kept


def _content(form: Form) -> set[tuple[object, ...]]:
    """The concepts of a form, and the attributes that bear on its logic."""
    return {
        (literal[0], *literal[2:])
        for literal in form.literals
        if len(variables_of(literal)) == 1 and literal[0] not in ("number", "style", "sense")
    }


def _rankings(dependencies: Collection[_Dependency], same_scene: bool) -> set[tuple[str, str, str]]:
    """Each verb with two participants, of which the first has the higher role.

    Within one scene, the other sentence may decide who does what in a relative clause.
    """
    free = {each[2] for each in dependencies if same_scene and each[1:2] == ("restriction",)}
    roles = [each for each in dependencies if each[1:] and each[1] in ROLES and each[0] not in free]
    return {
        (verb, high, low)
        for (verb, role, high), (other, lower, low) in product(roles, repeat=2)
        if verb == other and high != low and ROLES.index(role) < ROLES.index(lower)
    }


def _dependencies(form: Form, knowledge: Knowledge) -> Iterator[_Dependency]:
    """Each concept, and each relation between two. A verb of being adds nothing."""
    heads: dict[int, list[str]] = {}
    empty, settings = set(), set()
    for literal in form.literals:
        if len(literal) == 2 and knowledge.has(literal[0], "existential"):
            empty.add(literal[1])
        elif len(literal) == 2 or (len(literal) == 3 and literal[0] == "kind"):
            heads.setdefault(literal[1], []).append(literal[-1 if literal[2:] else 0])
            yield (heads[literal[1]][-1],)
    links = [each for each in form.literals if len(each) == 3 and len(variables_of(each)) == 2]
    predicates = {target for name, _, target in links if name == "predicate"}
    for name, owner, target in reversed(links):
        if name in ("first", "second"):
            heads.setdefault(owner, []).extend(heads.get(target, ()))
    for name, owner, target in links:
        if name == "attribute" and owner in predicates and owner not in heads:
            heads[owner] = heads.get(target, [])  # "is in the garden" is said of the subject
            settings.add(owner)
    for name, owner, target in links:
        if name == "attribute" and owner in predicates:
            owner, target = target, owner
        if (
            name not in ("first", "second")
            and empty.isdisjoint([owner, target])
            and target not in settings
        ):
            pairs = product(heads.get(owner, [""]), heads.get(target, [""]))
            yield from ((head, name, dependent) for head, dependent in pairs)


def choices(
    premises: Sequence[Sequence[Interpretation]],
    hypothesis: Sequence[Interpretation],
    knowledge: Knowledge,
) -> list[list[Interpretation]]:
    """A reading for each premise and then for the hypothesis, in a few ways.

    The readings that are most alike come first, then some that are close, then the likeliest.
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
    renamed = {
        each.form: {tuple(alias.get(name, name) for name in d) for d in each.dependencies}
        for premise in premises
        for each in premise
    }

    def lacking(premise: Interpretation, reading: Interpretation) -> list[int]:
        own, theirs = renamed[premise.form], reading.dependencies
        return sorted([len(own - theirs), len(theirs - own)])

    def cost(premise: Interpretation, reading: Interpretation) -> float:
        fewer, more = lacking(premise, reading)
        return fewer + _SURPLUS_COST * more + premise.cost

    scored = []
    for reading in hypothesis:
        ranked = [sorted(premise, key=partial(cost, reading=reading))[:2] for premise in premises]
        for some in islice(product(*ranked), 2):
            scored.append(
                (reading.cost + sum(cost(each, reading) for each in some), [*some, reading])
            )
    best, *others = (choice for _, choice in sorted(scored, key=itemgetter(0)))
    close = [each for each in others if lacking(each[0], each[-1])[0] <= _CLOSE]
    likeliest = [each[0] for each in (*premises, hypothesis)]
    chosen = [best, *close[: MAX_CHOICES - 2]]
    return chosen if likeliest in chosen else [*chosen, likeliest]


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
