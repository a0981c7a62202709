"""A summary of a build's entries, taken as they pass: the shapes, and what their slots hold."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.compiler.reading.tree import Path
from lexdb.compiler.rules.instantiation import Sink
from lexdb.core.nodes import SLOT, Atom, SlotValue, features
from lexdb.model import Lexeme, Shape
from lexdb.syntax.stated import leaf_value, members

#: A slot with more values than this is taken to hold anything.
MAX_VALUES: Final = 1000


class Surveyed(NamedTuple):
    """A shape, and for each of its slots the values, each with the first lexeme that has it."""

    shape: Shape
    slots: list[dict[SlotValue, Lexeme]]

    def fillings(self, position: int) -> dict[SlotValue, Lexeme]:
        """The values of a node that is a slot. Any other node has none."""
        node = self.shape.nodes[position]
        return self.slots[node[1]] if type(node) is tuple and node[0] == SLOT else {}

    def atoms(self, position: int) -> frozenset[Atom] | None:
        """The atoms that the shape's entries allow at a node, or None if they may allow any."""
        fillings = self.fillings(position)
        if not fillings:
            return members(leaf_value(self.shape.nodes[position], ()))
        if None in fillings or len(fillings) > MAX_VALUES:
            return None
        return frozenset(atom for value in fillings for atom in members(value) or ())

    def argument(self, number: int) -> int:
        """The node of an argument, counted from 0."""
        nodes = self.shape.nodes
        return features(nodes[features(nodes[0])["arg"]])[str(number + 1)]

    def walk(self, start: int, skipped: frozenset[str]) -> Iterator[tuple[Path, int]]:
        """The paths from a node that avoid some features. A shared record is entered once."""
        found: list[tuple[Path, int]] = [((), start)]
        entered = set()
        for path, position in found:
            yield path, position
            if position not in entered:
                entered.add(position)
                below = features(self.shape.nodes[position]).items()
                found += [((*path, name), child) for name, child in below if name not in skipped]


class Survey:
    """A sink that takes notes, and passes everything on to another."""

    def __init__(self, sink: Sink) -> None:
        self._sink = sink
        self._shapes: dict[int, Surveyed] = {}
        self._lexeme = Lexeme("", 0, "", 0)

    @property
    def shapes(self) -> list[Surveyed]:
        """The shapes that have entries."""
        return [each for each in self._shapes.values() if each.slots]

    def add_shape(self, shape: Shape, /) -> int:
        """Pass a shape on."""
        number = self._sink.add_shape(shape)
        self._shapes.setdefault(number, Surveyed(shape, []))
        return number

    def add_lexeme(self, lexeme: Lexeme, /) -> int:
        """Pass on the lexeme whose entries follow."""
        self._lexeme = lexeme
        return self._sink.add_lexeme(lexeme)

    def add(self, shape: int, lexeme: int, slots: tuple[SlotValue, ...], /) -> None:
        """Pass an entry on."""
        self._sink.add(shape, lexeme, slots)
        noted = self._shapes[shape].slots
        if not noted:
            noted += [{} for _ in slots]
        for values, value in zip(noted, slots, strict=True):
            if value not in values and len(values) <= MAX_VALUES:
                values[value] = self._lexeme
