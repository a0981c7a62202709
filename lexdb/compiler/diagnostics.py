"""Errors and warnings about sources, collected so that one run reports them all."""

import logging
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.errors import LexdbError

MAX_MISTAKES: Final = 1000
MAX_WARNINGS: Final = 100  # that are shown
_REPEATS: Final = 10  # of one mistake in a file that are spelt out


class Location(NamedTuple):
    """Where something is written. Lines and columns count from 1, and 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    heading: str = ""  # of the column, in a word list

    def __str__(self) -> str:
        return ":".join(str(part) for part in self[:3] if part)


class Diagnostic(NamedTuple):
    """What is wrong, where, and what might mend it."""

    place: Location
    message: str
    hint: str = ""

    def __str__(self) -> str:
        place = self.place
        cell = f"row {place.line}, column '{place.heading}': " if place.heading else ""
        return f"{place}: {cell}{self.message}" + (f"; {self.hint}" if self.hint else "")


class SourceError(LexdbError):
    """The sources have mistakes. The message gives the place of each of `mistakes`."""

    def __init__(self, mistakes: Iterable[Diagnostic]) -> None:
        self.mistakes = tuple(mistakes)
        super().__init__(self.mistakes)

    def __str__(self) -> str:
        alike: dict[object, list[Diagnostic]] = {}
        for mistake in self.mistakes:
            alike.setdefault((mistake.place.file, *mistake[1:]), []).append(mistake)
        shown = {each: str(each) for group in alike.values() for each in group[:_REPEATS]}
        for group in alike.values():
            if rest := [each.place.line for each in group[_REPEATS:]]:
                shown[group[_REPEATS - 1]] += f"\n  and likewise on lines {_ranges(rest)}"
        lines = [shown[mistake] for mistake in self.mistakes if mistake in shown]
        if len(self.mistakes) >= MAX_MISTAKES:
            lines.append(f"stopped after {MAX_MISTAKES} mistakes")
        elif len(self.mistakes) > 1:
            lines.append(f"{len(self.mistakes)} mistakes")
        return "\n".join(lines)


def _ranges(numbers: Iterable[int]) -> str:
    """Numbers in short, such as `2-5, 9`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("-".join(map(str, run)) for run in runs)


class CompileError(Exception):
    """Carries one mistake to the nearest point from which work can go on."""

    def __init__(self, place: Location, message: str, hint: str = "") -> None:
        self.mistake = Diagnostic(place, message, hint)


class Diagnostics:
    """The errors and warnings found so far. One that many lemmas run into is kept once."""

    def __init__(self) -> None:
        self._found: dict[tuple[Location, str], Diagnostic] = {}
        self._warnings: dict[tuple[Location, str], Diagnostic] = {}
        #: How often an error or a warning was reported, counting repeats.
        self.reported = 0

    def __len__(self) -> int:
        return len(self._found)

    @property
    def warnings(self) -> list[Diagnostic]:
        """The warnings, in the order of their places."""
        return sorted(self._warnings.values())

    def warn(self, place: Location, message: str, hint: str = "") -> None:
        """Note something that is probably a mistake, but that doesn't stop the build."""
        self.reported += 1
        if len(self._warnings) < MAX_MISTAKES:
            self._warnings.setdefault((place, message), Diagnostic(place, message, hint))

    def report_warnings(self, strict: bool = False) -> None:
        """Log the warnings, or if `strict` raise them as a SourceError."""
        warnings, log = self.warnings, logging.getLogger("lexdb")
        if strict and warnings:
            raise SourceError(warnings)
        for warning in warnings[:MAX_WARNINGS]:
            log.warning("%s", warning)
        if len(warnings) > MAX_WARNINGS:
            log.warning("only the first %d warnings are shown", MAX_WARNINGS)

    def add(self, place: Location, message: str, hint: str = "") -> None:
        """Note a mistake, and give up if there are too many to be worth reading."""
        self.reported += 1
        self._found.setdefault((place, message), Diagnostic(place, message, hint))
        if len(self._found) >= MAX_MISTAKES:
            self.check()

    def check(self) -> None:
        """Raise a SourceError if there is any mistake."""
        if self._found:
            raise SourceError(sorted(self._found.values()))
