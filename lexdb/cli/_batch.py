"""What the commands that make many records share: where they run, and where they write."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import click

from lexdb.cli._output import NEGATIVE, note

Command = TypeVar("Command", bound=Callable[..., Any])

_OPTIONS = (
    click.option(
        "-o",
        "--output",
        metavar="PATH",
        help="Write to this file. A folder, or a name without an extension, gets shards and a"
        " manifest; run the same command again to go on after an interruption.",
    ),
    click.option(
        "--shard-size",
        type=click.IntRange(min=1),
        default=10_000,
        metavar="N",
        help="Records in each file of a folder. Default: 10000.",
    ),
    click.option(
        "-j",
        "--jobs",
        type=click.IntRange(min=1),
        default=1,
        metavar="N",
        help="Work in this many local processes. The output is the same.",
    ),
    click.option(
        "--scheduler", metavar="ADDRESS", help="Work on the Dask cluster with this scheduler."
    ),
)


def batch_options(command: Command) -> Command:
    """Add the options that become `output`, `shard_size`, `jobs` and `scheduler`."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def chosen_format(format: str | None, as_json: bool) -> str | None:
    """The format that `--format` or `--json` asks for, if any."""
    if as_json and format not in (None, "jsonl"):
        raise click.UsageError("--json is --format jsonl; give only one of them")
    return "jsonl" if as_json else format


@contextmanager
def exit_if_unmet() -> Iterator[None]:
    """End with the obstacle and a negative answer if the generator can't meet a request."""
    from lexdb.generator import GaveUp, Impossible

    try:
        yield
    except (Impossible, GaveUp) as failure:
        note(str(failure))
        raise SystemExit(NEGATIVE) from None


def note_shortfall(n: int, shortfall: str | None) -> None:
    """Flush the records, and say after them if there were fewer than `n`."""
    sys.stdout.flush()
    if shortfall:
        note(f"{n:,} were asked for, but {shortfall}")


@contextmanager
def progress_bar(
    noun: str, total: int | None, output: str | None
) -> Iterator[Callable[[int], None] | None]:
    """A function that shows how many records are done, if a terminal is free to show it."""
    if not sys.stderr.isatty() or (output is None and sys.stdout.isatty()):
        yield None
        return
    from time import monotonic

    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # Refreshed by hand: a thread of its own would be running when worker processes are forked.
    with Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    ) as progress:
        task = progress.add_task(noun, total=total)
        due = 0.0

        def show(done: int) -> None:
            nonlocal due
            if monotonic() >= due:
                progress.update(task, completed=done, refresh=True)
                due = monotonic() + 0.1

        yield show
