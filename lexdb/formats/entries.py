"""A lexicon from entries that come with their graphs: dicts, JSON Lines or another lexicon."""

import json
import os
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.graph import Graph, nodes_of
from lexdb.graph.from_json import Lifter
from lexdb.model import Grammar
from lexdb.store.collection import rare_collection
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon, has_grammar, store_of
from lexdb.store.schema import StrPath, is_lexicon
from lexdb.store.shaping import Labels, Shaper
from lexdb.store.writer import Writer
from lexdb.suggestions import suggest
from lexdb.text import sound_lines

SUFFIXES: Final = (".jsonl", ".ndjson")

_KEYS: Final = frozenset({*Labels._fields, "graph", "id"})
_REPORT_EVERY: Final = 10_000

_Progress = Callable[[str, int, int | None], None]


class _Given(NamedTuple):
    """An entry as it was given. Its file is empty if a program gave it."""

    record: object
    file: str
    line: int


def write(
    entries: Iterable[Mapping[str, Any] | Entry],
    output: StrPath,
    *,
    progress: _Progress | None = None,
) -> None:
    """Make a lexicon file from entries, with no grammar. It is replaced only if all goes well.

    Args:
        entries: entries of a lexicon, or dicts with a `graph` (a Graph or a dict) and any of
            `phon`, `lemma`, `concept`, `type`, `template`, `gloss` and `note`. Each is read once.
        output: the file to write. If it exists, it has to be a lexicon.
        progress: as in `build`.

    Raises:
        LexdbError: for a bad entry, with its number, counting from 1, and the path at fault.
    """
    if isinstance(entries, str | bytes | Mapping) or not isinstance(entries, Iterable):
        given = type(entries).__name__
        raise LexdbError(f"write takes a list or a stream of entries, not {given}")
    if not isinstance(output, str | os.PathLike):
        raise LexdbError(f"the output is a path, not {type(output).__name__}")
    if progress is not None and not callable(progress):
        raise LexdbError(f"progress is a function, not {type(progress).__name__}")
    _write((_Given(each, "", n) for n, each in enumerate(entries, 1)), output, (), progress)


def holds_entries(path: StrPath) -> bool:
    """Whether a source is JSON Lines, or a lexicon that was made from entries alone."""
    if not is_lexicon(path):
        return os.fspath(path).lower().endswith(SUFFIXES)
    with Lexicon(path, preload=False) as lexicon:
        return not has_grammar(store_of(lexicon))


def build_from_entries(
    sources: Sequence[StrPath], output: StrPath, progress: _Progress | None
) -> None:
    """Make one lexicon of all the entries in some sources."""
    for source in sources:
        if not holds_entries(source):
            raise LexdbError(
                f"ready-made entries can't be built together with {os.fspath(source)}; "
                "`lexdb export --format jsonl` turns a lexicon with a grammar into entries"
            )
    paths = list({os.path.realpath(path): os.fspath(path) for path in sources}.values())
    _write((given for path in paths for given in _read(path)), output, paths, progress)


def _read(path: str) -> Iterator[_Given]:
    if is_lexicon(path):
        with Lexicon(path, preload=False) as lexicon:
            yield from (_Given(entry, path, entry.id + 1) for entry in lexicon)
        return
    decode = json.JSONDecoder(object_pairs_hook=_without_repeats).decode
    for number, text, *_ in sound_lines(path):
        if text and not text.isspace():
            try:
                record = decode(text)
            except json.JSONDecodeError as error:
                place = f"{path}:{number}:{error.colno}"
                raise LexdbError(f"{place}: {error.msg}; a line is one JSON object") from None
            except RecursionError:
                raise LexdbError(f"{path}:{number}: this is nested too deeply") from None
            except ValueError as error:
                raise LexdbError(f"{path}:{number}: {str(error).partition(';')[0]}") from None
            yield _Given(record, path, number)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = dict(pairs)
    if len(result) < len(pairs):
        repeated = next(key for key, _ in pairs if result.pop(key, result) is result)
        raise ValueError(f"the key {repeated!r} is given twice in one object")
    return result


@rare_collection()
def _write(
    entries: Iterable[_Given], output: StrPath, inputs: Sequence[str], progress: _Progress | None
) -> None:
    report = progress or (lambda stage, done, total: None)
    lift = Lifter()
    names = {"": "entries"} | {path: _kept_name(path) for path in inputs}
    with Writer(output, inputs, merge=False) as writer, tempfile.TemporaryFile() as spool:
        shaper = Shaper(spool)
        for count, (record, file, line) in enumerate(entries):
            if not count % _REPORT_EVERY:
                report("Reading", count, None)
            try:
                labels, graph = _parts(record)
                if isinstance(graph, Graph):
                    nodes, leaves = lift.lift_nodes(nodes_of(graph))
                else:
                    nodes, leaves = lift.lift_dict(graph, "graph")
                shaper.add(labels, nodes, leaves, names[file], line)
            except LexdbError as error:
                place = f"{file}:{line}" if file else f"entry {line}"
                raise LexdbError(f"{place}: {error}") from None
            except OSError as error:
                raise LexdbError(f"can't write a temporary file: {error.strerror}") from None
        report("Finding shapes", 0, None)
        shaper.write(writer)
        writer.finish(Grammar(), progress=lambda stage: report(stage.capitalize(), 0, None))


def _kept_name(path: str) -> str:
    return os.fsencode(os.path.basename(path)).decode(errors="backslashreplace")


def _parts(record: object) -> tuple[Labels, Graph | Mapping[str, Any]]:
    """The labels and the graph of a record, checked."""
    if type(record) is not dict:
        if isinstance(record, Entry):
            record = {key: getattr(record, key) for key in _KEYS}
        elif not isinstance(record, Mapping):
            raise LexdbError(f"an entry is an object with a graph, not {type(record).__name__}")
    if not _KEYS.issuperset(record):
        key = next(key for key in record if key not in _KEYS)
        hint = suggest(str(key), _KEYS, "features go inside 'graph'")
        raise LexdbError(f"an entry has no key {key!r}; {hint}")
    graph = record.get("graph")
    if graph is None:
        raise LexdbError("the entry has no 'graph'")
    if not isinstance(graph, dict | Graph | Mapping):
        raise LexdbError(f"at graph: expected an object with features, not {type(graph).__name__}")
    texts = [
        text if type(text := record.get(key, "")) is str and text.isascii() else _text(key, text)
        for key in Labels._fields
    ]
    return Labels._make(texts), graph


def _text(key: str, value: object) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        raise LexdbError(f"at {key}: expected text, not {type(value).__name__}")
    try:
        return value.encode().decode()
    except UnicodeEncodeError:
        raise LexdbError(f"at {key}: {value!r} is not valid Unicode") from None
