"""The entries that can take part in saying a form, each with the literals that it uses up."""

from collections.abc import Iterable, Sequence

from lexdb.errors import LexdbError
from lexdb.graph.nodes import Nodes
from lexdb.parser.edges import Budget
from lexdb.realizer.items import Item, Items
from lexdb.realizer.phrases import Phrase
from lexdb.realizer.target import Match, Target, allows
from lexdb.semantics.canonical import spell
from lexdb.semantics.form import Literal
from lexdb.syntax.guessing import Guesser


class UnsayableError(LexdbError):
    """A logical form that is well written, but has a predicate that no word has."""


class Use:
    """Entries that combine alike and use the same literals.

    `fixed` has the fillers of each mute argument, and None for the others. These are `asking`,
    except for one that may be `deferred` until they are filled.
    """

    __slots__ = ("asking", "below", "deferred", "fixed", "heads", "peeks", "plan", "slots", "used")

    def __init__(self, item: Item, match: Match, fixed: Sequence[Sequence[Phrase] | None]) -> None:
        self.heads = [item]
        self.plan, self.peeks = item.pattern.prepared()
        self.slots = item.slots + match.values
        self.used = match.used
        self.below = match.below
        self.fixed = fixed
        unfilled = [number for number in item.fill if fixed[number] is None]
        self.deferred = self.plan.dictated if self.plan.dictated in unfilled else None
        self.asking = [number for number in unfilled if number != self.deferred]


class Selection:
    """Takes the entries that the roots ask for, then those that these ask for, and so on."""

    def __init__(self, items: Items, target: Target, budget: Budget) -> None:
        self.complete = True
        self._items = items
        self._target = target
        self._budget = budget
        self._pool = items.pool(target.names())
        self._guessed: dict[int, list[Item]] = {}
        for name in target.names():
            for id, record in Guesser.of(items.store).for_concept(name):
                self._guessed.setdefault(id, []).append(Item(items, id, record))
        self._pool.update(self._guessed)
        self._uses: dict[object, Use] = {}

    def uses(self, roots: Iterable[Nodes]) -> list[Use]:
        """All that could be part of a phrase that unifies with one of these graphs."""
        items = self._items
        left = self._pool.copy()
        wishes = list(dict.fromkeys(items.constraints(root, 0) for root in roots))
        known = set(wishes)
        for wish in wishes:
            found = left & items.fitting(wish)
            left -= found
            self._budget.spend(len(found))
            for item in self._with_guessed(found):
                matches = self._target.matches(item)
                if matches:
                    self._add(item, matches)
                    fresh = [each for each in items.wishes(item) if each not in known]
                    known.update(fresh)
                    wishes += fresh
        return list(self._uses.values())

    def _with_guessed(self, ids: Iterable[int]) -> list[Item]:
        return [item for id in ids for item in (self._items.item(id), *self._guessed.get(id, ()))]

    def _add(self, item: Item, matches: Sequence[Match]) -> None:
        fixed: list[tuple[Phrase, ...] | None] = [None] * len(item.mute)
        for number, mute in enumerate(item.mute):
            if mute and matches[0].below is None:
                fixed[number], complete = self._items.mute.fillers(item.entry, number)
                self.complete &= complete
        self._budget.spend(len(matches))
        plan, peeks = item.pattern.prepared()
        for match in matches:
            key = plan.key, peeks, item.slots, match, *fixed
            if key in self._uses:
                self._uses[key].heads.append(item)
            else:
                self._uses[key] = Use(item, match, fixed)

    def covers(self) -> bool:
        """Whether each literal is used by some entry that was taken."""
        used = 0
        for use in self._uses.values():
            used |= use.used
        return used == self._target.everything

    def check_sayable(self) -> None:
        """Raise an error that names what no word has, if the form has such a literal."""
        patterns = {
            tuple([item.holes[hole] for hole in literal])
            for item in self._with_guessed(self._pool)
            for literal in item.pattern.literals
        }
        known = self._items.store.index.has
        missing = [
            literal
            for literal in self._target.form.literals
            if not any(
                len(pattern) == len(literal)
                and pattern[0] is not None
                and all(map(allows, pattern, literal))
                for pattern in patterns
            )
        ]
        # A missing word takes its roles with it, so a concept is the likelier cause.
        concepts = [each for each in missing if len(each) == 2 and not known("concept", each[0])]
        if concepts or missing:
            names = dict.fromkeys(map(_describe, concepts or missing))
            raise UnsayableError(f"no word has the predicate {', '.join(names)}")


def _describe(literal: Literal) -> str:
    predicate, *arguments = literal
    if len(arguments) == 1 and isinstance(arguments[0], int):
        return spell(predicate)
    texts = ("_" if isinstance(each, int) else spell(each) for each in arguments)
    return f"{spell(predicate)}({','.join(texts)})"
