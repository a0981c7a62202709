"""From the trees of a chart to ranked meanings.

The final mark of the text ranks first, then soft features, then weights and word order.
"""

from collections.abc import Callable, Sequence
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Edge, Forest
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.linearise import orders
from lexdb.grammar.meaning import logical_form_of, violations_of
from lexdb.grammar.roots import RootCondition
from lexdb.grammar.scoring import MARKED_ORDER, WRONG_MARK
from lexdb.parser.results import Reading
from lexdb.syntax.derivation import derivation_of

#: The first reading is the best of so many of the cheapest trees, however many are asked for.
_WINDOW: Final = 300


class _Analysis:
    """A tree that unifies, with its meaning. Its `faults` are a wrong mark and its violations."""

    __slots__ = ("_total", "cost", "faults", "lf", "tree")

    def __init__(self, lf: str, tree: Tree, faults: tuple[bool, int], cost: float) -> None:
        self.lf, self.tree, self.faults, self.cost = lf, tree, faults, cost
        self._total: float | None = None

    def rank(self) -> tuple[tuple[bool, int], float]:
        if self._total is None:
            order = next(orders(self.tree, avoiding=False), None)
            starts = [order.nodes[index].start for index in order.words] if order else []
            # Rounded, so that the order of near ties doesn't hang on the last bit of a logarithm.
            self._total = round(self.cost + MARKED_ORDER * (starts != sorted(starts)), 6)
        return self.faults, self._total

    def beats_any_from(self, cost: float) -> bool:
        """Whether no tree that costs so much or more can rank before it."""
        if self.faults[1]:
            return cost > WRONG_MARK / 2 and not self.faults[0]
        return cost >= self.cost + MARKED_ORDER or round(cost, 6) >= self.rank()[1]


def readings(
    grammar: CompiledGrammar,
    roots: Sequence[tuple[Edge, RootCondition, bool]],
    budget: Budget,
    limit: int,
    allows: Callable[[Tree, RootCondition], bool] | None,
) -> tuple[list[Reading], bool]:
    """The meanings of some edges, the likeliest first, and whether they are all.

    Each edge comes with the kind of sentence that it is, and whether the text has a wrong mark.
    """
    forest = Forest([(edge, kind.cost + WRONG_MARK * wrong) for edge, kind, wrong in roots], budget)
    unifier = Unifier.borrow()
    found: dict[str, _Analysis] = {}
    first: _Analysis | None = None
    rivals = _WINDOW  # how many more trees may take the place of the first
    complete = True
    try:
        while (rivals or len(found) <= limit) and (tree := forest.next_tree()):
            if found:  # thousands of trees may share most of their choices, but not this work
                budget.spend(len(tree.preorder()))
            _, kind, wrong = roots[forest.root]
            if allows and not allows(tree, kind):
                continue
            violations = violations_of(tree, kind.graph, unifier, grammar.soft_mask)
            if violations is None:
                continue
            if rivals and first and first.beats_any_from(forest.cost):
                rivals = 0
            if first and len(found) > limit and (wrong, violations) > first.faults:
                rivals = max(rivals - 1, 0)
                continue  # it is not the first, and there are enough others
            lf = logical_form_of(tree, kind.force, unifier)
            if lf not in found or violations < found[lf].faults[1]:
                found[lf] = new = _Analysis(lf, tree, (wrong, violations), forest.cost)
                if first is None or (rivals and _is_better(new, first)):
                    first = new
            rivals = max(rivals - 1, 0)
    except OutOfSteps:
        complete = False
    unifier.release()
    if first is None:
        return [], complete
    complete = complete and len(found) <= limit
    if len(found) > limit and not rivals and found[next(reversed(found))] is not first:
        found.popitem()  # it only showed that there are more
    found.pop(first.lf, None)
    others = sorted(found.values(), key=_Analysis.rank)[: limit - 1] if limit > 1 else []
    return [Reading(each.lf, derivation_of(each.tree)) for each in (first, *others)], complete


def _is_better(new: _Analysis, old: _Analysis) -> bool:
    """Whether a later tree ranks before an earlier one. Word order is only looked at if need be."""
    if new.faults != old.faults:
        return new.faults < old.faults
    return new.cost < old.cost + MARKED_ORDER and new.rank() < old.rank()
