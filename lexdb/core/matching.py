"""Finding an entry's literals among those of a logical form."""

from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.nodes import Atom, SlotValue

_LONGEST_INTEGER = 40


class Matcher:
    """Matches against one form. `covered` has a bit for each literal that some match has used."""

    def __init__(self, literals: tuple[tuple[Any, ...], ...], budget: Budget) -> None:
        self.covered = 0
        self._budget = budget
        self._numbered: list[tuple[int, tuple[Any, ...]]] = []
        self._by_predicate: dict[Any, list[tuple[int, tuple[Any, ...]]]] = {}
        bit: Any = 1
        for literal in literals:
            self._numbered.append((bit, literal))
            self._by_predicate.setdefault(literal[0], []).append((bit, literal))
            bit *= 2

    def matches(
        self, literals: tuple[tuple[int, ...], ...], holes: tuple[SlotValue, ...]
    ) -> list[tuple[int, tuple[Any, ...]]]:
        """Each set of the form's literals that some literals can be, with their holes' values.

        A literal is the numbers of its holes. An integer among the values is a variable.
        """
        ranked: list[tuple[int, int, tuple[int, ...], Any]] = []
        for pattern in literals:
            predicate = holes[pattern[0]]
            options = (
                self._by_predicate.get(predicate) if type(predicate) is str else self._numbered
            )
            if not options:
                return []
            ranked.append((len(options), len(ranked), pattern, options))
        # The rarest literal goes first, since it tends to settle the variables of the others.
        ranked.sort()
        found: dict[tuple[int, tuple[Any, ...]], None] = {}
        stack: list[tuple[int, int, list[Any]]] = [(0, 0, [None] * len(holes))]
        while stack:
            done, used, bound = stack.pop()
            self._budget.spend(1)
            if done == len(ranked):
                self.covered |= used
                found[used, tuple([_value(part) for part in bound])] = None
                continue
            _, _, pattern, options = ranked[done]
            for bit, literal in reversed(options):
                if not used & bit and len(literal) == len(pattern):
                    extended = _bind(list(bound), pattern, literal, holes)
                    if extended is not None:
                        stack.append((done + 1, used | bit, extended))
        return list(found)


def allows(value: SlotValue, part: int | str) -> bool:
    """Whether what an entry has in a literal can end up as this variable or constant."""
    if value is None or value == part:
        return value is None or isinstance(part, str)
    if isinstance(part, int) or isinstance(value, str):
        return False
    spelt = {str(atom) for atom in (value if isinstance(value, frozenset) else (value,))}
    return part in spelt or spelt.issuperset(part.split("|"))


def _bind(
    bound: list[Any], pattern: tuple[int, ...], literal: tuple[Any, ...], holes: tuple[Any, ...]
) -> list[Any] | None:
    for at in range(len(pattern)):
        hole, part = pattern[at], literal[at]
        if bound[hole] is None and allows(holes[hole], part):
            bound[hole] = part
        elif bound[hole] != part:
            return None
    return bound


def _value(part: int | str) -> SlotValue:
    """All that a graph may have where a form has this: its text hides integers and `or`s."""
    if isinstance(part, int) or part.isalpha():
        return part
    atoms: set[Atom] = {part, *part.split("|")}
    for text in part.split("|"):
        if text.removeprefix("-").isdecimal() and len(text) <= _LONGEST_INTEGER:
            atoms.add(int(text))
    return frozenset(atoms) if len(atoms) > 1 else part
