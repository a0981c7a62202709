"""From trees, the likeliest first, to distinct sentences, the most neutral first."""

import heapq
import itertools
from collections.abc import Iterator, Sequence
from typing import Final

from lexdb.parser.edges import Budget, OutOfSteps
from lexdb.parser.goals import PHRASE, Goal
from lexdb.semantics.meaning import interpret
from lexdb.syntax.derivation import Branch, Order, Sentence
from lexdb.syntax.linearise import Lineariser

#: What one unit of an order's distance from the neutral one costs, beside the weights.
_ORDER_COST: Final = 0.4

#: So many trees are searched for one that violates no soft feature, before the best will do.
_LOOKAHEAD: Final = 32


class Ranking:
    """Sorts by violated soft features, then by weights and word order, as far as it has looked.

    A sentence is given out as soon as no tree that is still to come can be cheaper.
    """

    def __init__(self, lineariser: Lineariser, lf: str, budget: Budget) -> None:
        self._lineariser = lineariser
        self._lf = lf
        self._budget = budget
        self._said: set[str] = set()
        self._ticket = itertools.count()
        self._waiting: list[tuple[int, float, int, float, Goal, Order, Iterator[Order]]] = []

    def sentences(
        self, trees: Iterator[tuple[float, int, Branch]], goals: Sequence[Goal]
    ) -> Iterator[Sentence]:
        """The sentences of the trees that mean the form. Each tree names one of the goals.

        If the budget runs out, it raises OutOfSteps after the sentences that were waiting.
        """
        fewest = None
        admitted = 0
        try:
            for cost, number, tree in trees:
                if fewest == 0 or admitted >= _LOOKAHEAD:
                    while self._waiting and self._waiting[0][:2] <= (fewest, round(cost, 6)):
                        yield from self._release(True)
                violations = self._admit(cost, goals[number], tree)
                if violations is not None:
                    admitted += 1
                    fewest = violations if fewest is None else min(fewest, violations)
            while self._waiting:
                yield from self._release(True)
        except OutOfSteps:
            while self._waiting:
                yield from self._release(False)
            raise

    def _admit(self, cost: float, goal: Goal, tree: Branch) -> int | None:
        """Let a tree wait if it has an order and the right meaning, and count its violations."""
        orders = self._lineariser.orders(tree)
        order = next(orders, None)
        meaning = order and interpret(tree, goal.force, goal.graph)
        if order is None or meaning is None or meaning.lf != self._lf:
            return None
        self._wait(meaning.violations, cost, goal, order, orders)
        return meaning.violations

    def _wait(
        self, violations: int, cost: float, goal: Goal, order: Order, rest: Iterator[Order]
    ) -> None:
        total = round(cost + _ORDER_COST * order.cost, 6)
        heapq.heappush(
            self._waiting, (violations, total, next(self._ticket), cost, goal, order, rest)
        )

    def _release(self, go_on: bool) -> Iterator[Sentence]:
        """The best waiting sentence if it is new. With `go_on`, its tree's next order waits."""
        violations, _, _, cost, goal, order, rest = heapq.heappop(self._waiting)
        sentence = self._lineariser.sentence(order, self._lf, goal.mark, goal.force != PHRASE)
        if sentence.text not in self._said:
            self._said.add(sentence.text)
            yield sentence
        if go_on and (following := next(rest, None)):
            self._wait(violations, cost, goal, following, rest)
            self._budget.spend(len(order.nodes))
