"""The edits that make a sentence bad, on its words and punctuation."""

from collections.abc import Sequence
from typing import NamedTuple

from lexdb.model import Edit
from lexdb.syntax.printing import Piece


class Edited(NamedTuple):
    """The pieces of a bad sentence, and the stretch that differs as it was and as it is."""

    pieces: list[Piece]
    good: tuple[str, ...]
    bad: tuple[str, ...]


def edited(
    pieces: Sequence[Piece], edit: Edit, words: Sequence[int], anchor: Sequence[int], form: str
) -> Edited | None:
    """Make an edit; None if it can't be made, or changes nothing.

    `words` and `anchor` are the positions of the edit's two places, and `form` is the new word.
    """
    if (edit.place and not words) or (edit.anchor and not anchor) or set(words) & set(anchor):
        return None
    spoken = [at for at, piece in enumerate(pieces) if isinstance(piece, str)]
    taken = [spoken[position] for position in words]
    cells = [[] if at in taken else [piece] for at, piece in enumerate(pieces)]
    if edit.kind == "change":
        cells[taken[0]] = [form]
    elif edit.anchor:
        at = spoken[anchor[-1] if edit.after else anchor[0]]
        new = [edit.text] if edit.kind == "insert" else [str(pieces[each]) for each in taken]
        joined = [str(pieces[at]), *new] if edit.after else [*new, str(pieces[at])]
        cells[at] = ["".join(joined)] if edit.kind == "join" else [*joined]
    result = [piece for cell in cells for piece in cell]
    good, bad = _difference(_words(pieces), _words(result))
    return Edited(result, good, bad) if good or bad else None


def _words(pieces: Sequence[Piece]) -> tuple[str, ...]:
    return tuple(piece for piece in pieces if isinstance(piece, str))


def _difference(
    good: tuple[str, ...], bad: tuple[str, ...]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Both without what they have in common at their start and at their end."""
    while good and bad and good[0] == bad[0]:
        good, bad = good[1:], bad[1:]
    while good and bad and good[-1] == bad[-1]:
        good, bad = good[:-1], bad[:-1]
    return good, bad
