"""From a logical form to a proposition: its clauses, with events as in Parsons (1990)."""

from collections.abc import Mapping, Sequence
from typing import Final

from lexdb.inference.logic import (
    ACTUAL,
    Expression,
    all_of,
    any_of,
    implies,
    negated,
)
from lexdb.inference.noun_phrases import NounPhrases
from lexdb.inference.propositions import Body, Context, Proposition
from lexdb.inference.words import Concept, Knowledge
from lexdb.semantics.form import Form
from lexdb.semantics.notations import symbol
from lexdb.semantics.permutations import ROLES, Operator, operators_of
from lexdb.semantics.referents import Referent, Relation, referents_of
from lexdb.semantics.vocabulary import (
    ASSERTING,
    STRUCTURAL,
    bound_members,
    conditions_of,
    is_bare_copula,
    is_clause,
    is_in_time,
    time_of,
)

#: What a word's class says of its clause: whether that holds, and whether its denial tells too.
_COMMITMENTS: Final = {
    "veridical": (True, False),
    "implicative": (True, True),
    "preventive": (False, False),
    "negative_implicative": (False, True),
}


def translate(
    form: Form, number: int, knowledge: Knowledge, places: Mapping[str, int], same_scene: bool
) -> Proposition:
    """The proposition of a sentence. `places` says where its concepts and quantifiers stand."""
    proposition = Proposition(number)
    translator = _Translator(proposition, knowledge, same_scene, places)
    root, top = referents_of(form)[0], Context()
    if form.force in ASSERTING:
        claim = translator.phrase(root, top)
    else:
        claim = translator.operator(form.force, top, lambda at: translator.phrase(root, at))
    proposition.claims.append(claim)
    return proposition


class _Translator(NounPhrases):
    """Writes clauses, and the relations of any referent."""

    def __init__(
        self,
        proposition: Proposition,
        knowledge: Knowledge,
        same_scene: bool,
        places: Mapping[str, int],
    ) -> None:
        super().__init__(proposition, knowledge, same_scene)
        self._places = places

    def phrase(self, referent: Referent, at: Context) -> Expression:
        if not referent.is_event:
            return self.within([referent], at, lambda _: all_of([]))
        return self.within(referent.needs, at, lambda inner: self._modal(referent, inner))

    # Scope

    def scoped(self, host: Referent, at: Context, body: Body) -> Expression:
        absent = [self._absent(host, relation) for relation in host.relations]
        members = [each for each in bound_members(host) if each not in absent]
        order = self._as_spoken(host, operators_of(host, members))
        narrow = sorted(members, key=lambda each: each.quantifier not in ("name", "the"))

        def under(done: int, place: Context) -> Expression:
            if done == len(order):
                return self.within(narrow, place, body)
            if (referent := order[done].referent) is None:
                return negated(under(done + 1, place.embedded(reversing=True)))
            return self.within([referent], place, lambda inner: under(done + 1, inner))

        # "Only" on a name or a bare noun has no place among the operators, and goes over them.
        ordered = [each.referent for each in order]
        widest = [each for each in narrow if each.values("focus") and each not in ordered]
        return self.within(widest, at, lambda inner: under(0, inner))

    def _as_spoken(self, host: Referent, order: list[Operator]) -> list[Operator]:
        """Put first what is spoken before the subject, as the theme of a passive is."""
        roles = [target for role in ROLES for target in host.targets(role)]
        if not roles or (subject := self._place(roles[0])) is None:
            return order

        def is_later(operator: Operator) -> bool:
            place = self._place(operator.referent) if operator.referent else None
            return place is None or place >= subject

        if all(map(is_later, order)):
            return order
        # A negation before the subject goes over it: "a book is not read by every man".
        return sorted(order, key=lambda each: (is_later(each), each.referent is not None))

    def _place(self, referent: Referent) -> int | None:
        head = referent.conjuncts[0] if referent.conjuncts else referent
        names = head.concepts or [f"quant {head.quantifier}"]
        return min((self._places[name] for name in names if name in self._places), default=None)

    # Clauses

    def _operators(self, event: Referent) -> list[str]:
        """The adverbs that say how far a clause holds."""
        adverbs = [*event.values("focus"), *event.concepts]
        hedging = [each for each in adverbs if self.knowledge.has(each, "intensional")]
        return event.values("modality") + hedging

    def _modal(self, event: Referent, at: Context, done: int = 0) -> Expression:
        words = self._operators(event)
        if done == len(words):
            shared = [need for each in conditions_of(event) for need in each.needs]
            return self.within(shared, at, lambda inner: self._conditional(event, inner))
        word = words[done]
        formulas = [self.operator(word, at, lambda inner: self._modal(event, inner, done + 1))]
        if self.knowledge.has(word, "veridical"):
            formulas.append(self._modal(event, at, done + 1))
        elif self.knowledge.has(word, "preventive"):
            formulas.append(negated(self._modal(event, at.embedded(reversing=True), done + 1)))
        return all_of(formulas)

    def _conditional(self, event: Referent, at: Context) -> Expression:
        def main(place: Context) -> Expression:
            return self.scoped(event, place, lambda inner: self._nucleus(event, inner))

        conditions = conditions_of(event)
        inner = at.embedded() if conditions else at
        foci = [each for each in event.values("focus") if each not in self._operators(event)]
        formula = all_of([main(inner), *(self.operator(f, inner, main, "upward") for f in foci)])
        if not conditions:
            return formula
        given = [self.phrase(each, at.embedded(reversing=True)) for each in conditions]
        return implies(all_of(given), formula)

    def _nucleus(self, event: Referent, at: Context) -> Expression:
        """A clause without its quantifiers."""
        at = at._replace(time=time_of(event) if event.values("tense") else at.time)
        if event.conjuncts:
            if event.connective == "or":
                return any_of([self.phrase(each, at.embedded()) for each in event.conjuncts])
            return all_of([self.phrase(each, at) for each in event.conjuncts])
        time = () if at.time == ("present",) else at.time
        formulas = [
            self.predicated(each, at, at.terms[each.subject], time)
            for each in event.targets("predicate")
            if each.subject and each.subject in at.terms
        ]
        if not (formulas and is_bare_copula(event)):
            formulas.append(self.within([event], at, lambda inner: self._event(event, inner)))
        holders = [event, *(each for each in event.targets("predicate") if each.subject)]
        formula = all_of(formulas)
        for holder in holders:
            for relation in holder.relations:
                formula = self._committed(formula, holder, relation, at)
        return formula

    def _event(self, event: Referent, at: Context) -> Expression:
        term, operators = at.terms[event], self._operators(event)
        formulas = [
            self.concept(Concept(each, "v"), event, at, term)
            for each in event.concepts
            if each not in operators
        ]
        if at.time:
            formulas.append(at.atom("tense", term, symbol("c", at.time)))
        for name, value in event.attributes:
            if name not in STRUCTURAL and not (name == "aspect" and is_in_time(event, value)):
                formulas.append(at.atom(name, term, symbol("c", [value])))
        return all_of([*formulas, self.related(event, at)])

    def _committed(
        self, formula: Expression, holder: Referent, relation: Relation, at: Context
    ) -> Expression:
        """A clause with what it implies of a clause under it (Karttunen 1971)."""
        clause = relation.target(holder, relation.predicate)
        if not clause or not is_clause(clause, holder) or _is_question(clause):
            return formula
        if relation.predicate == "condition" or any(n not in at.terms for n in clause.needs):
            return formula
        words, finite = self._governors(holder, relation), _is_finite(clause)
        factive = finite and any(self.knowledge.has(word, "factive") for word in words)
        if factive or "fact" in clause.values("status"):
            fact = self.phrase(clause, at.embedded()._replace(positive=True))
            if at.world != ACTUAL or not self.proposition.is_standalone(fact):
                return all_of([formula, fact])
            self.proposition.claims.append(fact)
            return formula
        classes = ["veridical", "preventive"] if finite else list(_COMMITMENTS)
        for found in filter(None, (self.knowledge.has(word, *classes) for word in words)):
            holds, both_ways = _COMMITMENTS[found]
            implied = self.phrase(clause, at.embedded(reversing=not holds))
            implied = implied if holds else negated(implied)
            return (any_of if both_ways and not at.positive else all_of)([formula, implied])
        return formula

    def _governors(self, holder: Referent, relation: Relation) -> Sequence[str]:
        """The words whose classes apply to a clause: its verb's, or else its conjunction."""
        is_argument = relation.predicate in ("content", *ROLES)
        return holder.concepts if is_argument else [relation.predicate]

    # Relations

    def related(self, owner: Referent, at: Context, skipped: Sequence[Relation] = ()) -> Expression:
        formulas = [self._relation(owner, r, at) for r in owner.relations if r not in skipped]
        return all_of(formulas + [self.phrase(each, at) for each in owner.strays])

    def _relation(self, owner: Referent, relation: Relation, at: Context) -> Expression:
        name, term = relation.predicate, at.terms[owner]
        target = relation.target(owner, name)
        if target and is_clause(target, owner):
            if name == "restriction":
                return self.phrase(target, at)
            if name == "condition" and owner.is_event:
                return all_of([])
            found = (self.direction(word) for word in self._governors(owner, relation))
            direction = "" if _is_question(target) else next(filter(None, found), "")
            return self.proposition.content(
                at, name, term, lambda inner: self.phrase(target, inner), direction
            )
        if target and name == "attribute":
            return self.predicated(target, at, term, ())
        if target and target is self._absent(owner, relation):
            name = self.knowledge.facts(name, "negation")[0].other
            inner = at.embedded(reversing=True)
            return negated(self._related_by(name, relation.arguments, inner))
        return self._related_by(name, relation.arguments, at)

    def _related_by(
        self, name: str, arguments: Sequence[Referent | str], at: Context
    ) -> Expression:
        def body(inner: Context) -> Expression:
            terms = [symbol("c", [a]) if isinstance(a, str) else inner.terms[a] for a in arguments]
            return inner.atom(name, *terms)

        if len(arguments) == 2:
            self.proposition.concepts.setdefault(Concept(name, "p"), set())
        return self.within([each for each in arguments if isinstance(each, Referent)], at, body)

    def _absent(self, owner: Referent, relation: Relation) -> Referent | None:
        """What a relation such as "without" denies that there is."""
        target = relation.target(owner, relation.predicate)
        if not target or target.is_event or target.home is not owner:
            return None
        return target if self.knowledge.facts(relation.predicate, "negation") else None


def _is_finite(clause: Referent) -> bool:
    return bool(clause.values("tense")) or any(map(_is_finite, clause.conjuncts))


def _is_question(clause: Referent) -> bool:
    asked = any(each.quantifier == "which" for each in clause.members)
    return asked or "question" in clause.values("force")
