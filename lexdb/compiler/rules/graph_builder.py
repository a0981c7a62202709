"""A graph under construction, which is cheap to copy and knows where each value was written."""

from typing import Any, Final, NamedTuple, TypeAlias

from lexdb.compiler.diagnostics import Location
from lexdb.compiler.reading.tree import Path
from lexdb.core.nodes import GRAPH, LIST, SLOT, TERM, Atom, Node, Nodes, leaf_node

MAX_DEPTH: Final = 100
MAX_NODES: Final = 20_000
ROOT: Final = 0


class Slot(NamedTuple):
    """A node that a lemma fills: with the atoms that all `fields` have, and `allowed` too."""

    fields: tuple[str, ...]
    allowed: frozenset[Atom] | None = None
    sorts: int = 0  # 2 in the sort feature, 1 somewhere under it
    soft: bool = False
    feature: str = ""  # if its values are declared


class TermNode(NamedTuple):
    """A compound term, or a list if it has no functor."""

    functor: str | None
    parts: tuple[int, ...]


#: A variable, the node that this one has become, atoms, a graph, a term or a slot.
Cell: TypeAlias = None | int | frozenset[Atom] | dict[str, int] | TermNode | Slot


class ClashError(Exception):
    """Two nodes don't unify. The path grows as the exception travels outward."""

    def __init__(self, old: int, new: int, path: Path = ()) -> None:
        self.old = old
        self.new = new
        self.path = path


class Malformed(Exception):
    """A graph is cyclic, too deep or too large."""


class GraphBuilder:
    """A mutable graph. No cell is changed in place, so a copy of the list is a copy of it all."""

    __slots__ = ("cells", "origins", "slots")

    def __init__(self) -> None:
        self.cells: list[Any] = [{}]
        self.origins: list[Location | None] = [None]
        self.slots: tuple[int, ...] = ()

    def copy(self) -> "GraphBuilder":
        """An independent builder with the same nodes."""
        builder = GraphBuilder.__new__(GraphBuilder)
        builder.cells, builder.origins, builder.slots = (
            self.cells.copy(),
            self.origins.copy(),
            self.slots,
        )
        return builder

    def add(self, cell: Cell = None, origin: Location | None = None) -> int:
        """A new node."""
        node = len(self.cells)
        if node > MAX_NODES:
            raise Malformed(f"has more than {MAX_NODES} nodes")
        self.cells.append(cell)
        self.origins.append(origin)
        if type(cell) is Slot:
            self.slots += (node,)
        return node

    def find(self, node: int) -> int:
        """The node that stands for this one, after following the links that unification made."""
        cells = self.cells
        while type(cell := cells[node]) is int:
            node = cell
        return node

    def get(self, node: int, path: Path) -> int | None:
        """The node at a path, if there is one."""
        for feature in path:
            cell = self.cells[self.find(node)]
            if type(cell) is not dict or feature not in cell:
                return None
            node = cell[feature]
        return self.find(node)

    def put(
        self, node: int, path: Path, value: int, origin: Location, override: bool = False
    ) -> None:
        """Unify `value` with what is at a path, or replace that."""
        cells = self.cells
        for index, feature in enumerate(path):
            while type(cell := cells[node]) is int:
                node = cell
            last = index + 1 == len(path)
            if cell is None:
                cell, self.origins[node] = {}, origin
            elif type(cell) is not dict:
                raise ClashError(node, self.add({feature: self.add()}, origin), path[:index])
            if feature in cell and not (last and override):
                node = cell[feature]
                continue
            inner = value if last else self.add()
            cells[node] = {**cell, feature: inner}
            if last:
                return
            node = inner
        try:
            self.unify(node, value)
        except ClashError as clash:
            clash.path = path + clash.path
            raise

    def unify(self, old: int, new: int, depth: int = 0) -> None:
        """Make two nodes one. After a Clash the graph is good only for describing it."""
        cells = self.cells
        while type(left := cells[old]) is int:
            old = left
        while type(right := cells[new]) is int:
            new = right
        if old == new:
            return
        if right is None:
            cells[new] = old
        elif left is None:
            cells[old] = new
        elif depth > MAX_DEPTH:
            raise Malformed(f"nests more than {MAX_DEPTH} deep")
        elif type(left) is dict and type(right) is dict:
            cells[old], cells[new] = {**right, **left}, old
            for feature, inner in right.items():
                if feature in left:
                    try:
                        self.unify(left[feature], inner, depth + 1)
                    except ClashError as clash:
                        clash.path = (feature, *clash.path)
                        raise
        elif type(left) is TermNode and type(right) is TermNode:
            if left.functor != right.functor or len(left.parts) != len(right.parts):
                raise ClashError(old, new)
            cells[new] = old
            for ours, theirs in zip(left.parts, right.parts, strict=True):
                self.unify(ours, theirs, depth + 1)
        else:
            common = _meet(left, right)
            if common is None:
                raise ClashError(old, new)
            if common != left:
                cells[old], self.origins[old] = common, self.origins[new]
            cells[new] = old

    def freeze(self, root: int, numbers: dict[Slot, int], slots: list[Slot]) -> Nodes:
        """The graph as plain nodes, numbered alike for equal graphs.

        A slot that is in `numbers` gets that number, and each other one is added to `slots`.
        """
        cells = self.cells
        nodes: list[Node] = [None]
        positions: list[int | None] = [None] * len(cells)
        atoms: dict[frozenset[Atom], int] = {}  # the position of each single atom so far
        values: dict[Node, int] = {}

        def visit(node: int, depth: int) -> int:
            while type(cell := cells[node]) is int:
                node = cell
            if (position := positions[node]) is not None:
                if position < 0:
                    raise Malformed("contains itself")
                return position
            if depth > MAX_DEPTH:
                raise Malformed(f"nests more than {MAX_DEPTH} deep")
            made: Node
            kind = type(cell)
            has_identity = True
            if kind is dict:
                positions[node] = -1
                parts: list[Any] = [GRAPH]
                for feature in sorted(cell):
                    child = cell[feature]
                    while type(inside := cells[child]) is int:
                        child = inside
                    # Most values have been seen before, and a call would take longer than this.
                    known = atoms.get(inside) if type(inside) is frozenset else positions[child]
                    if known is None or known < 0:
                        known = visit(child, depth + 1)
                    parts += (feature, known)
                made = tuple(parts)
            elif kind is frozenset:
                if len(cell) == 1:
                    if (position := atoms.get(cell)) is None:
                        atoms[cell] = position = len(nodes)
                        nodes.extend(cell)
                    return position
                made = leaf_node(cell)
            elif cell is None:
                made = None
            elif kind is TermNode:
                positions[node] = -1
                inner = [visit(part, depth + 1) for part in cell.parts]
                made = (LIST, *inner) if cell.functor is None else (TERM, cell.functor, *inner)
                has_identity = False
            elif cell in numbers:
                made, has_identity = (SLOT, numbers[cell]), False
            else:
                made = (SLOT, len(slots))
                slots.append(cell)
            position = len(nodes) if has_identity else values.setdefault(made, len(nodes))
            if position == len(nodes):
                nodes.append(made)
            positions[node] = position
            return position

        visit(root, 0)
        nodes[0] = nodes.pop()
        frozen = tuple(nodes)
        for each in nodes, positions, values, atoms:  # `visit` is a cycle, and would keep them
            each.clear()
        return frozen


def _meet(left: Cell, right: Cell) -> Cell:
    """The unification of two cells that are atoms or slots, or None if they have none."""
    if isinstance(left, frozenset) and isinstance(right, frozenset):
        return left & right or None
    ours = Slot((), left) if isinstance(left, frozenset) else left
    theirs = Slot((), right) if isinstance(right, frozenset) else right
    if not isinstance(ours, Slot) or not isinstance(theirs, Slot):
        return None
    allowed = ours.allowed or theirs.allowed
    if ours.allowed and theirs.allowed and not (allowed := ours.allowed & theirs.allowed):
        return None
    fields = ours.fields + tuple(field for field in theirs.fields if field not in ours.fields)
    sorts, soft = max(ours.sorts, theirs.sorts), ours.soft or theirs.soft
    return Slot(fields, allowed, sorts, soft, ours.feature or theirs.feature)
