"""The lemmas that a program added to a build, as a source that the lexicon can keep.

A `.lemmas` file has a JSON array on each line: word, templates, fields, file and line.
"""

import io
import json
from codecs import BOM_UTF8
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from lexdb.compiler.diagnostics import Diagnostics, Location
from lexdb.compiler.reading.sources import Source
from lexdb.compiler.reading.tree import Lemma

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), sort_keys=True).encode


def recording(lemmas: Iterable[Lemma], file: BinaryIO) -> Iterator[Lemma]:
    """Pass lemmas on, and write each to a file."""
    for lemma in lemmas:
        file.write(_encode(lemma[:5]).encode() + b"\n")
        yield lemma


def read_imported(
    source: Source, mistakes: Diagnostics, word: str | None = None
) -> Iterator[Lemma]:
    """The lemmas in a file, or only those of one word."""
    start = b"" if word is None else f"[{_encode(word)},".encode(errors="replace")
    for number, line in enumerate(io.BytesIO(source.data), 1):
        if line.startswith(start) and not line.isspace():
            try:
                yield _lemma(json.loads(line.removeprefix(BOM_UTF8).decode()))
            except (ValueError, TypeError, RecursionError):
                hint = "write [word, [template], {field: [value]}, file, line]"
                mistakes.add(Location(source.label, number, 1), "this is no lemma", hint)


def _lemma(row: object) -> Lemma:
    match row:
        case [str(word), [_, *_] as templates, dict(fields), str(file), int(line)] if (
            0 <= line < 2**32
        ):
            forms = {name: _texts(values) for name, values in fields.items()}
            _texts([word, file, *fields])
            return Lemma(word, _texts(templates), forms, file, line)
    raise ValueError(row)


def _texts(values: object) -> tuple[str, ...]:
    if type(values) is not list:
        raise ValueError(values)
    # Only text can be joined. JSON can spell half a surrogate pair, which no file can hold.
    "".join(values).encode()
    return tuple(values)
