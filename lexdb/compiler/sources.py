"""Finds the files of a build, follows their includes, and names them as the lexicon will."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Final, NamedTuple

from lexdb import bundled
from lexdb.compiler import tree
from lexdb.compiler.mistakes import Fault, Mistakes, Place, suggest
from lexdb.compiler.reading import read

GRAMMAR: Final = ".lex"
FEATURE_GRAMMAR: Final = ".fcfg"
WORD_LISTS: Final = (".csv", ".tsv", ".xlsx")
SUFFIXES: Final = (GRAMMAR, *WORD_LISTS, FEATURE_GRAMMAR)

_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL: Final = re.compile(r"[\x00-\x08\x0e-\x1b\x7f]")


class Source(NamedTuple):
    """A file of a build. `label` names it in messages."""

    path: Path
    label: str
    data: bytes
    declarations: tuple[tree.Declaration, ...] = ()

    @property
    def suffix(self) -> str:
        """What kind of source it is."""
        return _suffix(self.path)


def _suffix(path: Path) -> str:
    return path.suffix.lower()


def decode(data: bytes, label: str) -> str:
    """The text of a file as an editor or a spreadsheet saves it, with its accents composed."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:100]:
        encodings = ["utf-16-le" if data.find(b"\0") % 2 else "utf-16-be"]
    for encoding in encodings or ("utf-8-sig", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not _CONTROL.search(text := text.removesuffix("\x1a")):
            return unicodedata.normalize("NFC", text)
    raise Fault(Place(label), "this is not a text file", "save it as UTF-8")


def gather(wanted: Iterable[str | os.PathLike[str]], mistakes: Mistakes) -> dict[str, Source]:
    """The files that some sources stand for, each once, under the names that a lexicon keeps.

    The names are relative, so they say nothing of the machine, and they fix the order.
    """
    found: dict[Path, Source] = {}
    pending = [(os.fspath(each), Path(), Place(os.fspath(each))) for each in wanted][::-1]
    while pending:
        name, folder, place = pending.pop()
        try:
            for path in _files(name, folder, place):
                if (real := path.resolve()) not in found:
                    found[real] = source = _load(path, mistakes)
                    pending += [(text, path.parent, at) for text, at in includes(source)]
        except Fault as fault:
            mistakes.add(*fault.mistake)
        except (OSError, ValueError, RuntimeError) as error:
            mistakes.add(place, f"can't read '{name}': {getattr(error, 'strerror', error)}")
    return _named(found)


def includes(source: Source) -> list[tree.Name]:
    """The sources that one includes."""
    remarks = [each for each in source.declarations if isinstance(each, tree.Remark)]
    return [remark.words[0] for remark in remarks if remark.keyword == "include"]


def _files(name: str, folder: Path, place: Place) -> list[Path]:
    path = folder / bundled.SOURCES.get(name, name)
    if path.is_dir():
        files = [
            each
            for each in sorted(path.rglob("*"))
            if _suffix(each) in SUFFIXES and each.is_file() and not _is_hidden(each, path)
        ]
        if not files:
            raise Fault(place, f"the folder '{name}' has no sources", _kinds())
        return files
    if not path.exists():
        beside = [str(Path(name).with_name(each.name)) for each in _listing(path.parent)]
        hint = suggest(name, [*beside, *bundled.SOURCES], "check the path")
        raise Fault(place, f"there is no source '{name}'", hint)
    if _suffix(path) not in SUFFIXES or not path.is_file():
        raise Fault(place, f"'{name}' is no kind of source", _kinds())
    return [path]


def _kinds() -> str:
    return f"a source is a file that ends in {', '.join(SUFFIXES)}"


def _listing(folder: Path) -> list[Path]:
    return [p for p in folder.iterdir() if _suffix(p) in SUFFIXES] if folder.is_dir() else []


def _is_hidden(path: Path, folder: Path) -> bool:
    """Whether a file is hidden, or is the lock file of an open spreadsheet."""
    return any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)


def _load(path: Path, mistakes: Mistakes) -> Source:
    source = Source(path, os.path.normpath(path), path.read_bytes())
    if source.suffix != GRAMMAR:
        return source
    text = decode(source.data, source.label)
    return source._replace(declarations=tuple(read(text, source.label, mistakes)))


def _named(found: dict[Path, Source]) -> dict[str, Source]:
    home = Path(bundled.FOLDER).resolve()
    names = {p: p.relative_to(home.parent).as_posix() for p in found if p.is_relative_to(home)}
    if others := [path for path in found if path not in names]:
        top = os.path.commonpath([path.parent for path in others])
        taken = set(names.values())
        relative = {path: path.relative_to(top).as_posix() for path in others}
        prefix = "own/" if taken.intersection(relative.values()) else ""
        names.update({path: prefix + name for path, name in relative.items()})
    # The bundled grammar goes first, so that a user's `about` has the last word.
    ordered = sorted(found, key=lambda p: (not names[p].startswith(f"{home.name}/"), names[p]))
    return {names[path]: found[path] for path in ordered}
