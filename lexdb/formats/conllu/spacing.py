"""The words of a tree as the text has them, with its punctuation between them."""

from collections.abc import Sequence
from typing import Final

from lexdb.formats.conllu.tokens import Token
from lexdb.model import MAX_CONTRACTED
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.tokens import folded

#: A word with one of these relations has no punctuation of its own.
_FUNCTIONAL: Final = ("aux", "cop", "mark", "case", "cc", "det", "fixed")

#: A run of one of these is one mark: an ellipsis, a dash, or a quotation mark.
_DOUBLED: Final = ".,'-"


def in_text(words: Sequence[Token], text: str, orthography: Orthography) -> list[Token]:
    """All the tokens of a normalised text. The words get its spelling and its spaces.

    A text may differ from the forms in capitals and accents, and by the grammar's `write` rules.
    """
    tokens: list[Token] = []
    marks: list[tuple[Token, int]] = []  # each with the number of words before it
    at = count = 0
    while at < len(text):
        end, size = _spelt(words[count:], text, at, orthography)
        if not size:
            piece = orthography.tokeniser.cut(text[at:].partition(" ")[0])[0]
            end, size = at + len(piece.text), int(count < len(words) and not piece.is_punctuation)
        while not size and text[at] in _DOUBLED and text[end : end + 1] == text[at]:
            end += 1
        found = words[count : count + size] or [Token("", "", "PUNCT", {})]
        if size > 1:
            found[0].contraction = text[at:end], size
        else:
            found[0].form = text[at:end]
        if not size:
            marks.append((found[0], count))
        found[0].lemma = found[0].lemma or found[0].form
        found[0].spaced = text[end : end + 1] in ("", " ")
        tokens += found
        at, count = end + found[0].spaced, count + size
    hosts = list(words) or [mark for mark, _ in marks[:1]]
    for mark, before in marks[not words :]:
        mark.attach(_host(hosts, before), "punct")
    return tokens + list(words[count:])


def _spelt(words: Sequence[Token], text: str, at: int, orthography: Orthography) -> tuple[int, int]:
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


def _host(words: Sequence[Token], before: int) -> Token:
    """The head of the dependent phrase that a mark sets off, or the root at either end."""
    if not 0 < before < len(words):
        return list(words[0].upward())[-1]
    left, right = list(words[before - 1].upward()), list(words[before].upward())
    common = next(token for token in left if token in right)
    for side in (left, right) if words.index(common) >= before else (right, left):
        top = side[max(side.index(common) - 1, 0)]
        if top.relation.partition(":")[0] not in _FUNCTIONAL:
            return top
    return common
