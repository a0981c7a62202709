"""Workers on this machine."""

import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import takewhile
from multiprocessing.synchronize import Event
from threading import Thread
from typing import Any, Final

from lexdb.cache import cached_property
from lexdb.corpus.jobs import Chunk, Job, work_through
from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon

#: On Windows a `ProcessPoolExecutor` refuses more processes than this.
_MOST_ON_WINDOWS: Final = 61


class Processes:
    """A pool of local processes, for use in a `with` block."""

    def __init__(self, job: Job, lexicon: Lexicon, count: int) -> None:
        if sys.platform == "win32":
            count = min(count, _MOST_ON_WINDOWS)
        self._count = count
        self._stop = multiprocessing.Event()
        self._executor = ProcessPoolExecutor(
            count, initializer=_Worker.begin, initargs=(job, pickle.dumps(lexicon), self._stop)
        )

    def __enter__(self) -> "Processes":
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._executor.shutdown(cancel_futures=True)

    def count(self) -> int:
        """How many processes there are."""
        return self._count

    def submit(self, items: list[Any]) -> Callable[[], Chunk]:
        """Hand out a chunk. The function that is returned waits for it."""
        with _noticing_deaths():
            future = self._executor.submit(_Worker.do, items)

        def wait() -> Chunk:
            with _noticing_deaths():
                return future.result()

        return wait


@contextmanager
def _noticing_deaths() -> Iterator[None]:
    try:
        yield
    except BrokenProcessPool:
        raise LexdbError("a worker process died: it was killed, or could not start") from None


class _Worker:
    """The state of one worker process."""

    current: "_Worker"

    def __init__(self, job: Job, lexicon: bytes, stop: Event) -> None:
        self._job = job
        self._lexicon = lexicon
        self._stop = stop

    @classmethod
    def begin(cls, job: Job, lexicon: bytes, stop: Event) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends the run, in good order
        Thread(target=_end_with_parent, daemon=True).start()
        cls.current = cls(job, lexicon, stop)

    @classmethod
    def do(cls, items: list[Any]) -> Chunk:
        worker = cls.current
        return work_through(worker._work, takewhile(lambda _: not worker._stop.is_set(), items))

    @cached_property
    def _work(self) -> Callable[[Any], Any]:
        # Not at the start of the process, where an error would only show as a broken pool.
        return self._job.start(pickle.loads(self._lexicon))


def _end_with_parent() -> None:
    """A pool's workers wait for work for ever if their parent is killed."""
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)
