"""Building every phrase that uses some of a form's literals, from the bottom up.

A phrase here is a whole tree: an entry with all its arguments filled. Word order comes later.
After Martin Kay, "Chart generation" (1996).
"""

import heapq
from collections.abc import Sequence

from lexdb.graph.kernel import Unifier
from lexdb.graph.nodes import Nodes
from lexdb.parser.candidates import Shapes
from lexdb.parser.edges import Budget
from lexdb.realizer.phrases import Phrase
from lexdb.realizer.selection import Use
from lexdb.realizer.target import Target
from lexdb.semantics.form import MAX_LITERALS


class Chart:
    """The phrases of one form. Those in `whole` use all of its literals."""

    def __init__(self, shapes: Shapes, target: Target, uses: Sequence[Use], budget: Budget) -> None:
        self.whole: list[Phrase] = []
        self._fields = shapes.fields
        self._everything = target.everything
        self._uses = uses
        self._budget = budget
        self._unifier = Unifier()
        self._phrases: dict[tuple[int, Nodes], Phrase | None] = {}
        self._agenda: list[tuple[int, int, Phrase]] = []
        self._mentions = {} if any(use.plan.peeks for use in uses) else target.mentions
        self._takers: dict[int, list[tuple[Use, int]]] = {}
        for use in uses:
            for number in use.open:
                demand = use.plan.demands[number].filled(use.slots)
                self._takers.setdefault(demand, []).append((use, number))

    def fill(self) -> None:
        """Make all phrases. When the budget ends it early, those in `whole` are still sound."""
        for use in self._uses:
            if not use.open:
                self._combine(use, use.fillers)
        while self._agenda:
            phrase = heapq.heappop(self._agenda)[-1]
            offer, _ = self._fields.signature(phrase.nodes, 0, False)
            self._budget.spend(1)
            for demand in [each for each in self._takers if not each & offer]:
                for use, number in self._takers[demand]:
                    if use.used & phrase.used or (use.below and use.below[number] != phrase.used):
                        continue
                    use.fillers[number].append(phrase)
                    if all(use.fillers):
                        choices = use.fillers.copy()
                        choices[number] = [phrase]
                        self._combine(use, choices)

    def _combine(self, use: Use, choices: Sequence[Sequence[Phrase]]) -> None:
        """Fill the arguments in every way that uses no literal twice."""
        combinations: list[tuple[int, tuple[Phrase, ...]]] = [(use.used, ())]
        for phrases in choices:
            self._budget.spend(len(combinations) * len(phrases) // 16)
            combinations = [
                (used | phrase.used, (*fillers, phrase))
                for used, fillers in combinations
                for phrase in phrases
                if not used & phrase.used
            ]
        unifier, plan = self._unifier, use.plan
        empty = unifier.mark()
        for used, fillers in combinations:
            self._budget.spend(1 + len(fillers))
            unifier.instantiate(plan.skeleton, use.slots)
            for argument, filler in zip(plan.arguments, fillers, strict=True):
                if not unifier.unify(argument, unifier.instantiate(filler.skeleton)):
                    break
            else:
                if phrase := self._phrase(used, unifier.read(plan.root), fillers):
                    phrase.ways.append((use.heads, fillers))
            unifier.undo(empty)

    def _phrase(self, used: int, nodes: Nodes, fillers: Sequence[Phrase]) -> Phrase | None:
        """The phrase for a graph; None if no larger phrase could use up the other literals."""
        key = used, nodes
        if key in self._phrases:
            return self._phrases[key]
        phrase = None
        # Once a variable has left the graph, nothing more can be said about it.
        if all(
            variable in nodes
            for variable, literals in self._mentions.items()
            if literals & used and literals & ~used
        ):
            phrase = Phrase(used, nodes)
            # Words go first and then the largest, so a search that is cut short has some sentences.
            priority = -(used.bit_count() if fillers else MAX_LITERALS)
            heapq.heappush(self._agenda, (priority, len(self._phrases), phrase))
            if used == self._everything:
                self.whole.append(phrase)
        self._phrases[key] = phrase
        return phrase
