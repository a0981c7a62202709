"""Cuts text into words and marks, by the characters that a grammar declares."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.model import Conventions

#: Typographic variants with the plain characters that they are read as.
_PLAIN: Final = (
    dict.fromkeys("’‘ʼ´`′‚", "'")
    | dict.fromkeys("“”„«»″", '"')
    | dict.fromkeys("‐‑−", "-")
    | dict.fromkeys("\u00ad\u200b\u2060\ufeff", "")
    | {"ĳ": "ij", "Ĳ": "IJ", "ﬁ": "fi", "ﬂ": "fl", "…": "..."}
)
_PLAIN_TABLE: Final = str.maketrans(_PLAIN)

#: The zero-width joiner and non-joiner, which are part of the spelling in Arabic and Indic scripts.
SHAPING: Final = "\u200c\u200d"
_UNSHAPED: Final = str.maketrans("’", "'", SHAPING)
_IDLE_SHAPING: Final = re.compile(f"(?<![\u0600-\u18af])[{SHAPING}]")

#: These patterns match the classes of characters: see `Tokeniser._class`.
_SPACED: Final = re.compile(r"[adm]+(?:(?:[-+]|(?<=d)\.(?=d))[adm]+)*|.")
_UNSPACED: Final = re.compile(r"d+(?:[.+]d+)*|.m*")

DASHES: Final = frozenset("-–—―")


class Token(NamedTuple):
    """A word or a single mark, and whether white space precedes it."""

    text: str
    spaced: bool
    is_punctuation: bool  # whether the parser may pass over it


def normalise(text: str, table: dict[int, str] = _PLAIN_TABLE) -> str:
    """Compose accents, straighten quotes and apostrophes, and drop invisible characters."""
    text = text.translate(table)
    return text if text.isascii() else unicodedata.normalize("NFC", _IDLE_SHAPING.sub("", text))


def unaccented(text: str) -> str:
    """A word without any accents."""
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def folded(text: str) -> str:
    """A text without capitals, accents and shaping, by which its spellings are known as one."""
    return unaccented(text.upper().lower()).translate(_UNSHAPED)


class Tokeniser:
    """Cuts the text of one grammar. `marks` are the characters that the parser may pass over."""

    def __init__(self, conventions: Conventions, marks: Iterable[str]) -> None:
        self._conventions = conventions
        self._table = str.maketrans(
            {k: v for k, v in _PLAIN.items() if k not in conventions.letters}
        )
        self._pattern = _SPACED if conventions.spaced else _UNSPACED
        self.marks = self.characters(marks) - frozenset(conventions.letters)

    def normalise(self, text: str) -> str:
        """The text with plain characters for their typographic variants."""
        return normalise(text, self._table)

    def characters(self, marks: Iterable[str]) -> frozenset[str]:
        """The characters as which some marks are read."""
        return frozenset(self.normalise("".join(marks)))

    def tokenise(self, text: str) -> list[Token]:
        """Cut a text into words and marks.

        A form such as `a.u.b.` becomes several tokens. The parser joins them again when the
        lexicon has the form, so no list of abbreviations is needed here.
        """
        return [token for run in self.normalise(text).split() for token in self.cut(run)]

    def cut(self, run: str) -> list[Token]:
        """The tokens of normalised text that has no white space. The first counts as spaced."""
        if run.isalpha() and self._conventions.spaced:
            return [Token(run, True, False)]
        classes = "".join(map(self._class, run))
        tokens = []
        for match in self._pattern.finditer(classes):
            start, end = match.span()
            text = run[start:end]
            # A sign or a decimal point is part of what a number means.
            numeric = (
                classes[end : end + 1] == "d"
                and classes[start - 1 : start] not in ("a", "m", ".")
                and (text in DASHES or classes[start] in ".+")
            )
            tokens.append(Token(text, start == 0, text in self.marks and not numeric))
        return tokens

    def _class(self, character: str) -> str:
        """`a` letter, `d` digit, `m` combining sign; `-` joins letters, `.` digits, `+` both."""
        conventions = self._conventions
        if character.isdecimal():
            return "d"
        if character.isalnum() or character in conventions.letters:
            return "a"
        if character in conventions.joiners:
            return "+" if character in conventions.digit_joiners else "-"
        if character in conventions.digit_joiners:
            return "."
        if character in SHAPING or unicodedata.category(character)[0] == "M":
            return "m"
        return "a" if character == "_" else " "
