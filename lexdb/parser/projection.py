"""The part of a graph that the chart works with.

The chart keeps `synsem`, and the atoms that some argument in the lexicon asks for elsewhere,
such as an idiom's `head.phon`. It leaves out soft features, meanings, and what arguments ask
of their fillers' own arguments. It may therefore admit too much, but never too little, and
every derivation is unified in full before it counts.
"""

from collections.abc import Collection

from lexdb.graph.nodes import GRAPH, LIST, OR, SLOT, TERM, Atom, Node, Nodes, children, features
from lexdb.store.indexes import Index
from lexdb.syntax.stated import Path, as_path, follow, node_at


class Projector:
    """Cuts the graphs of one lexicon down for the chart."""

    def __init__(self, index: Index, ignored: Collection[str]) -> None:
        self._ignored = ignored
        asked: dict[Path, set[Atom]] = {}
        for dotted in index.paths():
            path = as_path(dotted)
            outside = len(path) > 2 and path[0] == "arg" and path[2] not in ("synsem", "arg")
            if outside and not any(name in ignored for name in path):
                asked.setdefault(path[2:], set()).update(index.values(dotted))
        asked = {path: atoms for path, atoms in asked.items() if atoms}
        self.asked = list(asked)
        #: Every atom that an argument asks for outside `synsem`.
        self.asked_atoms = frozenset[Atom]().union(*asked.values())

    def project(self, nodes: Nodes, arguments: Collection[int] = ()) -> Nodes:
        """A list of the graph's root and of these arguments, each cut down."""
        cut = list(nodes)
        roots = [0, *(follow(nodes, ("arg", str(number + 1)))[-1] for number in arguments)]
        items = []
        for root in roots:
            kept = dict(zip(["synsem"], follow(nodes, ("synsem",), root)[1:], strict=False))
            for path in self.asked:
                node = node_at(nodes, path, root)
                if is_stated(node):
                    kept[".".join(path)] = len(cut)
                    cut.append(node)  # a copy, so that nothing flows between here and synsem
            items.append(len(cut))
            cut.append((GRAPH, *(part for pair in sorted(kept.items()) for part in pair)))
        cut[0] = (LIST, *items)
        return tuple(cut)

    def slots(self, projected: Nodes) -> tuple[set[int], set[int]]:
        """The slots that the chart needs as they are, and those it only compares with atoms."""
        head, *arguments = children(projected[0])
        own = features(projected[head])
        stack = [*arguments, *([own.pop("synsem")] if "synsem" in own else [])]
        seen = set(stack)
        while stack:
            node = projected[stack.pop()]
            if type(node) is tuple:
                if node[0] == GRAPH:
                    below = [at for name, at in features(node).items() if name not in self._ignored]
                else:
                    below = list(children(node))
                stack += (at for at in below if at not in seen)
                seen.update(below)
        exact = _slots_among(projected, seen)
        return exact, _slots_among(projected, own.values()) - exact


def is_stated(node: Node) -> bool:
    """Whether a node of a shape is an atom, an `or` or a slot."""
    return node is not None and (type(node) is not tuple or node[0] in (OR, SLOT))


def _slots_among(nodes: Nodes, positions: Collection[int]) -> set[int]:
    found = (nodes[position] for position in positions)
    return {node[1] for node in found if type(node) is tuple and node[0] == SLOT}


def truncate(nodes: Nodes, depth: int) -> Nodes:
    """The graph with variables for the graphs, lists and terms that lie deeper than `depth`."""
    cut: list[Node] = [
        None if type(node) is tuple and node[0] in (GRAPH, LIST, TERM) else node for node in nodes
    ]
    layer = {0}
    for _ in range(depth):
        for position in layer:
            cut[position] = nodes[position]
        layer = {child for position in layer for child in children(nodes[position])}
    return tuple(cut)
