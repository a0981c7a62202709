"""Where a sentence shows a phenomenon."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from lexdb.grammar.analysis import Node
from lexdb.model import Condition


class NamedNodes:
    """The nodes that the conditions of a phenomenon have named in one sentence."""

    def __init__(self, root: Node) -> None:
        self.root = root
        self.named: dict[str, Node] = {}

    def node(self, place: Sequence[str]) -> Node | None:
        """The node at a place, if there is one."""
        node: Node | None = self.named[place[0]] if place else self.root
        for argument in place[1:]:
            node = node and node.child(argument)
        return node

    def positions(self, place: Sequence[str]) -> list[int]:
        """The words at a place: a named word by itself, and otherwise the whole phrase."""
        node = self.node(place)
        if node is None:
            return []
        if len(place) == 1 and node.position is not None:
            return [node.position]
        return sorted(each.position for each in node.walk() if each.position is not None)

    def meets(self, condition: Condition) -> bool:
        """Whether a condition holds. A `find` names the nearest node that fits."""
        kind, place, description, other = condition
        if kind == "before":
            first, second = self.positions(place), self.positions(other)
            return bool(first and second) and first[-1] < second[0]
        node = self.node(place)
        if node is None:
            return kind == "without"
        if kind == "where":
            return node.fits(description)
        found = next((each for each in node.walk() if each.fits(description)), None)
        if kind == "without":
            return found is None
        if found is not None:
            self.named[other[0]] = found
        return found is not None


def matches(root: Node, conditions: Sequence[Condition]) -> Iterator[NamedNodes]:
    """A match for each node that fits the first condition, if the others then hold."""
    return (match for match, met in _attempts(root, conditions) if met == len(conditions))


def conditions_met(root: Node, conditions: Sequence[Condition]) -> int:
    """How many of the conditions, from the first on, hold together somewhere in a sentence."""
    return max((met for _, met in _attempts(root, conditions)), default=0)


def _attempts(root: Node, conditions: Sequence[Condition]) -> Iterator[tuple[NamedNodes, int]]:
    first, *others = conditions
    for node in root.walk():
        if node.fits(first.description):
            match = NamedNodes(root)
            match.named[first.other[0]] = node
            yield match, 1 + len(list(takewhile(match.meets, others)))
