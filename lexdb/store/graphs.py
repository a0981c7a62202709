"""The graphs of the shapes, each a list of numbers into one table of nodes.

Thousands of shapes are made of the same few nodes, so a node is stored once, and decoded and
checked once. What can't be right raises ValueError.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, count
from operator import lt

import msgpack

from lexdb.cache import LOCK, cached_property
from lexdb.core.decoding import CheckedNode, NodeTable
from lexdb.core.nodes import Node, Nodes
from lexdb.errors import LexdbError
from lexdb.store import blobs


def _in_order(reaches: Sequence[int]) -> bool:
    """Whether children precede their parents, except the root's, so that there is no cycle."""
    return reaches[0] < len(reaches) and all(map(lt, reaches[1:], count(1)))


class _Nodes(dict[int, Node]):
    """Decodes the nodes in a table when they are asked for."""

    def __init__(self, table: Sequence[bytes]) -> None:
        self._table = table

    def __missing__(self, number: int) -> Node:
        data = self._table[number]
        self[number] = node = CheckedNode(blobs.decode(data), len(data)).node
        return node


class GraphWriter(dict[Node, int]):
    """Numbers the nodes of graphs as they come, after those in an earlier `table`."""

    def __init__(self, table: Sequence[bytes] = ()) -> None:
        #: Each node in msgpack, by its number.
        self.table = list(table)
        self._earlier = dict(zip(table, count()))
        self._nodes = _Nodes(self.table)
        # What `CheckedNode` says of each node that has come.
        self._reaches, self._widths, self._sizes = ([0] * len(table) for _ in range(3))

    def __missing__(self, node: Node) -> int:
        data = blobs.encode(node, "a value in an entry", blobs.MAX_GRAPH_BYTES)
        checked = CheckedNode(node, len(data))
        self[node] = number = self._earlier.get(data, len(self.table))
        place = slice(number, number + 1)  # which may be just past the end
        self.table[place], self._reaches[place] = [data], [checked.reach]
        self._widths[place], self._sizes[place] = [checked.width], [checked.size]
        self._nodes[number] = checked.node
        return number

    def add(self, nodes: Nodes, name: str) -> tuple[tuple[int, ...], int]:
        """The numbers of a graph's nodes, and how many slots it has. `name` is for errors."""
        numbers = tuple(map(self.__getitem__, nodes))
        if not _in_order(list(map(self._reaches.__getitem__, numbers))):
            return self.add(blobs.children_first(nodes), name)
        if (size := sum(map(self._sizes.__getitem__, numbers))) > (limit := blobs.MAX_GRAPH_BYTES):
            raise LexdbError(f"{name} takes {size:,} bytes; the limit is {limit:,}")
        return numbers, max(map(self._widths.__getitem__, numbers))

    def nodes(self, numbers: Iterable[int]) -> Nodes:
        """The graph that was given these numbers."""
        return tuple(map(self._nodes.__getitem__, numbers))

    def finish(self, graphs: Sequence[Sequence[int]]) -> tuple[list[bytes], list[bytes]]:
        """The table of the nodes that these graphs use, the commonest first, and the graphs."""
        used = [number for number, _ in Counter(chain.from_iterable(graphs)).most_common()]
        renumber = dict(zip(used, count())).__getitem__
        table = [self.table[number] for number in used]
        return table, [msgpack.packb(list(map(renumber, graph))) for graph in graphs]


class GraphReader:
    """Turns the blobs of the table `graphs` into nodes. It needs no open file."""

    def __init__(self, table: bytes, dictionary: bytes) -> None:
        self._table_frame = table
        self._inflater = blobs.Inflater(dictionary)

    def numbers(self, frame: bytes) -> tuple[tuple[int, ...], int]:
        """The numbers of the nodes in a blob, which are checked on use, and their size."""
        with LOCK:
            data = self._inflater.inflate(frame, blobs.MAX_GRAPH_BYTES)
        numbers = blobs.decode(data)
        if type(numbers) is not tuple:
            raise ValueError("a graph is malformed")
        return numbers, len(data)

    @cached_property
    def table(self) -> NodeTable:
        """The nodes by their numbers."""
        table = blobs.decode(blobs.Inflater().inflate(self._table_frame, blobs.MAX_DOCUMENT_BYTES))
        if type(table) is not tuple:
            raise ValueError("the table of nodes is malformed")
        return NodeTable(table, blobs.decode, blobs.MAX_GRAPH_BYTES)
