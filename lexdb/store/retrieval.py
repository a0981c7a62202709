"""Retrieval by graph (the paper's §3.7): flatten it, intersect the indexes, and then make sure."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, Final

from pyroaring import FrozenBitMap

from lexdb.core.nodes import GRAPH, OR, SLOT, Nodes, SlotValue
from lexdb.core.skeleton import Skeleton
from lexdb.core.unifier import Unifier
from lexdb.store.indexes import Index, Value
from lexdb.store.ranges import NOTHING, span, union
from lexdb.store.reader import Store

Constraint = tuple[str, Value]

# Sharing can give a small graph billions of paths. Fewer constraints only let more through.
_MAX_PATHS: Final = 2_000


def flatten(
    nodes: Nodes, root: int = 0, *, slots: Sequence[SlotValue] = (), skip: Collection[str] = ()
) -> list[Constraint]:
    """The atoms and `or`s under a node with their paths, shortest first.

    It doesn't enter lists, terms, or the features in `skip`.
    """
    constraints: list[Constraint] = []
    queue = [("", root)]
    for path, position in queue:
        node: Any = nodes[position]
        if type(node) is tuple:
            if node[0] == GRAPH and len(queue) < _MAX_PATHS:
                prefix = path and path + "."
                for i in range(1, len(node), 2):
                    if node[i] not in skip:
                        queue.append((prefix + node[i], node[i + 1]))
            if node[0] == OR:
                node = frozenset(node[1:])
            else:
                node = slots[node[1]] if node[0] == SLOT and slots else None
        if node is not None and path:
            constraints.append((path, node))
    return constraints


def candidates(index: Index, constraints: Iterable[Constraint], at: str = "") -> FrozenBitMap:
    """The entries that no constraint rules out, with each path taken from `at`."""
    prefix = at and at + "."
    ids = index.everything
    for path, value in constraints:
        ids = ids & index.by_liberal[prefix + path, value]
        if not ids:
            break
    return ids


def takers(index: Index, constraints: Sequence[Constraint]) -> Iterator[tuple[int, FrozenBitMap]]:
    """For each i, the entries with an `arg.{i + 1}` that no constraint rules out."""
    for position, having in enumerate(index.arguments):
        yield position, having & candidates(index, constraints, f"arg.{position + 1}")


def unifying(store: Store, nodes: Nodes) -> Iterator[FrozenBitMap]:
    """The entries that unify with a graph, a shape at a time."""
    query = _Query(store, nodes)
    ids = candidates(store.index, flatten(nodes))
    for shape in store.shapes_in(ids):
        yield query.matches(shape, 0, ids)


def taking(store: Store, nodes: Nodes) -> Iterator[FrozenBitMap]:
    """The entries with an argument that unifies with a graph, a shape at a time."""
    query = _Query(store, nodes)
    by_position = [ids for _, ids in takers(store.index, flatten(nodes))]
    for shape in store.shapes_in(union(by_position)):
        places = zip(store.skeleton(shape).arguments(), by_position, strict=False)
        yield union(query.matches(shape, distance, ids) for distance, ids in places)


class _Query:
    """Unifies a graph with a shape once, and learns from that which of its entries would do."""

    def __init__(self, store: Store, nodes: Nodes) -> None:
        self._store = store
        self._unifier = Unifier()
        self._root = self._unifier.instantiate(Skeleton(nodes))
        self._mark = self._unifier.mark()

    def matches(self, shape: int, distance: int, among: FrozenBitMap) -> FrozenBitMap:
        """The entries of a shape, of those in a set, whose node at `distance` unifies."""
        store, unifier = self._store, self._unifier
        header = store.headers[shape]
        ids = among & span(header.start, header.stop)
        if not ids:
            return ids
        skeleton = store.skeleton(shape)
        root = self._unify(skeleton, distance, (None,) * skeleton.width)
        if root is None:
            return NOTHING
        slots = zip(skeleton.slots[::2], skeleton.slots[1::2], strict=True)
        places = [(unifier.find(root + position), slot) for position, slot in slots]
        if len({place for place, _ in places}) < len(places):
            # The graph ties slots to each other, which no index can tell.
            return FrozenBitMap(
                entry
                for entry in ids
                if self._unify(skeleton, distance, store.record(entry).slots) is not None
            )
        for place, slot in places:
            if not unifier.is_variable(place):
                allowed = ids & store.index.slot(slot, None)
                if (value := unifier.value(place)) is not None:
                    allowed = allowed | (ids & store.index.slot(slot, value))
                ids = allowed
        return ids

    def _unify(self, skeleton: Skeleton, distance: int, slots: tuple[SlotValue, ...]) -> int | None:
        """Start afresh, and return the root of the entry's frame if it unifies."""
        self._unifier.undo(self._mark)
        root = self._unifier.instantiate(skeleton, slots)
        return root if self._unifier.unify(root + distance, self._root) else None
