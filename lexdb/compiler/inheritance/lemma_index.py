"""The lemmas of a build by word: those of the sources and imported ones, after all changes."""

import heapq
import itertools
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import Any, NamedTuple

from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.inheritance.lemma_changes import Layered, LemmaChanges, change_of
from lexdb.compiler.inheritance.spool import Spool
from lexdb.compiler.reading.imported import ImportedLine, ImportedLines
from lexdb.compiler.reading.tree import Change, Lemma, Template


class Headword(NamedTuple):
    """A word with its lemmas as they are written, and its imported lemmas, which are unread."""

    word: str
    written: list[Lemma]
    imported: list[ImportedLine]


class LemmaIndex:
    """Finds the lemmas of a word, and lists all words in order.

    Args:
        templates: those of the grammar.
        layer_of: gives the layer of a file.
        diagnostics: takes what is wrong with changes and with imported lemmas.
    """

    def __init__(
        self,
        templates: Iterable[Template],
        layer_of: Callable[[str], int],
        diagnostics: Diagnostics,
    ) -> None:
        self._layer_of = layer_of
        self._diagnostics = diagnostics
        self._spool = Spool()
        self._changes = LemmaChanges(templates, self._spool.find)
        self.imports = ImportedLines(diagnostics)

    def __len__(self) -> int:
        return self._spool.size + len(self.imports)

    def add(self, lemmas: Iterable[Lemma | Change]) -> None:
        """Take in the lemmas of a source, and its changes to lemmas."""

        def plain() -> Iterator[Lemma]:
            for each in lemmas:
                if isinstance(each, Change):
                    self._changes.add(each, self._layer_of(each.location.file))
                else:
                    yield each

        self._spool.add(plain())

    def add_rows(self, rows: Iterable[Lemma]) -> None:
        """Take in the rows of a word list, in which the field `action` says what each does."""
        self.add(filter(None, (change_of(row, self._diagnostics) for row in rows)))

    def find(self, word: str) -> list[Lemma]:
        """The lemmas that the sources have for a word."""
        if word not in self._changes.by_word:
            return self._spool.find(word)
        return [each.lemma for each in self.find_all(word) if not each.imported]

    def find_all(self, word: str) -> list[Layered]:
        """The written and imported lemmas of a word, after the changes that find their lemma."""
        return self._changes.apply(word, self._layered(self.headword(word)), Diagnostics())

    def headword(self, word: str) -> Headword:
        """A word with its lemmas, before any change."""
        return Headword(word, self._spool.find(word), self.imports.find(word))

    def __iter__(self) -> Iterator[Headword]:
        """All words in order, with those that only a change names."""
        written = ((lemma.word, lemma) for lemma in self._spool)
        changed = ((word, None) for word in sorted(self._changes.by_word))
        merged: Iterable[Any] = heapq.merge(written, self.imports, changed, key=itemgetter(0))
        for word, group in itertools.groupby(merged, itemgetter(0)):
            headword = Headword(word, [], [])
            for _, each in group:
                if each is not None:
                    (headword.written if type(each) is Lemma else headword.imported).append(each)
            yield headword

    def written_words(self) -> list[str]:
        """The words that have a lemma or a change in a source."""
        return [*self._spool.words(""), *self._changes.by_word]

    def is_changed(self, word: str) -> bool:
        """Whether a source replaces or removes a lemma of this word."""
        return word in self._changes.by_word

    def lemmas(self, headword: Headword) -> list[Layered]:
        """The lemmas of a word to compile. What is wrong or doubtful about them is reported."""
        lemmas = self._layered(headword)
        if self.is_changed(headword.word):
            words = self._similar(headword.word)
            lemmas = self._changes.apply(headword.word, lemmas, self._diagnostics, words)
        if len(lemmas) > 1:
            self._changes.warn_of_rivals(lemmas, self._diagnostics)
        return lemmas

    def _layered(self, headword: Headword) -> list[Layered]:
        lemmas = [Layered(lemma, self._layer_of(lemma.file)) for lemma in headword.written]
        for line in headword.imported:
            if (lemma := self.imports.read(line)) is not None:
                lemmas.append(Layered(lemma, self._layer_of(line.file), imported=True))
        return lemmas

    def _similar(self, word: str) -> Iterator[str]:
        """The other words that start as this one does."""
        words = self._spool.words(word[:2]) + self.imports.words(word[:2])
        yield from (each for each in words if each != word)
