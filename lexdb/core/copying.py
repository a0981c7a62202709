"""Copying a node off the unifier's heap: as plain data for users, or as cells for the charts."""

from array import array
from collections.abc import Sequence
from typing import Any

from lexdb.core.cells import (
    ATOM,
    BOXED,
    COMPLEX,
    GRAPH_KIND,
    LIST_KIND,
    SKOLEM,
    VARIABLE_BITS,
    zeros,
)
from lexdb.core.nodes import GRAPH, LIST, TERM, Node, Nodes, SlotValue, or_node
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier


def canonical(nodes: Nodes, slots: Sequence[SlotValue] = ()) -> Nodes:
    """The one form that all equal graphs have, with the slots filled in. `nodes` has no cycle."""
    return filled(Skeleton(nodes), tuple(slots))


def filled(skeleton: Skeleton, slots: tuple[SlotValue, ...]) -> Nodes:
    """The canonical form of a skeleton with these slot values."""
    unifier: Unifier = Unifier.borrow()
    nodes = read(unifier, unifier.instantiate(skeleton, slots))
    unifier.release()
    return nodes


def unified(one: Skeleton, other: Skeleton, path: tuple[str, ...]) -> Nodes | None:
    """The canonical form of `one` with `other` unified into it at a path; None if that fails."""
    unifier: Unifier = Unifier.borrow()
    root = unifier.instantiate(one)
    succeeds = unifier.unify(root, nested(unifier, unifier.instantiate(other), path))
    nodes = read(unifier, root) if succeeds else None
    unifier.release()
    return nodes


def nested(unifier: Unifier, ref: int, path: tuple[str, ...]) -> int:
    """A new graph that has a node at the end of a path."""
    for name in reversed(path):
        ref = unifier.compound([ref], [SYMBOLS.feature(name)])
    return ref


def read(unifier: Unifier, ref: int) -> Nodes:
    """The canonical form of a node.

    Nodes are numbered in the order in which a depth-first walk finishes them, with the root first.
    Only variables, `or`s and graphs have an identity: equal atoms, lists and terms become one
    node. A graph that has no features left becomes a variable.
    """
    nodes: list[Node] = [None]
    positions: dict[Node, int] = {}
    visited = unifier.start_walk()
    unifier.stack[0] = unifier.find(ref)
    size = 1
    while size:
        size -= 1
        ref = unifier.stack[size]
        node: Any
        if ref < 0:  # its parts are done, and its arcs lie below it on the stack
            ref = ~ref
            count = unifier.stack[size - 1]
            size -= 1 + 2 * count
            kind = unifier.cells[ref + (unifier.cells[ref] >> 3) + 1]
            node = _compound(unifier, kind, size, count)
            has_identity = kind == GRAPH_KIND
        elif unifier.stamps[ref] == visited:
            continue
        else:
            unifier.stamps[ref] = visited
            if unifier.cells[ref] & 7 == COMPLEX:
                size = _push_parts(unifier, ref, size)
                continue
            node = unifier.value_of(unifier.cells[ref])
            has_identity = node is None
            if type(node) is frozenset:
                node, has_identity = or_node(node), True
        position = len(nodes)
        if not has_identity:
            position = positions.setdefault(node, position)
        if position == len(nodes):
            nodes.append(node)
        unifier.images[ref] = position
    nodes[0] = nodes.pop()
    return tuple(nodes)


def _push_parts(unifier: Unifier, ref: int, size: int) -> int:
    """Push a node's arcs in order, their number, a marker, and its parts with the first on top."""
    block = ref + (unifier.cells[ref] >> 3)
    unifier.reserve(size + 3 * unifier.cells[block] + 2)
    start = size
    for arc in range(block + 2, block + 2 + 2 * unifier.cells[block], 2):
        if not unifier.ignores(unifier.cells[arc]):
            unifier.stack[size] = unifier.cells[arc]
            unifier.stack[size + 1] = unifier.find(block + unifier.cells[arc + 1])
            size += 2
    count = (size - start) >> 1
    if count > 1 and unifier.cells[block + 1] == GRAPH_KIND:
        SYMBOLS.sort_arcs(unifier.stack, start, count, True)
    unifier.stack[size], unifier.stack[size + 1] = count, ~ref
    for number in range(count):
        unifier.stack[size + 2 + number] = unifier.stack[size - 1 - 2 * number]
    return size + 2 + count


def _compound(unifier: Unifier, kind: int, start: int, count: int) -> Node:
    """The node of a graph, a list or a term whose arcs are on the stack."""
    parts: list[Any]
    if kind == GRAPH_KIND:
        if count == 0:
            return None
        parts = [GRAPH] * (1 + 2 * count)
        for at in range(0, 2 * count, 2):
            parts[1 + at] = SYMBOLS.names[unifier.stack[start + at]]
            parts[2 + at] = unifier.images[unifier.stack[start + at + 1]]
    elif count == 2 and kind != LIST_KIND:
        left, right = unifier.stack[start + 1], unifier.stack[start + 3]
        return TERM, SYMBOLS.names[kind], unifier.images[left], unifier.images[right]
    else:
        parts = [LIST] if kind == LIST_KIND else [TERM, SYMBOLS.names[kind]]
        for at in range(0, 2 * count, 2):
            parts.append(unifier.images[unifier.stack[start + at + 1]])
    return tuple(parts)


class Packer:
    """Writes integers in `out`, as a key for a dict and, if that key is new, to be kept."""

    def __init__(self) -> None:
        self._array = zeros(1024)
        self.out = self._array
        self.size = 0
        self.variables = 0  # a bit for each variable of a logical form in what was last packed
        self._chunk = zeros(1)
        self._kept = 0

    def append(self, value: int) -> None:
        """Write one more integer."""
        self.reserve(self.size + 1)
        self.out[self.size] = value
        self.size += 1

    def reserve(self, size: int) -> None:
        """Make sure that `out` has so many places."""
        if size > len(self.out):
            self._array = self._array + zeros(size)
            self.out = self._array

    def key(self) -> bytes:
        """What was written."""
        return self._array[: self.size].tobytes()

    def keep(self, count: int) -> "array[int]":
        """A copy of the first integers. Compiled, it is a view into a chunk that many share."""
        if self._kept + count > len(self._chunk):
            self._chunk, self._kept = zeros(count + min(2 * len(self._chunk) + 512, 8192)), 0
        self._kept += count
        self._chunk[self._kept - count : self._kept] = self.out[:count]
        return self._chunk[self._kept - count : self._kept]

    def pack(self, unifier: Unifier, ref: int, depth: int) -> None:
        """Write the cells of a complex node, in such a way that equal graphs are written alike.

        Complex values at `depth` and below become variables.
        """
        visited = unifier.start_walk()
        self.variables = 0
        unifier.stack[0], unifier.stack[1] = unifier.find(ref), 0
        unifier.images[unifier.stack[0]] = 0
        head, tail, size = 0, 2, 1
        while head < tail:
            ref, level = unifier.stack[head], unifier.stack[head + 1]
            head += 2
            block = ref + (unifier.cells[ref] >> 3)
            stop = block + 2 + 2 * unifier.cells[block]
            count = 0
            for arc in range(block + 2, stop, 2):
                count += not unifier.ignores(unifier.cells[arc])
            if level >= depth or (count == 0 and unifier.cells[block + 1] == GRAPH_KIND):
                self.out[unifier.images[ref]] = 0
                continue
            unifier.reserve(tail + 2 * count)
            self.reserve(size + 2 + 3 * count)
            copy = size
            self.out[unifier.images[ref]] = (copy - unifier.images[ref]) << 3 | COMPLEX
            self.out[copy], self.out[copy + 1] = count, unifier.cells[block + 1]
            at, size = copy + 2, copy + 2 + 2 * count
            for arc in range(block + 2, stop, 2):
                if unifier.ignores(unifier.cells[arc]):
                    continue
                child = unifier.find(block + unifier.cells[arc + 1])
                cell = unifier.cells[child]
                if cell & 7 == BOXED:
                    cell = unifier.leaf(child)
                if cell & 7 == SKOLEM:
                    variable = 1
                    self.variables |= variable << (cell >> 3) % VARIABLE_BITS
                if cell & 7 == ATOM or cell & 7 == SKOLEM or unifier.stamps[child] != visited:
                    unifier.stamps[child], unifier.images[child] = visited, size
                    self.out[size] = cell
                    size += 1
                    if cell & 7 == COMPLEX:
                        unifier.stack[tail], unifier.stack[tail + 1] = child, level + 1
                        tail += 2
                self.out[at], self.out[at + 1] = unifier.cells[arc], unifier.images[child] - copy
                at += 2
        self.size = size
