"""A graph written as cells, ready to be copied into a unifier."""

from array import array
from collections.abc import Sequence
from typing import Any

from lexdb.core.cells import COMPLEX, GRAPH_KIND, LIST_KIND, MAX_CELLS, NONE, zeros
from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, Nodes
from lexdb.core.symbols import SYMBOLS


class Skeleton:
    """The cells of a graph, which never change, so threads may share them.

    The node at each position of `nodes` has its cell at that distance from the root. This is the
    one door through which a graph enters the core, so every position is checked here. Atoms of a
    `lasting` skeleton are always interned; otherwise that depends on the room in the table.
    """

    def __init__(self, nodes: Nodes, lasting: bool = False) -> None:
        count = size = len(nodes)
        for node in nodes:
            if type(node) is tuple and node[0] != OR and node[0] != SLOT:
                size += 2 + 2 * _arity(node)
        if not 0 < size < MAX_CELLS:
            raise ValueError("a graph is empty or too large")
        self.cells = zeros(size)
        self.size = size
        self.width = 0  # how many slot values it takes
        slots: list[int] = []
        boxed: list[tuple[int, Any]] = []
        block = count
        for here in range(count):
            value: Any = nodes[here]
            if type(value) is tuple:
                if value[0] == SLOT:
                    slot: int = value[1]
                    if slot < 0:
                        raise ValueError("a graph is malformed")
                    slots += (here, slot)
                    self.width = max(self.width, slot + 1)
                    continue
                if value[0] != OR:
                    self.cells[here] = (block - here) << 3 | COMPLEX
                    block = self._write_block(value, block, count)
                    continue
                value = frozenset(value[1:])
            cell = SYMBOLS.intern(value) if lasting else SYMBOLS.intern_if_room(value)
            if cell == NONE:
                boxed.append((here, value))
            else:
                self.cells[here] = cell
        self.slots = tuple(slots)  # a position, its slot's number, the next position...
        self.boxed = tuple(boxed)

    @staticmethod
    def of_cells(cells: "array[int]") -> "Skeleton":
        """The skeleton of cells that a `Packer` wrote."""
        skeleton = Skeleton.__new__(Skeleton)
        skeleton.cells = cells
        skeleton.size, skeleton.width = len(cells), 0
        skeleton.slots = skeleton.boxed = ()
        return skeleton

    def locate(self, path: Sequence[str], start: int = 0) -> int | None:
        """The position at the end of a path that the skeleton itself has, else None."""
        here = start
        for name in path:
            number = SYMBOLS.numbers.get(name)
            here = NONE if number is None else self.child(here, number)
            if here == NONE:
                return None
        return here

    def child(self, here: int, feature: int) -> int:
        """The position of a feature's value, or NONE."""
        if self.cells[here] & 7 == COMPLEX:
            block = here + (self.cells[here] >> 3)
            for arc in range(block + 2, block + 2 + 2 * self.cells[block], 2):
                if self.cells[arc] == feature:
                    return block + self.cells[arc + 1]
        return NONE

    def arguments(self) -> tuple[int, ...]:
        """The positions of `arg.1`, `arg.2` and so on."""
        found: list[int] = []
        above = self.locate(("arg",))
        while above is not None and (at := self.locate((str(len(found) + 1),), above)) is not None:
            found.append(at)
        return tuple(found)

    def _write_block(self, node: tuple[Any, ...], block: int, count: int) -> int:
        """Write a graph, a list or a term, and return the place after it."""
        arity = _arity(node)
        is_graph, is_list = node[0] == GRAPH, node[0] == LIST
        self.cells[block] = arity
        self.cells[block + 1] = (
            GRAPH_KIND if is_graph else LIST_KIND if is_list else SYMBOLS.feature(node[1])
        )
        first = len(node) - arity
        for number in range(arity):
            child: int = node[2 + 2 * number] if is_graph else node[first + number]
            if not 0 <= child < count:
                raise ValueError("a graph is malformed")
            arc = block + 2 + 2 * number
            self.cells[arc] = SYMBOLS.feature(node[1 + 2 * number]) if is_graph else NONE
            self.cells[arc + 1] = child - block
        if is_graph:
            SYMBOLS.sort_arcs(self.cells, block + 2, arity, False)
        return block + 2 + 2 * arity


def _arity(node: tuple[Any, ...]) -> int:
    if node[0] == GRAPH:
        return (len(node) - 1) // 2
    return len(node) - 1 if node[0] == LIST else max(len(node) - 2, 0)
