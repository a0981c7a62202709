"""Where rows go: to a stream, to one file, or to a folder of shards."""

import os
from collections.abc import Callable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Final

from lexdb.corpus.rows import Position, RowSource, Tally
from lexdb.errors import LexdbError
from lexdb.files import Output, writing
from lexdb.generator.request import check_count
from lexdb.generator.stream import settle_seed
from lexdb.store.output import refuse_lexicon

DEFAULT_SHARD_SIZE: Final = 10_000


def folder_of(output: Output) -> Path | None:
    """The folder that an output names: one that exists, ends in a slash or has no extension."""
    if not isinstance(output, str | os.PathLike):
        return None
    path = Path(output)
    if path.exists():
        return path if path.is_dir() else None
    return path if os.fspath(output).endswith(("/", os.sep)) or not path.suffix else None


def format_for(output: Output, extensions: Mapping[str, str], otherwise: str = "text") -> str:
    """The first format whose extension a file has. A folder gets JSON Lines."""
    if folder_of(output) is not None:
        return "jsonl"
    suffix = Path(output).suffix.lower() if isinstance(output, str | os.PathLike) else ""
    suffix = ".jsonl" if suffix in (".json", ".ndjson") else suffix
    return next((name for name, each in extensions.items() if suffix == f".{each}"), otherwise)


def seed_for(output: Output, seed: int | None) -> int:
    """The caller's seed, else that of an earlier run in the same folder, else a fresh one."""
    if seed is None and (folder := folder_of(output)) is not None:
        from lexdb.corpus.shards import read_manifest

        seed = (read_manifest(folder) or {}).get("seed")
    return settle_seed(seed)


def deliver(
    source: RowSource,
    output: Output,
    *,
    shard_size: int = DEFAULT_SHARD_SIZE,
    progress: Callable[[int], None] | None = None,
) -> Tally:
    """Write all rows of a source, telling `progress` how many there are so far."""
    check_count(shard_size, "the shard size", least=1)
    report = progress or (lambda rows: None)
    if not isinstance(output, str | os.PathLike):
        if not hasattr(output, "write"):
            raise LexdbError(f"the output is a path or an open file, not {type(output).__name__}")
        return _pour(source, output.write, report)
    if (folder := folder_of(output)) is None:
        refuse_lexicon(output)
        with writing(output) as file:
            return _pour(source, lambda text: file.write(text.encode()), report)
    from lexdb.corpus.shards import Folder

    try:
        return Folder(folder, source, shard_size).write(report)
    except OSError as error:
        raise LexdbError(f"can't write {os.fspath(output)}: {error.strerror}") from None


def _pour(
    source: RowSource, write: Callable[[str], object], report: Callable[[int], None]
) -> Tally:
    tally = Tally()
    write(source.header)
    with closing(source.rows(Position())) as rows:
        for _, row in rows:
            write(row.text)
            tally.add(1, row.counts)
            report(tally.rows)
    return tally
