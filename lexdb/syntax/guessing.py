"""Entries for unknown words: names and numbers by pattern, compounds by their end."""

from typing import Final, TypeAlias

from lexdb.cache import Cache
from lexdb.model import CONCEPT_SLOT, PHON_SLOT
from lexdb.store.patterns import Pattern
from lexdb.store.reader import Record, Store
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.respelling import LONGEST_WORD, one_slip_away

#: The ID of the entry that an unknown word borrows, and its record with that word filled in.
Borrowed: TypeAlias = tuple[int, Record]

_SHORT_WORD: Final = 4

#: The parts of a compound have at least this many letters, or one more if the first is unknown.
_SHORTEST_PART: Final = 3

_CACHED_BYTES: Final = 16 << 20


class Guesser:
    """Guesses the entries of words that one lexicon doesn't list."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._index = store.index
        self._lower = Orthography.of(store).lower
        self._patterns = [(Pattern(guess.pattern), guess.like) for guess in store.grammar.guesses]
        self._links = Pattern(store.grammar.orthography.links)
        self._heads = store.index.strict("synsem.cat", frozenset(store.grammar.compounds))
        self._by_pattern = Cache(self._patterned, _bytes, _CACHED_BYTES)
        self._unknown = Cache(self._patterned_or_compound, _bytes, _CACHED_BYTES)

    @staticmethod
    def of(store: Store) -> "Guesser":
        """The guesser that all users of a lexicon share."""
        return store.attachment(Guesser, Guesser)

    def unknown(self, word: str) -> tuple[Borrowed, ...]:
        """The entries that a word borrows by a pattern, or as a compound."""
        return self._unknown[word] if len(word) <= LONGEST_WORD else ()

    def by_pattern(self, words: tuple[str, ...]) -> tuple[Borrowed, ...]:
        """The entries that a token, or a run of them, borrows from the first guess it matches."""
        return self._by_pattern[words] if max(map(len, words)) <= LONGEST_WORD else ()

    def as_number(self, word: str) -> tuple[Borrowed, ...]:
        """The guesses for digits that are listed only in other categories, such as a noun "4"."""
        listed = set(map(self._category, self._index.word("phon", word)))
        return tuple(b for b in self.by_pattern((word,)) if self._category(b[0]) not in listed)

    def may_be_a_name(self, word: str) -> bool:
        """Whether a capital can make a name of a known word. Not of a short function word."""
        ids = self._index.word("phon", self._lower(word))
        return len(word) > _SHORT_WORD or ids.intersect(self._heads)

    def _patterned(self, words: tuple[str, ...]) -> tuple[Borrowed, ...]:
        text = " ".join(words)
        for pattern, like in self._patterns:
            if all(map(pattern.matches, words)):
                ids = self._index.word("phon", like)
                return tuple((id, _changed(self._store.record(id), text, text, text)) for id in ids)
        return ()

    def _patterned_or_compound(self, word: str) -> tuple[Borrowed, ...]:
        compounds = self._compound(word)
        if not compounds and word[0].isupper():
            compounds = self._compound(self._lower(word))
        return self.by_pattern((word,)) + compounds

    def _compound(self, word: str) -> tuple[Borrowed, ...]:
        """The entries of a word's longest known last part, unless the word looks misspelt."""
        for cut in range(1, len(word) - 1) if self._heads else ():
            first, last = word[:cut], word[cut:]
            if not self._index.has("phon", last):
                continue
            heads = self._index.word("phon", last) & self._heads
            if heads and (first.endswith("-") or self._is_plausible(first, last)):
                records = ((id, self._store.record(id)) for id in heads)
                return tuple(
                    (id, _changed(r, word, first + r.lemma, first + str(r.slots[CONCEPT_SLOT])))
                    for id, r in records
                )
        return ()

    def _category(self, id: int) -> str:
        type = self._store.outlines[self._store.shape_of(id)].type
        return type.replace("\\", "/").partition("/")[0]

    def _is_plausible(self, first: str, last: str) -> bool:
        """The less there is to go on, the longer both parts must be."""
        index = self._index
        shortest = min(len(first), len(last))
        if shortest < _SHORTEST_PART or not first.isalpha():
            return False
        known = [
            first[:cut]
            for cut in range(_SHORTEST_PART, len(first) + 1)
            if index.has("phon", first[:cut])
            and (cut == len(first) or self._links.matches(first[cut:]))
        ]
        if first in known and shortest > _SHORTEST_PART:
            return True
        return (bool(known) or shortest > _SHORTEST_PART) and not one_slip_away(first + last, index)


def _changed(record: Record, phon: str, lemma: str, concept: str) -> Record:
    old = record.slots[CONCEPT_SLOT]
    slots = [concept if str(value) == old else value for value in record.slots]
    slots[PHON_SLOT] = phon
    return record._replace(slots=tuple(slots), lemma=lemma)


def _bytes(entries: tuple[Borrowed, ...]) -> int:
    return 400 * len(entries)
