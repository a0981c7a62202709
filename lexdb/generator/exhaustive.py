"""The search that tries everything, and so can prove that there is nothing (more) to find."""

from collections.abc import Iterable, Iterator

from lexdb.core.agenda import Goal
from lexdb.core.unifier import Unifier
from lexdb.generator.found import Found, finish
from lexdb.generator.task import Root, Task


class ExhaustiveSearch:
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
        task, unifier = self._task, Unifier(self._task.ignored)
        reduced = [Goal(unifier.instantiate(root.skeleton), root.least)]
        choices = [self._candidates(reduced[0], 0, unifier)]
        while reduced and self._steps > 0:
            goal = reduced[-1]
            unifier.undo(goal.mark)
            number = next(choices[-1], None)
            if number is None:
                del reduced[-1], choices[-1]
                continue
            self._steps -= 1
            item = task.sampler.item(number)
            later = goal.below.reserved if goal.below else 0
            if goal.words + item.shape.least + later > task.request.most:
                continue
            if not goal.reduce(item, unifier):
                continue
            words = goal.words + bool(item.phon)
            top = goal.shift(item.shape.fill)
            if top is None:
                if words >= task.request.fewest and self._has_heads(reduced):
                    self._steps -= len(reduced)
                    is_met = not task.structure or task.structure.is_met(reduced[0], unifier)
                    if is_met and (found := finish(task, root, unifier, list(reduced))):
                        found.sentence.derivation  # noqa: B018 (fixed now, as the goals are reused)
                        yield found
            elif len(reduced) + top.open > size:
                self._cut = True
            else:
                reduced.append(top)
                choices.append(self._candidates(top, words, unifier))

    def _candidates(self, goal: Goal, words: int, unifier: Unifier) -> Iterator[int]:
        goal.mark, goal.words = unifier.mark(), words
        pool = self._task.sampler.pool(unifier, goal.wanted)
        ids: Iterable[int] = pool.ids if pool.named else pool.ids & self._task.usable
        return iter(ids)

    def _has_heads(self, reduced: list[Goal]) -> bool:
        return all(any(map(head.is_met_by, reduced)) for head in self._task.heads)
