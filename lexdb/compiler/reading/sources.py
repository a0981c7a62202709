"""Finds the files of a build, follows their includes, and names them as the lexicon will."""

import itertools
import json
import os
import posixpath
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Final, NamedTuple

from lexdb import bundled
from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.bases import BASE_RECORD, BaseRecord, depths, kept_sources, read_record
from lexdb.compiler.reading.parse_cache import parse
from lexdb.errors import LexdbError
from lexdb.store.schema import is_lexicon
from lexdb.suggestions import suggest
from lexdb.text import decode

GRAMMAR: Final = ".lex"
FEATURE_GRAMMAR: Final = ".fcfg"
IMPORTED: Final = ".lemmas"
FACTS: Final = ".facts"
RANKING: Final = ".ranking"
WORD_LISTS: Final = (".csv", ".tsv", ".xlsx")
SUFFIXES: Final = (GRAMMAR, *WORD_LISTS, FEATURE_GRAMMAR, IMPORTED, FACTS, RANKING, BASE_RECORD)
LEXICON: Final = ".lexdb"
#: After a syntax error, sources of up to this size are still compiled, to find further errors.
_QUICK_BYTES: Final = 50_000
#: A file that starts so is a ranking, whatever it is called.
_RANKING_START: Final = re.compile(rb"(?:\xef\xbb\xbf)?(?:\s|#.*\n)*+ranking\s*\n\[")
_RANKING_START_BYTES: Final = 1 << 16
_RESERVED: Final = ("dutch", "dutch-core")


class Source(NamedTuple):
    """A file of a build. `label` names it in messages.

    The bundled files are the lowest `layer`. Those of each lexicon that was built on come next,
    the oldest first, and the files of the present build are layer 0.
    """

    path: Path
    label: str
    data: bytes
    declarations: tuple[tree.Declaration, ...] = ()
    layer: int = 0
    base: Path | None = None  # the lexicon file that keeps it, if that is where it was found

    @property
    def suffix(self) -> str:
        """What kind of source it is."""
        return RANKING if _RANKING_START.match(self.data) else _suffix(self.path)


def _suffix(path: Path) -> str:
    return path.suffix.lower()


def text_of(source: Source) -> str:
    """The text of a file as an editor or a spreadsheet saves it, with its accents composed."""
    try:
        return unicodedata.normalize("NFC", decode(source.data, "this"))
    except LexdbError as error:
        raise CompileError(Location(source.label), str(error), "save it as UTF-8") from None


def gather(wanted: Iterable[str | os.PathLike[str]], diagnostics: Diagnostics) -> dict[str, Source]:
    """The files that some sources stand for, each once, under the names that a lexicon keeps.

    The names are relative, so they say nothing of the machine, and they fix the order.
    """
    found: dict[Path, Source] = {}
    targets: dict[Location, Path] = {}
    kept: dict[str, Source] = {}
    pending: list[tuple[str, Path, Location]] = []
    for name in dict.fromkeys(os.fspath(each) for each in wanted):
        if _is_base(_locate(name, Path())):
            _add_base(Path(name), kept, diagnostics)
        else:
            pending.insert(0, (name, Path(), Location(name)))
    size = sum(len(source.data) for source in kept.values())
    while pending:
        # The user's own files go first, as they are the ones that may have errors.
        if all(each[0] in bundled.SOURCES for each in pending):
            diagnostics.check()
        pending.sort(key=lambda each: each[0] not in bundled.SOURCES)
        name, folder, location = pending.pop()
        try:
            target = _locate(name, folder)
            for path in _files(target, name, location):
                # A base keeps its own version of the bundled files, which its sources may need.
                if (real := path.resolve()) not in found and _bundled_name(real) not in kept:
                    size += len(data := path.read_bytes())
                    found[real] = source = _read(path, os.path.normpath(path), data, diagnostics)
                    home = (real if path.is_symlink() else path).parent
                    pending += [(text, home, at) for text, at in _includes(source)]
            targets[location] = target.resolve()
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
        except (OSError, ValueError, RuntimeError) as error:
            diagnostics.add(location, f"can't read '{name}': {getattr(error, 'strerror', error)}")
    if size > _QUICK_BYTES:
        diagnostics.check()
    names = _names(found, [target for target in targets.values() if target not in found], kept)
    included = {location: names[target] for location, target in targets.items()}
    for path, source in found.items():
        kept[names[path]] = _self_contained(source, names[path], included)
    for name, source in kept.items():
        if source.base:
            kept[name] = _parsed(source, diagnostics)
    return _ordered(kept, diagnostics)


def _is_base(path: Path) -> bool:
    if _suffix(path) in SUFFIXES:
        return False
    return is_lexicon(path) or (_suffix(path) == LEXICON and os.path.isfile(path))


def _add_base(path: Path, kept: dict[str, Source], diagnostics: Diagnostics) -> None:
    """Add the sources of a lexicon file. Their includes are not followed: all is there."""
    label = os.path.normpath(path)
    try:
        for name, data in kept_sources(path, Location(label)).items():
            if name not in kept:
                kept[name] = Source(Path(name), f"{label}/{name}", data, base=path)
            elif kept[name].data != data:
                message = f"this and {kept[name].base} keep different versions of '{name}'"
                hint = "build on one of them, and export the sources that you need from the other"
                raise CompileError(Location(label), message, hint)
    except CompileError as error:
        diagnostics.add(*error.diagnostic)


def restore(stored: Mapping[str, bytes], diagnostics: Diagnostics) -> dict[str, Source]:
    """The sources that a lexicon keeps. They are all there, so no include is followed."""
    return _ordered(
        {name: _read(Path(name), name, data, diagnostics) for name, data in stored.items()},
        diagnostics,
    )


def read_source(name: str, data: bytes) -> Source:
    """One source that a lexicon keeps, without regard to its errors."""
    return _read(Path(name), name, data, Diagnostics())


def _locate(name: str, folder: Path) -> Path:
    """The path of a source. A file or folder wins over a bundled source, except over Dutch."""
    if name in bundled.SOURCES and (name in _RESERVED or not os.path.lexists(folder / name)):
        return Path(bundled.SOURCES[name])
    return folder / name


def _languages() -> Path:
    """The folder of all the bundled sources."""
    return Path(bundled.FOLDER).resolve().parent


def is_bundled(name: str) -> bool:
    """Whether a name that a lexicon keeps is that of a bundled file."""
    # Users may have folders with the names of the other languages.
    return name.startswith("dutch/") or ("/" in name and os.path.isfile(f"{_languages()}/{name}"))


def _bundled_name(path: Path) -> str | None:
    home = _languages()
    return path.relative_to(home).as_posix() if path.is_relative_to(home) else None


def base_records(sources: Mapping[str, bytes], diagnostics: Diagnostics) -> list[BaseRecord]:
    """The lexicons that some sources were built on, the oldest first."""
    records = []
    for name, data in sources.items():
        if _suffix(Path(name)) == BASE_RECORD:
            try:
                records.append(read_record(name, data, Location(name)))
            except CompileError as error:
                diagnostics.add(*error.diagnostic)
    return sorted(records, key=lambda record: (len(record.sources), record.description))


def layers_of(sources: Mapping[str, bytes], diagnostics: Diagnostics) -> dict[str, int]:
    """The layer of each source, by its name."""
    records = base_records(sources, diagnostics)
    depth = depths(records)
    return {name: -(len(records) + 1 if is_bundled(name) else depth[name]) for name in sources}


def _ordered(sources: dict[str, Source], diagnostics: Diagnostics) -> dict[str, Source]:
    """The sources with their layers, lowest first, so that a later `about` has the last word."""
    layers = layers_of({name: source.data for name, source in sources.items()}, diagnostics)
    order = sorted(sources, key=lambda name: (layers[name], name))
    return {name: sources[name]._replace(layer=layers[name]) for name in order}


def _includes(source: Source) -> list[tree.Name]:
    remarks = [each for each in source.declarations if isinstance(each, tree.Remark)]
    return [remark.words[0] for remark in remarks if remark.keyword == "include"]


def declaring_files(sources: Collection[Source]) -> set[str]:
    """The labels of the files that make up the grammars that declare features.

    Such a grammar is a file with declarations and all that it includes. A file with no templates
    is only a part, of the files that include it or else of the grammar files in its folder.
    """

    def has(source: Source, kind: type) -> bool:
        return any(isinstance(each, kind) for each in source.declarations)

    parts = [source for source in sources if has(source, tree.FeatureDeclaration)]
    if not parts:
        return set()
    paths = {source.label: source.path.resolve() for source in sources}
    included: dict[str, list[str]] = {}
    for source in sources:
        targets = {_locate(n.text, source.path.parent).resolve() for n in _includes(source)}
        included[source.label] = (
            [label for label, path in paths.items() if targets & {path, *path.parents}]
            if targets
            else []
        )
    pending = [part.label for part in parts]
    for part in parts:
        if not has(part, tree.Template):
            pending += [label for label in included if part.label in included[label]] or [
                source.label
                for source in sources
                if source.suffix == GRAMMAR and source.path.parent == part.path.parent
            ]
    found: set[str] = set()
    while pending:
        if (label := pending.pop()) not in found:
            found.add(label)
            pending += included[label]
    return found


def _files(path: Path, name: str, location: Location) -> list[Path]:
    if path.is_dir():
        files = [
            each
            for each in sorted(path.rglob("*"))
            if _suffix(each) in SUFFIXES and each.is_file() and not _is_hidden(each, path)
        ]
        if not files:
            raise CompileError(location, f"the folder '{name}' has no sources", _kinds())
        return files
    if not path.exists():
        beside = [str(Path(name).with_name(each.name)) for each in _listing(path.parent)]
        hint = suggest(name, [*beside, *bundled.SOURCES], "check the path")
        raise CompileError(location, f"there is no source '{name}'", hint)
    if _is_base(path):
        raise CompileError(location, f"'{name}' is a lexicon", "name it as a source of the build")
    if not path.is_file() or not (_suffix(path) in SUFFIXES or _is_ranking(path)):
        raise CompileError(location, f"'{name}' is no kind of source", _kinds())
    return [path]


def _is_ranking(path: Path) -> bool:
    with path.open("rb") as file:
        return _RANKING_START.match(file.read(_RANKING_START_BYTES)) is not None


def _kinds() -> str:
    return f"a source is a lexicon, or a file that ends in {', '.join(SUFFIXES)}"


def _listing(folder: Path) -> list[Path]:
    kinds = (*SUFFIXES, LEXICON)
    return [p for p in folder.iterdir() if _suffix(p) in kinds] if folder.is_dir() else []


def _is_hidden(path: Path, folder: Path) -> bool:
    """Whether a file is hidden, or is the lock file of an open spreadsheet."""
    return any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)


def _read(path: Path, label: str, data: bytes, diagnostics: Diagnostics) -> Source:
    return _parsed(Source(path, label, data), diagnostics)


def _parsed(source: Source, diagnostics: Diagnostics) -> Source:
    if source.suffix == GRAMMAR:
        try:
            return source._replace(declarations=parse(text_of(source), source.label, diagnostics))
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
    return source


def _names(
    files: Collection[Path], folders: Collection[Path], kept: Collection[str]
) -> dict[Path, str]:
    """The relative names of files and folders. A bundled one's starts with its language.

    The others get a folder before theirs if one would clash with a bundled or a `kept` name.
    """
    paths = [*files, *folders]
    names = {path: name for path in paths if (name := _bundled_name(path))}
    if others := [path for path in paths if path not in names]:
        top = os.path.commonpath([path.parent if path in files else path for path in others])
        relative = {
            path: os.fsencode(path.relative_to(top).as_posix()).decode(errors="backslashreplace")
            for path in others
        }
        taken = {*kept, *(names[path] for path in files if path in names)}
        for prefix in itertools.chain(["", "own/"], (f"own-{n}/" for n in itertools.count(2))):
            if taken.isdisjoint(prefix + name for name in relative.values()):
                break
        names.update({path: prefix + name for path, name in relative.items()})
    return names


def _self_contained(source: Source, name: str, included: Mapping[Location, str]) -> Source:
    """A source whose includes lead to the copies that the lexicon keeps beside it."""
    folder = posixpath.dirname(name)
    astray = [
        (location, target)
        for text, location in _includes(source)
        if (target := included.get(location))
        and posixpath.normpath(posixpath.join(folder, text)) != target
    ]
    if not astray:
        return source
    rows = re.split(r"\r\n?|\n", text_of(source))
    for location, target in astray:
        path = posixpath.relpath(f"/{target}", f"/{folder}")
        rows[location.line - 1] = "include " + json.dumps(f"./{path}", ensure_ascii=False)
    return source._replace(data="\n".join(rows).encode())
