"""Batch parsing: a record for each line of input, in the order of the lines."""

import hashlib
import json
import tempfile
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing
from functools import partial
from itertools import islice
from typing import IO, Any, Final, NamedTuple

from lexdb.corpus.layouts import LAYOUTS, scoped_formulas
from lexdb.corpus.output import Output, deliver, folder_of
from lexdb.corpus.rows import Position, Row
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError
from lexdb.formats.conllu import conllu_lines
from lexdb.parser import Parse, parse
from lexdb.semantics.scopes import MAX_SCOPES
from lexdb.store.lexicon import Lexicon

#: The formats, each with the extension of its files.
EXTENSIONS: Final = {"text": "txt", "jsonl": "jsonl", "conllu": "conllu"}


class Parsing(NamedTuple):
    """The job of parsing numbered sentences and printing the results."""

    options: Mapping[str, Any]  # those of `parse`
    scopes: str | None
    tree: bool
    format: str
    many: bool  # whether messages and plain text must say which sentence they are about

    def start(self, lexicon: Lexicon) -> Callable[[tuple[int, str]], tuple[Row, list[str]]]:
        """The function from a numbered sentence to its row and its warnings."""
        return partial(self._work, lexicon)

    def _work(self, lexicon: Lexicon, item: tuple[int, str]) -> tuple[Row, list[str]]:
        number, text = item
        try:
            result = parse(lexicon, text, **self.options)
            scopes = [scoped_formulas(each.lf, self.scopes) for each in result.readings]
        except LexdbError as error:
            raise LexdbError(f"sentence {number}: {error}" if self.many else error) from None
        warnings = []
        if any(formulas and len(formulas) == MAX_SCOPES for formulas in scopes):
            warnings.append(f"stopped at the limit of {MAX_SCOPES:,} scopes")
        if self.format == "conllu":
            if not result:
                warnings.append(f"sentence {number} is left out: {result.status}")
            return Row(_conllu(result, number), text, {"statuses": [result.status]}), warnings
        as_json = self.format == "jsonl"
        if result and not result.complete and not as_json:
            count = len(result.readings)
            warnings.append(f"stopped after {count:,} readings; see --max-readings and --budget")
        printed = self._json(result, scopes) if as_json else self._plain(result, scopes)
        return Row(printed, text, {"statuses": [result.status]}), warnings

    def _json(self, result: Parse, scopes: list[list[str] | None]) -> str:
        readings = []
        for reading, formulas in zip(result.readings, scopes, strict=True):
            words = [word._asdict() for word in reading.words]
            item: dict[str, object] = {"lf": reading.lf, "words": words, "guessed": reading.guessed}
            if formulas is not None:
                item["scopes"] = formulas
            if self.tree:
                item["derivation"] = str(reading.derivation)
            readings.append(item)
        why = result.explanation
        record = {
            "sentence": result.sentence,
            "status": result.status,
            "unknown": result.unknown,
            "readings": readings,
            "complete": result.complete,
            "explanation": None if why is None else str(why),
        }
        return json.dumps(record, ensure_ascii=False) + "\n"

    def _plain(self, result: Parse, scopes: list[list[str] | None]) -> str:
        lines = []
        for reading, formulas in zip(result.readings, scopes, strict=True):
            lines.append(reading.lf)
            details = [f"guessed: {', '.join(reading.guessed)}"] if reading.guessed else []
            details += str(reading.derivation).split("\n") if self.tree else []
            lines += (f"  {detail}" for detail in details + (formulas or []))
        if result.status == "no_parse":
            lines.append("no parse")
        if not result:
            lines += str(result.explanation).split("\n")
        if self.many:
            lines = [result.sentence, *(f"  {line}" for line in lines)]
        return "".join(f"{line}\n" for line in lines)


def _conllu(result: Parse, number: int) -> str:
    """The likeliest reading, if there is one."""
    return "".join(
        LAYOUTS["conllu"].label(number) + conllu_lines(result.sentence, lf, derivation)
        for lf, derivation in result.readings[:1]
    )


def write_parses(
    lexicon: Lexicon,
    output: Output,
    texts: Iterable[str],
    job: Parsing,
    runner: Runner,
    *,
    shard_size: int,
    progress: Callable[[int], None] | None,
    warn: Callable[[str], None],
) -> Counter[str]:
    """Parse and write each text. Return how many have each status."""
    runner.check()
    if job.format == "conllu" and (job.scopes or job.tree):
        raise LexdbError("the format conllu has no room for scopes or derivations")
    with ExitStack() as stack:
        checksum = None
        if folder_of(output) is not None:
            # A run may only go on from an earlier one that had the same input.
            checksum, texts = _spooled(texts, stack.enter_context(tempfile.TemporaryFile()))
        source = _Parses(lexicon, texts, job, runner, checksum, warn)
        return deliver(source, output, shard_size=shard_size, progress=progress).counts["statuses"]


def _spooled(texts: Iterable[str], spool: IO[bytes]) -> tuple[str, Iterator[str]]:
    """The checksum of all the texts, and the texts again."""
    digest = hashlib.sha256()
    for text in texts:
        line = json.dumps(text).encode() + b"\n"
        digest.update(line)
        spool.write(line)
    spool.seek(0)
    return digest.hexdigest(), map(json.loads, spool)


class _Parses:
    """The source of a corpus of parses."""

    header = ""
    remembers = False

    def __init__(
        self,
        lexicon: Lexicon,
        texts: Iterable[str],
        job: Parsing,
        runner: Runner,
        checksum: str | None,
        warn: Callable[[str], None],
    ) -> None:
        self._run = partial(runner.run, job, lexicon)
        self._texts = texts
        self._warn = warn
        self.extension = EXTENSIONS[job.format]
        self.description = {
            "command": "parse",
            "lexicon_checksum": lexicon.info()["checksum"],
            "input_checksum": checksum,
            "options": {
                **job.options,
                "scopes": job.scopes,
                "tree": job.tree,
                "format": job.format,
            },
        }

    def rows(self, start: Position) -> Generator[tuple[int, Row], None, None]:
        with closing(self._run(islice(enumerate(self._texts, 1), start.next, None))) as results:
            for done, (row, warnings) in enumerate(results, start.next + 1):
                yield done, row
                for warning in warnings:
                    self._warn(warning)
