"""From the trees of a chart to ranked meanings."""

from collections.abc import Callable, Sequence
from typing import Final, NamedTuple

from lexdb.parser.candidates import Shapes
from lexdb.parser.edges import Budget, Edge, OutOfSteps
from lexdb.parser.forest import Forest, Node
from lexdb.parser.goals import Goal
from lexdb.parser.memory import Memory
from lexdb.parser.results import Reading
from lexdb.semantics.meaning import interpret
from lexdb.syntax.derivation import Derivation, from_preorder

#: The cost of words that are not in the neutral order of their tree.
_MARKED_ORDER: Final = 1.5

#: Puts the trees whose final mark is wrong after all others.
_WRONG_MARK: Final = 1e4


class _Analysis(NamedTuple):
    wrong_mark: bool
    violations: int
    cost: float
    tree: Node


def readings(
    edges: Sequence[Edge],
    goals: Sequence[Goal],
    marks: str,
    memory: Memory,
    budget: Budget,
    limit: int,
    allows: Callable[[Derivation, str, str], bool] | None,
) -> tuple[list[Reading], bool]:
    """The meanings of these edges as roots, the likeliest first, and whether they are all.

    The final `marks` of the text rank first, then soft features, then weights and word order.
    """
    shapes = memory.shapes
    typed = {goal.mark for goal in goals if goal.mark and goal.mark in marks}
    roots = [(edge, goal) for edge in edges for goal in goals if goal.admits(edge.state, memory)]
    wrong = [bool(typed) and goal.mark not in typed for _, goal in roots]
    costs = [(edge, goal.cost + _WRONG_MARK * wrong[i]) for i, (edge, goal) in enumerate(roots)]
    found: dict[str, _Analysis] = {}
    complete = True
    try:
        for cost, root, tree in Forest(shapes.store, [edge for edge, _ in roots]).trees(
            costs, budget
        ):
            if found:  # thousands of trees may share most of their choices, but not this work
                budget.spend(len(tree.preorder()))
            goal = roots[root][1]
            if allows and not allows(_derivation(tree), goal.force, goal.mark):
                continue
            meaning = interpret(tree, goal.force, goal.graph)
            if meaning is None:
                continue
            lf, violations = meaning
            if lf not in found and len(found) == limit:
                complete = False
                break
            if lf not in found or violations < found[lf].violations:
                found[lf] = _Analysis(wrong[root], violations, cost, tree)
    except OutOfSteps:
        complete = False
    ranked = list(found.items())
    if len(ranked) > 1:
        ranked.sort(key=lambda item: _rank(item[1], shapes))
    return [Reading(lf, _derivation(analysis.tree)) for lf, analysis in ranked], complete


def _rank(analysis: _Analysis, shapes: Shapes) -> tuple[bool, int, float]:
    order = next(shapes.lineariser.orders(analysis.tree, avoiding=False))
    starts = [node.start for node in order.spoken if isinstance(node, Node)]
    marked = starts != sorted(starts, key=lambda start: start or 0)
    # Rounded, so that the order of near ties doesn't hang on the last bit of a logarithm.
    return (
        analysis.wrong_mark,
        analysis.violations,
        round(analysis.cost + _MARKED_ORDER * marked, 6),
    )


def _derivation(tree: Node) -> Derivation:
    nodes = tree.preorder()
    starts = sorted(node.start for node in nodes if node.start is not None)
    positions: dict[int | None, int] = {start: position for position, start in enumerate(starts)}
    return from_preorder(
        [(n.entry, len(n.children), positions.get(n.start), n.candidate.guessed) for n in nodes]
    )
