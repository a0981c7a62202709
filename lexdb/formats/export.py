"""A whole lexicon as JSON Lines, Prolog facts or a table of word forms, or as its sources."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import count, islice
from typing import TYPE_CHECKING, Final

from lexdb.errors import LexdbError
from lexdb.files import Output, write_text, writing
from lexdb.store.lexicon import require_grammar, store_of
from lexdb.store.selection import FIELDS

if TYPE_CHECKING:
    from lexdb.store.entry import Entry
    from lexdb.store.lexicon import Lexicon

FORMATS: Final = ("jsonl", "prolog", "csv", "unimorph", "source")

_BY_SUFFIX: Final = {".pl": "prolog", ".csv": "csv"}


def export(lexicon: Lexicon, output: Output, format: str | None = None) -> int:
    """Write out a lexicon's entries, word forms or sources, and return how many there are.

    Args:
        output: an open text file, or the name of a file, which appears whole or not at all.
        format: "jsonl" for a JSON object an entry, "prolog" for a fact an entry, "csv" or
            "unimorph" for a line a word form, or "source" to recover the sources into the folder
            `output`. Default: "prolog" for a name that ends in .pl, "csv" for .csv, else "jsonl".
    """
    store_of(lexicon)
    if not isinstance(output, str | os.PathLike) and not hasattr(output, "write"):
        raise LexdbError(f"the output is a path or an open file, not {type(output).__name__}")
    path = os.fspath(output) if isinstance(output, str | os.PathLike) else None
    format = format or _BY_SUFFIX.get(os.path.splitext(path or "")[1].lower(), "jsonl")
    if format == "source":
        if not path:
            raise LexdbError("the format source needs a folder to write in")
        return write_sources(lexicon, path)
    if format not in FORMATS:
        raise LexdbError(f"there is no format {format!r}, only {', '.join(FORMATS)}")
    counter = count()
    lines = (line for line, _ in zip(_lines(lexicon, format), counter, strict=False))
    if isinstance(output, str | os.PathLike):
        write_lines(lines, os.fspath(output))
    else:
        for line in lines:
            output.write(line + "\n")
    return len(lexicon) if format == "prolog" else next(counter) - (format == "csv")


def _lines(lexicon: Lexicon, format: str) -> Iterator[str]:
    if format in ("jsonl", "prolog"):
        return jsonl_lines(lexicon) if format == "jsonl" else prolog_lines(lexicon)
    from lexdb.formats.word_forms import csv_lines, unimorph_lines
    from lexdb.store.words import Words

    words = Words.of(store_of(lexicon))
    return csv_lines(words) if format == "csv" else unimorph_lines(words)


def entry_fields(entry: Entry) -> dict[str, object]:
    """What a listing says of an entry."""
    return {name: getattr(entry, name) for name in FIELDS}


def jsonl_lines(lexicon: Lexicon) -> Iterator[str]:
    """One JSON object for each entry, with its graph, and its gloss and note if it has any."""
    import json

    from lexdb.graph import to_json

    for entry in lexicon:
        remarks = {key: text for key in ("gloss", "note") if (text := getattr(entry, key))}
        yield json.dumps(
            {**entry_fields(entry), **remarks, "graph": to_json(entry.graph)}, ensure_ascii=False
        )


def prolog_lines(lexicon: Lexicon) -> Iterator[str]:
    """One `entry(Id, Graph).` for each entry."""
    from lexdb.formats.prolog_terms import entry_facts

    return entry_facts(store_of(lexicon))


def write_lines(lines: Iterable[str], path: str) -> None:
    """Write `lines` to the file `path`, unless that is a lexicon or a source."""
    from lexdb.compiler.reading.sources import SUFFIXES
    from lexdb.formats.word_forms import starts_an_export
    from lexdb.store.schema import is_lexicon
    from lexdb.text import read_lines

    if os.path.isfile(path) and is_lexicon(path):
        raise LexdbError(f"{path} is a lexicon, and an export would destroy it")
    may_be_source = os.path.isfile(path) and path.lower().endswith(SUFFIXES)
    if may_be_source and not any(
        starts_an_export(each.text) for each in islice(read_lines(path), 1)
    ):
        raise LexdbError(f"{path} may be a source, and an export would destroy it")
    write_text(path, (line + "\n" for line in lines))


def write_sources(lexicon: Lexicon, folder: str) -> int:
    """Write the lexicon's sources inside `folder`, and return how many there are.

    The names come from the file, and so perhaps from a stranger. Nothing is written unless all of
    them stay inside the folder and none would replace a file with other content.
    """
    from pathlib import Path

    require_grammar(store_of(lexicon), "export sources")
    root = Path(os.path.realpath(folder))
    missing: dict[Path, bytes] = {}
    sources = store_of(lexicon).sources()
    for name, content in sources.items():
        # Resolving follows any link that the folder already holds.
        target = root if "\0" in name else Path(os.path.realpath(root / name))
        if os.path.isabs(name) or ".." in name.split("/") or root not in target.parents:
            raise LexdbError(f"{lexicon.path}: the source {name!r} would land outside {folder}")
        if not os.path.lexists(target):
            missing[target] = content
        elif not target.is_file() or target.read_bytes() != content:
            raise LexdbError(f"{target} exists already; export into an empty folder")
    for target, content in missing.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        with writing(target) as file:
            file.write(content)
    return len(sources)
