"""From forms and punctuation to the text of a sentence."""

import re
from collections.abc import Iterable
from typing import Final, NamedTuple

#: Marks that stand against the word before them, and are dropped next to a stronger one.
_SEPARATORS: Final = ",;:"
_CLOSING: Final = frozenset(_SEPARATORS + ".!?…)]}")
_OPENING: Final = frozenset("\"'([{“‘„«¿¡")

#: A reduced word such as 's or 't, which leaves the capital to the next word.
_CLITIC: Final = re.compile(r"'[^\W\d_][ -]")


class Punctuation(NamedTuple):
    """What an argument has printed before or after its filler."""

    marks: str
    before: bool


def join_words(pieces: Iterable[str | Punctuation], mark: str) -> str:
    """Put spaces between forms, set the punctuation against them, and end with `mark`."""
    text = ""
    opened = False  # an opening mark waits for its word
    for piece in pieces:
        if isinstance(piece, Punctuation):
            for character in piece.marks.replace(" ", ""):
                if piece.before and character in _OPENING:
                    text += character if opened or not text else " " + character
                    opened = True
                elif character not in _SEPARATORS:
                    text = text.rstrip(_SEPARATORS) + character
                elif text and not opened and text[-1] not in _SEPARATORS:
                    text += character
        elif piece in _CLOSING:
            text = text.rstrip(_SEPARATORS) + piece
        else:
            text += piece if opened or not text else " " + piece
            opened = False
    return text.rstrip(_SEPARATORS) + mark if mark or len(text) > 1 else text


def capitalise(text: str, digraphs: Iterable[str]) -> str:
    """Give a sentence its capital: `IJs` where `ij` is a digraph, and `'s Avonds`."""
    start = 0
    while start < len(text) and not text[start].isalnum():
        start += 3 if _CLITIC.match(text, start) else 1
    end = start + 1
    for digraph in digraphs:
        if text.startswith(digraph, start):
            end = max(end, start + len(digraph))
    return text[:start] + text[start:end].upper() + text[end:]
