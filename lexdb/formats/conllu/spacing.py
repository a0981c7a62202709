"""The words of a tree as the text has them, with its punctuation between them."""

from collections.abc import Sequence
from typing import Final

from lexdb.formats.conllu.tokens import Token
from lexdb.syntax.tokens import tokenise

#: A word with one of these relations has no punctuation of its own.
_FUNCTIONAL: Final = ("aux", "cop", "mark", "case", "cc", "det", "fixed")

#: A run of one of these is one mark: an ellipsis, a dash, or a quotation mark.
_DOUBLED: Final = ".,'-"


def in_text(words: Sequence[Token], text: str) -> list[Token]:
    """All the tokens of a normalised text. The words get its spelling and its spaces.

    A text may differ from the forms in capitals and accents, but it is cut into as many pieces.
    """
    pieces = tokenise(text)
    tokens: list[Token] = []
    marks: list[tuple[Token, int]] = []  # each with the number of words before it
    at = count = 0
    while at < len(pieces):
        wanted = tokenise(words[count].form) if count < len(words) else []
        if wanted and (not pieces[at].is_punctuation or pieces[at].text == wanted[0].text):
            token, end = words[count], at + len(wanted)
            count += 1
        else:
            token, end = Token("", "", "PUNCT", {}), at + 1
            repeated = pieces[at].text, False
            while repeated[0] in _DOUBLED and end < len(pieces) and pieces[end] == repeated:
                end += 1
            marks.append((token, count))
        token.form = "".join(piece.text for piece in pieces[at:end])
        token.lemma = token.lemma or token.form
        token.spaced = end >= len(pieces) or pieces[end].spaced
        tokens.append(token)
        at = end
    hosts = list(words) or [mark for mark, _ in marks[:1]]
    for mark, before in marks[not words :]:
        mark.attach(_host(hosts, before), "punct")
    return tokens + list(words[count:])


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
