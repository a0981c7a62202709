"""The numbers of features, atoms and `or`s, which all lexicons and threads of a process share.

A symbol gets its number when it is first used, so no result may depend on those numbers.
"""

from array import array
from collections.abc import Iterable
from typing import Any, Final

from lexdb.cache import LOCK
from lexdb.core.cells import ATOM, CHOICE, NONE

#: Once there are so many values, only those that a search depends on are added.
_ROOM: Final = 50_000


class Symbols:
    """Features and functors in `names`, and atoms and `or`s in `values`. Both only grow."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.numbers: dict[str, int] = {}
        self.values: list[Any] = [None]
        self.cells: dict[Any, int] = {None: 0}
        self._prefixes = array("q", [0]) * 256  # the first bytes of each name, for sorting
        self._meets: dict[int, int] = {}

    def feature(self, name: str) -> int:
        """The number of a feature or a functor."""
        number = self.numbers.get(name)
        return self._add_name(name) if number is None else number

    def path(self, names: Iterable[str]) -> tuple[int, ...]:
        """The numbers of the features in a path."""
        return tuple([self.feature(name) for name in names])

    def mask(self, names: Iterable[str]) -> bytes:
        """A set of features, as a byte for each feature's number."""
        numbers = self.path(names)
        return bytes([number in numbers for number in range(max(numbers, default=-1) + 1)])

    def intern(self, value: Any) -> int:
        """The cell of an atom, an `or` or None."""
        cell = self.cells.get(value)
        return self._add_value(value) if cell is None else cell

    def intern_if_room(self, value: Any) -> int:
        """The same, but NONE for a new value once the table is full."""
        cell = self.cells.get(value)
        if cell is None:
            return self._add_value(value) if len(self.values) < _ROOM else NONE
        return cell

    def meet(self, one: int, other: int) -> int:
        """The cell of what two cells both allow, or NONE. Neither is a link or is boxed."""
        if one == other or other == 0:
            return one
        if one == 0:
            return other
        if one & 7 != CHOICE:
            one, other = other, one
        if one & 7 != CHOICE:
            return NONE
        if other & 7 == ATOM:
            return other if self.values[other >> 3] in self.values[one >> 3] else NONE
        if other & 7 != CHOICE:
            return NONE
        key = one
        key = key << 31 | other
        cell = self._meets.get(key)
        if cell is None:
            common = self.values[one >> 3] & self.values[other >> 3]
            cell = self._meets[key] = self.intern(common) if common else NONE
        return cell

    def sort_arcs(self, arcs: "array[int]", start: int, count: int, by_name: bool) -> None:
        """Shell sort the pairs from `start` by the number of their feature, or by its name."""
        gap = 1
        while gap * 9 < count:
            gap = 3 * gap + 1
        while gap:
            step = 2 * gap
            for here in range(start + step, start + 2 * count, 2):
                feature, value, at = arcs[here], arcs[here + 1], here
                while at - step >= start and (
                    self._precedes(feature, arcs[at - step])
                    if by_name
                    else feature < arcs[at - step]
                ):
                    arcs[at], arcs[at + 1] = arcs[at - step], arcs[at - step + 1]
                    at -= step
                arcs[at], arcs[at + 1] = feature, value
            gap //= 3

    def _precedes(self, one: int, other: int) -> bool:
        if self._prefixes[one] != self._prefixes[other]:
            return self._prefixes[one] < self._prefixes[other]
        return self.names[one] < self.names[other]

    def _add_name(self, name: str) -> int:
        prefix = int.from_bytes(str.encode(name, "utf-8", "surrogatepass")[:7].ljust(7, b"\0"))
        with LOCK:
            if name not in self.numbers:
                number = len(self.names)
                if number == len(self._prefixes):
                    self._prefixes = array("q", bytes(self._prefixes) * 2)
                self._prefixes[number] = prefix
                self.names.append(name)
                self.numbers[name] = number
        return self.numbers[name]

    def _add_value(self, value: Any) -> int:
        is_choice = type(value) is frozenset
        with LOCK:
            if is_choice and len(value) == 1:
                self.cells[value] = self.intern(next(iter(value)))
            elif value not in self.cells:
                self.values.append(value)
                self.cells[value] = (len(self.values) - 1) << 3 | (CHOICE if is_choice else ATOM)
        return self.cells[value]


SYMBOLS: Final = Symbols()
