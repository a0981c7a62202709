"""`lexdb.batch`: a command's answer to each line of input, in order and in constant memory."""

import json
import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import asdict, fields
from functools import partial
from importlib import import_module
from itertools import islice
from typing import IO, Any, Final, NamedTuple

from lexdb.corpus.lines import Answer, JsonObject, LineJob, json_line
from lexdb.corpus.output import DEFAULT_SHARD_SIZE, deliver, folder_of, format_for
from lexdb.corpus.rows import OutputRow, Position
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.files import Output
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.suggestions import suggest
from lexdb.text import Line, Lines, read_lines

#: The module and the class of each command's `LineJob`.
_JOBS: Final = {
    "analyze": ("lexdb.corpus.word_forms", "Analyzing"),
    "chart": ("lexdb.corpus.analyses", "Charting"),
    "entails": ("lexdb.corpus.verdicts", "Entailing"),
    "inflect": ("lexdb.corpus.word_forms", "Inflecting"),
    "parse": ("lexdb.corpus.parses", "Parsing"),
    "realize": ("lexdb.corpus.realizations", "Realizing"),
    "whynot": ("lexdb.corpus.analyses", "Applying"),
    "say": ("lexdb.corpus.sayings", "Saying"),
    "transform": ("lexdb.corpus.sayings", "Transforming"),
}


def batch(
    lexicon: Lexicon,
    command: str,
    lines: Lines,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    **options: Any,
) -> Iterator[JsonObject]:
    """The records that a command prints with `--json` for some lines, one at a time.

    Each has its `line`, counted from 1. A blank line gives none. A line that can't be taken
    gives one with the status "refused" and the cause as `error`, and the batch goes on.

        >>> frame = pandas.DataFrame(lexdb.batch(lexicon, "parse", "sentences.txt"))

    Args:
        command: one that reads lines, such as "parse" or "realize".
        lines: the path of a file, an open file, or any iterable of strings.
        jobs: how many local processes do the work.
        scheduler: the address of a Dask scheduler whose workers do it instead.
        options: those of the command, such as `max_readings`.
    """
    job = job_for(command, None, format="jsonl", options=options)
    runner = Runner(jobs, scheduler)
    _check(job, lexicon, runner)
    return _records(runner.run(_Answering(job), lexicon, job.inputs(lexicon, read_lines(lines))))


def _records(answers: Generator[Answer, None, None]) -> Iterator[JsonObject]:
    with closing(answers):
        for answer in answers:
            yield from answer.records


def write_batch(
    lexicon: Lexicon,
    command: str,
    lines: Lines,
    output: Output,
    *,
    format: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    shard_size: int = DEFAULT_SHARD_SIZE,
    progress: Callable[[int], None] | None = None,
    **options: Any,
) -> dict[str, int]:
    """Write what a command prints for some lines, and return how many lines have each status.

    The arguments are those of `batch` and `write_corpus`. Warnings go to the logger "lexdb".
    """
    import logging

    return write_answers(
        lexicon,
        job_for(command, output, format=format, options=options),
        lines,
        output,
        Runner(jobs, scheduler),
        shard_size=shard_size,
        progress=progress,
        warn=logging.getLogger("lexdb").warning,
    )


def job_for(
    command: str, output: Output | None, *, format: str | None, options: dict[str, Any]
) -> LineJob:
    """A command's job. An option that is None keeps its default, and a format suits the output."""
    if not isinstance(command, str) or command not in _JOBS:
        raise LexdbError(f"{command!r} is no command that reads lines: {', '.join(sorted(_JOBS))}")
    module, name = _JOBS[command]
    kind: type[LineJob] = getattr(import_module(module), name)
    known = {field.name for field in fields(kind)} - {"format"}
    for unknown in sorted(options.keys() - known):
        hint = suggest(unknown, known - {"many"}, "see its --help")
        raise LexdbError(f"{command} has no option {unknown!r}; {hint}")
    if format is None:
        format = "text" if output is None else format_for(output, kind.extensions)
    if format not in kind.extensions:
        raise LexdbError(f"{command} has no format {format!r}, only {', '.join(kind.extensions)}")
    return kind(format=format, **{k: value for k, value in options.items() if value is not None})


def write_answers(
    lexicon: Lexicon,
    job: LineJob,
    lines: Lines,
    output: Output,
    runner: Runner,
    *,
    shard_size: int,
    progress: Callable[[int], None] | None,
    warn: Callable[[str], None],
) -> dict[str, int]:
    """Write a job's answer to each line, and return how many have each status."""
    _check(job, lexicon, runner)
    if _is_same_file(lines, output):
        raise LexdbError(f"the output {output} would overwrite the input")
    selected = job.inputs(lexicon, read_lines(lines))
    with ExitStack() as stack:
        checksum = None
        if folder_of(output) is not None:
            from tempfile import TemporaryFile

            # A run may only go on from an earlier one that had the same input.
            checksum, selected = _spooled(selected, stack.enter_context(TemporaryFile()))
        source = _Answers(lexicon, selected, job, runner, checksum, warn)
        tally = deliver(source, output, shard_size=shard_size, progress=progress)
    return dict(sorted(tally.counts["statuses"].items()))


def _check(job: LineJob, lexicon: Lexicon, runner: Runner) -> None:
    store_of(lexicon)
    runner.check()
    job.check(lexicon)


def _is_same_file(first: object, second: object) -> bool:
    paths = [each for each in (first, second) if isinstance(each, str | os.PathLike)]
    return len(paths) == 2 and all(map(os.path.isfile, paths)) and os.path.samefile(*paths)


def _spooled(lines: Iterable[Line], spool: IO[bytes]) -> tuple[str, Iterator[Line]]:
    """The checksum of all the lines, and the lines again."""
    from hashlib import sha256

    digest = sha256()
    for line in lines:
        data = json.dumps(line).encode() + b"\n"
        digest.update(data)
        spool.write(data)
    spool.seek(0)
    return digest.hexdigest(), (Line(*json.loads(data)) for data in spool)


class _Answering(NamedTuple):
    """A `LineJob` as the runner sees it. No fault of one line gets out of it."""

    job: LineJob

    def start(self, lexicon: Lexicon) -> Callable[[Line], Answer]:
        return partial(self._numbered if self.job.many else self._alone, lexicon)

    def _alone(self, lexicon: Lexicon, line: Line) -> Answer:
        if line.problem:
            raise LexdbError(line.problem if self.job.many else f"in the argument: {line.problem}")
        return self.job.answer(lexicon, line)

    def _numbered(self, lexicon: Lexicon, line: Line) -> Answer:
        try:
            answer = self._alone(lexicon, line)
        except (UnreadableLexicon, OSError):
            raise  # the next line would fare no better
        except LexdbError as error:
            answer = self.job.refuse(line, str(error))
        except RecursionError:
            answer = self.job.refuse(line, "it is nested too deeply")
        except Exception as error:  # even a bug is not worth the rest of a long run
            answer = self.job.refuse(line, f"a fault in lexdb: {type(error).__name__}: {error}")
        return answer._replace(
            records=[{"line": line.number, **record} for record in answer.records],
            notes=[f"line {line.number}: {note}" for note in answer.notes],
        )


class _Answers:
    """The rows of a batch."""

    header = ""
    remembers = False

    def __init__(
        self,
        lexicon: Lexicon,
        lines: Iterable[Line],
        job: LineJob,
        runner: Runner,
        checksum: str | None,
        warn: Callable[[str], None],
    ) -> None:
        self._run = partial(runner.run, _Answering(job), lexicon)
        self._job = job
        self._lines = lines
        self._warn = warn
        self.extension = job.extensions[job.format]
        self.description = {
            "command": job.command,
            "lexicon_checksum": lexicon.info()["checksum"],
            "input_checksum": checksum,
            "options": {name: value for name, value in asdict(job).items() if name != "many"},
        }

    def rows(self, start: Position) -> Generator[tuple[int, OutputRow], None, None]:
        job = self._job
        with closing(self._run(islice(self._lines, start.next, None))) as answers:
            for done, answer in enumerate(answers, start.next + 1):
                if job.format == "jsonl":
                    text = "".join(map(json_line, answer.records))
                else:
                    text = job.separator * (done > 1) + answer.text
                yield done, OutputRow(text, "", {"statuses": [answer.status]})
                for note in answer.notes:
                    self._warn(note)
