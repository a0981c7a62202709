"""What a lexicon lists for each typed word, remembered from one sentence to the next."""

import re
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.cache import Cache
from lexdb.store.reader import Store
from lexdb.syntax.guessing import Guesser
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.respelling import LONGEST_WORD
from lexdb.syntax.tokens import Token, folded

#: What it costs to read a word with other capitals or accents. Costs only rank readings.
_RESPELT: Final = 1.0

#: No more clitics than this are cut from each end of a word.
_MOST_CLITICS: Final = 4

_NUMBER_AND_UNIT: Final = re.compile(r"\d(?:[\d.,]*\d)?([^\W\d].*)")

_MB: Final = 1 << 20


class ListedSpelling(NamedTuple):
    """The forms that a spelling stands for: one, or several for a contraction."""

    forms: tuple[str, ...]
    spelling: str
    cost: float


class Spelt(NamedTuple):
    """What the lexicon has for a text of one or more tokens."""

    exact: bool  # whether it has the text just as it is typed
    inside: tuple[ListedSpelling, ...]
    opening: tuple[ListedSpelling, ...]  # where a capital may be that of the sentence
    followers: frozenset[str]  # the keys of the tokens with which a form goes on after a space


class Segment(NamedTuple):
    """A token, or a part of one such as a clitic, with what the lexicon has for it."""

    text: str
    spaced: bool
    is_punctuation: bool
    attached: bool  # whether it is in one word with the segment before it
    key: str  # the token's text from here on, without capitals and accents
    spelt: Spelt
    starts_run: bool  # whether a guess of several segments may start with it


class Lookup:
    """Looks up the words of one lexicon. Threads may share it."""

    def __init__(self, store: Store) -> None:
        self._index = store.index
        self.orthography = orthography = Orthography.of(store)
        self.guesser = Guesser.of(store)
        self._enclitics = self._spellings_of(orthography.conventions.enclitics, 0)
        self._proclitics = self._spellings_of(orthography.conventions.proclitics, -1)
        #: The segments of text that has no white space.
        self.segments: Cache[str, tuple[Segment, ...]] = Cache(
            self._segments, lambda found: 300 * len(found), 16 * _MB
        )
        self.spelt: Cache[str, Spelt] = Cache(
            self._spelt, lambda found: 600 + 80 * len(found.followers), 24 * _MB
        )
        #: Whether some form starts with a text, however that is capitalised.
        self.is_prefix: Cache[str, bool] = Cache(self._is_prefix, lambda _: 0, 8 * _MB)

    @staticmethod
    def of(store: Store) -> "Lookup":
        """The one that all users of a lexicon share."""
        return store.attachment(Lookup, Lookup)

    def _spellings_of(self, clitics: Iterable[str], end: int) -> list[str]:
        """Some clitics as they may be typed, with the contractions that have one at that end."""
        orthography, found = self.orthography, set(clitics)
        expansions = orthography.rewriter.expansions.items()
        found.update([text for text, runs in expansions if any(run[end] in found for run in runs)])
        return sorted({orthography.lower(orthography.tokeniser.normalise(each)) for each in found})

    def _segments(self, run: str) -> tuple[Segment, ...]:
        found: list[Segment] = []
        spaced = self.orthography.conventions.spaced
        for token in self.orthography.tokeniser.cut(run):
            text, cuts = token.text, self._cuts(token)
            follows = bool(found) and not (
                spaced or token.is_punctuation or found[-1].is_punctuation
            )
            for start, end in zip([0, *cuts], [*cuts, len(text)], strict=True):
                part = text[start:end]
                flags = token.spaced and not start, token.is_punctuation, follows or start > 0
                found.append(
                    Segment(
                        part,
                        *flags,
                        folded(text[start:]),
                        self.spelt[part],
                        self.guesser.may_go_on[part],
                    )
                )
        return tuple(found)

    def _cuts(self, token: Token) -> list[int]:
        """Where a word may end and a clitic start, or the other way round."""
        text = self.orthography.lower(token.text)
        if len(text) != len(token.text) or len(text) > LONGEST_WORD:
            return []
        cuts: set[int] = set()
        number = _NUMBER_AND_UNIT.fullmatch(token.text)
        if number and self.spelt[number[1]].exact and not self.guesser.by_pattern[token.text]:
            cuts.add(number.start(1))
        starts, ends = {0}, {len(text)}
        for _ in range(_MOST_CLITICS):
            starts = {
                at + len(c) for at in starts for c in self._proclitics if text.startswith(c, at)
            }
            ends = {at - len(c) for at in ends for c in self._enclitics if text.endswith(c, 0, at)}
            if not starts and not ends:
                break
            cuts |= starts | ends
        return sorted(cuts - {0, len(text)})

    def _spelt(self, text: str) -> Spelt:
        spellings = (text, *self.orthography.respellings(text))
        known = [each for each in spellings if self._listed(each, 0.0)]
        inside, opening = (self._choose(text, known, capital) for capital in (False, True))
        cut = self.orthography.tokeniser.tokenise
        followers = frozenset(
            folded(token.text)
            for each in spellings
            for form in self._starting(each + " ")
            for token in cut(form[len(each) :])[:1]
        )
        opening = opening if self.orthography.capitalises else inside
        return Spelt(text in known, inside, opening, followers)

    def _choose(self, text: str, known: list[str], capitalised: bool) -> tuple[ListedSpelling, ...]:
        """The forms for a text: as it is typed, or else with other capitals or accents."""
        if not known:
            return ()
        lower = self.orthography.lower
        first, *rest = known
        found = self._listed(first, 0.0 if first == text or capitalised else _RESPELT)
        for each in rest:
            if first != text:
                if text.isupper() and lower(each) == lower(text):
                    found += self._listed(each, _RESPELT)
            elif text != lower(text) and (capitalised or text.isupper()) and each.islower():
                found += self._listed(each, 0.0)
        return tuple(found)

    def _listed(self, spelling: str, cost: float) -> list[ListedSpelling]:
        has = self._index.has
        found = [ListedSpelling((spelling,), spelling, cost)] if has("phon", spelling) else []
        for forms in self.orthography.rewriter.expansions.get(spelling, ()):
            if all(has("phon", form) for form in forms):
                found.append(ListedSpelling(forms, spelling, cost))
        return found

    def _is_prefix(self, text: str) -> bool:
        spellings = text, *self.orthography.respellings(text)
        return any(next(iter(self._starting(each)), None) for each in spellings)

    def _starting(self, prefix: str) -> Iterable[str]:
        yield from self._index.keys("phon", prefix)
        yield from (
            each for each in self.orthography.rewriter.expansions if each.startswith(prefix)
        )
