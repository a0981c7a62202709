"""A test in one integer operation that rules out most pairs of graphs that don't unify.

Each short path has a field of bits, and each atom a few bits in it. A graph sets the bits of
the atom that it has, and, in the other half of the field, those of no atom that it allows.
An argument's halves are the other way round, so `offer & demand` is a certain clash.

An atom's bits come from a checksum, and not from the order in which atoms were met, so that
what the test lets through never depends on earlier sentences.
"""

import itertools
import zlib
from collections.abc import Collection, Iterator
from typing import Final

from lexdb.graph.nodes import GRAPH, OR, SLOT, Atom, Nodes, SlotValue

_HALF: Final = 24
_ALL: Final = (1 << _HALF) - 1

#: How many features deep the test looks: as far as `synsem.gap.cat`.
_DEPTH: Final = 3

_MAX_VALUES: Final = 4096

#: Stands for any graph, which clashes with every atom.
_A_GRAPH: Final = "\0graph"


class Field:
    """The bits of one path. The field of the empty path is the way in."""

    __slots__ = ("_bits", "_children", "_offset", "_offsets")

    def __init__(self, offsets: Iterator[int] | None = None) -> None:
        self._offsets = offsets or itertools.count(0, 2 * _HALF)
        self._offset = next(self._offsets)
        self._children: dict[str, Field] = {}
        self._bits: tuple[dict[SlotValue, int], dict[SlotValue, int]] = ({}, {})

    def bits(self, value: SlotValue, demanded: bool) -> int:
        """The bits of a value at this path, in an argument or else in a filler."""
        bits = self._bits[demanded].get(value)
        if bits is None:
            if value is None:
                return 0
            allowed = 0
            for atom in value if isinstance(value, frozenset) else (value,):
                allowed |= _code(atom)
            has, excludes = (0 if isinstance(value, frozenset) else allowed), _ALL ^ allowed
            halves = has << _HALF | excludes if demanded else excludes << _HALF | has
            if len(self._bits[demanded]) >= _MAX_VALUES:
                self._bits[demanded].clear()
            bits = self._bits[demanded][value] = halves << self._offset
        return bits

    def signature(
        self, nodes: Nodes, root: int, demanded: bool, ignored: Collection[str] = ()
    ) -> tuple[int, list[tuple["Field", int]]]:
        """The bits of the graph at `root`, and the fields that its slots will fill."""
        bits = 0
        slots = []
        graphs = [(self, nodes[root], 1)]
        for parent, graph, depth in graphs:
            children = parent._children
            for i in range(1, len(graph), 2):  # type: ignore[arg-type]
                name, node = graph[i], nodes[graph[i + 1]]  # type: ignore[index]
                if node is None or name in ignored:
                    continue
                field = children.get(name) or children.setdefault(name, Field(self._offsets))
                if not isinstance(node, tuple):
                    bits |= field.bits(node, demanded)
                elif node[0] == OR:
                    bits |= field.bits(frozenset(node[1:]), demanded)
                elif node[0] == SLOT:
                    slots.append((field, node[1]))
                elif node[0] == GRAPH:
                    bits |= field.bits(_A_GRAPH, demanded)
                    if depth < _DEPTH:
                        graphs.append((field, node, depth + 1))
        return bits, slots


def _code(atom: Atom) -> int:
    """One bit in each of three bytes."""
    # A CRC is linear, so similar atoms would collide in step; the multiplication scatters them.
    mixed = zlib.crc32(str(atom).encode("utf-8", "replace")) * 0x9E3779B1 >> 23
    return 1 << (mixed & 7) | 1 << (8 + (mixed >> 3 & 7)) | 1 << (16 + (mixed >> 6 & 7))
