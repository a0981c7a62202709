"""From the rows and blobs of a lexicon file to nodes and records, with nothing taken on trust.

What can't be right raises ValueError, which the reader reports as damage.
"""

from collections.abc import Callable, Mapping, Sequence
from sys import intern
from typing import Any

from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, TERM, Node, Nodes, SlotValue, or_node

#: More than a number takes in a graph's blob.
_NUMBER_BYTES = 6

#: A table forgets its nodes when they have taken so many bytes in the file.
_KEPT_BYTES = 4 << 20

_new_tuple = tuple.__new__


class CheckedNode:
    """A well-formed node, with what decides whether it fits in a graph.

    `reach` is the highest position that it refers to, `width` how many slots it takes for granted,
    and `size` its bytes in the file. Its strings are interned.
    """

    def __init__(self, node: Any, size: int) -> None:
        self.reach = self.width = 0
        self.size = size + _NUMBER_BYTES
        self.node: Node = node
        if type(node) is str:
            self.node = intern(node)
        elif type(node) is tuple:
            self.node = self._checked(list(node))
        elif node is not None and type(node) is not int:
            raise ValueError("a graph is malformed")

    def _checked(self, parts: list[Any]) -> Node:
        kind, first, step = parts[0], len(parts), 1
        if kind == GRAPH:
            sound, first, step = len(parts) % 2 == 1, 2, 2
            for at in range(len(parts) // 2):
                name = parts[2 * at + 1] = intern(parts[2 * at + 1])
                sound = sound and len(name) > 0 and "." not in name
        elif kind == TERM:
            parts[1], sound, first = intern(parts[1]), True, 2
        elif kind == OR:
            parts[1:] = [item if type(item) is int else intern(item) for item in parts[1:]]
            sound = len(parts) > 2
        elif kind == SLOT:
            sound = type(parts[1]) is int and parts[1] >= 0
            self.width = parts[1] + 1
        else:
            sound, first = kind == LIST, 1
        while sound and first < len(parts):
            sound = type(parts[first]) is int and parts[first] > 0
            if sound and parts[first] > self.reach:
                self.reach = parts[first]
            first += step
        if not sound:
            raise ValueError("a graph is malformed")
        return tuple(parts)


class NodeTable:
    """The nodes of all shapes, each decoded and checked when it is first used."""

    def __init__(self, blobs: tuple[bytes, ...], decode: Callable[[bytes], Any], limit: int):
        self._blobs = blobs
        self._decode = decode
        self._limit = limit  # of the bytes in one graph
        self._known: list[CheckedNode | None] = [None] * len(blobs)
        self._bytes = 0

    def node(self, number: int) -> Node:
        """A node, which is well-formed but may not fit where it is used."""
        return self._checked(number).node

    def graph(self, numbers: tuple[int, ...], width: int) -> Nodes:
        """The graph of these nodes, which has no cycle and only slots below `width`."""
        nodes: list[Node] = []
        size = 0
        for number in numbers:
            checked = self._checked(number)
            size += checked.size
            # Children precede their parents, except the root's, and so there is no cycle.
            is_ordered = checked.reach < (len(nodes) or len(numbers))
            if not is_ordered or checked.width > width or size > self._limit:
                raise ValueError("a graph is malformed")
            nodes.append(checked.node)
        if not nodes:
            raise ValueError("a graph has no nodes")
        return tuple(nodes)

    def _checked(self, number: int) -> CheckedNode:
        checked = self._known[number]
        if checked is None:
            blob = self._blobs[number]
            checked = CheckedNode(self._decode(blob), len(blob))
            self._bytes += checked.size
            if self._bytes > _KEPT_BYTES:
                self._known, self._bytes = [None] * len(self._blobs), 0
            self._known[number] = checked
        return checked


class RecordMaker:
    """Makes records of rows: a shape, a filling, phon, concept, weight, lemma and lexeme."""

    def __init__(
        self,
        kind: type,
        headers: Mapping[int, Any],
        fillings: Mapping[int, tuple[Any, ...]],
        heaviest: float,
        failure: Callable[[str], Exception],
    ) -> None:
        self._kind = kind
        self._headers = headers
        self._fillings = fillings
        self._heaviest = heaviest
        self._failure = failure

    def record(self, entry: int, row: Sequence[Any]) -> Any:
        """The record of an entry."""
        shape, filling, phon, concept, weight, lemma, lexeme = row
        header = self._headers[shape]
        slots = (phon, concept) + self._fillings[filling]
        if not (
            header.start <= entry < header.stop
            and len(slots) == header.width
            and type(phon) is str
            and type(concept) is str
            and type(lemma) is str
            and type(weight) is float
            and 0 <= weight <= self._heaviest
        ):
            raise self._failure(f"the record of entry {entry} is malformed")
        return _new_tuple(self._kind, (shape, slots, weight, lemma, lexeme))


def with_slots(nodes: Nodes, slots: tuple[SlotValue, ...]) -> Nodes:
    """A graph that is canonical but for its slots, with their values filled in.

    A value may equal another atom, and then the two are one node, as may be lists and terms above.
    """
    made: list[Node] = [None]
    moved = [0] * len(nodes)
    positions: dict[Node, int] = {}
    for turn in range(1, len(nodes) + 1):
        here = turn if turn < len(nodes) else 0
        node: Any = nodes[here]
        has_identity = node is None
        if type(node) is tuple:
            kind = node[0]
            if kind == SLOT:
                node = slots[node[1]]
                node = or_node(node) if type(node) is frozenset else node
                has_identity = node is None or type(node) is tuple
            else:
                has_identity = kind in (GRAPH, OR)
                if len(made) < turn and kind != OR:
                    node = _moved(node, moved, 1 if kind == LIST else 2, 2 if has_identity else 1)
        if here == 0:
            made[0] = node
            break
        position: Any = len(made)
        moved[here] = position if has_identity else positions.setdefault(node, position)
        if moved[here] is position:
            made.append(node)
    return tuple(made)


def _moved(node: tuple[Any, ...], moved: list[int], at: int, step: int) -> tuple[Any, ...]:
    parts = list(node)
    while at < len(parts):
        child: int = parts[at]
        parts[at] = moved[child]
        at += step
    return tuple(parts)


def depth_of(nodes: Nodes) -> int:
    """The length of the longest path in a canonical graph."""
    depths = [0] * len(nodes)
    for turn in range(1, len(nodes) + 1):
        here = turn if turn < len(nodes) else 0
        node: Any = nodes[here]
        if type(node) is tuple and node[0] != OR:
            at, step = 1 if node[0] == LIST else 2, 2 if node[0] == GRAPH else 1
            while at < len(node):
                depths[here] = max(depths[here], depths[node[at]] + 1)
                at += step
    return depths[0]
