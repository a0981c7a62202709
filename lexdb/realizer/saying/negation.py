"""Negation as a language has it: *geen boek* for *niet een boek*, *anyone* for *someone*."""

from collections.abc import Iterator
from itertools import islice, product
from typing import Final

from lexdb.model import Habit
from lexdb.realizer.saying.clauses import conjuncts, subject_of, verb_chain
from lexdb.realizer.saying.frames import CORE_ROLES
from lexdb.realizer.saying.habits import NONE, Context, Habits, fits, reverse, rewrite
from lexdb.semantics.nodes import MeaningGraph, MeaningNode

NEGATIVE: Final = "negative"

_MOST_WORDINGS: Final = 8

#: A habit, with the numbers of the nodes that it applies to.
_Step = tuple[Habit, tuple[int, ...]]


def wordings(graph: MeaningGraph, habits: Habits) -> Iterator[MeaningGraph]:
    """The graph with its negations put in each way that the habits give; last, as it is."""
    events = [node for node in graph.nodes if node.has("polarity", NEGATIVE) and node.is_event]
    if events:
        numbers = graph.numbers()
        options = [[*_steps(event, habits, numbers), None] for event in events]
        for choice in islice(product(*options), _MOST_WORDINGS):
            worded = graph.copy()
            for event, step in zip(events, choice, strict=True):
                _word(worded, worded.nodes[numbers[event]], step, habits)
            if worded.form() != graph.form():
                yield worded
    yield graph


def _steps(event: MeaningNode, habits: Habits, numbers: dict[MeaningNode, int]) -> Iterator[_Step]:
    places = _places(event)
    for habit in habits["negate"]:
        for members, context in places:
            if all(fits(habit.conditions, member, context) for member in members):
                yield habit, tuple(numbers[member] for member in members)


def _word(graph: MeaningGraph, event: MeaningNode, step: _Step | None, habits: Habits) -> None:
    if step is not None:
        event.discard("polarity", NEGATIVE)
        for number in step[1]:
            rewrite(graph.nodes[number], step[0])
    for members, context in _places(event)[1:]:
        for member in members:
            _apply_first(habits["negated"], member, context)


def negate(event: MeaningNode, habits: Habits) -> None:
    """Make a clause negative, and change the adverbs that need it: *nog* becomes *niet meer*."""
    _apply_first(habits["negated"], event, _places(event)[0][1])
    event.add("polarity", NEGATIVE)


def is_negative(event: MeaningNode) -> bool:
    """Whether a clause is negated, by an adverb or in one of its participants."""
    return any(_is_negated(member) for members, _ in _places(event) for member in members)


def affirm(event: MeaningNode, habits: Habits) -> None:
    """Take the negation out of a clause, and undo what came with it."""
    undoing = [
        reverse(habit)
        for habit in habits["negate"] + habits["negated"]
        if any(values != (NONE,) for values in habit.results.values())
    ]
    for members, context in _places(event):
        for member in members:
            _apply_first(undoing, member, context)
            member.discard("polarity", NEGATIVE)
            if member.has("quant", "no"):
                member["quant"] = ["some"]
            if member.has("quant", "some"):
                _apply_first(habits["replace"], member, context)


def _is_negated(node: MeaningNode) -> bool:
    return node.has("polarity", NEGATIVE) or node.has("quant", "no")


def _apply_first(habits: list[Habit], node: MeaningNode, context: Context) -> None:
    for habit in habits:
        if fits(habit.conditions, node, context):
            rewrite(node, habit)
            return


def _places(event: MeaningNode) -> list[tuple[list[MeaningNode], Context]]:
    """The clause and its participants, each as its conjuncts, with the role that habits know."""
    subject, chain = subject_of(event), verb_chain(event)
    roles = {} if subject is None else {subject: "subject"}
    for verb in chain:
        inner = "" if verb is event else "inner_"
        for target in verb.targets(*CORE_ROLES):
            is_predicate = verb.has("predicate", target)
            roles.setdefault(target, inner + ("predicate" if is_predicate else "object"))
        for _, target in verb.relations():
            roles.setdefault(target, f"{inner}oblique")
    clause = {f"clause.{key}": event.texts(key) or ["_"] for key in event}
    places = [([event], "clause")]
    places += [(conjuncts(node), role) for node, role in roles.items() if not node.is_event]
    return [(members, {"role": [role], **clause}) for members, role in places]
