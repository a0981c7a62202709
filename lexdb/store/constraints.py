"""Constraints as people type them: `PATH=VALUE`."""

import re
from collections.abc import Iterable, Iterator
from unicodedata import normalize

from lexdb.core.nodes import Atom
from lexdb.errors import LexdbError
from lexdb.graph import loads
from lexdb.store.indexes import Index, Value
from lexdb.suggestions import closest


def read_constraints(texts: Iterable[str]) -> dict[str, Value]:
    """Each path with its value, or with a choice of values: `a|b` or `or([a,b])`.

    Digits are an integer, unless they are in single quotes.
    """
    constraints: dict[str, Value] = {}
    for text in texts:
        path, _, written = map(str.strip, normalize("NFC", text).partition("="))
        if not path or not written:
            raise LexdbError(
                f"{text!r} is not PATH=VALUE, such as synsem.cat=np; a word is found by its phon"
            )
        value = _value(path, written)
        if constraints.setdefault(path.lower(), value) != value:
            raise LexdbError(f"{path} is given twice, with different values")
    return constraints


def unknown_paths(index: Index, paths: Iterable[str]) -> Iterator[str]:
    """A warning for each path that no entry has. Every entry would leave a misspelt one open."""
    for path in paths:
        if path not in (known := index.paths()):
            near = closest(path, known, 0.8)
            yield f"no entry has the path {path}" + (f"; did you mean {near}?" if near else "")


def _value(path: str, written: str) -> Value:
    if re.fullmatch(r"'(?:[^'\\]|\\.)*+'|or\(.*\)", written):
        value = loads(f"[value: {written}]").get("value")
        if not isinstance(value, str | int | frozenset):
            raise LexdbError(f"{written} is not an atom or a choice such as or([sing,plur])")
        return value
    members = [member.strip() for member in written.split("|")]
    if len(members) > 1 and all(members):
        return frozenset(_atom(path, member) for member in members)
    return _atom(path, written)


def _atom(path: str, written: str) -> Atom:
    # Forms and concepts are always text, even the numeral 3.
    if re.fullmatch("-?[0-9]{1,18}", written) and not path.lower().endswith(("phon", "concept")):
        return int(written)
    return written
