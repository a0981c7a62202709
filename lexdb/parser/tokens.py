"""A text cut as a treebank would cut it, which is how the guide reads it."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Final

from lexdb.parser.lookup import Segment
from lexdb.parser.stretches import Stretch

#: Marks that are one token: a smiley, an ellipsis, or a row of the same mark.
MARKS: Final = re.compile(r"[:;]-?[()]|[.!?]{2,}|([^\w\s\"()])\1+")

#: A treebank keeps those whole, and addresses for the web and for mail.
_WHOLE: Final = re.compile(
    r"(?:\w{2,9}://|www\.)\S*[\w/]|\w[\w.+-]{0,63}@\w[\w.-]*\w|" + MARKS.pattern
)


class TreebankTokens:
    """The `forms` of a text's tokens. `at` has the token at each position of its lattice.

    `words` has the numbers of the tokens that the parser may not pass over.
    """

    def __init__(
        self, segments: Sequence[Segment], stretches: Sequence[Stretch], places: Sequence[float]
    ) -> None:
        joined = {*_in_forms(segments, stretches), *_in_wholes(segments)}
        self.forms: list[str] = []
        self._spaced: list[bool] = []
        numbers = []
        for at, segment in enumerate(segments):
            if at in joined:
                self.forms[-1] += segment.text
            else:
                self.forms.append(segment.text)
                self._spaced.append(segment.spaced)
            numbers.append(len(self.forms) - 1)
        pairs = zip(numbers, segments, strict=True)
        self.words = sorted({number for number, each in pairs if not each.is_punctuation})
        numbers.append(len(self.forms))
        self._inside = {at for at, place in enumerate(places) if place % 1 or place in joined}
        self.at = [numbers[math.ceil(place)] for place in places]
        self.at[0] = self.words[0] if self.words else 0

    def is_between(self, position: int) -> bool:
        """Whether a position is between two tokens, and not within one."""
        return position not in self._inside

    def spaced_from(self, position: int) -> Iterator[int]:
        """The token at a position, and the later ones that follow a space."""
        first = self.at[position]
        yield min(first, len(self.forms) - 1)
        yield from (at for at in range(first + 1, len(self.forms)) if self._spaced[at])

    def text(self, first: int, last: int) -> str:
        """The text of some tokens, up to the last word among them."""
        numbers = range(first, max(word for word in self.words if word < last) + 1)
        return "".join(" " * self._spaced[at] + self.forms[at] for at in numbers).lstrip()


def _in_forms(segments: Sequence[Segment], stretches: Sequence[Stretch]) -> Iterator[int]:
    """The segments that go on with a form that has a mark in it, such as an abbreviation."""
    for start, end, (forms, _, _), _ in stretches:
        if end - start > 1 and len(forms) == 1:
            for at in range(start + 1, end):
                this, before = segments[at], segments[at - 1]
                is_final = this.is_punctuation and at == len(segments) - 1
                if not (this.spaced or is_final) and (this.is_punctuation or before.is_punctuation):
                    yield at


def _in_wholes(segments: Sequence[Segment]) -> Iterator[int]:
    """The segments that go on with a match of `_WHOLE`."""
    text, starts = "", []
    for segment in segments:
        text += " " * segment.spaced
        starts.append(len(text))
        text += segment.text
    for match in _WHOLE.finditer(text):
        yield from (at for at, start in enumerate(starts) if match.start() < start < match.end())
