"""A bundled lexicon in the user's cache: built once, and again when anything about it changes."""

import contextlib
import hashlib
import os
import time
from collections.abc import Callable, Iterator
from typing import Final

from lexdb import bundled, forks
from lexdb.errors import LexdbError
from lexdb.files import try_lock, unlock, writing
from lexdb.store.lexicon import Lexicon

_SUFFIX: Final = ".lexdb"
_KEPT: Final = 3  # several installed versions may share the cache
_PACKAGE: Final = os.path.dirname(__file__)

#: The code that decides what a build writes.
_CODE: Final = (
    *("compiler", "core", "graph", "schema", "store", "syntax"),
    *("building.py", "bundled.py", "knowledge.py", "model.py", "text.py", "universal.py"),
)
_INGREDIENTS: Final = (
    *(os.path.join(_PACKAGE, part) for part in _CODE),
    os.path.join(os.path.dirname(_PACKAGE), "schema", "lexicon.sql"),  # where a checkout has it
    os.path.join(bundled.ROOT, "common"),
)
_COMPILED: Final = (".pyc", ".c", ".so", ".pyd")

_last_resort: list[str] = []


def open_cached(
    build: Callable[[str], None], preload: bool | None, language: str = bundled.DEFAULT
) -> Lexicon:
    """Open a language's lexicon. `build` writes it to a path, if no sound copy is there."""
    name = f"{language}-{_key(language)}{_SUFFIX}"
    problem: Exception | None = None
    for folder in _folders():
        path = os.path.join(folder, name)
        if _is_sealed(path):
            with contextlib.suppress(LexdbError):
                return Lexicon(path, preload=preload)
        try:
            with _locked(folder, language):
                _renew(path, build, language)
                return Lexicon(path, preload=preload)
        except (OSError, LexdbError) as error:
            if hasattr(error, "mistakes"):  # of the sources, so another folder won't help
                raise
            problem = error
    raise LexdbError(f"can't build the bundled lexicon: {problem}; set LEXDB_CACHE to a folder")


def _key(language: str) -> str:
    """A digest of the sources, and of the code that turns them into a file."""
    digest = hashlib.sha256()
    for top in (*_INGREDIENTS, os.path.join(bundled.ROOT, language)):
        for path in _files(top):
            with open(path, "rb", buffering=0) as file:
                digest.update(os.fsencode(os.path.basename(path)) + b"\0" + file.read())
    return digest.hexdigest()[:20]


def _files(top: str) -> Iterator[str]:
    """A file, or the files in a folder that are neither hidden nor compiled from the others."""
    if os.path.isfile(top):
        yield top
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if not name.startswith(".") and not name.endswith(_COMPILED):
                yield os.path.join(folder, name)


def _folders() -> Iterator[str]:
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


@contextlib.contextmanager
def _locked(folder: str, language: str) -> Iterator[None]:
    """Let one process build while the others wait. Without locks each builds, which is safe too."""
    os.makedirs(folder, exist_ok=True)
    with open(os.path.join(folder, f"{language}.lock"), "ab") as lock:
        while try_lock(lock.fileno()) is False:
            forks.let_through()
            time.sleep(0.1)
        try:
            yield
        finally:
            unlock(lock.fileno())


def _seal(path: str) -> bytes:
    """What changes when a file is written to. It saves verifying the content at each start."""
    status = os.stat(path)
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}".encode()


def _is_sealed(path: str) -> bool:
    try:
        with open(path + ".seal", "rb") as file:
            return file.read(100) == _seal(path)
    except OSError:
        return False


def _renew(path: str, build: Callable[[str], None], language: str) -> None:
    from lexdb.store.checking import intact

    if not (os.path.exists(path) and intact(path)):
        with contextlib.suppress(FileNotFoundError):
            os.remove(path)
        build(path)
        _prune(os.path.dirname(path), language)
    with writing(path + ".seal") as file:
        file.write(_seal(path))


def _prune(folder: str, language: str) -> None:
    names = [n for n in os.listdir(folder) if n.startswith(f"{language}-") and n.endswith(_SUFFIX)]
    paths = [os.path.join(folder, name) for name in names]
    with contextlib.suppress(OSError):
        sealed = [path for path in paths if os.path.exists(path + ".seal")]
        for path in sorted(sealed, key=os.path.getmtime, reverse=True)[_KEPT - 1 :]:
            os.remove(path)
            os.remove(path + ".seal")
