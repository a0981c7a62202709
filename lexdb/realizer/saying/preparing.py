"""From a meaning as a user writes it to one in the grammar's own terms."""

from collections.abc import Iterator
from itertools import chain, combinations, islice
from typing import Final

from lexdb.core.matching import Synonyms
from lexdb.errors import LexdbError
from lexdb.realizer.saying.clauses import CONJUNCTS, conjuncts
from lexdb.realizer.saying.frames import CORE_ROLES, PROPERTY, Vocabularies
from lexdb.realizer.saying.habits import Habits
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.as_dict import ATTRIBUTES, INTEGER
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode, Value
from lexdb.syntax.numerals import MAX_NUMERAL, Numerals

FUTURE: Final = "future"

_MOST_MOVES: Final = 15

#: Values that a form expresses by leaving the key out.
_UNMARKED: Final = {"polarity": "positive", "aspect": "simple"}

#: What belongs to the finite verb of a clause.
_FINITE: Final = ("tense", "polarity", "focus", "modality", "style", "status", "force", "link")


class Preparation:
    """Edits a graph. `names` has the entries for its names that the grammar would not guess."""

    def __init__(
        self, graph: MeaningGraph, words: Vocabularies, habits: Habits, numerals: Numerals
    ) -> None:
        self.names: list[Synonyms] = []
        self._graph = graph
        self._words = words
        self._habits = habits
        self._numerals = numerals

    def run(self, in_words: bool) -> None:
        """Settle each node's words and numbers. With `in_words`, whole counts are spelt out."""
        graph = self._graph
        for node in list(graph.nodes):
            for concept in node.texts(CONCEPT):
                self._find_word(node, concept)
            for key, values in list(node.items()):
                if key in _UNMARKED:
                    node.discard(key, _UNMARKED[key])
                elif key != CONCEPT:
                    values[:] = [self._value(node, key, value, in_words) for value in values]
            if "first" in node:
                for key in ("tense", "aspect"):
                    _distribute(node, key)
        for node in list(graph.nodes):
            if node.has("tense", FUTURE) and (auxiliaries := self._habits.names(FUTURE)):
                put_under(graph, node, auxiliaries[0])["tense"] = ["present"]

    def _find_word(self, node: MeaningNode, concept: str) -> None:
        """Put a sense, a name's own entries or a function word's attributes for a concept."""
        frames = self._words[concept].frames
        if node.has("quant", "name"):
            if not any(frame.attributes.get("quant") == "name" for frame in frames):
                self._borrow(node, concept)
            return
        if (not frames or frames[0].guessed) and (attributes := self._words.paraphrase(concept)):
            node.discard(CONCEPT, concept)
            for key, value in attributes:
                if not node.has(key, value):
                    node.add(key, value)
            return
        roles = node.keys() & CORE_ROLES
        if any(roles <= frame.roles for frame in frames) or (frames and len(node[CONCEPT]) > 1):
            return
        senses = self._words.senses(concept)
        fitting = [s for s in senses if any(roles <= each.roles for each in self._words[s].frames)]
        if found := fitting or (senses if not frames else []):
            node[CONCEPT][node[CONCEPT].index(concept)] = found[0]

    def _borrow(self, node: MeaningNode, concept: str) -> None:
        name = " ".join(concept.split())
        if len(name) <= MAX_NUMERAL and not any(each < " " or each == "\x7f" for each in name):
            node[CONCEPT][node[CONCEPT].index(concept)] = name
            if name == concept or not self._words[name].frames:
                for form in self._habits.names("name")[:1]:
                    self.names += self._words.named_like(form, name)

    def _value(self, node: MeaningNode, key: str, value: Value, in_words: bool) -> Value:
        """A value as the entries have it under this key: a constant, or a node."""
        if isinstance(value, MeaningNode):
            is_leaf = key not in CORE_ROLES and list(value) == [CONCEPT]
            if is_leaf and self._is_attribute(node, key, text := value.texts(CONCEPT)[0]):
                self._graph.nodes[:] = [each for each in self._graph.nodes if each is not value]
                return text
            return value
        text = value if isinstance(value, str) else self._numerals.digits(value)
        if key == "count":
            return self._count(text, in_words)
        if key in ATTRIBUTES or self._is_attribute(node, key, text):
            return text
        filler = self._graph.new(concept=text)
        self._find_word(filler, text)
        return filler

    def _count(self, text: str, in_words: bool) -> str:
        if text[0].isalpha() or (INTEGER.fullmatch(text) and not in_words):
            return text
        number = self._numerals.value(text)
        if in_words and isinstance(number, int):
            try:
                return self._numerals.words(number)
            except LexdbError as error:
                raise UnsayableError(str(error)) from None
        return text

    def _is_attribute(self, node: MeaningNode, key: str, text: str) -> bool:
        words = self._words
        known = [words.common, words[text], *(words[each] for each in node.texts(CONCEPT))]
        if any(key in each.relations for each in (*known, words[key])):
            return False
        return any(key in each.attributes for each in known)


def _distribute(node: MeaningNode, key: str) -> None:
    """Hand a key of a coordination down to the members that lack it."""
    if key in node and node.targets(*CONJUNCTS):
        values = node.pop(key)
        for member in conjuncts(node):
            member.setdefault(key, list(values))


def put_under(graph: MeaningGraph, event: MeaningNode, auxiliary: str) -> MeaningNode:
    """Make an event the content of a raising verb, which takes its place and is returned."""
    was_event = event.is_event
    inner = graph.new()
    for key in [key for key in event if key not in _FINITE]:
        inner[key] = event.pop(key)
    event[CONCEPT], event["content"] = [auxiliary], [inner]
    if was_event:
        event["quant"] = ["event"]
    return event


def attachments(graph: MeaningGraph, words: Vocabularies, habits: Habits) -> Iterator[MeaningGraph]:
    """The graph, and then with ever more adverbials moved from a verb to its future auxiliary.

    Those of time belong to the finite verb, and which these are is the grammar's to say.
    """
    yield graph
    numbers = graph.numbers()
    movable = [
        (numbers[node], numbers[verb], key, value if isinstance(value, str) else numbers[value])
        for auxiliary in habits.names(FUTURE)
        for node in graph.nodes
        if node.has(CONCEPT, auxiliary)
        for verb in node.targets("content")
        for key, value in _adverbials(verb, words)
    ]
    sizes = range(1, len(movable) + 1)
    for moves in islice(chain.from_iterable(combinations(movable, n) for n in sizes), _MOST_MOVES):
        moved = graph.copy()
        for upper, lower, key, part in moves:
            value = part if isinstance(part, str) else moved.nodes[part]
            moved.nodes[lower].discard(key, value)
            moved.nodes[upper].add(key, value)
        yield moved


def _adverbials(verb: MeaningNode, words: Vocabularies) -> Iterator[tuple[str, str | MeaningNode]]:
    for concept in verb.texts(CONCEPT) if len(verb.get(CONCEPT, ())) > 1 else ():
        if any(frame.kind == PROPERTY for frame in words[concept].frames):
            yield CONCEPT, concept
    yield from (each for each in verb.relations() if each[0] not in (*CORE_ROLES, "content"))
