"""The commands that answer an argument, or else each line of input."""

import sys
from contextlib import nullcontext
from typing import Any, cast

import click

from lexdb.cli._batch import Command, batch_options, chosen_format, progress_bar
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, StandardOutput, note
from lexdb.errors import LexdbError

_input_option = click.option(
    "-i", "--input", "input_path", metavar="FILE", help="Read the lines from this file."
)


def line_options(command: Command) -> Command:
    """Add the options that `answer_lines` takes care of."""
    return lexicon_option(json_option(_input_option(batch_options(command))))


def answer_lines(
    command: str,
    argument: str | None,
    *,
    lexicon_path: str | None,
    as_json: bool,
    input_path: str | None,
    output: str | None,
    shard_size: int,
    jobs: int,
    scheduler: str | None,
    format: str | None = None,
    status_if_refused: int = NEGATIVE,
    **options: Any,
) -> None:
    """Run a command's `LineJob` with its `options`, and exit if an answer is negative."""
    from lexdb.corpus.batches import job_for, write_answers
    from lexdb.corpus.lines import REFUSED
    from lexdb.corpus.runner import Runner
    from lexdb.text import Lines

    many = argument is None
    if not many and input_path is not None:
        raise click.UsageError("give either an argument or --input")
    output = None if output == "-" else output
    input_path = None if input_path == "-" else input_path
    format = chosen_format(format, as_json)
    lines: Lines = [argument] if argument is not None else input_path or _StandardInput()
    is_text = bool(options.get("split"))  # then even an argument may give many answers
    if is_text and argument is not None:
        lines = argument.split("\n")
    job = job_for(command, output, format=format, options={**options, "many": many or is_text})
    # At a terminal, someone who types lines one by one wants no bar between them.
    is_batch = many and (input_path is not None or not sys.stdin.isatty())
    with progress_bar("lines", None, output) if is_batch else nullcontext() as progress:
        statuses = write_answers(
            open_lexicon(lexicon_path, busy=many),
            job,
            lines,
            output or StandardOutput(),
            Runner(jobs, scheduler),
            shard_size=shard_size,
            progress=progress,
            warn=note,
        )
    if output is not None:
        note(", ".join(f"{count:,} {status}" for status, count in statuses.items()) or "no lines")
    if statuses.keys() - set(job.positive):
        raise SystemExit(status_if_refused if REFUSED in statuses else NEGATIVE)


class _StandardInput:
    """Flushes the output before each read, so that another program can converse through pipes."""

    def read(self, size: int, /) -> bytes:
        sys.stdout.flush()
        try:
            return cast(bytes, cast(Any, sys.stdin.buffer).read1(size))
        except OSError as error:
            raise LexdbError(f"cannot read the input: {error.strerror}") from None
