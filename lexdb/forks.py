"""Making a fork wait until no other thread is inside SQLite or an import.

A child has only the thread that forked, so a lock that another thread held stays shut for good.
SQLite and Python's imports have such locks. Short uses of them hold `cache.LOCK`. Long work runs
in `held_back` instead, which any number of threads can do at once.
"""

import os
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

import lexdb.cache  # noqa: F401  (imported first, so that a fork takes its lock last)

#: Seconds that new work waits for a fork, and a fork for work. Each may be waiting for the other.
_COURTESY: Final = 1.0
_PATIENCE: Final = 120.0


class _Gate:
    def __init__(self) -> None:
        self.changed = threading.Condition()
        self.working: Counter[int] = Counter()  # how deep each thread is in `held_back`
        self.forking: set[int] = set()

    def before_fork(self) -> None:
        self.changed.acquire()
        self.forking.add(threading.get_ident())
        self.changed.notify_all()
        self.changed.wait_for(lambda: self.working.keys() <= self.forking, _PATIENCE)

    def after_in_parent(self) -> None:
        self.forking.discard(threading.get_ident())
        self.changed.notify_all()
        self.changed.release()

    def after_in_child(self) -> None:
        me = threading.get_ident()
        self.changed = threading.Condition()
        self.working = +Counter({me: self.working[me]})
        self.forking = set()


_GATE: Final = _Gate()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_GATE.before_fork,
        after_in_parent=_GATE.after_in_parent,
        after_in_child=_GATE.after_in_child,
    )


@contextmanager
def held_back() -> Iterator[None]:
    """Keep other threads from forking during a block or a function."""
    me = threading.get_ident()
    with _GATE.changed:
        if _GATE.forking and me not in _GATE.working:
            _GATE.changed.wait_for(lambda: not _GATE.forking, _COURTESY)
        _GATE.working[me] += 1
    try:
        yield
    finally:
        with _GATE.changed:
            _GATE.working[me] -= 1
            if not _GATE.working[me]:
                del _GATE.working[me]
                _GATE.changed.notify_all()


def let_through() -> bool:
    """Let a fork that waits go ahead. Long work calls this where it holds no shared lock.

    It returns False, so that it can be SQLite's progress handler.
    """
    if _GATE.forking:
        me = threading.get_ident()
        with _GATE.changed:
            if depth := _GATE.working.pop(me, 0):
                try:
                    _GATE.changed.notify_all()
                    _GATE.changed.wait_for(lambda: not _GATE.forking, _COURTESY)
                finally:
                    _GATE.working[me] = depth
    return False
