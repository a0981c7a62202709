"""The meaning of a derivation: the literals in the `slf.body` of its entries, once unified."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Final, NamedTuple, Protocol

from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import TERM, Nodes, SlotValue, children
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form, Literal
from lexdb.store.entry import Entry
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Tree
from lexdb.syntax.stated import node_at

INDEX: Final = ("synsem", "index")

#: These features never constrain anything.
_INERT: Final = ("order", "slf")

_CACHED_SHAPES: Final = 16_384


class Instance(Protocol):
    """A tree whose entries have frames in a unifier. `ref` is the root of this entry's frame."""

    @property
    def entry(self) -> Entry: ...

    @property
    def children(self) -> Sequence["Instance"]: ...

    @property
    def ref(self) -> int: ...


class Body(NamedTuple):
    """What a shape adds to a meaning."""

    literals: tuple[tuple[int, ...], ...]  # the nodes of each predicate and of its arguments
    heard: tuple[int, ...]  # the arguments that are not mute


class Bodies:
    """The bodies of one lexicon's shapes: `Bodies.of(store).body(shape)`."""

    def __init__(self, store: Store) -> None:
        self._store = store
        grammar = store.grammar
        self.soft = (*([grammar.sort_feature] if grammar.sort_feature else []), *grammar.soft)
        #: The features that have no say in whether a derivation exists, or in what it means.
        self.ignored = (*_INERT, *self.soft)
        self.body = lru_cache(_CACHED_SHAPES)(self._body)

    @staticmethod
    def of(store: Store) -> "Bodies":
        """The bodies that all users of a lexicon share."""
        return store.attachment(Bodies, Bodies)

    def _body(self, number: int) -> Body:
        nodes = self._store.nodes(self._store.headers[number])
        literals = []
        for item in children(node_at(nodes, ("slf", "body"))):
            node = nodes[item]
            if type(node) is tuple and len(node) == 4 and node[:2] == (TERM, "~"):
                literals.append((node[2], *children(nodes[node[3]])))
        arguments = self._store.outlines[number].arguments
        heard = (i for i, argument in enumerate(arguments) if not argument.mute)
        return Body(tuple(literals), tuple(heard))


class _Unified(NamedTuple):
    entry: Entry
    children: list["_Unified"]
    ref: int


class Interpretation(NamedTuple):
    """A derivation's canonical form, and how many of its combinations violate a soft feature."""

    lf: str
    violations: int


def interpret(tree: Tree, force: str, start: Nodes = (None,)) -> Interpretation | None:
    """Unify a derivation in full, and its root with `start`; None if that fails."""
    bodies = Bodies.of(tree.entry._store)
    unifier, unified, violations = _unify(tree, start, _INERT)
    if violations:
        unifier, unified, failures = _unify(tree, start, bodies.ignored)
        if failures:
            return None
    return Interpretation(logical_form_of(unified, force, unifier), violations)


def _unify(tree: Tree, start: Nodes, drop: tuple[str, ...]) -> tuple[Unifier, _Unified, int]:
    """Unify every filler with its argument, and count those that fail."""
    store = tree.entry._store
    unifier = Unifier()
    failures = 0
    roots: list[_Unified] = []
    queue = [(tree, unifier.instantiate(Skeleton(start, drop)), roots)]
    for node, wanted, siblings in queue:
        record = node.entry._record
        skeleton = store.skeleton(record.shape, drop)
        ref = unifier.instantiate(skeleton, record.slots)
        failures += not unifier.unify(wanted, ref)
        unified = _Unified(node.entry, [], ref)
        siblings.append(unified)
        for child, distance in zip(node.children, skeleton.arguments, strict=False):
            queue.append((child, ref + distance, unified.children))
    return unifier, roots[0], failures


def logical_form_of(tree: Instance, force: str, unifier: Unifier) -> str:
    """The canonical form of a derivation that is unified already."""
    body_of = Bodies.of(tree.entry._store).body
    find, value = unifier.find, unifier.value
    literals: list[Literal] = []
    nodes = [tree]
    for node in nodes:
        body = body_of(node.entry._record.shape)
        ref = node.ref
        for positions in body.literals:
            parts: list[int | str] = []
            for position in positions:
                found = value(ref + position)
                if type(found) is str:
                    parts.append(found)
                elif found is None and parts:
                    parts.append(find(ref + position))
                else:
                    parts.append(constant(found))
            literals.append(tuple(parts))
        for number in body.heard:
            nodes.append(node.children[number])
    if not literals:
        return canonical(Form(force, 0, tuple(_structure(tree))))
    index = unifier.walk(tree.ref, INDEX)
    root = None if index is None or value(index) is not None else find(index)
    return canonical(Form(force, root, tuple(literals)))


def constant(value: SlotValue) -> str:
    """How a form spells a value. An `or` is its members with `|` between them."""
    if isinstance(value, frozenset):
        return "|".join(sorted(map(str, value)))
    return "_" if value is None else str(value)


def argument_relation(number: int) -> str:
    """The relation between an entry and its argument in a form that only gives the tree."""
    return f"arg{number + 1}"


def _structure(tree: Instance) -> Iterator[Literal]:
    """The tree itself, which stands in for the meaning in a grammar that has none."""
    nodes = [tree]
    for variable, node in enumerate(nodes):
        yield node.entry.concept, variable
        for number, child in enumerate(node.children):
            yield argument_relation(number), variable, len(nodes)
            nodes.append(child)
