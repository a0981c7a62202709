"""From a logical form to a proposition: its noun phrases and adjectives."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Final, Literal

from lexdb.inference.logic import (
    ACTUAL,
    Expression,
    Identity,
    all_of,
    any_of,
    forall,
    implies,
    negated,
)
from lexdb.inference.propositions import Body, Context, DiscourseReferent, Proposition
from lexdb.inference.quantifiers import AMOUNTS, Quantifiers
from lexdb.inference.words import Concept, Knowledge
from lexdb.semantics.notations import symbol
from lexdb.semantics.referents import Referent, Relation

_DEGREES: Final = ("more_than", "fewer_than", "at_least", "equative")


class NounPhrases(ABC):
    """Writes all that is no event. A subclass adds the clauses, which hold noun phrases again."""

    def __init__(self, proposition: Proposition, knowledge: Knowledge, same_scene: bool) -> None:
        self.proposition = proposition
        self.knowledge = knowledge
        self._same_scene = same_scene
        self._quantifiers = Quantifiers(proposition, knowledge)
        self._constants: dict[Referent, str] = {}

    @abstractmethod
    def scoped(self, host: Referent, at: Context, body: Body) -> Expression:
        """The body, inside the quantifiers and negations that are at home in the host."""

    @abstractmethod
    def related(self, owner: Referent, at: Context, skipped: Sequence[Relation] = ()) -> Expression:
        """The relations of a referent that is bound."""

    def concept(self, concept: Concept, owner: Referent, at: Context, term: str) -> Expression:
        """That a term has a concept, which is noted with its owner's relations."""
        relations = self.proposition.concepts.setdefault(concept, set())
        relations.update(each.predicate for each in owner.relations)
        return at.atom(concept.name, term)

    def direction(self, word: str) -> str:
        """`upward`, `downward`, or nothing if the word's clause can't be changed."""
        return self.knowledge.has(word, "upward", "downward") or ""

    def operator(
        self, word: str, at: Context, body: Body, direction: str = "", *terms: str
    ) -> Expression:
        """That a word such as "perhaps" is said of the body, and of any terms."""

        def said(owner: str) -> Expression:
            way = direction or self.direction(word)
            content = self.proposition.content(at, "operand", owner, body, way)
            return all_of([at.atom((word, "operator"), owner, *terms), content])

        if not terms:
            self.proposition.concepts.setdefault(Concept(word, "o"), set())
        return self.proposition.some(at, said)

    def within(self, referents: Sequence[Referent], at: Context, body: Body) -> Expression:
        """The body, inside the quantifiers of those referents that have none yet."""
        unbound = [each for each in referents if each not in at.terms]
        if not unbound:
            return body(at)
        return self._bind(unbound[0], at, lambda inner: self.within(unbound, inner, body))

    def _bind(self, thing: Referent, at: Context, body: Body) -> Expression:
        if thing.is_event:
            return self.proposition.some(at, lambda term: body(at.with_term(thing, term)), thing)
        if needs := [each for each in thing.needs if each not in at.terms]:
            deeper = at.with_term(needs[0], "")._replace(terms=at.terms)  # a cycle must end
            return self.within(needs, deeper, lambda inner: self.within([thing], inner, body))
        if thing.negations % 2:
            return negated(self._focused(thing, at.embedded(reversing=True), body))
        return self._focused(thing, at, body)

    def _focused(self, thing: Referent, at: Context, body: Body) -> Expression:
        foci = [] if self._quantifiers.bound(thing) else thing.values("focus")
        if any(self.knowledge.has(each, "exclusive") for each in foci):
            return self._only(thing, at, body)

        def scope(inner: Context) -> Expression:
            term = inner.terms[thing]
            said = [self.operator(each, inner, body, "upward", term) for each in foci]
            return all_of([body(inner), *said])

        return self._introduce(thing, at, scope)

    def _only(self, thing: Referent, at: Context, body: Body) -> Expression:
        """Nothing else does it, and it is taken for granted that this does (von Fintel 1999)."""
        other = self.proposition.fresh("x")
        does = body(at.embedded(reversing=True).with_term(thing, other))
        others = forall([other], implies(does, self._is(thing, at.embedded(), other)))
        itself = self._introduce(thing, at.embedded(), body)
        if at.top and self.proposition.presuppose(itself):
            return others
        return all_of([itself, others])

    def _is(self, thing: Referent, at: Context, term: str) -> Expression:
        """That a term is the thing, or one of its conjuncts."""
        if thing.conjuncts:
            return any_of([self._is(each, at, term) for each in thing.conjuncts])
        return self._introduce(thing, at, lambda inner: Identity(term, inner.terms[thing]))

    def _introduce(self, thing: Referent, at: Context, body: Body) -> Expression:
        if thing.conjuncts:
            return self._distributed(thing, at, body)
        if thing.quantifier == "name":
            inner = at.with_term(thing, self._name(thing))
            return all_of([self._modifiers(thing, inner), body(inner)])
        if thing.quantifier == "the" and (term := self._definite(thing, at)):
            return body(at.with_term(thing, term))
        return self._quantifiers.apply(
            thing,
            at,
            lambda place, term: self._description(thing, place.with_term(thing, term)),
            lambda place, term: body(place.with_term(thing, term)),
        )

    def _distributed(self, whole: Referent, at: Context, body: Body) -> Expression:
        place = at.embedded() if whole.connective == "or" else at

        def of(conjunct: Referent) -> Expression:
            def scope(inner: Context) -> Expression:
                inner = inner.with_term(whole, inner.terms[conjunct])
                return all_of([self._modifiers(whole, inner), body(inner)])

            return self.within([conjunct], place, scope)

        parts = [of(each) for each in whole.conjuncts]
        return any_of(parts) if whole.connective == "or" else all_of(parts)

    def _name(self, thing: Referent) -> str:
        if thing not in self._constants:
            kind: Literal["name", "pronoun"] = "name"
            term = symbol("c", thing.concepts)
            if any(self.knowledge.has(each, "anaphoric") for each in thing.concepts):
                kind, term = "pronoun", f"{term}_{self.proposition.number}"
            self._constants[thing] = term
            self.proposition.mentions.append(DiscourseReferent(term, kind, thing))
            for name in thing.kinds:
                self.proposition.presuppose(
                    self.concept(Concept(name, "n"), thing, Context(), term)
                )
        return self._constants[thing]

    def _definite(self, thing: Referent, at: Context) -> str | None:
        """The constant for a definite, unless what it refers to depends on a quantifier."""
        if thing not in self._constants:
            if not all(each in self._constants for each in thing.needs):
                return None
            if not at.top and any(each.quantifier == "some" for each in thing.members):
                return None  # "the core of an apple" is as indefinite as the apple
            term = self._constants[thing] = self.proposition.fresh("d")

            def described(world: str) -> Expression:
                inner = at._replace(world=world, top=False, positive=True).with_term(thing, term)
                sizes = self._quantifiers.amounts(thing, inner, term)
                return all_of([*sizes, self._description(thing, inner)])

            description = described(ACTUAL)
            self.proposition.presuppose(description)
            if at.world != ACTUAL:  # it is the same in the worlds that are wanted or believed
                self.proposition.presuppose(forall([at.world], described(at.world)))
            self.proposition.mentions.append(
                DiscourseReferent(term, "definite", thing, description)
            )
        return self._constants[thing]

    # Descriptions

    def _description(self, thing: Referent, at: Context) -> Expression:
        """All that is said of a referent, but for its amount."""
        term = at.terms[thing]
        use = "n" if thing.quantifier else "a"
        degrees = [each for each in thing.values("degree") if thing.concepts]
        heads = [
            at.atom((each, *degrees), term)
            if degrees
            else self.concept(Concept(each, use), thing, at, term)
            for each in thing.concepts
        ]
        heads += [self.concept(Concept(each, "n"), thing, at, term) for each in thing.kinds]
        skipped = []
        for relation in thing.relations if thing.quantifier and thing.concepts else ():
            adjective = relation.target(thing, "attribute")
            if not adjective or adjective.quantifier or len(adjective.concepts) != 1:
                continue
            name = adjective.concepts[0]
            found = self.knowledge.has(name, "privative", "intensional", "subsective")
            if not found or (found == "subsective" and self._same_scene):
                continue
            if found == "subsective" and adjective.values("degree"):
                continue
            self.proposition.concepts.setdefault(Concept(name, "s"), set())
            relative = at.atom((name, "as"), term, symbol("c", thing.concepts))
            if found == "subsective":
                heads.append(relative)
            else:
                heads = [relative, *([negated(all_of(heads))] if found == "privative" else [])]
                skipped.append(relation)
        return all_of([*heads, self._modifiers(thing, at, skipped)])

    def _modifiers(
        self, thing: Referent, at: Context, skipped: Sequence[Relation] = ()
    ) -> Expression:
        hidden = (*AMOUNTS, "focus", "link", *(["degree"] if thing.concepts else []))
        formulas: list[Expression] = [
            at.atom(name, at.terms[thing], symbol("c", [value]))
            for name, value in thing.attributes
            if name not in hidden
        ]
        related = self.scoped(thing, at, lambda inner: self.related(thing, inner, skipped))
        return all_of([*formulas, related])

    def predicated(
        self, what: Referent, at: Context, subject: str, time: tuple[str, ...]
    ) -> Expression:
        """That a subject is something, now or at some time.

        An adjective is a state of its subject, so that it can have modifiers of its own.
        """

        def link(inner: Context) -> Expression:
            term = inner.terms[what]
            if time or _is_adjective(what):
                return inner.atom(("attribute", *time), subject, term)
            return Identity(subject, term)

        if what not in at.terms and not what.quantifier:
            if what.conjuncts and not (what.relations or what.attributes or what.negations):
                place = at.embedded() if what.connective == "or" else at
                parts = [self.predicated(each, place, subject, time) for each in what.conjuncts]
                return any_of(parts) if what.connective == "or" else all_of(parts)
            if comparison := self._comparison(what, at, subject, time):
                return comparison
        return self.within([what], at, link)

    def _comparison(
        self, adjective: Referent, at: Context, subject: str, time: tuple[str, ...]
    ) -> Expression | None:
        """A comparative with its standard, as an order on a scale."""
        degrees = [self.knowledge.has(each, *_DEGREES) for each in adjective.values("degree")]
        standards = [
            (relation, target)
            for relation in adjective.relations
            if (target := relation.target(adjective, relation.predicate))
            and self.knowledge.has(relation.predicate, "standard")
            and not target.is_event
        ]
        if not (len(degrees) == len(standards) == len(adjective.concepts) == 1 and degrees[0]):
            return None
        name = (adjective.concepts[0], "exceeds", *time)
        self.proposition.concepts.setdefault(Concept(name[0], "c"), set())

        def compared(inner: Context) -> Expression:
            other = inner.terms[standards[0][1]]
            more, less = inner.atom(name, subject, other), inner.atom(name, other, subject)
            return {
                "more_than": more,
                "fewer_than": less,
                "at_least": negated(less),
                "equative": all_of([negated(less), negated(more)]),
            }[str(degrees[0])]

        def state(inner: Context) -> Expression:
            return inner.atom(("attribute", *time), subject, inner.terms[adjective])

        place = at.embedded(reversing=True) if adjective.negations % 2 else at
        formula = self.within([*adjective.needs, standards[0][1]], place, compared)
        if adjective.negations % 2:
            return negated(formula)
        if len(adjective.relations) + len(adjective.attributes) > 2:  # "much older"
            return all_of([formula, self.within([adjective], at, state)])
        return formula


def _is_adjective(referent: Referent) -> bool:
    if referent.conjuncts:
        return all(map(_is_adjective, referent.conjuncts))
    return referent.quantifier is None and bool(referent.concepts)
