"""How often the generator should draw each production of a grammar that gives no weights."""

from collections.abc import Sequence


def shares(productions: Sequence[tuple[str, Sequence[str]]]) -> list[float]:
    """A share for each left side with the categories on its right."""
    return [1.0 for _ in productions]
