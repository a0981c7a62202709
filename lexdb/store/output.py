"""Putting a finished file in place: whole or not at all, and never over something else."""

import contextlib
import os
import re
import sys
from collections.abc import Iterable, Iterator

from lexdb.errors import LexdbError
from lexdb.store.schema import StrPath, is_lexicon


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
    if not os.path.isdir(folder):
        raise LexdbError(f"can't write {path}: the folder {folder} doesn't exist")
    if not os.access(folder, os.W_OK | os.X_OK):
        raise LexdbError(f"can't write {path}: the folder {folder} is read-only")


@contextlib.contextmanager
def replacing(path: str) -> Iterator[str]:
    """Give the name of an empty file which, if the block succeeds, takes the place of `path`."""
    target = os.path.realpath(path)
    folder = os.path.dirname(target)
    _remove_debris(folder)
    partial, descriptor = _claim(folder)
    try:
        try:
            yield partial
            os.fsync(descriptor)
        finally:
            if sys.platform == "win32":  # it can't rename or remove an open file
                os.close(descriptor)
        check_target(path)  # a long build leaves time for something else to appear there
        with contextlib.suppress(OSError):
            os.chmod(partial, os.stat(target).st_mode & 0o777)
        os.replace(partial, target)
        _sync_folder(folder)
    finally:
        with contextlib.suppress(OSError):
            os.unlink(partial)
        if sys.platform != "win32":
            os.close(descriptor)


def _claim(folder: str) -> tuple[str, int]:
    """Create a partial file, locked for as long as this process lives or keeps it open."""
    while True:
        partial = os.path.join(folder, f".lexdb-{os.urandom(8).hex()}.partial")
        descriptor = os.open(partial, os.O_RDWR | os.O_CREAT | os.O_EXCL, 0o666)
        # Another build may have taken it for debris just before the lock.
        if _lock(descriptor) and os.path.exists(partial):
            return partial, descriptor
        os.close(descriptor)


def _remove_debris(folder: str) -> None:
    """Remove the partial files of builds that were killed, which are the unlocked ones."""
    try:
        names = os.listdir(folder)
    except OSError:
        return
    for name in names:
        partial = os.path.join(folder, name)
        if re.fullmatch(r"\.lexdb-[0-9a-f]{16}\.partial", name) and os.path.isfile(partial):
            with contextlib.suppress(OSError):
                if sys.platform == "win32":
                    os.unlink(partial)
                else:
                    with open(partial, "r+b") as file:
                        if _lock(file.fileno()):
                            os.unlink(partial)


def _lock(descriptor: int) -> bool:
    """Lock a file, and tell whether nobody else had."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return not isinstance(error, BlockingIOError)  # some file systems have no locks
    return True


def _sync_folder(folder: str) -> None:
    """Make the new name survive a power cut, where the system allows it."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
