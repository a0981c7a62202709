"""What a sentence is printed from."""

from typing import NamedTuple, TypeAlias


class Punctuation(NamedTuple):
    """What an argument has printed before or after its filler."""

    marks: str
    before: bool


#: A form as the lexicon spells it, or punctuation.
Piece: TypeAlias = str | Punctuation
