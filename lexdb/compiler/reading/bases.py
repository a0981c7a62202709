"""A lexicon file as a source: the sources that it keeps, and the record of building on it.

The record is a source too, so that exported sources build the same lexicon. It is a JSON object
with a `description` of the base and the names of its `sources`, relative to the record itself.
"""

import hashlib
import json
import posixpath
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Final, NamedTuple

from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon, store_of

BASE_RECORD: Final = ".lexbase"


class BaseRecord(NamedTuple):
    """A lexicon that a build was based on."""

    description: str
    sources: frozenset[str]


def kept_sources(path: Path, location: Location) -> dict[str, bytes]:
    """The sources of a lexicon file by name, with a new record that lists them."""
    try:
        with Lexicon(path, preload=False) as lexicon:
            info, sources = lexicon.info(), store_of(lexicon).sources()
    except LexdbError as error:
        raise CompileError(location, str(error)) from None
    if not sources:
        raise CompileError(location, "this lexicon keeps no sources to build on")
    title = " ".join(str(info[key]) for key in ("title", "version") if info.get(key))
    details = ", ".join(filter(None, [title, f"checksum {info.get('checksum')}"]))
    record = {"description": f"{path.name} ({details})", "sources": sorted(sources)}
    data = json.dumps(record, indent=1).encode() + b"\n"
    return {**sources, f"base-{hashlib.sha256(data).hexdigest()[:8]}{BASE_RECORD}": data}


def read_record(name: str, data: bytes, location: Location) -> BaseRecord:
    """The record in the source `name`, with the full names of the sources that it lists."""
    try:
        record = json.loads(data)
        description = record["description"].encode(errors="backslashreplace").decode()
        folder = posixpath.dirname(name)
        names = frozenset(posixpath.join(folder, each) for each in record["sources"])
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise CompileError(location, "this is no record of a base", "remove the file") from None
    return BaseRecord(description, names)


def depths(records: Iterable[BaseRecord]) -> Mapping[str, int]:
    """How many builds ago each source came in: 0 for the present one, and for unknown names."""
    return Counter(name for record in records for name in record.sources)
