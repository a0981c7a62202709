"""Things to try that work in the open lexicon, for a visitor who doesn't know its language."""

from contextlib import suppress
from itertools import islice
from typing import Final

from lexdb.cache import cached_property
from lexdb.corpus.pairs import minimal_pairs
from lexdb.errors import LexdbError
from lexdb.explorer.context import lexicon, store
from lexdb.generator import generate
from lexdb.realizer.saying.say import say
from lexdb.store.lexicon import Lexicon, has_grammar, store_of
from lexdb.syntax.derivation import Sentence

_SENTENCES: Final = 6
_DRAWN: Final = 20
_MOST_WORDS: Final = 8


def examples() -> "Examples":
    """The examples that all pages share."""
    return store().attachment(Examples, lambda _: Examples(lexicon()))


def forces() -> list[str]:
    """The kinds of sentence that the generator makes. The others are only parsed."""
    starts = store().grammar.starts
    return list(dict.fromkeys(s.force for s in starts if s.weight and s.force != "phrase"))


class Examples:
    """Each example is made when it is first asked for, and is empty if the lexicon has none."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    @property
    def sentences(self) -> list[Sentence]:
        """A few short sentences, the plainest first."""
        return self._drawn[:_SENTENCES]

    @cached_property
    def _drawn(self) -> list[Sentence]:
        drawn: dict[str, Sentence] = {}
        with suppress(LexdbError):
            for each in generate(self._lexicon, _DRAWN, seed=1, max_words=_MOST_WORDS):
                drawn[each.text] = each
        return sorted(drawn.values(), key=_plainness)

    @cached_property
    def word(self) -> str:
        """A form of a word that has many."""
        store = store_of(self._lexicon)
        if not (has_grammar(store) and self.sentences):
            return next(iter(self._lexicon.complete("", limit=1)), "")
        words = [node.entry for node in self.sentences[0].derivation.walk() if node.form]
        return max(words, key=lambda each: len(self._lexicon.find(lemma=each.lemma))).phon

    @cached_property
    def bad_sentence(self) -> str:
        """A sentence with one error, of agreement if the grammar has that phenomenon."""
        declared = store_of(self._lexicon).grammar.phenomena
        names = [each.name for each in declared if "verb_agreement" in each.term][:1]
        try:
            return next(minimal_pairs(self._lexicon, 1, seed=1, phenomena=names, max_words=6)).bad
        except LexdbError:
            return ""

    @cached_property
    def event(self) -> dict[str, str]:
        """A verb with its agent and its theme, which `say` makes a sentence of."""
        paths = {"verb": "concept", "agent": "agent.concept", "theme": "theme.concept"}
        for sentence in self._drawn:
            with suppress(LexdbError):
                event = {name: sentence.meaning.get(path) for name, path in paths.items()}
                if all(isinstance(concept, str) for concept in event.values()):
                    roles = {role: event[role] for role in ("agent", "theme")}
                    say(self._lexicon, {"concept": event["verb"], **roles})
                    return event
        return {}

    @cached_property
    def problems(self) -> list[tuple[str, str]]:
        """Premises, each with a hypothesis that follows, from the grammar's own examples."""
        problems = [
            (min(premises["entailment"], key=len), hypothesis)
            for pattern in store_of(self._lexicon).grammar.inference_patterns
            for hypothesis, premises in islice(pattern.examples.items(), 1)
            if premises.get("entailment")
        ]
        return problems[:_SENTENCES]


def _plainness(sentence: Sentence) -> tuple[object, ...]:
    """Statements that are not too short come first, and then those with few silent entries."""
    nodes = list(sentence.derivation.walk())
    is_statement = sentence.lf.startswith("statement")
    silent = sum(not node.form for node in nodes)
    return not is_statement, len(nodes) - silent < 5, silent
