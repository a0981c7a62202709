"""An `or` as a value in NLTK's feature structures. Importing this needs NLTK."""

from collections.abc import Iterable
from typing import Any

from nltk.featstruct import CustomFeatureValue, UnificationFailure


class ChoiceValue(CustomFeatureValue):  # type: ignore[misc]
    """One of several atoms."""

    def __init__(self, members: Iterable[object]) -> None:
        self.members = frozenset(members)

    def unify(self, other: Any) -> Any:
        """What the two have in common, as NLTK's unifier asks for it."""
        allowed = other.members if isinstance(other, ChoiceValue) else [other]
        common = [member for member in self.members if member in allowed]
        if len(common) > 1:
            return ChoiceValue(common)
        return common[0] if common else UnificationFailure

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ChoiceValue) and self.members == other.members

    def __lt__(self, other: object) -> bool:
        return repr(self) < repr(other)

    def __hash__(self) -> int:
        return hash(self.members)

    def __repr__(self) -> str:
        return f"or([{','.join(sorted(map(repr, self.members)))}])"
