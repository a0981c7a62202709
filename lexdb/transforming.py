"""`transform`: parse a sentence, edit its meaning, and say that in the same words."""

from collections.abc import Iterator, Mapping
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.parser import Reading, parse
from lexdb.realizer.saying.arrangement import Arrangement, Wording
from lexdb.realizer.saying.editing import Editor
from lexdb.realizer.saying.say import VOICES, arrange, check_choice
from lexdb.realizer.saying.speaker import Speaker, Utterance
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.form import Form
from lexdb.semantics.meaning import graph_of
from lexdb.semantics.nodes import CONCEPT, MeaningGraph
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.derivation import Derivation, Sentence

_NUMBERS: Final = {"sing": "sing", "singular": "sing", "plur": "plur", "plural": "plur"}


class Changes(NamedTuple):
    """The options of `transform`."""

    tense: str | None = None
    aspect: str | None = None
    negate: bool = False
    force: str | None = None
    voice: str | None = None
    number: Mapping[str, str] | None = None
    topic: str | None = None

    def check(self, lexicon: Lexicon) -> None:
        """Refuse values that no sentence of a lexicon could take."""
        store = store_of(lexicon)
        require_grammar(store, "transform")
        speaker = Speaker.of(store)
        if not any(self):
            raise LexdbError(f"name a change: {', '.join(self._fields)}")
        for option in ("tense", "aspect"):
            if (value := getattr(self, option)) is not None:
                check_choice(option, value, speaker.values_of(option))
        forces = dict.fromkeys(start.force for start in store.grammar.starts)
        check_choice("force", self.force, (None, *(each for each in forces if each != "phrase")))
        check_choice("voice", self.voice, (None, *VOICES))
        if not isinstance(self.number or {}, Mapping):
            raise LexdbError(f"number is a dict such as {{'theme': 'plur'}}, not {self.number!r}")
        for value in (self.number or {}).values():
            if not isinstance(value, str) or value not in _NUMBERS:
                check_choice("a number", value, ("sing", "plur"))

    def __str__(self) -> str:
        parts = [
            f"{name} {value}" for name, value in self._asdict().items() if isinstance(value, str)
        ]
        parts += [f"{role} {value}" for role, value in (self.number or {}).items()]
        return " and ".join(parts + ["the opposite polarity"] * self.negate)


def transform(
    lexicon: Lexicon,
    sentence: str | Sentence | Reading,
    *,
    tense: str | None = None,
    aspect: str | None = None,
    negate: bool = False,
    force: str | None = None,
    voice: str | None = None,
    number: Mapping[str, str] | None = None,
    topic: str | None = None,
) -> Sentence:
    """A sentence with its main clause changed, and the rest of its wording and order kept.

        >>> lexdb.transform(dutch, "De vrouw leest een boek.", negate=True, tense="past").text
        'De vrouw las geen boek.'

    Args:
        sentence: a text, of which the likeliest reading is taken; or a sentence or a reading.
        tense: "present", "past" or "future".
        aspect: "simple", "perfect" or "progressive".
        negate: whether to negate it. A negative sentence becomes affirmative.
        force: "statement", "question" or "command".
        voice: "active" or "passive".
        number: "sing" or "plur" for some roles, as in `{"theme": "plur"}`.
        topic: what comes first: a role or preposition of the main clause, or one of its adverbs.

    Raises:
        UnsayableError: if the text has no reading, or a change can't apply. It says why.
    """
    changes = Changes(tense, aspect, bool(negate), force, voice, number, topic)
    changes.check(lexicon)
    speaker, source = Speaker.of(store_of(lexicon)), _reading(lexicon, sentence)
    graph = graph_of(source.meaning)
    if isinstance(graph, Form) or not graph.root.is_event:
        raise UnsayableError("the meaning of this sentence has no clause to change")
    utterance = Utterance(speaker, speaker.prepare(graph))
    verbs = ", ".join(each.texts(CONCEPT)[0] for each in graph.nodes[:1] if CONCEPT in each)
    for edited in _edited(Editor(speaker, graph), changes):
        wanted = _arrangement(speaker, edited, source.derivation, changes)
        if found := utterance.best(edited, wanted):
            return found
    if utterance.gave_up:
        raise UnsayableError("the search ran out of steps; the sentence is too long to change")
    raise UnsayableError(
        f"the grammar can't say this clause{verbs and f' of {verbs}'} with {changes}"
    )


def _reading(lexicon: Lexicon, sentence: object) -> Sentence | Reading:
    if isinstance(sentence, Sentence | Reading):
        return sentence
    if not isinstance(sentence, str):
        raise LexdbError(f"a sentence is a string, not {type(sentence).__name__}")
    result = parse(lexicon, sentence, max_readings=8)
    if not result:
        raise UnsayableError("no parse: " + str(result.explanation).replace("\n", "; "))
    return result.readings[0]


def _edited(editor: Editor, changes: Changes) -> Iterator[MeaningGraph]:
    """The meanings that the changes may give, the likeliest first."""
    if changes.force:
        editor.set_force(changes.force)
    for role, number in (changes.number or {}).items():
        editor.set_number(role, _NUMBERS[number])
    if changes.negate:
        editor.flip_polarity()
    if changes.voice:
        editor.free_subjects()
    return editor.with_time(changes.tense, changes.aspect, changes.voice)


def _arrangement(
    speaker: Speaker, graph: MeaningGraph, derivation: Derivation, changes: Changes
) -> Arrangement:
    """What is asked for, and otherwise the voice of each verb as it was."""
    asked = arrange(speaker, graph, changes.voice, changes.topic)
    tree = speaker.signs.grammar.tree_of(derivation)
    voices: dict[str, set[bool]] = {}
    for node in tree.preorder():
        voices.setdefault(node.entry.concept, set()).add(speaker.is_passive(node.item))
    kept = {
        number: True in voices[concept]
        for number, node in enumerate(graph.nodes)
        for concept in node.texts(CONCEPT)[:1]
        if node.is_event and len(voices.get(concept, ())) == 1
    }
    is_turned = any(kept.get(number) != value for number, value in asked.passive.items())
    model = Wording(tree, is_turned, bool(changes.force or changes.topic))
    return Arrangement(kept | dict(asked.passive), asked.topic, is_turned, model, changes.negate)
