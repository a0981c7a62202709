"""From candidates to the sentences that are handed out: failures and duplicates are dropped.

This is the only step that looks at more than one candidate, and it takes them in order. So it
gives the same result wherever, and by however many processes, the candidates were made.
"""

from collections.abc import Callable, Iterable, Iterator
from hashlib import blake2b
from typing import Final, Generic, TypeVar

from lexdb.generator.candidates import Candidates
from lexdb.generator.found import Found

Made = TypeVar("Made")

#: After this many candidates in a row that gave up, the rest are expected to: at the start,
#: and once there has been a sentence.
_FIRST_FAILURES: Final = 3
_LATER_FAILURES: Final = 25

#: After this many duplicates in a row, drawing is taken to have found all that it will.
_DUPLICATES: Final = 1000

FINGERPRINT_BYTES: Final = 12


def fingerprint(text: str) -> bytes:
    """What is remembered of a sentence in order to know it again."""
    return blake2b(text.encode(), digest_size=FINGERPRINT_BYTES).digest()


class SentencePicker(Generic[Made]):
    """Picks `count` sentences, or endlessly many, in whatever form `make` gives them.

    `next` is the number of the candidate to look at next. With `kept` and `seen` it is all that
    a selection needs to go on where an earlier one stopped.
    """

    def __init__(
        self,
        candidates: Candidates,
        count: int | None,
        make: Callable[[Found], Made],
        *,
        unique: bool,
    ) -> None:
        self._candidates = candidates
        self._count = count
        self._make = make
        self._unique = unique
        self.next = 0
        self.kept = 0
        self.seen: set[bytes] = set()
        #: Why there were fewer sentences than asked for, once that is known.
        self.shortfall: str | None = None

    def pick(self, row: Iterable[tuple[str, Made] | None]) -> Iterator[Made]:
        """Select from the text and the made form of each candidate from `next` on."""
        if self.kept == self._count:
            return
        failures = duplicates = 0
        start = self.next
        for offset, candidate in enumerate(row, 1):
            if candidate is None:
                failures += 1
            else:
                failures = 0
                if self._is_new(candidate[0]):
                    duplicates = 0
                    self.next = start + offset
                    yield candidate[1]
                    if self.kept == self._count:
                        return
                else:
                    duplicates += 1
            patience = _LATER_FAILURES if self.kept else _FIRST_FAILURES
            if failures == patience or duplicates == _DUPLICATES:
                break
        yield from self._rest()

    def local_row(self) -> Iterator[tuple[str, Made] | None]:
        """The candidates from `next` on, made in this process."""
        number = self.next
        while True:
            found = self._candidates[number]
            yield found and (found.sentence.text, self._make(found))
            number += 1

    def _is_new(self, text: str) -> bool:
        if self._unique:
            key = fingerprint(text)
            if key in self.seen:
                return False
            self.seen.add(key)
        self.kept += 1
        return True

    def _rest(self) -> Iterator[Made]:
        """Drawing has failed. List what it missed, or say why there is nothing."""
        everything = self._candidates.exhaustive()
        for found in everything:
            if not self._unique:
                raise self._candidates.failure(proved=False)
            if self._is_new(found.sentence.text):
                yield self._make(found)
                if self.kept == self._count:
                    return
        if not (self._unique and self.kept):
            raise self._candidates.failure(proved=everything.complete)
        there = "there are only" if everything.complete else "found only"
        self.shortfall = f"{there} {self.kept:,} distinct sentences that meet the request"
        if self.kept == 1:
            self.shortfall = f"{there.replace('are', 'is')} one sentence that meets the request"
