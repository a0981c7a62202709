"""A lexicon replaces only a lexicon, and nothing else replaces one."""

import contextlib
import os
from collections.abc import Iterable, Iterator

from lexdb import files
from lexdb.errors import LexdbError
from lexdb.store.schema import StrPath, check_length, is_lexicon


def check_target(path: str, inputs: Iterable[StrPath] = ()) -> None:
    """Refuse a path that can't be written, or that holds anything but an earlier lexicon."""
    if not os.path.basename(path) or "\0" in path:
        raise LexdbError(f"{path!r} is not a possible file name")
    if os.path.exists(path):
        if any(os.path.exists(source) and os.path.samefile(path, source) for source in inputs):
            raise LexdbError(f"won't overwrite {path}: it is one of the sources")
        if not is_lexicon(path):
            raise LexdbError(f"won't overwrite {path}: it is not a lexicon")
    folder = os.path.dirname(os.path.realpath(path))
    check_length(path)
    check_length(os.path.join(folder, files.partial_name()))
    if not os.path.isdir(folder):
        raise LexdbError(f"can't write {path}: the folder {folder} doesn't exist")
    if not os.access(folder, os.W_OK | os.X_OK):
        raise LexdbError(f"can't write {path}: the folder {folder} is read-only")


@contextlib.contextmanager
def replacing(path: str) -> Iterator[str]:
    """Give the name of an empty file which, if the block succeeds, replaces a lexicon."""
    with files.replacing(path) as partial:
        yield partial
        check_target(path)  # a long build leaves time for something else to appear there


def refuse_lexicon(path: StrPath) -> None:
    """Refuse to put other output where a lexicon is."""
    if is_lexicon(path):
        raise LexdbError(f"{os.fspath(path)} is a lexicon; it will not be overwritten")
