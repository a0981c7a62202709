"""A whole lexicon as JSON Lines or Prolog facts, or as the sources that it was built from."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from lexdb.errors import LexdbError
from lexdb.files import Output, write_text, writing
from lexdb.store.lexicon import store_of
from lexdb.store.selection import FIELDS

if TYPE_CHECKING:
    from lexdb.store.entry import Entry
    from lexdb.store.lexicon import Lexicon


def export(lexicon: Lexicon, output: Output, format: str | None = None) -> int:
    """Write out a lexicon's entries or its sources, and return the number of entries or files.

    Args:
        output: an open text file, or the name of a file, which appears whole or not at all.
        format: "jsonl" for a JSON object an entry, "prolog" for a fact an entry, or "source" to
            recover the sources into the folder `output`. Default: "prolog" for a name that ends
            in .pl, else "jsonl".
    """
    store_of(lexicon)
    if not isinstance(output, str | os.PathLike) and not hasattr(output, "write"):
        raise LexdbError(f"the output is a path or an open file, not {type(output).__name__}")
    path = os.fspath(output) if isinstance(output, str | os.PathLike) else None
    format = format or ("prolog" if path and path.lower().endswith(".pl") else "jsonl")
    if format == "source":
        if not path:
            raise LexdbError("the format source needs a folder to write in")
        return write_sources(lexicon, path)
    if format not in ("jsonl", "prolog"):
        raise LexdbError(f"there is no format {format!r}, only jsonl, prolog, source")
    lines = jsonl_lines(lexicon) if format == "jsonl" else prolog_lines(lexicon)
    if isinstance(output, str | os.PathLike):
        write_lines(lines, os.fspath(output))
    else:
        for line in lines:
            output.write(line + "\n")
    return len(lexicon)


def entry_fields(entry: Entry) -> dict[str, object]:
    """What a listing says of an entry."""
    return {name: getattr(entry, name) for name in FIELDS}


def jsonl_lines(lexicon: Lexicon) -> Iterator[str]:
    """One JSON object for each entry, with its graph."""
    import json

    from lexdb.graph import to_json

    for entry in lexicon:
        yield json.dumps({**entry_fields(entry), "graph": to_json(entry.graph)}, ensure_ascii=False)


def prolog_lines(lexicon: Lexicon) -> Iterator[str]:
    """One `entry(Id, Graph).` for each entry."""
    from lexdb.formats.prolog_terms import entry_facts

    return entry_facts(store_of(lexicon))


def write_lines(lines: Iterable[str], path: str) -> None:
    """Write `lines` to the file `path`, unless that is a lexicon or a source."""
    from lexdb.compiler.reading.sources import SUFFIXES
    from lexdb.store.schema import is_lexicon

    if os.path.isfile(path) and is_lexicon(path):
        raise LexdbError(f"{path} is a lexicon, and an export would destroy it")
    if os.path.isfile(path) and path.lower().endswith(SUFFIXES):
        raise LexdbError(f"{path} may be a source, and an export would destroy it")
    write_text(path, (line + "\n" for line in lines))


def write_sources(lexicon: Lexicon, folder: str) -> int:
    """Write the lexicon's sources inside `folder`, and return how many there are.

    The names come from the file, and so perhaps from a stranger. Nothing is written unless all of
    them stay inside the folder and none would replace a file with other content.
    """
    from pathlib import Path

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
