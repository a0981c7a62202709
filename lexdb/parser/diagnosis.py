"""Why a sentence has no parse: the largest phrases in it, and the nearest clash."""

import contextlib
import itertools
from collections.abc import Iterable, Sequence
from typing import Final

from lexdb.graph import Graph
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Nodes
from lexdb.parser.candidates import Shapes
from lexdb.parser.chart import Cell, Chart
from lexdb.parser.edges import Budget, Edge, OutOfSteps
from lexdb.parser.forest import Forest, Node
from lexdb.parser.goals import Goal
from lexdb.parser.lattice import Lattice
from lexdb.parser.memory import Memory
from lexdb.parser.projection import CATEGORY
from lexdb.parser.results import Explanation, Mismatch
from lexdb.parser.states import Categories
from lexdb.syntax.stated import leaf_value, members, node_at

#: Each search for an explanation stops after this many steps, and makes do with what it has.
_STEPS: Final = 20_000

#: How many of the likeliest trees are searched for the plainest clash.
_TREES: Final = 8


def diagnose(lattice: Lattice, goals: Sequence[Goal], memory: Memory) -> Explanation:
    """Parse again without dropping what can't be completed, and then overlooking one clash."""
    sound = _chart(lattice, memory, forgiving=False)
    cover = _cover(sound, lattice.length)
    phrases = tuple(
        (lattice.text(start, end), _label(start, end, sound, lattice, memory))
        for start, end in cover
    )
    forgiving = _chart(lattice, memory, forgiving=True)
    roots: list[tuple[Edge, Goal | None]] = [
        (edge, goal)
        for edge in sound.spanning() + forgiving.spanning()
        for goal in goals
        if goal.admits(edge.state, memory)
    ]
    roots = roots or [(e, g) for e in sound.spanning() for g in goals if _is_of_category(e, g)]
    roots = roots or [(edge, None) for edge in _widest_faults(forgiving, sound)]
    return Explanation("no_parse", {}, phrases, _nearest_clash(roots, memory.shapes))


def _chart(lattice: Lattice, memory: Memory, forgiving: bool) -> Chart:
    chart = Chart(lattice, memory, exact=False, forgiving=forgiving)
    with contextlib.suppress(OutOfSteps):
        chart.fill(Budget(_STEPS))
    return chart


def _complete(cell: Cell | None) -> list[Edge]:
    return [edge for edge in cell.agenda if edge.state.need is None] if cell else []


def _cover(chart: Chart, length: int) -> list[tuple[int, int]]:
    """The fewest complete phrases and single words that make up the sentence."""
    best: list[list[tuple[int, int]]] = [[]]
    for end in range(1, length + 1):
        starts = (s for s in range(end) if s == end - 1 or _complete(chart.cells.get((s, end))))
        start = min(starts, key=lambda s: len(best[s]))
        best.append([*best[start], (start, end)])
    return best[-1]


def _label(start: int, end: int, chart: Chart, lattice: Lattice, memory: Memory) -> str:
    """The category of a stretch's likeliest complete phrase, or else its likeliest word's type."""
    if edges := _complete(chart.cells.get((start, end))):
        categories = min(edges, key=Forest(memory.store, edges).cost).state.categories
        return "|".join(sorted(map(str, categories or "_")))
    words = [each for match in lattice.matches if match.start == start for each in match.candidates]
    likeliest = min(words, key=lambda candidate: candidate.cost, default=None)
    return "_" if likeliest is None else memory.store.outlines[likeliest.record.shape].type


def _is_of_category(edge: Edge, goal: Goal) -> bool:
    wanted: Categories = members(goal.category or leaf_value(node_at(goal.graph, CATEGORY), ()))
    return not wanted or not edge.state.categories or bool(wanted & edge.state.categories)


def _widest_faults(forgiving: Chart, sound: Chart) -> list[Edge]:
    """The complete phrases with a clash over the widest stretch that has no sound one."""
    for span, cell in reversed(forgiving.cells.items()):
        faulty = [edge for edge in _complete(cell) if edge.state.faulty]
        if faulty and not _complete(sound.cells.get(span)):
            return faulty
    return []


def _nearest_clash(roots: Sequence[tuple[Edge, Goal | None]], shapes: Shapes) -> Mismatch | None:
    forest = Forest(shapes.store, [edge for edge, _ in roots])
    trees = forest.trees(
        [(edge, goal.cost if goal else 0.0) for edge, goal in roots], Budget(_STEPS)
    )
    clashes = []
    with contextlib.suppress(OutOfSteps):
        for _, root, tree in itertools.islice(trees, _TREES):
            if clash := _first_clash(tree, roots[root][1], shapes):
                clashes.append(clash)
    return min(clashes, key=lambda clash: clash.path.count("."), default=None)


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
    words = _words([filler]) or f"({filler.entry.lemma})"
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
    """A head's word; for a silent one the words of its other arguments, or else its lemma."""
    others = (child for child in head.children if child is not filler)
    return head.entry.phon or _words(others) or f"({head.entry.lemma})"
