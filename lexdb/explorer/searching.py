"""A search as its form gives it, and the reason when it finds nothing."""

import re
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import and_
from typing import Any, Final, NamedTuple

from pyroaring import FrozenBitMap

from lexdb.errors import LexdbError
from lexdb.explorer.completion import near_names, plainest_first
from lexdb.explorer.context import LABELS, FieldError, PageLink, lexicon, store, text, varied
from lexdb.graph import format_atom
from lexdb.store.constraints import read_constraints
from lexdb.store.outlines import ids_of
from lexdb.suggestions import near_matches

_NAMES: Final = ("phon", "concept", "lemma", "type", "template", "uses")
_FEATURES: Final = ("strict", "liberal")
_OFFERS: Final = 6
_LISTED_VALUES: Final = 12

#: Constraints are separated by spaces or commas, except in quotes, in an `or` and around `=`.
_CONSTRAINT: Final = re.compile(r"(?:'(?:[^'\\]|\\.)*+'|\([^()]*+\)|\s*+=\s*|[^\s,])+")


class Constraint(NamedTuple):
    """What a field asks, or one `path=value` of it, with the entries that meet that."""

    field: str
    written: str
    ids: FrozenBitMap

    @classmethod
    def of(cls, field: str, written: str) -> "Constraint":
        """Look up the entries."""
        if field == "uses":
            return cls(field, written, made_with(written))
        asked: Any = read_constraints([written]) if field in _FEATURES else written
        return cls(field, written, lexicon().find(**{field: asked}).ids)

    @property
    def path(self) -> str:
        """The path of a feature, and otherwise the empty string."""
        return self.written.partition("=")[0].strip().lower() if self.field in _FEATURES else ""


class FailedConstraint(NamedTuple):
    """Why a constraint leaves no entry, and what would."""

    field: str
    message: str
    remedies: list[PageLink]


def made_with(name: str) -> FrozenBitMap:
    """The entries that a template or a rule helped to make."""
    return ids_of(each for each in store().outlines if name in each.templates or name in each.rules)


def constraints() -> list[Constraint]:
    """All that the request asks of an entry."""
    found = [Constraint.of(field, text(field)) for field in _NAMES if text(field)]
    for field in _FEATURES:
        written = _CONSTRAINT.findall(text(field))
        try:
            read_constraints(written)
            found += (Constraint.of(field, each) for each in written)
        except LexdbError as error:
            message = str(error).replace("by its phon", f"in the field {LABELS['phon']}")
            raise FieldError(field, message) from None
    return found


def meeting(asked: Iterable[Constraint]) -> FrozenBitMap:
    """The entries that meet all these constraints."""
    return reduce(and_, (each.ids for each in asked), store().index.everything)


def obstacles(asked: list[Constraint]) -> list[FailedConstraint]:
    """The constraints that no entry meets, or else those that empty what the others leave."""
    if unmet := [each for each in asked if not each.ids]:
        return [_unmet(each, asked) for each in unmet]
    found = [_conflict(each, asked) for each in asked if meeting(_others(each, asked))]
    if not found and asked:  # no one of them is to blame, so name the first that leaves nothing
        count = next(n for n in range(1, len(asked) + 1) if not meeting(asked[:n]))
        found = [_conflict(asked[count - 1], asked[:count])]
    return sorted(found, key=lambda obstacle: -len(obstacle.remedies))


def _others(constraint: Constraint, asked: list[Constraint]) -> list[Constraint]:
    return [each for each in asked if each is not constraint]


def _unmet(constraint: Constraint, asked: list[Constraint]) -> FailedConstraint:
    field, written, _ = constraint
    if not constraint.path:
        near = near_names("definition" if field == "uses" else field, written)
        noun = "template or rule" if field == "uses" else LABELS[field].lower()
        message = f"no entry has the {noun} “{written}”."
    else:
        message, near = _unmet_feature(constraint.path, written.partition("=")[2].strip())
    left = meeting(_others(constraint, asked))
    remedies = [_remedy(constraint, Constraint.of(field, each), left) for each in near]
    return FailedConstraint(field, message, remedies)


def _unmet_feature(path: str, value: str) -> tuple[str, list[str]]:
    index = store().index
    if path not in index.atom_paths:
        paths = [*_namesakes(path), *near_matches(path, index.atom_paths, _OFFERS, 0.75)]
        near = [f"{each}={value}" for each in dict.fromkeys(paths)]
        return f"no entry has a value at the path {path}.", near[:_OFFERS]
    values = [format_atom(each) for each in index.values(path)]
    near = near_matches(value, values, _OFFERS) or values[:_LISTED_VALUES]
    return f"no entry has the value “{value}” at {path}.", [f"{path}={each}" for each in near]


def _conflict(constraint: Constraint, asked: list[Constraint]) -> FailedConstraint:
    left = meeting(_others(constraint, asked))
    remedies = [_remedy(constraint, each, left) for each in _variants(constraint, left)]
    without = PageLink("without it", _address(constraint, None), _entries(len(left)))
    message = f"{constraint.written} empties the result that the other constraints leave."
    return FailedConstraint(constraint.field, message, [*remedies[:_OFFERS], without])


def _variants(constraint: Constraint, left: FrozenBitMap) -> Iterator[Constraint]:
    """The same value under another path to the same feature, where that leaves some entries."""
    value = constraint.written.partition("=")[2].strip()
    for path in _namesakes(constraint.path) if constraint.path else ():
        if (variant := Constraint.of(constraint.field, f"{path}={value}")).ids & left:
            yield variant


def _namesakes(path: str) -> list[str]:
    """The other paths that end in the same feature, and are about the same argument."""
    ending, argument = "." + path.rpartition(".")[2], _argument(path)
    paths = (each for each in store().index.atom_paths if _argument(each) == argument)
    return plainest_first(each for each in paths if each != path and each.endswith(ending))


def _argument(path: str) -> list[str]:
    return re.findall(r"\barg\.\d+", path)


def _remedy(old: Constraint, new: Constraint, left: FrozenBitMap) -> PageLink:
    return PageLink(new.written, _address(old, new.written), _entries(len(new.ids & left)))


def _address(old: Constraint, new: str | None) -> str:
    """This search with one constraint replaced, or left out."""
    parts = _CONSTRAINT.findall(text(old.field)) if old.path else [old.written]
    written = " ".join(filter(None, (new if part == old.written else part for part in parts)))
    return varied(page=None, **{old.field: written or None})


def _entries(count: int) -> str:
    return "1 entry" if count == 1 else f"{count:,} entries"
