"""The productions of a feature grammar, and the values in them."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from lexdb.formats.featstruct import TYPE


class ProductionVariable(NamedTuple):
    """`?name`, which belongs to one production."""

    name: str


class Expression:
    """A logic expression, a tuple or a set. `value` is NLTK's own object."""

    def __init__(self, value: Any) -> None:
        from lexdb.semantics.nltk_logic import variables

        self.value = value
        self.variables = variables(value)

    def bound(self, bindings: Mapping[str, "Value"]) -> "Expression":
        """The result of filling in some variables with plain values or expressions."""
        from lexdb.semantics.nltk_logic import reducing

        own = {
            self.variables[name]: value.value if isinstance(value, Expression) else value
            for name, value in bindings.items()
            if name in self.variables
        }
        with reducing():
            return Expression(self.value.substitute_bindings(own)) if own else self

    def __repr__(self) -> str:
        from lexdb.semantics.nltk_logic import printed

        text = printed(self.value)
        return text if isinstance(self.value, tuple | frozenset) else f"<{text}>"


#: Features are named as in the file. A re-entrant value is one object in two places.
Category: TypeAlias = "dict[str, Value]"
Value: TypeAlias = (
    "str | int | bool | None | ProductionVariable | Expression | Category | list[Value]"
)


class Production(NamedTuple):
    """One alternative of a line. A terminal on the right is a str.

    `texts` has the left side and each symbol on the right as written, with "" for a terminal.
    """

    left: Category
    right: "tuple[Category | str, ...]"
    line: int
    texts: tuple[str, ...] = ()

    @property
    def categories(self) -> list[Category]:
        """The left side, and the right side without its terminals."""
        return [self.left, *(part for part in self.right if isinstance(part, dict))]


class FeatureGrammar(NamedTuple):
    """A whole file. `logic` is "drt" if its logic expressions hold DRSs, and otherwise "fol"."""

    start: Category
    productions: list[Production]
    logic: str


def label(category: Category) -> str:
    """The name of a category, or `_` if that is open."""
    name = category.get(TYPE)
    return name if isinstance(name, str) and name else "_"


def parts(value: Value) -> Iterator[Value]:
    """A value and all that is inside it, each structure and list once."""
    seen: set[int] = set()
    values = [value]
    for each in values:
        if isinstance(each, dict | list):
            if id(each) in seen:
                continue
            seen.add(id(each))
            values += each.values() if isinstance(each, dict) else each
        yield each


def leaves(value: Value) -> Iterator[Value]:
    """The parts of a value that are no structure or list."""
    return (part for part in parts(value) if not isinstance(part, dict | list))


def variable_names(value: Value) -> Iterator[str]:
    """The names of the variables in a value, also of those inside expressions."""
    for leaf in leaves(value):
        if isinstance(leaf, ProductionVariable):
            yield leaf.name
        elif isinstance(leaf, Expression):
            yield from leaf.variables
