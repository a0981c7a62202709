"""A derivation with its graphs unified, in which nodes are found by their description."""

from collections.abc import Collection, Iterator, Sequence

from lexdb.graph.kernel import Unifier
from lexdb.model import Description, Trait
from lexdb.store.entry import Entry
from lexdb.store.outlines import Outline
from lexdb.syntax.derivation import Derivation
from lexdb.syntax.stated import members


class Node:
    """An entry in its place in a tree. `ref` is the root of its frame in `unifier`."""

    __slots__ = (
        "argument",
        "children",
        "entry",
        "openings",
        "outline",
        "parent",
        "position",
        "ref",
        "unifier",
    )

    def __init__(self, entry: Entry, unifier: Unifier, drop: tuple[str, ...]) -> None:
        store, record = entry._store, entry._record
        skeleton = store.skeleton(record.shape, drop)
        self.entry = entry
        self.outline: Outline = store.outlines[record.shape]
        self.unifier = unifier
        self.ref = unifier.instantiate(skeleton, record.slots)
        #: The graph of each of its arguments.
        self.openings = [self.ref + distance for distance in skeleton.arguments]
        self.position: int | None = None
        self.parent: Node | None = None
        self.argument = ""  # the name of the argument that it fills
        self.children: list[Node] = []

    def walk(self) -> Iterator["Node"]:
        """This node and all under it, the nearest first."""
        nodes = [self]
        for node in nodes:
            yield node
            nodes += node.children

    def child(self, argument: str) -> "Node | None":
        """The filler of an argument, if it has that argument."""
        return next((child for child in self.children if child.argument == argument), None)

    def fits(self, description: Description, tag: str = "") -> bool:
        """Whether it has all the traits. `tag` is the universal tag of the phrase's head."""
        return all(self._has(trait, tag) == trait.wanted for trait in description)

    def _has(self, trait: Trait, tag: str) -> bool:
        if trait.kind == "made":
            return is_made_by(self.outline, trait.names)
        if trait.kind == "word":
            return self.entry.lemma in trait.names or self.entry.phon in trait.names
        if trait.kind == "tag":
            return tag in trait.names
        for path, allowed in trait.values:
            stated = members(self.unifier.value(self.ref, path.split(".")))
            if stated is None or not stated.issubset(allowed):
                return False
        return True


def is_made_by(outline: Outline, names: Collection[str]) -> bool:
    """Whether one of these templates or rules helped to make a shape."""
    return any(name in outline.templates or name in outline.rules for name in names)


def analyse(derivation: Derivation, drop: tuple[str, ...], apart: int | None = None) -> Node:
    """Unify a derivation without the features in `drop`, and return its root.

    The word at the position `apart` is not unified with its host or with its arguments.
    """
    unifier = Unifier()
    root = Node(derivation.entry, unifier, drop)
    queue = [(root, derivation)]
    for node, source in queue:
        node.position = source.position
        arguments: Sequence[str] = [argument.name for argument in node.outline.arguments]
        for name, opening, below in zip(arguments, node.openings, source.children, strict=False):
            child = Node(below.entry, unifier, drop)
            child.parent, child.argument = node, name
            if apart is None or apart not in (source.position, below.position):
                unifier.unify(opening, child.ref)
            node.children.append(child)
            queue.append((child, below))
    return root
