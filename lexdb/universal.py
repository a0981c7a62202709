"""The tags, relations and features of Universal Dependencies, version 2."""

import re
from collections.abc import Mapping
from typing import Final

TAGS: Final = frozenset(
    {"ADJ", "ADV", "INTJ", "NOUN", "PROPN", "VERB"}
    | {"ADP", "AUX", "CCONJ", "DET", "NUM", "PART", "PRON", "SCONJ"}
    | {"PUNCT", "SYM", "X"}
)

#: All but `root`, which only the top of a tree has.
RELATIONS: Final = frozenset(
    {"nsubj", "obj", "iobj", "csubj", "ccomp", "xcomp"}
    | {"obl", "vocative", "expl", "dislocated", "advcl", "advmod", "discourse"}
    | {"aux", "cop", "mark", "nmod", "appos", "nummod", "acl", "amod", "det", "clf", "case"}
    | {"conj", "cc", "fixed", "flat", "compound", "list", "parataxis"}
    | {"orphan", "goeswith", "reparandum", "punct", "dep"}
)

_SUBTYPE: Final = re.compile(r"(:[a-z]+)?")
_FEATURE: Final = re.compile(r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?")
_VALUES: Final = re.compile(r"[A-Z0-9][A-Za-z0-9]*(,[A-Z0-9][A-Za-z0-9]*)*")


def is_relation(text: str) -> bool:
    """Whether it is a universal relation, with or without a subtype."""
    name = text.partition(":")[0]
    return name in RELATIONS and _SUBTYPE.fullmatch(text, len(name)) is not None


def is_feature(name: str, value: str) -> bool:
    """Whether a feature and its value are spelt as CoNLL-U wants them."""
    return bool(_FEATURE.fullmatch(name) and _VALUES.fullmatch(value))


def format_features(features: Mapping[str, str]) -> str:
    """Features as CoNLL-U spells them: `Gender=Neut|Number=Sing`, or `_` for none."""
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or "_"


def split_features(feats: str) -> dict[str, str]:
    """The features in such a text."""
    return {} if feats == "_" else dict(each.partition("=")[::2] for each in feats.split("|"))
