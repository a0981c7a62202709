"""A derivation with its graphs unified, in which nodes are found by their description."""

from collections.abc import Collection, Iterable, Iterator

from lexdb.core.shapes import Tree
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.model import Description, Trait
from lexdb.store.entry import Entry, record_of, store_behind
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
        "shape",
        "unifier",
    )

    def __init__(self, tree: Tree, unifier: Unifier) -> None:
        self.entry = tree.entry
        self.shape = tree.item.shape
        self.outline: Outline = self.shape.outline
        self.unifier = unifier
        self.ref = tree.ref
        #: The graph of each of its arguments.
        self.openings = [self.ref + position for position in self.shape.arguments]
        self.position = None if tree.start < 0 else tree.start
        self.parent: Node | None = None
        self.argument = ""  # the name of the argument that it fills
        self.children: list[Node] = []

    @staticmethod
    def alone(entry: Entry, unifier: Unifier) -> "Node":
        """An entry with a new frame, outside any tree."""
        tree = Tree(CompiledGrammar.of(store_behind(entry)).item(entry.id, record_of(entry)), [])
        tree.instantiate(unifier)
        return Node(tree, unifier)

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


def analyse(derivation: Derivation, ignored: Iterable[str] = (), apart: int | None = None) -> Node:
    """Unify a derivation without the features in `ignored`, and return its root.

    The word at the position `apart` is not unified with its host or with its arguments.
    """
    tree = CompiledGrammar.of(store_behind(derivation.entry)).tree_of(derivation)
    unifier = Unifier(SYMBOLS.mask(ignored))
    word = next((node for node in tree.preorder() if node.start == apart), None)
    tree.unify(unifier, unifier.add(0), word)
    return nodes_of(tree, unifier)


def nodes_of(tree: Tree, unifier: Unifier) -> Node:
    """The root node of a tree that is unified already."""
    queue = [(Node(tree, unifier), tree)]
    for node, source in queue:
        for argument, below in zip(node.outline.arguments, source.children, strict=True):
            child = Node(below, unifier)
            child.parent, child.argument = node, argument.name
            node.children.append(child)
            queue.append((child, below))
    return queue[0][0]
