"""From forms and punctuation to the text of a sentence."""

import re
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.model import Grammar

#: Marks that only stand between words, and of which one is enough.
_SEPARATORS: Final = ",;:"
_CLOSING: Final = frozenset(_SEPARATORS + ".!?…)]}")
_OPENING: Final = frozenset("\"'([{“‘„«¿¡")

#: A reduced word such as 's or 't, which leaves the capital to the next word.
_CLITIC: Final = re.compile(r"'[^\W\d_][ -]")


class Punctuation(NamedTuple):
    """What an argument has printed before or after its filler."""

    marks: str
    before: bool


def is_prose(grammar: Grammar) -> bool:
    """Whether a grammar is for written text. If not, a mark that it lists is a word like any."""
    return grammar.capitalise or any(start.mark for start in grammar.starts)


def join_words(pieces: Iterable[str | Punctuation], mark: str, prose: bool = True) -> str:
    """Put spaces between forms, set the punctuation against them, and end with `mark`."""
    text = ""
    separator = ""  # written only if a word follows
    opening = ""
    for piece in pieces:
        if isinstance(piece, Punctuation):
            for character in piece.marks.replace(" ", ""):
                if piece.before and character in _OPENING:
                    opening += character
                elif character in _SEPARATORS:
                    separator = separator or character
                else:
                    text += character
        elif prose and piece in _CLOSING:
            separator = piece if piece in _SEPARATORS else ""
            text += "" if separator else piece
        else:
            text = f"{text}{separator} {opening}{piece}" if text else opening + piece
            separator = opening = ""
    return text if text.endswith(mark) else text + mark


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
