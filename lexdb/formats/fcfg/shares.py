"""How often the generator should draw each production of a grammar that gives no weights."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import prod
from typing import Final

#: A category whose productions lead back to it more often than this, on average, is seldom brief:
#: `VP -> VP PP | V` is enough. Each way back then multiplies a share by the damping.
_EXPLOSIVE: Final = 0.4
_DAMPING: Final = 0.4


def shares(productions: Sequence[tuple[str, tuple[str, ...]]]) -> list[float]:
    """A share for each production, given as its left side and the categories on its right."""
    group = _recursive_groups(productions)
    returns = {
        (left, right): sum(group[category] == group[left] for category in right)
        for left, right in productions
    }
    excess: dict[str, float] = defaultdict(float)
    for (left, _), count in returns.items():
        excess[left] += count - _EXPLOSIVE
    return [
        prod([_DAMPING] * returns[left, right], start=1.0) if excess[left] > 0 else 1.0
        for left, right in productions
    ]


def _recursive_groups(productions: Iterable[tuple[str, tuple[str, ...]]]) -> dict[str, str]:
    """For each category, one of those that it leads to and back from, by Kosaraju's algorithm."""
    below: dict[str, list[str]] = defaultdict(list)
    above: dict[str, list[str]] = defaultdict(list)
    for left, right in productions:
        below[left] += right
        for category in right:
            above[category].append(left)
    finished = list(_depth_first(list(below), below, set()))
    seen: set[str] = set()
    return {
        member: leader
        for leader in reversed(finished)
        for member in _depth_first([leader], above, seen)
    }


def _depth_first(
    starts: Iterable[str], edges: Mapping[str, list[str]], seen: set[str]
) -> Iterator[str]:
    """The categories not yet seen that these lead to, each after all that it leads to."""
    stack = [("", iter(starts))]
    while stack:
        following = next((each for each in stack[-1][1] if each not in seen), None)
        if following is not None:
            seen.add(following)
            stack.append((following, iter(edges.get(following, ()))))
        elif category := stack.pop()[0]:
            yield category
