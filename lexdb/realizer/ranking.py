"""From trees, the likeliest first, to distinct sentences, the most neutral first."""

import contextlib
import heapq
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Forest
from lexdb.core.forms import literals_of, root_of
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.linearise import orders
from lexdb.grammar.meaning import logical_form_of, violations_of
from lexdb.grammar.roots import PHRASE, RootCondition
from lexdb.grammar.scoring import ORDER_STEP, SAID_VIOLATION
from lexdb.semantics.form import Literal
from lexdb.syntax.derivation import Order, Sentence

#: So many trees are searched for one that violates no soft feature, before the best will do.
_LOOKAHEAD: Final = 32

#: A judge sees so many orders of a tree, and the search ends when it has rejected so many trees.
_JUDGED_ORDERS: Final = 63
_MOST_REJECTED: Final = 300

#: Gives the test for a tree's orders, from the tree, its literals and its root variable.
Judge = Callable[[Tree, list[Literal], int | None], Callable[[Order], bool]]


class RankedSentences:
    """Sorts by violated soft features, then by weights and word order, as far as it has looked.

    A sentence is given out as soon as no tree that is still to come can be cheaper. With a
    `judge`, only the orders that pass its test count.
    """

    def __init__(
        self, grammar: CompiledGrammar, lf: str, budget: Budget, judge: Judge | None = None
    ) -> None:
        self._judge = judge
        self._rejected = 0
        self._grammar = grammar
        self._lf = lf
        self._budget = budget
        self._said: set[str] = set()
        self._ticket = itertools.count()
        self._waiting: list[
            tuple[int, float, int, float, RootCondition, Order, Iterator[Order]]
        ] = []

    def sentences(self, forest: Forest, kinds: Sequence[RootCondition]) -> Iterator[Sentence]:
        """The sentences of the trees that mean the form. `kinds` has that of each root.

        If the budget runs out, it raises OutOfSteps after the sentences that were waiting.
        """
        fewest = None
        admitted = 0
        try:
            while self._rejected < _MOST_REJECTED and (tree := forest.next_tree()):
                violations = self._admit(forest.cost, kinds[forest.root], tree)
                if violations is not None:
                    admitted += 1
                    fewest = violations if fewest is None else min(fewest, violations)
                if fewest == 0 or admitted >= _LOOKAHEAD:
                    bound = fewest, round(forest.bound(), 6)
                    while self._waiting and self._waiting[0][:2] <= bound:
                        yield from self._release(True)
            while self._waiting:
                yield from self._release(True)
        except OutOfSteps:
            while self._waiting:
                yield from self._release(False)
            raise

    def best(
        self,
        forest: Forest,
        kinds: Sequence[RootCondition],
        distance: Callable[[Order], float] | None = None,
    ) -> Sentence | None:
        """The one sentence with the least sum of all costs, and of its `distance` from a model.

        Here a violation is a cost like any other, so a rare construction can't win by having none.
        """
        least, found, admitted = math.inf, None, 0
        with contextlib.suppress(OutOfSteps):
            while admitted < _LOOKAHEAD and self._rejected < _MOST_REJECTED:
                if found is not None and forest.bound() >= least:
                    break
                if (tree := forest.next_tree()) is None:
                    break
                if self._admit(forest.cost, kinds[forest.root], tree) is None:
                    continue
                admitted += 1
                violations, _, _, cost, kind, first, rest = self._waiting.pop()
                cost += SAID_VIOLATION * violations
                more = itertools.islice(rest, _JUDGED_ORDERS if distance else 0)
                for order in itertools.chain([first], more):
                    total = cost + ORDER_STEP * order.cost
                    if total >= least:
                        break
                    if (total := total + (distance(order) if distance else 0)) < least:
                        least, found = total, (kind, order)
        return None if found is None else self._sentence(*found)

    def _sentence(self, kind: RootCondition, order: Order) -> Sentence:
        text = self._grammar.orthography.text(order.pieces, kind.mark, kind.force != PHRASE)
        return Sentence(text, self._lf, order)

    def _admit(self, cost: float, kind: RootCondition, tree: Tree) -> int | None:
        """Let a tree wait if it has an order and the right meaning, and count its violations."""
        rest = orders(tree)
        order = next(rest, None)
        if order is None:
            return None
        unifier = Unifier.borrow()
        violations = violations_of(tree, kind.graph, unifier, self._grammar.soft_mask)
        lf = None if violations is None else logical_form_of(tree, kind.force, unifier)
        is_fit = None
        if self._judge is not None and lf == self._lf:
            is_fit = self._judge(tree, literals_of(tree, unifier), root_of(tree, unifier))
        unifier.release()
        if violations is None or lf != self._lf:
            return None
        if is_fit is not None:
            rest = filter(is_fit, itertools.chain([order], itertools.islice(rest, _JUDGED_ORDERS)))
            if (order := next(rest, None)) is None:
                self._rejected += 1
                return None
        self._wait(violations, cost, kind, order, rest)
        return violations

    def _wait(
        self, violations: int, cost: float, kind: RootCondition, order: Order, rest: Iterator[Order]
    ) -> None:
        total = round(cost + ORDER_STEP * order.cost, 6)
        heapq.heappush(
            self._waiting, (violations, total, next(self._ticket), cost, kind, order, rest)
        )

    def _release(self, go_on: bool) -> Iterator[Sentence]:
        """The best waiting sentence if it is new. With `go_on`, its tree's next order waits."""
        violations, _, _, cost, kind, order, rest = heapq.heappop(self._waiting)
        sentence = self._sentence(kind, order)
        if sentence.text not in self._said:
            self._said.add(sentence.text)
            yield sentence
        if go_on and (following := next(rest, None)):
            self._wait(violations, cost, kind, following, rest)
            self._budget.spend(len(order.nodes))
