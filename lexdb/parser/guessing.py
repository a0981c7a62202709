"""Entries for unknown words: names and numbers by pattern, compounds by their end."""

from typing import Final

from lexdb.errors import LexdbError
from lexdb.model import CONCEPT_SLOT, PHON_SLOT
from lexdb.parser.candidates import Candidate
from lexdb.parser.memory import Memory
from lexdb.parser.spelling import LONGEST_WORD, one_slip_away
from lexdb.store.patterns import Pattern
from lexdb.store.reader import Store

_SHORT_WORD: Final = 4

#: The parts of a compound have at least this many letters, or one more if the first is unknown.
_SHORTEST_PART: Final = 3

#: At most this many letters may link a known first part to the last.
_LONGEST_LINK: Final = 2


def by_pattern(words: list[str], memory: Memory) -> list[Candidate]:
    """The entries that a token, or a run of them, borrows from the first guess that it matches."""
    if any(len(word) > LONGEST_WORD for word in words):
        return []
    text = " ".join(words)
    for pattern, like in memory.store.attachment(_patterns, _patterns):
        if all(map(pattern.matches, words)):
            return [_borrow(each, text, text, text, memory) for each in memory.form(like)]
    return []


def as_number(word: str, memory: Memory) -> list[Candidate]:
    """The guesses for digits that are listed only in other categories, as "4" may be as a noun."""
    listed = {each.categories for each in memory.form(word)}
    return [each for each in by_pattern([word], memory) if each.categories not in listed]


def _patterns(store: Store) -> list[tuple[Pattern, str]]:
    try:
        return [(Pattern(pattern), like) for pattern, like in store.grammar.guesses]
    except ValueError as error:
        raise LexdbError(f"{store.path} has a guess that is no valid pattern: {error}") from None


def may_be_a_name(word: str, memory: Memory) -> bool:
    """Whether a capital can make a name of a known word. It doesn't for a short function word."""
    kinds = frozenset(memory.store.grammar.compounds)
    entries = memory.form(word.lower())
    return len(word) > _SHORT_WORD or any(kinds & (each.categories or set()) for each in entries)


def as_compound(word: str, memory: Memory) -> list[Candidate]:
    """The entries of a word's longest known last part, unless the word looks misspelt."""
    allowed = frozenset(memory.store.grammar.compounds)
    if not allowed or len(word) > LONGEST_WORD:
        return []
    for cut in range(1, len(word) - 1):
        first, last = word[:cut], word[cut:]
        if not memory.store.index.has("phon", last):
            continue
        heads = [each for each in memory.form(last) if allowed & (each.categories or set())]
        if heads and (first.endswith("-") or _is_plausible(first, last, memory)):
            return [
                _borrow(
                    head,
                    word,
                    first + head.record.lemma,
                    first + str(head.record.slots[CONCEPT_SLOT]),
                    memory,
                )
                for head in heads
            ]
    return []


def _is_plausible(first: str, last: str, memory: Memory) -> bool:
    """The less there is to go on, the longer both parts must be."""
    index = memory.store.index
    shortest = min(len(first), len(last))
    if shortest < _SHORTEST_PART or not first.isalpha():
        return False
    stems = [first[: len(first) - link] for link in range(_LONGEST_LINK + 1)]
    known = [stem for stem in stems if len(stem) >= _SHORTEST_PART and index.has("phon", stem)]
    if first in known and shortest > _SHORTEST_PART:
        return True
    return (bool(known) or shortest > _SHORTEST_PART) and not one_slip_away(first + last, index)


def _borrow(model: Candidate, phon: str, lemma: str, concept: str, memory: Memory) -> Candidate:
    old = model.record.slots[CONCEPT_SLOT]
    slots = [concept if str(value) == old else value for value in model.record.slots]
    slots[PHON_SLOT] = phon
    record = model.record._replace(slots=tuple(slots), lemma=lemma)
    candidate = memory.candidates.candidate(model.id, record)
    candidate.guessed = True
    return candidate
