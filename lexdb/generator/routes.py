"""How the heads that are still waiting find their way into a sentence, host by host."""

from bisect import bisect
from collections.abc import Iterable
from itertools import accumulate
from typing import Final, NamedTuple

from lexdb.core.agenda import Goal
from lexdb.core.pools import Pool, Random
from lexdb.core.shapes import Item
from lexdb.core.unifier import Unifier
from lexdb.generator.heads import Head
from lexdb.generator.task import Task

#: The words that are allowed for each head, with whatever it takes to attach it.
WORDS_A_HEAD: Final = 3

#: For this many attempts, and every other one after them, a head is only reached by known hosts.
_GUIDED_ATTEMPTS: Final = 20

#: How often a draw takes the shortest way to a head, attempt by attempt. The other draws are
#: free, which gives a word auxiliaries and adjuncts like any other.
_DIRECTNESS: Final = (0.5, 0.8, 0.25)

#: How often a draw takes the second shortest way while other heads are waiting.
_DETOURS: Final = 0.3

#: Each step further from a head makes an argument this many times less likely to get it.
_DETOUR: Final = 4

#: A head is at least this many steps away if it must go into a modifier of some other word.
_ROOMY: Final = 3


class _OpenArgument(NamedTuple):
    """An argument that may get heads."""

    number: int
    ref: int
    pool: Pool


def choose(random: Random, weights: Iterable[float]) -> int:
    """The position of a weight, drawn in proportion."""
    totals = list(accumulate(weights))
    return bisect(totals, random() * totals[-1], 0, len(totals) - 1)


def nearness_of_roots(task: Task) -> list[float]:
    """For each kind of sentence, a number that is greater the nearer it is to all the heads."""
    numbers = []
    for root in task.roots:
        unifier = Unifier(task.ignored)
        ids = task.sampler.pool(unifier, unifier.instantiate(root.skeleton)).ids
        distances = ((head.distance(ids), len(head.reach)) for head in task.heads)
        numbers.append(1 / (1 + sum(far if near is None else near for near, far in distances)) ** 3)
    return numbers


class Router:
    """Steers one attempt of the agenda.

    A head is either bound for one argument on the stack, or `waiting` in the list for an argument
    that it suits. The first head is bound for the root from the start.
    """

    def __init__(
        self, task: Task, root: Goal, unifier: Unifier, random: Random, attempt: int
    ) -> None:
        self._sampler = task.sampler
        self._heads = task.heads
        self._unifier = unifier
        self._random = random
        self._guided = attempt < _GUIDED_ATTEMPTS or attempt % 2 == 1
        self._direct = _DIRECTNESS[attempt % len(_DIRECTNESS)]
        self._sought: list[Head] = []  # the heads that the present draw is for
        root.head, self.waiting = task.heads[0], task.heads[1:]

    def steers(self, goal: Goal) -> bool:
        """Whether a goal may have to lead to a head."""
        return goal.head is not None or bool(goal.waiting)

    def spare(self, goal: Goal, words: int) -> int:
        """How many words a goal may spend, if the target leaves it so many."""
        return max(words, WORDS_A_HEAD * len(goal.waiting)) if goal.waiting else words

    def is_bound_elsewhere(self, item: Item, goal: Goal) -> bool:
        """Whether an entry is a concept that is on its way to another argument."""
        return any(
            head.is_concept and item.id in head.reach[0]
            for head in self._heads
            if head is not goal.head and head not in goal.waiting
        )

    def narrow(self, goal: Goal) -> Pool:
        """The part of a goal's pool that leads to some heads, or now and then all of it."""
        random, pool = self._random, goal.pool
        heads = self._sought = [goal.head] if goal.head else []
        heads += (head for head in self.waiting if self._adopts(goal, head))
        first = int(random() * len(heads))
        for head in heads[first:] + heads[:first]:
            distance = head.distance(pool.ids)
            if distance is not None and self.waiting and random() < _DETOURS:
                # The shortest way to one head may leave no room for the others.
                distance = head.distance(pool.ids, distance + 1)
            if distance is not None and random() < self._direct:
                named = distance == 0 or not self._guided
                pool = head.narrowed(pool, distance, named, self._sampler)
        return pool

    def hand_down(self, goal: Goal) -> Goal | None:
        """Bind the heads of a goal to arguments of its new entry, and shift those.

        Return the stack, which is `goal` if the entry is no way to the heads.
        """
        fill = goal.item.shape.fill
        waiting = [head for head in self.waiting if not head.is_met_by(goal)]
        heads = [head for head in self._sought if not head.is_met_by(goal)]
        places = []
        for number in fill if heads else ():
            ref = goal.argument(number)
            places.append(_OpenArgument(number, ref, self._sampler.pool(self._unifier, ref)))
        bound: dict[int, Head] = {}
        for head in heads:
            free = [place for place in places if place.number not in bound]
            chosen = self._argument_for(head, free, goal)
            if chosen is not None:
                bound[chosen] = head
            elif head not in waiting:
                return goal
        waiting = [head for head in waiting if head not in bound.values()]
        if (waiting and not fill and goal.below is None) or not all(p.pool.ids for p in places):
            return goal
        # The way to the first head goes on top, and then the ways to the others.
        top = goal.shift([*bound, *[number for number in fill if number not in bound]])
        for number, head in bound.items():
            goal.children[number].head = head
        self.waiting = tuple(waiting)
        return top

    def _adopts(self, goal: Goal, head: Head) -> bool:
        """Whether to look for a waiting head here: if it is near, or chances are running out."""
        distance = self._distance(head, goal.wanted, goal.pool)
        if distance is None:
            return False
        is_urgent = goal.open <= len(self.waiting)
        return self._random() * max(distance, 1) < (2.5 if is_urgent else 0.9)

    def _argument_for(self, head: Head, places: list[_OpenArgument], goal: Goal) -> int | None:
        """The argument that gets a head; None if the entry that fills `goal` is no good for it."""
        distances = [self._distance_under(goal, head, place) for place in places]
        odds = [0.0 if distance is None else 1 / _DETOUR**distance for distance in distances]
        if not any(odds):
            return None
        chosen = choose(self._random, odds)
        # An entry that leads away from a head is seldom kept.
        before = 1 / _DETOUR ** (self._distance(head, goal.wanted, goal.pool) or 0)
        return places[chosen].number if self._random() * before < 2 * odds[chosen] else None

    def _distance_under(self, goal: Goal, head: Head, place: _OpenArgument) -> int | None:
        """How far a head is from an argument of the entry that fills `goal`."""
        if goal.item.shape.mute[place.number] and head.is_concept:
            return None
        distance = self._distance(head, place.ref, place.pool)
        if not self._guided:
            return len(head.reach) if distance is None else distance
        is_circle = place.pool.ids == goal.pool.ids and not self.waiting
        return None if distance and is_circle else distance

    def _distance(self, head: Head, argument: int, pool: Pool) -> int | None:
        distance = head.distance(pool.ids)
        if distance is None or head.suits(self._unifier, argument):
            return distance
        return distance + _ROOMY
