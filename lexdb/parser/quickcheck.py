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
from functools import lru_cache
from typing import Any, Final

from lexdb.graph.nodes import GRAPH, OR, SLOT, Atom, Node, Nodes, SlotValue, features

_HALF: Final = 24
_ALL: Final = (1 << _HALF) - 1

#: How many features deep the test looks: as far as `synsem.gap.cat`.
_DEPTH: Final = 3

_MAX_VALUES: Final = 4096

#: Stands for any graph, which clashes with every atom.
_A_GRAPH: Final = "\0graph"


class Field:
    """The bits of one path. The field of the empty path is the way in."""

    __slots__ = ("_children", "_features", "_offset", "_offsets")

    def __init__(self, offsets: Iterator[int] | None = None) -> None:
        self._offsets = offsets or itertools.count(0, 2 * _HALF)
        self._offset = next(self._offsets)
        self._children: dict[str, Field] = {}
        self._features: tuple[dict[tuple[str, Node], int], ...] = ({}, {})

    def bits(self, value: SlotValue, demanded: bool) -> int:
        """The bits of a value at this path, in an argument or else in a filler."""
        if value is None:
            return 0
        is_or = isinstance(value, frozenset)
        allowed = 0
        for atom in value if isinstance(value, frozenset) else (value,):
            allowed |= _code(atom)
        has, excludes = (0 if is_or else allowed), _ALL ^ allowed
        return (has << _HALF | excludes if demanded else excludes << _HALF | has) << self._offset

    def _child(self, name: str) -> "Field":
        return self._children.get(name) or self._children.setdefault(name, Field(self._offsets))

    def _learn(self, name: str, node: Any, demanded: bool) -> int:
        """The bits of an atom or an `or` under a feature, which are then remembered."""
        known = self._features[demanded]
        if len(known) >= _MAX_VALUES:
            known.clear()
        value = frozenset(node[1:]) if type(node) is tuple else node
        bits = known[name, node] = self._child(name).bits(value, demanded)
        return bits

    def signature(
        self, nodes: Nodes, root: int, demanded: bool, ignored: Collection[str] = ()
    ) -> tuple[int, list[tuple["Field", int]]]:
        """The bits of the graph at `root`, and the fields that its slots will fill."""
        bits = 0
        slots = []
        graphs: list[tuple[Field, Any, int]] = []
        if features(nodes[root]):
            graphs.append((self, nodes[root], 1))
        for parent, graph, depth in graphs:
            known = parent._features[demanded]
            for i in range(1, len(graph), 2):
                node = nodes[graph[i + 1]]
                if node is None or (name := graph[i]) in ignored:
                    continue
                if type(node) is not tuple or node[0] == OR:
                    bits |= known.get((name, node)) or parent._learn(name, node, demanded)
                elif node[0] == GRAPH:
                    bits |= known.get((name, _A_GRAPH)) or parent._learn(name, _A_GRAPH, demanded)
                    if depth < _DEPTH:
                        graphs.append((parent._child(name), node, depth + 1))
                elif node[0] == SLOT:
                    slots.append((parent._child(name), node[1]))
        return bits, slots


def _is_slight(clash: int) -> bool:
    """Whether the bits of `offer & demand` lie in two fields at most: perhaps a single fault."""
    for _ in range(2):
        top = max(clash.bit_length() - 1, 0)
        clash &= (1 << top - top % (2 * _HALF)) - 1
    return not clash


def may_unify(offer: int, demand: int, exact: bool) -> bool:
    """The quick check. Unless it is `exact`, it lets a slight clash through."""
    clash = offer & demand
    return not clash or (not exact and _is_slight(clash))


@lru_cache(_MAX_VALUES)
def _code(atom: Atom) -> int:
    """One bit in each of three bytes."""
    # A CRC is linear, so similar atoms would collide in step; the multiplication scatters them.
    mixed = zlib.crc32(str(atom).encode("utf-8", "replace")) * 0x9E3779B1 >> 23
    return 1 << (mixed & 7) | 1 << (8 + (mixed >> 3 & 7)) | 1 << (16 + (mixed >> 6 & 7))
