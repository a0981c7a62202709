"""Keeps lemmas on disk, so that any number of them can be sorted and looked up."""

import itertools
import marshal
from collections.abc import Iterable, Iterator
from typing import Any, Final

import apsw

from lexdb.compiler.reading.tree import Lemma, Template

_BATCH: Final = 2000


class Spool:
    """The lemmas of a build."""

    def __init__(self) -> None:
        self.size = 0
        self._own: list[tuple[Template, ...]] = [()]
        self._database = apsw.Connection("")  # a temporary file, once it outgrows the cache
        self._database.execute("""
            PRAGMA journal_mode = OFF;
            PRAGMA cache_size = -32000;
            CREATE TABLE lemmas (word, number, data, PRIMARY KEY (word, number)) WITHOUT ROWID;
            BEGIN
        """).fetchall()

    def add(self, lemmas: Iterable[Lemma]) -> None:
        """Take in lemmas."""
        rows = map(self._row, lemmas)
        while batch := list(itertools.islice(rows, _BATCH)):
            self._database.executemany("INSERT INTO lemmas VALUES (?, ?, ?)", batch)

    def _row(self, lemma: Lemma) -> tuple[str, int, bytes]:
        self.size += 1
        if lemma.own:
            self._own.append(lemma.own)
        own = len(self._own) - 1 if lemma.own else 0
        rest = lemma.templates, dict(lemma.fields), lemma.file, lemma.line, dict(lemma.columns), own
        gloss = lemma.gloss or "|".join(lemma.fields.get("gloss", ()))
        note = lemma.note or "|".join(lemma.fields.get("note", ()))
        return lemma.word, self.size, marshal.dumps((*rest, gloss, note))

    def _lemma(self, word: Any, data: Any) -> Lemma:
        templates, fields, file, line, columns, own, gloss, note = marshal.loads(data)
        return Lemma(word, templates, fields, file, line, columns, self._own[own], gloss, note)

    def find(self, word: str) -> list[Lemma]:
        """The lemmas of a word."""
        query = "SELECT word, data FROM lemmas WHERE word = ?"
        return [self._lemma(*row) for row in self._database.execute(query, (word,))]

    def words(self, prefix: str) -> list[str]:
        """The words that start with a prefix."""
        query = "SELECT DISTINCT word FROM lemmas WHERE word BETWEEN ?1 AND ?1 || char(0x10FFFF)"
        return [str(word) for (word,) in self._database.execute(query, (prefix,))]

    def __iter__(self) -> Iterator[Lemma]:
        """All lemmas in the order of their words."""
        for word, data in self._database.execute("SELECT word, data FROM lemmas"):
            yield self._lemma(word, data)
