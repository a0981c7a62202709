"""The lemmas that a program added to a build, as a source that the lexicon can keep.

A `.lemmas` file has a JSON array on each line: word, templates, fields, file and line.
"""

import io
import json
import re
from codecs import BOM_UTF8
from collections.abc import Iterable, Iterator
from typing import Any, Final, NamedTuple

import apsw

from lexdb.compiler.diagnostics import Diagnostics, Location
from lexdb.compiler.reading.sources import Source
from lexdb.compiler.reading.tree import Lemma
from lexdb.store.staging import insert

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), sort_keys=True).encode
_PLAIN_WORD: Final = re.compile(rb'\["([^"\\]*)",')


class ImportedLine(NamedTuple):
    """A line of a `.lemmas` file."""

    data: bytes
    file: str
    number: int


def encode_lemmas(lemmas: Iterable[Lemma]) -> bytes:
    """The content of a `.lemmas` file."""
    file = io.BytesIO()
    file.writelines(_encode(lemma[:5]).encode() + b"\n" for lemma in lemmas)
    return file.getvalue()


class ImportedLines:
    """The lines of some `.lemmas` files, sorted by word on disk. They are decoded on demand."""

    def __init__(self, diagnostics: Diagnostics) -> None:
        self._diagnostics = diagnostics
        self._pending: list[Source] = []
        self._size = 0
        self._database = apsw.Connection("")
        self._database.execute("""
            PRAGMA journal_mode = OFF;
            PRAGMA cache_size = -32000;
            CREATE TABLE lines (word, data, file, number);
            CREATE INDEX lines_by_word ON lines (word);
            BEGIN
        """).fetchall()

    def __len__(self) -> int:
        return self._size

    def add(self, source: Source) -> None:
        """Take in a file."""
        self._pending.append(source)
        self._size += source.data.count(b"\n")

    def find(self, word: str) -> list[ImportedLine]:
        """The lines of a word."""
        query = "SELECT data, file, number FROM lines WHERE word = ? ORDER BY rowid"
        return list(map(ImportedLine._make, self._select(query, word)))

    def words(self, prefix: str) -> list[str]:
        """The words that start with a prefix."""
        query = "SELECT DISTINCT word FROM lines WHERE word BETWEEN ?1 AND ?1 || char(0x10FFFF)"
        return [word for (word,) in self._select(query, prefix)]

    def __iter__(self) -> Iterator[tuple[str, ImportedLine]]:
        """All lines with their words, in the order of the words."""
        for row in self._select("SELECT * FROM lines ORDER BY word, rowid"):
            yield row[0], ImportedLine._make(row[1:])

    def _select(self, query: str, *values: str) -> Iterator[Any]:
        while self._pending:
            insert(self._database, "lines", self._rows(self._pending.pop(0)))
        return self._database.execute(query, values)

    def _rows(self, source: Source) -> Iterator[tuple[str, bytes, str, int]]:
        for number, data in enumerate(io.BytesIO(source.data), 1):
            if match := _PLAIN_WORD.match(data):
                yield match[1].decode(errors="replace"), data, source.label, number
            elif not data.isspace() and (
                lemma := self.read(ImportedLine(data, source.label, number))
            ):
                yield lemma.word, data, source.label, number

    def read(self, line: ImportedLine) -> Lemma | None:
        """The lemma on a line, or None if the line is wrong, which is reported."""
        try:
            return _lemma(json.loads(line.data.removeprefix(BOM_UTF8).decode()))
        except (ValueError, TypeError, RecursionError):
            hint = "write [word, [template], {field: [value]}, file, line]"
            self._diagnostics.add(Location(line.file, line.number, 1), "this is no lemma", hint)
            return None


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
