"""What word order needs to know of a shape, worked out once."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias

from lexdb.graph.nodes import SLOT, Atom, Node, SlotValue
from lexdb.model import Grammar, Shape
from lexdb.syntax.modes import NO_MARKS, Combinator, Mark, combinators
from lexdb.syntax.stated import Path, as_path, demands, follow, leaf_value, members, node_at, paths

#: A node of a shape, and the atoms that its value must be among.
_Condition: TypeAlias = tuple[Node, frozenset[Atom]]


class Syntax:
    """A grammar's declarations about word order, ready for use."""

    def __init__(self, grammar: Grammar) -> None:
        self.modes: Mapping[str, Combinator] = combinators(grammar.modes)
        marks = dict.fromkeys(mark for mode in self.modes.values() for mark, _ in mode.switches)
        self.marks = [(mark, as_path(mark[0])) for mark in marks]
        self.precedence = [as_path(path) for path in grammar.precedence]
        # The first word of each pair has an even bit, and the second word the bit above it.
        self.avoided = [demands(pattern) for pair in grammar.avoid for pattern in pair]


class Plan:
    """A shape's arguments with their modes, and what it states that bears on word order."""

    __slots__ = (
        "_avoided",
        "_marks",
        "_nodes",
        "_shared",
        "_sources",
        "arguments",
        "left",
        "right",
    )

    def __init__(self, shape: Shape, syntax: Syntax) -> None:
        self._nodes = nodes = shape.nodes
        self.arguments = shape.arguments
        self.left, self.right = (
            tuple((syntax.modes[shape.arguments[number].mode], number) for number in side)
            for side in (shape.left, shape.right)
        )
        stated = ((mark, node_at(nodes, path)) for mark, path in syntax.marks)
        self._marks = [(mark, node) for mark, node in stated if node == mark[1] or _is_slot(node)]
        self._avoided: list[tuple[int, list[_Condition]]] = []
        for bit, pattern in enumerate(syntax.avoided):
            conditions = [(node_at(nodes, path), allowed) for path, allowed in pattern]
            if _hold([each for each in conditions if not _is_slot(each[0])], ()):
                self._avoided.append((1 << bit, [each for each in conditions if _is_slot(each[0])]))
        self._shared: list[dict[int, Path]] | None = None
        self._sources: dict[Path, tuple[Node, list[tuple[int, Path]]]] = {}

    def marks(self, slots: Sequence[SlotValue]) -> frozenset[Mark]:
        """What an entry of this shape states, of all that switches ask about."""
        if not self._marks:
            return NO_MARKS
        return frozenset(mark for mark, node in self._marks if leaf_value(node, slots) == mark[1])

    def avoided(self, slots: Sequence[SlotValue]) -> int:
        """A bit for each `avoid` pattern that an entry of this shape states."""
        bits = 0
        for bit, conditions in self._avoided:
            if _hold(conditions, slots):
                bits |= bit
        return bits

    def source(self, path: Path) -> tuple[Node, list[tuple[int, Path]]]:
        """The node at a path, and the arguments that share it, each with its own path to it."""
        found = self._sources.get(path)
        if found is None:
            if self._shared is None:
                count = len(self.arguments)
                roots = (follow(self._nodes, ("arg", str(n + 1)))[-1] for n in range(count))
                self._shared = [{at: way for way, at in paths(self._nodes, root)} for root in roots]
            along = list(enumerate(follow(self._nodes, path)))
            sharers = []
            for number, shared in enumerate(self._shared):
                ways = (shared[at] + path[depth:] for depth, at in along if at in shared)
                if (way := next(ways, None)) is not None:
                    sharers.append((number, way))
            found = self._sources[path] = node_at(self._nodes, path), sharers
        return found


def _is_slot(node: Node) -> bool:
    return type(node) is tuple and node[0] == SLOT


def _hold(conditions: Sequence[_Condition], slots: Sequence[SlotValue]) -> bool:
    for node, allowed in conditions:
        stated = members(leaf_value(node, slots))
        if stated is None or not stated <= allowed:
            return False
    return True
