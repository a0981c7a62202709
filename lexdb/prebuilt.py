"""The bundled lexicon in the user's cache: built once, and again when anything about it changes."""

import contextlib
import hashlib
import os
from collections.abc import Callable, Iterator
from typing import Final

from lexdb import bundled
from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon

_PREFIX: Final = "dutch-"
_SUFFIX: Final = ".lexdb"
_KEPT: Final = 3  # several installed versions may share the cache
_PACKAGE: Final = os.path.dirname(__file__)
_INGREDIENTS: Final = (
    bundled.FOLDER,
    *(os.path.join(_PACKAGE, part) for part in ("graph", "compiler", "store", "schema")),
)

_last_resort: list[str] = []


def open_cached(build: Callable[[str], None], preload: bool | None) -> Lexicon:
    """Open the bundled lexicon. `build` writes it to a path, if no sound copy is there."""
    name = _PREFIX + _key() + _SUFFIX
    problem: Exception | None = None
    for folder in _folders():
        path = os.path.join(folder, name)
        if _is_sealed(path):
            with contextlib.suppress(LexdbError):
                return Lexicon(path, preload=preload)
        try:
            with _locked(folder):
                _renew(path, build)
                return Lexicon(path, preload=preload)
        except (OSError, LexdbError) as error:
            if hasattr(error, "mistakes"):  # of the sources, so another folder won't help
                raise
            problem = error
    raise LexdbError(f"can't build the bundled lexicon: {problem}; set LEXDB_CACHE to a folder")


def _key() -> str:
    """A digest of the sources, and of the code that turns them into a file."""
    digest = hashlib.sha256()
    for top in _INGREDIENTS:
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(set(folders) - {"__pycache__"})
            for name in sorted(names):
                with open(os.path.join(folder, name), "rb", buffering=0) as file:
                    digest.update(os.fsencode(name) + b"\0" + file.read())
    return digest.hexdigest()[:20]


def _folders() -> Iterator[str]:
    """The places to try: the user's cache, the temporary folder, and one for this process."""
    if chosen := os.environ.get("LEXDB_CACHE"):
        yield chosen
    else:
        from platformdirs import user_cache_dir

        yield user_cache_dir("lexdb")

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
def _locked(folder: str) -> Iterator[None]:
    """Let one process build while the others wait. Without locks each builds, which is safe too."""
    os.makedirs(folder, exist_ok=True)
    with open(os.path.join(folder, "lock"), "ab") as lock:
        with contextlib.suppress(ImportError, OSError):
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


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


def _renew(path: str, build: Callable[[str], None]) -> None:
    from lexdb.store.checking import intact

    if not (os.path.exists(path) and intact(path)):
        with contextlib.suppress(FileNotFoundError):
            os.remove(path)
        build(path)
        _prune(os.path.dirname(path))
    with open(path + ".seal", "wb") as file:
        file.write(_seal(path))


def _prune(folder: str) -> None:
    names = [n for n in os.listdir(folder) if n.startswith(_PREFIX) and n.endswith(_SUFFIX)]
    paths = [os.path.join(folder, name) for name in names]
    with contextlib.suppress(OSError):
        sealed = [path for path in paths if os.path.exists(path + ".seal")]
        for path in sorted(sealed, key=os.path.getmtime, reverse=True)[_KEPT - 1 :]:
            os.remove(path)
            os.remove(path + ".seal")
