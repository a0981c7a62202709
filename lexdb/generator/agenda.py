"""The agenda of section 2.4 of the paper: a list of heads and a stack of arguments.

The paper starts from a word and takes whichever host will have it, until it comes to a sentence.
In a large grammar most hosts lead into a relative clause or a fronted object. So this agenda
looks ahead: it draws the whole chain of hosts between a kind of sentence and the first word
before it fills any of their other arguments. From there it works as the paper's does. It
empties the stack of the word's arguments, grows to the next host, shifts that one's, and so on.
"""

from typing import Final

from lexdb.generator.lengths import draw_target, pace
from lexdb.generator.pools import Random, choose
from lexdb.generator.routes import Router, nearness_of_roots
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

#: By how many words a first attempt may pass its target. Each further attempt adds one.
_MARGIN: Final = 3

#: The words that are allowed for each head, with whatever it takes to attach it.
_WORDS_A_HEAD: Final = 3

#: In all but one of this many attempts, what looks like a dead end is taken for one.
_HASTE: Final = 4

#: After so many attempts, and as many for each head, a content word may repeat, since the
#: vocabulary may be too small.
_ATTEMPTS_WITHOUT_REPEATS: Final = 12


def search(task: Task, random: Random) -> Found | None:
    """One sentence, or None if the budget ran out. Every choice comes from `random`."""
    request = task.request
    steps, attempt = request.budget, 0
    while steps > 0:
        if attempt % _ATTEMPTS_A_KIND == 0:
            weights = [each.start.weight for each in task.roots]
            if task.heads and attempt:  # the heads may need a rare kind of sentence
                weights = nearness_of_roots(task)
            root = task.roots[choose(random, weights)]
            fewest = min(request.most, max(request.fewest, _WORDS_A_HEAD * len(task.heads)))
            target = draw_target(random, fewest, request.most)
        agenda = Agenda(task, random, root, target, attempt)
        if found := agenda.run(steps):
            return found
        steps -= agenda.steps
        attempt += 1
    return None


class Agenda:
    """One attempt at a sentence of one kind and of about `target` words."""

    def __init__(self, task: Task, random: Random, root: Root, target: int, attempt: int) -> None:
        self._task = task
        self._random = random
        self._root = root
        self._target = target
        self._attempt = attempt
        margin = _MARGIN + attempt + _WORDS_A_HEAD * len(task.heads)
        self._ceiling = min(task.request.most, max(target, root.cost) + margin)
        self._unifier = Unifier()
        self._router = Router(task, self._unifier, random, attempt)
        self._reduced: list[Goal] = []
        self._said: dict[object, Goal] = {}  # each content concept, with the last goal it filled
        self.steps = 0

    def run(self, budget: int) -> Found | None:
        """Work the stack off, backing up to the host of any argument that can't be filled."""
        task, unifier, router, reduced = self._task, self._unifier, self._router, self._reduced
        goal = Goal.of_root(self._root, unifier)
        goal.head = task.heads[0] if task.heads else None
        words = 0
        budget = min(budget, 10 * (self._ceiling + self._attempt) * (1 + len(task.heads)))
        while self.steps < budget:
            goal.mark, goal.place, goal.words = unifier.mark(), len(reduced), words
            goal.waiting = router.waiting
            top = self._reduce(goal)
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
                    return finish(task, self._root, unifier, reduced)
                failed = goal
            while failed is not None and failed.failures >= _RETRIES:
                failed = failed.parent
            if failed is None:
                return None
            goal, words, router.waiting = failed, failed.words, failed.waiting
            goal.failures += 1
            unifier.undo(goal.mark)
            del reduced[goal.place :]
        return None

    def _reduce(self, goal: Goal) -> Goal | None:
        """Reduce the top of the stack with a new entry, and return the stack after that.

        At a dead end it is the stack as it was, with `goal` on top.
        """
        task, unifier, random, router = self._task, self._unifier, self._random, self._router
        goal.pool = pool = task.pools.of(unifier, goal.argument)
        if not pool.grounded and self._is_hopeless(goal):
            return goal
        is_steered = goal.head is not None or bool(goal.waiting)
        spare = self._target - goal.words - goal.reserved
        if goal.waiting:
            spare = max(spare, _WORDS_A_HEAD * len(goal.waiting))
        speed = pace(spare, goal.open)
        room = self._ceiling - goal.words - (goal.below.reserved if goal.below else 0)
        for _ in range(2 * _DRAWS if is_steered else _DRAWS):
            self.steps += 1
            if is_steered:
                pool = router.narrow(goal)
            choice = pool.draw(random, speed)
            if choice is None:
                if pool is goal.pool:
                    break
                continue
            entry, shape, slots, _, recipe = choice
            if recipe.cost > room or goal.mode in recipe.barred:
                continue
            concept = slots[CONCEPT_SLOT]
            may_be_taken = recipe.content and (concept in self._said or task.heads)
            if may_be_taken and self._is_repeat(entry, goal):
                continue
            skeleton = task.store.skeletons[shape, task.drop]
            goal.entry = entry
            goal.ref = unifier.instantiate(skeleton, slots)
            if unifier.unify(goal.argument, goal.ref):
                if is_steered:
                    top = router.hand_down(goal, skeleton, recipe)
                else:
                    top = goal.shift(skeleton, recipe.arguments)
                if top is not goal:
                    if recipe.content and not goal.mute:
                        self._said[concept] = goal
                    return top
            unifier.undo(goal.mark)
        return goal

    def _is_hopeless(self, goal: Goal) -> bool:
        """Whether to give up a goal that only wrappers of its own category can fill.

        They mostly hand on a demand that no word meets, so none gets a second chance. But a
        grammar that counts with a feature looks just the same to the indexes.
        """
        if self._attempt % _HASTE == _HASTE - 1:
            return False
        goal.failures = _RETRIES
        host = goal.parent
        if host is None or host.entry.phon or host.pool.ids != goal.pool.ids:
            return False
        self.steps += 1
        return True

    def _is_repeat(self, entry: Entry, goal: Goal) -> bool:
        """Whether a content word is needlessly said twice, or is a head bound for elsewhere."""
        heads = self._task.heads
        is_demanded = goal.mute or goal.pool.named
        if is_demanded or self._attempt >= _ATTEMPTS_WITHOUT_REPEATS * (1 + len(heads)):
            return False
        earlier = self._said.get(entry.concept)
        if earlier and earlier in self._reduced and earlier.entry.concept == entry.concept:
            return True
        return any(
            head.is_concept and entry.id in head.rungs[0]
            for head in heads
            if head is not goal.head and head not in goal.waiting
        )
