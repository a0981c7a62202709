"""A shape as all three engines see it, its entries, and the trees that they make."""

from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from lexdb.core.modes import NO_MARKS, Combinator, Mark, OpenArgument, Phrase
from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, TERM, Atom, Node, Nodes, SlotValue
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

if TYPE_CHECKING:
    from lexdb.store.entry import Entry
    from lexdb.store.outlines import Outline
    from lexdb.store.reader import Record

Path = tuple[str, ...]


class OrderDeclarations:
    """What a grammar declares about word order, with each path split into its features."""

    def __init__(
        self,
        modes: Mapping[str, Combinator],
        precedence: list[Path],
        avoided: list[list[tuple[Path, frozenset[Atom]]]],
    ) -> None:
        self.modes = modes
        marks = dict.fromkeys([mark for mode in modes.values() for mark, _ in mode.switches])
        self.marks = [(mark, tuple(mark[0].lower().split("."))) for mark in marks]
        self.precedence = precedence
        #: What the first word of an `avoid` pair states, what the second does, the next pair...
        self.avoided = avoided


class CompiledShape:
    """The skeleton of a shape's syntax, its arguments, and the literals of its meaning.

    `marks` has what each argument prints before and after its filler, as tuples.
    """

    def __init__(
        self,
        nodes: Nodes,
        outline: "Outline",
        declared: OrderDeclarations,
        marks: tuple[tuple[tuple[Any, ...], tuple[Any, ...]], ...],
    ) -> None:
        self.outline = outline
        self.declared = declared
        self.punctuation = marks
        self.literals = _literals(nodes)
        self.nodes = _syntax(nodes)
        self.skeleton = Skeleton(self.nodes, True)
        #: The position of each argument's graph, its mode, and whether its meaning is left out.
        self.arguments = self.skeleton.arguments()[: len(outline.arguments)]
        self.modes = tuple([declared.modes[argument.mode] for argument in outline.arguments])
        self.mute = tuple([argument.mute for argument in outline.arguments])
        if len(self.arguments) < len(self.modes):
            raise ValueError("a shape doesn't match its outline")
        self.fill = outline.fill
        self.weight = outline.weight
        self.phrase = Phrase.of(
            0,
            tuple([OpenArgument(self.modes[number], number) for number in outline.left]),
            tuple([OpenArgument(self.modes[number], number) for number in outline.right]),
        )
        self._sources: dict[Path, tuple[Any, ...]] = {}
        self.plan: Any = None  # the realiser's `Plan`, once it is needed
        #: The generator fills these in: the fewest words in a phrase with such a head and in each
        #: argument, whether it is a content word, and the modes that admit no such phrase.
        self.least = -1
        self.least_under: tuple[int, ...] = ()
        self.is_content = False
        self.barred: frozenset[Combinator] = frozenset()

    def leaf(self, position: int | None, slots: Sequence[SlotValue]) -> SlotValue:
        """The atom or the members of the `or` that an entry has at a position, else None."""
        node: Any = None if position is None else self.nodes[position]
        if type(node) is not tuple:
            return node  # type: ignore[no-any-return]
        if node[0] == SLOT:
            return slots[int(node[1])]
        return frozenset(node[1:]) if node[0] == OR else None

    def sharers(self, path: Path) -> list[tuple[int, Path]]:
        """The arguments that share the value at a path, each with its own path to that value."""
        along = [0]
        for name in path:
            position = self.skeleton.locate((name,), along[-1])
            if position is None:
                break
            along.append(position)
        found = []
        for number in range(len(self.arguments)):
            parents = _parents(self.nodes, self.arguments[number])
            for depth, position in enumerate(along):
                if parents[position] is not None:
                    way = path[depth:]
                    while position != self.arguments[number]:
                        node = self.nodes[parents[position]]
                        way, position = (_feature_to(node, position), *way), parents[position]
                    found.append((number, way))
                    break
        return found

    def source(self, path: Path) -> tuple[Any, ...]:
        """The position of a path, or None, with its `sharers`. It is worked out once."""
        found = self._sources.get(path)
        if found is None:
            found = self._sources[path] = self.skeleton.locate(path), self.sharers(path)
        return found


class Item:
    """An entry with all that a search reads of it. Costs add up where weights multiply."""

    def __init__(self, entry: "Entry", record: "Record", shape: CompiledShape, cost: float) -> None:
        self.entry = entry
        self.id = entry.id
        self.shape = shape
        self.slots = record.slots
        self.phon: str = self.slots[0]  # type: ignore[assignment]
        self.weight = record.weight * self.shape.weight
        self.cost = cost
        self.guessed = False
        self.marks: frozenset[Mark] = NO_MARKS
        for mark, path in self.shape.declared.marks:
            if self.shape.leaf(self.shape.skeleton.locate(path), self.slots) == mark[1]:
                self.marks |= {mark}
        self._avoided: int | None = None
        for at in range(2, len(self.slots)):
            if type(self.slots[at]) is frozenset:  # the meets of interned `or`s are remembered
                SYMBOLS.intern(self.slots[at])

    def avoided(self) -> int:
        """A bit for each `avoid` pattern that it states."""
        if self._avoided is None:
            bits: Any = 0
            for pattern in reversed(self.shape.declared.avoided):
                bits = 2 * bits + self._states(pattern)
            self._avoided = bits
        return self._avoided

    def _states(self, pattern: list[tuple[Path, frozenset[Atom]]]) -> bool:
        for path, allowed in pattern:
            value = self.shape.leaf(self.shape.skeleton.locate(path), self.slots)
            if not (value <= allowed if isinstance(value, frozenset) else value in allowed):
                return False
        return True


class Tree:
    """An entry with the filler of each argument: `children[i]` fills `arg.{i + 1}`.

    `start` is where its word stands in a text, or -1. `ref` is the root of its latest frame.
    """

    def __init__(self, item: Item, children: list[Any], start: int = -1) -> None:
        self.item = item
        self.children = children
        self.start = start
        self.ref = 0

    @property
    def entry(self) -> "Entry":
        """The head of this phrase."""
        return self.item.entry

    def instantiate(self, unifier: Unifier) -> int:
        """Give its own entry a new frame, and return the root of that."""
        self.ref = unifier.instantiate(self.item.shape.skeleton, self.item.slots)
        return self.ref

    def argument(self, number: int) -> int:
        """The graph of one of the arguments in its frame."""
        position: int = self.item.shape.arguments[number]
        return self.ref + position

    def unify(self, unifier: Unifier, wanted: int, apart: "Tree | None" = None) -> int:
        """Unify the root with `wanted`, then each filler with its argument, and count failures.

        The node `apart` gets a frame, but is not unified with its host or with its fillers.
        """
        self.instantiate(unifier)
        failures = 0 if self is apart or unifier.unify(wanted, self.ref) else 1
        nodes = [self]
        for node in nodes:
            for number in range(len(node.children)):
                child = node.children[number]
                child.instantiate(unifier)
                if node is not apart and child is not apart:
                    failures += not unifier.unify(node.argument(number), child.ref)
                nodes.append(child)
        return failures

    def preorder(self) -> list[Any]:
        """This node and all under it, each before its arguments."""
        nodes = []
        stack = [self]
        while stack:
            node = stack.pop()
            nodes.append(node)
            for child in reversed(node.children):
                stack.append(child)
        return nodes


def reached(nodes: Nodes, starts: list[int], ignored: Collection[str]) -> set[int]:
    """The positions at and under some nodes, without passing the features in `ignored`."""
    seen = set(starts)
    queue = list(starts)
    for position in queue:
        node: Any = nodes[position]
        if type(node) is tuple and node[0] != OR and node[0] != SLOT:
            step = 2 if node[0] == GRAPH else 1
            at = 1 if node[0] == LIST else 2
            while at < len(node):
                if node[at] not in seen and not (step == 2 and node[at - 1] in ignored):
                    seen.add(node[at])
                    queue.append(node[at])
                at += step
    return seen


def _parents(nodes: Nodes, start: int) -> list[Any]:
    """For each node that features lead to from `start`, the one before it on the shortest way."""
    parents: list[Any] = [None] * len(nodes)
    parents[start] = start
    queue = [start]
    for position in queue:
        node: Any = nodes[position]
        if type(node) is tuple and node[0] == GRAPH:
            for at in range(1, len(node) // 2 + 1):
                if parents[node[2 * at]] is None:
                    parents[node[2 * at]] = position
                    queue.append(node[2 * at])
    return parents


def _feature_to(node: Any, child: int) -> str:
    return node[2 * node[2::2].index(child) + 1]  # type: ignore[no-any-return]


def _under(node: Any, name: str) -> int:
    """The position of a feature's value; 0, which is no node's child, if there is none."""
    if type(node) is tuple and node[0] == GRAPH and name in node:
        return node[node.index(name) + 1]  # type: ignore[no-any-return]
    return 0


def _items(nodes: Nodes, position: int) -> tuple[int, ...]:
    node: Any = nodes[position]
    if not position or type(node) is not tuple or node[0] in (OR, SLOT):
        return ()
    return node[1:] if node[0] == LIST else node[2::2] if node[0] == GRAPH else node[2:]


def _literals(nodes: Nodes) -> tuple[tuple[int, ...], ...]:
    """The positions of the predicate and the arguments of each literal in `slf.body`."""
    meaning = _under(nodes[0], "slf")
    found = []
    for position in _items(nodes, meaning and _under(nodes[meaning], "body")):
        node: Any = nodes[position]
        if type(node) is tuple and len(node) == 4 and node[0] == TERM and node[1] == "~":
            found.append((node[2], *_items(nodes, node[3])))
    return tuple(found)


def _syntax(nodes: Nodes) -> Nodes:
    """A shape without what the compiler adds for readers: its `slf`s and its list `order`."""
    cut: list[Node] = list(nodes)
    order: Any = nodes[_under(nodes[0], "order")]
    if type(order) is tuple and order[0] == LIST:
        cut[0] = _without(cut[0], "order")
    for position in (0, *_items(nodes, _under(nodes[0], "arg"))):
        cut[position] = _without(cut[position], "slf")
    live = bytearray(len(cut))
    live[0] = 1
    for turn in range(len(cut), 0, -1):  # the root, and then parents before their children
        position = turn % len(cut)
        node: Any = cut[position]
        if type(node) is tuple and node[0] != OR and node[0] != SLOT:
            if not live[position]:
                cut[position] = None
                continue
            at, step = 1 if node[0] == LIST else 2, 2 if node[0] == GRAPH else 1
            while at < len(node):
                live[node[at]] = 1
                at += step
    return tuple(cut)


def _without(node: Any, name: str) -> Node:
    if not _under(node, name):
        return node  # type: ignore[no-any-return]
    at = node.index(name)
    return node[:at] + node[at + 2 :]  # type: ignore[no-any-return]
