"""Keeps lemmas on disk, so that any number of them can be sorted and looked up."""

import itertools
import marshal
from collections.abc import Iterable, Iterator
from typing import Any, Final

import apsw

from lexdb.compiler.reading.tree import Lemma, Template

_BATCH: Final = 2000


class Spool:
    """The lemmas of a build. Those that a program adds are kept apart from the sources' own."""

    def __init__(self) -> None:
        self.size = 0
        self._own: list[tuple[Template, ...]] = [()]
        self._database = apsw.Connection("")  # a temporary file, once it outgrows the cache
        self._database.execute("""
            PRAGMA journal_mode = OFF;
            PRAGMA cache_size = -32000;
            CREATE TABLE lemmas (word, added, number, data, PRIMARY KEY (word, added, number))
                WITHOUT ROWID;
            BEGIN
        """).fetchall()

    def add(self, lemmas: Iterable[Lemma], added: bool = False) -> None:
        """Take in lemmas."""
        rows = (self._row(lemma, added) for lemma in lemmas)
        while batch := list(itertools.islice(rows, _BATCH)):
            self._database.executemany("INSERT INTO lemmas VALUES (?, ?, ?, ?)", batch)

    def _row(self, lemma: Lemma, added: bool) -> tuple[str, bool, int, bytes]:
        self.size += 1
        if lemma.own:
            self._own.append(lemma.own)
        own = len(self._own) - 1 if lemma.own else 0
        rest = lemma.templates, dict(lemma.fields), lemma.file, lemma.line, dict(lemma.columns), own
        gloss = lemma.gloss or "|".join(lemma.fields.get("gloss", ()))
        note = lemma.note or "|".join(lemma.fields.get("note", ()))
        return lemma.word, added, self.size, marshal.dumps((*rest, gloss, note))

    def _lemma(self, word: Any, data: Any) -> Lemma:
        templates, fields, file, line, columns, own, gloss, note = marshal.loads(data)
        return Lemma(word, templates, fields, file, line, columns, self._own[own], gloss, note)

    def find(self, word: str) -> list[Lemma]:
        """The sources' lemmas of a word."""
        query = "SELECT word, data FROM lemmas WHERE word = ? AND NOT added"
        return [self._lemma(*row) for row in self._database.execute(query, (word,))]

    def __iter__(self) -> Iterator[tuple[Lemma, bool]]:
        """All lemmas in the order of their words, each with whether it was added."""
        for word, added, data in self._database.execute("SELECT word, added, data FROM lemmas"):
            yield self._lemma(word, data), bool(added)
