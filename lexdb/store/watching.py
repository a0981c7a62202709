"""Noticing that an open file has been written to in place, as `cp` does."""

import os
import time
from collections.abc import Callable
from typing import Final

#: A file's times go in ticks, so a change this soon after another may leave them as they were.
_TICK: Final = 0.02


class Watch:
    """Follows the file that is at a path now, whatever takes that name later.

    `read_mark` reads afresh what identifies the content at the path. It is asked only when the
    file's status has changed, to tell new content from a `touch` or a `chmod`.
    """

    def __init__(self, path: str, read_mark: Callable[[str], object]) -> None:
        self._path = os.path.realpath(path)
        self._read_mark = read_mark
        self._descriptor = os.open(path, os.O_RDONLY)
        age = time.time() - os.fstat(self._descriptor).st_mtime
        if 0 <= age < _TICK:
            time.sleep(_TICK - age)
        self._status = self._status_now()
        self._changed = False
        #: The mark of the content that the reader has, once it is known.
        self.mark: object = None

    def changed(self) -> bool:
        """Whether the content is no longer what it was."""
        if not self._changed and (status := self._status_now()) != self._status:
            if self._has_its_name() and os.access(self._path, os.R_OK):
                self._changed = self._read_mark(self._path) != self.mark
            else:  # a new name, or none, changes only the last of its times
                self._changed = status[:2] != self._status[:2]
            self._status = status
        return self._changed

    def close(self) -> None:
        """Let go of the file."""
        os.close(self._descriptor)

    def _status_now(self) -> tuple[int, int, int]:
        status = os.fstat(self._descriptor)
        return status.st_size, status.st_mtime_ns, status.st_ctime_ns

    def _has_its_name(self) -> bool:
        try:
            return os.path.samestat(os.stat(self._path), os.fstat(self._descriptor))
        except OSError:
            return False
