"""What the definites and pronouns of a sentence refer to, among the things mentioned before."""

from collections.abc import Iterator, Sequence
from typing import Final

from lexdb.inference.logic import Expression, Identity, any_of, implies, substituted
from lexdb.inference.propositions import DiscourseReferent, Proposition
from lexdb.inference.words import Concept, Knowledge
from lexdb.semantics.permutations import ROLES
from lexdb.semantics.referents import Referent

_GENDERS: Final = ("male", "female")


def references(propositions: Sequence[Proposition], knowledge: Knowledge) -> list[Expression]:
    """The identities that hold between the premises and the hypothesis, which comes last."""
    formulas: list[Expression] = []
    for number, proposition in enumerate(propositions):
        is_premise = proposition is not propositions[-1]
        earlier = [each.mentions for each in reversed(propositions[:number])]
        known = [mention for mentions in earlier for mention in mentions]
        kinds = ("definite", "indefinite") if is_premise else ("definite",)
        formulas += _definites(proposition, [m for m in known if m.kind in kinds], knowledge)
        own = [m for m in proposition.mentions if is_premise or m.kind != "indefinite"]
        for pronoun in {m.term: m for m in proposition.mentions if m.kind == "pronoun"}.values():
            if found := _antecedents(pronoun, own, earlier, is_premise, knowledge):
                formulas.append(any_of([Identity(pronoun.term, term) for term in found]))
    return formulas


def _definites(
    proposition: Proposition, known: list[DiscourseReferent], knowledge: Knowledge
) -> Iterator[Expression]:
    """A definite is the most similar earlier thing of its kind, if its description fits that."""
    for mention, other in _matched(proposition.mentions, known, knowledge, "definite"):
        fits = substituted(mention.description, mention.term, other.term)
        yield implies(fits, Identity(mention.term, other.term))


def _matched(
    mentions: Sequence[DiscourseReferent],
    known: Sequence[DiscourseReferent],
    knowledge: Knowledge,
    kind: str,
) -> Iterator[tuple[DiscourseReferent, DiscourseReferent]]:
    """Pairs of a mention and a thing that it may describe, the best first and none twice."""
    pairs = [
        (mention, other)
        for mention in mentions
        if mention.kind == kind
        for other in known
        if mention.referent.plural == other.referent.plural
        and _describes(mention.referent, other.referent, knowledge)
    ]
    yield from _best(pairs)


def _best(
    pairs: list[tuple[DiscourseReferent, DiscourseReferent]],
) -> Iterator[tuple[DiscourseReferent, DiscourseReferent]]:
    taken: set[str] = set()
    for mention, other in sorted(pairs, key=lambda pair: _likeness(*pair), reverse=True):
        if taken.isdisjoint([mention.term, other.term]):
            taken.update([mention.term, other.term])
            yield mention, other


def _describes(general: Referent, specific: Referent, knowledge: Knowledge) -> bool:
    """Whether each noun of one referent is true of the other."""
    use = "v" if general.is_event else "n"
    nouns = [Concept(each, use) for each in (*specific.concepts, *specific.kinds)]
    wanted = (*general.concepts, *general.kinds)
    return all(any(knowledge.is_a(noun, each) for noun in nouns) for each in wanted)


def _likeness(mention: DiscourseReferent, other: DiscourseReferent) -> tuple[int, int, int]:
    own, theirs = _words(mention.referent), _words(other.referent)
    roles = _uses(mention.referent) & _uses(other.referent)
    return -len(own - theirs), len(roles), -len(theirs - own)


def _words(referent: Referent) -> set[str]:
    """The concepts and attributes in a referent's description."""
    own = {*referent.concepts, *(value for _, value in referent.attributes)}
    return own.union(*map(_words, referent.members))


def _uses(referent: Referent) -> set[tuple[str, ...]]:
    """The relations that lead to a referent, with and without the concept that has them."""
    home = referent.home
    owners = [home, *home.conjuncts] if home else []
    return {
        (relation.predicate, *concept)
        for owner in owners
        for relation in owner.relations
        if referent in relation.arguments
        for concept in ([], *([each] for each in owner.concepts))
    }


def _antecedents(
    pronoun: DiscourseReferent,
    own: Sequence[DiscourseReferent],
    earlier: Sequence[Sequence[DiscourseReferent]],
    is_premise: bool,
    knowledge: Knowledge,
) -> list[str]:
    """The terms of which a pronoun is one: those that fit it in the nearest sentence with any."""
    concepts = pronoun.referent.concepts
    if not is_premise:  # a hypothesis uses a pronoun as the premises did
        for mention in (each for mentions in earlier for each in mentions):
            if mention.kind == "pronoun" and mention.referent.concepts == concepts:
                return [mention.term]
    places = [each for each in own if each.term == pronoun.term]
    subjects = [
        each
        for each in own
        if each.kind != "pronoun"
        and all(_can_bind(each.referent, place.referent) for place in places)
    ]
    for mentions in (subjects, *earlier):
        fitting = [each for each in mentions if _fits(pronoun.referent, each, knowledge)]
        people = [each for each in fitting if _is_person(each.referent, pronoun, knowledge)]
        if fitting:
            return list(dict.fromkeys(each.term for each in people or fitting))
    return []


def _can_bind(thing: Referent, pronoun: Referent) -> bool:
    """Whether it is a subject above the pronoun or before it, and not of the same verb."""
    clause = thing.home
    if clause is None or thing in pronoun.ancestors():
        return False
    roles = [t for owner in (clause, *clause.conjuncts) for r in ROLES for t in owner.targets(r)]
    if roles[:1] != [thing] or pronoun in roles or pronoun.home is clause:
        return False
    return clause in pronoun.ancestors() or bool(
        clause.home and clause.home.conjuncts[:1] == [clause]
    )


def _fits(pronoun: Referent, mention: DiscourseReferent, knowledge: Knowledge) -> bool:
    thing = mention.referent
    if mention.kind in ("event", "pronoun"):
        return mention.kind == "pronoun" and thing.concepts == pronoun.concepts
    word = pronoun.concepts[0]
    if (
        thing.quantifier is None
        or thing.subject
        or thing.plural != bool(knowledge.has(word, "plural"))
    ):
        return False
    gender = knowledge.has(word, *_GENDERS)
    genders = {knowledge.class_above(Concept(each, "n"), *_GENDERS) for each in thing.concepts}
    if knowledge.has(word, "inanimate"):
        return not _has_kind(thing, "person", knowledge)
    return not gender or genders <= {gender, None}


def _has_kind(thing: Referent, kind: str, knowledge: Knowledge) -> bool:
    return kind in thing.kinds or any(knowledge.is_a(Concept(c, "n"), kind) for c in thing.concepts)


def _is_person(thing: Referent, pronoun: DiscourseReferent, knowledge: Knowledge) -> bool:
    return all(_has_kind(thing, kind, knowledge) for kind in pronoun.referent.kinds)


def same_things(
    premises: Sequence[Proposition], hypothesis: Proposition, knowledge: Knowledge
) -> list[Expression]:
    """That the hypothesis is about the things of the premises, where the descriptions agree."""
    known = [m for each in premises for m in each.mentions if m.kind == "indefinite"]
    pairs = [
        (mention, other)
        for mention in hypothesis.mentions
        if mention.kind == "indefinite" and mention.referent.quantifier
        for other in known
        if other.referent.quantifier and _agree(mention.referent, other.referent, knowledge)
    ]
    return [Identity(mention.term, other.term) for mention, other in _best(pairs)]


def _agree(one: Referent, other: Referent, knowledge: Knowledge) -> bool:
    if not (_describes(one, other, knowledge) or _describes(other, one, knowledge)):
        return False
    own, theirs = (_words(each) - {*each.concepts} for each in (one, other))
    return own <= theirs or theirs <= own
