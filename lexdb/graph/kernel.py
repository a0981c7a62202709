"""The copy-free unifier: shared skeletons, binding frames and a trail.

A skeleton is compiled once and never changes. Using it takes a *frame*: a run of cells at the
end of the unifier's store, each pointing at one of the skeleton's nodes. A node names its
children by their distance from itself, so the same node serves in every frame. Unification
overwrites cells and notes what they held on the trail, from which `undo` restores them.

A *reference* is the number of a cell. A cell holds one of:

    None                       an unbound variable
    int                        a reference to the cell that it was unified with
    str                        an atom
    frozenset                  an `or`; an integer is the set of itself, since int is taken
    dict                       a graph: each feature with the distance to its value
    (functor, distance, ...)   a compound term, or a list if the functor is None

Nothing here recurses, so no graph is too deep for it. An install compiles this module if it can,
with the C types of kernel.pxd; after a change to either, install again.
"""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from typing import Any, TypeAlias

from lexdb.graph.nodes import GRAPH, LIST, OR, SLOT, TERM, Node, Nodes, SlotValue, leaf_node

Mark: TypeAlias = tuple[int, int]


def cell_of(node: Node, here: int, drop: Collection[str] = ()) -> Any:
    """What a new frame holds for the node at a position. A slot starts as a variable."""
    if type(node) is not tuple:
        return frozenset((node,)) if type(node) is int else node
    kind = node[0]
    if kind == GRAPH:
        return {node[i]: node[i + 1] - here for i in range(1, len(node), 2) if node[i] not in drop}
    if kind == OR:
        return frozenset(node[1:])
    if kind == LIST:
        return (None, *[child - here for child in node[1:]])
    return (node[1], *[child - here for child in node[2:]]) if kind == TERM else None


class Skeleton:
    """A graph compiled for the unifier, without the features named in `drop` at any depth.

    Threads may share one. `arguments[i]` is the distance from the root to `arg.{i + 1}`.
    Skeletons may share cells too: `cells`, if given, is the `cell_of` each node.
    """

    __slots__ = ("arguments", "cells", "slots")

    def __init__(
        self, nodes: Nodes, drop: Collection[str] = (), cells: list[Any] | None = None
    ) -> None:
        self.cells = cells or [
            cell_of(node, here, drop) if type(node) is not str else node
            for here, node in enumerate(nodes)
        ]
        self.slots: list[tuple[int, int]] = [
            (here, node[1])
            for here, node in enumerate(nodes)
            if type(node) is tuple and node[0] == SLOT
        ]
        arguments: list[int] = []
        while (found := self.locate(("arg", str(len(arguments) + 1)))) is not None:
            arguments.append(found)
        self.arguments = tuple(arguments)

    def locate(self, path: Sequence[str]) -> int | None:
        """The distance from the root to a path that the skeleton itself has, else None."""
        here = 0
        for feature in path:
            cell = self.cells[here]
            if type(cell) is not dict or feature not in cell:
                return None
            here += cell[feature]
        return here


class Unifier:
    """A store of frames in which unifications are made and taken back. One for each thread."""

    __slots__ = ("_cells", "_newest", "_newest_at", "_trail")

    def __init__(self) -> None:
        self._cells: list[Any] = []
        self._trail: list[Any] = []  # a reference, what its cell held, the next reference...
        self._newest = 0  # where the last frame starts
        self._newest_at = 0  # the length of the trail when it was made

    def instantiate(self, skeleton: Skeleton, slots: Sequence[SlotValue] = ()) -> int:
        """Add a frame for a skeleton with these slot values, and return its root."""
        cells = self._cells
        self._newest = root = len(cells)
        self._newest_at = len(self._trail)
        cells += skeleton.cells
        for position, slot in skeleton.slots:
            value = slots[slot]
            cells[root + position] = frozenset((value,)) if type(value) is int else value
        return root

    def leaf(self, value: SlotValue = None) -> int:
        """Add an atom, an `or` or a fresh variable, and return its reference."""
        self._cells.append(frozenset((value,)) if type(value) is int else value)
        return len(self._cells) - 1

    def mark(self) -> Mark:
        """The present state, for `undo`."""
        return len(self._trail), len(self._cells)

    def undo(self, mark: Mark) -> None:
        """Take back every unification and every frame since the mark."""
        bindings, size = mark
        self._unbind(bindings)
        del self._cells[size:]
        if self._newest >= size:
            self._newest = 0

    def unify(self, a: int, b: int) -> bool:
        """Unify two nodes. A failure changes nothing.

        It is quickest with the argument as `a` and the phrase that fills it as `b`.
        """
        return self._unify([(a, b)], True)

    def unifies(self, a: int, b: int) -> bool:
        """Whether two nodes would unify. It changes nothing."""
        return self._unify([(a, b)], False)

    def find(self, ref: int) -> int:
        """The reference that stands for all that was unified with this one: a variable's name."""
        cells = self._cells
        while type(cells[ref]) is int:
            ref = cells[ref]
        return ref

    def walk(self, ref: int, path: Sequence[str]) -> int | None:
        """The node at the end of a path of features, or None if there is none as yet."""
        cells = self._cells
        for feature in path:
            cell = cells[ref]
            while type(cell) is int:
                ref = cell
                cell = cells[ref]
            if type(cell) is not dict or feature not in cell:
                return None
            ref += cell[feature]
        return ref

    def value(self, ref: int, path: Sequence[str] = ()) -> SlotValue:
        """The atom or the members of the `or` at a path; None if it holds anything else."""
        cells = self._cells
        cell = cells[ref]
        while type(cell) is int:
            ref = cell
            cell = cells[ref]
        for feature in path:
            if type(cell) is not dict or feature not in cell:
                return None
            ref += cell[feature]
            cell = cells[ref]
            while type(cell) is int:
                ref = cell
                cell = cells[ref]
        if type(cell) is str:
            return cell
        if type(cell) is frozenset:
            return cell if len(cell) > 1 else next(iter(cell))
        return None

    def is_variable(self, ref: int) -> bool:
        """Whether a node is still unbound."""
        return self._cells[self.find(ref)] is None

    def features(self, ref: int) -> dict[str, int] | None:
        """A graph's features with their nodes, or None if the node is no graph."""
        ref = self.find(ref)
        cell = self._cells[ref]
        if type(cell) is not dict:
            return None
        return {feature: ref + distance for feature, distance in cell.items()}

    def parts(self, ref: int) -> tuple[str | None, list[int]] | None:
        """A term's functor and arguments, a list's None and items, or else None."""
        ref = self.find(ref)
        cell = self._cells[ref]
        if type(cell) is not tuple:
            return None
        return cell[0], [ref + distance for distance in cell[1:]]

    def marks(self, ref: int, guide: Any) -> tuple[Any, ...]:
        """What a guide makes of the atoms and `or`s of a graph, but for what it finds false.

        `guide[feature]` is None for a feature to pass over, else the guide for the value of
        that feature. If the value is an atom or a frozenset, that guide's `marks` map it.
        """
        cells = self._cells
        found: list[Any] = []
        ref = self.find(ref)
        graphs = [(ref, guide)] if type(cells[ref]) is dict else []
        for ref, guide in graphs:
            graph = cells[ref]
            for feature, distance in graph.items():
                inner = guide[feature]
                if inner is not None:
                    child = ref + distance
                    cell = cells[child]
                    while type(cell) is int:
                        child = cell
                        cell = cells[child]
                    if type(cell) is dict:
                        graphs.append((child, inner))
                    elif cell is not None and type(cell) is not tuple:
                        mark = inner.marks[cell]
                        if mark:
                            found.append(mark)
        return tuple(found)

    def read(self, ref: int, drop: Collection[str] = ()) -> Nodes:
        """The canonical form of a node, without the features named in `drop` at any depth."""
        nodes = self._read((ref,), drop)
        nodes[0] = nodes.pop()
        return tuple(nodes)

    def read_all(self, refs: Sequence[int], drop: Collection[str] = ()) -> Nodes:
        """The canonical form of the list of these nodes, with all that they share."""
        return tuple(self._read(refs, drop))

    def clash(self, a: int, b: int) -> tuple[tuple[str, ...], Nodes, Nodes, bool] | None:
        """Why two nodes don't unify, or None if they do. It changes nothing.

        The answer is a path, the values there in `a` and in `b`, and whether their only
        fault is that they would make a cycle.
        """
        if self.unifies(a, b):
            return None
        bindings = len(self._trail)
        path: list[str] = []
        while (left := self.features(a)) and (right := self.features(b)):
            common = sorted(left.keys() & right.keys())
            pairs = [(left[feature], right[feature]) for feature in common]
            agreeing = self._unify_most(pairs)  # the clash may come through what those share
            if agreeing == len(pairs):
                break
            path.append(common[agreeing])
            a, b = pairs[agreeing]
        found = (tuple(path), self.read(a), self.read(b), self._merge([(a, b)]) is not None)
        self._unbind(bindings)
        return found

    def _unify(self, pairs: list[tuple[int, int]], keep: bool) -> bool:
        bindings = len(self._trail)
        suspects = self._merge(pairs)
        succeeds = suspects is not None and not (suspects and self._reaches_cycle(suspects))
        if not (succeeds and keep):
            self._unbind(bindings)
        return succeeds

    def _unify_most(self, pairs: list[tuple[int, int]]) -> int:
        """Unify the pairs before the first that fails, and count them."""
        counts = range(1, len(pairs) + 1)
        count = bisect_left(counts, True, key=lambda n: not self._unify(pairs[:n], False))
        if count:
            self._unify(pairs[:count], True)
        return count

    def _unbind(self, bindings: int) -> None:
        cells = self._cells
        trail = self._trail
        for i in range(len(trail) - 2, bindings - 1, -2):
            ref = trail[i]
            cells[ref] = trail[i + 1]
        del trail[bindings:]

    def _shorten(self, ref: int) -> int:
        """Follow a chain of references and point its links at the end, lest it be walked again."""
        cells = self._cells
        end = cells[ref]
        while type(cells[end]) is int:
            end = cells[end]
        while (following := cells[ref]) != end:
            self._trail.append(ref)
            self._trail.append(following)
            cells[ref] = end
            ref = following
        return int(end)

    def _merge(self, pairs: list[tuple[int, int]]) -> list[int] | None:
        """Unify with no occurs check; return the nodes below which a cycle may lie, or None.

        A cycle must use an edge that some node gained here. While nothing has been bound since
        the newest frame was made, no edge crosses the `border` at which that frame starts. A
        cycle then can't consist only of edges that b's side had already, so whatever a's side
        gains from b's, usually a whole phrase, need not be searched.
        """
        cells = self._cells
        trail = self._trail
        border = self._newest if len(trail) == self._newest_at else 0
        b_is_newer = pairs[0][1] >= border
        suspects: list[int] = []
        extended: set[int] = set()  # graphs that have their own dict by now
        for x, y in pairs:  # breadth first, since most clashes are near the root
            left = cells[x]
            if type(left) is int:
                x = left if type(cells[left]) is not int else self._shorten(left)
                left = cells[x]
            right = cells[y]
            if type(right) is int:
                y = right if type(cells[right]) is not int else self._shorten(right)
                right = cells[y]
            if x == y:
                continue
            if (x > y) is b_is_newer:  # y stands for both from now on, so it is on b's side
                x, y, left, right = y, x, right, left

            if left is None:
                trail.append(x)
                trail.append(None)
                cells[x] = y
                if (x < border) is (y < border) and right is not None:
                    suspects.append(y)
            elif right is None:
                trail.append(y)
                trail.append(None)
                cells[y] = x
                suspects.append(x)
            elif type(left) is dict:
                if type(right) is not dict:
                    return None
                if (x < border) is (y < border):
                    if len(left) > len(right):  # or many small graphs would take quadratic time
                        x, y, left, right = y, x, right, left
                    suspects.append(y)
                ours, theirs = left, right
                for feature, distance in ours.items():
                    child = x + distance
                    atom = cells[child]
                    if feature in theirs:
                        distance = theirs[feature]
                        other = y + distance
                        if type(atom) is not str or type(cells[other]) is not str:
                            pairs.append((child, other))
                        elif atom != cells[other]:
                            return None
                    else:
                        if theirs is right and y not in extended:
                            extended.add(y)
                            trail.append(y)
                            trail.append(right)
                            cells[y] = theirs = theirs.copy()
                        theirs[feature] = child - y
                        if type(atom) is not str:
                            suspects.append(child)
                trail.append(x)
                trail.append(left)
                cells[x] = y
            elif type(left) is str:
                if type(right) is frozenset and left in right:
                    trail.append(y)
                    trail.append(right)
                    cells[y] = left
                elif left != right:
                    return None
            elif type(left) is frozenset:
                if type(right) is frozenset:
                    common = left & right
                    if not common:
                        return None
                    trail.append(y)
                    trail.append(right)
                    cells[y] = common
                elif type(right) is not str or right not in left:
                    return None
                trail.append(x)
                trail.append(left)
                cells[x] = y
            else:
                if type(right) is not tuple or len(left) != len(right) or left[0] != right[0]:
                    return None
                for i in range(1, len(left)):
                    pairs.append((x + left[i], y + right[i]))
                trail.append(x)
                trail.append(left)
                cells[x] = y
        return suspects

    def _reaches_cycle(self, stack: list[int]) -> bool:
        """Search depth first from these nodes; `~ref` on the stack marks the end of a visit."""
        cells = self._cells
        is_open: dict[int, bool] = {}
        while stack:
            ref = stack.pop()
            if ref < 0:
                is_open[~ref] = False
                continue
            cell = cells[ref]
            if type(cell) is int:
                ref = cell if type(cells[cell]) is not int else self._shorten(cell)
                cell = cells[ref]
            if type(cell) is not dict and type(cell) is not tuple:
                continue
            if ref in is_open:
                if is_open[ref]:
                    return True
                continue
            is_open[ref] = True
            stack.append(~ref)
            for distance in cell.values() if type(cell) is dict else cell[1:]:
                child = cells[ref + distance]
                if child is not None and type(child) is not str:
                    stack.append(ref + distance)
        return False

    def _read(self, refs: Sequence[int], drop: Collection[str]) -> list[Node]:
        """Number the nodes in the order in which a depth-first walk finishes them.

        Only variables, `or`s and graphs have an identity. Equal atoms, lists and terms become
        one node, and a graph that has no features left becomes a variable. The list of `refs`
        comes first.
        """
        cells = self._cells
        nodes: list[Node] = [None]
        positions: dict[int, int] = {}
        interned: dict[Node, int] = {}
        stack: list[tuple[int, list[Any], Iterator[Any]]] = []
        parent = 0
        built: list[Any] = [LIST]
        children: Iterator[Any] = iter(refs)
        node: Node
        while True:
            for child in children:
                if type(child) is tuple:
                    if child[0] in drop:
                        continue
                    built.append(child[0])
                    child = child[1]
                ref = parent + child
                cell = cells[ref]
                if type(cell) is int:
                    ref = cell if type(cells[cell]) is not int else self._shorten(cell)
                    cell = cells[ref]
                if type(cell) is str:
                    node = cell
                elif ref in positions:
                    built.append(positions[ref])
                    continue
                elif type(cell) is dict:
                    stack.append((parent, built, children))
                    parent, built, children = ref, [GRAPH], iter(sorted(cell.items()))
                    break
                elif type(cell) is tuple:
                    stack.append((parent, built, children))
                    built = [LIST] if cell[0] is None else [TERM, cell[0]]
                    parent, children = ref, iter(cell[1:])
                    break
                elif cell is None or len(cell) > 1:
                    positions[ref] = len(nodes)
                    built.append(len(nodes))
                    nodes.append(leaf_node(cell))
                    continue
                else:
                    (node,) = cell
                position = interned.get(node)
                if position is None:
                    interned[node] = position = len(nodes)
                    nodes.append(node)
                built.append(position)
            else:
                node = tuple(built) if len(built) > 1 or built[0] != GRAPH else None
                if not stack:
                    nodes[0] = node
                    return nodes
                position = len(nodes)
                if built[0] != GRAPH:
                    position = interned.setdefault(node, position)
                if position == len(nodes):
                    nodes.append(node)
                positions[parent] = position
                parent, built, children = stack.pop()
                built.append(position)


def canonical(
    nodes: Nodes, slots: Sequence[SlotValue] = (), *, drop: Collection[str] = ()
) -> Nodes:
    """The one form that all equal graphs have, with the slots filled in. `nodes` has no cycle."""
    unifier = Unifier()
    return unifier.read(unifier.instantiate(Skeleton(nodes, drop), slots))
