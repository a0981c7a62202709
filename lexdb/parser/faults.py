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

# What a fault adds to the cost of its tree. `benchmarks.explanations` measures the effect.
_DEEPER: Final = 6.0  # for each dot in the path of a clash, since a shallow one is plainer
_ONE_SIDED: Final = 6.0  # for a clash that fewer than two words bring about
_INDIRECT: Final = 1.0  # for one in which a silent entry speaks for a word
_MUTE: Final = 6.0  # for one in a particle or the like, which makes it another word altogether
_MISSING: Final = 7.0
_SILENT_HEAD: Final = 5.0  # for a missing argument that no word asks for


class ParseDiagnostic(NamedTuple):
    """A clash or a missing argument. The lower its cost, the likelier it is the true cause."""

    cost: float
    words: tuple[str, ...]
    clash: Mismatch | None = None
    missing: MissingArgument | None = None


def likeliest_fault(parser: PartialParser, roots: Sequence[Root]) -> ParseDiagnostic | None:
    """The plainest fault in the likeliest trees of some edges."""
    unifier = Unifier(parser.known.grammar.soft_mask)
    best: ParseDiagnostic | None = None
    for tree, kind, cost in parser.trees(roots, _TREES):
        if best and cost >= best.cost:
            break
        fault = _fault(tree, kind, cost, unifier)
        if fault and (best is None or fault.cost < best.cost):
            best = fault
    return best


def _fault(
    tree: Tree, kind: RootCondition | None, cost: float, unifier: Unifier
) -> ParseDiagnostic | None:
    host = next((node for node in tree.preorder() if any(map(is_placeholder, node.children))), None)
    clash = first_clash(tree, kind, unifier)
    if host is not None and clash is None:
        missing = next(missing_arguments(tree, unifier))
        cost += _MISSING + _SILENT_HEAD * (not host.item.phon)
        return ParseDiagnostic(
            cost, (host.item.phon,) if host.item.phon else _words([host]), None, missing
        )
    if host is not None or clash is None:
        return None
    mismatch, head, filler = clash
    blamed = _at_fault(tree, kind, unifier)
    if len(blamed) < 2 and head is not None and not head.item.phon:
        cost += _INDIRECT
        blamed += (_spoken_head(child) for child in head.children if child is not filler)
    words = tuple(phon for _, phon in sorted({(n.start, n.item.phon) for n in blamed}) if phon)
    cost += _DEEPER * mismatch.path.count(".") + _ONE_SIDED * (len(words) < 2)
    if head is not None and head.item.shape.mute[head.children.index(filler)]:
        cost += _MUTE
    return ParseDiagnostic(cost, words, mismatch)


def first_clash(
    tree: Tree, kind: RootCondition | None, unifier: Unifier
) -> tuple[Mismatch, Tree | None, Tree] | None:
    """Unify a tree from the bottom up, so that a clash shows where two whole phrases meet.

    A clash comes with its head, which is None for the kind of sentence, and its filler.
    """
    unifier.clear()
    for node in reversed(tree.preorder()):
        node.instantiate(unifier)
        for number in node.item.shape.fill:
            child, wanted = node.children[number], node.argument(number)
            if not unifier.unify(wanted, child.ref):
                return _mismatch(_head_name(node, child), wanted, child, unifier), node, child
    if kind is None or unifier.unifies(wanted := unifier.instantiate(kind.graph), tree.ref):
        return None
    return _mismatch(None, wanted, tree, unifier), None, tree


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


def _at_fault(tree: Tree, kind: RootCondition | None, unifier: Unifier) -> list[Tree]:
    """The words without any one of which the rest of a tree would unify."""
    found = []
    for node in tree.preorder():
        if node.item.phon:
            unifier.clear()
            wanted = unifier.instantiate(kind.graph) if kind else unifier.compound([], [])
            if not tree.unify(unifier, wanted, node):
                found.append(node)
    return found


def _spoken_head(phrase: Tree) -> Tree:
    return next((node for node in phrase.preorder() if node.item.phon), phrase)


def _mismatch(head: str | None, argument: int, filler: Tree, unifier: Unifier) -> Mismatch:
    clash = find_clash(unifier, argument, filler.ref)
    assert clash is not None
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
