"""Building the feature index: which shapes have which value, or which slot, at which path.

Shapes repeat each other's sub-graphs, so each distinct one is walked only once. The same
sharing, as parts and bundles, lets SQL list an entry's features from small tables.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, takewhile
from typing import Any, Final

from pyroaring import BitMap

from lexdb.errors import LexdbError
from lexdb.graph.nodes import GRAPH, OR, SLOT, Nodes, SlotValue
from lexdb.store.database import Row
from lexdb.store.ranges import pack_ranges, ranges_of

#: The most feature paths in one entry. Shared sub-graphs can multiply them beyond any index.
MAX_PATHS: Final = 20_000

# A tree is a node without its identity, by number: (GRAPH, feature, tree, ...), (OR, value set),
# (SLOT, slot), or one of these two.
_VARIABLE: Final = 0
_COMPOUND: Final = 1

Members = tuple[tuple[str, int], ...]  # paths, each with its tree


class ValueSets(dict[SlotValue, int]):
    """Numbers the atoms and `or`s as they come. A variable is 0."""

    def __init__(self) -> None:
        super().__init__({None: 0})

    def __missing__(self, value: SlotValue) -> int:
        for member in value if isinstance(value, frozenset) else (value,):
            if isinstance(member, int) and not -(2**63) <= member < 2**63:
                raise LexdbError("an integer of more than 64 bits can't be stored")
        self[value] = number = len(self)
        return number

    def rows(self) -> Iterator[Row]:
        """The table `value_sets`."""
        for value, number in self.items():
            if isinstance(value, frozenset):
                yield from ((number, member) for member in sorted(value, key=repr))
            elif value is not None:
                yield number, value


class FactIndex:
    """Takes the shapes in order, and gives the rows of the feature index."""

    def __init__(self, value_sets: ValueSets) -> None:
        self._value_sets = value_sets
        self._trees: list[tuple[Any, ...]] = [(None, _VARIABLE), (None, _COMPOUND)]
        self._tree_numbers: dict[tuple[Any, ...], int] = {}
        self._path_counts = [0, 0]
        self._any_graph = self._intern((GRAPH,))
        self._parts: defaultdict[Members, BitMap] = defaultdict(BitMap)
        self._count = 0
        #: The shapes that have each argument, counting from 1.
        self.arguments: defaultdict[int, BitMap] = defaultdict(BitMap)

    def add(self, nodes: Nodes, name: str) -> None:
        """Add the next shape. Its children precede their parents, and `name` is for errors."""
        trees = [_VARIABLE] * len(nodes)
        for here in (*range(1, len(nodes)), 0):
            if nodes[here] is not None:
                trees[here] = self._tree(nodes[here], trees)
        if self._path_counts[trees[0]] > MAX_PATHS:
            raise LexdbError(f"{name} has more than {MAX_PATHS:,} feature paths, the limit")
        rest = []
        for feature, tree in self._features(trees[0]).items():
            inner = self._features(tree)
            if feature == "arg" and inner:
                rest.append((feature, self._any_graph))
                for position, argument in inner.items():
                    self._parts[((f"arg.{position}", argument),)].add(self._count)
                for position in takewhile(inner.__contains__, map(str, count(1))):
                    self.arguments[int(position)].add(self._count)
            elif inner:
                self._parts[((feature, tree),)].add(self._count)
            else:
                rest.append((feature, tree))
        self._parts[tuple(rest)].add(self._count)
        self._count += 1

    def tables(self, starts: Sequence[int]) -> dict[str, list[Row]]:
        """The rows by table. Shape n has the IDs from `starts[n]` up to `starts[n + 1]`."""
        shape_parts: list[Row] = []
        part_bundles: list[Row] = []
        bundles: dict[Members, int] = {}
        holders: defaultdict[tuple[str, int], BitMap] = defaultdict(BitMap)
        parts: dict[tuple[int, ...], int] = {}
        for members, shapes in self._parts.items():
            own = []
            for leaves in self._walk(members, shapes, holders):
                own.append(bundles.setdefault(leaves, len(bundles)))
            if own:
                key = tuple(sorted(own))
                if key not in parts:
                    part_bundles += [(len(parts), bundle) for bundle in key]
                    parts[key] = len(parts)
                shape_parts += [(shape, parts[key]) for shape in shapes]

        paths = {path: n for n, path in enumerate(sorted({path for path, _ in holders}))}
        facts: dict[tuple[str, int], int] = {}
        fact_rows: list[Row] = []
        nested: defaultdict[str, BitMap] = defaultdict(BitMap)
        closed: defaultdict[str, BitMap] = defaultdict(BitMap)
        for (path, tree), shapes in sorted(holders.items()):
            kind, *content = self._trees[tree]
            (nested if kind == GRAPH else closed)[path] |= shapes
            if kind in (OR, SLOT):
                value_set, slot = (content[0], None) if kind == OR else (None, content[0])
                facts[path, tree] = number = len(facts)
                fact_rows.append((number, paths[path], value_set, slot, spread(shapes, starts)))

        path_rows: list[Row] = []
        passable = {"": BitMap(range(self._count))}  # the shapes that a longer path can enter
        for path, number in paths.items():
            passable[path] = passable[path.rpartition(".")[0]] - closed[path]
            unspecified = passable[path] - nested[path]
            path_rows.append(
                (number, path, spread(nested[path], starts), spread(unspecified, starts))
            )
        return {
            "paths": path_rows,
            "facts": fact_rows,
            "shape_parts": sorted(shape_parts),
            "part_bundles": part_bundles,
            "bundle_facts": [(n, facts[leaf]) for leaves, n in bundles.items() for leaf in leaves],
        }

    def _walk(
        self, part: Members, shapes: BitMap, holders: defaultdict[tuple[str, int], BitMap]
    ) -> Iterator[Members]:
        """Note the shapes as holders of all that is in a part, and yield its bundles."""
        graphs = [list(part)]
        for members in graphs:
            leaves = []
            for path, tree in members:
                kind = self._trees[tree][0]
                if kind == GRAPH:
                    holders[path, self._any_graph] |= shapes
                    graphs.append([(f"{path}.{f}", t) for f, t in self._features(tree).items()])
                elif tree != _VARIABLE:
                    holders[path, tree] |= shapes
                    if tree != _COMPOUND:
                        leaves.append((path, tree))
            if leaves:
                yield tuple(leaves)

    def _tree(self, node: Any, trees: list[int]) -> int:
        if type(node) is not tuple:
            return self._intern((OR, self._value_sets[node]))
        if node[0] == GRAPH:
            parts = list(node)
            parts[2::2] = [trees[child] for child in node[2::2]]
            return self._intern(tuple(parts))
        if node[0] == OR:
            return self._intern((OR, self._value_sets[frozenset(node[1:])]))
        return self._intern(node) if node[0] == SLOT else _COMPOUND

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


def spread(shapes: BitMap, starts: Sequence[int]) -> bytes:
    """The packed IDs of all the entries of these shapes."""
    return pack_ranges(
        (starts[first], starts[first + extra + 1] - starts[first] - 1)
        for first, extra in ranges_of(shapes)
    )
