"""The agenda of section 2.4 of the paper: a list of heads and a stack of arguments.

The paper starts from a word and takes whichever host will have it, until it comes to a sentence.
In a large grammar most hosts lead into a relative clause or a fronted object. So this agenda
looks ahead: it draws the whole chain of hosts between a kind of sentence and the first word
before it fills any of their other arguments. From there it works as the paper's does. It
empties the stack of the word's arguments, grows to the next host, shifts that one's, and so on.
"""

from typing import Final

from lexdb.generator.lengths import draw_target, pace
from lexdb.generator.pools import Pool, Random, choose
from lexdb.generator.routes import Router
from lexdb.generator.task import Root, Task
from lexdb.generator.tree import Found, Goal, finish
from lexdb.graph.kernel import Unifier
from lexdb.model import CONCEPT_SLOT, PHON_SLOT
from lexdb.store.entry import Entry

#: How many entries are drawn for an argument before it counts as a dead end.
_DRAWS: Final = 6

#: How often an entry is replaced for a dead end below it, before its host is.
_RETRIES: Final = 2

#: The kind of sentence is kept for this many attempts, or the easy kinds would take over.
_ATTEMPTS_A_KIND: Final = 6

#: By how many words a first attempt may miss its target. Each further attempt adds one.
_MARGIN: Final = 3

#: For this many attempts, what looks like a dead end is taken for one. A grammar that
#: counts with a feature looks like that to the indexes.
_HASTY_ATTEMPTS: Final = 3

#: From this attempt on a content word may repeat, since the vocabulary may be too small.
_ATTEMPTS_WITHOUT_REPEATS: Final = 40


class Agenda:
    """The search for one sentence. All its choices come from `random`."""

    def __init__(self, task: Task, random: Random) -> None:
        self._task = task
        self._random = random
        self._steps = task.request.budget
        self._attempts = 0
        self._target = self._ceiling = 0

    def run(self) -> Found | None:
        """A sentence, or None if the budget ran out."""
        task, request = self._task, self._task.request
        root = task.roots[0]
        while self._steps > 0:
            if self._attempts % _ATTEMPTS_A_KIND == 0:
                root = task.roots[choose(self._random, [each.start.weight for each in task.roots])]
                fewest = min(request.most, max(request.fewest, 2 * len(task.heads)))
                self._target = draw_target(self._random, fewest, request.most)
            least = task.stock.lengths.least(root.category)
            margin = _MARGIN + self._attempts + 2 * len(task.heads)
            self._ceiling = min(request.most, max(self._target, least) + margin)
            if found := self._attempt(root):
                return found
            self._attempts += 1
        return None

    def _attempt(self, root: Root) -> Found | None:
        """Work the stack off, backing up to the host of any argument that can't be filled."""
        task = self._task
        self._unifier = unifier = Unifier()
        self._router = Router(task, unifier, self._random, self._attempts)
        goal = Goal.of_root(task, root, unifier)
        goal.heads = task.heads
        reduced: list[Goal] = []
        said: dict[object, Goal] = {}  # each content concept, with the goal that it last filled
        words = 0
        last_step = max(0, self._steps - 10 * (self._ceiling + self._attempts))
        while self._steps > last_step:
            goal.mark, goal.place, goal.words = unifier.mark(), len(reduced), words
            top = self._reduce(goal, reduced, said)
            if top is goal:
                failed = goal.parent
            else:
                reduced.append(goal)
                if goal.entry._record.slots[PHON_SLOT]:
                    words += 1
                if top is not None:
                    goal = top
                    continue
                if words >= task.request.fewest:
                    return finish(task, root, unifier, reduced)
                failed = goal
            while failed is not None and failed.failures >= _RETRIES:
                failed = failed.parent
            if failed is None:
                return None
            goal, words = failed, failed.words
            goal.failures += 1
            unifier.undo(goal.mark)
            del reduced[goal.place :]
        return None

    def _reduce(self, goal: Goal, reduced: list[Goal], said: dict[object, Goal]) -> Goal | None:
        """Reduce the top of the stack with a new entry, and return the stack after that.

        At a dead end it is the stack as it was, with `goal` on top.
        """
        task, unifier, random = self._task, self._unifier, self._random
        goal.pool = pool = whole = task.pools.of(unifier, goal.argument)
        if not pool.grounded and self._attempts < _HASTY_ATTEMPTS:
            # Wrappers mostly hand on a demand that no word meets, so they get no second chance.
            goal.failures = _RETRIES
            if goal.parent is not None and goal.parent.pool.ids == pool.ids:
                return goal
        speed = pace(self._target - goal.words - goal.reserved, goal.open)
        room = self._ceiling - goal.words - (goal.below.reserved if goal.below else 0)
        for _ in range(_DRAWS):
            self._steps -= 1
            if goal.heads:
                pool = self._router.narrow(goal)
            choice = pool.draw(random, speed)
            if choice is None:
                if pool is whole:
                    break
                continue
            entry, shape, slots, _, recipe = choice
            if recipe.cost > room or not task.fills[goal.mode, shape]:
                continue
            concept = slots[CONCEPT_SLOT]
            if concept in said and recipe.content and not self._may_repeat(pool, goal):
                earlier = said[concept]
                if earlier in reduced and earlier.entry.concept == concept:
                    continue
            if task.heads and recipe.content and self._is_kept_back(entry, goal):
                continue
            skeleton = task.store.skeleton(shape, task.drop)
            goal.entry = entry
            goal.ref = unifier.instantiate(skeleton, slots)
            if unifier.unify(goal.argument, goal.ref):
                if goal.heads:
                    top = self._router.hand_down(goal, skeleton, recipe)
                else:
                    top = goal.shift(skeleton, recipe.arguments)
                if top is not goal:
                    if recipe.content and not goal.mute:
                        said[concept] = goal
                    return top
            unifier.undo(goal.mark)
        return goal

    def _may_repeat(self, pool: Pool, goal: Goal) -> bool:
        demanded = goal.mute or (pool.named and not goal.heads)
        return demanded or self._attempts >= _ATTEMPTS_WITHOUT_REPEATS

    def _is_kept_back(self, entry: Entry, goal: Goal) -> bool:
        """Whether the entry has a given concept that is on its way to another argument."""
        return not self._may_repeat(goal.pool, goal) and any(
            head.is_concept and entry.id in head.rungs[0] and head not in goal.heads
            for head in self._task.heads
        )
