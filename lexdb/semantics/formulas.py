"""The first-order formula of one reading.

What a sentence does not commit itself to, such as the object of a wish or a question, becomes a
term that spells out its formula. Nothing follows from a term, yet equal contents are equal terms.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Final, NamedTuple, TypeAlias

from lexdb.errors import LexdbError
from lexdb.semantics.notations import QUOTED, Notation, symbol
from lexdb.semantics.permutations import Operator
from lexdb.semantics.referents import Referent, Relation
from lexdb.semantics.vocabulary import (
    ASSERTING,
    STRUCTURAL,
    bound_members,
    conditions_of,
    facts_beside,
    fixed_term,
    is_bare_copula,
    is_clause,
    is_in_time,
    of_kind,
    time_of,
)

MAX_NESTING: Final = 80
MAX_PARTS: Final = 20_000
MAX_CHARACTERS: Final = 1_000_000

_EXISTENTIAL: Final = (None, "bare", "some")


class _Environment(NamedTuple):
    """A place in a formula, with the term for each referent that is bound there."""

    notation: Notation
    terms: Mapping[Referent, str]
    depth: int = 0
    quoted_variables: int = 0

    def with_term(self, referent: Referent, term: str) -> "_Environment":
        return self._replace(terms={**self.terms, referent: term})

    def with_variable(self, referent: Referent) -> "_Environment":
        # A quoted variable is numbered by its depth, so that equal contents are equal terms.
        quoted = self.quoted_variables + 1 if self.notation is QUOTED else 0
        name = f"{self.notation.variable}{quoted or referent.number + 1}"
        return self.with_term(referent, name)._replace(quoted_variables=quoted)

    def quoting(self) -> "_Environment":
        return self._replace(notation=QUOTED)

    def deeper(self) -> "_Environment":
        if self.depth == MAX_NESTING:
            raise LexdbError(f"can't scope a form whose variables nest over {MAX_NESTING} deep")
        return self._replace(depth=self.depth + 1)


class _ReferentUse(NamedTuple):
    """How a referent is used: as another name for `term`, and at which time."""

    term: str | None = None
    time: tuple[str, ...] = ()


_Body: TypeAlias = Callable[[_Environment], str]
_PLAINLY: Final = _ReferentUse()


class Formula:
    """Writes the reading in which each host has these operators, in this order.

    The members in `lifted` take scope over the noun phrase that they are part of.
    """

    def __init__(
        self, orders: Mapping[Referent, Sequence[Operator]], lifted: Collection[Referent]
    ) -> None:
        self._orders = orders
        self._lifted = lifted
        # What definites and names take for granted, innermost first, with any variable it binds.
        self._presupposed: dict[Referent, tuple[str | None, str]] = {}
        self._parts = 0

    def write(self, force: str, root: Referent, notation: Notation) -> str:
        """The whole formula."""
        place = _Environment(notation, {})
        if force not in ASSERTING:
            return notation.atom(["force"], _constant(force), self._phrase(root, place.quoting()))
        formula = self._phrase(root, place)
        for variable, fact in reversed(self._presupposed.values()):
            formula = notation.all_of([fact, formula])
            if variable:
                formula = notation.existential.format(variable, formula)
        return formula

    def _phrase(self, referent: Referent, place: _Environment) -> str:
        if referent.is_event:
            return self._clause(referent, place)
        return self._within([referent], place, _true)

    def _within(self, referents: Sequence[Referent], place: _Environment, body: _Body) -> str:
        """The body, inside the quantifiers of those referents that have none yet."""
        unbound = [each for each in referents if each not in place.terms]
        if not unbound:
            return body(place)
        if len(unbound) == 1:
            return self._bind(unbound[0], place, body)
        return self._bind(unbound[0], place, lambda at: self._within(unbound, at, body))

    def _scoped(self, host: Referent, place: _Environment, body: _Body, done: int = 0) -> str:
        """The body, inside the operators of its host and then the host's other members."""
        members = bound_members(host)
        asked = [each for each in members if each.quantifier == "which" and each not in place.terms]
        if asked:
            return self._within(asked, place, lambda at: self._scoped(host, at, body))
        order = self._orders[host]
        if done == len(order):
            return self._within(members, place, body)
        referent = order[done].referent
        if referent is None:
            return place.notation.negated(self._scoped(host, place.deeper(), body, done + 1))
        if referent in place.terms:
            return self._scoped(host, place.deeper(), body, done + 1)
        return self._bind(referent, place, lambda at: self._scoped(host, at, body, done + 1))

    # Clauses

    def _clause(self, event: Referent, place: _Environment) -> str:
        formula = self._within(event.needs, place.deeper(), lambda at: self._modal(event, at))
        return self._watched(formula)

    def _modal(self, event: Referent, place: _Environment) -> str:
        shared = [need for each in conditions_of(event) for need in each.needs]
        modalities = event.values("modality")
        inner = place.quoting() if modalities else place
        formula = self._within(shared, inner, lambda at: self._conditional(event, at))
        if not modalities:
            return formula
        return place.notation.atom(["modality"], symbol("c", modalities), formula)

    def _conditional(self, event: Referent, place: _Environment) -> str:
        notation = place.notation

        def main(at: _Environment) -> str:
            return self._scoped(event, at, lambda inner: self._nucleus(event, inner))

        formulas = [main(place)]
        for focus in event.values("focus"):
            content = "t_it" if notation is QUOTED else main(place.quoting())
            formulas.append(notation.atom(["focus"], _constant(focus), content))
        if notation is not QUOTED:
            formulas += [self._clause(each, place) for each in facts_beside(event)]
        premises = [self._clause(each, place) for each in conditions_of(event)]
        if not premises:
            return notation.all_of(formulas)
        return notation.implication.format(notation.all_of(premises), notation.all_of(formulas))

    def _nucleus(self, event: Referent, place: _Environment) -> str:
        """A clause without its quantifiers."""
        if event.conjuncts:
            parts = [self._phrase(each, place) for each in event.conjuncts]
            formulas = [_coordinated(event, parts, place)]
            for link in event.values("link"):
                quoting = [] if place.notation is QUOTED else event.conjuncts
                contents = [self._phrase(each, place.quoting()) for each in quoting]
                formulas.append(place.notation.atom(["link"], _constant(link), *contents))
            return place.notation.all_of(formulas)
        time = time_of(event)
        formulas = [
            self._same(
                each,
                place,
                _ReferentUse(place.terms[each.subject], () if time == ("present",) else time),
            )
            for each in event.targets("predicate")
            if each.subject and each.subject in place.terms
        ]
        if not (formulas and is_bare_copula(event)):
            formulas.append(self._within([event], place, lambda at: self._said(event, at)))
        return place.notation.all_of(formulas)

    # Noun phrases and adjectives

    def _bind(
        self, referent: Referent, place: _Environment, body: _Body, use: _ReferentUse = _PLAINLY
    ) -> str:
        """The body, inside a referent's quantifier and inside those that it depends on."""
        place = place.deeper()
        notation = place.notation
        if referent.is_event:
            inner = place.with_variable(referent)
            return notation.existential.format(inner.terms[referent], body(inner))
        lifted = [member for member in referent.members if member in self._lifted]
        needs = [each for each in referent.needs + lifted if each not in place.terms]
        if needs:
            return self._within(needs, place, lambda at: self._bind(referent, at, body, use))

        def scope(at: _Environment) -> str:
            term = at.terms[referent]
            formulas = [] if use.term in (None, term) else [_equal(term, use, at)]
            formulas.append(body(at))
            for focus in referent.values("focus"):
                content = "t_it" if at.notation is QUOTED else body(at.quoting())
                formulas.append(at.notation.atom(["focus"], _constant(focus), term, content))
            return at.notation.all_of(formulas)

        if referent.conjuncts:
            formula = self._distributed(referent, place, scope, use)
        elif referent.quantifier in ("name", "the"):
            formula = self._definite(referent, place, scope)
        else:
            formula = self._quantified(referent, place, scope, use)
        return self._watched(notation.negated(formula, referent.negations))

    def _quantified(
        self, referent: Referent, place: _Environment, body: _Body, use: _ReferentUse
    ) -> str:
        notation, quantifier = place.notation, referent.quantifier
        if use.term and quantifier in _EXISTENTIAL and not referent.kinds:
            inner = place.with_term(referent, use.term)
            return notation.all_of([self._description(referent, inner, use), body(inner)])
        first_order = quantifier in (*_EXISTENTIAL, "every", "no")
        inner = (place if first_order else place.quoting()).with_variable(referent)
        variable = inner.terms[referent]
        inner = inner.with_term(referent, of_kind(referent, variable))
        restriction, scope = self._description(referent, inner), body(inner)
        if not first_order:
            return notation.atom(
                ["quant"], _constant(str(quantifier)), variable, restriction, scope
            )
        if quantifier == "every":
            if restriction != notation.truth:
                scope = notation.implication.format(restriction, scope)
            return notation.universal.format(variable, scope)
        formula = notation.existential.format(variable, notation.all_of([restriction, scope]))
        return notation.negated(formula, quantifier == "no")

    def _distributed(
        self, whole: Referent, place: _Environment, body: _Body, use: _ReferentUse
    ) -> str:
        def of(conjunct: Referent) -> str:
            def scope(at: _Environment) -> str:
                at = at.with_term(whole, at.terms[conjunct])
                return at.notation.all_of([self._description(whole, at, use), body(at)])

            if conjunct in place.terms:
                return scope(place)
            return self._bind(conjunct, place, scope, use)

        return _coordinated(whole, [of(conjunct) for conjunct in whole.conjuncts], place)

    def _definite(self, referent: Referent, place: _Environment, body: _Body) -> str:
        """A name or a definite, which is the same term in every sentence that has it."""
        notation = place.notation
        variable = None
        term = fixed_term(referent)
        if term is None:
            described = place.quoting().with_variable(referent)
            description = self._description(referent, described)
            function = "t_those" if referent.plural else "t_the"
            term = of_kind(referent, f"{function}({described.terms[referent]},{description})")
            if notation is not QUOTED:
                variable = place.with_variable(referent).terms[referent]
        inner = place.with_term(referent, variable or term)
        if notation is QUOTED and referent.quantifier == "the":
            return body(inner)
        fact = self._description(referent, inner)
        if variable:
            fact = notation.all_of([notation.equality.format(variable, term), fact])
        closed = all(map(fixed_term, referent.needs)) and not any(
            member in self._lifted for member in referent.members
        )
        if closed and notation is not QUOTED:
            self._presupposed[referent] = variable, fact
            return body(inner)
        formula = notation.all_of([fact, body(inner)])
        return notation.existential.format(variable, formula) if variable else formula

    def _description(
        self, referent: Referent, place: _Environment, use: _ReferentUse = _PLAINLY
    ) -> str:
        """All that is said of a referent that is no event."""
        term = place.terms[referent]
        degrees = referent.values("degree") if referent.concepts else []
        named = referent.quantifier == "name"
        senses = [] if named else [(each, *degrees, *use.time) for each in referent.concepts]
        if referent.quantifier is not None:
            heads = [self._atom(sense, [term], place) for sense in senses]
            rest = self._scoped(referent, place, lambda at: self._said(referent, at, (), use.time))
            return place.notation.all_of([*heads, rest])
        # What one is proud of, or older than, must not mix with one's other adjectives.
        owner = (*referent.concepts, *degrees) if use.term else ()
        return self._scoped(
            referent,
            place,
            lambda at: at.notation.all_of(
                [
                    *(self._atom(sense, [term], at) for sense in senses),
                    self._said(referent, at, owner, use.time),
                ]
            ),
        )

    def _same(self, referent: Referent, place: _Environment, use: _ReferentUse) -> str:
        """That a referent is the term of `use`."""
        if referent in place.terms:
            return _equal(place.terms[referent], use, place)
        return self._bind(referent, place, _true, use)

    # Literals

    def _said(
        self,
        referent: Referent,
        place: _Environment,
        before: tuple[str, ...] = (),
        time: tuple[str, ...] = (),
    ) -> str:
        """A referent's attributes and relations, and the concepts of an event."""
        term = place.terms[referent]
        formulas = []
        hidden = [*STRUCTURAL] if referent.is_event else ["focus", "link"]
        if referent.is_event:
            formulas += [self._atom([each], [term], place) for each in referent.concepts]
            if when := time_of(referent):
                formulas.append(self._atom(["tense"], [term, symbol("c", when)], place))
        elif referent.concepts:
            hidden.append("degree")
        for name, value in referent.attributes:
            if name not in hidden and not (name == "aspect" and is_in_time(referent, value)):
                formulas.append(self._atom([*before, name, *time], [term, _constant(value)], place))
        for relation in referent.relations:
            formulas.append(self._relation(referent, relation, place, before, time))
        formulas += [self._clause(each, place) for each in referent.strays if each.is_event]
        return place.notation.all_of(formulas)

    def _relation(
        self,
        owner: Referent,
        relation: Relation,
        place: _Environment,
        before: tuple[str, ...],
        time: tuple[str, ...],
    ) -> str:
        target = relation.target(owner, relation.predicate)
        if target and is_clause(target, owner):
            if relation.predicate == "restriction":
                return self._clause(target, place)
            if relation.predicate == "condition" and owner.is_event:
                return place.notation.truth
        elif target and relation.predicate == "attribute":
            return self._same(target, place, _ReferentUse(place.terms[owner], time))
        terms, facts = [], []
        for argument in relation.arguments:
            if isinstance(argument, str):
                terms.append(_constant(argument))
            elif is_clause(argument, owner):
                terms.append(self._clause(argument, place.quoting()))
                beside = owner.is_event and argument in facts_beside(owner)
                if (
                    "fact" in argument.values("status")
                    and not beside
                    and place.notation is not QUOTED
                ):
                    facts.append(self._clause(argument, place))
            elif argument in place.terms:
                terms.append(place.terms[argument])
            else:
                terms.append(self._same(argument, place.quoting(), _ReferentUse("t_it")))
        atom = self._atom([*before, relation.predicate, *time], terms, place)
        return place.notation.all_of([atom, *facts])

    def _atom(self, parts: Sequence[str], terms: Sequence[str], place: _Environment) -> str:
        return self._watched(place.notation.atom(parts, *terms))

    def _watched(self, formula: str) -> str:
        """Distribution can double a formula at each step, so the work is watched as it is done."""
        self._parts += 1
        if self._parts > MAX_PARTS or len(formula) > MAX_CHARACTERS:
            raise LexdbError(
                f"a formula may have at most {MAX_PARTS:,} parts and {MAX_CHARACTERS:,} characters"
            )
        return formula


def _true(place: _Environment) -> str:
    return place.notation.truth


def _constant(text: str) -> str:
    return symbol("c", [text])


def _equal(term: str, use: _ReferentUse, place: _Environment) -> str:
    if use.time:
        return place.notation.atom(["attribute", *use.time], term, str(use.term))
    return place.notation.equality.format(use.term, term)


def _coordinated(whole: Referent, formulas: list[str], place: _Environment) -> str:
    join = place.notation.any_of if whole.connective == "or" else place.notation.all_of
    return join(formulas)
