"""Why a sentence has no parse: the largest phrases in it, and the nearest clash."""

import contextlib
from collections.abc import Container, Iterable, Sequence
from functools import cache
from typing import Final, TypeAlias

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Edge, Forest, settle
from lexdb.core.nodes import Nodes
from lexdb.core.parsing import WordChart
from lexdb.core.shapes import Tree
from lexdb.core.states import Combiner
from lexdb.core.unifier import Unifier
from lexdb.grammar.roots import ANY, RootCondition
from lexdb.graph import Graph
from lexdb.graph.operations import find_clash
from lexdb.parser.cache import ParserCache
from lexdb.parser.lattice import Lattice
from lexdb.parser.results import Explanation, Mismatch
from lexdb.syntax.stated import leaf_value

Stretch: TypeAlias = tuple[int, int]

#: Each search for an explanation stops after this many steps, and makes do with what it has.
_STEPS: Final = 60_000

#: How many of the likeliest trees are searched for the plainest clash.
_TREES: Final = 8

#: What each feature in its path adds to the cost of a clash, since a shallow one is plainer.
_DEEPER: Final = 1.0


def diagnose(lattice: Lattice, category: str | None, known: ParserCache) -> Explanation:
    """Find the largest phrases, and then parse again, overlooking one clash."""
    combiner, wanted = Combiner(known.states), known.roots[category]
    sound, forgiving = (_phrases(lattice, known, combiner, each) for each in (False, True))
    phrases = tuple(
        (lattice.text(*span), _label(sound.get(span), span[0], lattice, known))
        for span in _cover(sound, lattice.length)
    )
    roots: list[tuple[Edge, RootCondition | None]] = []
    for found in (sound, forgiving):
        for edge in found.get((0, lattice.length), ()):
            fitting = [kind for kind in wanted if kind.admits(edge.state, combiner)]
            # A sound phrase that is no sentence has its clash with the kind of sentence.
            roots += [(edge, kind) for kind in fitting or (wanted if found is sound else ())]
    if not roots and (novel := [span for span in forgiving if span not in sound]):
        roots = [(edge, None) for edge in forgiving[novel[-1]]]
    return Explanation("no_parse", {}, phrases, _nearest_clash(roots, known.grammar.soft_mask))


def _phrases(
    lattice: Lattice, known: ParserCache, combiner: Combiner, forgiving: bool
) -> dict[Stretch, list[Edge]]:
    """The complete phrases of each stretch that has any, the widest last."""
    spans = known.spans(lattice, combiner)
    chart = WordChart(spans, lattice.length, combiner, known.empties, forgiving)
    with contextlib.suppress(OutOfSteps):
        chart.fill(Budget(_STEPS))
    kinds = known.roots[ANY]
    is_phrase = cache(lambda state: any(kind.admits(state, combiner) for kind in kinds))
    found = {
        span: [edge for edge in chart.complete(*span) if is_phrase(edge.state)]
        for span in chart.cells
    }
    return {span: edges for span, edges in found.items() if edges}


def _cover(phrases: Container[Stretch], length: int) -> list[Stretch]:
    """The fewest phrases and single words that make up the sentence."""
    best: list[list[Stretch]] = [[]]
    for end in range(1, length + 1):
        starts = (start for start in range(end) if start == end - 1 or (start, end) in phrases)
        start = min(starts, key=lambda each: len(best[each]))
        best.append([*best[start], (start, end)])
    return best[-1]


def _label(edges: list[Edge] | None, start: int, lattice: Lattice, known: ParserCache) -> str:
    """The category of the likeliest phrase, or else the type of the likeliest word."""
    if edges:
        settle(edges)
        return "|".join(min(edges, key=lambda edge: edge.cost).state.categories()) or "_"
    spans = known.spans(lattice, Combiner(known.states))
    words = [edge.item for span in spans if span.start == start for edge in span.edges]
    likeliest = min(words, key=lambda item: item.cost, default=None)
    return "_" if likeliest is None else likeliest.entry.type


def _nearest_clash(
    roots: Sequence[tuple[Edge, RootCondition | None]], soft: bytes
) -> Mismatch | None:
    forest = Forest([(edge, kind.cost if kind else 0.0) for edge, kind in roots], Budget(_STEPS))
    clashes = []
    with contextlib.suppress(OutOfSteps):
        for _ in range(_TREES):
            tree = forest.next_tree()
            if tree and (clash := _first_clash(tree, roots[forest.root][1], Unifier(soft))):
                clashes.append((forest.cost + _DEEPER * clash.path.count("."), clash))
    return min(clashes, key=lambda each: each[0])[1] if clashes else None


def _first_clash(tree: Tree, kind: RootCondition | None, unifier: Unifier) -> Mismatch | None:
    """Unify a tree from the bottom up, so that a clash shows where two whole phrases meet."""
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


def _mismatch(
    head: str | None, filler: Tree, clash: tuple[tuple[str, ...], Nodes, Nodes, bool] | None
) -> Mismatch | None:
    if clash is None:
        return None
    path, wanted, found, _ = clash
    words = _words([filler]) or f"({filler.entry.template})"
    return Mismatch(head, words, ".".join(path), _value(wanted), _value(found))


def _value(nodes: Nodes) -> object:
    atoms = leaf_value(nodes[0], ())
    return Graph(nodes) if atoms is None else atoms


def _words(nodes: Iterable[Tree]) -> str:
    """The words of some phrases, in the order of the sentence."""
    below = (each for node in nodes for each in node.preorder())
    spoken = sorted((each.start, each.item.phon) for each in below if each.start >= 0)
    return " ".join(phon for _, phon in spoken)


def _head_name(head: Tree, filler: Tree) -> str:
    """A head's word; for a silent one the words of its other arguments, or else its template."""
    others = (child for child in head.children if child is not filler)
    return head.item.phon or _words(others) or f"({head.entry.template})"
