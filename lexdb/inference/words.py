"""What is known about the words of one problem."""

import re
from collections.abc import Iterable, Mapping
from typing import Final, NamedTuple
from weakref import WeakKeyDictionary

from lexdb.cache import LOCK, Cache
from lexdb.knowledge import Fact
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.word_facts import facts_about
from lexdb.syntax.derivation import Word
from lexdb.syntax.numerals import Numerals

#: How many words and synsets are followed upward from one word.
MAX_ANCESTORS: Final = 2_000

_SYNSET: Final = re.compile(r"[0-9]+-([nvar])")
_PARTS_OF_SPEECH: Final = {"n": "n", "v": "vr", "a": "ar", "s": "a", "c": "a", "o": "r"}
_CACHE_BYTES: Final = 16 << 20
_MOST_ENTRIES: Final = 20  # that are asked for the sort of a word which is not in the problem
_SHORTEST_PART: Final = 3  # of a compound
_FACTS: Final[WeakKeyDictionary[Lexicon, Cache[str, list[Fact]]]] = WeakKeyDictionary()


class Concept(NamedTuple):
    """A concept in one use.

    That is `n` (a noun), `v` (a verb or an adverb), `a` (an adjective), `s` (one that depends on
    its noun), `c` (a comparative), `p` (a relation), `q` (an amount) or `o` (an operator).
    """

    name: str
    use: str


class Knowledge:
    """The facts about the concepts that some words of a lexicon have."""

    def __init__(self, lexicon: Lexicon, words: Iterable[Word]) -> None:
        store = store_of(lexicon)
        database = store.database
        with LOCK:
            if lexicon not in _FACTS:
                _FACTS[lexicon] = Cache(
                    lambda word: facts_about(database, word), lambda f: 300 * len(f), _CACHE_BYTES
                )
            self._stored = _FACTS[lexicon]
        self._lexicon = lexicon
        self._grammar = store.grammar
        self._numerals = Numerals.of(store)
        self._concepts = {word: self._concept(word) for word in words}
        self._words: dict[str, list[Word]] = {}
        for word, concept in self._concepts.items():
            self._words.setdefault(concept, []).append(word)
        self._ancestors: dict[Concept, frozenset[str]] = {}

    def _concept(self, word: Word) -> str:
        return word.lemma if word.guessed else self._lexicon[word.entry].concept

    def concept_of(self, word: Word) -> str:
        """The concept of one of the words."""
        return self._concepts[word]

    def facts(self, name: str, relation: str) -> list[Fact]:
        """The facts of one kind about a concept or about its lemmas."""
        return [
            f for word in self._names(name) for f in self._stored[word] if f.relation == relation
        ]

    def _names(self, name: str) -> list[str]:
        return list(dict.fromkeys([name, *(word.lemma for word in self._words.get(name, ()))]))

    def has(self, name: str, *classes: str) -> str | None:
        """The first of some classes that a concept has."""
        return next((each for each in classes if self.facts(name, each)), None)

    def number(self, numeral: str) -> int | None:
        """The value of a numeral, if it is a whole number of things."""
        value = self._numerals.value(numeral)
        return value if isinstance(value, int) and value >= 0 else None

    def is_a(self, concept: Concept, other: str) -> bool:
        """Whether all that the concept is true of is `other` too, in some sense of each."""
        if concept.name == other:
            return True
        if self._is_compound_of(concept, other):
            return True
        ancestors = self._ancestors_of(concept)
        if ancestors.isdisjoint(self._narrow_meanings(Concept(other, concept.use))):
            return False
        # What the sources say outweighs a rare sense: not every person is a man.
        if self._is_stated(Concept(other, concept.use), concept.name):
            return self._is_stated(concept, other)
        return not self.are_opposites(concept, other)

    def _is_compound_of(self, concept: Concept, head: str) -> bool:
        """Whether a noun ends in another, and is so regular that the wordnet lists only that."""
        name = concept.name
        if concept.use != "n" or not self._grammar.compounds or not name.endswith(head):
            return False
        long_enough = min(len(head), len(name) - len(head)) >= _SHORTEST_PART
        return long_enough and bool(self.facts(head, "sense")) and not self.facts(name, "sense")

    def _is_stated(self, concept: Concept, other: str) -> bool:
        """Whether it is a kind of the other without any help from a wordnet."""
        shared = self._ancestors_of(concept) & self._meanings(Concept(other, concept.use))
        return not all(map(_SYNSET.fullmatch, shared))

    def are_opposites(self, concept: Concept, other: str) -> bool:
        """Whether a fact makes them antonyms, in some sense of each."""
        meanings = self._meanings(Concept(other, concept.use))
        return any(
            fact.other in meanings
            for meaning in self._meanings(concept)
            for fact in self.facts(meaning, "antonym")
        )

    def class_above(self, concept: Concept, *classes: str) -> str | None:
        """The first of some classes that a concept has, or a word above it in the sources."""
        names = [concept.name]
        for name in names:
            if found := self.has(name, *classes):
                return found
            above = self.facts(name, "hypernym") + self.facts(name, "synonym")
            names += [fact.other for fact in above if fact.other not in names]
        return None

    def _meanings(self, concept: Concept) -> set[str]:
        """Its names, its synsets of the right part of speech, and the sorts that it names."""
        uses = _PARTS_OF_SPEECH.get(concept.use, "")
        meanings = set(self._names(concept.name))
        for fact in self.facts(concept.name, "sense"):
            if (synset := _SYNSET.fullmatch(fact.other)) and synset[1] in uses:
                meanings.add(fact.other)
        if concept.use == "n":
            meanings.update(f"sort {fact.other}" for fact in self.facts(concept.name, "sort"))
        return meanings

    def _narrow_meanings(self, concept: Concept) -> set[str]:
        """A noun's meanings but for those above another, as "man" for mankind is."""
        meanings = self._meanings(concept)
        if concept.use != "n" or self.facts(concept.name, "sort"):
            return meanings
        synsets = sorted(filter(_SYNSET.fullmatch, meanings))
        above = [
            f.other for each in synsets for f in self._stored[each] if f.relation == "hypernym"
        ]
        return meanings - self._closure(above)

    def _closure(self, names: list[str]) -> frozenset[str]:
        """Some words and synsets, with their synonyms and all their hypernyms."""
        found, waiting = set(names), list(names)
        for name in waiting:
            for fact in self._stored[name] if len(found) < MAX_ANCESTORS else ():
                if fact.relation in ("hypernym", "synonym") and not fact.roles:
                    waiting += {fact.other} - found
                    found.add(fact.other)
        return frozenset(found)

    def _ancestors_of(self, concept: Concept) -> frozenset[str]:
        if concept not in self._ancestors:
            waiting = sorted(self._meanings(concept))
            if concept.use == "n":
                waiting += [f"sort {sort}" for sort in self._sorts(concept.name)]
                for head in self._heads(concept.name):
                    waiting += sorted(self._meanings(Concept(head, "n")))
            self._ancestors[concept] = self._closure(waiting)
        return self._ancestors[concept]

    def _sorts(self, name: str) -> set[str]:
        """The sorts that a noun is of, in any of its uses in the problem."""
        sorts: set[str] = set()
        path = f"synsem.{self._grammar.sort_feature}"
        words = self._words.get(name, ())
        entries = [self._lexicon[w.entry] for w in words if not w.guessed or self._heads(name)]
        if all(entry.graph.get(path) is None for entry in entries):  # as in a fixed expression
            entries = self._lexicon.find(concept=name)[:_MOST_ENTRIES]
        for entry in entries:
            value = entry.graph.get(path)
            leaves = value if isinstance(value, frozenset) else [value]
            above = [_above(leaf, self._grammar.sorts) for leaf in leaves if isinstance(leaf, str)]
            sorts.update(set.intersection(*above) if above else ())
        return sorts

    def _heads(self, name: str) -> list[str]:
        """The last part of a compound that was guessed: a bamboo flute is a flute."""
        words = self._words.get(name, ())
        heads = [self._lexicon[word.entry].concept for word in words if word.guessed]
        return [head for head in heads if len(head) >= _SHORTEST_PART and name.endswith(head)]


def _above(sort: str, parents: Mapping[str, tuple[str, ...]]) -> set[str]:
    found = [sort]
    for each in found:
        found += [parent for parent in parents.get(each, ()) if parent not in found]
    return set(found)
