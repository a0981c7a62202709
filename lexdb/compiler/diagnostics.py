"""Errors and warnings about sources, collected so that one run reports them all."""

import logging
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.errors import LexdbError

MAX_DIAGNOSTICS: Final = 1000
MAX_WARNINGS: Final = 100  # that are shown
_REPEATS: Final = 10  # of one error in a file that are spelt out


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

    location: Location
    message: str
    hint: str = ""

    @property
    def place(self) -> Location:
        """Another name for `location`, which programs that read `SourceError.mistakes` use."""
        return self.location

    def __str__(self) -> str:
        location = self.location
        cell = f"row {location.line}, column '{location.heading}': " if location.heading else ""
        return f"{location}: {cell}{self.message}" + (f"; {self.hint}" if self.hint else "")


class SourceError(LexdbError):
    """The sources have errors. `mistakes` has a Diagnostic for each, and the message lists them."""

    def __init__(self, mistakes: Iterable[Diagnostic]) -> None:
        self.mistakes = tuple(mistakes)
        super().__init__(self.mistakes)

    def __str__(self) -> str:
        alike: dict[object, list[Diagnostic]] = {}
        for diagnostic in self.mistakes:
            alike.setdefault((diagnostic.location.file, *diagnostic[1:]), []).append(diagnostic)
        shown = {each: str(each) for group in alike.values() for each in group[:_REPEATS]}
        for group in alike.values():
            if rest := [each.location.line for each in group[_REPEATS:]]:
                shown[group[_REPEATS - 1]] += f"\n  and likewise on lines {_ranges(rest)}"
        lines = [shown[diagnostic] for diagnostic in self.mistakes if diagnostic in shown]
        if len(self.mistakes) >= MAX_DIAGNOSTICS:
            lines.append(f"stopped after {MAX_DIAGNOSTICS} mistakes")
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
    """One error in a source. It is caught where compiling can go on, and added to Diagnostics."""

    def __init__(self, location: Location, message: str, hint: str = "") -> None:
        self.diagnostic = Diagnostic(location, message, hint)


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
        """The warnings, in the order of their locations."""
        return sorted(self._warnings.values())

    def warn(self, location: Location, message: str, hint: str = "") -> None:
        """Note something that is probably a mistake, but that doesn't stop the build."""
        self.reported += 1
        if len(self._warnings) < MAX_DIAGNOSTICS:
            self._warnings.setdefault((location, message), Diagnostic(location, message, hint))

    def report_warnings(self, strict: bool = False) -> None:
        """Log the warnings, or if `strict` raise them as a SourceError."""
        warnings, log = self.warnings, logging.getLogger("lexdb")
        if strict and warnings:
            raise SourceError(warnings)
        for warning in warnings[:MAX_WARNINGS]:
            log.warning("%s", warning)
        if len(warnings) > MAX_WARNINGS:
            log.warning("only the first %d warnings are shown", MAX_WARNINGS)

    def add(self, location: Location, message: str, hint: str = "") -> None:
        """Note an error. When there are too many to be worth reading, raise a SourceError."""
        self.reported += 1
        self._found.setdefault((location, message), Diagnostic(location, message, hint))
        if len(self._found) >= MAX_DIAGNOSTICS:
            self.check()

    def check(self) -> None:
        """Raise a SourceError if there is any error."""
        if self._found:
            raise SourceError(sorted(self._found.values()))
