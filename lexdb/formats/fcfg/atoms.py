"""The atom for each plain value of a feature grammar. Two are equal just if NLTK's values are."""

import re
from collections import defaultdict
from typing import Final

from lexdb.formats.fcfg.productions import Category, Expression, Value, leaves
from lexdb.formats.featstruct import CONSTANTS

_CONSTANTS: Final[dict[object, str]] = dict(CONSTANTS)
_BOUND_VARIABLE: Final = re.compile(r"\b[A-Za-z]\d*\b")


class Atoms:
    """Names the values in the feature structures of one grammar."""

    def __init__(self, structures: list[Category]) -> None:
        self._alike: defaultdict[str, list[tuple[Expression, str]]] = defaultdict(list)
        self._taken: set[str] = set()
        self._truths: set[tuple[str, bool]] = set()
        self._expressions: dict[Expression, str] = {}
        for structure in structures:
            for feature, value in structure.items():
                for leaf in () if isinstance(value, dict) else leaves(value):
                    self._note(feature, leaf)

    def _note(self, feature: str, value: Value) -> None:
        if value is None or isinstance(value, bool):
            self._taken.add(_CONSTANTS[value])
            if value is not None:
                self._truths.add((feature, value))
        elif isinstance(value, Expression) and value not in self._expressions:
            self._expressions[value] = self._name(value)

    def _name(self, expression: Expression) -> str:
        """Expressions that differ only in their bound variables have the name of the first."""
        name = repr(expression)
        alike = self._alike[_BOUND_VARIABLE.sub("", name)]
        for other, known in alike:
            if other.value == expression.value:
                return known
        while name in self._taken:  # (1) and ('1') print alike
            name += "'"
        alike.append((expression, name))
        self._taken.add(name)
        return name

    def of(self, value: "str | int | None | Expression", feature: str) -> str | int:
        """The atom for a value of a feature. A text that would pass for another value is quoted."""
        if isinstance(value, Expression):
            return self._expressions[value]
        if isinstance(value, str):
            return repr(value) if value in self._taken else value
        # Python, and so NLTK, takes 1 for True and 0 for False.
        is_constant = value is None or isinstance(value, bool) or (feature, value) in self._truths
        return _CONSTANTS[value] if value is None or is_constant else value
