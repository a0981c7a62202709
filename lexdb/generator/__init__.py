"""Random sentences with their meanings, after section 2.4 of the paper."""

from lexdb.generator.request import GaveUp, Impossible
from lexdb.generator.stream import generate

__all__ = ["GaveUp", "Impossible", "generate"]
