"""The lines of one sentence."""

import unicodedata

from lexdb.dependencies.conforming import conform
from lexdb.dependencies.tokens import DependencyToken
from lexdb.dependencies.trees import dependency_tree
from lexdb.errors import LexdbError
from lexdb.formats.conllu.joining import joined_words
from lexdb.formats.conllu.spacing import in_text, respell
from lexdb.parser.results import Parse, cover_of
from lexdb.store.entry import store_behind
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Derivation, Sentence
from lexdb.syntax.orthography import Orthography
from lexdb.universal import format_features


def to_conllu(sentence: Parse | Sentence, *, reading: int = 0, sent_id: int | str = 1) -> str:
    """A parse, or a sentence that lexdb made, as a tree of Universal Dependencies in CoNLL-U.

    `reading` chooses among the readings of a parse, of which 0 is the likeliest. A parse that
    has fragments instead gives their tree, with a comment that says so.
    """
    if isinstance(sentence, Sentence):
        lines = conllu_lines(sentence.text, sentence.lf, sentence.derivation)
    elif not isinstance(sentence, Parse):
        raise LexdbError(f"expected a Parse or a Sentence, not {type(sentence).__name__}")
    elif (cover := cover_of(sentence)) and reading == 0:
        comments = [f"partial = {sentence.status}"]
        comments += [f"fragment = {each}" for each in cover.fragments]
        lines = _lines(sentence.sentence, comments, joined_words(cover), cover.store)
    elif not isinstance(reading, int) or not 0 <= reading < len(sentence.readings):
        has = f"only {len(sentence.readings):,}" if sentence else f"none: {sentence.status}"
        raise LexdbError(f"there is no reading {reading!r} of {sentence.sentence!r}; it has {has}")
    else:
        chosen = sentence.readings[reading]
        lines = conllu_lines(sentence.sentence, chosen.lf, chosen.derivation)
    return f"# sent_id = {_one_line(str(sent_id))}\n{lines}"


def conllu_lines(text: str, lf: str, derivation: Derivation) -> str:
    """A sentence with its blank line, but without a `sent_id`."""
    store = store_behind(derivation.entry)
    return _lines(text, [f"lf = {lf}"], dependency_tree(derivation), store)


def _lines(typed: str, comments: list[str], words: list[DependencyToken], store: Store) -> str:
    orthography = Orthography.of(store)
    typed = _one_line(unicodedata.normalize("NFC", typed))
    text = _one_line(orthography.tokeniser.normalise(typed))
    conform(words)
    tokens = in_text(words, text, orthography)
    if text != typed and respell(tokens, typed, orthography):
        text = typed
    numbers = {token: number for number, token in enumerate(tokens, 1)}
    lines = [f"# {_one_line(comment)}" for comment in (f"text = {text}", *comments)]
    for token, number in numbers.items():
        spacing = "" if token.spaced else "SpaceAfter=No"
        if token.contraction:
            spelling, size = token.contraction
            lines.append(_line((f"{number}-{number + size - 1}", spelling, *[""] * 7, spacing)))
        columns = (
            str(number),
            token.form,
            _one_line(token.lemma),
            token.tag,
            "",
            format_features(token.features),
            str(numbers[token.head] if token.head else 0),
            token.relation,
            "",
            "" if token.contraction else spacing,
        )
        lines.append(_line(columns))
    return "\n".join(lines) + "\n\n"


def _line(columns: tuple[str, ...]) -> str:
    return "\t".join(column or "_" for column in columns)


def _one_line(text: str) -> str:
    return " ".join(text.split())
