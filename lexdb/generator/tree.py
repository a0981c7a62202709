"""The tree that a search builds, and the checks that it must pass to be a sentence."""

from collections.abc import Sequence
from typing import NamedTuple

from lexdb.generator.heads import Head
from lexdb.generator.pools import Pool
from lexdb.generator.stock import Opening
from lexdb.generator.task import Root, Task
from lexdb.graph.kernel import Mark, Skeleton, Unifier
from lexdb.semantics.meaning import logical_form_of
from lexdb.store.entry import Entry
from lexdb.syntax.derivation import Order, Sentence


class Goal:
    """An argument on the stack, and once it is reduced, the node of the tree that fills it.

    The stack is a linked list, so a goal also keeps the stack as it was when its turn came.
    """

    __slots__ = (
        "argument",
        "below",
        "children",
        "entry",
        "failures",
        "head",
        "mark",
        "mode",
        "mute",
        "number",
        "open",
        "parent",
        "place",
        "pool",
        "ref",
        "reserved",
        "waiting",
        "words",
    )

    entry: Entry
    children: list["Goal"]
    ref: int  # the root of the entry's frame
    # The state of the search just before the goal's turn.
    mark: Mark
    place: int
    pool: Pool
    waiting: tuple[Head, ...]
    words: int

    def __init__(
        self,
        argument: int,
        parent: "Goal | None",
        below: "Goal | None",
        opening: Opening,
    ) -> None:
        self.argument = argument
        self.parent = parent
        self.below = below
        self.number, self.mode, cost, mute = opening
        self.mute: bool = mute or (parent is not None and parent.mute)
        #: The fewest words that this goal and those below it need, and how many goals that is.
        self.reserved: int = cost if below is None else cost + below.reserved
        self.open: int = 1 if below is None else below.open + 1
        #: The head that must end up in this goal's phrase, if any.
        self.head: Head | None = None
        self.failures = 0

    @classmethod
    def of_root(cls, root: Root, unifier: Unifier) -> "Goal":
        """The goal of a whole sentence."""
        return cls(unifier.instantiate(root.skeleton), None, None, Opening(0, "", root.cost, False))

    def shift(self, skeleton: Skeleton, arguments: Sequence[Opening]) -> "Goal | None":
        """Put the arguments of its entry on the stack, the first on top. Return the stack."""
        top = self.below
        self.children = children = [self] * len(arguments)
        for opening in reversed(arguments):
            top = children[opening[0]] = Goal(
                self.ref + skeleton.arguments[opening[0]], self, top, opening
            )
        return top

    def meets(self, head: Head) -> bool:
        """Whether its entry is what a head asks for."""
        return self.entry.id in head.rungs[0] and not (self.mute and head.is_concept)


class Found(NamedTuple):
    """A sentence with the search that made it."""

    sentence: Sentence
    root: Root
    order: Order
    reduced: list[Goal]  # every node, in the order in which its entry was chosen


def finish(task: Task, root: Root, unifier: Unifier, reduced: list[Goal]) -> Found | None:
    """Order and print a complete tree; None if it has no order, or falls short of the request."""
    tree = reduced[0]
    if task.features and not _states_features(task, reduced):
        return None
    order = task.lineariser.neutral(tree)
    if order is None:
        return None
    start = root.start
    lf = logical_form_of(tree, start.force, unifier)
    sentence = task.lineariser.sentence(order, lf, start.mark)
    # A form such as "af en toe" is one word, but whoever sets a maximum may count spaces.
    if task.request.max_words is not None and sentence.text.count(" ") >= task.request.most:
        return None
    return Found(sentence, root, order, reduced)


def _states_features(task: Task, reduced: list[Goal]) -> bool:
    """Whether the entries give the root its features by themselves, not just tolerate them."""
    unifier = Unifier()
    frames: dict[Goal | None, tuple[int, Skeleton]] = {}
    for goal in reduced:
        record = goal.entry._record
        skeleton = task.store.skeleton(record.shape, task.drop)
        ref = unifier.instantiate(skeleton, record.slots)
        frames[goal] = ref, skeleton
        if goal.parent is not None:
            host, host_skeleton = frames[goal.parent]
            unifier.unify(host + host_skeleton.arguments[goal.number], ref)
    root = frames[reduced[0]][0]
    return all(unifier.value(root, path) is not None for path, _ in task.features)
