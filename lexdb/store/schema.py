"""The file format's identity, and the statements of its schema."""

import os
import re
import stat
import sys
from functools import cache
from typing import Final, NamedTuple

from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.files import StrPath as StrPath

FORMAT: Final = 2
APPLICATION_ID: Final = int.from_bytes(b"LXDB")

#: SQLite keeps the rest of its 512 bytes for the name of a journal.
MAX_PATH: Final = 504

_MAGIC: Final = b"SQLite format 3\0"
_HEADER_BYTES: Final = 100
_NEW_IN_FORMAT_2: Final = frozenset(
    {"remarks", "word_facts", "glosses"}
    | {
        "word_forms",
        "word_forms_by_form",
        "headwords",
        "headwords_by_lemma",
        "tags",
        "words",
        "sorts",
    }
)


class DamagedFile(UnreadableLexicon):
    """A file is a lexicon of this format, or was, but its content can't be right."""


class Statement(NamedTuple):
    """One CREATE statement."""

    kind: str  # table, index or view
    name: str
    sql: str


@cache
def statements(version: int = FORMAT) -> tuple[Statement, ...]:
    """The schema of a format, in order."""
    if version == FORMAT:
        return _read_statements("lexicon.sql")
    earlier = {each.name: each for each in _read_statements("format1.sql")}
    kept = (each for each in statements() if each.name not in _NEW_IN_FORMAT_2)
    return tuple(earlier.get(each.name, each) for each in kept)


def _read_statements(file_name: str) -> tuple[Statement, ...]:
    package = os.path.dirname(os.path.dirname(__file__))
    folder = os.path.join(package, "schema")
    if not os.path.isdir(folder):  # a checkout has it beside the package
        folder = os.path.join(os.path.dirname(package), "schema")
    with open(os.path.join(folder, file_name), encoding="utf-8") as file:
        text = file.read()
    found = []
    for rest in text.split("\nCREATE ")[1:]:
        kind, name = rest.removeprefix("UNIQUE ").split(maxsplit=2)[:2]
        found.append(Statement(kind.lower(), name, "CREATE " + rest.rstrip().removesuffix(";")))
    return tuple(found)


def same_sql(first: str, second: str) -> bool:
    """Whether two statements differ in nothing but comments and layout."""
    return first == second or _words(first) == _words(second)


def _words(sql: str) -> list[str]:
    return re.sub(r"--.*", "", sql).split()


def is_lexicon(path: StrPath) -> bool:
    """Whether a file calls itself a lexicon, of whatever format and in whatever state."""
    try:
        header, _ = read_header(os.fspath(path))
    except LexdbError:
        return False
    return header.startswith(_MAGIC) and _field(header, 68) == APPLICATION_ID


def identify(path: str) -> tuple[int, int]:
    """Return the format and the size of a readable lexicon file, or say what else it is."""
    header, size = read_header(path)
    if not size:
        raise LexdbError(f"{path} is empty, not a lexicon")
    if not _MAGIC.startswith(header[: len(_MAGIC)]):
        raise LexdbError(f"{path} is not a lexicon; `lexdb build` makes one from sources")
    if len(header) < _HEADER_BYTES:
        raise DamagedFile(f"{path} is truncated: it has only {size} bytes")
    if _field(header, 68) != APPLICATION_ID:
        raise LexdbError(f"{path} is an SQLite database, but not a lexicon")
    version = _field(header, 60)
    if version > FORMAT:
        raise LexdbError(
            f"{path} has format {version}, newer than the format {FORMAT} that this lexdb reads; "
            "upgrade lexdb, or rebuild the lexicon from its sources"
        )
    if version < 1:
        raise damaged(path, f"there is no format {version}")
    page_size = int.from_bytes(header[16:18])
    expected = _field(header, 28) * (65536 if page_size == 1 else page_size)
    if size < expected:
        raise DamagedFile(f"{path} is truncated: it has {size:,} of its {expected:,} bytes")
    return version, size


def check_length(path: str) -> None:
    """Refuse a path that SQLite would fail on without saying why."""
    length = len(os.fsencode(os.path.realpath(path)))
    if length > MAX_PATH and sys.platform != "win32":
        raise LexdbError(
            f"the path of {path} is too long: in full it has {length:,} bytes, and SQLite has room"
            f" for 512 characters, of which {MAX_PATH} are the path's; use a shorter one"
        )


def damaged(path: str, reason: object) -> LexdbError:
    """The error for a file whose content can't be right."""
    return DamagedFile(f"{path} is damaged ({reason}); rebuild it or get another copy")


def rebuilt(path: str) -> LexdbError:
    """The error for a lexicon that must be opened once more, when its file has been replaced."""
    return UnreadableLexicon(
        f"{path} has been rebuilt since this lexicon was opened; open it again"
    )


def _field(header: bytes, offset: int) -> int:
    return int.from_bytes(header[offset : offset + 4])


def read_header(path: str) -> tuple[bytes, int]:
    """The first bytes of a file, and its size."""
    if not path:
        raise LexdbError("the name of the lexicon is empty")
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):  # opening a pipe would wait for ever
            what = "a folder" if stat.S_ISDIR(status.st_mode) else "a device or a pipe"
            raise LexdbError(f"{path} is {what}, not a lexicon")
        with open(path, "rb") as file:
            return file.read(_HEADER_BYTES), os.fstat(file.fileno()).st_size
    except FileNotFoundError:
        raise LexdbError(f"{path} is missing: no such file") from None
    except OSError as error:
        raise LexdbError(f"can't read {path}: {error.strerror}") from None
    except ValueError:
        raise LexdbError(f"{path!r} is not a possible file name") from None
