"""The word lattice: from text to the entries that each stretch of it may stand for."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.cache import cached_property
from lexdb.errors import LexdbError
from lexdb.parser.endings import Endings
from lexdb.parser.lookup import Lookup
from lexdb.parser.stretches import SegmentedText, Stretch
from lexdb.parser.tokens import TreebankTokens
from lexdb.store.reader import Store
from lexdb.syntax.guessing import Borrowed
from lexdb.syntax.orthography import QUOTES
from lexdb.syntax.printing import Piece, Punctuation

#: A sentence has at most this many words and marks, and this many characters.
MAX_TOKENS: Final = 200
MAX_CHARACTERS: Final = 10_000

_PAUSE: Final = Punctuation(",", False)


class Match(NamedTuple):
    """The entries that a stretch may stand for, and what it costs to read it so.

    They are the `guessed` ones if there are any, and otherwise all that are spelt as `form`.
    """

    start: int
    end: int
    form: str
    cost: float = 0.0
    guessed: tuple[Borrowed, ...] = ()


class Lattice:
    """The matches of one text. A match takes in any punctuation that is passed over after it.

    Positions run from 0 to `length`, and count only the places at which some match starts.
    `unknown` has the words that nothing matches, and `marks` the punctuation at the end. In a
    `robust` lattice such words are guessed by their endings.
    """

    def __init__(self, text: str, store: Store, robust: bool = False) -> None:
        if len(text) > MAX_CHARACTERS:
            raise LexdbError(
                f"the sentence has {len(text):,} characters, and the limit is {MAX_CHARACTERS:,}"
            )
        lookup = Lookup.of(store)
        self._rewriter = lookup.orthography.rewriter
        self._text = typed = SegmentedText(text, lookup)
        segments = typed.segments
        if len(segments) > MAX_TOKENS:
            count = len(lookup.orthography.tokeniser.tokenise(text))
            if count > MAX_TOKENS:
                raise LexdbError(
                    f"the sentence has {count:,} words and marks, and the limit is {MAX_TOKENS}"
                )
        found = typed.stretches()
        listed = () if lookup.orthography.prose else typed.covered
        words = [at for at, each in enumerate(segments) if not each.is_punctuation or at in listed]
        self._words = frozenset(words)
        self.word_count = len(words)
        self.unknown = typed.unknown()
        if robust and self.unknown:
            found += typed.guessed_by(Endings.of(store).guesses.__getitem__)
        self.marks = "".join([each.text for each in segments[words[-1] + 1 :]]) if words else ""
        if self.marks[-1:] in QUOTES and segments[0].text not in QUOTES:
            self.marks = ""  # they end a quotation, and say nothing of the whole sentence
        if self._rewriter.forms:
            found = self._rightly_spelt(found)
        self._places: list[float] = []
        self.matches = self._number(found, words[0] if words else len(segments))
        self.length = len(self._places) - 1
        self._stretches = found

    @cached_property
    def tokens(self) -> TreebankTokens:
        """The text as a treebank would cut it."""
        return TreebankTokens(self._text.segments, self._stretches, self._places)

    def text(self, start: int, end: int) -> str:
        """What was typed between two positions, without the punctuation that follows."""
        first, last = math.floor(self._places[start]), math.ceil(self._places[end])
        while last > first + 1 and self._text.segments[last - 1].is_punctuation:
            last -= 1
        return self._text.between(first, last)

    def _number(self, found: Sequence[Stretch], first_word: int) -> list[Match]:
        """Go from segments to positions, letting matches reach over the punctuation around them."""
        steps: list[tuple[float, float, str, float, tuple[Borrowed, ...]]] = []
        for number, (start, end, (forms, _, cost), guessed) in enumerate(found):
            if len(forms) == 1:
                steps.append((start, end, forms[0], cost, guessed))
            else:  # the forms of a contraction meet at places of their own, between two segments
                inner = [
                    start + (number + i / len(forms)) / len(found) for i in range(1, len(forms))
                ]
                for each in zip([start, *inner], [*inner, end], forms, strict=True):
                    steps.append((*each, cost / len(forms), guessed))
        count, words = len(self._text.segments), self._words
        self._places = sorted({*words, *[step[0] for step in steps], count})
        positions = {place: position for position, place in enumerate(self._places)}
        matches = []
        for begin, stop, form, cost, guessed in steps:
            position = positions[begin]
            while True:
                if stop in positions:
                    matches.append(Match(position, positions[stop], form, cost, guessed))
                    if position and begin <= first_word and begin % 1 == 0:
                        matches.append(Match(0, positions[stop], form, cost, guessed))
                if stop in words or stop == count or stop % 1:
                    break
                stop += 1
        return matches

    def _rightly_spelt(self, found: list[Stretch]) -> list[Stretch]:
        """Leave out the spellings that the `write` rules give next to none of the neighbours."""
        rewriter = self._rewriter
        if rewriter.forms.isdisjoint([each.listed.forms[0] for each in found]):
            return found
        starting = defaultdict(list)
        for each in found:
            starting[each.start].append(each)

        def onward(at: int, wanted: int) -> Iterator[tuple[Piece, ...]]:
            """The runs of forms from a segment on, cut off when they are long enough."""
            if (
                wanted <= 0
                or at == len(self._text.segments)
                or not (at in starting or at not in self._words)
            ):
                yield ()
                return
            for _, end, (forms, _, _), _ in starting.get(at, ()):
                yield from ((*forms, *rest) for rest in onward(end, wanted - len(forms)))
            if at not in self._words:
                after = min(
                    (word for word in self._words if word > at), default=len(self._text.segments)
                )
                yield from ((_PAUSE, *rest) for rest in onward(after, 1))

        def is_allowed(stretch: Stretch) -> bool:
            forms, spelling, _ = stretch.listed
            word = max((at for at in self._words if at < stretch.start), default=-1)
            before = {each.listed.forms[-1] for each in found if word < each.end <= stretch.start}
            return any(
                rewriter.allows((previous, *forms, *rest), 1, len(forms), spelling)
                for rest in onward(stretch.end, rewriter.reach - len(forms))
                for previous in before or [""]
            )

        return [
            each for each in found if each.listed.forms[0] not in rewriter.forms or is_allowed(each)
        ]
