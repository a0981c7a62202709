"""Which of a lexicon's forms a typed word may be meant as."""

import itertools
import string
from collections.abc import Iterator
from typing import Final

from lexdb.store.indexes import Index
from lexdb.suggestions import near_matches
from lexdb.syntax.tokens import unaccented

#: A longer token is no word: it is not guessed, and gets no suggestions.
LONGEST_WORD: Final = 64

_SUGGESTIONS: Final = 5
_MOST_COMPARED: Final = 3000


def one_slip_away(word: str, index: Index) -> list[str]:
    """The forms that differ from a word by one letter, or by two letters that changed places."""
    return [each for each in dict.fromkeys(_slips(word)) if each and index.has("phon", each)]


def near_spellings(word: str, index: Index) -> tuple[str, ...]:
    """A few forms that an unknown word resembles, the likeliest first."""
    if len(word) > LONGEST_WORD or not any(letter.isalpha() for letter in word):
        return ()
    lower = word.lower()
    near = one_slip_away(word, index) + (one_slip_away(lower, index) if lower != word else [])
    # Slips cover only the plain Latin letters, so also look among the forms that start alike.
    alike = list(itertools.islice(index.keys("phon", lower[:2]), _MOST_COMPARED))
    bare = unaccented(lower)
    accented = [form for form in alike if len(form) == len(lower) and unaccented(form) == bare]
    if not near and not accented:
        return tuple(near_matches(lower, alike, _SUGGESTIONS, 0.75))
    near = near_matches(lower, near, _SUGGESTIONS, 0.0)
    return tuple(dict.fromkeys(accented + near))[:_SUGGESTIONS]


def _slips(word: str) -> Iterator[str]:
    for cut in range(len(word) + 1):
        before, after = word[:cut], word[cut:]
        if after:
            yield before + after[1:]
        if len(after) > 1 and after[0] != after[1]:
            yield before + after[1] + after[0] + after[2:]
        for letter in string.ascii_lowercase + "'":
            yield before + letter + after
            if after and letter != after[0]:
                yield before + letter + after[1:]
