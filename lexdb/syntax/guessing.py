"""Entries for words that the lexicon doesn't list: names, numbers and compounds.

A guess borrows the entries of a listed form, and fills in its own spelling and concept. The
parser goes from a text to such entries, and the realiser from a concept to the same ones.
"""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Final, TypeAlias

from lexdb.cache import Cache
from lexdb.model import CONCEPT_SLOT, PHON_SLOT, category_of
from lexdb.store.patterns import Pattern
from lexdb.store.reader import Record, Store
from lexdb.syntax.numerals import MAX_NUMERAL, Numerals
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
        self._numerals = Numerals.of(store)
        guesses = [(Pattern(guess.pattern), guess) for guess in store.grammar.guesses]
        self._words = [(p, guess.like) for p, guess in guesses if not (guess.run or guess.ending)]
        self._runs = [(p, guess.like) for p, guess in guesses if guess.run]
        self._endings = [(p, guess) for p, guess in guesses if guess.ending]
        #: What a guessed word may end in, besides its own text.
        self.endings = frozenset(guess.ending for _, guess in self._endings)
        self._links = Pattern(store.grammar.orthography.links)
        self._heads = store.index.strict("synsem.cat", frozenset(store.grammar.compounds))
        #: The entries that a token, or a run of capitalised ones, borrows by a pattern.
        self.by_pattern = Cache(partial(self._patterned, True), _bytes, _CACHED_BYTES)
        #: Those that a text borrows as a numeral, or by a pattern for runs.
        self.as_run = Cache(partial(self._patterned, False), _bytes, _CACHED_BYTES)
        #: Whether more tokens may make such a run of a text.
        self.may_go_on = Cache(self._may_go_on, lambda _: 0, _CACHED_BYTES)
        self._unknown = Cache(self._patterned_or_compound, _bytes, _CACHED_BYTES)
        self._for_concept = Cache(self._entries_for, _bytes, _CACHED_BYTES)

    @staticmethod
    def of(store: Store) -> "Guesser":
        """The guesser that all users of a lexicon share."""
        return store.attachment(Guesser, Guesser)

    def unknown(self, word: str) -> tuple[Borrowed, ...]:
        """The entries that a word borrows by a pattern, or as a compound."""
        return self._unknown[word] if len(word) <= MAX_NUMERAL else ()

    def for_concept(self, concept: str) -> tuple[Borrowed, ...]:
        """The entries with this concept that the parser may guess, in all their forms."""
        return self._for_concept[concept] if 0 < len(concept) <= MAX_NUMERAL else ()

    def as_number(self, word: str) -> tuple[Borrowed, ...]:
        """The guesses for digits that are listed only in other categories, such as a noun "4"."""
        listed = set(map(self._category, self._index.word("phon", word)))
        return tuple(b for b in self.by_pattern[word] if self._category(b[0]) not in listed)

    def may_be_a_name(self, word: str) -> bool:
        """Whether a capital can make a name of a known word. Not of a short function word."""
        ids = self._index.word("phon", self._lower(word))
        return len(word) > _SHORT_WORD or ids.intersect(self._heads)

    def may_be_a_run(self, text: str) -> bool:
        """Whether a pattern for runs may match a longer text that starts so."""
        return any(pattern.may_go_on(text) for pattern, _ in self._runs)

    def _likes(self, text: str, by_word: bool) -> list[str]:
        """The forms that a text is like: by the first pattern for its words, and any for runs."""
        words = text.split(" ")
        if not all(0 < len(word) <= LONGEST_WORD for word in words):
            return []
        first = (like for pattern, like in self._words if all(map(pattern.matches, words)))
        likes = [*islice(first, by_word), *(like for p, like in self._runs if p.matches(text))]
        return list(dict.fromkeys(likes))

    def _patterned(self, by_word: bool, text: str) -> tuple[Borrowed, ...]:
        found = [b for like in self._likes(text, by_word) for b in self.like(like, text, text)]
        if not self._index.has("phon", lower := self._lower(text)):
            found += [
                b for like in self._numerals.likes(lower) for b in self.like(like, lower, lower)
            ]
        for pattern, (_, like, _, ending) in self._endings:
            stem = text.removesuffix(ending)
            if stem != text and pattern.matches(stem) and not self._index.has("phon", stem):
                lemmas = self._likes(stem, by_word)
                entries = self.like(like, text, stem)
                found += [b for b in entries if self._store.record(b[0]).lemma in lemmas]
        return tuple(dict.fromkeys(found))

    def like(self, like: str, form: str, concept: str) -> Iterator[Borrowed]:
        """The entries of the listed form `like`, with another form and concept."""
        for id in self._index.word("phon", like):
            yield id, respelt(self._store.record(id), form, concept, concept)

    def _may_go_on(self, text: str) -> bool:
        return len(text) < MAX_NUMERAL and (
            all(map(self._numerals.may_be_part, self._lower(text).split()))
            or self.may_be_a_run(text)
        )

    def _entries_for(self, concept: str) -> tuple[Borrowed, ...]:
        index = self._index
        if index.has("phon", concept) and concept[0].isdigit():
            return self.as_number(concept)
        forms = [concept, *(concept + ending for ending in sorted(self.endings))]
        # A listed word has its own forms, even if it looks like a compound.
        may_be_compound = self._heads and not index.word("concept", concept).intersect(self._heads)
        for cut in range(1, min(len(concept) - 1, LONGEST_WORD)) if may_be_compound else ():
            if index.has("concept", concept[cut:]):
                heads = index.word("concept", concept[cut:]) & self._heads
                forms += (
                    f"{concept[:cut]}{self._store.record(id).slots[PHON_SLOT]}" for id in heads
                )
        return tuple(
            borrowed
            for form in dict.fromkeys(forms)
            if not index.has("phon", form)
            for borrowed in self.unknown(form)
            if borrowed[1].slots[CONCEPT_SLOT] == concept
        )

    def _patterned_or_compound(self, word: str) -> tuple[Borrowed, ...]:
        compounds = self._compound(word)
        if not compounds and word[0].isupper():
            compounds = self._compound(self._lower(word))
        return self.by_pattern[word] + compounds

    def _compound(self, word: str) -> tuple[Borrowed, ...]:
        """The entries of a word's longest known last part, unless the word looks misspelt."""
        for cut in range(1, len(word) - 1) if self._heads and len(word) <= LONGEST_WORD else ():
            first, last = word[:cut], word[cut:]
            if not self._index.has("phon", last):
                continue
            heads = self._index.word("phon", last) & self._heads
            if heads and (first.endswith("-") or self._is_plausible(first, last)):
                records = ((id, self._store.record(id)) for id in heads)
                return tuple(
                    (id, respelt(r, word, first + r.lemma, first + str(r.slots[CONCEPT_SLOT])))
                    for id, r in records
                )
        return ()

    def _category(self, id: int) -> str:
        return category_of(self._store.outlines[self._store.shape_of(id)].type)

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


def respelt(record: Record, phon: str, lemma: str, concept: str) -> Record:
    """The record of a listed word, with another word filled in."""
    old = record.slots[CONCEPT_SLOT]
    slots = [concept if str(value) == old else value for value in record.slots]
    slots[PHON_SLOT] = phon
    return record._replace(slots=tuple(slots), lemma=lemma)


def _bytes(entries: tuple[Borrowed, ...]) -> int:
    return 400 * len(entries)
