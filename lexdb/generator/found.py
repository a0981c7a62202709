"""The checks that a complete tree must pass to be a sentence."""

from typing import NamedTuple

from lexdb.core.agenda import Goal
from lexdb.core.unifier import Unifier
from lexdb.generator.task import Root, Task
from lexdb.grammar.linearise import neutral
from lexdb.grammar.meaning import logical_form_of
from lexdb.syntax.derivation import Order, Sentence


class Found(NamedTuple):
    """A sentence with the search that made it."""

    sentence: Sentence
    root: Root
    order: Order
    reduced: list[Goal]  # every node, in the order in which its entry was chosen


def finish(task: Task, root: Root, unifier: Unifier, reduced: list[Goal]) -> Found | None:
    """Order and print a complete tree; None if it has no order, or falls short of the request."""
    tree, start = reduced[0], root.start
    if task.features and not _states_features(task, reduced):
        return None
    order = neutral(tree)
    if order is None:
        return None
    text = task.grammar.orthography.text(order.pieces, start.mark)
    # A form such as "af en toe" is one word, but whoever sets a maximum may count spaces.
    if task.request.max_words is not None and text.count(" ") >= task.request.most:
        return None
    sentence = Sentence(text, logical_form_of(tree, start.force, unifier), order)
    return Found(sentence, root, order, reduced)


def _states_features(task: Task, reduced: list[Goal]) -> bool:
    """Whether the entries give the root its features by themselves, not just tolerate them."""
    frames = [goal.ref for goal in reduced]
    unifier = Unifier.borrow(task.ignored)
    reduced[0].unify(unifier, unifier.add(0))
    stated = all(unifier.value(reduced[0].ref, path) is not None for path, _ in task.features)
    unifier.release()
    for goal, ref in zip(reduced, frames, strict=True):
        goal.ref = ref
    return stated
