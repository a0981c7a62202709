"""From candidates to the items that are handed out: the phenomena take turns.

Each phenomenon has a row of candidates of its own, which is used up in order. So the result is
the same however far ahead, and by whichever processes, the rows were worked out.
"""

from collections import Counter, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from random import Random
from typing import Final, Generic, TypeAlias, TypeVar

from lexdb.generator.selection import fingerprint

#: A phenomenon is taken to be used up after so many failures in a row: at the start, and once it
#: has given an item. Or after so many candidates in a row that gave nothing new.
FIRST_FAILURES: Final = 8
_LATER_FAILURES: Final = 30
_DUPLICATES: Final = 200

#: A phenomenon's name, and the number of one of its candidates.
Order: TypeAlias = tuple[str, int]


T = TypeVar("T")


def shuffled(items: Sequence[T], random: Random) -> list[T]:
    """The items in a random order, which is the same in every version of Python."""
    return sorted(items, key=lambda _: random.random())


class Turns(Generic[T]):
    """Picks items with distinct keys, one of each phenomenon in turn.

    `turn`, `seen` and the number of candidates `used` of each phenomenon are all that it needs
    to go on where an earlier one stopped.
    """

    def __init__(
        self,
        names: Sequence[str],
        key_of: Callable[[T], str],
        turn: int = 0,
        used: Mapping[str, int] | None = None,
        seen: Sequence[bytes] = (),
    ) -> None:
        self.turn = turn
        self._names = names
        self._key_of = key_of
        self._seen = set(seen)
        self._used = Counter(used)
        self._ordered = self._used.copy()
        self._ready: dict[str, deque[T | None]] = {name: deque() for name in names}

    def orders(self) -> Iterator[Order]:
        """The candidates to work out, each time for the phenomenon that has the fewest to come."""
        while self._ready:
            start = self.turn % len(self._names)
            names = [*self._names[start:], *self._names[:start]]
            name = min(filter(self._ready.__contains__, names), key=self._to_come)
            self._ordered[name] += 1
            yield name, self._ordered[name] - 1

    def pick(self, results: Iterator[tuple[str, T | None]]) -> Iterator[tuple[T, int]]:
        """Each item, with how many candidates it took, from the results of `orders`."""
        while self._ready:
            name = self._names[self.turn % len(self._names)]
            before = self._used[name]
            item = self._next(name, results) if name in self._ready else None
            self.turn += 1
            if item is None:
                self._ready.pop(name, None)
            else:
                yield item, self._used[name] - before

    def _to_come(self, name: str) -> int:
        return self._ordered[name] - self._used[name]

    def _next(self, name: str, results: Iterator[tuple[str, T | None]]) -> T | None:
        ready = self._ready[name]
        failures, patience = 0, _LATER_FAILURES if self._used[name] else FIRST_FAILURES
        for _ in range(_DUPLICATES):
            while not ready:
                other, result = next(results)
                if other in self._ready:
                    self._ready[other].append(result)
            item = ready.popleft()
            self._used[name] += 1
            failures = failures + 1 if item is None else 0
            if failures == patience:
                break
            if item is not None and (key := fingerprint(self._key_of(item))) not in self._seen:
                self._seen.add(key)
                return item
        return None
