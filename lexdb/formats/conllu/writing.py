"""The lines of one sentence."""

from lexdb.errors import LexdbError
from lexdb.formats.conllu.spacing import in_text
from lexdb.formats.conllu.trees import dependency_tree
from lexdb.parser import Parse
from lexdb.store.entry import store_behind
from lexdb.syntax.derivation import Derivation, Sentence
from lexdb.syntax.orthography import Orthography
from lexdb.universal import format_features


def to_conllu(sentence: Parse | Sentence, *, reading: int = 0, sent_id: int | str = 1) -> str:
    """A parse, or a sentence that lexdb made, as a tree of Universal Dependencies in CoNLL-U.

    `reading` chooses among the readings of a parse, of which 0 is the likeliest.
    """
    if isinstance(sentence, Sentence):
        lines = conllu_lines(sentence.text, sentence.lf, sentence.derivation)
    elif not isinstance(sentence, Parse):
        raise LexdbError(f"expected a Parse or a Sentence, not {type(sentence).__name__}")
    elif not isinstance(reading, int) or not 0 <= reading < len(sentence.readings):
        has = f"only {len(sentence.readings):,}" if sentence else f"none: {sentence.status}"
        raise LexdbError(f"there is no reading {reading!r} of {sentence.sentence!r}; it has {has}")
    else:
        chosen = sentence.readings[reading]
        lines = conllu_lines(sentence.sentence, chosen.lf, chosen.derivation)
    return f"# sent_id = {_one_line(str(sent_id))}\n{lines}"


def conllu_lines(text: str, lf: str, derivation: Derivation) -> str:
    """A sentence with its blank line, but without a `sent_id`."""
    orthography = Orthography.of(store_behind(derivation.entry))
    text = _one_line(orthography.tokeniser.normalise(text))
    tokens = in_text(dependency_tree(derivation), text, orthography)
    numbers = {token: number for number, token in enumerate(tokens, 1)}
    lines = [f"# text = {text}", f"# lf = {_one_line(lf)}"]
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
