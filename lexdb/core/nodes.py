"""A graph as plain data: the form in which the compiler, the file and the unifier exchange it.

A graph is a tuple of nodes with the root first. A node refers to another by its position, so
a shared value is one position mentioned twice. A node is one of:

    None                              a variable
    "sing", 3                         an atom, an integer
    (OR, 2, 3)                        two or more atoms and integers, integers first, sorted
    (GRAPH, "cat", 4, "number", 5)    features in lower case, sorted, each with its value
    (LIST, 4, 5)                      a list
    (TERM, "~", 4, 5)                 a compound term
    (SLOT, 0)                         in a shape only: a value that each entry supplies

The repeated ARG is the feature "arg", a graph with the features "1", "2" and so on.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Final, TypeAlias

OR: Final = 0
GRAPH: Final = 1
LIST: Final = 2
TERM: Final = 3
SLOT: Final = 4

#: The longest path that a graph may have, through features, lists and terms alike.
MAX_DEPTH: Final = 200

Atom: TypeAlias = str | int
Node: TypeAlias = Atom | tuple[Any, ...] | None
Nodes: TypeAlias = tuple[Node, ...]

#: What fills a slot: an atom, the members of an `or`, or None for a variable.
SlotValue: TypeAlias = Atom | frozenset[Atom] | None


def leaf_node(value: SlotValue) -> Node:
    """The node for an atom, a variable or the members of an `or`, of which one will do."""
    return or_node(value) if isinstance(value, frozenset) else value


@lru_cache(maxsize=4096)
def or_node(value: frozenset[Atom]) -> Node:
    """The node for the members of an `or`."""
    if len(value) == 1:
        return next(iter(value))
    try:
        return (OR, *sorted(value))
    except TypeError:
        return (OR, *sorted(value, key=lambda member: (isinstance(member, str), member)))


def children(node: Node) -> tuple[int, ...]:
    """The positions of a node's values, items or arguments."""
    if not isinstance(node, tuple) or node[0] in (OR, SLOT):
        return ()
    if node[0] == GRAPH:
        return node[2::2]
    return node[1:] if node[0] == LIST else node[2:]


def features(node: Node) -> dict[str, int]:
    """A graph node's features with the positions of their values; none for any other node."""
    if isinstance(node, tuple) and node[0] == GRAPH:
        return dict(zip(node[1::2], node[2::2], strict=True))
    return {}


def is_feature(name: str) -> bool:
    """Whether a path could name a feature of this name."""
    return bool(name) and "." not in name


def graph_node(named: Mapping[str, int]) -> Node:
    """The node of a graph with these features and the positions of their values."""
    return (GRAPH, *[part for feature in sorted(named.items()) for part in feature])
