"""The graphs of the shapes, each a list of numbers into one table of nodes.

Thousands of shapes are made of the same few nodes, so a node is stored once, and decoded and
checked once. What can't be right raises ValueError.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, count
from operator import lt
from typing import Any, Final, NamedTuple

import msgpack

from lexdb.cache import LOCK, Cache, cached_property
from lexdb.core.nodes import SLOT, Node, Nodes, children
from lexdb.errors import LexdbError
from lexdb.store import blobs

_MB: Final = 1 << 20
_NUMBER_BYTES: Final = 6  # more than a number takes in a graph's blob


class Described(NamedTuple):
    """A node, with what decides whether it fits in a graph."""

    node: Node
    reach: int  # the highest position that it refers to
    width: int  # how many slots it takes for granted
    size: int  # in bytes, with its number


def _describe(node: Node, size: int) -> Described:
    width = node[1] + 1 if type(node) is tuple and node[0] == SLOT else 0
    return Described(node, max(children(node), default=0), width, size + _NUMBER_BYTES)


def _in_order(reaches: Sequence[int]) -> bool:
    """Whether children precede their parents, except the root's, so that there is no cycle."""
    return reaches[0] < len(reaches) and all(map(lt, reaches[1:], count(1)))


class _Descriptions(dict[int, Described]):
    """Describes the nodes in a table when they are asked for."""

    def __init__(self, table: Sequence[bytes]) -> None:
        self._table = table

    def __missing__(self, number: int) -> Described:
        data = self._table[number]
        self[number] = described = _describe(blobs.decode(data), len(data))
        return described


class GraphWriter(dict[Node, int]):
    """Numbers the nodes of graphs as they come, after those in an earlier `table`."""

    def __init__(self, table: Sequence[bytes] = ()) -> None:
        #: Each node in msgpack, by its number.
        self.table = list(table)
        self._earlier = dict(zip(table, count()))
        self._described = _Descriptions(self.table)

    def __missing__(self, node: Node) -> int:
        data = blobs.encode(node, "a value in an entry", blobs.MAX_GRAPH_BYTES)
        self[node] = number = self._earlier.get(data, len(self.table))
        if number == len(self.table):
            self.table.append(data)
        self._described[number] = _describe(node, len(data))
        return number

    def add(self, nodes: Nodes, name: str) -> tuple[tuple[int, ...], int]:
        """The numbers of a graph's nodes, and how many slots it has. `name` is for errors."""
        numbers = tuple(map(self.__getitem__, nodes))
        _, reaches, widths, sizes = zip(*map(self._described.__getitem__, numbers), strict=True)
        if not _in_order(reaches):
            return self.add(blobs.children_first(nodes), name)
        if (size := sum(sizes)) > (limit := blobs.MAX_GRAPH_BYTES):
            raise LexdbError(f"{name} takes {size:,} bytes; the limit is {limit:,}")
        return numbers, max(widths)

    def nodes(self, numbers: Iterable[int]) -> Nodes:
        """The graph that was given these numbers."""
        return tuple([self._described[number].node for number in numbers])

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
        #: Each node by its number. It is well-formed, but may not fit where it is used.
        self.described: Cache[int, Described] = Cache(
            self._read_node, lambda found: 4 * found.size, 16 * _MB
        )

    def numbers(self, frame: bytes) -> tuple[Sequence[int], int]:
        """The numbers of the nodes in a blob, which are checked on use, and their size."""
        with LOCK:
            data = self._inflater.inflate(frame, blobs.MAX_GRAPH_BYTES)
        numbers = blobs.decode(data)
        if type(numbers) is not tuple:
            raise ValueError("a graph is malformed")
        return numbers, len(data)

    def nodes(self, numbers: Sequence[int], width: int) -> Nodes:
        """A graph, which has no cycle and only slots below `width`."""
        nodes, reaches, widths, sizes = zip(*map(self.described.__getitem__, numbers), strict=True)
        if not _in_order(reaches) or max(widths) > width or sum(sizes) > blobs.MAX_GRAPH_BYTES:
            raise ValueError("a graph is malformed")
        return nodes

    @cached_property
    def _table(self) -> Any:
        table = blobs.decode(blobs.Inflater().inflate(self._table_frame, blobs.MAX_DOCUMENT_BYTES))
        if type(table) is not tuple:
            raise ValueError("the table of nodes is malformed")
        return table

    def _read_node(self, number: int) -> Described:
        data = self._table[number]
        return _describe(blobs.sound_node(blobs.decode(data)), len(data))
