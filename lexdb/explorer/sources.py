"""The lines of the sources that a lexicon keeps."""

import json
from functools import lru_cache
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.store.reader import Store
from lexdb.text import decode

_LONGEST_EXCERPT: Final = 60
_LONGEST_LINE: Final = 2000
_CACHED_FILES: Final = 64


class Excerpt(NamedTuple):
    """Some lines of a file, the first of which has the number `start`."""

    file: str
    start: int
    lines: list[str]


class Sources:
    """One lexicon's source files as text."""

    def __init__(self, store: Store) -> None:
        self._files = store.sources()
        self.names = sorted(self._files)
        self.lines = lru_cache(_CACHED_FILES)(self._lines)

    @staticmethod
    def of(store: Store) -> "Sources":
        """The sources that all pages share."""
        return store.attachment(Sources, Sources)

    def _lines(self, file: str) -> list[str]:
        """No lines if the file was not kept, or is a spreadsheet."""
        try:
            text = decode(self._files.get(file, b""), file)
        except LexdbError:
            return []
        lines = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n").split("\n")
        return [line[:_LONGEST_LINE] for line in lines] if text else []

    def declaration(self, file: str, line: int) -> Excerpt:
        """A line with all that is indented under it."""
        lines = self.lines(file)[line - 1 : line - 1 + _LONGEST_EXCERPT] if line > 0 else []
        end = 1
        for count, following in enumerate(lines[1:], 2):
            if following.strip():
                if _indent(following) <= _indent(lines[0]):
                    break
                end = count
        return Excerpt(file, line, lines[:end])

    def lemma(self, file: str, line: int, word: str, template: str, concept: str) -> Excerpt:
        """Where a lemma is written: in its own file, or else among the lines that an import kept.

        A lemma from a spreadsheet has no lines.
        """
        if self.lines(file):
            return self.declaration(file, line)
        ending = f",{_json(file)},{line}]"
        found = [
            Excerpt(name, number, [text])
            for name in self.names
            if name.endswith(".lemmas")
            for number, text in enumerate(self.lines(name), 1)
            if text.endswith(ending)
        ]
        # One line of another lexicon may have become many lemmas.
        signs = [f"[{_json(word)},", _json(template), f'"concept":[{_json(concept)}]']
        return max(
            found,
            key=lambda each: ([sign in each.lines[0] for sign in signs], -len(each.lines[0])),
            default=Excerpt(file, line, []),
        )


def _json(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
