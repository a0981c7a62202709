"""The grammar's declarations, on their way into the file and out of it."""

from collections.abc import Mapping
from typing import Any

from lexdb import universal
from lexdb.model import MAX_CONTRACTED, Annotation, Conventions, Description, Grammar, Phenomenon
from lexdb.store.blobs import children_first, conform
from lexdb.store.number_rules import check_sets
from lexdb.store.patterns import Pattern


def plain_grammar(grammar: Grammar) -> list[Any]:
    """A grammar as data that msgpack can write."""
    grammar = grammar._replace(
        starts=tuple(start._replace(graph=children_first(start.graph)) for start in grammar.starts),
        avoid=tuple((children_first(one), children_first(two)) for one, two in grammar.avoid),
    )
    return [dict(field) if isinstance(field, Mapping) else field for field in grammar]


def read_grammar(fields: Any) -> Grammar:
    """Check decoded data and make it a grammar again."""
    grammar: Grammar = conform(fields, Grammar)
    for mode in grammar.modes.values():
        if any(switch.mode not in grammar.modes for switch in mode.switches):
            raise ValueError(f"the mode {mode.name} switches to one that doesn't exist")
    for guess in grammar.guesses:
        Pattern(guess.pattern)
    check_sets(grammar.numerals)
    _check_conventions(grammar.orthography)
    for phenomenon in grammar.phenomena:
        _check_phenomenon(phenomenon)
    for name, varied, examples in grammar.inference_patterns:
        labels = {tuple(sorted(premises)) for premises in examples.values()}
        filled = all(each and all(each.values()) for each in examples.values())
        if not (all(varied) and len(labels) == 1 and filled):
            raise ValueError(f"the problems {name} are malformed")
    for annotation in grammar.annotations:
        _check_annotation(annotation)
    return grammar


def _check_conventions(own: Conventions) -> None:
    for text in own.elided, own.links, *(each for rule in own.rewrites for each in rule[2:]):
        Pattern(text)
    if not (
        all(0 < len(rule.forms) <= MAX_CONTRACTED and rule.spellings for rule in own.rewrites)
        and all(len(letter) == 1 for letter in own.capitals)
    ):
        raise ValueError("the orthography is malformed")


def read_sorts(fields: Any) -> tuple[str | None, Mapping[str, tuple[str, ...]]]:
    """The sort feature and each sort's parents, without the cost of checking the whole grammar."""
    feature, parents = (
        conform(fields[Grammar._fields.index(name)], Grammar.__annotations__[name])
        for name in ("sort_feature", "sorts")
    )
    return feature, parents


def _check_phenomenon(phenomenon: Phenomenon) -> None:
    conditions, edit = phenomenon.conditions, phenomenon.edit
    sound = bool(conditions) and conditions[0][:2] == ("find", ()) and all(phenomenon.steering)
    found: list[tuple[str, ...]] = []
    for kind, place, description, other in conditions:
        _check_description(description)
        sound &= place[:1] in found or (not place and kind in ("find", "without"))
        if kind == "find":
            sound &= len(other) == 1
            found.append(other)
        else:
            sound &= other[:1] in found if kind == "before" else kind in ("where", "without")
    _check_description(edit.description)
    sound &= edit.kind in ("change", "move", "join", "insert", "omit")
    sound &= edit.kind == "insert" or edit.place[:1] in found
    sound &= edit.kind in ("change", "omit") or edit.anchor[:1] in found
    if not sound:
        raise ValueError(f"the phenomenon {phenomenon.name} is malformed")


def _check_annotation(annotation: Annotation) -> None:
    for description in annotation.description, *(a.description for a in annotation.attachments):
        _check_description(description)
    tags = [annotation.tag or "X", *(tag for split in annotation.splits for tag in split.tags)]
    relations = [a.relation for a in annotation.attachments]
    relations += (split.relation for split in annotation.splits)
    if not (
        universal.TAGS.issuperset(tags)
        and all(map(universal.is_relation, relations))
        and all(universal.is_feature(*feature) for feature in annotation.features.items())
        and all(universal.is_feature(*feature) for feature in annotation.inflection.items())
    ):
        raise ValueError("an annotation is not in the terms of Universal Dependencies")


def _check_description(description: Description) -> None:
    if any(trait.kind not in ("made", "word", "tag", "graph") for trait in description):
        raise ValueError("a description is malformed")
