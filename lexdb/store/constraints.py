"""Constraints as people type them: `PATH=VALUE`."""

import re
from collections.abc import Iterable

from lexdb.errors import LexdbError
from lexdb.graph import loads
from lexdb.graph.nodes import Atom


def read_constraints(texts: Iterable[str]) -> dict[str, Atom]:
    """Each path with its value. Digits are an integer, unless they are in single quotes."""
    constraints: dict[str, Atom] = {}
    for text in texts:
        path, _, written = map(str.strip, text.partition("="))
        if not path or not written:
            raise LexdbError(
                f"{text!r} is not PATH=VALUE, such as synsem.cat=np; a word is found by its phon"
            )
        value = _value(path, written)
        if constraints.setdefault(path, value) != value:
            raise LexdbError(f"{path} is given twice, with different values")
    return constraints


def _value(path: str, written: str) -> Atom:
    # Forms and concepts are always text, even the numeral 3.
    if re.fullmatch("-?[0-9]{1,18}", written) and not path.lower().endswith(("phon", "concept")):
        return int(written)
    if len(written) > 1 and written[0] == written[-1] == "'":
        return str(loads(f"[value: {written}]")["value"])
    return written
