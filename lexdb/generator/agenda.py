"""The agenda of section 2.4 of the paper: a list of heads and a stack of arguments.

The paper starts from a word and takes whichever host will have it, until it comes to a sentence.
In a large grammar most hosts lead into a relative clause or a fronted object. So this agenda
looks ahead: it draws the whole chain of hosts between a kind of sentence and the first word
before it fills any of their other arguments. From there it works as the paper's does. It
empties the stack of the word's arguments, grows to the next host, shifts that one's, and so on.
"""

from bisect import bisect
from itertools import accumulate
from typing import Final

from lexdb.generator.heads import Head
from lexdb.generator.lengths import draw_target, pace
from lexdb.generator.pools import Pool, Random
from lexdb.generator.stock import Recipe
from lexdb.generator.task import Root, Task
from lexdb.generator.tree import Found, Goal, finish
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.model import CONCEPT_SLOT, PHON_SLOT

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

#: For this many attempts a head is only reached by its ladder, and by hosts that can be drawn.
_GUIDED_ATTEMPTS: Final = 20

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
        self._unifier = Unifier()

    def run(self) -> Found | None:
        """A sentence, or None if the budget ran out."""
        task, request = self._task, self._task.request
        root = task.roots[0]
        while self._steps > 0:
            if self._attempts % _ATTEMPTS_A_KIND == 0:
                root = task.roots[self._choose([each.start.weight for each in task.roots])]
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
                pool = self._steered(whole, goal.heads)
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
            skeleton = task.store.skeleton(shape, task.drop)
            goal.entry = entry
            goal.ref = unifier.instantiate(skeleton, slots)
            if unifier.unify(goal.argument, goal.ref):
                if goal.heads:
                    top = self._hand_down(goal, whole, skeleton, recipe)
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

    def _steered(self, pool: Pool, heads: tuple[Head, ...]) -> Pool:
        """The part of a pool that leads to the heads, or now and then all of it, for variety."""
        random = self._random
        first = int(random() * len(heads))
        for head in heads[first:] + heads[:first]:
            # With other heads still to place, a word without arguments would be a dead end.
            height = head.height(pool.ids, int(len(heads) > 1 and random() < 0.5))
            if height is not None and random() < (0.6 if height else 0.75):
                pool = self._task.pools.narrowed(
                    pool,
                    (head, height),
                    head.rungs[height],
                    height == 0 or self._attempts >= _GUIDED_ATTEMPTS,
                )
        return pool

    def _hand_down(
        self, goal: Goal, whole: Pool, skeleton: Skeleton, recipe: Recipe
    ) -> Goal | None:
        """Give each head that is still waiting to an argument of the new entry, and shift those.

        Return the stack, which is `goal` if some head has nowhere to go.
        """
        waiting = [head for head in goal.heads if not goal.meets(head)]
        if not waiting:
            return goal.shift(skeleton, recipe.arguments)
        pools = [
            self._task.pools.of(self._unifier, goal.ref + skeleton.arguments[slot[0]])
            for slot in recipe.arguments
        ]
        shares: dict[int, tuple[Head, ...]] = {}
        for head in waiting:
            heights = [
                None if mute and head.is_concept else head.height(pool.ids)
                for (_, _, _, mute), pool in zip(recipe.arguments, pools, strict=True)
            ]
            if all(height is None for height in heights) and self._attempts >= _GUIDED_ATTEMPTS:
                heights = [len(head.rungs)] * len(heights)
            odds = [
                0.0 if height is None else 1 / 4 ** (height + (slot[0] in shares))
                for slot, height in zip(recipe.arguments, heights, strict=True)
            ]
            # An entry that leads away from a head is seldom kept.
            before = 1 / 4 ** (head.height(whole.ids) or 0)
            if not any(odds) or self._random() * before > 4 * max(odds):
                return goal
            number = recipe.arguments[self._choose(odds)][0]
            shares[number] = (*shares.get(number, ()), head)
        # The way to the first head goes on top, and then the ways to the others.
        turns = {number: turn for turn, number in enumerate(shares)}
        top = goal.shift(
            skeleton, sorted(recipe.arguments, key=lambda slot: turns.get(slot[0], len(turns)))
        )
        for number, heads in shares.items():
            goal.children[number].heads = heads
        return top

    def _choose(self, weights: list[float]) -> int:
        totals = list(accumulate(weights))
        return bisect(totals, self._random() * totals[-1], 0, len(totals) - 1)
