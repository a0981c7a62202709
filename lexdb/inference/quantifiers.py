"""The meaning of each kind of quantifier, in first-order logic.

A counted plural is one thing, a group, which has the properties that all its members have.
A proportion is a thing too, with a whole and a part.
"""

from collections.abc import Callable
from typing import Final, TypeAlias

from lexdb.inference.logic import (
    Expression,
    all_of,
    any_of,
    exists,
    forall,
    iff,
    implies,
    negated,
)
from lexdb.inference.propositions import Context, Proposition
from lexdb.inference.words import Concept, Knowledge
from lexdb.semantics.referents import HEDGED, Referent

#: What is said of a term, at a place.
Property: TypeAlias = Callable[[Context, str], Expression]

#: The attributes that `Quantifiers` accounts for.
AMOUNTS: Final = ("amount", "count", "precision", "times")

_BOUNDS: Final = ("at_least", "more_than", "at_most", "fewer_than", "exactly", "exclusive")


class Quantifiers:
    """Writes the quantifiers of one proposition."""

    def __init__(self, proposition: Proposition, knowledge: Knowledge) -> None:
        self._proposition = proposition
        self._knowledge = knowledge

    def apply(self, thing: Referent, at: Context, kind: Property, scope: Property) -> Expression:
        """That the scope holds of as many of a kind as the thing's quantifier says."""
        quantifier = (thing.quantifier or "some").removeprefix(HEDGED)
        number, bound = self._count(thing), self.bound(thing)
        hedges = [each for each in thing.values("precision") if not bound]
        if number == 0 and not bound:
            quantifier, hedges = "no", []
        elif bound and quantifier in ("some", "bare"):
            return self._bounded(thing, at, kind, scope)
        if hedges or (thing.quantifier != quantifier and not thing.values("precision") and number):
            direction = {"every": "upward", "no": "downward"}.get(quantifier, "")
            name = (quantifier, *hedges, *thing.values("count"))
            return self._proportion(name, direction, at, kind, scope)
        if quantifier in ("some", "bare", "the"):
            return self._some(thing, at, kind, scope)
        if quantifier == "no":
            return negated(self._some(thing, at.embedded(reversing=True), kind, scope))
        if quantifier == "every":
            return self._every(thing, at, kind, scope)
        direction = self._knowledge.has(quantifier, "majority", "upward", "downward") or ""
        if direction == "majority":
            most = self._proportion(("majority",), "upward", at.embedded(), kind, scope)
            return any_of([most, self._every(thing, at, kind, scope)])
        if direction == "upward":
            return self._some(thing, at, kind, scope, quantifier)
        if direction == "downward":  # "few" is "not many"
            stated = [fact.other for fact in self._knowledge.facts(quantifier, "negation")]
            amount = stated[0] if stated else f"not {quantifier}"
            return negated(self._some(thing, at.embedded(reversing=True), kind, scope, amount))
        return self._proportion((quantifier,), "", at, kind, scope)

    def bound(self, thing: Referent) -> str | None:
        """The class of the word that makes a bound of the thing's number, if any."""
        if self._count(thing) is None:
            return None
        words = [*thing.values("precision"), *thing.values("amount"), *thing.values("focus")]
        return next(filter(None, (self._knowledge.has(word, *_BOUNDS) for word in words)), None)

    def amounts(self, thing: Referent, at: Context, term: str) -> list[Expression]:
        """How much or how many the term is."""
        if (number := self._count(thing)) is not None and not thing.values("precision"):
            names, sizes = ["amount"], _size(at, number, term)
        else:
            names, sizes = ["amount", "count", "times"], []
        return sizes + [self._amount(word, at, term) for n in names for word in thing.values(n)]

    def _amount(self, word: str, at: Context, term: str) -> Expression:
        self._proposition.concepts.setdefault(Concept(word, "q"), set())
        return at.atom((word, "amount"), term)

    def _count(self, thing: Referent) -> int | None:
        counts = thing.values("count")
        numeral = " ".join([*counts, *thing.values("times")])
        return self._knowledge.number(numeral) if len(counts) == 1 else None

    def _some(
        self, thing: Referent, at: Context, kind: Property, scope: Property, *amounts: str
    ) -> Expression:
        def body(term: str) -> Expression:
            sizes = self.amounts(thing, at, term) + [self._amount(a, at, term) for a in amounts]
            return all_of([*sizes, kind(at, term), scope(at, term)])

        return self._proposition.some(at, body, thing)

    def _bounded(self, thing: Referent, at: Context, kind: Property, scope: Property) -> Expression:
        def at_least(number: int, place: Context) -> Expression:
            def body(term: str) -> Expression:
                return all_of([*_size(place, number, term), kind(place, term), scope(place, term)])

            return self._proposition.some(place, body, thing) if number else all_of([])

        number, bound = self._count(thing) or 0, self.bound(thing)
        if bound in ("at_least", "more_than"):
            return at_least(number + (bound == "more_than"), at)
        limit = negated(at_least(number + (bound != "fewer_than"), at.embedded(reversing=True)))
        return (
            limit if bound in ("at_most", "fewer_than") else all_of([at_least(number, at), limit])
        )

    def _every(self, thing: Referent, at: Context, kind: Property, scope: Property) -> Expression:
        """A universal, which takes for granted that its kind has members."""
        variable = self._proposition.fresh("x")
        inner = at.embedded(reversing=True)
        restriction = all_of([*self.amounts(thing, at, variable), kind(inner, variable)])
        self._proposition.presuppose(exists([variable], restriction))
        return forall([variable], implies(restriction, scope(at.embedded(), variable)))

    def _proportion(
        self, name: tuple[str, ...], direction: str, at: Context, kind: Property, scope: Property
    ) -> Expression:
        """A quantifier of which only the monotonicity in its scope is known."""

        def body(share: str) -> Expression:
            member = self._proposition.fresh("x")
            inner = at.embedded(reversing=direction == "downward")
            whole, part = (at.atom(("share", side), share, member) for side in ("whole", "part"))
            said = all_of([whole, scope(inner, member)])
            if direction == "downward":
                parts = implies(said, part)
            else:
                parts = implies(part, said) if direction else iff(part, said)
            sides = all_of([iff(whole, kind(at.embedded(), member)), parts])
            return all_of([at.atom(("share", *name), share), forall([member], sides)])

        return self._proposition.some(at, body)


def _size(at: Context, number: int, term: str) -> list[Expression]:
    return [at.atom(("at_least", str(number)), term)] if number > 1 else []
