"""Work that turns items into results one by one, and so can be spread over processes."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, Final, NamedTuple, Protocol

from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.store.lexicon import Lexicon

#: Chunks start small, so that the first results come soon, and grow to this many items.
_LARGEST_CHUNK: Final = 128


class Job(Protocol):
    """A description of work. It is pickled, and started once in each process that takes part."""

    def start(self, lexicon: Lexicon) -> Callable[[Any], Any]:
        """The function from an item to its result, which depends on no other item."""


class Chunk(NamedTuple):
    """The results of some items, up to the first that was refused."""

    results: list[Any]
    error: LexdbError | None


class Workers(Protocol):
    """Processes that have the lexicon and the job."""

    def count(self) -> int:
        """How many there are now."""

    def submit(self, items: list[Any]) -> Callable[[], Chunk]:
        """Hand out a chunk. The function that is returned waits for it."""


def work_through(work: Callable[[Any], Any], items: Iterable[Any]) -> Chunk:
    """Do one chunk."""
    results = []
    try:
        for item in items:
            results.append(work(item))
    except LexdbError as error:
        return Chunk(results, _portable(error))
    return Chunk(results, None)


def _portable(error: LexdbError) -> LexdbError:
    """The error without what a subclass may hold that can't be pickled."""
    return error if isinstance(error, UnreadableLexicon) else LexdbError(str(error))


def in_order(workers: Workers, items: Iterable[Any]) -> Iterator[Any]:
    """Each item's result, in the order of the items, with only a few chunks under way.

    An error comes after the same results as it would in a single process.
    """
    remaining = iter(items)
    pending: deque[Callable[[], Chunk]] = deque()
    size, done = 2, 0
    unread: LexdbError | None = None
    while True:
        room = 3 * workers.count() - len(pending)
        while room > 0 and unread is None:
            chunk, unread = work_through(lambda item: item, islice(remaining, size))
            if not chunk:
                break
            pending.append(workers.submit(chunk))
            room -= 1
        results, error = pending.popleft()() if pending else Chunk([], unread)
        yield from results
        if error is not None:
            raise error
        if not results:
            return
        done += len(results)
        size = max(size, min(_LARGEST_CHUNK, done // 8))
