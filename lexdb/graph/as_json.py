"""Graphs as data for JSON."""

from typing import Any, Final

from lexdb.errors import LexdbError
from lexdb.graph.nodes import GRAPH, LIST, OR, children, features
from lexdb.graph.outline import Outline
from lexdb.graph.values import Graph, nodes_of

MAX_JSON_VALUES: Final = 1_000_000


def to_json(graph: Graph) -> Any:
    """A graph as dicts and lists, in which every path of the graph can be followed.

    A variable is `{"$var": "A"}`, an `or` is `{"$or": [2, 3]}` and a term is
    `{"$term": "f", "$args": [...]}`. A shared graph or `or` is repeated wherever it occurs,
    with the same `"$tag"`.
    """
    nodes = nodes_of(graph)
    outline = Outline(nodes)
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
            data[here] = {"$tag": outline.tag(here)} if outline.is_shared(here) else {}
            if node[0] == OR:
                data[here]["$or"] = list(node[1:])
            data[here].update((name, data[child]) for name, child in features(node).items())
        else:
            items = [data[child] for child in children(node)]
            data[here] = items if node[0] == LIST else {"$term": node[1], "$args": items}
    if sizes[0] > MAX_JSON_VALUES:
        raise LexdbError(
            f"with its shared values repeated, as JSON needs, this graph has over "
            f"{MAX_JSON_VALUES:,} values"
        )
    return data[0]
