"""Workers of a Dask cluster. This module needs the `distributed` package."""

import asyncio
import os
import tempfile
import time
import uuid
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from threading import Lock
from typing import Any, Final

import distributed

from lexdb.corpus.jobs import Chunk, Job, work_through
from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon

#: How many seconds to wait for the scheduler, and for a cluster that has no workers.
_CONNECTING: Final = 10
_WITHOUT_WORKERS: Final = 120

#: How many seconds the number of workers is taken to stay the same.
_RECOUNT: Final = 2

# The library has few type annotations.
_dask: Any = distributed


class _Delivery(distributed.WorkerPlugin):
    """The lexicon and the job. The scheduler gives them to each worker once, also to latecomers."""

    def __init__(self, job: Job, lexicon: Lexicon) -> None:
        self.name = f"lexdb-{uuid.uuid4().hex}"
        self._job = job
        self._checksum = lexicon.info()["checksum"]
        self._content = Path(lexicon.path).read_bytes()

    def setup(self, worker: Any) -> None:
        """Keep the file in the worker's own scratch folder."""
        handle, self._path = tempfile.mkstemp(".lexdb", dir=worker.local_directory)
        with os.fdopen(handle, "wb") as file:
            file.write(self._content)
        self._content = b""
        self._lock = Lock()
        self._lexicon: Lexicon | None = None
        self._work: Callable[[Any], Any] | None = None

    def teardown(self, worker: Any) -> None:
        """Remove the file."""
        with self._lock:
            if self._lexicon is not None:
                self._lexicon.close()
            Path(self._path).unlink(missing_ok=True)

    def work(self) -> Callable[[Any], Any]:
        """The job, started once for all of the worker's threads."""
        with self._lock:
            if self._work is None:
                self._lexicon = Lexicon(self._path, preload=False)
                if self._lexicon.info()["checksum"] != self._checksum:
                    raise LexdbError("the lexicon's file was replaced after it was opened")
                self._work = self._job.start(self._lexicon)
            return self._work


class _Cleaner(distributed.SchedulerPlugin):
    """Withdraws a delivery, and then itself, when its client has left or was killed."""

    def __init__(self, delivery: str, client: str) -> None:
        self.name = f"{delivery}-cleaner"
        self._delivery = delivery
        self._client = client

    def remove_client(self, scheduler: Any, client: str) -> None:
        """Called by the scheduler for each client whose connection ends."""
        if client == self._client:
            self._task = asyncio.ensure_future(self._clean(scheduler))

    async def _clean(self, scheduler: Any) -> None:
        try:
            if self._delivery in scheduler.worker_plugins:
                await scheduler.unregister_worker_plugin(None, self._delivery)
        finally:
            scheduler.remove_plugin(self.name)


def _do(name: str, items: list[Any]) -> Chunk:
    delivery = _dask.get_worker().plugins.get(name)
    if delivery is None:  # the run has ended, and nobody waits for this chunk
        return Chunk([], None)
    return work_through(delivery.work(), items)


class Cluster:
    """The workers of the scheduler at an address, for use in a `with` block.

    When a worker dies, the scheduler gives its chunks to another.
    """

    def __init__(self, job: Job, lexicon: Lexicon, address: str) -> None:
        self._address = address
        self._delivery = _Delivery(job, lexicon)
        self._count = 0
        self._counted = 0.0

    def __enter__(self) -> "Cluster":
        with ExitStack() as stack:
            try:
                client = _dask.Client(self._address, timeout=_CONNECTING, set_as_default=False)
            except (OSError, ValueError, TypeError) as error:
                raise LexdbError(f"no Dask scheduler at {self._address}: {error}") from None
            self._client = client
            stack.callback(client.close)
            stack.callback(self._withdraw)
            self._call(client.register_plugin, _Cleaner(self._delivery.name, client.id))
            self._call(client.register_plugin, self._delivery)
            self._leave = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._leave.close()

    def count(self) -> int:
        """How many threads the cluster has, or 1 while it has none."""
        return max(1, self._threads())

    def submit(self, items: list[Any]) -> Callable[[], Chunk]:
        """Hand out a chunk. The function that is returned waits for it."""
        # Bound in a partial, since Dask would read a string among the arguments as a task's key.
        task = partial(_do, self._delivery.name, items)
        future = self._call(self._client.submit, task, key=f"lexdb-{uuid.uuid4().hex}", retries=2)
        return partial(self._wait, future)

    def _wait(self, future: Any) -> Chunk:
        alone = 0
        while alone < _WITHOUT_WORKERS:
            with suppress(TimeoutError):
                chunk: Chunk = self._call(future.result, timeout=_RECOUNT)
                return chunk
            alone = 0 if self._threads() else alone + _RECOUNT
        raise LexdbError(f"the cluster at {self._address} has had no workers for {alone} seconds")

    def _threads(self) -> int:
        if time.monotonic() - self._counted >= _RECOUNT:
            self._count = sum(self._call(self._client.nthreads).values())
            self._counted = time.monotonic()
        return self._count

    def _withdraw(self) -> None:
        with suppress(LexdbError, TimeoutError):  # the cluster may be what failed
            self._call(self._client.unregister_worker_plugin, self._delivery.name)

    def _call(self, function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        """Dask hands on any exception of the scheduler, the workers and the network between."""
        try:
            return function(*arguments, **options)
        except (LexdbError, TimeoutError):
            raise
        except Exception as error:
            raise LexdbError(
                f"the cluster at {self._address} failed: {type(error).__name__}: {error}."
                " The scheduler and the workers need the same versions of lexdb and Dask as here."
            ) from error
