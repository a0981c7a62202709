"""Entries for unknown words: names and numbers by pattern, compounds by their end."""

from typing import Final, TypeAlias

from lexdb.model import CONCEPT_SLOT, PHON_SLOT
from lexdb.store.patterns import Pattern
from lexdb.store.reader import Record, Store
from lexdb.syntax.respelling import LONGEST_WORD, one_slip_away

#: The ID of the entry that an unknown word borrows, and its record with that word filled in.
Borrowed: TypeAlias = tuple[int, Record]

_SHORT_WORD: Final = 4

#: The parts of a compound have at least this many letters, or one more if the first is unknown.
_SHORTEST_PART: Final = 3

#: At most this many letters may link a known first part to the last.
_LONGEST_LINK: Final = 2


class Guesser:
    """Guesses the entries of words that one lexicon doesn't list."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._index = store.index
        self._patterns = [(Pattern(guess.pattern), guess.like) for guess in store.grammar.guesses]
        self._heads = store.index.strict("synsem.cat", frozenset(store.grammar.compounds))

    def by_pattern(self, words: list[str]) -> list[Borrowed]:
        """The entries that a token, or a run of them, borrows from the first guess it matches."""
        if any(len(word) > LONGEST_WORD for word in words):
            return []
        text = " ".join(words)
        for pattern, like in self._patterns:
            if all(map(pattern.matches, words)):
                ids = self._index.word("phon", like)
                return [(id, _changed(self._store.record(id), text, text, text)) for id in ids]
        return []

    def as_number(self, word: str) -> list[Borrowed]:
        """The guesses for digits that are listed only in other categories, such as a noun "4"."""
        listed = set(map(self._category, self._index.word("phon", word)))
        return [each for each in self.by_pattern([word]) if self._category(each[0]) not in listed]

    def may_be_a_name(self, word: str) -> bool:
        """Whether a capital can make a name of a known word. Not of a short function word."""
        return len(word) > _SHORT_WORD or bool(self._index.word("phon", word.lower()) & self._heads)

    def as_compound(self, word: str) -> list[Borrowed]:
        """The entries of a word's longest known last part, unless the word looks misspelt."""
        if not self._heads or len(word) > LONGEST_WORD:
            return []
        for cut in range(1, len(word) - 1):
            first, last = word[:cut], word[cut:]
            if not self._index.has("phon", last):
                continue
            heads = self._index.word("phon", last) & self._heads
            if heads and (first.endswith("-") or self._is_plausible(first, last)):
                records = ((id, self._store.record(id)) for id in heads)
                return [
                    (id, _changed(r, word, first + r.lemma, first + str(r.slots[CONCEPT_SLOT])))
                    for id, r in records
                ]
        return []

    def _category(self, id: int) -> str:
        type = self._store.outlines[self._store.shape_of(id)].type
        return type.replace("\\", "/").partition("/")[0]

    def _is_plausible(self, first: str, last: str) -> bool:
        """The less there is to go on, the longer both parts must be."""
        index = self._index
        shortest = min(len(first), len(last))
        if shortest < _SHORTEST_PART or not first.isalpha():
            return False
        stems = [first[: len(first) - link] for link in range(_LONGEST_LINK + 1)]
        known = [stem for stem in stems if len(stem) >= _SHORTEST_PART and index.has("phon", stem)]
        if first in known and shortest > _SHORTEST_PART:
            return True
        return (bool(known) or shortest > _SHORTEST_PART) and not one_slip_away(first + last, index)


def _changed(record: Record, phon: str, lemma: str, concept: str) -> Record:
    old = record.slots[CONCEPT_SLOT]
    slots = [concept if str(value) == old else value for value in record.slots]
    slots[PHON_SLOT] = phon
    return record._replace(slots=tuple(slots), lemma=lemma)
