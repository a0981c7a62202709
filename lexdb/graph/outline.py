"""What every picture of a graph needs: its rows in order, its tags, and where each is spelt out."""

from string import ascii_uppercase
from typing import Final, NamedTuple

from lexdb.core.nodes import GRAPH, LIST, OR, TERM, Node, Nodes, children, features
from lexdb.graph.operators import NUMERAL

#: A term or list that occurs twice is written twice, as `A+B` in Figure 1, up to this many nodes.
_REPEATED_SIZE: Final = 8


class FeatureRow(NamedTuple):
    """A feature as it is shown."""

    feature: str
    value: int
    parent: int
    number: int | None = None  # which of the repeated ARGs it is


def is_numbered(node: Node) -> bool:
    """Whether a node is a graph whose features are all numbers, as the value of ARG is."""
    names = features(node)
    return bool(names) and all(NUMERAL.fullmatch(name) for name in names)


class GraphOutline:
    """The layout of one canonical graph, for one pass of drawing."""

    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self._names: dict[int, str] = {}
        self._shared: set[int] = set()
        self._homes: dict[int, int] = {}
        self._plan()

    def _plan(self) -> None:
        """Find the nodes that need a tag, and for each the parent that is nearest the root."""
        nodes = self.nodes
        sizes = [1] * len(nodes)
        for here, node in enumerate(nodes):
            if isinstance(node, tuple) and node[0] in (LIST, TERM):
                sizes[here] = min(1 + sum(sizes[c] for c in children(node)), _REPEATED_SIZE + 1)
        mentions = [0] * len(nodes)
        distances = {0: 0}
        for here in (0, *range(len(nodes) - 1, 0, -1)):  # parents before children
            node = nodes[here]
            kind = node[0] if isinstance(node, tuple) else None
            has_identity = node is None or kind in (GRAPH, OR)
            if mentions[here] > 1 and (has_identity or sizes[here] > _REPEATED_SIZE):
                self._shared.add(here)
            times = 1 if here in self._shared else max(mentions[here], 1)
            # An argument counts as half a level, so that it shows its own features.
            step = 20 if kind != GRAPH else -1 if is_numbered(node) else 2
            for child in children(node):
                mentions[child] += times
                if child not in distances or distances[here] + step <= distances[child]:
                    distances[child] = distances[here] + step
                    self._homes[child] = here

    def is_shared(self, position: int) -> bool:
        """Whether a node is mentioned in several places, and so needs its tag."""
        return position in self._shared

    def tag(self, position: int) -> str:
        """A node's name: A to Z and then A1 and so on, in the order of asking."""
        if position not in self._names:
            lap, letter = divmod(len(self._names), 26)
            self._names[position] = f"{ascii_uppercase[letter]}{lap or ''}"
        return self._names[position]

    def claim(self, position: int, parent: int) -> bool:
        """Whether to spell a node out at this mention. For a shared one that is true only once."""
        if position not in self._shared:
            return True
        if self._homes.get(position) != parent:
            return False
        del self._homes[position]
        return True

    def rows(self, position: int) -> list[FeatureRow]:
        """A graph's features in Figure 1's order: ID, then by the alphabet, then each ARG."""
        named = features(self.nodes[position])
        arguments = named.pop("arg", None)
        order = sorted(named, key=lambda name: (name != "id", name.isdigit() and len(name), name))
        rows = [FeatureRow(name, named[name], position) for name in order]
        if arguments is None:
            return rows
        numbered = features(self.nodes[arguments])
        numbers = range(1, len(numbered) + 1)
        repeats = (
            numbered
            and not self.is_shared(arguments)
            and all(str(number) in numbered for number in numbers)
            and (len(numbered) > 1 or not is_numbered(self.nodes[numbered["1"]]))
        )
        if not repeats:
            return [*rows, FeatureRow("arg", arguments, position)]
        return rows + [
            FeatureRow("arg", numbered[str(number)], arguments, number) for number in numbers
        ]
