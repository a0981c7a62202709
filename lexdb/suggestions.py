"""Suggests the known names that are nearest to a misspelt one."""

from collections.abc import Iterable
from typing import Final

_LONGEST_NAME: Final = 200
_FEW_CHOICES: Final = 8


def near_matches(name: str, known: Iterable[str], count: int = 5, cutoff: float = 0.6) -> list[str]:
    """The known names that are most like `name`, the likest first. Capitals don't count.

    >>> near_matches("Nubmer", ["gender", "number"])
    ['number']
    """
    from difflib import get_close_matches

    folded = {other.lower(): other for other in sorted(known)}
    found = get_close_matches(name.lower()[:_LONGEST_NAME], folded, count, cutoff)
    return [folded[each] for each in found]


def closest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` is most likely a slip for, if any."""
    return next(iter(near_matches(name, known, 1, cutoff)), None)


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A hint for an unknown name: the nearest known one, else `otherwise`, else the choices."""
    choices = sorted(known)
    if (match := closest(name, choices)) is not None:
        return f"did you mean '{match}'?"
    if otherwise or not choices:
        return otherwise
    more = ", ..." if len(choices) > _FEW_CHOICES else ""
    return f"choose from {', '.join(choices[:_FEW_CHOICES])}{more}"


def did_you_mean(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """The end of a message about an unknown name: `; did you mean 'x'?`, or nothing."""
    match = closest(name, known, cutoff)
    return "" if match is None else f"; did you mean '{match}'?"
