"""Graphs as data for JSON."""

from typing import Any

from lexdb.core.nodes import GRAPH, LIST, OR, Nodes, children, features
from lexdb.errors import LexdbError
from lexdb.graph.from_json import MAX_JSON_VALUES
from lexdb.graph.outline import GraphOutline
from lexdb.graph.values import GraphLike, nodes_of


def to_json(graph: GraphLike) -> Any:
    """A graph as dicts and lists, in which every path of the graph can be followed.

    A variable is `{"$var": "A"}`, an `or` is `{"$or": [2, 3]}` and a term is
    `{"$term": "f", "$args": [...]}`. A shared graph or `or` is repeated wherever it occurs,
    with the same `"$tag"`. A feature whose name starts with `$` gets a second one.
    """
    nodes = nodes_of(graph)
    if nodes[0] is None:
        return {}
    outline, shared = GraphOutline(nodes), _shared(nodes)
    data: list[Any] = list(nodes)
    sizes = [1] * len(nodes)
    for here in (*range(1, len(nodes)), 0):
        node = nodes[here]
        sizes[here] += sum(sizes[child] for child in children(node))
        if node is None:
            data[here] = {"$var": outline.tag(here)}
        elif not isinstance(node, tuple):
            continue
        elif node[0] in (GRAPH, OR):
            data[here] = {"$tag": outline.tag(here)} if here in shared else {}
            if node[0] == OR:
                data[here]["$or"] = list(node[1:])
            for name, child in features(node).items():
                data[here]["$" + name if name[0] == "$" else name] = data[child]
        else:
            items = [data[child] for child in children(node)]
            data[here] = items if node[0] == LIST else {"$term": node[1], "$args": items}
    if sizes[0] > MAX_JSON_VALUES:
        raise LexdbError(
            f"with its shared values repeated, as JSON needs, this graph has over "
            f"{MAX_JSON_VALUES:,} values"
        )
    return data[0]


def _shared(nodes: Nodes) -> set[int]:
    """The nodes that are written more than once, other than by repeating a tagged graph."""
    mentions = [0] * len(nodes)
    for here in (0, *range(len(nodes) - 1, 0, -1)):  # parents before children
        node = nodes[here]
        if type(node) is tuple:
            times = 2 if node[0] != GRAPH and mentions[here] > 1 else 1
            for child in children(node):
                mentions[child] += times
    return {here for here, count in enumerate(mentions) if count > 1}
