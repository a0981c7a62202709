"""How the heads that are still waiting find their way into a sentence, rung by rung."""

from typing import Final, NamedTuple

from lexdb.generator.heads import Head
from lexdb.generator.pools import Pool, Random, choose
from lexdb.generator.stock import Opening, Recipe
from lexdb.generator.task import Task
from lexdb.generator.tree import Goal
from lexdb.graph.kernel import Skeleton, Unifier

#: For this many attempts, and every other one after them, a head is only reached by its ladder.
_GUIDED_ATTEMPTS: Final = 20

#: How often a draw takes the shortest way to a head, attempt by attempt. The other draws are
#: free, which gives a word auxiliaries and adjuncts like any other.
_DIRECTNESS: Final = (0.5, 0.8, 0.25)

#: How often a draw takes the second shortest way while other heads are waiting.
_DETOURS: Final = 0.3

#: Each rung further from a head makes an argument this many times less likely to get it.
_DETOUR: Final = 4

#: A head is at least this many rungs away if it must go into a modifier of some other word.
_ROOMY: Final = 3


class _Place(NamedTuple):
    """An argument that may get heads."""

    opening: Opening
    ref: int
    pool: Pool


def nearness_of_roots(task: Task) -> list[float]:
    """For each kind of sentence, a number that is greater the nearer it is to all the heads."""
    numbers = []
    for root in task.roots:
        unifier = Unifier()
        ids = task.pools.of(unifier, unifier.instantiate(root.skeleton)).ids
        heights = ((head.height(ids), len(head.rungs)) for head in task.heads)
        numbers.append(1 / (1 + sum(far if near is None else near for near, far in heights)) ** 3)
    return numbers


class Router:
    """Steers one attempt.

    A head is either bound for one argument on the stack, or `waiting` in the list for an argument
    that it suits. The first head is bound for the root from the start.
    """

    def __init__(self, task: Task, unifier: Unifier, random: Random, attempt: int) -> None:
        self._pools = task.pools
        self._unifier = unifier
        self._random = random
        self._guided = attempt < _GUIDED_ATTEMPTS or attempt % 2 == 1
        self._direct = _DIRECTNESS[attempt % len(_DIRECTNESS)]
        self._sought: list[Head] = []  # the heads that the present draw is for
        self.waiting = task.heads[1:]

    def narrow(self, goal: Goal) -> Pool:
        """The part of a goal's pool that leads to some heads, or now and then all of it."""
        random, pool = self._random, goal.pool
        heads = self._sought = [goal.head] if goal.head else []
        heads += (head for head in self.waiting if self._adopts(goal, head))
        first = int(random() * len(heads))
        for head in heads[first:] + heads[:first]:
            height = head.height(pool.ids)
            if height is not None and self.waiting and random() < _DETOURS:
                # The shortest way to one head may leave no room for the others.
                height = head.height(pool.ids, height + 1)
            if height is not None and random() < self._direct:
                named = height == 0 or not self._guided
                pool = self._pools.narrowed(pool, (head, height), head.rungs[height], named)
        return pool

    def hand_down(self, goal: Goal, skeleton: Skeleton, recipe: Recipe) -> Goal | None:
        """Bind the heads of a goal to arguments of its new entry, and shift those.

        Return the stack, which is `goal` if the entry is no way to the heads.
        """
        waiting = [head for head in self.waiting if not goal.meets(head)]
        heads = [head for head in self._sought if not goal.meets(head)]
        places = []
        for opening in recipe.arguments if heads else ():
            ref = goal.ref + skeleton.arguments[opening.number]
            places.append(_Place(opening, ref, self._pools.of(self._unifier, ref)))
        bound: dict[int, Head] = {}
        for head in heads:
            free = [place for place in places if place.opening.number not in bound]
            number = self._argument_for(head, free, goal)
            if number is not None:
                bound[number] = head
            elif head not in waiting:
                return goal
        waiting = [head for head in waiting if head not in bound.values()]
        # The way to the first head goes on top, and then the ways to the others.
        turns = {number: turn for turn, number in enumerate(bound)}
        in_turn = sorted(recipe.arguments, key=lambda each: turns.get(each.number, len(turns)))
        top = goal.shift(skeleton, in_turn)
        if (top is None and waiting) or not all(place.pool.ids for place in places):
            return goal
        for number, head in bound.items():
            goal.children[number].head = head
        self.waiting = tuple(waiting)
        return top

    def _adopts(self, goal: Goal, head: Head) -> bool:
        """Whether to look for a waiting head here: if it is near, or chances are running out."""
        height = self._height(head, goal.argument, goal.pool)
        if height is None:
            return False
        is_urgent = goal.open <= len(self.waiting)
        return self._random() * max(height, 1) < (2.5 if is_urgent else 0.9)

    def _argument_for(self, head: Head, places: list[_Place], goal: Goal) -> int | None:
        """The argument that gets a head; None if the entry that fills `goal` is no good for it."""
        distances = [self._distance(head, place, goal) for place in places]
        odds = [0.0 if distance is None else 1 / _DETOUR**distance for distance in distances]
        if not any(odds):
            return None
        chosen = choose(self._random, odds)
        # An entry that leads away from a head is seldom kept.
        before = 1 / _DETOUR ** (self._height(head, goal.argument, goal.pool) or 0)
        return places[chosen].opening.number if self._random() * before < 2 * odds[chosen] else None

    def _distance(self, head: Head, place: _Place, goal: Goal) -> int | None:
        """How far a head is from an argument of the entry that fills `goal`."""
        if place.opening.mute and head.is_concept:
            return None
        height = self._height(head, place.ref, place.pool)
        if not self._guided:
            return len(head.rungs) if height is None else height
        is_circle = place.pool.ids == goal.pool.ids and not self.waiting
        return None if height and is_circle else height

    def _height(self, head: Head, argument: int, pool: Pool) -> int | None:
        height = head.height(pool.ids)
        if height is None or head.suits(self._unifier, argument):
            return height
        return height + _ROOMY
