"""Keeping Python's garbage collector from slowing a build down."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

_THRESHOLDS: Final = (100_000, 100, 10)


@contextmanager
def rare_collection() -> Iterator[None]:
    """Let the collector run seldom during a block or a function.

    A build keeps millions of small objects and has few cycles, so looking through them again and
    again would take a fifth of its time.
    """
    before = gc.get_threshold()
    if not 0 < before[0] < _THRESHOLDS[0]:  # it is off, or another build has seen to it
        yield
        return
    gc.set_threshold(*_THRESHOLDS)
    try:
        yield
    finally:
        gc.set_threshold(*before)
