"""The hierarchy of sorts, for searches. Entries state only its leaves."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final

from lexdb.cache import cached_property
from lexdb.core.nodes import GRAPH, OR, Atom, Nodes, leaf_node
from lexdb.store import blobs
from lexdb.store.database import Database
from lexdb.store.declarations import read_sorts

_GRAMMAR: Final = "SELECT data FROM documents WHERE name = ?"


class Hierarchy:
    """The sorts under each sort, from the parents of each."""

    def __init__(self, parents: Mapping[str, Sequence[str]]) -> None:
        self._names = sorted(parents)
        self._children: defaultdict[Atom, list[str]] = defaultdict(list)
        for name, above in parents.items():
            for parent in above:
                self._children[parent].append(name)

    def under(self, *sorts: Atom) -> frozenset[Atom]:
        """These sorts and all their subsorts."""
        found, pending = set(sorts), list(sorts)
        while pending:
            new = set(self._children.get(pending.pop(), ())) - found
            found |= new
            pending += new
        return frozenset(found)

    def rows(self) -> Iterator[tuple[str, Atom]]:
        """The table `sorts`."""
        return ((name, each) for name in self._names for each in sorted(self.under(name)))


class SubsortExpander:
    """Widens each sort in a query to a choice of its subsorts."""

    def __init__(self, database: Database, preload: bool) -> None:
        self._database = database
        self._loaded = database.row(_GRAMMAR, "grammar") if preload else None

    def at(self, path: str, value: Atom | frozenset[Atom]) -> Atom | frozenset[Atom]:
        """What a value stands for at a path."""
        feature, hierarchy = self._declared
        if path.rpartition(".")[2] != feature:
            return value
        return hierarchy.under(*value) if isinstance(value, frozenset) else hierarchy.under(value)

    def in_graph(self, nodes: Nodes) -> Nodes:
        """A graph with the value of every sort feature widened."""
        feature, hierarchy = self._declared
        result: list[Any] = list(nodes)
        for here, node in enumerate(nodes):
            if type(node) is tuple and node[0] == GRAPH and feature in node[1::2]:
                at = node.index(feature) + 1
                value = nodes[node[at]]
                if type(value) is str:  # other features may have the same node
                    result[here] = (*node[:at], len(result), *node[at + 1 :])
                    result.append(leaf_node(hierarchy.under(value)))
                elif type(value) is tuple and value[0] == OR:
                    result[node[at]] = leaf_node(hierarchy.under(*value[1:]))
        return nodes if tuple(result) == nodes else blobs.children_first(tuple(result))

    @cached_property
    def _declared(self) -> tuple[str | None, Hierarchy]:
        (frame,) = self._loaded or self._database.row(_GRAMMAR, "grammar")
        with self._database.distrusting():
            fields = blobs.decode(blobs.Inflater().inflate(frame, blobs.MAX_DOCUMENT_BYTES))
            feature, parents = read_sorts(fields)
        return feature, Hierarchy(parents)
