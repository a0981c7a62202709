"""Regular expressions from a stranger's file, matched in time linear in the text.

`re` backtracks, so that `(a*)*b` keeps it busy for ever on a long word. Here `re` only reads
the pattern and tests single characters, and an automaton follows all alternatives at once. Its
steps are cached, which builds a deterministic automaton as far as it is needed (Thompson 1968).
"""

import re
import warnings
from re import _compiler, _parser  # type: ignore[attr-defined]
from typing import Any, Final, NamedTuple

from lexdb.cache import Cache

MAX_LENGTH: Final = 500
MAX_STATES: Final = 2_000

_ACCEPT: Final = 0
_STEP_BYTES: Final = 1 << 19
CHARACTERS: Final = (_parser.LITERAL, _parser.NOT_LITERAL, _parser.IN, _parser.ANY)


class _Step(NamedTuple):
    """The states after a character, and whether the text before it matched or could go on."""

    advanced: frozenset[int]
    accepts: bool
    goes_on: bool


_DEAD: Final = _Step(frozenset(), False, False)


def compile_item(kind: Any, content: Any, flags: int) -> Any:
    """One item of a parsed pattern, such as a class of characters, as a pattern of its own."""
    state = _parser.State()
    state.flags = flags
    return _compiler.compile(_parser.SubPattern(state, [(kind, content)]), flags)


class Pattern:
    """A pattern in the syntax of `re`, without back-references and look-around.

    One that is malformed, unsupported or too large raises ValueError with the reason.
    """

    def __init__(self, text: str) -> None:
        if len(text) > MAX_LENGTH or text.count("(") > MAX_LENGTH // 10:
            raise ValueError(
                f"a pattern may have {MAX_LENGTH} characters and {MAX_LENGTH // 10} groups at most"
            )
        # A state has a test to pass, if any, whether that takes a character, and its successors.
        self._states: list[tuple[re.Pattern[str] | None, bool, list[int]]] = [(None, False, [])]
        try:
            with warnings.catch_warnings(action="ignore"):
                parsed = _parser.parse(text)
            self._start = self._sequence(parsed, parsed.state.flags, _ACCEPT)
        except (re.error, OverflowError) as error:
            raise ValueError(str(error)) from None
        self._first = frozenset([self._start])
        # An anchor such as \b looks at the character before it too.
        self._anchored = any(test and not consumes for test, consumes, _ in self._states)
        self._steps = Cache(self._step, lambda step: 200 + 60 * len(step.advanced), _STEP_BYTES)

    def matches(self, text: str) -> bool:
        """Whether the whole text matches."""
        return self._at_end(text).accepts

    def may_go_on(self, text: str) -> bool:
        """Whether a longer text that starts with this one may match."""
        return self._at_end(text).goes_on

    def _at_end(self, text: str) -> _Step:
        """The automaton's last step, after it has read a text."""
        active, previous, steps = self._first, "", self._steps
        for character in text:
            active = steps[active, previous, character].advanced
            if not active:
                return _DEAD
            if self._anchored:
                previous = character
        return steps[active, previous, ""]

    def _step(self, key: tuple[frozenset[int], str, str]) -> _Step:
        """Follow all alternatives from some states, between one character and the next."""
        states, previous, character = key
        text, active = previous + character, list(states)
        seen = set()
        advanced: list[int] = []
        while active:
            state = active.pop()
            if state not in seen:
                seen.add(state)
                test, consumes, successors = self._states[state]
                if test is None or test.match(text, len(previous)):
                    (advanced if consumes else active).extend(successors)
        goes_on = any(self._states[state][1] for state in seen)
        return _Step(frozenset(advanced), _ACCEPT in seen, goes_on)

    def _sequence(self, items: Any, flags: int, after: int) -> int:
        """Add states for these items that lead on to `after`, and return the first."""
        for kind, content in reversed(items):
            if kind in CHARACTERS or kind is _parser.AT:
                test = compile_item(kind, content, flags)
                after = self._add([after], test, kind is not _parser.AT)
            elif kind is _parser.SUBPATTERN:
                _, added, removed, inner = content
                after = self._sequence(inner, (flags | added) & ~removed, after)
            elif kind is _parser.BRANCH:
                after = self._add([self._sequence(inner, flags, after) for inner in content[1]])
            elif kind in (_parser.MAX_REPEAT, _parser.MIN_REPEAT):
                after = self._repeat(content, flags, after)
            else:
                raise ValueError(
                    "back-references, look-around and possessive matching are not supported"
                )
        return after

    def _repeat(self, content: Any, flags: int, after: int) -> int:
        least, most, inner = content
        first = after
        if most is _parser.MAXREPEAT:
            first = self._add([after])
            self._states[first][2].append(self._sequence(inner, flags, first))
        else:
            for _ in range(most - least):
                first = self._add([self._sequence(inner, flags, first), after])
        for _ in range(least):
            first = self._add([self._sequence(inner, flags, first)])
        return first

    def _add(
        self, successors: list[int], test: re.Pattern[str] | None = None, consumes: bool = False
    ) -> int:
        if len(self._states) >= MAX_STATES:
            raise ValueError("the pattern is too large when its repetitions are written out")
        self._states.append((test, consumes, successors))
        return len(self._states) - 1
