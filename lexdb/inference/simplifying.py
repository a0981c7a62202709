"""Rewriting a logical form so that wordings with one meaning have the same literals."""

from collections.abc import Iterable, Iterator
from typing import Final

from lexdb.inference.words import Knowledge
from lexdb.semantics.form import Form, Literal, variables_of
from lexdb.semantics.permutations import ROLES

#: Attributes that tell nothing apart within one scene.
_INCIDENTAL: Final = frozenset({"aspect", "distance", "focus", "size", "tense"})
_KEPT_FOCI: Final = ("exclusive", "exactly", "intensional")


def simplified(form: Form, knowledge: Knowledge, same_scene: bool) -> Form:
    """The form with partitives, verbs of being, manners and postures in their plainest shape."""
    events = _Index(form.literals).events()
    literals = [p for each in form.literals for p in _plain(each, events, knowledge, same_scene)]
    index = _Index(literals)
    for literal in literals:
        if len(literal) == 3 and len(variables_of(literal)) == 2:
            _join_parts(index, literal, knowledge, same_scene)
            _as_quantifier(index, literal, knowledge)
    for event in index.events():
        _as_copula(index, event, knowledge)
        _with_object(index, event, knowledge)
    if same_scene:
        index.literals = [
            (*each[:2], "some") if each[::2] == ("quant", "the") else each
            for each in index.literals
        ]
    return form._replace(literals=tuple(dict.fromkeys(index.literals)))


def _plain(
    literal: Literal, events: list[int], knowledge: Knowledge, same_scene: bool
) -> Iterator[Literal]:
    match literal:
        case "manner", int(event), int(manner):
            yield "attribute", event, manner
        case "posture", int(event), str(verb):
            yield verb, event
        case "amount", int(), str(word) if knowledge.has(word, "indefinite"):
            pass
        case str(word), int(event) if event in events and knowledge.has(word, "indefinite"):
            pass
        case "quant", int(thing), str(word) if knowledge.has(word, "indefinite"):
            yield "quant", thing, "some"
        case "focus", int(), str(word) if knowledge.has(word, *_KEPT_FOCI):
            yield literal
        case name, int(), str() if same_scene and name in _INCIDENTAL:
            pass
        case _:
            yield literal


class _Index:
    """Literals that can be searched and changed."""

    def __init__(self, literals: Iterable[Literal]) -> None:
        self.literals = list(literals)

    def about(self, variable: int) -> list[Literal]:
        return [each for each in self.literals if each[1:2] == (variable,)]

    def concepts(self, variable: int) -> list[str]:
        return [each[0] for each in self.about(variable) if len(each) == 2]

    def value(self, variable: int, name: str) -> object:
        return next((each[-1] for each in self.about(variable) if each[0] == name), None)

    def events(self) -> list[int]:
        return [each[1] for each in self.literals if each[::2] == ("quant", "event")]

    def fresh(self) -> int:
        return 1 + max(variable for each in self.literals for variable in variables_of(each))

    def replace(self, old: list[Literal], new: list[Literal]) -> None:
        self.literals = [each for each in self.literals if each not in old] + new

    def merge(self, lost: int, kept: int) -> None:
        self.literals = [
            tuple(kept if part == lost else part for part in each) for each in self.literals
        ]


def _join_parts(index: _Index, link: Literal, knowledge: Knowledge, same_scene: bool) -> None:
    """Make one variable of "a group of children", "one of the men", and a verb and its place."""
    name, part, whole = link
    if link not in index.literals or index.value(whole, "first") is not None:
        return
    concepts, quantifier = index.concepts(part), index.value(whole, "quant")
    dropped = [link, *(each for each in index.about(whole) if each[0] == "quant")]
    if name == "predicate":
        if quantifier or index.concepts(whole) or index.value(whole, "attribute") is not None:
            return
    elif not knowledge.has(name, "partitive"):
        return
    elif concepts and all(knowledge.has(each, "collective") for each in concepts):
        if quantifier not in ("bare", None) and index.value(whole, "count") is None:
            return
        dropped += [(each, part) for each in concepts if same_scene]
    elif concepts or quantifier != "the" or index.value(part, "quant") in (None, "event"):
        return
    else:
        dropped += [each for each in index.about(whole) if each[0] == "count"]
    index.replace(dropped, [])
    index.merge(whole, part)


def _as_quantifier(index: _Index, link: Literal, knowledge: Knowledge) -> None:
    """Take "de meeste" as one quantifier where it was parsed as an article and an adjective."""
    name, thing, adjective = link
    if name == "attribute" and index.value(thing, "quant") == "the":
        for word in index.concepts(adjective):
            if knowledge.has(word, "majority"):
                parts = [link, ("quant", thing, "the"), *index.about(adjective)]
                index.replace(parts, [("quant", thing, word)])


def _as_copula(index: _Index, event: int, knowledge: Knowledge) -> None:
    """Let a verb of being say of its subject what modifies it: "there is a man in the garden"."""
    verbs = [each for each in index.concepts(event) if knowledge.has(each, "existential")]
    said = index.about(event)
    roles = [each for each in said if each[0] in ROLES]
    if not verbs or len(roles) != 1 or index.value(event, "predicate") is not None:
        return
    clauses = index.events()
    if roles[0][-1] in clauses or not isinstance(roles[0][-1], int):
        return
    state = index.fresh()
    moved = [
        each
        for each in said
        if (len(each) == 2 and not knowledge.has(each[0], "existential", "downward", "intensional"))
        or (len(variables_of(each)) == 2 and each not in roles and each[-1] not in clauses)
    ]
    added: list[Literal] = [("predicate", event, state), ("attribute", state, roles[0][-1])]
    index.replace(moved, added + [(each[0], state, *each[2:]) for each in moved])


def _with_object(index: _Index, event: int, knowledge: Knowledge) -> None:
    """Take apart a fixed expression that is a verb with an object: "gitaar spelen"."""
    for concept in index.concepts(event):
        verbs, nouns = (knowledge.facts(concept, each) for each in ("hypernym", "object"))
        if verbs and nouns:
            thing = index.fresh()
            parts = [(verbs[0].other, event), ("theme", event, thing), (nouns[0].other, thing)]
            index.replace([(concept, event)], [*parts, ("quant", thing, "bare")])
