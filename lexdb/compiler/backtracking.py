"""An upper bound on the steps that `re` takes to match a word.

Nothing can interrupt `re` in a thread, and `(a+)+b` keeps it busy for ever on a long word. So its
steps are counted beforehand. Paths through a pattern that reach the same position in the word are
counted together, which takes polynomial time even where following them one by one does not.
"""

import math
import warnings
from collections import Counter
from collections.abc import Iterable
from re import _parser
from typing import Any, Final, TypeAlias

from lexdb.store.patterns import CHARACTERS, compile_item

#: So many steps take well under a millisecond, which is less than counting them would.
_HARMLESS: Final = 100_000
_LENGTHS: Final = (300, 60, 40, 30, 22, 16, 10, 5)
_REPEATS: Final = (_parser.MAX_REPEAT, _parser.MIN_REPEAT, _parser.POSSESSIVE_REPEAT)
_LOOKS: Final = (_parser.ASSERT, _parser.ASSERT_NOT)

#: How many paths have reached each position in the word.
_Paths: TypeAlias = Counter[int]


class TooManySteps(Exception):
    """The count has passed its limit."""


class Backtracking:
    """Counts the steps of one valid pattern."""

    def __init__(self, pattern: str) -> None:
        with warnings.catch_warnings(action="ignore"):
            self._items = _parser.parse(pattern)
        self._tests: dict[tuple[str, int], Any] = {}
        #: No word of up to this length needs counting.
        self.safe_length = next((n for n in _LENGTHS if _is_harmless(self._items, n)), -1)

    def steps(self, word: str, limit: int) -> int:
        """The most steps that matching a word takes. Above `limit`, raises TooManySteps."""
        self._word, self._left = word, limit
        self._sequence(self._items, self._items.state.flags, Counter([0]))
        return limit - self._left

    def _sequence(self, items: Any, flags: int, paths: _Paths) -> _Paths:
        self._take(paths)
        for kind, content in items:
            if paths:
                paths = self._take(self._item(kind, content, flags, paths))
        return paths

    def _take(self, paths: _Paths) -> _Paths:
        self._left -= paths.total()
        if self._left < 0:
            raise TooManySteps
        return paths

    def _item(self, kind: Any, content: Any, flags: int, paths: _Paths) -> _Paths:
        if kind in CHARACTERS:
            test = self._test(kind, content, flags)
            return Counter({at + 1: n for at, n in paths.items() if test(self._word, at)})
        if kind is _parser.SUBPATTERN:
            return self._sequence(content[3], (flags | content[1]) & ~content[2], paths)
        if kind in _REPEATS:
            return self._repeat(content, flags, paths)
        if kind in _LOOKS:
            back = content[1].getwidth()[0] if content[0] < 0 else 0
            behind = Counter({at - back: n for at, n in paths.items() if at >= back})
            self._sequence(content[1], flags, behind)
            return paths
        if kind is _parser.GROUPREF:  # each path goes on once, but it is not known from where
            least, most = self._items.state.groupwidths[content]
            found: _Paths = Counter()
            for at, n in paths.items():
                found.update(
                    dict.fromkeys(range(at + least, min(at + most, len(self._word)) + 1), n)
                )
            return found
        branches = _branches(kind, content)
        return sum((self._sequence(each, flags, paths) for each in branches), Counter[int]())

    def _repeat(self, content: Any, flags: int, paths: _Paths) -> _Paths:
        least, most, inner = content
        done: _Paths = Counter()
        # Past the least number of turns, `re` stops at a turn that takes no letter.
        for turn in range(min(most, least + len(self._word) + 1) + 1):
            if turn:
                paths = self._sequence(inner, flags, paths)
            if not paths:
                break
            if turn >= least:
                done += paths
        return done

    def _test(self, kind: Any, content: Any, flags: int) -> Any:
        key = f"{kind} {content}", flags
        if key not in self._tests:
            self._tests[key] = compile_item(kind, content, flags).match
        return self._tests[key]


def _branches(kind: Any, content: Any) -> list[Any]:
    """The sequences that an item chooses from. An anchor has just the empty one."""
    if kind is _parser.BRANCH:
        return list(content[1])
    if kind is _parser.GROUPREF_EXISTS:
        return [content[1], content[2] or []]
    if kind is _parser.SUBPATTERN or kind in _LOOKS:
        return [content[-1]]
    return [content] if kind is _parser.ATOMIC_GROUP else [[]]


def _is_harmless(items: Any, length: int) -> bool:
    """Whether the paths through some items are few, in any word of a length."""
    choices, stars = _freedom(items, length)
    return choices * math.comb(length + stars, length) <= _HARMLESS


def _freedom(items: Any, length: int) -> tuple[int, int]:
    """How many choices some items give, and how many repetitions share the word between them."""
    choices, stars = 1, 0
    for kind, content in items:
        if kind in _REPEATS:
            least, most, inner = content
            turns, (each, nested) = min(most, least + length), _freedom(inner, length)
            if (each, nested) == (1, 0) and turns >= length > least and inner.getwidth()[0]:
                stars += 1
            else:
                choices *= (turns + 1) * each ** min(turns, _HARMLESS.bit_length())
                stars += nested * turns
        elif kind not in CHARACTERS:
            branches = _branches(kind, content)
            others = [_freedom(each, length) for each in branches if not _is_text(each)]
            choices *= _rivals(filter(_is_text, branches)) + sum(each for each, _ in others)
            stars += max((nested for _, nested in others), default=0)
    return min(choices, _HARMLESS + 1), min(stars, _HARMLESS)


def _is_text(items: Any) -> bool:
    return all(kind is _parser.LITERAL and code < 128 for kind, code in items)


def _rivals(texts: Iterable[Any]) -> int:
    """How many of some texts can match at one position: those that start one another."""
    counts = Counter(bytes(code for _, code in text).lower() for text in texts)
    return max((sum(counts[text[:n]] for n in range(len(text) + 1)) for text in counts), default=0)
