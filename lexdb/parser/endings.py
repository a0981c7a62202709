"""Guesses for `robust` parsing: an unknown word borrows the entries of words that end like it."""

from os.path import commonprefix
from typing import Final

from lexdb.cache import Cache
from lexdb.model import PHON_SLOT
from lexdb.store.reader import Record, Store
from lexdb.syntax.guessing import Borrowed, respelt
from lexdb.syntax.respelling import LONGEST_WORD

#: In letters: the longest ending that is compared, and the shortest stem that must be left.
_LONGEST_ENDING: Final = 4
_SHORTEST_STEM: Final = 3

#: About so many of a lexicon's forms serve as examples, and so many of them for one word.
_SAMPLE: Final = 20_000
_EXAMPLES: Final = 4

_CACHED_BYTES: Final = 16 << 20


class Endings:
    """Some forms of one lexicon for each ending."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._examples: dict[str, list[str]] = {}
        forms = [form for form in store.index.keys("phon", "") if form.isalpha() and form.islower()]
        for form in forms[:: len(forms) // _SAMPLE + 1]:
            for ending in _endings(form):
                self._examples.setdefault(ending, []).append(form)
        #: The entries that a word borrows.
        self.guesses = Cache(self._guess, lambda found: 400 * len(found), _CACHED_BYTES)

    @staticmethod
    def of(store: Store) -> "Endings":
        """The one that all users of a lexicon share."""
        return store.attachment(Endings, Endings)

    def _guess(self, word: str) -> tuple[Borrowed, ...]:
        examples: list[str] = []
        for ending in _endings(word.lower()) if len(word) <= LONGEST_WORD else ():
            forms = self._examples.get(ending, [])
            examples += forms[:: len(forms) // _EXAMPLES + 1]
        found: dict[int, Borrowed] = {}  # one entry of each shape
        for form in list(dict.fromkeys(examples))[:_EXAMPLES]:
            for id, record in self._store.records_of(self._store.index.word("phon", form)):
                lemma = _lemma(word, record)
                found.setdefault(record.shape, (id, respelt(record, word, lemma, lemma)))
        return tuple(found.values())


def _endings(word: str) -> list[str]:
    """The longest first."""
    longest = min(_LONGEST_ENDING, len(word) - _SHORTEST_STEM)
    return [word[-size:] for size in range(longest, 0, -1)]


def _lemma(word: str, example: Record) -> str:
    """What a word would be if it changed its ending as the example does to become its lemma."""
    form = str(example.slots[PHON_SLOT])
    shared = len(commonprefix([form, example.lemma]))
    if shared < _SHORTEST_STEM or not word.endswith(form[shared:]):
        return word
    return word.removesuffix(form[shared:]) + example.lemma[shared:]
