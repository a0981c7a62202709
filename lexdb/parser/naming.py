"""Arguments that ask for a word by name, outside `synsem`: a collocation's `head.noun`.

A light verb has hundreds of such entries. The chart can't tell them apart once a determiner has
handed the name up through a variable, so those whose word is not in the sentence go beforehand.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from lexdb.graph.nodes import Atom, Node, Nodes, SlotValue
from lexdb.model import CATEGORY
from lexdb.parser.projection import is_stated
from lexdb.parser.states import Categories, overlap
from lexdb.syntax.stated import Path, follow, leaf_value, members, node_at

#: The atoms that a path may hold; None for any.
_Names: TypeAlias = frozenset[Atom] | None


class Naming(NamedTuple):
    """What a shape has at one path that arguments ask about. Categories and values are nodes."""

    own: Node
    source: tuple[Node, ...]  # the category of the argument that it takes the value from, if any
    asks: tuple[tuple[Node, Node], ...]  # the category and the value that an argument wants


def naming(nodes: Nodes, arity: int, path: Path) -> Naming:
    """Read a shape's naming at a path."""
    own = follow(nodes, path)[len(path) :]
    source, asks = [], []
    for number in range(arity):
        root = follow(nodes, ("arg", str(number + 1)))[-1]
        category = node_at(nodes, CATEGORY, root)
        for position in follow(nodes, path, root)[len(path) :]:
            if is_stated(nodes[position]):
                asks.append((category, nodes[position]))
            elif position in own:
                source.append(category)
    value = node_at(nodes, path)
    return Naming(value if is_stated(value) else None, tuple(source[:1]), tuple(asks))


class Names:
    """The values that the phrases of one sentence can have at one path."""

    def __init__(self, entries: Iterable[tuple[Categories, Naming, Sequence[SlotValue]]]) -> None:
        self._stated: set[tuple[Categories, _Names]] = set()
        self._handed_up: set[tuple[Categories, Categories]] = set()
        self._possible: dict[Categories, _Names] = {}
        for categories, (own, source, _), slots in entries:
            if source and own is None:
                self._handed_up.add((categories, members(leaf_value(source[0], slots))))
            else:
                self._stated.add((categories, members(leaf_value(own, slots))))

    def suffice(self, naming: Naming, slots: Sequence[SlotValue]) -> bool:
        """Whether the sentence may have every word that an entry asks for."""
        for category, value in naming.asks:
            possible = self._of(members(leaf_value(category, slots)))
            if not overlap(possible, members(leaf_value(value, slots))):
                return False
        return True

    def _of(self, categories: Categories) -> _Names:
        if categories not in self._possible:
            reached = [categories]
            for wanted in reached:
                sources = {source for own, source in self._handed_up if overlap(own, wanted)}
                reached += sources.difference(reached)
            found = [
                names for own, names in self._stated if any(overlap(own, each) for each in reached)
            ]
            known = frozenset[Atom]().union(*filter(None, found))
            self._possible[categories] = None if None in found else known
        return self._possible[categories]
