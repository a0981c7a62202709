"""From the arguments of a derivation to the dependencies between its words."""

from typing import Final

from lexdb.dependencies.mapping import Mapping
from lexdb.dependencies.tokens import DependencyToken
from lexdb.grammar.analysis import Node, analyse
from lexdb.model import Annotation
from lexdb.store.entry import store_behind
from lexdb.syntax.derivation import Derivation

_WORD: Final = "_"


def dependency_tree(derivation: Derivation) -> list[DependencyToken]:
    """The words from left to right, each but one attached to another."""
    mapping = Mapping.of(store_behind(derivation.entry))
    words = placed_words(analyse(derivation, mapping.grammar.soft), mapping)
    return [token for position in sorted(words) for token in words[position]]


def placed_words(root: Node, mapping: Mapping) -> dict[int, list[DependencyToken]]:
    """The words of the entry at each position, with their dependencies."""
    annotations = {node: mapping.annotation(node) for node in root.walk()}
    for node, annotation in annotations.items():
        if annotation.gaps:
            _fill_gap(node, annotation, root)
    words: dict[int, list[DependencyToken]] = {}
    heads: dict[Node, DependencyToken] = {}
    for node in reversed(list(root.walk())):
        parts = {child.argument: (child, heads[child]) for child in node.children if child in heads}
        if node.position is not None:
            words[node.position] = mapping.tokens(node.entry, annotations[node])
            if own := next((token for token in words[node.position] if token.head is None), None):
                parts[_WORD] = node, own
        if parts:
            heads[node] = _join(node, parts, annotations[node])
    _flatten_lists([token for position in sorted(words) for token in words[position]])
    return words


def _flatten_lists(tokens: list[DependencyToken]) -> None:
    """In "A, B and C" both B and C depend on A, though a grammar may nest them."""
    introduced = {token.head for token in tokens if token.relation == "cc"}
    for token in tokens:
        head = token.head
        if head and token.relation == head.relation == "conj" and head not in introduced:
            token.head = head.head


def _fill_gap(node: Node, annotation: Annotation, root: Node) -> None:
    """Move the phrase whose synsem a node has as its gap, and make it an argument of that node."""
    unifier = node.unifier
    for argument, path in annotation.gaps:
        gap = unifier.walk(node.ref, path.split("."))
        if gap is None or node.child(argument):
            continue
        for filler in root.walk():
            synsem = unifier.walk(filler.ref, ("synsem",))
            is_same = synsem is not None and unifier.find(synsem) == unifier.find(gap)
            if is_same and filler.parent is not None and node not in filler.walk():
                filler.parent.children.remove(filler)
                filler.parent, filler.argument = node, argument
                node.children.append(filler)
                return


def _join(
    node: Node, parts: dict[str, tuple[Node, DependencyToken]], annotation: Annotation
) -> DependencyToken:
    """Attach the word and the heads of its arguments to one of them, and return that one."""
    if len(parts) == 1:
        return next(iter(parts.values()))[1]
    chosen = _head(node, parts, annotation)
    head = parts[chosen][1]
    for name, (filler, token) in parts.items():
        if name == chosen:
            continue
        token.attach(head, "dep")
        for arguments, relation, to, description in annotation.attachments:
            is_meant = name in arguments or ("*" in arguments and name != _WORD)
            if is_meant and (not description or filler.fits(description, token.tag)):
                other = parts[to][1] if to in parts else head
                token.attach(head if token in other.upward() else other, relation)
                break
    return head


def _head(
    node: Node, parts: dict[str, tuple[Node, DependencyToken]], annotation: Annotation
) -> str:
    """A declared part, else the word, else an argument of the same category, else the first."""
    for name in (*annotation.heads, _WORD):
        if name in parts:
            return name
    path = "synsem", "cat"
    category = node.unifier.value(node.ref, path)
    return min(parts, key=lambda name: node.unifier.value(parts[name][0].ref, path) != category)
