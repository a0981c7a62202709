"""Graphs and the other values, as users meet them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final, Literal, TypeAlias

from lexdb.core.copying import canonical, read
from lexdb.core.decoding import depth_of
from lexdb.core.nodes import (
    GRAPH,
    LIST,
    MAX_DEPTH,
    OR,
    Atom,
    Nodes,
    SlotValue,
    children,
    features,
    leaf_node,
)
from lexdb.core.skeleton import Skeleton
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.graph.printing import LinePrinter, MatrixPrinter, format_atom
from lexdb.graph.reading import read_nodes

Value: TypeAlias = "Atom | frozenset[Atom] | tuple[Value, ...] | Term | Variable | Graph"

#: A dict serves wherever a graph does.
GraphLike: TypeAlias = "Graph | Mapping[str, Any]"

_SHOWN_LIST_DEPTH: Final = 3


class MissingPath(LexdbError, KeyError):
    """A graph was asked for a path that it doesn't have."""

    __str__ = LexdbError.__str__  # KeyError's would put the message in quotes


class Graph:
    """An immutable feature graph, equal to any that differs only in variable names and order.

    `lexdb.loads` and `Graph.from_dict` make one. Iterating gives the features at the top.

    >>> graph = loads("[synsem: [cat: np, person: or([2,3])]]")
    >>> graph["synsem.cat"], sorted(graph["synsem.person"]), "synsem.case" in graph
    ('np', [2, 3], False)
    """

    __slots__ = ("_nodes", "_skeleton")
    _nodes: Nodes
    _skeleton: Skeleton | None

    def __new__(cls, nodes: Nodes, slots: Sequence[SlotValue] = ()) -> "Graph":
        if not isinstance(nodes, tuple):
            raise LexdbError("a graph is made from text by lexdb.loads, or by Graph.from_dict")
        return from_canonical(canonical(nodes, slots))

    @staticmethod
    def from_dict(data: Mapping[str, Any]) -> "Graph":
        """Make a graph from nested dicts, such as `to_dict` gives.

        None and `{}` become a variable, a boolean the atom `true` or `false`, a float the atom
        that spells it, and a set a choice.

        >>> print(Graph.from_dict({"cat": "n", "agr": {"per": {"$or": [1, 2]}}}))
        [agr: [per: or([1,2])], cat: n]
        """
        from lexdb.graph.from_json import Lifter

        if not isinstance(data, Mapping):
            raise LexdbError(f"from_dict reads a dict, not {type(data).__name__}")
        return Graph(*Lifter().lift_dict(data))

    def to_dict(self) -> dict[str, Any]:
        """The graph as data for JSON, which `from_dict` reads back equal."""
        from lexdb.graph.as_json import to_json

        data = to_json(self)
        if not isinstance(data, dict):
            raise LexdbError(f"{self} has no features, so it is no dict")
        return data

    def __getitem__(self, path: str) -> Any:
        """The value at a dotted path such as `arg.1.synsem.case`.

        It is a str, an int, a frozenset for an `or`, a tuple for a list, a Term, a Variable
        or a Graph.
        """
        position = self._locate(path)
        if position is None:
            raise MissingPath(f"the graph has no path {path}")
        return value_at(self, position)

    def get(self, path: str, default: Any = None) -> Any:
        """The value at a dotted path, or the default if the graph has no such path."""
        position = self._locate(path)
        return default if position is None else value_at(self, position)

    def __contains__(self, path: str) -> bool:
        return self._locate(path) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(features(self._nodes[0]))

    def __len__(self) -> int:
        return len(features(self._nodes[0]))

    def __bool__(self) -> bool:
        """Always true, so that `if unify(a, b)` tests for success."""
        return True

    def __eq__(self, other: object) -> bool:
        return self._nodes == other._nodes if isinstance(other, Graph) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._nodes)

    def __reduce__(self) -> tuple[Any, ...]:
        return Graph, (self._nodes,)

    def __str__(self) -> str:
        return dumps(self)

    def __repr__(self) -> str:
        return f"lexdb.loads({dumps(self)!r})"

    def _repr_html_(self) -> str:
        from lexdb.graph.markup import notebook_html

        return notebook_html(self._nodes)

    def _locate(self, path: str) -> int | None:
        return skeleton_of(self).locate(split_path(path))


class Variable:
    """An unbound value. Two from the same graph are equal if they are shared."""

    __slots__ = ("_place",)

    def __init__(self, graph: Graph, position: int) -> None:
        self._place = (position, graph)

    def __eq__(self, other: object) -> bool:
        return self._place == other._place if isinstance(other, Variable) else NotImplemented

    def __hash__(self) -> int:
        return self._place[0]

    def __repr__(self) -> str:
        return "_"


class Term:
    """A compound term, such as `subject_of(A+B)`."""

    __slots__ = ("_graph", "_position")

    def __init__(self, graph: Graph, position: int) -> None:
        self._graph = graph
        self._position = position

    @property
    def functor(self) -> str:
        """Its name or operator."""
        node: Any = self._graph._nodes[self._position]
        return str(node[1])

    @property
    def arguments(self) -> tuple[Value, ...]:
        """The values that it holds."""
        node = self._graph._nodes[self._position]
        return tuple(value_at(self._graph, child) for child in children(node))

    def __eq__(self, other: object) -> bool:
        return self._alone() == other._alone() if isinstance(other, Term) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._alone())

    def __repr__(self) -> str:
        return str(self._alone())

    def _alone(self) -> Graph:
        return _subgraph(self._graph, self._position)


def loads(text: str) -> Graph:
    """Read a graph in the one-line notation or in the paper's matrix notation.

    >>> loads("|CAT:np\\n|AGR:|NUMBER:sing") == loads("[agr: [number: sing], cat: np]")
    True
    """
    if not isinstance(text, str):
        raise LexdbError(f"loads reads text, not {type(text).__name__}")
    return from_canonical(read_nodes(text))


def dumps(graph: GraphLike, notation: Literal["line", "matrix", "latex"] = "line") -> str:
    """Write a graph on one line, as a matrix, or in LaTeX. The first two read back equal.

    >>> print(dumps(loads("[cat: np, agr: [number: sing]]"), "matrix"))
    |AGR:|NUMBER:sing
    |CAT:np
    """
    if notation == "line":
        return LinePrinter(nodes_of(graph)).value()
    if notation == "matrix":
        return MatrixPrinter(nodes_of(graph)).matrix()
    if notation == "latex":
        from lexdb.graph.latex import matrix_latex

        return matrix_latex(nodes_of(graph))
    raise LexdbError(f"unknown notation {notation!r}: choose 'line', 'matrix' or 'latex'")


def format_value(value: Value, depth: int = 0) -> str:
    """A value that was taken from a graph, written for a message."""
    if isinstance(value, str | int):
        return format_atom(value)
    if isinstance(value, frozenset):
        return LinePrinter((leaf_node(value),)).value()
    if not isinstance(value, tuple):
        return str(value)
    if value and depth == _SHOWN_LIST_DEPTH:
        return "[...]"
    return f"[{','.join(format_value(item, depth + 1) for item in value)}]"


def split_path(path: str) -> tuple[str, ...]:
    """The features of a dotted path, in lower case. The empty path leads to the root."""
    if not isinstance(path, str):
        raise LexdbError(f"a path is text such as 'arg.1.synsem', not {path!r}")
    steps = tuple(path.lower().split(".")) if path else ()
    if "" in steps:
        raise LexdbError(f"the path {path!r} has a dot with no feature beside it")
    return steps


def from_canonical(nodes: Nodes) -> Graph:
    """The graph of nodes that are canonical already, as the unifier reads them out."""
    if len(nodes) > MAX_DEPTH and (depth := depth_of(nodes)) > MAX_DEPTH:
        raise LexdbError(f"a graph may nest {MAX_DEPTH} levels deep at most, not {depth}")
    graph = object.__new__(Graph)
    graph._nodes = nodes
    graph._skeleton = None
    return graph


def as_graph(graph: GraphLike) -> Graph:
    """A graph as it is, or the graph of a dict."""
    if isinstance(graph, Graph):
        return graph
    if isinstance(graph, Mapping):
        return Graph.from_dict(graph)
    given = type(graph).__name__
    raise LexdbError(f"expected a graph, from lexdb.loads or entry.graph, or a dict, not {given}")


def nodes_of(graph: GraphLike) -> Nodes:
    """A graph's canonical nodes."""
    return as_graph(graph)._nodes


def skeleton_of(graph: GraphLike) -> Skeleton:
    """A graph's skeleton, compiled on first use."""
    graph = graph if isinstance(graph, Graph) else as_graph(graph)
    if graph._skeleton is None:
        graph._skeleton = Skeleton(graph._nodes)
    return graph._skeleton


def value_at(graph: Graph, position: int, made: dict[int, Value] | None = None) -> Value:
    """The value of one node. `made` keeps a list that is shared from being built twice."""
    node = graph._nodes[position]
    if node is None:
        return Variable(graph, position)
    if not isinstance(node, tuple):
        return node
    if node[0] == OR:
        return frozenset(node[1:])
    if node[0] not in (GRAPH, LIST):
        return Term(graph, position)
    made = {} if made is None else made
    if position not in made:
        if node[0] == GRAPH:
            made[position] = _subgraph(graph, position)
        else:
            made[position] = tuple([value_at(graph, item, made) for item in node[1:]])
    return made[position]


def _subgraph(graph: Graph, position: int) -> Graph:
    unifier = Unifier.borrow()
    nodes = read(unifier, unifier.instantiate(skeleton_of(graph)) + position)
    unifier.release()
    return from_canonical(nodes)
