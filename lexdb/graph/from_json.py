"""Dicts and lists, as `to_json` writes them, read as a graph whose leaves are slots."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, Final

from lexdb.core.nodes import (
    GRAPH,
    LIST,
    MAX_DEPTH,
    OR,
    SLOT,
    TERM,
    Atom,
    Node,
    Nodes,
    SlotValue,
    children,
    is_feature,
)
from lexdb.errors import LexdbError
from lexdb.graph.values import Graph, nodes_of

MAX_JSON_VALUES: Final = 1_000_000

_INTEGERS: Final = range(1 - 2**63, 2**63)
_KEYWORDS: Final = ("$var", "$or", "$term", "$args", "$tag")
_REMEMBERED_KEYS: Final = 2_000


class _BadValue(Exception):
    """What is wrong with a value. The path grows from its end as the error travels up."""

    def __init__(self, problem: str) -> None:
        self.problem = problem
        self.steps: list[str] = []


class Lifter:
    """Splits graphs into their structure and their leaves: atoms, `or`s and variables.

    Graphs that differ only in their leaves get equal nodes, in which leaf n is slot n.
    """

    def __init__(self) -> None:
        self._sorted_keys: dict[tuple[Any, ...], list[tuple[str, Any]]] = {}
        self._nodes: list[Node] = []
        self._leaves: list[SlotValue] = []
        self._tags: dict[str, tuple[int, Any]] = {}  # the position, and the value if it is known
        self._has_forward_tags = False

    def lift_dict(self, data: Mapping[str, Any], *at: str) -> tuple[Nodes, list[SlotValue]]:
        """The nodes and the leaves of a dict. An error names the path, starting with `at`."""
        self._start()
        try:
            root = self._value(data, 0)
        except _BadValue as error:
            steps = [*at, *reversed(error.steps)]
            path = ".".join(steps if len(steps) < MAX_DEPTH else [*steps[:5], ".."])
            raise LexdbError(f"at {path}: {error.problem}" if path else error.problem) from None
        except RecursionError:
            raise LexdbError("the graph is nested too deeply") from None
        if self._has_forward_tags:
            self._refuse_cycles()
        return self._finish(root)

    def lift_nodes(self, nodes: Nodes) -> tuple[Nodes, list[SlotValue]]:
        """The same for the canonical nodes of a graph."""
        self._start()
        return self._finish(self._copy(nodes, 0, {}))

    def _start(self) -> None:
        self._nodes, self._leaves, self._tags = [None], [], {}
        self._has_forward_tags = False

    def _finish(self, root: int) -> tuple[Nodes, list[SlotValue]]:
        nodes = self._nodes
        nodes[0] = nodes.pop() if root == len(nodes) - 1 else nodes[root]
        return tuple(nodes), self._leaves

    def _add(self, node: Node) -> int:
        if len(self._nodes) > MAX_JSON_VALUES:
            raise _BadValue(f"a graph may have {MAX_JSON_VALUES:,} values at most")
        self._nodes.append(node)
        return len(self._nodes) - 1

    def _leaf(self, value: SlotValue) -> int:
        self._leaves.append(value)
        self._nodes.append((SLOT, len(self._leaves) - 1))
        return len(self._nodes) - 1

    def _value(self, value: Any, depth: int) -> int:
        if depth > MAX_DEPTH:
            raise _BadValue(f"a graph may nest {MAX_DEPTH} levels deep at most")
        if type(value) is dict or isinstance(value, Mapping):
            named = self._features(tuple(value))
            if named:
                return self._graph(value, named, depth)
            return self._special(value, depth) if value else self._leaf(None)
        if value is None or (type(value) is int and value in _INTEGERS):
            return self._leaf(value)
        if isinstance(value, list | tuple):
            return self._add((LIST, *self._items(value, depth)))
        if isinstance(value, set | frozenset):
            return self._leaf(_choice(value))
        if isinstance(value, Graph):
            return self._copy(nodes_of(value), 0, {})
        return self._leaf(_atom(value))

    def _graph(self, data: Mapping[Any, Any], named: list[tuple[str, Any]], depth: int) -> int:
        parts: list[Any] = [GRAPH]
        nodes, leaves = self._nodes, self._leaves
        for name, key in named:
            value = data[key]
            if type(value) is str and value.isascii():  # most values: `_leaf` without the calls
                parts += name, len(nodes)
                nodes.append((SLOT, len(leaves)))
                leaves.append(value)
            else:
                try:
                    parts += name, self._value(value, depth + 1)
                except _BadValue as error:
                    error.steps.append(str(key))
                    raise
        return self._add(tuple(parts))

    def _items(self, values: Iterable[Any], depth: int) -> list[int]:
        positions: list[int] = []
        try:
            for value in values:
                positions.append(self._value(value, depth + 1))
        except _BadValue as error:
            error.steps.append(str(len(positions) + 1))
            raise
        return positions

    def _features(self, keys: tuple[Any, ...]) -> list[tuple[str, Any]]:
        """The name of each feature with its key, in order; none if a key is a keyword."""
        named = self._sorted_keys.get(keys)
        if named is None:
            by_name: dict[str, Any] = {}
            for key in keys if set(keys).isdisjoint(_KEYWORDS) else ():
                if by_name.setdefault(name := _feature(key), key) != key:
                    raise _BadValue(f"{by_name[name]!r} and {key!r} name the same feature")
            if len(self._sorted_keys) >= _REMEMBERED_KEYS:
                self._sorted_keys.clear()
            named = self._sorted_keys[keys] = sorted(by_name.items())
        return named

    def _special(self, data: Mapping[str, Any], depth: int) -> int:
        """A value that has a keyword among its keys."""
        if "$tag" in data and "$var" not in data:
            content = {key: value for key, value in data.items() if key != "$tag"}
            return self._tagged(data["$tag"], content, depth)
        if data.keys() == {"$var"}:
            return self._tagged(data["$var"], {}, depth)
        if data.keys() == {"$or"}:
            return self._leaf(_choice(data["$or"]))
        if data.keys() == {"$term", "$args"}:
            functor, arguments = data["$term"], data["$args"]
            if not (isinstance(functor, str) and isinstance(arguments, list | tuple) and arguments):
                raise _BadValue('a term is written like {"$term": "f", "$args": ["a", 1]}')
            return self._add((TERM, _atom(functor), *self._items(arguments, depth)))
        raise _BadValue(
            f"the keys {', '.join(map(str, data))} don't go together: "
            "write $var alone, $or alone, or $term with $args"
        )

    def _tagged(self, tag: object, content: Mapping[str, Any], depth: int) -> int:
        """A named value. A mention without content refers to it, before or after it is given."""
        if not isinstance(tag, str | int):
            raise _BadValue(f"the name of a $var or a $tag is text, not {type(tag).__name__}")
        name = str(tag)
        if name not in self._tags:
            position = self._value(content, depth)
            if name in self._tags:
                raise _BadValue(f"the value {name} contains itself")
            self._tags[name] = position, content
        position, known = self._tags[name]
        if content and not known:
            given = self._value(content, depth)
            self._nodes[position], self._nodes[given] = self._nodes[given], None
            self._tags[name] = position, content
            self._has_forward_tags = True
        elif content and content is not known and content != known:
            raise _BadValue(f"the $tag {name} is given to two different values")
        return position

    def _refuse_cycles(self) -> None:
        from graphlib import CycleError, TopologicalSorter

        try:
            TopologicalSorter(dict(enumerate(map(children, self._nodes)))).prepare()
        except CycleError:
            raise LexdbError("a value with a $tag contains itself") from None

    def _copy(self, nodes: Nodes, here: int, copied: dict[int, int]) -> int:
        node: Any = nodes[here]
        if node is not None and type(node) is not tuple:
            return self._leaf(node)  # equal atoms are one node, but only by chance
        if here not in copied:
            if node is None or node[0] == OR:
                copied[here] = self._leaf(None if node is None else frozenset(node[1:]))
            else:
                parts = list(node)
                for at in range(1 if node[0] == LIST else 2, len(node), 1 + (node[0] == GRAPH)):
                    parts[at] = self._copy(nodes, node[at], copied)
                self._nodes.append(tuple(parts))
                copied[here] = len(self._nodes) - 1
        return copied[here]


def _feature(key: object) -> str:
    if isinstance(key, bool) or not isinstance(key, str | int):
        raise _BadValue(f"the name of a feature is text, not {key!r}")
    name = str(_atom(key)).lower()
    if not is_feature(name):
        raise _BadValue(f"a feature's name can't be empty or have a dot, as {key!r} does")
    if name.startswith("$") and not name.startswith("$$"):
        raise _BadValue(
            f"{key} is none of {', '.join(_KEYWORDS)}; write ${key} for a feature of that name"
        )
    return name.removeprefix("$")


def _choice(members: object) -> SlotValue:
    if not isinstance(members, list | tuple | set | frozenset) or not members:
        raise _BadValue('a choice lists atoms and integers, as in {"$or": [2, 3]}')
    atoms = frozenset(map(_atom, members))
    return atoms if len(atoms) > 1 else next(iter(atoms))


def _atom(value: object) -> Atom:
    if isinstance(value, str):
        try:
            return value.encode().decode()  # also makes a plain str of a subclass
        except UnicodeEncodeError:
            raise _BadValue(f"{value!r} is not valid Unicode") from None
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        if int(value) not in _INTEGERS:
            raise _BadValue("an integer must fit in 64 bits; write it as text")
        return int(value)
    if isinstance(value, float):
        if not math.isfinite(value):
            raise _BadValue(f"{value} is no number; use null for a missing value")
        return repr(float(value))
    raise _BadValue(f"expected text or a number, not {type(value).__name__}")
