"""Graphs to and from NLTK's feature structures. NLTK is imported when a conversion is made."""

from itertools import count
from types import ModuleType
from typing import Any, Final

from lexdb.core.nodes import (
    GRAPH,
    LIST,
    OR,
    TERM,
    Node,
    children,
    features,
    graph_node,
    is_feature,
    leaf_node,
)
from lexdb.errors import LexdbError
from lexdb.graph import MAX_DEPTH, Graph, GraphLike, nodes_of

#: NLTK's special features: the name before a category's bracket, and what follows its slash.
TYPE: Final = "*type*"
SLASH: Final = "*slash*"

#: The atoms that stand for `+F`, `-F` and `F=None`.
CONSTANTS: Final = ((True, "+"), (False, "-"), (None, "None"))

#: NLTK renames variables apart by changing their final digits, and can then confuse two of them.
_LETTERS: Final = str.maketrans("0123456789", "abcdefghij")

_FUNCTOR: Final = "*functor*"
_ARGUMENTS: Final = "*arguments*"


def to_featstruct(graph: GraphLike) -> Any:
    """A graph as an `nltk.featstruct.FeatStruct`, with the same sharing.

    NLTK has no `or`. One becomes a value that unifies with another `or` and with its members.
    """
    nltk = _featstruct()
    from lexdb.formats._choice import ChoiceValue

    nodes = nodes_of(graph)
    special = {TYPE: nltk.TYPE, SLASH: nltk.SLASH}
    constants = {atom: constant for constant, atom in CONSTANTS}
    numbers = count()
    values: list[Any] = [None] * len(nodes)
    for here in (*range(1, len(nodes)), 0):
        node = nodes[here]
        below = [values[child] for child in children(node)]
        if node is None:
            values[here] = nltk.Variable(f"?{next(numbers)}".translate(_LETTERS))
        elif not isinstance(node, tuple):
            values[here] = constants.get(node, node) if isinstance(node, str) else node
        elif node[0] == OR:
            values[here] = ChoiceValue(constants.get(member, member) for member in node[1:])
        elif node[0] == GRAPH:
            names = [special.get(name, name) for name in features(node)]
            values[here] = nltk.FeatDict(dict(zip(names, below, strict=True)))
        elif node[0] == LIST:
            values[here] = nltk.FeatList(below)
        else:
            values[here] = nltk.FeatDict({_FUNCTOR: node[1], _ARGUMENTS: nltk.FeatList(below)})
    return values[0]


def from_featstruct(structure: Any) -> Graph:
    """An `nltk.featstruct.FeatStruct` as a graph, with the same sharing.

    Logic expressions, sets, tuples and cycles have no counterpart, and are refused.
    """
    importer = _Importer()
    root = importer.position(structure, ())
    return Graph((importer.nodes[root], *importer.nodes[1:]))


def _featstruct() -> ModuleType:
    try:
        from nltk import featstruct
    except ImportError:
        raise LexdbError("this conversion needs NLTK: pip install 'lexdb[nltk]'") from None
    module: ModuleType = featstruct
    return module


class _Importer:
    def __init__(self) -> None:
        self._variable = _featstruct().Variable
        from lexdb.formats._choice import ChoiceValue

        self._choice = ChoiceValue
        self.nodes: list[Node] = [None]
        self._positions: dict[object, int | None] = {}  # None while a value is being read

    def position(self, value: Any, path: tuple[str, ...]) -> int:
        key = value.name if isinstance(value, self._variable) else id(value)
        if key not in self._positions:
            self._positions[key] = None
            self.nodes.append(self._node(value, path))
            self._positions[key] = len(self.nodes) - 1
        position = self._positions[key]
        if position is None:
            raise _refusal(path, "a graph can't contain itself")
        return position

    def _node(self, value: Any, path: tuple[str, ...]) -> Node:
        if len(path) > MAX_DEPTH:
            raise LexdbError(f"a graph may nest {MAX_DEPTH} levels deep at most")
        if isinstance(value, self._variable):
            return None
        if isinstance(value, self._choice):
            return leaf_node(frozenset(_atom(member, path) for member in value.members))
        if not isinstance(value, dict | list):
            return _atom(value, path)
        is_term = isinstance(value, dict) and value.keys() == {_FUNCTOR, _ARGUMENTS}
        items = value[_ARGUMENTS] if isinstance(value, dict) and is_term else value
        named = {}
        for feature, item in items.items() if isinstance(items, dict) else enumerate(items):
            name = str(feature).lower()
            if not is_feature(name):
                raise _refusal(path, f"the feature {name!r} is empty or has a dot")
            if name in named:
                raise _refusal(path, f"two features differ only in case from {name}")
            named[name] = self.position(item, (*path, name))
        if isinstance(value, list):
            return (LIST, *named.values())
        return (TERM, str(value[_FUNCTOR]), *named.values()) if is_term else graph_node(named)


def _atom(value: Any, path: tuple[str, ...]) -> str | int:
    for constant, atom in CONSTANTS:
        if value is constant:
            return atom
    if isinstance(value, str):
        return str(value)
    if isinstance(value, int):
        return int(value)
    raise _refusal(path, f"a graph has no value like the {type(value).__name__} {value}")


def _refusal(path: tuple[str, ...], problem: str) -> LexdbError:
    return LexdbError(f"{'.'.join(path)}: {problem}" if path else problem)
