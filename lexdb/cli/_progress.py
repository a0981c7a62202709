"""Shows how far a long command has got."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from lexdb.cli._output import note

_Progress = Callable[[str, int, int | None], None]


@contextlib.contextmanager
def stages() -> Iterator[_Progress]:
    """A bar on a terminal. Elsewhere a line for each stage, once the work is no longer quick."""
    if not sys.stderr.isatty():
        quiet_until, shown = time.monotonic() + 2, set[str]()

        def announce(stage: str, done: int, total: int | None) -> None:
            if stage not in shown and time.monotonic() > quiet_until:
                shown.add(stage)
                note(f"{stage}...")

        yield announce
        return

    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        tasks = {}

        def advance(stage: str, done: int, total: int | None) -> None:
            if stage not in tasks:
                for task in bar.task_ids:
                    bar.update(task, visible=False)
                tasks[stage] = bar.add_task(stage, total=total)
            bar.update(tasks[stage], completed=done, total=total, visible=True)

        yield advance
