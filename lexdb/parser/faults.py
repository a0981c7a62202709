"""What is wrong with a tree: a clash or a missing argument, and the words that are at fault."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.core.nodes import Nodes
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.grammar.roots import RootCondition
from lexdb.graph import Graph
from lexdb.graph.operations import find_clash
from lexdb.parser.partial import PartialParser, Root, is_placeholder
from lexdb.parser.results import Mismatch, MissingArgument
from lexdb.syntax.stated import leaf_value

#: How many of the likeliest trees are searched for the plainest fault.
_TREES: Final = 12

#: These add to the cost of a tree. Each feature in the path of a clash, as a shallow one is
#: plainer; a clash that fewer than two words bring about; a missing argument; and one that no
#: word asks for.
_DEEPER: Final = 1.0
_ONE_SIDED: Final = 6.0
_MISSING: Final = 9.0
_SILENT_HEAD: Final = 4.0


class Fault(NamedTuple):
    """A clash or a missing argument. The lower its cost, the likelier it is the true cause."""

    cost: float
    words: tuple[str, ...]
    clash: Mismatch | None = None
    missing: MissingArgument | None = None


def likeliest_fault(parser: PartialParser, roots: Sequence[Root]) -> Fault | None:
    """The plainest fault in the likeliest trees of some edges."""
    unifier = Unifier(parser.known.grammar.soft_mask)
    best: Fault | None = None
    for tree, kind, cost in parser.trees(roots, _TREES):
        if best and cost >= best.cost:
            break
        fault = _fault(tree, kind, cost, unifier)
        if fault and (best is None or fault.cost < best.cost):
            best = fault
    return best


def _fault(tree: Tree, kind: RootCondition | None, cost: float, unifier: Unifier) -> Fault | None:
    clash = first_clash(tree, kind, unifier)
    host = next((node for node in tree.preorder() if any(map(is_placeholder, node.children))), None)
    if host is not None and clash is None:
        missing = next(missing_arguments(tree, unifier))
        cost += _MISSING + _SILENT_HEAD * (not host.item.phon)
        return Fault(cost, (host.item.phon,) if host.item.phon else _words([host]), None, missing)
    if host is None and clash is not None:
        words = _words_at_fault(tree, kind, unifier)
        return Fault(
            cost + _DEEPER * clash.path.count(".") + _ONE_SIDED * (len(words) < 2), words, clash
        )
    return None


def first_clash(tree: Tree, kind: RootCondition | None, unifier: Unifier) -> Mismatch | None:
    """Unify a tree from the bottom up, so that a clash shows where two whole phrases meet."""
    unifier.clear()
    for node in reversed(tree.preorder()):
        node.instantiate(unifier)
        for number in node.item.shape.fill:
            child, wanted = node.children[number], node.argument(number)
            if not unifier.unify(wanted, child.ref):
                clash = find_clash(unifier, wanted, child.ref)
                return _mismatch(_head_name(node, child), child, clash)
    if kind is None:
        return None
    return _mismatch(None, tree, find_clash(unifier, unifier.instantiate(kind.graph), tree.ref))


def missing_arguments(tree: Tree, unifier: Unifier) -> Iterator[MissingArgument]:
    """The arguments that placeholders fill, in a tree that has just been unified."""
    for node in tree.preorder():
        outline = node.item.shape.outline
        for number, child in enumerate(node.children):
            if is_placeholder(child):
                yield MissingArgument(
                    node.item.phon or f"({node.entry.template})",
                    outline.arguments[number].name,
                    category_at(unifier, child.ref),
                    "left" if number in outline.left else "right",
                )


def category_at(unifier: Unifier, ref: int) -> str | None:
    """The category of a node, with `|` between those that it may have."""
    value = unifier.value(ref, ("synsem", "cat"))
    atoms = value if isinstance(value, frozenset) else [value]
    return None if value is None else "|".join(sorted(map(str, atoms)))


def _words_at_fault(tree: Tree, kind: RootCondition | None, unifier: Unifier) -> tuple[str, ...]:
    """The words without any one of which the rest of a tree would unify."""
    found = []
    for node in tree.preorder():
        if node.item.phon:
            unifier.clear()
            wanted = unifier.instantiate(kind.graph) if kind else unifier.compound([], [])
            if not tree.unify(unifier, wanted, node):
                found.append((node.start, node.item.phon))
    return tuple(phon for _, phon in sorted(found))


def _mismatch(
    head: str | None, filler: Tree, clash: tuple[tuple[str, ...], Nodes, Nodes, bool] | None
) -> Mismatch | None:
    if clash is None:
        return None
    path, wanted, found, _ = clash
    words = " ".join(_words([filler])) or f"({filler.entry.template})"
    return Mismatch(head, words, ".".join(path), _value(wanted), _value(found))


def _value(nodes: Nodes) -> object:
    atoms = leaf_value(nodes[0], ())
    return Graph(nodes) if atoms is None else atoms


def _words(nodes: Iterable[Tree]) -> tuple[str, ...]:
    """The words of some phrases, in the order of the sentence."""
    below = (each for node in nodes for each in node.preorder())
    spoken = sorted((each.start, each.item.phon) for each in below if each.start >= 0)
    return tuple(phon for _, phon in spoken)


def _head_name(head: Tree, filler: Tree) -> str:
    """A head's word; for a silent one the words of its other arguments, or else its template."""
    others = (child for child in head.children if child is not filler)
    return head.item.phon or " ".join(_words(others)) or f"({head.entry.template})"
