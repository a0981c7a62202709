"""Run a job in this process, in several, or on a cluster, always with the same results."""

from collections.abc import Generator, Iterable
from typing import Any, Final, NamedTuple

from lexdb.corpus.jobs import Job, in_order
from lexdb.errors import LexdbError
from lexdb.generator.request import check_count
from lexdb.store.lexicon import Lexicon

#: The most local processes that a run can have.
MAX_JOBS: Final = 256


class Runner(NamedTuple):
    """Where work is done: by `jobs` local processes, or by the Dask cluster at `scheduler`."""

    jobs: int = 1
    scheduler: str | None = None

    def check(self) -> None:
        """Refuse what can't be run."""
        check_count(self.jobs, "jobs", least=1)
        if self.jobs > MAX_JOBS:
            raise LexdbError(f"jobs can be at most {MAX_JOBS}; use a cluster for more")
        if self.scheduler is not None and self.jobs > 1:
            raise LexdbError("give either jobs or a scheduler; a cluster has its own workers")

    def run(self, job: Job, lexicon: Lexicon, items: Iterable[Any]) -> Generator[Any, None, None]:
        """The result of each item, in order. `items` may be endless; close this to stop."""
        self.check()
        if self.scheduler is not None:
            try:
                from lexdb.corpus.cluster import Cluster
            except ImportError:
                raise LexdbError("a scheduler needs Dask: pip install 'lexdb[cluster]'") from None
            with Cluster(job, lexicon, self.scheduler) as cluster:
                yield from in_order(cluster, items)
        elif self.jobs > 1:
            from lexdb.corpus.processes import Processes

            with Processes(job, lexicon, self.jobs) as processes:
                yield from in_order(processes, items)
        else:
            yield from map(job.start(lexicon), items)
