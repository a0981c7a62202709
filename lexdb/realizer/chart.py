"""Building every phrase that uses some of a form's literals.

A phrase here is a whole tree: an entry with all its arguments filled. Word order comes later.
Phrases grow from the bottom up, but an entry only joins in once some argument could take it.
"""

import heapq
from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Nodes, SlotValue, children
from lexdb.parser.candidates import Shapes
from lexdb.parser.edges import Budget
from lexdb.realizer.phrases import Phrase
from lexdb.realizer.selection import Use
from lexdb.realizer.target import Target
from lexdb.semantics.form import MAX_LITERALS

#: A step is about one unification, which takes as long as this many comparisons of bits.
_CHECKS_A_STEP: Final = 128


class _Task(NamedTuple):
    """A use, with the fillers that each argument has so far."""

    use: Use
    fillers: list[list[Phrase]]
    asking: Sequence[int]  # the arguments that ask for fillers, each once the one before has some
    deferred: int | None  # one that only asks when the others have told what it must be


class _Gap(NamedTuple):
    """What a filler must unify with: a node of a skeleton."""

    skeleton: Skeleton
    slots: Sequence[SlotValue]
    node: int


class _Demand(NamedTuple):
    """The arguments with the same bits, and the phrases and idle uses that pass their check."""

    takers: list[tuple[_Task, int, _Gap]]
    phrases: list[Phrase]
    uses: list[Use]


class Chart:
    """The phrases of one form. Those in `whole` use all of its literals."""

    def __init__(self, shapes: Shapes, target: Target, uses: Sequence[Use], budget: Budget) -> None:
        self.whole: list[Phrase] = []
        self._shapes = shapes
        self._everything = target.everything
        self._mentions = {} if any(use.peeks for use in uses) else target.mentions
        self._budget = budget
        self._unifier = Unifier()
        self._empty = self._unifier.mark()
        self._idle = {use: use.plan.offer.filled(use.slots, False) for use in uses}
        self._woken: list[Use] = []
        self._demands: dict[int, _Demand] = {}
        self._phrases: dict[tuple[int, Nodes], Phrase | None] = {}
        self._agenda: list[tuple[int, int, Phrase]] = []
        self._offered: list[tuple[int, Phrase]] = []

    def fill(self, roots: Iterable[Nodes]) -> None:
        """Make the phrases that these graphs need. If the budget ends it, `whole` still holds."""
        shapes = self._shapes
        for nodes in map(shapes.projector.project, roots):
            (root,) = children(nodes[0])
            bits, _ = shapes.fields.signature(nodes, root, True, shapes.ignored)
            self._demand(bits, _Gap(Skeleton(nodes, shapes.ignored), (), root))
        while self._woken or self._agenda:
            if self._woken:
                use = self._woken.pop()
                fillers = [list(phrases or ()) for phrases in use.fixed]
                self._next_turn(_Task(use, fillers, use.asking, use.deferred), 0)
            else:
                self._offer(heapq.heappop(self._agenda)[-1])

    def _next_turn(self, task: _Task, turn: int) -> None:
        use = task.use
        if not task.asking:
            self._combine(task, task.fillers)
            return
        plan, number = use.plan, task.asking[turn]
        gap = _Gap(plan.skeleton, use.slots, plan.arguments[number])
        self._ask(task, turn, plan.demands[number].filled(use.slots, True), gap)

    def _ask(self, task: _Task, turn: int, bits: int, gap: _Gap) -> None:
        demand = self._demand(bits, gap)
        demand.takers.append((task, turn, gap))
        for phrase in demand.phrases:
            self._take(task, turn, gap, phrase)

    def _demand(self, bits: int, gap: _Gap) -> _Demand:
        """The demand with these bits, after waking the uses that could fill the gap."""
        demand = self._demands.get(bits)
        if demand is None:
            self._budget.spend(1 + (len(self._offered) + len(self._idle)) // _CHECKS_A_STEP)
            demand = self._demands[bits] = _Demand(
                [],
                [phrase for offer, phrase in self._offered if not offer & bits],
                [use for use, offer in self._idle.items() if not offer & bits],
            )
        for use in demand.uses:
            if use in self._idle and self._fits(gap, use.plan.skeleton, use.slots, use.plan.root):
                del self._idle[use]
                self._woken.append(use)
        return demand

    def _fits(self, gap: _Gap, skeleton: Skeleton, slots: Sequence[SlotValue], root: int) -> bool:
        """Make sure by unifying, since the quick check lets much through a wide `or`."""
        self._budget.spend(1)
        unifier = self._unifier
        unifier.instantiate(gap.skeleton, gap.slots)
        fits = unifier.unify(gap.node, unifier.instantiate(skeleton, slots) + root)
        unifier.undo(self._empty)
        return fits

    def _offer(self, phrase: Phrase) -> None:
        offer, _ = self._shapes.fields.signature(phrase.nodes, 0, False)
        self._offered.append((offer, phrase))
        takers = []
        for bits, demand in self._demands.items():
            if not offer & bits:
                demand.phrases.append(phrase)
                takers += demand.takers
        self._budget.spend(1 + (len(takers) + len(self._demands)) // _CHECKS_A_STEP)
        for task, turn, gap in takers:
            self._take(task, turn, gap, phrase)

    def _take(self, task: _Task, turn: int, gap: _Gap, phrase: Phrase) -> None:
        """Add a filler, and combine it with all that the other arguments have."""
        use, fillers, asking, _ = task
        number = asking[turn]
        if use.used & phrase.used or (use.below and use.below[number] != phrase.used):
            return
        if len(asking) > 1 and not self._fits(gap, phrase.skeleton, (), 0):
            return
        fillers[number].append(phrase)
        if fillers[asking[-1]]:
            choices = fillers.copy()
            choices[number] = [phrase]
            self._combine(task, choices)
        elif len(fillers[number]) == 1:
            self._next_turn(task, turn + 1)

    def _combine(self, task: _Task, choices: Sequence[Sequence[Phrase]]) -> None:
        """Fill the arguments in every way that uses no literal twice."""
        use, _, _, deferred = task
        plan, unifier = use.plan, self._unifier
        numbers = [number for number in range(len(choices)) if number != deferred]
        combinations: list[tuple[int, tuple[Phrase, ...]]] = [(use.used, ())]
        for number in numbers:
            self._budget.spend(len(combinations) * len(choices[number]) // _CHECKS_A_STEP)
            combinations = [
                (used | phrase.used, (*fillers, phrase))
                for used, fillers in combinations
                for phrase in choices[number]
                if not used & phrase.used
            ]
        for used, fillers in combinations:
            self._budget.spend(1 + len(fillers))
            unifier.instantiate(plan.skeleton, use.slots)
            unified = all(
                unifier.unify(plan.arguments[number], unifier.instantiate(filler.skeleton))
                for number, filler in zip(numbers, fillers, strict=True)
            )
            wanted = plan.root if deferred is None else plan.arguments[deferred]
            nodes = unifier.read(wanted) if unified else None
            unifier.undo(self._empty)
            if nodes is None:
                continue
            if deferred is not None:
                settled = [[filler] for filler in fillers]
                settled.insert(deferred, [])
                bits, _ = self._shapes.fields.signature(nodes, 0, True)
                self._ask(
                    _Task(use, settled, [deferred], None), 0, bits, _Gap(Skeleton(nodes), (), 0)
                )
            elif phrase := self._phrase(used, nodes, not fillers):
                phrase.ways.append((use.heads, fillers))

    def _phrase(self, used: int, nodes: Nodes, is_word: bool) -> Phrase | None:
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
            size = MAX_LITERALS if is_word else used.bit_count()
            heapq.heappush(self._agenda, (-size, len(self._phrases), phrase))
            if used == self._everything:
                self.whole.append(phrase)
        self._phrases[key] = phrase
        return phrase
