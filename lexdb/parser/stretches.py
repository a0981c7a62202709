"""The stretches of one text that the lexicon lists, and those that it can guess."""

from collections.abc import Callable, Iterator
from typing import Final, NamedTuple

from lexdb.grammar.scoring import GUESSED
from lexdb.parser.lookup import ListedSpelling, Lookup, Segment
from lexdb.syntax.guessing import Borrowed
from lexdb.syntax.tokens import DASHES

#: In segments. Without spaces, each letter is one.
_LONGEST_FORM: Final = 32
_LONGEST_GUESS: Final = 16
_LONGEST_NAME: Final = 5

#: In letters: a word such as "Van" that may start a name, though it has the capital of a sentence.
_LONGEST_PREFIX: Final = 3

#: In prose, the rest of a row of marks is only passed over. Each would stretch over all the others.
_MARKS_IN_A_ROW: Final = 6

#: What a guess costs more for each known part of a word that it takes in.
_SWALLOWED: Final = 2.0

#: What it adds if each word of a run is listed, so that even a rare construction comes first.
_ALL_LISTED: Final = 16.0


class Stretch(NamedTuple):
    """Some segments of a text, with their forms or with the entries that are guessed for them."""

    start: int
    end: int
    listed: ListedSpelling
    guessed: tuple[Borrowed, ...] = ()


class SegmentedText:
    """One text, cut into segments. `covered` has those that are part of a stretch found so far."""

    def __init__(self, text: str, lookup: Lookup) -> None:
        self._lookup = lookup
        self.segments: list[Segment] = []
        self.covered: set[int] = set()
        cut = lookup.segments
        for run in lookup.orthography.tokeniser.normalise(text).split():
            self.segments += cut[run]
        self._keep_minus_sign()

    def between(self, start: int, end: int) -> str:
        """The text of some segments."""
        segments = self.segments[start:end]
        return "".join(
            [" " + each.text if each.spaced else each.text for each in segments]
        ).lstrip()

    def stretches(self) -> list[Stretch]:
        """The listed stretches, and then the guessed ones."""
        found = self._listed()
        self._cover(found)
        guessed = [*self._guessed_words(), *self._guessed_parts(), *self._guessed_runs()]
        if guessed:
            guessed += self._with_endings(guessed)
        self._cover(guessed)
        return found + guessed

    def unknown(self) -> tuple[str, ...]:
        """The words that no stretch covers. Without spaces, a run of unknown letters is a word."""
        segments, found = self.segments, []
        missing = {at for at, each in enumerate(segments) if not each.is_punctuation} - self.covered
        whole = self._lookup.orthography.conventions.spaced
        for at in sorted(missing):
            start, end = at, at + 1
            while segments[start].attached and (whole or start - 1 in missing):
                start -= 1
            while end < len(segments) and segments[end].attached and (whole or end in missing):
                end += 1
            found.append(self.between(start, end))
        return tuple(dict.fromkeys(found))

    def guessed_by(self, guess: Callable[[str], tuple[Borrowed, ...]]) -> Iterator[Stretch]:
        """A guess for each word that no stretch covers."""
        for at, segment in enumerate(self.segments):
            if at not in self.covered and not segment.is_punctuation:
                yield from _guess(at, at + 1, segment.text, guess(segment.text))

    def _keep_minus_sign(self) -> None:
        """Make a word of a dash before a number, unless it starts the text or is one of a pair."""
        segments = self.segments
        dashes = [at for at, each in enumerate(segments) if each.text in DASHES]
        for at in dashes:
            is_sign = 0 < at < len(segments) - 1 and segments[at + 1].text[0].isdecimal()
            if is_sign and (len(dashes) == 1 or segments[at - 1].text[-1].isdecimal()):
                segments[at] = segments[at]._replace(is_punctuation=False)

    def _cover(self, stretches: list[Stretch]) -> None:
        for start, end, _, _ in stretches:
            self.covered.update(range(start, end))

    def _listed(self) -> list[Stretch]:
        lookup, segments, found = self._lookup, self.segments, []
        count, row = len(segments), 0
        for start, segment in enumerate(segments):
            row = row + 1 if segment.is_punctuation else 0
            is_last = row <= _MARKS_IN_A_ROW or start + 1 == count
            if not is_last and segments[start + 1].is_punctuation and lookup.orthography.prose:
                continue
            text, spelt, end = segment.text, segment.spelt, start + 1
            while True:
                differs = spelt.opening != spelt.inside
                for listed in spelt.opening if differs and self._opens(start) else spelt.inside:
                    found.append(Stretch(start, end, listed))
                if end == count or end - start == _LONGEST_FORM:
                    break
                following = segments[end]
                if following.spaced:
                    if following.key not in spelt.followers:
                        break
                    text += " " + following.text
                else:
                    text += following.text
                    if not lookup.is_prefix[text]:
                        break
                spelt, end = lookup.spelt[text], end + 1
        return found

    def _opens(self, start: int) -> bool:
        """Whether a capital at this segment may be that of a sentence."""
        orthography, segments = self._lookup.orthography, self.segments
        is_reduced = start > 1 and segments[start - 2].is_punctuation
        if is_reduced and orthography.is_elided(self.between(start - 2, start)):
            start -= 2
        return (
            not start
            or segments[start - 1].text in orthography.openers
            or all(each.is_punctuation for each in segments[:start])
        )

    def _guessed_words(self) -> Iterator[Stretch]:
        """Guess the segments that no form covers, and capitals that the lexicon doesn't explain."""
        guesser, covered = self._lookup.guesser, self.covered
        strange = set()  # segments that can only be part of a name
        capitals = set()  # and those that may be
        for at, (word, _, is_punctuation, _, _, spelt, _) in enumerate(self.segments):
            if word[0].isupper() and (spelt.exact or at not in covered or not self._opens(at)):
                capitals.add(at)
            if spelt.exact:
                if word[0].isdigit():
                    yield from _guess(at, at + 1, word, guesser.as_number(word))
            elif at not in covered and not is_punctuation:
                strange.add(at)
                yield from _guess(at, at + 1, word, guesser.unknown(word))
            elif at in capitals and guesser.may_be_a_name(word) and not self._is_part(at):
                strange.add(at)
                yield from _guess(at, at + 1, word, guesser.by_pattern[word])
        for start in sorted(capitals) if strange else ():
            for end in range(start + 2, start + _LONGEST_NAME + 1):
                if end - 1 not in capitals or self.segments[end - 1].attached:
                    break
                if not strange.isdisjoint(range(start, end)):
                    name = " ".join([each.text for each in self.segments[start:end]])
                    yield from _guess(start, end, name, guesser.by_pattern[name])

    def _guessed_runs(self) -> Iterator[Stretch]:
        """Guess the numerals of several segments, and what matches a pattern for runs."""
        lookup = self._lookup
        for start, first in enumerate(self.segments):
            if not first.starts_run:
                continue
            if first.spelt.exact or not first.spelt.opening or not self._opens(start):
                yield from self._runs(start, first.text, first.spelt.exact, 0.0)
                continue
            # The capital is likely that of the sentence, but a short word may start a name.
            yield from self._runs(start, lookup.orthography.lower(first.text), True, 0.0)
            if len(first.text) <= _LONGEST_PREFIX:
                yield from self._runs(start, first.text, False, _ALL_LISTED * (len(first.text) > 1))

    def _runs(self, start: int, text: str, is_listed: bool, extra: float) -> Iterator[Stretch]:
        """The guessed runs from a segment on, if that is read as `text`."""
        lookup = self._lookup
        for end, segment in enumerate(self.segments[start + 1 : start + _LONGEST_FORM], start + 2):
            text += " " + segment.text if segment.spaced else segment.text
            is_listed &= segment.spelt.exact
            entries = lookup.guesser.as_run[text]
            if entries and not lookup.spelt[text].exact:
                yield from _guess(start, end, text, entries, _ALL_LISTED if is_listed else extra)
            if not lookup.guesser.may_go_on[text]:
                break

    def _with_endings(self, guessed: list[Stretch]) -> list[Stretch]:
        """Guesses that take in the mark after them as an ending, as in a possessive."""
        guesser = self._lookup.guesser
        found: list[Stretch] = []
        for start, end, (_, text, _), _ in guessed:
            for mark in self.segments[end : end + 1]:
                if mark.is_punctuation and not mark.spaced and mark.text in guesser.endings:
                    whole = text + mark.text
                    entries = tuple(b for b in guesser.by_pattern[whole] if b[1].lemma == text)
                    found += _guess(start, end + 1, whole, entries)
        return found

    def _is_part(self, at: int) -> bool:
        """Whether a segment is covered only as a part of a longer word."""
        segments = self.segments
        return not segments[at].spelt.inside and any(
            each.attached for each in segments[at : at + 2]
        )

    def _guessed_parts(self) -> Iterator[Stretch]:
        """Guess the runs of segments within one word that have an unknown segment."""
        segments, guesser = self.segments, self._lookup.guesser
        for last in range(len(segments)) if len(self.covered) < len(segments) else ():
            start, known = last, int(last in self.covered)
            while segments[start].attached and last - start < _LONGEST_GUESS:
                start -= 1
                known += start in self.covered
                if known <= last - start:
                    text = self.between(start, last + 1)
                    yield from _guess(
                        start, last + 1, text, guesser.unknown(text), _SWALLOWED * known
                    )


def _guess(
    start: int, end: int, text: str, entries: tuple[Borrowed, ...], extra: float = 0.0
) -> Iterator[Stretch]:
    if entries:
        yield Stretch(start, end, ListedSpelling((text,), text, GUESSED + extra), entries)
