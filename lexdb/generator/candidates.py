"""Candidate number i of a request and a seed, and the reason when there is none."""

from functools import cached_property
from random import Random
from typing import Final

from lexdb.errors import LexdbError
from lexdb.generator.exhaustive import ExhaustiveSearch
from lexdb.generator.found import Found
from lexdb.generator.request import GaveUp, Impossible, Request
from lexdb.generator.search import search
from lexdb.generator.task import Task
from lexdb.store.lexicon import Lexicon

#: Asking whether one condition is the obstacle gets this part of the budget.
_PROBE: Final = 8


class Candidates:
    """The endless row of sentences that a lexicon, a request and a seed determine."""

    def __init__(self, lexicon: Lexicon, request: Request, seed: int) -> None:
        self._lexicon = lexicon
        self._seed = seed
        self.task = Task(lexicon, request)

    def __getitem__(self, number: int) -> Found | None:
        """One candidate, which depends on no other. None if its budget ran out."""
        # A string is hashed by SHA-512, in every version of Python and whatever the hash seed.
        return search(self.task, Random(f"{self._seed}/{number}").random)

    def exhaustive(self) -> ExhaustiveSearch:
        """All the sentences in a fixed order, for when drawing finds no new ones."""
        return ExhaustiveSearch(self.task, 10 * self.task.request.budget)

    def failure(self, *, proved: bool) -> LexdbError:
        """The error to raise when there is no sentence, or none was found."""
        if proved:
            return Impossible(f"impossible: {self._obstacle}")
        budget = self.task.request.budget
        return GaveUp(f"gave up after {budget:,} steps for a sentence: {self._obstacle}")

    @cached_property
    def _obstacle(self) -> str:
        """The conditions of which any one could be dropped to get a sentence."""
        request = self.task.request
        conditions = request.conditions()
        if self._is_met(request):
            return "the budget is the obstacle"
        if not conditions or not self._is_met(Request(sorts=request.sorts, budget=request.budget)):
            return "the grammar yields no sentence, even with no conditions"
        obstacles = [words for words, others in conditions if self._is_met(others)]
        if len(obstacles) == 1:
            return f"{obstacles[0]} is the obstacle"
        if obstacles:
            return f"{_listed(obstacles)} don't go together; any one of them is the obstacle"
        # Several are in the way. Drop conditions for as long as what is left still fails.
        for words, _ in conditions:
            others = dict(request.conditions())[words]
            if not self._is_met(others):
                request = others
        return f"{_listed([words for words, _ in request.conditions()])} is one of the obstacles"

    def _is_met(self, request: Request) -> bool:
        probe = request._replace(budget=max(request.budget // _PROBE, 1000))
        try:
            return Candidates(self._lexicon, probe, self._seed)[0] is not None
        except Impossible:
            return False


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
