"""The meaning of a tree: the literals in the `slf.body` of its entries, once they are unified."""

from collections.abc import Iterator

from lexdb.core.forms import literals_of, root_of
from lexdb.core.shapes import Tree
from lexdb.core.skeleton import Skeleton
from lexdb.core.unifier import Unifier
from lexdb.semantics.canonical import write
from lexdb.semantics.form import Literal


def violations_of(tree: Tree, start: Skeleton, unifier: Unifier, soft: bytes) -> int | None:
    """Unify a tree in full, and its root with `start`; None if that fails.

    Otherwise it gives the number of combinations that violate one of the `soft` features.
    """
    unifier.clear()
    unifier.ignored = b""
    violations = tree.unify(unifier, unifier.instantiate(start))
    if violations:
        unifier.clear()
        unifier.ignored = soft
        if tree.unify(unifier, unifier.instantiate(start)):
            return None
    return violations


def logical_form_of(tree: Tree, force: str, unifier: Unifier) -> str:
    """The canonical form of a tree that is unified already."""
    if literals := literals_of(tree, unifier):
        return write(force, root_of(tree, unifier), literals)
    return write(force, 0, list(_structure(tree)))


def argument_relation(number: int) -> str:
    """The relation between an entry and its argument in a form that only gives the tree."""
    return f"arg{number + 1}"


def _structure(tree: Tree) -> Iterator[Literal]:
    """The tree itself, which stands in for the meaning in a grammar that has none."""
    nodes = [tree]
    for variable, node in enumerate(nodes):
        yield node.entry.concept, variable
        for number, child in enumerate(node.children):
            yield argument_relation(number), variable, len(nodes)
            nodes.append(child)
