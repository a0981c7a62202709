"""The one combination step, which the parser, the generator and the realiser share.

The step only orders phrases. Its callers unify the graphs.
"""

import sys
from collections.abc import Mapping
from typing import Any, Final, NamedTuple, TypeAlias

from lexdb.graph.nodes import Atom
from lexdb.model import Mode

#: A path and an atom that some mode's switch asks about.
Mark: TypeAlias = tuple[str, Atom]

NO_MARKS: Final[frozenset[Mark]] = frozenset()


class Limits(NamedTuple):
    """The levels that a mode admits and makes."""

    admits: int
    within: int
    raises: int

    @classmethod
    def of(cls, mode: Mode) -> "Limits":
        """The limits of a declared mode, with none where it leaves them out."""
        admits = sys.maxsize if mode.admits is None else mode.admits
        within = sys.maxsize if mode.within is None else mode.within
        return cls(admits, within, mode.raises)


class Combinator:
    """A mode, ready for use. It compares by identity, so phrases are cheap to hash."""

    __slots__ = ("limits", "name", "passes", "rank", "switches")

    def __init__(self, mode: Mode, modes: Mapping[str, Mode]) -> None:
        self.name = mode.name
        self.rank = mode.rank
        self.passes = frozenset(mode.passes)
        self.limits = Limits.of(mode)
        self.switches = tuple(
            ((switch.path, switch.value), Limits.of(modes[switch.mode])) for switch in mode.switches
        )

    def every_limits(self) -> list[Limits]:
        """Its own limits, and those that a secondary can switch it to."""
        return [self.limits, *(limits for _, limits in self.switches)]


#: An open argument: its mode, and whatever the caller wants to carry along with it.
Open: TypeAlias = tuple[Combinator, Any]

#: A level, and the open arguments on the left and on the right, nearest first.
Phrase: TypeAlias = tuple[int, tuple[Open, ...], tuple[Open, ...]]


def combinators(modes: Mapping[str, Mode]) -> dict[str, Combinator]:
    """Prepare a grammar's modes, by name."""
    return {name: Combinator(mode, modes) for name, mode in modes.items()}


def next_argument(phrase: Phrase) -> tuple[Open | None, bool]:
    """The argument that a phrase takes next, if any, and whether it is on the right."""
    _, left, right = phrase
    if right and (not left or right[0][0].rank <= left[0][0].rank):
        return right[0], True
    return (left[0] if left else None), False


def combine(primary: Phrase, secondary: Phrase, marks: frozenset[Mark]) -> Phrase | None:
    """Let `primary` take `secondary` as its next argument; None if the mode forbids that.

    `marks` are what the secondary's head entry states, of all that switches ask about.
    """
    argument, rightward = next_argument(primary)
    if argument is None:
        return None
    mode = argument[0]
    admits, within, raises = mode.limits
    if marks:
        for mark, limits in mode.switches:
            if mark in marks:
                admits, within, raises = limits
                break
    level, left, right = primary
    inner_level, inner_left, inner_right = secondary
    if inner_level > admits or level > within:
        return None
    if inner_left or inner_right:
        passed, _ = next_argument(secondary)
        if passed is not None and passed[0].name not in mode.passes:
            return None
    if raises > level:
        level = raises
    if rightward:
        right = right[1:]
    else:
        left = left[1:]
    return (
        level,
        _merge(inner_left, left) if inner_left else left,
        _merge(inner_right, right) if inner_right else right,
    )


def _merge(inner: tuple[Open, ...], outer: tuple[Open, ...]) -> tuple[Open, ...]:
    """Put each inner argument before the first outer one whose rank is not lower."""
    merged: list[Open] = []
    passed = 0
    for argument in inner:
        while passed < len(outer) and outer[passed][0].rank < argument[0].rank:
            merged.append(outer[passed])
            passed += 1
        merged.append(argument)
    return (*merged, *outer[passed:])


def can_fill(mode: Combinator, left: tuple[Open, ...], right: tuple[Open, ...]) -> bool:
    """Whether some phrase whose head has these arguments may be the secondary of `mode`.

    The fillers are not known, so this errs on the side of yes.
    """
    admits = max(limits.admits for limits in mode.every_limits())
    level = 0
    while level <= admits:
        argument, rightward = next_argument((level, left, right))
        if argument is None or argument[0].name in mode.passes:
            return True
        level = max(level, min(limits.raises for limits in argument[0].every_limits()))
        if mode.passes and argument[0].passes and level <= admits:
            return True  # it may inherit an argument that `mode` passes
        left, right = (left, right[1:]) if rightward else (left[1:], right)
    return False
