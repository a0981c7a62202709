"""An example sentence as a pattern: its logical form, said again with other words."""

from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import islice
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.parser import parse
from lexdb.realizer import realize
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form, Literal
from lexdb.semantics.reader import read_form
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon
from lexdb.syntax.derivation import Sentence

#: How many wordings of a form are compared with the example.
_WORDINGS: Final = 24


class ParsedExample(NamedTuple):
    """A sentence in its likeliest reading."""

    form: Form
    entries: tuple[Entry, ...]  # of its words


def example_of(lexicon: Lexicon, text: str, phenomenon: str) -> ParsedExample:
    """Parse a sentence that a grammar declares."""
    result = parse(lexicon, text, max_readings=1)
    if not result:
        raise LexdbError(f"the example {text!r} of the problems {phenomenon} has no parse")
    reading = result.readings[0]
    return ParsedExample(
        read_form(reading.lf), tuple(lexicon[word.entry] for word in reading.words)
    )


def reworded(
    lexicon: Lexicon, example: ParsedExample, concepts: Mapping[str, str], tense: str | None
) -> Sentence | None:
    """The example with other concepts, in the wording that is most like its own."""

    def replaced(literal: Literal) -> Literal:
        match literal:
            case str(concept), int(variable):
                return concepts.get(concept, concept), variable
            case "count", int(variable), str(numeral):
                return "count", variable, concepts.get(numeral, numeral)
            case "tense", int(variable), str() if tense:
                return "tense", variable, tense
        return literal

    form = example.form._replace(literals=tuple(map(replaced, example.form.literals)))
    wanted = [concepts.get(entry.concept, entry.lemma) for entry in example.entries]
    best, likeness = None, 0.0
    try:
        for sentence in islice(realize(lexicon, canonical(form)), _WORDINGS):
            entries = [lexicon[word.entry] for word in sentence.words]
            words = [e.concept if e.concept in concepts.values() else e.lemma for e in entries]
            if (ratio := SequenceMatcher(None, wanted, words).ratio()) > likeness:
                best, likeness = sentence, ratio
            if likeness == 1:
                break
    except UnsayableError:
        return None
    return best
