"""The pieces that a sentence is printed from, and how they are set against each other."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias


class Punctuation(NamedTuple):
    """What an argument has printed before or after its filler."""

    marks: str
    before: bool


#: A form as the lexicon spells it, or punctuation.
Piece: TypeAlias = str | Punctuation


class Marks(NamedTuple):
    """The roles of a grammar's punctuation, and what it has between two words."""

    opening: frozenset[str]
    separators: frozenset[str]
    final: frozenset[str]
    space: str


class Typesetter:
    """Builds one text from left to right. `capitalise` gives a quoted sentence its capital."""

    __slots__ = ("_attached", "_capitalise", "_marks", "_opening", "_quoted", "_separator", "text")

    def __init__(self, marks: Marks, capitalise: Callable[[str], str]) -> None:
        self.text = ""
        self._marks = marks
        self._capitalise = capitalise
        self._separator = self._opening = ""  # written only if a word follows
        self._attached = False  # whether the next word follows without a space
        self._quoted: list[int] = []  # where each open quotation starts

    def add_word(self, word: str, enclitic: bool = False, proclitic: bool = False) -> None:
        """Add a word, with the punctuation that was waiting for one."""
        text, gap = self.text, ""
        if text and not (enclitic or self._attached):
            gap = self._separator + self._marks.space
            if not gap and text[-1].isdigit() and word[:1].isdigit():
                gap = " "  # two numbers must not become one
        self.text = f"{text}{gap}{self._opening}{word}"
        self._separator = self._opening = ""
        self._attached = proclitic

    def add_mark(self, mark: str) -> None:
        """Add a closing mark that is an entry of its own."""
        self._separator = mark if mark in self._marks.separators else ""
        self.text += "" if self._separator else mark

    def add_punctuation(self, punctuation: Punctuation) -> None:
        """Add what an argument prints around its filler."""
        marks, before = self._marks, punctuation.before
        follows_mark = self._separator == "," or self.text[-1:] in marks.final
        for mark in punctuation.marks.replace(" ", ""):
            if before and mark == '"' and follows_mark and self.text.count('"') % 2:
                self.text += self._separator + mark  # it closes: "Come," she said
                self._separator = ""
                del self._quoted[-1:]
            elif before and mark in marks.opening:
                self._opening += mark
                self._quoted.append(len(self.text))
            elif mark in marks.separators:
                self._separator = self._separator or mark
            else:
                if self._quoted and mark not in marks.final:
                    self._close(self._quoted.pop())
                self.text += mark

    def _close(self, start: int) -> None:
        if self.text[-1:] in self._marks.final:
            self.text = self.text[:start] + self._capitalise(self.text[start:])
