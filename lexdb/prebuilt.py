"""A bundled lexicon in the user's cache: built once, and again when anything about it changes."""

import contextlib
import os
import time
from collections.abc import Callable, Iterator
from typing import Final

from lexdb import bundled, forks, user_cache
from lexdb.errors import LexdbError
from lexdb.files import try_lock, unlock, writing
from lexdb.store.lexicon import Lexicon

_SUFFIX: Final = ".lexdb"
_KEPT: Final = 3  # several installed versions may share the cache
_INGREDIENTS: Final = (os.path.join(bundled.ROOT, "common"),)  # besides its own folder


def open_cached(
    build: Callable[[str], None], preload: bool | None, language: str = bundled.DEFAULT
) -> Lexicon:
    """Open a language's lexicon. `build` writes it to a path, if no sound copy is there."""
    name = _name(language)
    problem: Exception | None = None
    for folder in user_cache.folders():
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


def cached_paths(language: str) -> list[str]:
    """The versions of a language's lexicon that the cache has."""
    with contextlib.suppress(OSError, StopIteration):
        return _versions(next(user_cache.folders()), language)
    return []


def _versions(folder: str, language: str) -> list[str]:
    names = [n for n in os.listdir(folder) if n.startswith(f"{language}-") and n.endswith(_SUFFIX)]
    return [os.path.join(folder, name) for name in sorted(names)]


def _name(language: str) -> str:
    """The name of the file, with a digest of its sources and of the code that compiles them."""
    sources = (*_INGREDIENTS, os.path.join(bundled.ROOT, language))
    return f"{language}-{user_cache.digest(sources, user_cache.code_digest())}{_SUFFIX}"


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
    paths = _versions(folder, language)
    with contextlib.suppress(OSError):
        sealed = [path for path in paths if os.path.exists(path + ".seal")]
        for path in sorted(sealed, key=os.path.getmtime, reverse=True)[_KEPT - 1 :]:
            os.remove(path)
            os.remove(path + ".seal")
