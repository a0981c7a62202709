"""A logical form as data: a force, a root variable and a bag of literals."""

from collections.abc import Iterable, Iterator
from typing import Any, Final, NamedTuple, TypeAlias

#: A predicate and its arguments. An integer argument is a variable, and a string is a constant.
Literal: TypeAlias = tuple[Any, ...]

MAX_LITERALS: Final = 5_000


class Form(NamedTuple):
    """The meaning of a sentence, with the scope of its quantifiers left open."""

    force: str
    root: int | None
    literals: tuple[Literal, ...]


def variables_of(literal: Literal) -> list[int]:
    """The variables of a literal, in order. It belongs to the first of them."""
    return [argument for argument in literal if type(argument) is int]


def joins(groups: Iterable[list[int]]) -> Iterator[bool]:
    """Link each group's variables to its first, and say of each link if it joined two parts."""
    parents: dict[int, int] = {}

    def leader(variable: int) -> int:
        while variable in parents:
            parents[variable] = parents.get(parents[variable], parents[variable])
            variable = parents[variable]
        return variable

    for group in groups:
        for variable in group[1:]:
            one, other = leader(group[0]), leader(variable)
            if one != other:
                parents[other] = one
            yield one != other


def is_connected(form: Form) -> bool:
    """Whether shared variables link every literal to the root."""
    groups = [variables_of(literal) for literal in form.literals]
    variables = {variable for group in groups for variable in group}
    if form.root is not None:
        variables.add(form.root)
    return all(groups) and sum(joins(groups)) >= len(variables) - 1
