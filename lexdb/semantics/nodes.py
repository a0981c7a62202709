"""A logical form as a rooted graph that can be edited: a node for each variable."""

from collections.abc import Iterator
from typing import Final, NamedTuple, TypeAlias

from lexdb.errors import LexdbError
from lexdb.semantics.form import Form, Literal

#: The key under which a node has its literals of one variable.
CONCEPT: Final = "concept"

#: The ending of a relation that is written from its second variable, as in PENMAN.
INVERSE: Final = "-of"

MAX_DEPTH: Final = 100

#: A float is a number whose digits a grammar has yet to spell.
Value: TypeAlias = "MeaningNode | str | float"


class MeaningNode(dict[str, list[Value]]):
    """What a form says of one variable: its concepts, attributes and relations, by predicate."""

    __slots__ = ()
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def add(self, key: str, value: Value) -> None:
        """Give a key one more value."""
        self.setdefault(key, []).append(value)

    def discard(self, key: str, value: Value) -> None:
        """Take one value from a key, and the key too if it has no other."""
        if value in self.get(key, ()):
            self[key].remove(value)
            if not self[key]:
                del self[key]

    def has(self, key: str, value: Value) -> bool:
        """Whether this is among the values of a key."""
        return value in self.get(key, ())

    def texts(self, key: str) -> list[str]:
        """The constants under a key."""
        return [str(each) for each in self.get(key, ()) if not isinstance(each, MeaningNode)]

    def targets(self, *keys: str) -> list["MeaningNode"]:
        """The nodes under some keys."""
        return [each for key in keys for each in self.get(key, ()) if isinstance(each, MeaningNode)]

    def relations(self) -> Iterator[tuple[str, "MeaningNode"]]:
        """Each relation, with the node that it leads to."""
        for key, values in self.items():
            for value in values:
                if isinstance(value, MeaningNode):
                    yield key, value

    @property
    def is_event(self) -> bool:
        """Whether it heads a clause."""
        return self.has("quant", "event")


class Mention(NamedTuple):
    """Where a node is written out: under a key of its host. The root has neither."""

    host: MeaningNode | None
    key: str
    path: tuple[str, ...]


class MeaningGraph:
    """A force and its nodes, of which the first is the root."""

    def __init__(self, force: str, nodes: list[MeaningNode]) -> None:
        self.force = force
        self.nodes = nodes

    @staticmethod
    def of(form: Form) -> "MeaningGraph":
        """The graph of a form whose literals are all concepts, attributes or relations."""
        if form.root is None:
            raise LexdbError("this meaning is no graph: it has no root variable")
        nodes = {form.root: MeaningNode()}
        for predicate, *parts in form.literals:
            if not 0 < len(parts) < 3 or type(parts[0]) is not int or predicate == CONCEPT:
                raise LexdbError(
                    f"this meaning is no graph: {predicate!r} is no concept, attribute or relation"
                )
            node, *rest = [
                nodes.setdefault(part, MeaningNode()) if type(part) is int else part
                for part in parts
            ]
            node.add(*((predicate, rest[0]) if rest else (CONCEPT, predicate)))
        return MeaningGraph(form.force, list(nodes.values()))

    @property
    def root(self) -> MeaningNode:
        """The node that the force is about."""
        return self.nodes[0]

    def new(self, **values: Value) -> MeaningNode:
        """Add a node with one value for each key."""
        self.nodes.append(MeaningNode({key: [value] for key, value in values.items()}))
        return self.nodes[-1]

    def numbers(self) -> dict[MeaningNode, int]:
        """The variable of each node."""
        return {node: number for number, node in enumerate(self.nodes)}

    def form(self) -> Form:
        """The graph as literals."""
        numbers = self.numbers()
        literals: list[Literal] = []
        for node, number in numbers.items():
            for key, values in node.items():
                for value in values:
                    if isinstance(value, MeaningNode):
                        literals.append((key, number, numbers[value]))
                    elif key == CONCEPT:
                        literals.append((value, number))
                    else:
                        literals.append((key, number, str(value)))
        return Form(self.force, 0, tuple(literals))

    def copy(self) -> "MeaningGraph":
        """An equal graph with new nodes, in the same order."""
        twins = {node: MeaningNode() for node in self.nodes}
        for node, twin in twins.items():
            for key, values in node.items():
                twin[key] = [twins[v] if isinstance(v, MeaningNode) else v for v in values]
        return MeaningGraph(self.force, list(twins.values()))

    def mentions(self) -> dict[MeaningNode, Mention]:
        """The mention of each node that is nearest to the root, hosts first.

        A node that no relation leads to is reached backward. One that is not connected is absent.
        """
        found = {self.root: Mention(None, "", ())}
        queue = [self.root]
        for node in queue:
            steps = list(node.relations())
            for key, target in steps:
                if target not in found:
                    found[target] = Mention(node, key, (*found[node].path, key))
                    queue.append(target)
            if node is queue[-1] and len(queue) < len(self.nodes):
                for source, key, target in self._entering(found):
                    path = (*found[target].path, key + INVERSE)
                    found[source] = Mention(target, key + INVERSE, path)
                    queue.append(source)
                    break
        if len(found[queue[-1]].path) > MAX_DEPTH:
            raise LexdbError(f"a meaning may be nested at most {MAX_DEPTH} deep")
        return found

    def _entering(
        self, found: dict[MeaningNode, Mention]
    ) -> Iterator[tuple[MeaningNode, str, MeaningNode]]:
        for source in self.nodes:
            if source not in found:
                for key, target in source.relations():
                    if target in found:
                        yield source, key, target

    def prune(self) -> None:
        """Drop the nodes that no relation leads to any more, from the root."""
        kept = [self.root]
        for node in kept:
            kept += dict.fromkeys(target for _, target in node.relations() if target not in kept)
        self.nodes = kept

    def sort(self) -> None:
        """Put keys and nodes in an order that doesn't depend on how the meaning was written."""
        for node in self.nodes:
            items = sorted(node.items())
            node.clear()
            node.update(items)
        self.nodes = list(dict.fromkeys([*self.mentions(), *self.nodes]))

    def variables(self) -> dict[MeaningNode, str]:
        """A name for each node: e1, e2 for events, and x1, x2 for the others."""
        events = [node for node in self.nodes if node.is_event]
        others = [node for node in self.nodes if not node.is_event]
        return {
            node: f"{letter}{number}"
            for letter, nodes in (("e", events), ("x", others))
            for number, node in enumerate(nodes, 1)
        }


class Branch(NamedTuple):
    """One value of a node in a tree. `is_first` if it is a node that is written out here."""

    key: str
    value: Value
    is_first: bool


def spanning_tree(graph: MeaningGraph) -> dict[MeaningNode, list[Branch]]:
    """The branches of each node, such that every node is written out once."""
    mentions = graph.mentions()
    if len(mentions) < len(graph.nodes):
        raise LexdbError("this meaning is no graph: a variable is not linked to the root")
    tree: dict[MeaningNode, list[Branch]] = {node: [] for node in mentions}
    written = {graph.root}
    for node in mentions:
        for key, values in node.items():
            for value in values:
                if not isinstance(value, MeaningNode):
                    tree[node].append(Branch(key, value, False))
                elif node not in written and mentions[node][:2] == (value, key + INVERSE):
                    written.add(node)
                    tree[value].append(Branch(key + INVERSE, node, True))
                else:
                    is_first = value not in written and mentions[value][:2] == (node, key)
                    written.update([value] * is_first)
                    tree[node].append(Branch(key, value, is_first))
    return tree
