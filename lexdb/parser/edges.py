"""The packed forest's nodes, and the budget that building and unpacking it draw on."""

from lexdb.parser.candidates import Candidate
from lexdb.parser.states import State


class Edge:
    """Every phrase that has one state over one stretch of the sentence."""

    __slots__ = ("end", "pairs", "start", "state", "words")

    def __init__(self, state: State, start: int, end: int) -> None:
        self.state = state
        self.start = start
        self.end = end
        self.words: list[tuple[Candidate, float]] = []  # each with a cost beyond its own
        self.pairs: list[tuple[Edge, Edge]] = []  # a primary and a secondary


class OutOfSteps(Exception):
    """The budget is spent."""


class Budget:
    """A number of steps. A step counts the same whether or not its result was remembered."""

    __slots__ = ("left",)

    def __init__(self, steps: int) -> None:
        self.left = steps

    def spend(self, steps: int) -> None:
        """Take some steps, or raise OutOfSteps."""
        self.left -= steps
        if self.left < 0:
            raise OutOfSteps
