"""Keeps a tree within the rules of Universal Dependencies that hold for every language.

A grammar's annotations and a guide both make trees that break one now and then. The rules are
those of level 3 of UD's validator.
"""

from collections.abc import Sequence
from typing import Final

from lexdb.dependencies.tokens import DependencyToken
from lexdb.universal import TAGS

_NOMINAL: Final = frozenset({"NOUN", "PROPN", "PRON"})
_CONTENT: Final = frozenset({"PROPN", "ADJ", "PRON", "DET", "NUM", "AUX", "PUNCT"})

#: The tags that may have a relation, and the relation that a word with another tag gets.
_TAGS_FOR: Final = {
    "det": ({"DET", "PRON"}, "amod"),
    "nummod": ({"NUM", "NOUN", "SYM"}, "nmod"),
    "advmod": ({"ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"}, "obl"),
    "expl": ({"PRON", "DET", "PART"}, "dep"),
    "aux": ({"AUX"}, "dep"),
    "cop": ({"AUX"}, "dep"),
    "case": (TAGS - _CONTENT, "dep"),
    "mark": (TAGS - _CONTENT - {"NOUN", "INTJ"}, "dep"),
    "cc": (TAGS - _CONTENT - {"NOUN", "INTJ", "VERB"}, "dep"),
    "punct": ({"PUNCT"}, "dep"),
    "goeswith": (set(), "dep"),
}

#: The tag that a fixed expression has as a whole, if its relation implies one.
_EXTERNAL_TAGS: Final = {
    "det": "PRON",
    "advmod": "ADV",
    "case": "ADP",
    "mark": "SCONJ",
    "cc": "CCONJ",
    "nsubj": "PRON",
    "obj": "PRON",
    "expl": "PRON",
}

#: For each of those, the tags that its first word usually has. Others get no `ExtPos` from here.
_FIRST_WORDS: Final = {
    "ADV": {"ADP", "ADV", "ADJ", "DET", "NOUN", "PRON"},
    "ADP": {"ADP", "ADV", "ADJ", "SCONJ"},
    "SCONJ": {"ADP", "ADV", "SCONJ"},
    "CCONJ": {"ADP", "ADV", "VERB"},
    "PRON": {"DET", "PRON"},
}

#: The dependents that a function word may have. The others go to its head.
_ANY_LEAF: Final = frozenset({"reparandum", "conj", "punct"})
_DEPENDENTS_OF: Final = {
    "case": _ANY_LEAF | {"fixed", "cc", "advmod", "obl"},
    "mark": _ANY_LEAF | {"fixed", "cc", "advmod", "obl"},
    "det": _ANY_LEAF | {"fixed", "cc", "advmod", "obl", "det", "case", "flat", "compound"},
    "aux": _ANY_LEAF | {"fixed", "cc"},
    "cop": _ANY_LEAF | {"fixed", "cc"},
    "cc": _ANY_LEAF | {"fixed"},
    "fixed": _ANY_LEAF,
    "punct": frozenset({"punct"}),
}

_HEAD_FIRST: Final = ("conj", "fixed", "flat", "appos")
_OF_NOMINALS: Final = ("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod")


def conform(words: Sequence[DependencyToken]) -> None:
    """Change the relations, and a few heads, that the rules forbid."""
    for word in words:
        _lift_from_leaves(word)
    places = {word: place for place, word in enumerate(words)}
    for word in words:
        if word.head and word.kind in _HEAD_FIRST and places[word] < places[word.head]:
            word.relation = "dep"
        if word.head and word.kind == "fixed" and "PROPN" in (word.tag, word.head.tag):
            word.relation = "flat"
    for head in dict.fromkeys(word.head for word in words if word.kind == "fixed"):
        if head and head.tag in _FIRST_WORDS[external := _EXTERNAL_TAGS.get(head.kind, "ADV")]:
            head.features = {"ExtPos": external, **head.features}
    for word in words:
        allowed, other = _TAGS_FOR.get(word.kind, (TAGS, ""))
        if word.features.get("ExtPos", word.tag) not in allowed:
            word.relation = other
        if word.tag == "PUNCT" and word.kind not in ("punct", "root"):
            word.tag = "SYM"
    for word in words:
        _lift_from_leaves(word)
    _keep_arguments_single(places)
    clauses = {word.head for word in words if word.kind in ("cop", "nsubj", "csubj")}
    for word in words:
        head = word.head if word.kind == "obl" and word.head not in clauses else None
        if head and head.tag in _NOMINAL and head.kind in _OF_NOMINALS:
            word.relation = "nmod"


def _lift_from_leaves(word: DependencyToken) -> None:
    while word.head and word.kind not in _DEPENDENTS_OF.get(word.head.kind, (word.kind,)):
        word.head = word.head.head


def _keep_arguments_single(places: dict[DependencyToken, int]) -> None:
    """A word keeps its nearest subject and its nearest object."""
    taken: set[tuple[DependencyToken | None, str]] = set()
    for word in sorted(places, key=lambda each: abs(places[each] - places[each.head or each])):
        role = "subj" if word.kind in ("nsubj", "csubj") else word.kind
        if role in ("subj", "obj") and not word.relation.endswith(":outer"):
            if (word.head, role) in taken:
                word.relation = "iobj" if role == "obj" else "dep"
            taken.add((word.head, role))
