"""`lexdb.write_corpus`: generated sentences in a format, at any scale."""

from collections.abc import Callable, Generator
from contextlib import closing
from functools import lru_cache, partial
from itertools import count
from typing import Any, Final, NamedTuple

from lexdb.corpus.layouts import LAYOUTS, SentenceRecord, scoped_formulas
from lexdb.corpus.output import DEFAULT_SHARD_SIZE, deliver, format_for, seed_for
from lexdb.corpus.rows import OutputRow, Position
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError
from lexdb.files import Output
from lexdb.generator.candidates import Candidates
from lexdb.generator.found import Found
from lexdb.generator.nesting import depths_of
from lexdb.generator.request import Request, check_controls, check_count
from lexdb.generator.selection import SentencePicker
from lexdb.generator.task import Task
from lexdb.generator.trace import steps
from lexdb.store.lexicon import Lexicon

_NOTATIONS: Final = (None, "tptp", "nltk")
_CACHED_SHAPES: Final = 16_384


class Summary(NamedTuple):
    """What a corpus holds. `shortfall` says why, if it has fewer sentences than were asked for."""

    sentences: int
    seed: int
    lemmas: dict[str, int]  # how often each occurs, the commonest first
    lengths: dict[int, int]  # how many sentences have each number of words
    constructions: dict[str, int]  # how many sentences use each, the commonest first
    shortfall: str | None


def write_corpus(
    lexicon: Lexicon,
    output: Output,
    n: int,
    *,
    seed: int | None = None,
    format: str | None = None,
    scopes: str | None = None,
    trace: bool = False,
    unique: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    shard_size: int = DEFAULT_SHARD_SIZE,
    progress: Callable[[int], None] | None = None,
    **controls: Any,
) -> Summary:
    """Write the `n` sentences that `generate` gives with the same seed and controls.

    Args:
        output: an open text file, a file name, or a folder. A folder gets shards and a manifest,
            and a run that was stopped goes on where it was.
        format: "text", "lf", "jsonl", "csv", "tsv" or "conllu". Default: by the file's extension;
            "jsonl" for a folder, else "lf".
        scopes: "tptp" or "nltk" adds the scoped formulas.
        trace: add the steps of the agenda.
        jobs: how many local processes do the work.
        scheduler: the address of a Dask scheduler whose workers do it instead.
        progress: is told the number of sentences so far.
    """
    check_count(n, "n", least=0)
    runner = Runner(jobs, scheduler)
    runner.check()
    check_controls(controls, "write_corpus")
    extensions = {name: layout.extension for name, layout in LAYOUTS.items()}
    format = format or format_for(output, extensions, "lf")
    job = Writing(Request.checked(**controls), seed_for(output, seed), format, scopes, trace)
    job.check()
    source = _Sentences(lexicon, job, n, unique, runner)
    tally = deliver(source, output, shard_size=shard_size, progress=progress)
    lemmas, constructions = (
        dict(sorted(tally.counts[kind].items(), key=lambda item: (-item[1], item[0])))
        for kind in ("lemmas", "constructions")
    )
    lengths = {int(key): value for key, value in tally.counts["lengths"].items() if key.isdecimal()}
    shortfall = source.selection.shortfall
    if shortfall is None and tally.rows < n:
        shortfall = f"an earlier run found only {tally.rows:,} distinct sentences"
    return Summary(
        tally.rows, job.seed, lemmas, dict(sorted(lengths.items())), constructions, shortfall
    )


class Writing(NamedTuple):
    """The job of making candidate sentences and putting them in a format."""

    request: Request
    seed: int
    format: str
    scopes: str | None
    trace: bool

    def check(self) -> None:
        """Refuse a format that doesn't exist, or has no room for what is asked."""
        if self.format not in LAYOUTS:
            raise LexdbError(f"there is no format {self.format!r}, only {', '.join(LAYOUTS)}")
        if self.scopes not in _NOTATIONS:
            raise LexdbError(f"scopes must be 'tptp' or 'nltk', not {self.scopes!r}")
        for extra in ("scopes", "trace"):
            if getattr(self, extra) and extra not in LAYOUTS[self.format].extras:
                raise LexdbError(f"the format {self.format} has no room for the {extra}")

    def start(self, lexicon: Lexicon) -> Callable[[int], tuple[str, OutputRow] | None]:
        """The function from a candidate's number to its text and its row."""
        candidates = Candidates(lexicon, self.request, self.seed)
        printer = _Printer(candidates.task, self)

        def work(number: int) -> tuple[str, OutputRow] | None:
            found = candidates[number]
            return found and (found.sentence.text, printer.row(found))

        return work


class _Printer:
    def __init__(self, task: Task, job: Writing) -> None:
        self._task = task
        self._job = job
        self._render = LAYOUTS[job.format].render
        self._constructions = lru_cache(_CACHED_SHAPES)(self._constructions_of)

    def row(self, found: Found) -> OutputRow:
        job, sentence = self._job, found.sentence
        entries = [goal.entry for goal in found.reduced]
        shapes = map(self._task.store.shape_of, (entry.id for entry in entries))
        used = sorted({name for shape in shapes for name in self._constructions(shape)})
        scopes = scoped_formulas(sentence.lf, job.scopes)
        trace = steps(self._task, found) if job.trace else None
        lemmas = [entry.lemma for entry in entries if entry.phon]
        counts = {"lemmas": lemmas, "lengths": [str(len(lemmas))], "constructions": used}
        record = SentenceRecord(sentence, used, scopes, trace, partial(depths_of, found.reduced[0]))
        return OutputRow(self._render(record), sentence.text, counts)

    def _constructions_of(self, shape: int) -> list[str]:
        store = self._task.store
        outline, definitions = store.outlines[shape], store.definitions
        names = (*outline.templates, *outline.rules)
        return [name for name in names if name in definitions and definitions[name].construction]


class _Sentences:
    """The source of a corpus of sentences."""

    def __init__(
        self, lexicon: Lexicon, job: Writing, n: int, unique: bool, runner: Runner
    ) -> None:
        self._lexicon = lexicon
        self._job = job
        self._runner = runner
        candidates = Candidates(lexicon, job.request, job.seed)
        self.selection = SentencePicker(
            candidates, n, _Printer(candidates.task, job).row, unique=unique
        )
        self.extension = LAYOUTS[job.format].extension
        self.header = LAYOUTS[job.format].header(job.scopes is not None)
        self.remembers = unique
        layout = {"format": job.format, "scopes": job.scopes, "trace": job.trace}
        self.description = {
            "command": "generate",
            "lexicon_checksum": lexicon.info()["checksum"],
            "seed": job.seed,
            "options": {"n": n, "unique": unique, **layout, **job.request._asdict()},
        }

    def rows(self, start: Position) -> Generator[tuple[int, OutputRow], None, None]:
        selection, label = self.selection, LAYOUTS[self._job.format].label
        selection.next, selection.kept = start.next, start.rows
        selection.seen.update(start.fingerprints)
        with closing(self._runner.run(self._job, self._lexicon, count(start.next))) as candidates:
            for row in selection.pick(candidates):
                yield selection.next, row._replace(text=label(selection.kept) + row.text)
