"""The facts about a problem's own words, as formulas."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import Final, NamedTuple

from lexdb.inference.logic import (
    ACTUAL,
    Atom,
    Expression,
    all_of,
    atoms_of,
    exists,
    forall,
    iff,
    implies,
    is_modal,
    negated,
)
from lexdb.inference.propositions import Proposition
from lexdb.inference.words import Concept, Knowledge
from lexdb.knowledge import Fact
from lexdb.semantics.notations import symbol
from lexdb.semantics.permutations import ROLES

#: What follows a concept in the name of its predicate, and the terms that it has, by its use.
_SHAPES: Final = {
    "q": (("amount",), "x"),
    "o": (("operator",), "x"),
    "s": (("as",), "xy"),
    "c": (("exceeds",), "xy"),
    "p": ((), "xy"),
}


class Axiom(NamedTuple):
    """A formula, with the fact that it states. One that only states logic has none."""

    formula: Expression
    fact: Fact | None = None


def axioms_for(
    propositions: Sequence[Proposition], knowledge: Knowledge, same_scene: bool
) -> list[Axiom]:
    """All that is known of the concepts in some propositions."""
    return list(dict.fromkeys(_Axioms(propositions, knowledge, same_scene)))


class _Axioms:
    def __init__(
        self, propositions: Sequence[Proposition], knowledge: Knowledge, same_scene: bool
    ) -> None:
        self._same_scene = same_scene
        self._propositions = propositions
        self._knowledge = knowledge
        formulas = [f for each in propositions for f in (*each.claims, *each.presuppositions)]
        self._world = "w" if is_modal(formulas) else ACTUAL
        self._names = sorted({(a.name, len(a.terms)) for f in formulas for a in atoms_of(f)})
        self._relations: dict[Concept, set[str]] = {}
        for proposition in propositions:
            for concept, relations in proposition.concepts.items():
                self._relations.setdefault(concept, set()).update(relations)

    def __iter__(self) -> Iterator[Axiom]:
        concepts = sorted(self._relations)
        for one, other in product(concepts, repeat=2):
            if one.use == other.use:
                yield from self._renamed(one, other)
            if one.use == other.use and one != other:
                yield from self._kinds(one, other)
                if one < other:
                    yield from self._opposites(one, other)
        for concept in concepts:
            if concept.use == "v" and self._knowledge.has(concept.name, "posture"):
                yield from self._postures(concept, concepts)
            if concept.use == "p" and self._same_scene:
                yield from self._settings(concept.name)
        yield from self._logic()

    def _atom(self, name: str | tuple[str, ...], *terms: str) -> Atom:
        return Atom((name,) if isinstance(name, str) else name, terms, self._world)

    def _always(
        self, variables: Sequence[str], body: Expression, fact: Fact | None = None
    ) -> Axiom:
        worlds = [] if self._world == ACTUAL else [self._world]
        return Axiom(forall([*worlds, *variables], body), fact)

    def _starting(self, *start: str) -> list[tuple[str, ...]]:
        """The names of the relations that start so. They differ in their time."""
        return [name for name, arity in self._names if name[: len(start)] == start and arity == 2]

    def _kinds(self, one: Concept, other: Concept) -> Iterator[Axiom]:
        if not self._knowledge.is_a(one, other.name):
            return
        mutual = self._knowledge.is_a(other, one.name)
        if mutual or one.use != "c":  # what is more huge need not be larger, nor the reverse
            suffix, terms = _SHAPES.get(one.use, ((), "x"))
            first, second = (self._atom((each.name, *suffix), *terms) for each in (one, other))
            names = sorted([one.name, other.name]) if mutual else [one.name, other.name]
            fact = Fact(names[0], "synonym" if mutual else "hypernym", names[1])
            yield self._always(terms, implies(first, second), fact)

    def _opposites(self, one: Concept, other: Concept) -> Iterator[Axiom]:
        if not self._knowledge.are_opposites(one, other.name):
            return
        fact, atom = Fact(one.name, "antonym", other.name), self._atom
        if one.use == "c":
            for name in self._starting(one.name, "exceeds"):
                reverse = atom((other.name, *name[1:]), "y", "x")
                yield self._always("xy", iff(atom(name, "x", "y"), reverse), fact)
            return
        suffix, terms = _SHAPES.get(one.use, ((), "x"))
        both = [atom((each.name, *suffix), *terms) for each in (one, other)]
        yield self._always(terms, negated(all_of(both)), fact)
        # One sentence can say both of one thing: "opens and shuts", "a small large animal".
        together = any(
            {one, other} <= each.concepts.keys()
            and (one.use == "v" or Concept(one.name, "s") in each.concepts)
            for each in self._propositions
        )
        both = [atom(one.name, "e"), atom(other.name, "f")]
        if one.use == "a" and not together:
            for name in self._starting("attribute"):
                states = [atom(name, "x", state) for state in "ef"]
                yield self._always("xef", negated(all_of(both + states)), fact)
        roles = [[r for r in ROLES if r in self._relations[each]] for each in (one, other)]
        # A scene lasts long enough for someone to sit and to stand.
        if (
            one.use == "v"
            and not (together or self._same_scene)
            and roles[0]
            and roles[0] == roles[1]
        ):
            shared = [*roles[0], *(["tense"] if self._starting("tense") else [])]
            variables = [f"x{number}" for number in range(len(shared))]
            same = [atom(r, e, x) for r, x in zip(shared, variables, strict=True) for e in "ef"]
            yield self._always([*"ef", *variables], negated(all_of(both + same)), fact)

    def _renamed(self, one: Concept, other: Concept) -> Iterator[Axiom]:
        """Synonyms and converses that give their participants other roles."""
        atom = self._atom
        for fact in self._knowledge.facts(one.name, "synonym"):
            if fact.other == other.name and fact.roles and one.use == "v":
                pairs = _roles(fact).items()
                same = [iff(atom(own, "e", "x"), atom(theirs, "e", "x")) for own, theirs in pairs]
                body = implies(atom(one.name, "e"), all_of([atom(other.name, "e"), *same]))
                yield self._always("ex", body, fact)
        for fact in self._knowledge.facts(one.name, "converse"):
            if fact.other != other.name or one.use not in "nvp":
                continue
            if one.use == "p":
                body = implies(atom(one.name, "x", "y"), atom(other.name, "y", "x"))
                yield self._always("xy", body, fact)
            elif one.use == "n":  # "a parent of" and "a child of"
                for name in sorted(self._relations[one] & self._relations[other] - {"attribute"}):
                    given = all_of([atom(one.name, "x"), atom(name, "x", "y")])
                    turned = all_of([atom(other.name, "y"), atom(name, "y", "x")])
                    yield self._always("xy", implies(given, turned), fact)
            else:
                roles = _roles(fact)
                kept = {*self._relations[one], "tense"} - {*roles.values()}
                pairs = ({name: name for name in sorted(kept)} | roles).items()
                same = [implies(atom(own, "e", "x"), atom(new, "f", "x")) for own, new in pairs]
                turned = exists("f", all_of([atom(other.name, "f"), forall("x", all_of(same))]))
                yield self._always("e", implies(atom(one.name, "e"), turned), fact)

    def _postures(self, verb: Concept, concepts: Sequence[Concept]) -> Iterator[Axiom]:
        """Who stands or lies somewhere, is there."""
        atom, fact = self._atom, Fact(verb.name, "posture")
        role = next((each for each in ROLES if each in self._relations[verb]), None)
        if role is None:
            return
        posed = [atom(verb.name, "e"), atom(role, "e", "x")]
        for name in self._starting("attribute"):
            if name[1:]:
                then = all_of([*posed, atom("tense", "e", symbol("c", name[1:]))])
                yield self._always("ex", implies(then, atom(name, "x", "e")), fact)
        if self._starting("tense"):
            posed.append(atom("tense", "e", symbol("c", ["present"])))
        for place in concepts:
            if place.use == "p" and self._knowledge.has(place.name, "locative"):
                there = all_of([*posed, atom(place.name, "e", "y")])
                yield self._always("exy", implies(there, atom(place.name, "x", "y")), fact)

    def _settings(self, place: str) -> Iterator[Axiom]:
        """Within one scene, people are where they act, and act where they are."""
        if self._knowledge.has(place, "locative"):
            alike = iff(self._atom(place, "e", "y"), self._atom(place, "x", "y"))
            body = implies(self._atom(ROLES[0], "e", "x"), alike)
            yield self._always("exy", body, Fact(place, "locative"))

    def _logic(self) -> Iterator[Axiom]:
        """The order of numbers and of scales, and what a copula and a majority imply."""
        atom = self._atom
        sizes = [name for name, _ in self._names if name[0] == "at_least" and name[1:]]
        for less, more in pairwise(sorted(sizes, key=lambda name: (len(name[1]), name[1]))):
            yield self._always("x", implies(atom(more, "x"), atom(less, "x")))
        for name, arity in self._names:
            if name[1:2] == ("exceeds",) and arity == 2:
                above = atom(name, "x", "y")
                yield self._always("xy", implies(above, negated(atom(name, "y", "x"))))
                between = implies(negated(atom(name, "x", "z")), atom(name, "z", "y"))
                yield self._always("xyz", implies(above, between))
            elif name[0] == "attribute" and name[1:] and arity == 2:  # who was an old man was old
                both = all_of([atom(name, "x", "y"), atom("attribute", "y", "z")])
                yield self._always("xyz", implies(both, atom(name, "x", "z")))
            elif name == ("share", "majority"):
                whole, part = ("share", "whole"), ("share", "part")
                alike = forall("x", iff(atom(whole, "e", "x"), atom(whole, "f", "x")))
                both = all_of([atom(name, "e"), atom(name, "f"), alike])
                overlap = exists("x", all_of([atom(part, "e", "x"), atom(part, "f", "x")]))
                yield self._always("ef", implies(both, overlap))


def _roles(fact: Fact) -> dict[str, str]:
    return {own: theirs for own, _, theirs in (p.partition("=") for p in fact.roles.split())}
