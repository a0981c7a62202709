"""Regular expressions from a stranger's file, matched in time linear in the text.

`re` backtracks, so that `(a*)*b` keeps it busy for ever on a long word. Here `re` only reads
the pattern and tests single characters, and an automaton follows all alternatives at once.
"""

import re
import warnings
from re import _compiler, _parser  # type: ignore[attr-defined]
from typing import Any, Final

MAX_LENGTH: Final = 500
MAX_STATES: Final = 2_000

_ACCEPT: Final = 0
CHARACTERS: Final = (_parser.LITERAL, _parser.NOT_LITERAL, _parser.IN, _parser.ANY)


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

    def matches(self, text: str) -> bool:
        """Whether the whole text matches."""
        return _ACCEPT in self._reached(text)

    def may_go_on(self, text: str) -> bool:
        """Whether a longer text that starts with this one may match."""
        return any(self._states[state][1] for state in self._reached(text))

    def _reached(self, text: str) -> set[int]:
        """The states that the automaton is in at the end of a text."""
        active = [self._start]
        for position in range(len(text) + 1):
            seen = set()
            advanced: list[int] = []
            while active:
                state = active.pop()
                if state not in seen:
                    seen.add(state)
                    test, consumes, successors = self._states[state]
                    if test is None or test.match(text, position):
                        (advanced if consumes else active).extend(successors)
            if not advanced:
                return seen if position == len(text) else set()
            active = advanced
        return set()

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
