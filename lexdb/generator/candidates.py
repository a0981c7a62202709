"""Candidate number i of a request and a seed, and the reason when there is none."""

from collections.abc import Callable
from random import Random
from typing import Final

from lexdb.core.budget import Budget
from lexdb.errors import LexdbError
from lexdb.generator.exhaustive import ExhaustiveSearch
from lexdb.generator.found import Found
from lexdb.generator.grafting import HEADS_A_RUN, grown
from lexdb.generator.request import GaveUp, Impossible, Request
from lexdb.generator.search import search
from lexdb.generator.task import Task
from lexdb.store.lexicon import Lexicon

#: Asking whether one condition is the obstacle gets at most this part of the budget, and at least
#: so many steps.
_PROBES: Final = 8
_LEAST_PROBE: Final = 1000

_PERHAPS: Final = "; a larger budget may still find a sentence"


class Candidates:
    """The endless row of sentences that a lexicon, a request and a seed determine."""

    def __init__(self, lexicon: Lexicon, request: Request, seed: int) -> None:
        self._lexicon = lexicon
        self._seed = seed
        self.task = Task(lexicon, request)

    def __getitem__(self, number: int) -> Found | None:
        """One candidate, which depends on no other. None if its budget ran out."""
        # A string is hashed by SHA-512, in every version of Python and whatever the hash seed.
        return _sentence(self.task, Random(f"{self._seed}/{number}").random)

    def exhaustive(self) -> ExhaustiveSearch:
        """All the sentences in a fixed order, for when drawing finds no new ones."""
        return ExhaustiveSearch(self.task, 10 * self.task.request.budget)

    def failure(self, *, proved: bool) -> LexdbError:
        """The error to raise when there is no sentence, or none was found."""
        task = self.task
        # A graft may disregard the style, which the exhaustive search doesn't.
        if proved and not (task.structure and task.store.grammar.soft):
            return Impossible(f"impossible: {self._obstacle(proved=True)}")
        budget, obstacle = task.request.budget, self._obstacle(proved=False)
        return GaveUp(f"gave up after {budget:,} steps for a sentence: {obstacle}")

    def _obstacle(self, *, proved: bool) -> str:
        """The conditions of which any one could be dropped to get a sentence.

        All the probes together get about twice the budget of one sentence.
        """
        request = self.task.request
        conditions = request.conditions()
        steps = max(request.budget // max(len(conditions), _PROBES), _LEAST_PROBE)

        def is_met(probe: Request) -> bool:
            try:
                task = Task(self._lexicon, probe._replace(budget=steps), self.task)
            except Impossible:
                return False
            return _sentence(task, Random(f"{self._seed}/probe").random) is not None

        if not proved and is_met(request):
            return "the budget is the obstacle"
        if not conditions or not is_met(Request(sorts=request.sorts, evenly=request.evenly)):
            return "the grammar yields no sentence, even with no conditions"
        obstacles = [words for words, others in conditions if is_met(others)]
        if len(obstacles) == 1:
            return f"{obstacles[0]} is the obstacle" + ("" if proved else _PERHAPS)
        if obstacles and proved:
            return f"{_listed(obstacles)} don't go together; any one of them is the obstacle"
        if obstacles:
            return f"{_listed(obstacles)} are hard to combine; any one is the obstacle{_PERHAPS}"
        # Several are in the way. Drop conditions for as long as what is left still fails.
        for words, _ in conditions:
            others = dict(request.conditions())[words]
            if not is_met(others):
                request = others
        left = _listed([words for words, _ in request.conditions()])
        return f"{left} is one of the obstacles" + ("" if proved else _PERHAPS)


def _sentence(task: Task, random: Callable[[], float]) -> Found | None:
    """One run of the agenda makes most sentences, and grafts make the others."""
    steps, heads = task.request.budget, len(task.heads)
    if task.structure or heads > HEADS_A_RUN + 1:
        return grown(task, random, steps)
    if heads < 2 or not task.store.grammar.soft:
        return search(task, random, Budget(steps))
    return search(task, random, Budget(steps // 2)) or grown(task, random, steps - steps // 2)


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
