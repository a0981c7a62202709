"""From text to the entries that each stretch of it may stand for."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.store.reader import Store
from lexdb.syntax.guessing import Borrowed, Guesser
from lexdb.syntax.printing import is_prose
from lexdb.syntax.respelling import respellings
from lexdb.syntax.tokens import Token, tokenise

#: A sentence has at most this many words and marks, and this many characters.
MAX_TOKENS: Final = 200
MAX_CHARACTERS: Final = 10_000

_LONGEST_FORM: Final = 12  # in tokens
_LONGEST_NAME: Final = 5

#: In prose, the rest of a row of marks is only passed over. Each would stretch over all the others.
_MARKS_IN_A_ROW: Final = 6

#: Costs, which only rank readings.
_RESPELT: Final = 1.0
_GUESSED: Final = 4.0

#: After these marks a capital may be that of a sentence.
_OPENERS: Final = frozenset(".!?:\"'([-–—")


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
    """

    def __init__(self, text: str, store: Store) -> None:
        if len(text) > MAX_CHARACTERS:
            raise LexdbError(
                f"the sentence has {len(text):,} characters, and the limit is {MAX_CHARACTERS:,}"
            )
        self._store = store
        self._guesser = store.attachment(Guesser, Guesser)
        self._prose = is_prose(store.grammar)
        self._tokens = tokens = tokenise(text)
        if len(tokens) > MAX_TOKENS:
            raise LexdbError(
                f"the sentence has {len(tokens):,} words and marks, and the limit is {MAX_TOKENS}"
            )
        found = [match for start in self._starts() for match in self._look_up(start)]
        found += self._guess(_covered(found))
        covered = _covered(found)
        listed = set() if self._prose else covered
        words = [at for at, token in enumerate(tokens) if not token.is_punctuation or at in listed]
        self.unknown = tuple(dict.fromkeys(tokens[at].text for at in words if at not in covered))
        self.marks = "".join(token.text for token in tokens[words[-1] + 1 :]) if words else ""
        self._places = sorted({*words, *(match.start for match in found), len(tokens)})
        self.length = len(self._places) - 1
        self.matches = list(self._stretch(found, set(words)))

    def text(self, start: int, end: int) -> str:
        """What was typed between two positions, without the punctuation that follows."""
        tokens = self._tokens[self._places[start] : self._places[end]]
        while len(tokens) > 1 and tokens[-1].is_punctuation:
            tokens.pop()
        return _join(tokens)

    def _starts(self) -> Iterator[int]:
        """The tokens at which a form may start."""
        row = 0
        for at, token in enumerate(self._tokens):
            row = row + 1 if token.is_punctuation else 0
            last = at + 1 == len(self._tokens) or not self._tokens[at + 1].is_punctuation
            if row <= _MARKS_IN_A_ROW or last or not self._prose:
                yield at

    def _stretch(self, found: Sequence[Match], words: set[int]) -> Iterator[Match]:
        """Go from tokens to positions, letting matches reach over the punctuation around them."""
        first_word = min(words, default=len(self._tokens))
        positions = {place: position for position, place in enumerate(self._places)}
        for match in found:
            start = positions[match.start]
            for end in range(match.end, len(self._tokens) + 1):
                if end in positions:
                    yield match._replace(start=start, end=positions[end])
                    if start and match.start <= first_word:
                        yield match._replace(start=0, end=positions[end])
                if end in words:
                    break

    def _look_up(self, start: int) -> Iterator[Match]:
        """The forms that start at a token: as typed, or else with other capitals or accents."""
        index = self._store.index
        capitalised = self._store.grammar.capitalise and self._may_start_sentence(start)
        for end in range(start + 1, min(start + _LONGEST_FORM, len(self._tokens)) + 1):
            text = _join(self._tokens[start:end])
            others = respellings(text)
            known = [each for each in others if index.has("phon", each)]
            if index.has("phon", text):
                yield Match(start, end, text)
                if text != text.lower() and (capitalised or text.isupper()):
                    yield from (Match(start, end, each) for each in known if each.islower())
            elif known:
                yield Match(start, end, known[0], 0.0 if capitalised else _RESPELT)
                if text.isupper():
                    rest = (each for each in known[1:] if each.lower() == text.lower())
                    yield from (Match(start, end, each, _RESPELT) for each in rest)
            if not self._may_go_on([text, *others], end):
                break

    def _may_go_on(self, texts: Sequence[str], end: int) -> bool:
        """Whether some form starts with one of these texts and the next token's first letter."""
        if end == len(self._tokens):
            return False
        following = self._tokens[end]
        keys = self._store.index.keys
        gap = " " if following.spaced else "" if not following.is_punctuation else following.text
        return any(next(keys("phon", text + gap), None) is not None for text in texts) or (
            gap == "'" and any(next(keys("phon", text + "’"), None) is not None for text in texts)
        )

    def _may_start_sentence(self, start: int) -> bool:
        before = self._tokens[:start]
        if len(before) > 1 and before[-2].text == "'" and len(before[-1].text) == 1:
            before = before[:-2]  # a reduced word such as 't leaves the capital to the next
        return all(token.is_punctuation for token in before) or before[-1].text in _OPENERS

    def _guess(self, covered: set[int]) -> list[Match]:
        """Guess the tokens that no form covers, and capitals that the lexicon doesn't explain."""
        index = self._store.index
        guesser = self._guesser
        found = []
        strange = set()  # tokens that can only be part of a name
        capitals = set()  # and those that may be
        for at, token in enumerate(self._tokens):
            word = token.text
            is_listed = index.has("phon", word)
            is_opening = self._may_start_sentence(at)
            if word[0].isupper() and not (is_opening and at in covered and not is_listed):
                capitals.add(at)
            if is_listed and word[0].isdigit() and (numbers := guesser.as_number(word)):
                found.append(Match(at, at + 1, word, _GUESSED, tuple(numbers)))
            if token.is_punctuation or is_listed or (at in covered and at not in capitals):
                continue
            if at in covered and not guesser.may_be_a_name(word):
                continue
            strange.add(at)
            candidates = guesser.by_pattern([word])
            if at not in covered:
                candidates += guesser.as_compound(word) or (
                    guesser.as_compound(word.lower()) if word[0].isupper() else []
                )
            if candidates:
                found.append(Match(at, at + 1, word, _GUESSED, tuple(candidates)))
        for start in sorted(capitals):
            for end in range(start + 2, start + _LONGEST_NAME + 1):
                if end - 1 not in capitals:
                    break
                if not strange.isdisjoint(range(start, end)):
                    words = [token.text for token in self._tokens[start:end]]
                    if candidates := guesser.by_pattern(words):
                        found.append(
                            Match(start, end, " ".join(words), _GUESSED, tuple(candidates))
                        )
        return found


def _covered(matches: Sequence[Match]) -> set[int]:
    return {at for match in matches for at in range(match.start, match.end)}


def _join(tokens: Sequence[Token]) -> str:
    return "".join(" " + token.text if token.spaced else token.text for token in tokens).lstrip()
