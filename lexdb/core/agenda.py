"""The agenda of section 2.4 of the paper: a stack of arguments, each filled by a random draw."""

from collections.abc import Sequence
from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.modes import Combinator
from lexdb.core.pools import Pool, Random
from lexdb.core.sampling import Sampler
from lexdb.core.shapes import Item, Tree
from lexdb.core.unifier import Unifier

#: How many entries are drawn for an argument before it counts as a dead end.
_DRAWS = 6

#: How often an entry is replaced for a dead end below it, before its host is.
_RETRIES = 2

# The pace for each number of spare half words to an open argument.
_PACES = (1, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 7)


class Goal(Tree):
    """An argument on the stack, and once it is reduced, the node of the tree that fills it.

    The stack is a linked list, so a goal also keeps the stack as it was when its turn came.
    """

    parent: "Goal | None"
    below: "Goal | None"
    mode: Combinator | None
    pool: Pool

    def __init__(self, wanted: int, least: int) -> None:
        """The goal of a whole sentence, which has at least so many words."""
        self.wanted = wanted  # the graph that its entry must unify with
        self.parent = self.below = self.mode = None
        self.number = 0  # of the argument in its host
        self.mute = False
        #: The fewest words that this goal and those below it need, and how many goals that is.
        self.reserved = least
        self.open = 1
        #: What a router has bound for this goal's phrase, if anything.
        self.head: Any = None
        self.start, self.failures = -1, 0
        # The state of the search just before the goal's turn.
        self.mark = self.place = self.words = 0
        self.waiting: Any = ()

    def reduce(self, item: Item, unifier: Unifier) -> bool:
        """Make an entry its head, if that unifies."""
        self.item = item
        self.ref = unifier.instantiate(item.shape.skeleton, item.slots)
        return unifier.unify(self.wanted, self.ref)

    def shift(self, numbers: Sequence[int]) -> "Goal | None":
        """Put the arguments of its entry on the stack, the first on top. Return the stack."""
        shape, top = self.item.shape, self.below
        self.children = [None] * len(numbers)
        for at in range(len(numbers) - 1, -1, -1):
            goal = Goal.__new__(Goal)
            goal.number = numbers[at]
            goal.wanted, goal.mode = self.argument(goal.number), shape.modes[goal.number]
            goal.parent, goal.below, goal.head = self, top, None
            goal.mute = self.mute or shape.mute[goal.number]
            goal.reserved, goal.open = shape.least_under[goal.number], 1
            goal.start, goal.failures = -1, 0
            if top is not None:
                goal.reserved += top.reserved
                goal.open += top.open
            top = self.children[goal.number] = goal
        return top


class Agenda:
    """One attempt at a sentence of about `target` words, at least `fewest` and at most `ceiling`.

    A `router` steers the attempt toward what the sentence must have. A `hasty` attempt takes what
    looks like a dead end for one, and one with `repeats` may say a content word twice.
    """

    def __init__(
        self,
        sampler: Sampler,
        unifier: Unifier,
        random: Random,
        router: Any,
        lengths: tuple[int, int, int],
        hasty: bool,
        repeats: bool,
    ) -> None:
        self._sampler = sampler
        self._unifier = unifier
        self._random = random
        self._router = router
        self._fewest, self._target, self._ceiling = lengths
        self._hasty = hasty
        self._repeats = repeats
        self.reduced: list[Goal] = []  # every node, in the order in which its entry was chosen
        self._said: dict[object, Goal] = {}  # each content concept, with the last goal it filled

    def run(self, root: Goal, budget: Budget) -> bool:
        """Work the stack off, backing up to the host of any argument that can't be filled."""
        goal, words = root, 0
        while budget.left > 0:
            goal.mark, goal.place, goal.words = self._unifier.mark(), len(self.reduced), words
            goal.waiting = () if self._router is None else self._router.waiting
            top = self._reduce(goal, budget)
            failed = goal.parent
            if top is not goal:
                self.reduced.append(goal)
                if goal.item.phon:
                    words += 1
                if top is not None:
                    goal = top
                    continue
                if words >= self._fewest:
                    return True
                failed = goal
            while failed is not None and failed.failures >= _RETRIES:
                failed = failed.parent
            if failed is None:
                return False
            goal, words = failed, failed.words
            if self._router is not None:
                self._router.waiting = goal.waiting
            goal.failures += 1
            self._unifier.undo(goal.mark)
            self._forget(goal.place)
        return False

    def finish(self, keep: bool) -> None:
        """Cut the links that only the search needed, so that the goals are freed at once."""
        for goal in self.reduced:
            goal.parent = goal.below = None
            goal.pool = None  # type: ignore[assignment]
            if not keep:
                goal.children = []

    def _forget(self, place: int) -> None:
        while len(self.reduced) > place:
            goal = self.reduced.pop()
            goal.children = []

    def _reduce(self, goal: Goal, budget: Budget) -> Goal | None:
        """Reduce the top of the stack with a new entry, and return the stack after that.

        At a dead end it is the stack as it was, with `goal` on top.
        """
        router = self._router
        goal.pool = pool = self._sampler.pool(self._unifier, goal.wanted)
        if not pool.grounded and self._hasty and self._is_hopeless(goal):
            budget.take(1)
            return goal
        is_steered = router is not None and router.steers(goal)
        spare = self._target - goal.words - goal.reserved
        if is_steered:
            spare = router.spare(goal, spare)
        pace = 0 if spare < 0 else _PACES[min(2 * spare // goal.open, len(_PACES) - 1)]
        room = self._ceiling - goal.words - (0 if goal.below is None else goal.below.reserved)
        for _ in range(2 * _DRAWS if is_steered else _DRAWS):
            budget.take(1)
            if is_steered:
                pool = router.narrow(goal)
            item = self._sampler.draw(pool, self._random, pace)
            if item is None:
                if pool is goal.pool:
                    break
                continue
            shape = item.shape
            if shape.least > room or goal.mode in shape.barred:
                continue
            if shape.is_content and self._is_repeat(item, goal):
                continue
            if goal.reduce(item, self._unifier):
                top = router.hand_down(goal) if is_steered else goal.shift(shape.fill)
                if top is not goal:
                    if shape.is_content and not goal.mute:
                        self._said[item.slots[1]] = goal
                    return top
            self._unifier.undo(goal.mark)
        return goal

    def _is_hopeless(self, goal: Goal) -> bool:
        """Whether to give up a goal that only wrappers of its own category can fill.

        They mostly hand on a demand that no word meets, so none gets a second chance. But a
        grammar that counts with a feature looks just the same to the indexes.
        """
        goal.failures = _RETRIES
        host = goal.parent
        return host is not None and not host.item.phon and host.pool.ids == goal.pool.ids

    def _is_repeat(self, item: Item, goal: Goal) -> bool:
        """Whether a content word is needlessly said twice, or is a head bound for elsewhere."""
        if self._repeats or goal.mute or goal.pool.named:
            return False
        earlier = self._said.get(item.slots[1])
        if (
            earlier is not None
            and earlier.place < len(self.reduced)
            and self.reduced[earlier.place] is earlier
            and earlier.item.slots[1] == item.slots[1]
        ):
            return True
        return self._router is not None and self._router.is_bound_elsewhere(item, goal)
