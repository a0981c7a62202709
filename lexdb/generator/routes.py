"""How the heads that are still waiting find their way into a sentence, rung by rung."""

from typing import Final

from lexdb.generator.heads import Head
from lexdb.generator.pools import Pool, Random, choose
from lexdb.generator.stock import Recipe
from lexdb.generator.task import Task
from lexdb.generator.tree import Goal
from lexdb.graph.kernel import Skeleton, Unifier

#: For this many attempts a head is only reached by its ladder, and by hosts that can be drawn.
_GUIDED_ATTEMPTS: Final = 20

#: How often a draw takes the shortest way to a head, in the first attempt and in later ones.
#: The other draws are free, which gives a word auxiliaries and adjuncts like any other.
_DIRECT_AT_FIRST: Final = 0.45
_DIRECT_LATER: Final = 0.7

#: Each rung further from a head makes an argument this many times less likely to get it.
_DETOUR: Final = 4


class Router:
    """Steers one attempt. Each waiting head belongs to exactly one argument on the stack."""

    def __init__(self, task: Task, unifier: Unifier, random: Random, attempt: int) -> None:
        self._pools = task.pools
        self._unifier = unifier
        self._random = random
        self._guided = attempt < _GUIDED_ATTEMPTS
        self._direct = _DIRECT_LATER if attempt else _DIRECT_AT_FIRST

    def narrow(self, goal: Goal) -> Pool:
        """The part of a goal's pool that leads to its heads, or now and then all of it."""
        random, pool, heads = self._random, goal.pool, goal.heads
        first = int(random() * len(heads))
        for head in heads[first:] + heads[:first]:
            # With other heads still to place, a word without arguments would be a dead end.
            height = head.height(pool.ids, int(len(heads) > 1 and random() < 0.5))
            if height is not None and random() < self._direct:
                named = height == 0 or not self._guided
                pool = self._pools.narrowed(pool, (head, height), head.rungs[height], named)
        return pool

    def hand_down(self, goal: Goal, skeleton: Skeleton, recipe: Recipe) -> Goal | None:
        """Give each head that is still waiting to an argument of the new entry, and shift those.

        Return the stack, which is `goal` if some head has nowhere to go.
        """
        waiting = [head for head in goal.heads if not goal.meets(head)]
        openings = recipe.arguments
        refs = (
            [goal.ref + skeleton.arguments[opening.number] for opening in openings]
            if waiting
            else []
        )
        pools = [self._pools.of(self._unifier, ref) for ref in refs]
        if not all(pool.ids for pool in pools):
            return goal
        shares: dict[int, tuple[Head, ...]] = {}
        for head in waiting:
            odds = [
                0.0
                if opening.mute and head.is_concept
                else self._nearness(head, pool, goal) / (_DETOUR if opening.number in shares else 1)
                for opening, pool in zip(openings, pools, strict=True)
            ]
            # An entry that leads away from a head is seldom kept.
            before = 1 / _DETOUR ** (head.height(goal.pool.ids) or 0)
            if not any(odds) or self._random() * before > 2 * max(odds):
                return goal
            number = openings[choose(self._random, odds)].number
            shares[number] = (*shares.get(number, ()), head)
        # The way to the first head goes on top, and then the ways to the others.
        turns = {number: turn for turn, number in enumerate(shares)}
        top = goal.shift(skeleton, sorted(openings, key=lambda s: turns.get(s.number, len(turns))))
        for number, heads in shares.items():
            goal.children[number].heads = heads
        return top

    def _nearness(self, head: Head, pool: Pool, goal: Goal) -> float:
        """The odds of the argument with this pool, of an entry that fills `goal`."""
        height = head.height(pool.ids)
        if self._guided and (height is None or (height and pool.ids == goal.pool.ids)):
            return 0.0  # no way, or a way that only goes round in a circle
        odds: float = 1 / _DETOUR ** (len(head.rungs) if height is None else height)
        return odds
