"""A linear classifier over features that are strings.

A feature's weights for all classes are the 32-bit fields of one integer. Adding two such integers
adds each class's weights, so one `sum` scores every class, several times faster than a loop.
"""

import struct
from collections.abc import Iterable, Mapping, Sequence
from typing import Final

FIELD_BITS: Final = 32
_ZERO: Final = 1 << FIELD_BITS - 1


class Classifier:
    """Some classes, and the packed weights of each feature."""

    def __init__(self, classes: Sequence[str], weights: dict[str, int]) -> None:
        self.classes = tuple(classes)
        self.weights = weights
        #: The packed weights that are 1 for one class, and 0 for the others.
        self.units = [1 << FIELD_BITS * number for number in range(len(classes))]
        self._fields = struct.Struct(f"<{len(classes)}i")
        self._zero = _ZERO * sum(self.units)
        self._mask = (1 << FIELD_BITS * len(classes)) - 1

    def scores(self, features: Iterable[str]) -> tuple[int, ...]:
        """The sum of the features' weights for each class."""
        return self.unpack(sum(filter(None, map(self.weights.get, features))))

    def unpack(self, packed: int) -> tuple[int, ...]:
        """The weight for each class."""
        # With half its range added no field borrows from the next, and the xor takes that off.
        fields = (packed + self._zero ^ self._zero) & self._mask
        return self._fields.unpack(fields.to_bytes(self._fields.size, "little"))

    def rows(self) -> dict[str, Mapping[str, int]]:
        """Each feature's weights by class, without those that are 0."""
        return {
            feature: {c: w for c, w in zip(self.classes, self.unpack(packed), strict=True) if w}
            for feature, packed in self.weights.items()
        }
