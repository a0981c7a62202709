"""Building the feature index: which shapes have which value, or which slot, at which path.

Shapes repeat each other's sub-graphs, so each distinct one is walked only once at each path.
"""

from array import array
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import count, repeat, takewhile
from typing import Any, Final

from pyroaring import BitMap

from lexdb.core.nodes import GRAPH, OR, SLOT, Node, Nodes, SlotValue
from lexdb.errors import LexdbError
from lexdb.store.database import Row
from lexdb.store.earlier import EarlierLexicon
from lexdb.store.fillings import value_key
from lexdb.store.ranges import bounds_in, pack_bounds, ranges_of, spread

#: The most feature paths in one entry. Shared sub-graphs can multiply them beyond any index.
MAX_PATHS: Final = 20_000

# A tree is a node without its identity, by number: (GRAPH, feature, tree, ...), (OR, value),
# (SLOT, slot), or one of these two.
_VARIABLE: Final = 0
_COMPOUND: Final = 1

#: How many shapes a row of `fact_shapes` covers: the bits of a positive integer in SQLite.
BLOCK: Final = 63


class FactIndex:
    """Takes the shapes, and gives the rows of the feature index."""

    def __init__(self, value_set: Callable[[SlotValue], int]) -> None:
        self._value_set = value_set
        self._trees: list[tuple[Any, ...]] = [(None, _VARIABLE), (None, _COMPOUND)]
        self._tree_numbers: dict[tuple[Any, ...], int] = {}
        self._leaves: dict[Node, int] = {None: _VARIABLE}  # the tree of each node but a graph
        self._path_counts = [0, 0]
        self._any_graph = self._intern((GRAPH,))
        self._roots: dict[int, int] = {}
        self._carried: dict[tuple[str, int], BitMap] = {}
        # The shapes that have each argument, counting from 1.
        self._arguments: defaultdict[int, BitMap] = defaultdict(BitMap)

    def add(self, shape: int, nodes: Nodes, name: str) -> None:
        """Add a shape. Its children precede their parents, and `name` is for errors."""
        trees: list[Any] = list(map(self._leaves.get, nodes))
        for here in (*range(1, len(nodes)), 0):
            if trees[here] is None:
                trees[here] = self._tree(nodes[here], trees)
        if self._path_counts[trees[0]] > MAX_PATHS:
            raise LexdbError(f"{name} has more than {MAX_PATHS:,} feature paths, the limit")
        arguments = self._features(self._features(trees[0]).get("arg", _VARIABLE))
        for position in takewhile(arguments.__contains__, map(str, count(1))):
            self._arguments[int(position)].add(shape)
        self._roots[shape] = trees[0]

    def carry(self, earlier: EarlierLexicon, numbers: Mapping[int, int]) -> None:
        """Add shapes from the index of an earlier lexicon. `numbers` has the new one of each."""
        # The shapes keep their order, so those of a range of IDs are a slice of the kept ones.
        kept, ranks = array("I"), {}
        for old, outline in enumerate(earlier.outlines):
            ranks[outline.start] = len(kept)
            if old in numbers:
                kept.append(numbers[old])
        ranks[earlier.size] = len(kept)

        @cache
        def shapes(ids: bytes) -> BitMap:
            bounds, found = map(ranks.__getitem__, bounds_in(ids)), array("I")
            for start, stop in zip(bounds, bounds, strict=True):
                found += kept[start:stop]
            return BitMap(found)

        found = {}
        paths = {number: path for number, path, _, _ in earlier.tables["paths"]}
        for _, path, value_set, slot, ids in earlier.tables["facts"]:
            tree = (OR, earlier.values[value_set]) if slot is None else (SLOT, slot)
            found[paths[path], self._intern(tree)] = shapes(ids)
        passable = {"": BitMap(numbers.values())}
        for _, path, nested, unspecified in earlier.tables["paths"]:
            found[path, self._any_graph] = shapes(nested)
            passable[path] = found[path, self._any_graph] | shapes(unspecified)
            found[path, _COMPOUND] = passable[path.rpartition(".")[0]] - passable[path]
        self._carried = {key: holders.copy() for key, holders in found.items() if holders}
        for kind, position, ids in earlier.tables["groups"]:
            if kind == "argument" and (holders := shapes(ids)):
                self._arguments[position] |= holders

    def tables(self, starts: Sequence[int]) -> dict[str, list[Row]]:
        """The rows by table. Shape n has the IDs from `starts[n]` up to `starts[n + 1]`."""
        holders = self._holders()
        paths = {path: n for n, path in enumerate(sorted({path for path, _ in holders}))}
        block_rows: list[Row] = []
        fact_rows: list[Row] = []
        packed: dict[bytes, tuple[bytes, dict[int, int]]] = {}  # many facts have the same shapes
        nested: defaultdict[str, BitMap] = defaultdict(BitMap)
        closed: defaultdict[str, BitMap] = defaultdict(BitMap)
        for (path, tree), shapes in sorted(holders.items(), key=self._order):
            kind, *content = self._trees[tree]
            (nested if kind == GRAPH else closed)[path] |= shapes
            if kind in (OR, SLOT):
                value_set, slot = (
                    (self._value_set(content[0]), None) if kind == OR else (None, content[0])
                )
                number = len(fact_rows)
                bounds = (shapes ^ shapes.shift(1)).to_array().tobytes()
                if bounds not in packed:
                    packed[bounds] = spread(shapes, starts), _blocks(shapes)
                ids, blocks = packed[bounds]
                block_rows += zip(repeat(number), blocks, blocks.values())
                fact_rows.append((number, paths[path], value_set, slot, ids))

        path_rows: list[Row] = []
        passable = {"": BitMap(range(len(starts) - 1))}  # the shapes that a longer path can enter
        for path, number in paths.items():
            passable[path] = passable[path.rpartition(".")[0]] - closed[path]
            unspecified = passable[path] - nested[path]
            path_rows.append(
                (number, path, spread(nested[path], starts), spread(unspecified, starts))
            )
        groups = [
            ("argument", n, spread(ids, starts)) for n, ids in sorted(self._arguments.items())
        ]
        return {"paths": path_rows, "facts": fact_rows, "fact_shapes": block_rows, "groups": groups}

    def _order(self, holder: tuple[tuple[str, int], BitMap]) -> tuple[str, bool, bytes]:
        (path, tree), _ = holder
        kind, *content = self._trees[tree]
        return path, kind == SLOT, value_key(content[0]) if content else b""

    def _holders(self) -> dict[tuple[str, int], BitMap]:
        """The shapes that have each tree at each path, with all graphs counted as one tree."""
        holders: defaultdict[tuple[str, int], BitMap] = defaultdict(BitMap, self._carried)
        level: defaultdict[str, defaultdict[int, BitMap]] = defaultdict(_sets)
        for shape, root in self._roots.items():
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
            tree = self._intern((OR, node))
        elif node[0] == GRAPH:
            parts = list(node)
            parts[2::2] = [trees[child] for child in node[2::2]]
            return self._intern(tuple(parts))
        elif node[0] == OR:
            tree = self._intern((OR, frozenset(node[1:])))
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


def moved_tables(
    earlier: EarlierLexicon, starts: Sequence[int], value_set: Callable[[SlotValue], int]
) -> dict[str, list[Row]]:
    """The feature index of an earlier lexicon, for the same shapes with other entries."""
    edges = [*(outline.start for outline in earlier.outlines), earlier.size]
    new_edge, tables = dict(zip(edges, starts, strict=True)).__getitem__, earlier.tables

    @cache  # many facts hold of the same entries
    def moved(ids: bytes) -> bytes:
        return pack_bounds(map(new_edge, bounds_in(ids)))

    return {
        "paths": [(n, path, moved(a), moved(b)) for n, path, a, b in tables["paths"]],
        "facts": [
            (n, path, value_set(earlier.values[value]) if slot is None else None, slot, moved(ids))
            for n, path, value, slot, ids in tables["facts"]
        ],
        "fact_shapes": tables["fact_shapes"],
        "groups": [(k, key, moved(ids)) for k, key, ids in tables["groups"] if k == "argument"],
    }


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
