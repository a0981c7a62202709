"""The user's cache: where it is, and the digests that name what it keeps."""

import contextlib
import functools
import hashlib
import os
from collections.abc import Iterable, Iterator
from typing import Final

_PACKAGE: Final = os.path.dirname(__file__)

#: The code that decides what a build writes.
_CODE: Final = (
    *("compiler", "core", "graph", "ranking", "schema", "store", "syntax"),
    *("building.py", "bundled.py", "knowledge.py", "model.py", "text.py", "universal.py"),
)
_SCHEMA: Final = os.path.join(os.path.dirname(_PACKAGE), "schema", "lexicon.sql")  # in a checkout
_COMPILED: Final = (".pyc", ".c", ".so", ".pyd")

_last_resort: list[str] = []


@functools.cache
def code_digest() -> str:
    """A digest of the code that turns sources into a lexicon."""
    return digest([*(os.path.join(_PACKAGE, part) for part in _CODE), _SCHEMA])


def digest(tops: Iterable[str], start: str = "") -> str:
    """A digest of a text and of some files and folders."""
    found = hashlib.sha256(start.encode())
    for top in tops:
        for path in _files(top):
            with open(path, "rb", buffering=0) as file:
                found.update(os.fsencode(os.path.basename(path)) + b"\0" + file.read())
    return found.hexdigest()[:20]


def _files(top: str) -> Iterator[str]:
    """A file, or the files in a folder that are neither hidden nor compiled from the others."""
    if os.path.isfile(top):
        yield top
    for folder, inner, names in os.walk(top):
        inner[:] = sorted(set(inner) - {"__pycache__"})
        for name in sorted(names):
            if not name.startswith(".") and not name.endswith(_COMPILED):
                yield os.path.join(folder, name)


def folders() -> Iterator[str]:
    """The places to try: the user's cache, the temporary folder, and one for this process."""
    if chosen := os.environ.get("LEXDB_CACHE"):
        yield chosen
    else:
        from platformdirs import user_cache_dir

        try:
            usual = user_cache_dir("lexdb")
        except (RuntimeError, KeyError, OSError):  # there is no home folder
            usual = ""
        if os.path.isabs(usual):  # older versions of platformdirs leave the ~ in it
            yield usual

    import atexit
    import tempfile

    with contextlib.suppress(OSError):
        if hasattr(os, "getuid"):
            folder = os.path.join(tempfile.gettempdir(), f"lexdb-{os.getuid()}")
            os.makedirs(folder, 0o700, exist_ok=True)
            # Anyone can make a folder of that name, and put a lexicon of their own in it.
            status = os.lstat(folder)
            if status.st_uid == os.getuid() and not status.st_mode & 0o022:
                yield folder
    with contextlib.suppress(OSError):
        if not _last_resort:
            _last_resort.append(folder := tempfile.mkdtemp(prefix="lexdb-"))
            atexit.register(_remove, folder, os.getpid())
        yield _last_resort[0]


def _remove(folder: str, owner: int) -> None:
    import shutil

    if os.getpid() == owner:  # a forked child leaves it to its parent
        shutil.rmtree(folder, ignore_errors=True)
