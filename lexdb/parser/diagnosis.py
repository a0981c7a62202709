"""Why a sentence has no parse: the largest phrases in it, and the nearest clash."""

import contextlib
import itertools
from collections.abc import Container, Iterable, Sequence
from functools import cache
from typing import Final, TypeAlias

from lexdb.graph import Graph
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Nodes
from lexdb.parser.candidates import Shapes
from lexdb.parser.chart import Chart
from lexdb.parser.edges import Budget, Edge, OutOfSteps
from lexdb.parser.forest import Forest, Node
from lexdb.parser.goals import ANY, Goal, goals
from lexdb.parser.lattice import Lattice
from lexdb.parser.memory import Memory
from lexdb.parser.results import Explanation, Mismatch
from lexdb.syntax.stated import leaf_value

Span: TypeAlias = tuple[int, int]

#: Each search for an explanation stops after this many steps, and makes do with what it has.
_STEPS: Final = 60_000

#: How many of the likeliest trees are searched for the plainest clash.
_TREES: Final = 8

#: What each feature in its path adds to the cost of a clash, since a shallow one is plainer.
_DEEPER: Final = 1.0


def diagnose(lattice: Lattice, wanted: Sequence[Goal], memory: Memory) -> Explanation:
    """Find the largest phrases, and then parse again, overlooking one clash."""
    sound, forgiving = (_phrases(lattice, memory, each) for each in (False, True))
    phrases = tuple(
        (lattice.text(*span), _label(sound.get(span), span[0], lattice, memory))
        for span in _cover(sound, lattice.length)
    )
    roots: list[tuple[Edge, Goal | None]] = []
    for found in (sound, forgiving):
        for edge in found.get((0, lattice.length), ()):
            fitting = [goal for goal in wanted if goal.admits(edge.state, memory)]
            # A sound phrase that is no sentence has its clash with the goal.
            roots += [(edge, goal) for goal in fitting or (wanted if found is sound else ())]
    if not roots and (novel := [span for span in forgiving if span not in sound]):
        roots = [(edge, None) for edge in forgiving[novel[-1]]]
    return Explanation("no_parse", {}, phrases, _nearest_clash(roots, memory.shapes))


def _phrases(lattice: Lattice, memory: Memory, forgiving: bool) -> dict[Span, list[Edge]]:
    """The complete phrases of each stretch that has any, the widest last."""
    chart = Chart(lattice, memory, forgiving=forgiving)
    with contextlib.suppress(OutOfSteps):
        chart.fill(Budget(_STEPS))
    kinds = goals(memory.shapes, ANY)
    is_phrase = cache(lambda state: any(goal.admits(state, memory) for goal in kinds))
    found = {
        span: [edge for edge in cell.agenda if edge.state.need is None and is_phrase(edge.state)]
        for span, cell in chart.cells.items()
    }
    return {span: edges for span, edges in found.items() if edges}


def _cover(phrases: Container[Span], length: int) -> list[Span]:
    """The fewest phrases and single words that make up the sentence."""
    best: list[list[Span]] = [[]]
    for end in range(1, length + 1):
        starts = (start for start in range(end) if start == end - 1 or (start, end) in phrases)
        start = min(starts, key=lambda each: len(best[each]))
        best.append([*best[start], (start, end)])
    return best[-1]


def _label(edges: list[Edge] | None, start: int, lattice: Lattice, memory: Memory) -> str:
    """The category of the likeliest phrase, or else the type of the likeliest word."""
    if edges:
        categories = min(edges, key=Forest(memory.store, edges).cost).state.categories
        return "|".join(sorted(map(str, categories or "_")))
    matches = memory.matches(lattice)
    words = [each for match in matches if match.start == start for each in match.candidates]
    likeliest = min(words, key=lambda candidate: candidate.cost, default=None)
    return "_" if likeliest is None else memory.store.outlines[likeliest.record.shape].type


def _nearest_clash(roots: Sequence[tuple[Edge, Goal | None]], shapes: Shapes) -> Mismatch | None:
    forest = Forest(shapes.store, [edge for edge, _ in roots])
    trees = forest.trees(
        [(edge, goal.cost if goal else 0.0) for edge, goal in roots], Budget(_STEPS)
    )
    clashes = []
    with contextlib.suppress(OutOfSteps):
        for cost, root, tree in itertools.islice(trees, _TREES):
            if clash := _first_clash(tree, roots[root][1], shapes):
                clashes.append((cost + _DEEPER * clash.path.count("."), clash))
    return min(clashes, key=lambda each: each[0])[1] if clashes else None


def _first_clash(tree: Node, goal: Goal | None, shapes: Shapes) -> Mismatch | None:
    """Unify a tree from the bottom up, so that a clash shows where two whole phrases meet."""
    unifier = Unifier()
    roots: dict[Node, int] = {}
    for node in reversed(tree.preorder()):
        record = node.candidate.record
        skeleton = shapes.store.skeleton(record.shape, shapes.ignored)
        roots[node] = root = unifier.instantiate(skeleton, record.slots)
        for number in shapes.store.outlines[record.shape].fill:
            child, wanted = node.children[number], root + skeleton.arguments[number]
            if not unifier.unify(wanted, roots[child]):
                return _mismatch(
                    _head_name(node, child), child, unifier.clash(wanted, roots[child])
                )
    if goal is None:
        return None
    wanted = unifier.instantiate(Skeleton(goal.graph, shapes.ignored))
    return _mismatch(None, tree, unifier.clash(wanted, roots[tree]))


def _mismatch(
    head: str | None, filler: Node, clash: tuple[tuple[str, ...], Nodes, Nodes, bool] | None
) -> Mismatch | None:
    if clash is None:
        return None
    path, wanted, found, _ = clash
    words = _words([filler]) or f"({filler.entry.template})"
    return Mismatch(head, words, ".".join(path), _value(wanted), _value(found))


def _value(nodes: Nodes) -> object:
    atoms = leaf_value(nodes[0], ())
    return Graph(nodes) if atoms is None else atoms


def _words(nodes: Iterable[Node]) -> str:
    """The words of some phrases, in the order of the sentence."""
    below = (each for node in nodes for each in node.preorder())
    spoken = sorted((each.start, each.entry.phon) for each in below if each.start is not None)
    return " ".join(phon for _, phon in spoken)


def _head_name(head: Node, filler: Node) -> str:
    """A head's word; for a silent one the words of its other arguments, or else its template."""
    others = (child for child in head.children if child is not filler)
    return head.entry.phon or _words(others) or f"({head.entry.template})"
