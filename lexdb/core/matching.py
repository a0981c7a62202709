"""The literals of entries, and how they are found among those of a logical form."""

from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.modes import Combinator, OpenArgument, Phrase
from lexdb.core.nodes import GRAPH, Atom, SlotValue, children
from lexdb.core.shapes import CompiledShape, Item, reached

_LONGEST_INTEGER = 40

#: By name, so that Cython keeps the bits in Python's integers, which have no limit.
_FIRST_BIT = 1


class Plan:
    """What the realiser knows of a shape. Shapes with the same `literals` share that tuple.

    Each node that its literals mention is a *hole*, for the value that a form has there, and a
    literal is the numbers of its holes. It takes its arguments in `order`, the mute ones first.
    It `peeks` if a variable may reach it from a filler by another way than that filler's `synsem`.
    """

    def __init__(self, holes: tuple[int, ...], literals: tuple[tuple[int, ...], ...]) -> None:
        self.holes = holes
        self.literals = literals
        self.order: Phrase = None  # type: ignore[assignment]
        self.peeks = False

    def complete(self, shape: CompiledShape, mode: Combinator, soft: frozenset[str]) -> None:
        """Work out the rest, which only a shape that matches some form needs."""
        dictated = _dictated(shape, soft)
        numbers = [number for number in shape.fill if shape.mute[number]]
        others = [number for number in shape.fill if not shape.mute[number]]
        if dictated in others:
            others.remove(dictated)
            others.append(dictated)
        self.peeks = _peeks(shape, self.holes, soft)
        self.order = Phrase.of(
            0, (), tuple([OpenArgument(mode, each) for each in numbers + others])
        )


class Synonyms:
    """Entries with the same literals, and the same values in their holes before a form is met."""

    def __init__(self, literals: tuple[tuple[int, ...], ...], holes: tuple[SlotValue, ...]) -> None:
        self.literals = literals
        self.holes = holes
        stated = [holes[literal[0]] for literal in literals]
        self.predicates = frozenset([each for each in stated if type(each) is str])
        self.items: list[Item] = []
        self.signs: list[Any] | None = None  # once they have matched a form


def group_synonyms(items: list[Item], known: dict[Any, Any]) -> list[Synonyms]:
    """Group some entries. Those without literals go by their number of arguments.

    `known` keeps a plan for each distinct body.
    """
    groups: dict[Any, Synonyms] = {}
    for item in items:
        if item.shape.plan is None:
            item.shape.plan = _plan(item.shape.literals, known)
        plan = item.shape.plan
        values = tuple([item.shape.leaf(position, item.slots) for position in plan.holes])
        key = id(plan.literals), values, 0 if values else len(item.shape.arguments)
        group = groups.get(key)
        if group is None:
            group = groups[key] = Synonyms(plan.literals, values)
        group.items.append(item)
    return list(groups.values())


def _plan(body: tuple[tuple[int, ...], ...], known: dict[Any, Any]) -> Plan:
    numbers: dict[int, int] = {}
    literals = tuple(
        [tuple([numbers.setdefault(at, len(numbers)) for at in each]) for each in body]
    )
    return Plan(tuple(numbers), known.setdefault(literals, literals))


def _peeks(shape: CompiledShape, holes: tuple[int, ...], soft: frozenset[str]) -> bool:
    inside, outside = list(holes), []
    for graph in (0, *shape.arguments):
        node: Any = shape.nodes[graph]
        for at in range(1, len(node) if type(node) is tuple and node[0] == GRAPH else 0, 2):
            if node[at] == "synsem":
                inside.append(node[at + 1])
            elif graph and node[at] not in soft:
                outside.append(node[at + 1])
    if outside:
        for at in reached(shape.nodes, inside, soft) & reached(shape.nodes, outside, soft):
            if shape.nodes[at] is None or children(shape.nodes[at]):
                return True
    return False


def _dictated(shape: CompiledShape, soft: frozenset[str]) -> int:
    """An argument whose whole `synsem` is part of another one, as a gap's filler is; else -1."""
    for number in range(len(shape.arguments) if len(shape.arguments) > 1 else 0):
        synsem = shape.skeleton.locate(("synsem",), shape.arguments[number])
        others = list(shape.arguments[:number] + shape.arguments[number + 1 :])
        if synsem in reached(shape.nodes, others, soft):
            return number
    return -1


class Matcher:
    """Matches against one form. `covered` has a bit for each literal that some match has used."""

    def __init__(self, literals: tuple[tuple[Any, ...], ...], budget: Budget) -> None:
        self.covered = 0
        self._budget = budget
        self._numbered: list[tuple[int, tuple[Any, ...]]] = []
        self._by_predicate: dict[Any, list[tuple[int, tuple[Any, ...]]]] = {}
        for literal in literals:
            bit = 2 * self._numbered[-1][0] if self._numbered else _FIRST_BIT
            self._numbered.append((bit, literal))
            self._by_predicate.setdefault(literal[0], []).append((bit, literal))

    def matches(
        self, literals: tuple[tuple[int, ...], ...], holes: tuple[SlotValue, ...]
    ) -> list[tuple[int, tuple[Any, ...]]]:
        """Each set of the form's literals that some literals can be, with their holes' values.

        A literal is the numbers of its holes. An integer among the values is a variable.
        """
        ranked: list[tuple[int, int, tuple[int, ...], Any]] = []
        for pattern in literals:
            predicate = holes[pattern[0]]
            options = (
                self._by_predicate.get(predicate) if type(predicate) is str else self._numbered
            )
            if not options:
                return []
            ranked.append((len(options), len(ranked), pattern, options))
        # The rarest literal goes first, since it tends to settle the variables of the others.
        ranked.sort()
        found: dict[tuple[int, tuple[Any, ...]], None] = {}
        stack: list[tuple[int, int, list[Any]]] = [(0, 0, [None] * len(holes))]
        while stack:
            done, used, bound = stack.pop()
            self._budget.spend(1)
            if done == len(ranked):
                self.covered |= used
                found[used, tuple([_value(part) for part in bound])] = None
                continue
            _, _, pattern, options = ranked[done]
            for bit, literal in reversed(options):
                if not used & bit and len(literal) == len(pattern):
                    extended = _bind(list(bound), pattern, literal, holes)
                    if extended is not None:
                        stack.append((done + 1, used | bit, extended))
        return list(found)


def allows(value: SlotValue, part: int | str) -> bool:
    """Whether what an entry has in a literal can end up as this variable or constant."""
    if value is None or value == part:
        return value is None or isinstance(part, str)
    if isinstance(part, int) or isinstance(value, str):
        return False
    spelt = {str(atom) for atom in (value if isinstance(value, frozenset) else (value,))}
    return part in spelt or spelt.issuperset(part.split("|"))


def _bind(
    bound: list[Any], pattern: tuple[int, ...], literal: tuple[Any, ...], holes: tuple[Any, ...]
) -> list[Any] | None:
    for at in range(len(pattern)):
        hole, part = pattern[at], literal[at]
        if bound[hole] is None and allows(holes[hole], part):
            bound[hole] = part
        elif bound[hole] != part:
            return None
    return bound


def _value(part: int | str) -> SlotValue:
    """All that a graph may have where a form has this: its text hides integers and `or`s."""
    if isinstance(part, int) or part.isalpha():
        return part
    atoms: set[Atom] = {part, *part.split("|")}
    for text in part.split("|"):
        if text.removeprefix("-").isdecimal() and len(text) <= _LONGEST_INTEGER:
            atoms.add(int(text))
    return frozenset(atoms) if len(atoms) > 1 else part
