"""The atomic writer: a file appears whole or not at all, and its earlier version stays till then.

The content goes into a hidden partial file with a name of its own, which is then renamed.
"""

import contextlib
import os
import re
import sys
import time
from collections.abc import Iterable, Iterator
from typing import BinaryIO, Final, Protocol, TypeAlias

from lexdb.errors import LexdbError

StrPath: TypeAlias = str | os.PathLike[str]

_PARTIAL: Final = r"\.lexdb-[0-9a-f]{16}\.partial"
_DESCRIPTORS: Final = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/fd/")

#: Seconds between tries to replace a file. On Windows a virus scanner may hold it for a moment.
_PAUSES: Final = (0.01, 0.05, 0.2, 0.5)


class Writable(Protocol):
    """Anything that text can be written to."""

    def write(self, text: str, /) -> object: ...


#: Where output goes: a path, or a text file that is open.
Output: TypeAlias = StrPath | Writable


def write_text(path: StrPath, text: str | Iterable[str]) -> None:
    """Write a text, or the pieces of one, in UTF-8 and with its line ends as they are."""
    with writing(path) as file:
        file.writelines(piece.encode() for piece in ([text] if isinstance(text, str) else text))


@contextlib.contextmanager
def writing(path: StrPath) -> Iterator[BinaryIO]:
    """Open a file that takes the place of `path` if the block succeeds.

    A device or a pipe is written to directly. An `OSError` becomes a `LexdbError`.
    """
    name = os.fspath(path)
    if not os.path.basename(name) or "\0" in name:
        raise LexdbError(f"{name!r} is not a possible file name")
    try:
        if name.startswith(_DESCRIPTORS) or (os.path.exists(name) and not os.path.isfile(name)):
            with open(name, "ab") as file:
                yield file
        else:
            with replacing(name) as partial, open(partial, "wb") as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        raise LexdbError(f"can't write {name}: {error.strerror or error}") from None


@contextlib.contextmanager
def replacing(path: StrPath) -> Iterator[str]:
    """Give the name of an empty file which, if the block succeeds, takes the place of `path`."""
    target = os.path.realpath(path)
    folder = os.path.dirname(target)
    remove_debris(folder)
    partial, descriptor = _claim(folder)
    try:
        try:
            yield partial
            os.fsync(descriptor)
        finally:
            if sys.platform == "win32":  # it can't rename or remove an open file
                os.close(descriptor)
        with contextlib.suppress(OSError):
            os.chmod(partial, os.stat(target).st_mode & 0o777)
        _rename(partial, target)
        _sync_folder(folder)
    finally:
        with contextlib.suppress(OSError):
            os.unlink(partial)
        if sys.platform != "win32":
            os.close(descriptor)


def partial_name() -> str:
    """A new name for a file that is being written."""
    return f".lexdb-{os.urandom(8).hex()}.partial"


def remove_debris(folder: StrPath) -> None:
    """Remove the partial files of runs that were killed, which are the unlocked ones."""
    try:
        names = os.listdir(folder)
    except OSError:
        return
    for name in names:
        partial = os.path.join(folder, name)
        if re.fullmatch(_PARTIAL, name) and os.path.isfile(partial):
            with contextlib.suppress(OSError):
                if sys.platform == "win32":  # it refuses while the file is open
                    os.unlink(partial)
                else:
                    with open(partial, "r+b") as file:
                        if try_lock(file.fileno()):
                            os.unlink(partial)


def try_lock(descriptor: int) -> bool | None:
    """Lock an open file until it is closed or the process ends.

    Returns False if another holds the lock, and None on a file system without locks.
    """
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        return None
    return True


def unlock(descriptor: int) -> None:
    """Give up a lock. Closing the file would leave it with any child that was forked meanwhile."""
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_UNLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_UN)


def _claim(folder: str) -> tuple[str, int]:
    """Create a partial file that `remove_debris` leaves alone while it is open."""
    while True:
        partial = os.path.join(folder, partial_name())
        descriptor = os.open(partial, os.O_RDWR | os.O_CREAT | os.O_EXCL, 0o666)
        if sys.platform == "win32":  # a lock would keep our own writer out
            return partial, descriptor
        # Another run may have taken it for debris just before the lock.
        if try_lock(descriptor) is not False and os.path.exists(partial):
            return partial, descriptor
        os.close(descriptor)


def _rename(partial: str, target: str) -> None:
    """Windows won't replace a file that is open. The finished work then gets another name."""
    for pause in _PAUSES:
        try:
            os.replace(partial, target)
            return
        except PermissionError:
            time.sleep(pause)
    stem, extension = os.path.splitext(target)
    spare = f"{stem}-{os.urandom(4).hex()}{extension}"
    os.rename(partial, spare)
    raise LexdbError(
        f"can't replace {target}: it is protected, or open in a program. The new file is {spare}"
    )


def _sync_folder(folder: str) -> None:
    """Make the new name survive a power cut, where the system allows it."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
