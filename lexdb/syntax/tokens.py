"""Text as people type it, cut into tokens."""

import re
import unicodedata
from typing import Final, NamedTuple

_PLAIN: Final = str.maketrans(
    dict.fromkeys("’‘ʼ´`′‚", "'")
    | dict.fromkeys("“”„«»″", '"')
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u2060\ufeff", "")
    | {"ĳ": "ij", "Ĳ": "IJ", "ﬁ": "fi", "ﬂ": "fl", "…": "..."}
)

#: A word may hold hyphens and apostrophes, and a number its separators. All else stands alone.
_LETTER: Final = r"[\w\u0300-\u036f]"
_TOKEN: Final = re.compile(rf"{_LETTER}+(?:(?:[-']|(?<=\d)[.,:/](?=\d)){_LETTER}+)*|\S")

#: What a writer may add or leave out without changing the words.
_PUNCTUATION: Final = frozenset(".,;:!?\"'()[]{}-–—―¿¡")

_ACCENTS: Final = re.compile("[\u0300\u0301]")


class Token(NamedTuple):
    """A word or a single mark, and whether white space precedes it."""

    text: str
    spaced: bool

    @property
    def is_punctuation(self) -> bool:
        """Whether the parser may pass over it."""
        return self.text in _PUNCTUATION


def normalise(text: str) -> str:
    """Compose accents, straighten quotes and apostrophes, and drop invisible characters."""
    return unicodedata.normalize("NFC", text.translate(_PLAIN))


def tokenise(text: str) -> list[Token]:
    """Cut a text into words and marks.

    A form such as `'s avonds` or `a.u.b.` becomes several tokens. The parser joins them again
    when the lexicon has the form, so no list of abbreviations is needed here.
    """
    text = normalise(text)
    return [
        Token(match.group(), text[match.start() - 1 : match.start()].isspace())
        for match in _TOKEN.finditer(text)
    ]


def unstressed(text: str) -> str:
    """A word without the acute and grave accents that mark stress."""
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))


def unaccented(text: str) -> str:
    """A word without any accents."""
    letters = unicodedata.normalize("NFD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
