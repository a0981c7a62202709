"""How long phrases can be, and the length that a sentence aims at."""

import re
from collections.abc import Callable, Iterable
from typing import Final, NamedTuple, TypeAlias

from lexdb.generator.request import MAX_WORDS

#: The length of a phrase that never ends, or that has no upper bound.
ENDLESS: Final = MAX_WORDS + 1

#: A choice of categories. The empty choice is any category.
Categories: TypeAlias = tuple[str, ...]

# Targets lie in this range unless the caller says otherwise, most of them near its middle.
_USUAL: Final = (4, 16)


class CategoryPattern(NamedTuple):
    """A shape, seen only as categories."""

    head: Categories
    arguments: tuple[Categories, ...]
    silent: bool  # some entry of the shape has no word
    spoken: bool  # some entry of the shape has one


def categories(type_: str, left: tuple[int, ...], right: tuple[int, ...]) -> list[Categories]:
    """The category of a type's head, and of each of its arguments in the order of the ARGs."""
    names = re.split(r"[\\/]", type_)
    numbers = [*reversed(left), *reversed(right)]
    if len(names) != len(numbers) + 1:  # a category has a slash in its name
        return [()] * (len(numbers) + 1)
    choices = [() if name == "_" else tuple(name.strip("()").split("|")) for name in names]
    return [choices[0], *(choice for _, choice in sorted(zip(numbers, choices[1:], strict=True)))]


class Lengths:
    """Bounds on the number of words in a phrase of each category, whatever its features."""

    def __init__(self, patterns: Iterable[CategoryPattern]) -> None:
        self._patterns = list(dict.fromkeys(patterns))
        self._least: dict[str | None, int] = {}  # under None, the phrases with no category
        self._settle(self._least, self.cost, min, ENDLESS)

    def least(self, choice: Categories) -> int:
        """The fewest words in a phrase of one of these categories."""
        return min(_known(self._least, choice), default=ENDLESS)

    def cost(self, pattern: CategoryPattern) -> int:
        """The fewest words in a phrase with this head."""
        return min(ENDLESS, (not pattern.silent) + sum(map(self.least, pattern.arguments)))

    def most(self, choice: Categories) -> int:
        """The most words in a phrase of one of these categories."""
        bounds: dict[str | None, int] = {}

        def longest(pattern: CategoryPattern) -> int:
            parts = (max(_known(bounds, each), default=0) for each in pattern.arguments)
            return min(ENDLESS, pattern.spoken + sum(parts))

        self._settle(bounds, longest, max, 0)
        return max(_known(bounds, choice), default=0)

    def under(self, roots: Iterable[Categories]) -> set[CategoryPattern]:
        """The patterns that can occur in a phrase of these categories."""
        found: set[CategoryPattern] = set()
        wanted = list(roots)
        for choice in wanted:
            for pattern in self._patterns:
                fits = not (choice and pattern.head) or set(choice) & set(pattern.head)
                if fits and pattern not in found:
                    found.add(pattern)
                    wanted += (each for each in pattern.arguments if each not in wanted)
        return found

    def _settle(
        self,
        bounds: dict[str | None, int],
        measure: Callable[[CategoryPattern], int],
        best: Callable[[int, int], int],
        worst: int,
    ) -> None:
        """Improve the bounds until no pattern changes one."""
        changed = True
        while changed:
            changed = False
            for pattern in self._patterns:
                length = measure(pattern)
                for name in pattern.head or (None,):
                    known = bounds.get(name, worst)
                    if best(length, known) != known:
                        bounds[name] = length
                        changed = True


def _known(bounds: dict[str | None, int], choice: Categories) -> Iterable[int]:
    if not choice:
        return bounds.values()
    return [bounds[name] for name in (*choice, None) if name in bounds]


def draw_target(random: Callable[[], float], fewest: int, most: int) -> int:
    """A length to aim at: a usual one if the bounds allow that, else one near them."""
    shortest, longest = _USUAL
    low = max(fewest, min(shortest, most))
    high = min(most, max(longest, low + low // 2)) if most == MAX_WORDS else most
    return low + int((random() + random()) / 2 * (high - low + 1))
