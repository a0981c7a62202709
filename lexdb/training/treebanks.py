"""Reads the sentences of a treebank in CoNLL-U."""

import os
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.ranking.transitions import NO_HEAD
from lexdb.text import Line, sound_lines
from lexdb.universal import TAGS, is_feature, is_relation, split_features

#: The features that are part of a tag, as in VERB.Fin, since they say much about attachment.
_TAG_FEATURES: Final = {"VERB": "VerbForm", "AUX": "VerbForm", "PRON": "PronType"}

_COLUMNS: Final = 10


class GoldTree(NamedTuple):
    """A sentence of a treebank. Heads count from 0."""

    text: str
    forms: list[str]
    tags: list[str]
    heads: list[int]
    relations: list[str]


def read_treebank(path: str | os.PathLike[str]) -> Iterator[GoldTree]:
    """The sentences of a file. A line that is no CoNLL-U is an error."""
    block: list[Line] = []
    for line in sound_lines(path):
        if line.text.strip():
            block.append(line)
        else:
            yield from _sentence(block, os.fspath(path))
            block = []
    yield from _sentence(block, os.fspath(path))


def _sentence(block: Sequence[Line], name: str) -> Iterator[GoldTree]:
    text, spelt, contracted = "", "", 0
    rows: list[tuple[int, list[str]]] = []
    for number, line, *_ in block:
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            text = value.strip() if key.strip() == "text" else text
            continue
        row = line.split("\t")
        if len(row) != _COLUMNS:
            raise LexdbError(
                f"{name}:{number}: a line of CoNLL-U has {_COLUMNS} columns with tabs between "
                f"them, and this has {len(row)}"
            )
        first, dash, last = row[0].partition("-")
        if "." in first:  # an empty node of the enhanced graph
            continue
        if first != str(len(rows) + 1) or (dash and not _is_number(last)):
            raise LexdbError(f"{name}:{number}: expected the ID {len(rows) + 1}, not {row[0]!r}")
        if len(rows) >= contracted:
            spelt += row[1] + " " * ("SpaceAfter=No" not in row[9])
        if dash:
            contracted = int(last)
        else:
            rows.append((number, row))
    for number, row in rows:
        if problem := _problem(row, len(rows)):
            raise LexdbError(f"{name}:{number}: {problem}")
    if rows:
        yield GoldTree(
            text or spelt.strip(),
            [row[1] for _, row in rows],
            [_tag(row[3], row[5]) for _, row in rows],
            [int(row[6]) + NO_HEAD for _, row in rows],
            [row[7] for _, row in rows],
        )


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 10


def _problem(row: Sequence[str], size: int) -> str | None:
    if row[3] not in TAGS:
        return f"{row[3]!r} is no universal part of speech"
    if not _is_number(row[6]) or int(row[6]) > size or row[6] == row[0]:
        return f"the head {row[6]!r} is no other word of this sentence"
    if row[7] != "root" and not is_relation(row[7]):
        return f"{row[7]!r} is no universal relation"
    return None


def _tag(upos: str, feats: str) -> str:
    name = _TAG_FEATURES.get(upos, "")
    value = split_features(feats).get(name, "") if name else ""
    return f"{upos}.{value}" if is_feature(name, value) else upos
