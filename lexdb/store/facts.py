"""Building the feature index: which shapes have which value, or which slot, at which path.

Shapes repeat each other's sub-graphs, so each distinct one is walked only once at each path.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import count, takewhile
from typing import Any, Final

from pyroaring import BitMap

from lexdb.errors import LexdbError
from lexdb.graph.nodes import GRAPH, OR, SLOT, Node, Nodes, SlotValue
from lexdb.store.database import Row
from lexdb.store.ranges import pack_ranges, ranges_of

#: The most feature paths in one entry. Shared sub-graphs can multiply them beyond any index.
MAX_PATHS: Final = 20_000

# A tree is a node without its identity, by number: (GRAPH, feature, tree, ...), (OR, value set),
# (SLOT, slot), or one of these two.
_VARIABLE: Final = 0
_COMPOUND: Final = 1

#: How many shapes a row of `fact_shapes` covers: the bits of a positive integer in SQLite.
BLOCK: Final = 63


class FactIndex:
    """Takes the shapes in order, and gives the rows of the feature index."""

    def __init__(self, value_set: Callable[[SlotValue], int]) -> None:
        self._value_set = value_set
        self._trees: list[tuple[Any, ...]] = [(None, _VARIABLE), (None, _COMPOUND)]
        self._tree_numbers: dict[tuple[Any, ...], int] = {}
        self._leaves: dict[Node, int] = {None: _VARIABLE}  # the tree of each node but a graph
        self._path_counts = [0, 0]
        self._any_graph = self._intern((GRAPH,))
        self._roots: list[int] = []
        #: The shapes that have each argument, counting from 1.
        self.arguments: defaultdict[int, BitMap] = defaultdict(BitMap)

    def add(self, nodes: Nodes, name: str) -> None:
        """Add the next shape. Its children precede their parents, and `name` is for errors."""
        trees: list[Any] = list(map(self._leaves.get, nodes))
        for here in (*range(1, len(nodes)), 0):
            if trees[here] is None:
                trees[here] = self._tree(nodes[here], trees)
        if self._path_counts[trees[0]] > MAX_PATHS:
            raise LexdbError(f"{name} has more than {MAX_PATHS:,} feature paths, the limit")
        arguments = self._features(self._features(trees[0]).get("arg", _VARIABLE))
        for position in takewhile(arguments.__contains__, map(str, count(1))):
            self.arguments[int(position)].add(len(self._roots))
        self._roots.append(trees[0])

    def tables(self, starts: Sequence[int]) -> dict[str, list[Row]]:
        """The rows by table. Shape n has the IDs from `starts[n]` up to `starts[n + 1]`."""
        holders = self._holders()
        paths = {path: n for n, path in enumerate(sorted({path for path, _ in holders}))}
        block_rows: list[Row] = []
        fact_rows: list[Row] = []
        nested: defaultdict[str, BitMap] = defaultdict(BitMap)
        closed: defaultdict[str, BitMap] = defaultdict(BitMap)
        for (path, tree), shapes in sorted(holders.items()):
            kind, *content = self._trees[tree]
            (nested if kind == GRAPH else closed)[path] |= shapes
            if kind in (OR, SLOT):
                value_set, slot = (content[0], None) if kind == OR else (None, content[0])
                number = len(fact_rows)
                block_rows += [(number, *block) for block in _blocks(shapes).items()]
                fact_rows.append((number, paths[path], value_set, slot, spread(shapes, starts)))

        path_rows: list[Row] = []
        passable = {"": BitMap(range(len(self._roots)))}  # the shapes that a longer path can enter
        for path, number in paths.items():
            passable[path] = passable[path.rpartition(".")[0]] - closed[path]
            unspecified = passable[path] - nested[path]
            path_rows.append(
                (number, path, spread(nested[path], starts), spread(unspecified, starts))
            )
        return {"paths": path_rows, "facts": fact_rows, "fact_shapes": block_rows}

    def _holders(self) -> dict[tuple[str, int], BitMap]:
        """The shapes that have each tree at each path, with all graphs counted as one tree."""
        holders: defaultdict[tuple[str, int], BitMap] = defaultdict(BitMap)
        level: defaultdict[str, defaultdict[int, BitMap]] = defaultdict(_sets)
        for shape, root in enumerate(self._roots):
            level[""][root].add(shape)
        while level:
            above, level = level, defaultdict(_sets)
            for path, trees in above.items():
                by_feature: defaultdict[str, defaultdict[int, BitMap]] = defaultdict(_sets)
                for number, shapes in trees.items():
                    tree = self._trees[number]
                    if tree[0] == GRAPH:
                        number = self._any_graph
                        for i in range(1, len(tree), 2):
                            if tree[i + 1] != _VARIABLE:
                                by_feature[tree[i]][tree[i + 1]] |= shapes
                    if path:
                        holders[path, number] |= shapes
                for feature, below in by_feature.items():
                    level[f"{path}.{feature}" if path else feature] = below
        return holders

    def _tree(self, node: Any, trees: list[int]) -> int:
        if type(node) is not tuple:
            tree = self._intern((OR, self._value_set(node)))
        elif node[0] == GRAPH:
            parts = list(node)
            parts[2::2] = [trees[child] for child in node[2::2]]
            return self._intern(tuple(parts))
        elif node[0] == OR:
            tree = self._intern((OR, self._value_set(frozenset(node[1:]))))
        else:
            tree = self._intern(node) if node[0] == SLOT else _COMPOUND
        self._leaves[node] = tree
        return tree

    def _intern(self, tree: tuple[Any, ...]) -> int:
        number = self._tree_numbers.get(tree)
        if number is None:
            self._tree_numbers[tree] = number = len(self._trees)
            self._trees.append(tree)
            self._path_counts.append(sum(1 + self._path_counts[child] for child in tree[2::2]))
        return number

    def _features(self, number: int) -> dict[str, int]:
        tree = self._trees[number]
        return dict(zip(tree[1::2], tree[2::2], strict=True)) if tree[0] == GRAPH else {}


def _sets() -> defaultdict[int, BitMap]:
    return defaultdict(BitMap)


def _blocks(shapes: BitMap) -> dict[int, int]:
    """The first shape of each block that has some of these, with a bit for each that it has."""
    blocks: defaultdict[int, int] = defaultdict(int)
    for start, extra in ranges_of(shapes):
        first, bits = start - start % BLOCK, ((2 << extra) - 1) << start % BLOCK
        while bits:
            blocks[first] |= bits & ((1 << BLOCK) - 1)
            first, bits = first + BLOCK, bits >> BLOCK
    return blocks


def spread(shapes: BitMap, starts: Sequence[int]) -> bytes:
    """The packed IDs of all the entries of these shapes."""
    return pack_ranges(
        (starts[first], starts[first + extra + 1] - starts[first] - 1)
        for first, extra in ranges_of(shapes)
    )
