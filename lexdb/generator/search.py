"""The search for one sentence: attempts of the agenda, until one succeeds.

The paper starts from a word and takes whichever host will have it, until it comes to a sentence.
In a large grammar most hosts lead into a relative clause or a fronted object. So this search
looks ahead: it draws the whole chain of hosts between a kind of sentence and the first word
before it fills any of their other arguments. From there it works as the paper's does. It
empties the stack of the word's arguments, grows to the next host, shifts that one's, and so on.
"""

from typing import Final

from lexdb.core.agenda import Agenda, Goal
from lexdb.core.budget import Budget
from lexdb.core.pools import Random
from lexdb.core.unifier import Unifier
from lexdb.generator.found import Found, finish
from lexdb.generator.lengths import draw_target
from lexdb.generator.routes import WORDS_A_HEAD, Router, choose, nearness_of_roots
from lexdb.generator.task import Task

#: The kind of sentence is kept for this many attempts, or the easy kinds would take over.
_ATTEMPTS_A_KIND: Final = 6

#: By how many words a first attempt may pass its target. Each further attempt adds one.
_MARGIN: Final = 3

#: In all but one of this many attempts, what looks like a dead end is taken for one.
_HASTE: Final = 4

#: After so many attempts, and as many for each head, a content word may repeat, since the
#: vocabulary may be too small.
_ATTEMPTS_WITHOUT_REPEATS: Final = 12


def search(task: Task, random: Random, steps: Budget) -> Found | None:
    """One sentence, or None if the steps ran out. Every choice comes from `random`."""
    request, heads = task.request, len(task.heads)
    fewest, most = request.fewest, request.most
    unifier = Unifier.borrow(task.ignored)
    attempt, found = 0, None
    while steps.left > 0 and found is None:
        if attempt % _ATTEMPTS_A_KIND == 0:
            # The heads may need a rare kind of sentence.
            weights = nearness_of_roots(task) if heads and attempt else task.root_weights
            root = task.roots[choose(random, weights)]
            target = draw_target(random, min(most, max(fewest, WORDS_A_HEAD * heads)), most)
        ceiling = min(most, max(target, root.least) + _MARGIN + attempt + WORDS_A_HEAD * heads)
        unifier.clear()
        goal = Goal(unifier.instantiate(root.skeleton), root.least)
        router = Router(task, goal, unifier, random, attempt) if heads else None
        is_hasty = attempt % _HASTE != _HASTE - 1
        repeats = attempt >= _ATTEMPTS_WITHOUT_REPEATS * (1 + heads)
        lengths = fewest, target, ceiling
        agenda = Agenda(task.sampler, unifier, random, router, lengths, is_hasty, repeats)
        allowed = min(steps.left, 10 * (ceiling + attempt) * (1 + heads))
        budget = Budget(allowed)
        if agenda.run(goal, budget):
            found = finish(task, root, unifier, agenda.reduced)
        agenda.finish(found is not None)
        steps.take(max(allowed - budget.left, 1))
        attempt += 1
    unifier.release()
    return found
