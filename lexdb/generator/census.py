"""The search that tries everything, and so can prove that there is nothing (more) to find."""

from collections.abc import Iterator

from lexdb.generator.task import Root, Task
from lexdb.generator.tree import Found, Goal, finish
from lexdb.graph.kernel import Unifier


class Census:
    """Every sentence that meets a request, as far as a budget of steps goes.

    `complete` says afterwards whether that was all of them. A sentence may come more than once.
    """

    def __init__(self, task: Task, steps: int) -> None:
        self._task = task
        self._steps = steps
        self.complete = False

    def __iter__(self) -> Iterator[Found]:
        # Small trees go first, or one recursive entry would take the whole budget.
        size = 4
        while self._steps > 0 and not self.complete:
            self._cut = False
            for root in self._task.roots:
                yield from self._trees(root, size)
            self.complete = self._steps > 0 and not self._cut
            size += size // 2

    def _trees(self, root: Root, size: int) -> Iterator[Found]:
        """The sentences of one kind whose trees have at most `size` nodes."""
        task, unifier = self._task, Unifier()
        reduced = [Goal.of_root(root, unifier)]
        choices = [self._candidates(reduced[0], 0, unifier)]
        while reduced and self._steps > 0:
            goal = reduced[-1]
            unifier.undo(goal.mark)
            number = next(choices[-1], None)
            if number is None:
                del reduced[-1], choices[-1]
                continue
            self._steps -= 1
            goal.entry, shape, slots, _, recipe = task.stock.choices[number]
            later = goal.below.reserved if goal.below else 0
            if goal.words + recipe.cost + later > task.request.most:
                continue
            skeleton = task.store.skeleton(shape, task.drop)
            goal.ref = unifier.instantiate(skeleton, slots)
            if not unifier.unify(goal.argument, goal.ref):
                continue
            words = goal.words + bool(goal.entry.phon)
            top = goal.shift(skeleton, recipe.arguments)
            if top is None:
                if words >= task.request.fewest and self._has_heads(reduced):
                    self._steps -= len(reduced)
                    if found := finish(task, root, unifier, list(reduced)):
                        found.sentence.derivation  # noqa: B018 (fixed now, as the goals are reused)
                        yield found
            elif len(reduced) + top.open > size:
                self._cut = True
            else:
                reduced.append(top)
                choices.append(self._candidates(top, words, unifier))

    def _candidates(self, goal: Goal, words: int, unifier: Unifier) -> Iterator[int]:
        goal.mark, goal.words = unifier.mark(), words
        pool = self._task.pools.of(unifier, goal.argument)
        return iter(pool.ids if pool.named else pool.ids & self._task.usable)

    def _has_heads(self, reduced: list[Goal]) -> bool:
        return all(any(goal.meets(head) for goal in reduced) for head in self._task.heads)
