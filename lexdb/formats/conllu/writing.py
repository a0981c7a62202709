"""The lines of one sentence."""

from lexdb.formats.conllu.spacing import in_text
from lexdb.formats.conllu.trees import dependency_tree
from lexdb.syntax.derivation import Derivation
from lexdb.syntax.tokens import normalise


def conllu_lines(text: str, lf: str, derivation: Derivation) -> str:
    """A sentence with its blank line, but without a `sent_id`."""
    text = _one_line(normalise(text))
    tokens = in_text(dependency_tree(derivation), text)
    numbers = {token: number for number, token in enumerate(tokens, 1)}
    lines = [f"# text = {text}", f"# lf = {_one_line(lf)}"]
    for token, number in numbers.items():
        features = sorted(token.features.items(), key=lambda feature: feature[0].lower())
        columns = (
            str(number),
            token.form,
            _one_line(token.lemma),
            token.tag,
            "",
            "|".join(f"{name}={value}" for name, value in features),
            str(numbers[token.head] if token.head else 0),
            token.relation,
            "",
            "" if token.spaced else "SpaceAfter=No",
        )
        lines.append("\t".join(column or "_" for column in columns))
    return "\n".join(lines) + "\n\n"


def _one_line(text: str) -> str:
    return " ".join(text.split())
