"""A cache that is bounded by the size of its contents, and the lock that guards shared state."""

import functools
import os
import sys
import threading
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, Final, TypeVar

K = TypeVar("K")
V = TypeVar("V")

#: Held for each use of a shared connection, and for each change to a cache. A fork waits for
#: it, so that the child inherits neither of them half-way through another thread's work.
LOCK: Final = threading.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=LOCK.acquire, after_in_parent=LOCK.release, after_in_child=LOCK.release
    )

_OVERHEAD: Final = 250  # bytes for a key and its book-keeping


class Cache(dict[K, V]):
    """A dict that makes missing values, and drops the oldest when they pass `budget` bytes.

    A hit is a plain dict look-up and takes no lock. Two threads may both make a value.
    """

    def __init__(self, make: Callable[[K], V], size: Callable[[V], int], budget: int) -> None:
        self._make = make
        self._size = size
        self._budget = self._room = budget
        self._ages: deque[tuple[K, int]] = deque()

    def __missing__(self, key: K) -> V:
        value = self._make(key)
        size = self._size(value) + _OVERHEAD
        with LOCK:
            if key not in self:
                self[key] = value
                self._ages.append((key, size))
                self._room -= size
                while self._room < 0:
                    oldest, freed = self._ages.popleft()
                    del self[oldest]
                    self._room += freed
        return value

    def clear(self) -> None:
        with LOCK:
            super().clear()
            self._ages.clear()
            self._room = self._budget


if TYPE_CHECKING or sys.version_info >= (3, 12):
    from functools import cached_property as cached_property
else:

    class cached_property(functools.cached_property):
        """As in Python 3.12: without the lock, which a forked child could inherit shut."""

        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            return vars(instance).setdefault(self.attrname, self.func(instance))
