"""The lines that a grammar declares under `saying`, and how they apply to a node."""

from collections.abc import Collection, Mapping
from typing import Final, TypeAlias

from lexdb.model import Habit
from lexdb.semantics.nodes import MeaningNode

#: The value that stands for none at all.
NONE: Final = "none"

#: What is known of a node besides its own keys, such as its `role`. It hides a key of that name.
Context: TypeAlias = Mapping[str, Collection[str]]

#: The defaults of a grammar that declares none. Each gives way where the entries lack it.
_USUAL: Final = (
    Habit("default", {"role": ("root",), "has": ("tense",)}, {"tense": ("present", NONE, "past")}),
    Habit("default", {"has": ("tense",)}, {"tense": ("host", NONE)}),
    Habit("default", {"count": ("1",)}, {"number": ("sing", NONE), "quant": ("some", NONE)}),
    Habit("default", {"count": ()}, {"number": ("plur", NONE), "quant": ("some", NONE)}),
    Habit("default", {}, {"number": ("sing", NONE, "mass", "plur"), "quant": ("the", NONE)}),
    Habit("plural", {"number": ("sing",)}, {"number": ("plur",)}),
)


class Habits:
    """A grammar's habits by their kind."""

    def __init__(self, habits: tuple[Habit, ...]) -> None:
        self._by_kind: dict[str, list[Habit]] = {}
        for habit in habits:
            self._by_kind.setdefault(habit.kind, []).append(habit)
        for kind in {habit.kind for habit in _USUAL} - self._by_kind.keys():
            self._by_kind[kind] = [habit for habit in _USUAL if habit.kind == kind]
        self._names = {
            kind: [name for habit in lines for name in habit.conditions]
            for kind, lines in self._by_kind.items()
        }

    def __getitem__(self, kind: str) -> list[Habit]:
        return self._by_kind.get(kind, [])

    def names(self, kind: str) -> list[str]:
        """What the lines `passive`, `future` or `name` list."""
        return self._names.get(kind, [])


def fits(conditions: Mapping[str, tuple[str, ...]], node: MeaningNode, context: Context) -> bool:
    """Whether a node has one of the values of each key, or any value where none is listed."""
    for key, wanted in conditions.items():
        found = context[key] if key in context else node.get(key, ())
        if not found:
            if NONE not in wanted:
                return False
        elif wanted and not any(value in found for value in wanted):
            return False
    return True


def rewrite(node: MeaningNode, habit: Habit) -> None:
    """Give a node the first value of each result, in place of what the conditions matched."""
    for key, values in habit.results.items():
        for matched in habit.conditions.get(key, ()):
            node.discard(key, matched)
        if values and values[0] != NONE and not node.has(key, values[0]):
            node.add(key, values[0])


def reverse(habit: Habit) -> Habit:
    """The habit that undoes one. It keeps the conditions on other keys."""
    kept = {key: values for key, values in habit.conditions.items() if key not in habit.results}
    stated = {key: values for key, values in habit.results.items() if values != (NONE,)}
    before = {key: habit.conditions.get(key) or (NONE,) for key in habit.results}
    return Habit(habit.kind, kept | stated, before)
