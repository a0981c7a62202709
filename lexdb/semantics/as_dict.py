"""A meaning as a nested dict, both ways."""

import math
import numbers
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, Final, NoReturn

from lexdb.errors import LexdbError
from lexdb.semantics.form import MAX_LITERALS
from lexdb.semantics.nodes import (
    CONCEPT,
    INVERSE,
    MAX_DEPTH,
    MeaningGraph,
    MeaningNode,
    Value,
    spanning_tree,
)
from lexdb.suggestions import suggest

STATEMENT: Final = "statement"

#: The keys under which a string is a constant. Under any other it is short for a node.
ATTRIBUTES: Final = frozenset(
    ["amount", "aspect", "connective", "count", "course", "degree", "distance", "extension"]
    + ["focus", "force", "intensity", "kind", "link", "modality", "number", "offset", "polarity"]
    + ["posture", "precision", "quant", "sense", "size", "status", "style", "tense", "times"]
)

INTEGER: Final = re.compile(r"0|-?[1-9][0-9]{0,39}")
_RESERVED: Final = ("name", "id", "ref", "value")


def read_dict(data: Mapping[str, Any]) -> MeaningGraph:
    """The graph that a nested dict describes."""
    reader = _DictReader()
    root = reader.node(data, ())
    for name, path in reader.references.items():
        if name not in reader.defined:
            hint = suggest(name, reader.defined, "give the node that is meant an id")
            fail(path, f"no node has the id {name!r}; {hint}")
    return with_force(MeaningGraph(STATEMENT, list(dict.fromkeys([root, *reader.nodes]))))


def with_force(graph: MeaningGraph) -> MeaningGraph:
    """Make the root's first `force` that of the graph."""
    for force in graph.root.texts("force")[:1]:
        graph.force = force
        graph.root.discard("force", force)
    return graph


def fail(path: tuple[str, ...], cause: str) -> NoReturn:
    """Raise an error about one place in a meaning."""
    raise LexdbError(f"meaning, at {'.'.join(path[-8:]) or 'the root'}: {cause}")


def constant_of(value: object, path: tuple[str, ...]) -> str | float:
    """A string or a number as a node holds it: as text, unless it is a fraction."""
    if isinstance(value, str):
        if not value.strip():
            fail(path, "the text is empty")
        return str(value) if value.isascii() else unicodedata.normalize("NFC", value)
    if isinstance(value, bool | complex) or not isinstance(value, numbers.Number):
        fail(path, f"expected a string or a number, found {value!r:.40}")
    number: Any = value
    if not (isinstance(number, int) or math.isfinite(number)) or abs(number) >= 10**40:
        fail(path, "a number must be finite, with at most 40 digits")
    return str(int(number)) if number == int(number) else float(number)


class _DictReader:
    """Collects the nodes of one dict."""

    def __init__(self) -> None:
        self.nodes: list[MeaningNode] = []
        self.defined: set[str] = set()
        self.references: dict[str, tuple[str, ...]] = {}
        self._named: dict[str, MeaningNode] = {}
        self._size = 0

    def node(self, data: Mapping[str, Any], path: tuple[str, ...]) -> MeaningNode:
        if len(path) > MAX_DEPTH:
            fail(path, f"a meaning may be nested at most {MAX_DEPTH} deep")
        node = self._shared(data, path) if "id" in data or "ref" in data else MeaningNode()
        self.nodes.append(node)
        for key, given in data.items():
            if not isinstance(key, str) or not key:
                fail(path, f"a key is a name, not {key!r:.40}")
            if key not in ("id", "ref") and given is not None:
                for value in given if isinstance(given, list | tuple) else (given,):
                    self._add(node, key, value, (*path, key))
        if data.get("name") and "quant" not in node:
            node.add("quant", "name")
        return node

    def _shared(self, data: Mapping[str, Any], path: tuple[str, ...]) -> MeaningNode:
        key = "id" if "id" in data else "ref"
        name = str(constant_of(data[key], (*path, key)))
        if key == "ref":
            if len(data) > 1:
                fail(path, "a ref stands alone; say the rest where the node has its id")
            self.references.setdefault(name, path)
        elif name in self.defined or "ref" in data:
            fail(path, f"the id {name!r} is given twice, or beside a ref")
        else:
            self.defined.add(name)
        return self._named.setdefault(name, MeaningNode())

    def _add(self, node: MeaningNode, key: str, value: object, path: tuple[str, ...]) -> None:
        self._size += 1
        if self._size > MAX_LITERALS:
            fail(path, f"a meaning may have at most {MAX_LITERALS:,} values")
        if key in (CONCEPT, "name"):
            node.add(CONCEPT, str(constant_of(value, path)))
        elif not isinstance(value, Mapping) and key in ATTRIBUTES:
            node.add(key, constant_of(value, path))
        elif isinstance(value, Mapping) and list(value) == ["value"]:
            node.add(key, constant_of(value["value"], path))
        else:
            if not isinstance(value, Mapping):
                value = {CONCEPT: constant_of(value, path)}
            target = self.node(value, path)
            if key.endswith(INVERSE):
                target.add(key.removesuffix(INVERSE), node)
            else:
                node.add(key, target)


def write_dict(graph: MeaningGraph) -> dict[str, Any]:
    """The dict that `read_dict` makes the same graph of, in its shortest spelling."""
    tree, names = spanning_tree(graph), graph.variables()
    shared = {
        value
        for branches in tree.values()
        for _, value, is_first in branches
        if isinstance(value, MeaningNode) and not is_first
    }

    def written(node: MeaningNode) -> dict[str, Any]:
        if clash := [key for key in node if key in _RESERVED or key.endswith(INVERSE)]:
            raise LexdbError(f"the predicate {clash[0]!r} can't be a key of a dict")
        is_name = node.get("quant") == ["name"] and len(node.get(CONCEPT, ())) == 1
        values: dict[str, list[Any]] = {"id": [names[node]]} if node in shared else {}
        if node is graph.root and (graph.force != STATEMENT or "force" in node):
            values["force"] = [graph.force]
        for key, value, is_first in tree[node]:
            if key == CONCEPT:
                values.setdefault("name" if is_name else key, []).append(value)
            elif not (is_name and key == "quant"):
                values.setdefault(key, []).append(spelt(key, value, is_first))
        return {key: each[0] if len(each) == 1 else each for key, each in values.items()}

    def spelt(key: str, value: Value, is_first: bool) -> Any:
        if not isinstance(value, MeaningNode):
            plain = int(value) if isinstance(value, str) and INTEGER.fullmatch(value) else value
            return plain if key in ATTRIBUTES else {"value": plain}
        data = written(value) if is_first else {"ref": names[value]}
        is_short = list(data) == [CONCEPT] and isinstance(data[CONCEPT], str)
        return data[CONCEPT] if is_short and key not in ATTRIBUTES else data

    return written(graph.root)
