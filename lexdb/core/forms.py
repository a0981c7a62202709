"""The literals of a unified tree, and their one text.

A literal is a tuple of a predicate and its arguments, in which an integer is a variable.
Variables are named depth first from the root, so forms that differ only in names and in order
print alike.
"""

from collections.abc import Mapping
from typing import Any

from lexdb.core.cells import NONE
from lexdb.core.nodes import SlotValue
from lexdb.core.shapes import Tree
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

_INDEX = SYMBOLS.path(("synsem", "index"))

#: The names of the first variables: of things, and of events.
_NAMES = tuple([tuple([f"{letter}{number}" for number in range(64)]) for letter in "xe"])


def constant(value: SlotValue) -> str:
    """How a form spells a value. An `or` is its members with `|` between them."""
    if isinstance(value, frozenset):
        return "|".join(sorted(map(str, value)))
    return "_" if value is None else str(value)


def literals_of(tree: Tree, unifier: Unifier) -> list[tuple[Any, ...]]:
    """The literals of a tree whose frames are unified, without those under mute arguments."""
    literals = []
    nodes = [tree]
    for node in nodes:
        for positions in node.item.shape.literals:
            parts: list[Any] = []
            for position in positions:
                ref = unifier.find(node.ref + position)
                value = unifier.value_of(unifier.cells[ref])
                if type(value) is str:
                    parts.append(value)
                elif value is None and parts:
                    parts.append(ref)
                else:
                    parts.append(constant(value))
            literals.append(tuple(parts))
        for number in range(len(node.children)):
            if not node.item.shape.mute[number]:
                nodes.append(node.children[number])
    return literals


def root_of(tree: Tree, unifier: Unifier) -> int | None:
    """The variable at a unified tree's `synsem.index`, if it has one."""
    ref = unifier.follow(tree.ref, _INDEX)
    return None if ref == NONE or unifier.value_of(unifier.cells[ref]) is not None else ref


class LiteralPattern:
    """The text of a literal, as the pieces around its variables. Literals sort by `key`."""

    def __init__(self, key: str, pieces: tuple[str, ...], is_event: bool) -> None:
        self.key = key
        self.pieces = pieces
        self.is_event = is_event  # whether it makes its variable that of an event


class Row:
    """A literal as its pattern and its variables. It belongs to the first of these."""

    pattern: LiteralPattern
    variables: list[int]


class _Variable:
    """The rows that belong to a variable, in order, and its name once it has one."""

    rows: list[Row]
    name: str | None
    is_event: bool


class FormWriter:
    """Writes one form. `patterns` maps a literal that has None for each variable."""

    def __init__(self, literals: Any, patterns: Mapping[Any, LiteralPattern]) -> None:
        self.rows: list[Row] = []
        self._root: int | None = None
        self._variables: dict[int | None, _Variable] = {}
        self._things = self._events = 0
        for literal in literals:
            self._add(tuple(literal), patterns)

    def write(self, force: str, root: int | None, ranks: dict[int, int] | None = None) -> str:
        """The text. It is empty if predicates and their neighbours don't settle the order.

        Given a rank for every variable, those settle it.
        """
        ranked: list[Any] = []
        if ranks is not None:
            ranked = sorted(ranks, key=ranks.__getitem__, reverse=True)
            keyed: list[tuple[str, list[int], int, Row]] = []
            for row in self.rows:
                order = [ranks[each] for each in row.variables]
                keyed.append((row.pattern.key, order, len(keyed), row))
            self.rows = [each[3] for each in sorted(keyed)]
        self._root, self._things, self._events = root, 0, 0
        self._variables = {}
        for row in self.rows:
            if not self._file(row, ranks is None):
                return ""
        pieces = [force]
        pending = [None, *ranked]
        if root is not None:
            pieces += ("(", self._name(root), ")")
            pending.append(root)
        separator = ": "
        written = 0
        while pending:
            owner = self._variables.get(pending.pop())
            if owner is None or not owner.rows:
                continue
            reached = []
            for row in owner.rows:
                pieces.append(separator)
                separator = " "
                for at in range(len(row.variables)):
                    pieces.append(row.pattern.pieces[at])
                    pieces.append(self._name(row.variables[at]))
                    if at:
                        reached.append(row.variables[at])
                pieces.append(row.pattern.pieces[len(row.variables)])
            separator = "; "
            written += len(owner.rows)
            owner.rows = []
            while reached:
                pending.append(reached.pop())
        if written < len(self.rows):
            return ""
        return "".join(pieces) if written else "".join(pieces) + ":"

    def refine(self, colours: dict[int, int]) -> dict[int, int]:
        """Split the colours of the variables by the literals that each is in, and their colours."""
        seen: dict[int, list[Any]] = {variable: [] for variable in colours}
        for row in self.rows:
            neighbours = tuple([colours[variable] for variable in row.variables])
            for place in range(len(neighbours)):
                seen[row.variables[place]].append((place, row.pattern.key, neighbours))
        marks = {each: (colours[each], tuple(sorted(seen[each]))) for each in colours}
        ranks = {mark: rank for rank, mark in enumerate(sorted(set(marks.values())))}
        return {variable: ranks[mark] for variable, mark in marks.items()}

    def _add(self, literal: tuple[Any, ...], patterns: Mapping[Any, LiteralPattern]) -> None:
        row = Row.__new__(Row)
        row.variables = []
        blanked = list(literal)
        for at in range(len(literal)):
            if type(literal[at]) is int:
                row.variables.append(literal[at])
                blanked[at] = None
        row.pattern = patterns[tuple(blanked)]
        self.rows.append(row)

    def _variable(self, number: int | None) -> _Variable:
        variable = self._variables.get(number)
        if variable is None:
            variable = self._variables[number] = _Variable.__new__(_Variable)
            variable.rows, variable.name, variable.is_event = [], None, False
        return variable

    def _file(self, row: Row, sort: bool) -> bool:
        """Give a row to its variable. False if it has no certain place among the others."""
        owner = self._variable(row.variables[0] if row.variables else None)
        owner.is_event = owner.is_event or row.pattern.is_event
        at = len(owner.rows)
        while sort and at:
            other = owner.rows[at - 1]
            if other.pattern.key < row.pattern.key:
                break
            if other.pattern.key == row.pattern.key:
                if other.variables == row.variables:
                    break
                ours, theirs = self._surroundings(row, other), self._surroundings(other, row)
                if ours is None or ours == theirs:
                    return False
                if theirs < ours:
                    break
            at -= 1
        owner.rows.insert(at, row)
        return True

    def _surroundings(self, row: Row, rival: Row) -> Any:
        """The colour that one round of refinement gives to the first variable that rows differ in.

        Later rounds keep the order of colours, so where these differ they settle a tie.
        """
        if len(self.rows) > 200:  # many ties would take cubic time
            return None
        at = 0
        while row.variables[at] == rival.variables[at]:
            at += 1
        variable = row.variables[at]
        seen = []
        for other in self.rows:
            for place in range(len(other.variables)):
                if other.variables[place] == variable:
                    colours = tuple([each != self._root for each in other.variables])
                    seen.append((place, other.pattern.key, colours))
        seen.sort()
        return variable != self._root, seen

    def _name(self, number: int) -> str:
        variable = self._variable(number)
        if variable.name is None:
            self._events += variable.is_event
            self._things += not variable.is_event
            count = self._events if variable.is_event else self._things
            names = _NAMES[variable.is_event]
            variable.name = names[count] if count < len(names) else names[0][0] + str(count)
        return variable.name
