"""The words of a tree as the text has them, with its punctuation between them."""

from collections.abc import Sequence

from lexdb.dependencies.tokens import DependencyToken
from lexdb.formats.conllu.punctuation import attach_marks
from lexdb.model import MAX_CONTRACTED
from lexdb.parser.tokens import MARKS
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.tokens import folded


def in_text(
    words: Sequence[DependencyToken], text: str, orthography: Orthography
) -> list[DependencyToken]:
    """All the tokens of a normalised text. The words get its spelling and its spaces.

    A text may differ from the forms in capitals and accents, and by the grammar's `write` rules.
    """
    tokens: list[DependencyToken] = []
    at = count = 0
    while at < len(text):
        end, size = _spelt(words[count:], text, at, orthography)
        if not size:
            piece = orthography.tokeniser.cut(text[at:].partition(" ")[0])[0]
            end, size = at + len(piece.text), int(count < len(words) and not piece.is_punctuation)
            if not size and (row := MARKS.match(text, at)):
                end = row.end()
        found = words[count : count + size] or [DependencyToken("", "", "PUNCT", {})]
        if size > 1:
            found[0].contraction = text[at:end], size
        else:
            found[0].form = text[at:end]
        found[0].lemma = found[0].lemma or found[0].form
        found[0].spaced = text[end : end + 1] in ("", " ")
        tokens += found
        at, count = end + found[0].spaced, count + size
    tokens += words[count:]
    attach_marks(tokens, words)
    return tokens


def _spelt(
    words: Sequence[DependencyToken], text: str, at: int, orthography: Orthography
) -> tuple[int, int]:
    """Where the spelling of the first words ends, and how many they are; none if it isn't there."""
    forms = tuple(word.form for word in words[:MAX_CONTRACTED])
    spellings = [(form, 1) for form in forms[:1]]
    for spelling, runs in orthography.rewriter.expansions.items():
        spellings += [(spelling, len(run)) for run in runs if run == forms[: len(run)]]
    plain = [(orthography.tokeniser.normalise(each), size) for each, size in spellings]
    return max(
        (
            (at + len(each), size)
            for each, size in plain
            if each and folded(text[at : at + len(each)]) == folded(each)
        ),
        default=(at, 0),
    )


def respell(tokens: Sequence[DependencyToken], typed: str, orthography: Orthography) -> bool:
    """Give the tokens of a normalised text the characters that were typed, if that can be done."""
    plain = [orthography.tokeniser.normalise(each) for each in typed]
    sources = [at for at, each in enumerate(plain) for _ in each] + [len(typed)]
    text, at, covered = "".join(plain), 0, 0
    spellings: list[tuple[DependencyToken, str]] = []
    for number, token in enumerate(tokens):
        if number >= covered:
            form, size = token.contraction or (token.form, 1)
            end = at + len(form)
            if not text.startswith(form, at) or sources[end - 1] == sources[end]:
                return False
            spellings.append((token, typed[sources[at] : sources[end]]))
            at, covered = end + token.spaced, number + size
    if "".join(each + " " * token.spaced for token, each in spellings).rstrip() != typed:
        return False
    for token, spelling in spellings:
        if token.contraction:
            token.contraction = spelling, token.contraction[1]
        else:
            token.form = spelling
    return True
