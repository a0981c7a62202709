"""From the trees of a chart to ranked meanings.

The final mark of the text ranks first, then soft features, then weights and word order. With a
guide, soft features are one of the costs, and dependencies take the place of word order.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Final, TypeAlias

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Edge, Forest
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.linearise import orders
from lexdb.grammar.meaning import logical_form_of, violations_of
from lexdb.grammar.roots import RootCondition
from lexdb.grammar.scoring import FURTHER_VIOLATION, MARKED_ORDER, VIOLATION, WRONG_MARK
from lexdb.parser.advice import Advice, Arc, layout_of
from lexdb.parser.results import Reading
from lexdb.ranking.stored import StoredRanking
from lexdb.syntax.derivation import derivation_of

#: The first reading is the best of so many of the cheapest trees, however many are asked for.
_WINDOW: Final = 300

#: With a guide, the window also ends after so many trees that differ in more than senses.
_LAYOUTS: Final = 16

#: An edge, the kind of sentence that it is, and whether the text has a wrong mark for that kind.
Root: TypeAlias = tuple[Edge, RootCondition, bool]


class _Analysis:
    """A tree that unifies, with its meaning. Its `faults` are a wrong mark and its violations.

    If it `minds_order`, words that are not in their neutral order add to its cost.
    """

    __slots__ = ("_margin", "_total", "cost", "faults", "lf", "tree")

    def __init__(
        self, tree: Tree, faults: tuple[bool, int], cost: float, minds_order: bool
    ) -> None:
        self.lf, self.tree, self.faults, self.cost = "", tree, faults, cost
        self._margin = MARKED_ORDER * minds_order
        # Rounded, so that the order of near ties doesn't hang on the last bit of a logarithm.
        self._total = None if minds_order else round(cost, 6)

    def rank(self) -> tuple[tuple[bool, int], float]:
        if self._total is None:
            order = next(orders(self.tree, avoiding=False), None)
            starts = [order.nodes[index].start for index in order.words] if order else []
            self._total = round(self.cost + MARKED_ORDER * (starts != sorted(starts)), 6)
        return self.faults, self._total

    def score(self) -> float:
        return -self.rank()[1] - VIOLATION * self.faults[1]

    def is_better_than(self, earlier: "_Analysis") -> bool:
        """Whether it ranks before an earlier tree. Word order is only looked at if need be."""
        if self.faults != earlier.faults:
            return self.faults < earlier.faults
        return self.cost < earlier.cost + self._margin and self.rank() < earlier.rank()

    def beats_any_from(self, cost: float) -> bool:
        """Whether no tree that costs so much or more can rank before it."""
        if self.faults[1]:
            return cost > WRONG_MARK / 2 and not self.faults[0]
        return cost >= self.cost + self._margin or round(cost, 6) >= self.rank()[1]


class _Reranker:
    """Costs the dependencies of a window of trees. Later ones count as the worst of those."""

    def __init__(self, advice: Advice) -> None:
        self._advice = advice
        self._arcs: dict[object, list[Arc]] = {}
        self.worst = 0.0

    def cost(self, tree: Tree, unifier: Unifier, violations: int) -> float:
        advice, layout = self._advice, layout_of(tree)
        if layout not in self._arcs:
            self._arcs[layout] = advice.arcs(tree, unifier)
        cost = advice.features.cost(advice.tree_features(self._arcs[layout], violations))
        self.worst = max(self.worst, cost)
        return cost

    def is_full(self) -> bool:
        return len(self._arcs) >= _LAYOUTS


def sound_trees(
    grammar: CompiledGrammar,
    roots: Sequence[Root],
    budget: Budget,
    unifier: Unifier,
    advice: Advice | None,
    allows: Callable[[Tree, RootCondition], bool] | None = None,
) -> Iterator[tuple[Tree, RootCondition, bool, int, float]]:
    """The trees that unify, the cheapest first. Each stays in `unifier` until the next is made.

    A tree comes with the kind and the wrong mark of its root, its violations, and its cost.
    """
    costs = [(edge, kind.cost + WRONG_MARK * wrong) for edge, kind, wrong in roots]
    forest, is_first = Forest(costs, budget, advice), True
    while tree := forest.next_tree():
        if not is_first:  # thousands of trees may share most of their choices, but not this work
            budget.spend(len(tree.preorder()))
        _, kind, wrong = roots[forest.root]
        if allows is None or allows(tree, kind):
            violations = violations_of(tree, kind.graph, unifier, grammar.soft_mask)
            if violations is not None:
                is_first = False
                yield tree, kind, wrong, violations, forest.cost


def readings(
    grammar: CompiledGrammar,
    roots: Sequence[Root],
    budget: Budget,
    limit: int,
    allows: Callable[[Tree, RootCondition], bool] | None,
    advice: Advice | None,
) -> tuple[list[Reading], bool]:
    """The meanings of some edges, the likeliest first, and whether they are all."""
    unifier = Unifier.borrow()
    reranker = _Reranker(advice) if advice else None
    found: dict[str, _Analysis] = {}
    first: _Analysis | None = None
    rivals = _WINDOW  # how many more trees may take the place of the first
    complete = True
    try:
        trees = sound_trees(grammar, roots, budget, unifier, advice, allows)
        while (rivals or len(found) <= limit) and (each := next(trees, None)):
            tree, kind, wrong, violations, cost = each
            if (
                rivals
                and first
                and (first.beats_any_from(cost) or (reranker and reranker.is_full()))
            ):
                rivals = 0
            if reranker:
                cost += reranker.cost(tree, unifier, violations) if rivals else reranker.worst
            elif violations > 1 and StoredRanking.of(grammar.store).costs:
                violations, cost = 1, cost + FURTHER_VIOLATION * (violations - 1)
            new = _Analysis(tree, (wrong, 0 if reranker else violations), cost, reranker is None)
            is_first = first is None or (rivals > 0 and new.is_better_than(first))
            rivals = max(rivals - 1, 0)
            if (
                not is_first
                and len(found) > limit
                and (limit == 1 or (first and new.faults > first.faults))
            ):
                continue  # there are enough others
            new.lf = logical_form_of(tree, kind.force, unifier)
            old = found.get(new.lf)
            if is_first or old is None or (old is not first and new.is_better_than(old)):
                found[new.lf] = new
            first = new if is_first else first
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
    ranked: list[Reading] = []
    for one in (first, *others):
        score = min(one.score(), ranked[-1].score) if ranked else one.score()
        ranked.append(Reading(one.lf, derivation_of(one.tree)).scored(score))
    return ranked, complete
