"""The one combination step, which the parser, the generator and the realiser share.

The step only orders phrases. Its callers unify the graphs.
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Final, TypeAlias

from lexdb.core.nodes import Atom

if TYPE_CHECKING:
    from lexdb.model import Mode

#: A path and an atom that some mode's switch asks about.
Mark: TypeAlias = tuple[str, Atom]

NO_MARKS: Final[frozenset[Mark]] = frozenset()

_HIGHEST: Final = 2**63 - 1


class Limits:
    """The levels that a mode admits and makes."""

    def __init__(self, admits: int | None, within: int | None, raises: int) -> None:
        self.admits = _HIGHEST if admits is None else min(admits, _HIGHEST)
        self.within = _HIGHEST if within is None else min(within, _HIGHEST)
        self.raises = min(raises, _HIGHEST)


class Combinator:
    """A mode, ready for use. Without one, it takes any complete phrase."""

    def __init__(self, mode: "Mode | None" = None, modes: "Mapping[str, Mode] | None" = None):
        self.name, self.rank = "", 0
        self.passes: frozenset[str] = frozenset()
        self.limits = Limits(None, None, 0)
        self.switches: list[tuple[Mark, Limits]] = []
        if mode is not None and modes is not None:
            self.name, self.rank = mode.name, min(mode.rank, _HIGHEST)
            self.passes = frozenset(mode.passes)
            self.limits = Limits(mode.admits, mode.within, mode.raises)
            for path, value, name in mode.switches:
                other = modes[name]
                limits = Limits(other.admits, other.within, other.raises)
                self.switches.append(((path, value), limits))

    def every_limits(self) -> list[Limits]:
        """Its own limits, and those that a secondary can switch it to."""
        return [self.limits, *[limits for _, limits in self.switches]]

    def limits_for(self, secondary: "Phrase", marks: frozenset[Mark]) -> Limits | None:
        """The limits under which it takes a secondary; None if it doesn't admit that one.

        `marks` are what the secondary's head entry states, of all that switches ask about.
        """
        if secondary.next is not None and secondary.next.mode.name not in self.passes:
            return None
        limits = self.limits
        if marks:
            for mark, switched in self.switches:
                if mark in marks:
                    limits = switched
                    break
        return limits if secondary.level <= limits.admits else None

    def may_take(self, head: "Phrase") -> bool:
        """Whether some phrase whose head has these arguments may be its secondary.

        The fillers are not known, so this errs on the side of yes.
        """
        admits = max([limits.admits for limits in self.every_limits()])
        while head.level <= admits:
            if head.next is None or head.next.mode.name in self.passes:
                return True
            mode = head.next.mode
            level = max(head.level, min([limits.raises for limits in mode.every_limits()]))
            if self.passes and mode.passes and level <= admits:
                return True  # it may inherit an argument that this mode passes
            if head.rightward:
                head = _phrase(level, head.left, head.right[1:])
            else:
                head = _phrase(level, head.left[1:], head.right)
        return False


class OpenArgument:
    """An argument that is still to be filled: its mode, and the number that a caller gave it."""

    def __init__(self, mode: Combinator, number: int) -> None:
        self.mode = mode
        self.number = number


class Phrase:
    """A level, and the open arguments on the left and on the right, nearest first.

    `next` is the argument that it takes next, if any.
    """

    level: int
    left: tuple[Any, ...]
    right: tuple[Any, ...]
    next: OpenArgument | None
    rightward: bool

    @staticmethod
    def of(level: int, left: tuple[Any, ...], right: tuple[Any, ...]) -> "Phrase":
        """Make one. The nearest argument of the lower rank goes first, the right one on a tie."""
        return _phrase(level, left, right)

    def combine(self, secondary: "Phrase", marks: frozenset[Mark]) -> "Phrase | None":
        """Take `secondary` as the next argument; None if the mode forbids that."""
        limits = None if self.next is None else self.next.mode.limits_for(secondary, marks)
        if limits is None or self.level > limits.within:
            return None
        left, right = self.left, self.right
        if self.rightward:
            right = right[1:]
        else:
            left = left[1:]
        level = max(self.level, limits.raises)
        return _phrase(level, _merge(secondary.left, left), _merge(secondary.right, right))

    def replaced(self, arguments: list[Any]) -> "Phrase":
        """The same phrase with other open arguments, the left ones first."""
        both = tuple(arguments)
        return _phrase(self.level, both[: len(self.left)], both[len(self.left) :])

    def renumbered(self, numbers: list[int]) -> "Phrase":
        """The same phrase, in which each open argument has the number that `numbers` gives it."""
        if self.next is None:
            return self
        return _phrase(self.level, _renumber(self.left, numbers), _renumber(self.right, numbers))


def _phrase(level: int, left: tuple[Any, ...], right: tuple[Any, ...]) -> Phrase:
    made = Phrase.__new__(Phrase)
    made.level, made.left, made.right = level, left, right
    made.next = left[0] if left else None
    made.rightward = False
    if right:
        nearest = right[0]
        if made.next is None or nearest.mode.rank <= made.next.mode.rank:
            made.next, made.rightward = nearest, True
    return made


def _renumber(side: tuple[Any, ...], numbers: list[int]) -> tuple[Any, ...]:
    if not side:
        return side
    copies = []
    for argument in side:
        copy = OpenArgument.__new__(OpenArgument)
        copy.mode, copy.number = argument.mode, numbers[argument.number]
        copies.append(copy)
    return tuple(copies)


def _merge(inner: tuple[Any, ...], outer: tuple[Any, ...]) -> tuple[Any, ...]:
    """Put each inner argument before the first outer one whose rank is not lower."""
    if not inner or not outer:
        return inner or outer
    merged = []
    passed = 0
    for argument in inner:
        while passed < len(outer):
            other = outer[passed]
            if other.mode.rank >= argument.mode.rank:
                break
            merged.append(other)
            passed += 1
        merged.append(argument)
    return tuple(merged) + outer[passed:]
