"""Mistakes in sources, collected so that one run reports them all."""

import difflib
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.errors import LexdbError

MAX_MISTAKES: Final = 1000
_FEW_CHOICES: Final = 8
_REPEATS: Final = 10  # of one mistake in a file that are spelt out


class Place(NamedTuple):
    """Where something is written. Lines and columns count from 1, and 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    heading: str = ""  # of the column, in a word list

    def __str__(self) -> str:
        return ":".join(str(part) for part in self[:3] if part)


class Mistake(NamedTuple):
    """What is wrong, where, and what might mend it."""

    place: Place
    message: str
    hint: str = ""

    def __str__(self) -> str:
        place = self.place
        cell = f"row {place.line}, column '{place.heading}': " if place.heading else ""
        return f"{place}: {cell}{self.message}" + (f"; {self.hint}" if self.hint else "")


class SourceError(LexdbError):
    """The sources have mistakes. The message gives the place of each of `mistakes`."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = tuple(mistakes)
        super().__init__(self.mistakes)

    def __str__(self) -> str:
        alike: dict[object, list[Mistake]] = {}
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


class Fault(Exception):
    """Carries one mistake to the nearest point from which work can go on."""

    def __init__(self, place: Place, message: str, hint: str = "") -> None:
        self.mistake = Mistake(place, message, hint)


class Mistakes:
    """The mistakes found so far. One that many lemmas run into is kept once."""

    def __init__(self) -> None:
        self._found: dict[tuple[Place, str], Mistake] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, place: Place, message: str, hint: str = "") -> None:
        """Note a mistake, and give up if there are too many to be worth reading."""
        self._found.setdefault((place, message), Mistake(place, message, hint))
        if len(self._found) >= MAX_MISTAKES:
            self.check()

    def check(self) -> None:
        """Raise a SourceError if there is any mistake."""
        if self._found:
            raise SourceError(sorted(self._found.values()))


def closest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` is most likely a slip for, if any."""
    folded = {other.lower(): other for other in sorted(known)}
    matches = difflib.get_close_matches(name.lower()[:100], folded, 1, cutoff)
    return folded[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A hint for an unknown name: the nearest known one, else `otherwise`, else the choices."""
    choices = sorted(known)
    if (match := closest(name, choices)) is not None:
        return f"did you mean '{match}'?"
    if otherwise or not choices:
        return otherwise
    more = ", ..." if len(choices) > _FEW_CHOICES else ""
    return f"choose from {', '.join(choices[:_FEW_CHOICES])}{more}"
