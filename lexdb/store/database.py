"""A read-only connection to a file that may come from a stranger."""

import os
import weakref
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any, Final

import apsw

from lexdb.cache import LOCK
from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.store.schema import check_length, damaged, identify, read_header, same_sql, statements
from lexdb.store.watching import Watch

Row = tuple[Any, ...]

#: What reading and decoding raise when they are given nonsense.
NONSENSE: Final = (apsw.Error, ValueError, TypeError, LookupError, OverflowError)

_PAGE_CACHE_KIB: Final = 16_000
_BATCH: Final = 2_000
_SMALLEST_ROW: Final = 4  # bytes
_PAGES_READ: Final = apsw.SQLITE_DBSTATUS_CACHE_MISS
_CHECKSUM: Final = "SELECT value FROM metadata WHERE key = 'checksum'"


def connect(path: str) -> apsw.Connection:
    """Open a file so that none of its views, triggers or functions can run."""
    # A lexicon is replaced but never changed, so it is immutable to whoever has it open. SQLite
    # then takes no locks and reads at explicit offsets, which also makes it safe across a fork.
    # It isn't mapped into memory, where a file that shrinks would kill the process.
    absolute = os.fsencode(os.path.realpath(path).replace(os.sep, "/"))
    escaped = "".join(f"%{byte:02x}" for byte in absolute.removeprefix(b"/"))
    connection = apsw.Connection(
        f"file:///{escaped}?immutable=1", flags=apsw.SQLITE_OPEN_READONLY | apsw.SQLITE_OPEN_URI
    )
    connection.config(apsw.SQLITE_DBCONFIG_DEFENSIVE, 1)
    connection.config(apsw.SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0)
    connection.config(apsw.SQLITE_DBCONFIG_ENABLE_VIEW, 0)
    connection.config(apsw.SQLITE_DBCONFIG_ENABLE_TRIGGER, 0)
    connection.execute(f"PRAGMA cell_size_check = ON; PRAGMA cache_size = -{_PAGE_CACHE_KIB}")
    return connection


class Database:
    """One connection, which threads share under a lock.

    A second connection, opened later by path, might meet a file that has since been replaced.
    """

    def __init__(self, path: str) -> None:
        self.path = path
        self.format, self.bytes = identify(path)
        check_length(path)
        self.closed = False
        with LOCK:
            try:
                self._watch = Watch(path, _read_mark)
            except OSError as error:
                raise LexdbError(f"can't read {path}: {error.strerror}") from None
            try:
                self.connection = connect(path)
            except NONSENSE as error:
                failure = self.failure(error)
                self._watch.close()
                raise failure from None
            self._cursor = self.connection.cursor()
        self._release = weakref.finalize(self, _release, self.connection, self._watch)
        self._release.atexit = False
        self._status = self.connection.status
        self._pages_read = (0, 0)
        try:
            self._verify_tables()
            with LOCK, self.distrusting():
                self._watch.mark = _mark(path, self.connection)
        except LexdbError:
            self.close()
            raise

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[Row]:
        """All the rows of a query that has few."""
        with LOCK:
            try:
                found = self._cursor.execute(sql, parameters).fetchall()
            except UnicodeEncodeError:
                return []  # a lone surrogate, which nothing in the file can equal
            except NONSENSE as error:
                raise self.failure(error) from None
            self.verify_unchanged()
            return found

    def row(self, sql: str, key: int | str) -> Row:
        """The row of a query that must have one."""
        with LOCK:
            try:
                found = self._cursor.execute(sql, (key,)).fetchall()
            except NONSENSE as error:
                raise self.failure(error) from None
            if self._status(_PAGES_READ) != self._pages_read:  # tested here, to save a call
                self.verify_unchanged()
        if not found:
            raise self.failure(f"a row for {key!r} is missing")
        return found[0]

    def verify_unchanged(self) -> None:
        """Refuse what was just read if the file has been written to. Cached pages need no check."""
        with LOCK:
            pages = self._status(_PAGES_READ)
            if pages != self._pages_read:
                if self._watch.changed():
                    raise self.failure("changed")
                self._pages_read = pages

    def batches(self, sql: str, parameters: Sequence[Any] = ()) -> Iterator[list[Row]]:
        """The rows of a query that may have many. Other threads get a turn between batches."""
        # Pages that are linked in more than once can make a small file yield rows without end.
        allowance = self.bytes // _SMALLEST_ROW
        try:
            with LOCK:
                cursor = self.connection.execute(sql, parameters)
            try:
                size = 1  # it grows, so that a reader who wants only the first rows pays for few
                while True:
                    with LOCK:
                        batch = list(islice(cursor, size))
                        self.verify_unchanged()
                    size = min(8 * size, _BATCH)
                    if not batch:
                        return
                    allowance -= len(batch)
                    if allowance < 0:
                        raise ValueError("a table has more rows than the file can hold")
                    yield batch
            finally:
                with LOCK:
                    cursor.close(True)
        except UnicodeEncodeError:
            return
        except NONSENSE as error:
            raise self.failure(error) from None

    def scan(self, sql: str, parameters: Sequence[Any] = ()) -> Iterator[Row]:
        """The rows of a query that may have many, one by one."""
        for batch in self.batches(sql, parameters):
            yield from batch

    @contextmanager
    def distrusting(self) -> Iterator[None]:
        """Report what goes wrong in decoding as damage to the file."""
        try:
            yield
        except NONSENSE as error:
            raise self.failure(error) from None

    def failure(self, error: object) -> LexdbError:
        """What to tell the user about something that went wrong while reading."""
        with LOCK:
            if self.closed:
                return UnreadableLexicon(f"the lexicon {self.path} is closed")
            if self._watch.changed():
                return UnreadableLexicon(
                    f"{self.path} has changed since it was opened; open it again"
                )
        if isinstance(error, apsw.IOError | apsw.CantOpenError):
            return UnreadableLexicon(f"can't read {self.path}: {error}")
        return damaged(self.path, error)

    def close(self) -> None:
        """Let go of the file."""
        with LOCK:
            self.closed = True
            self._release()

    def _verify_tables(self) -> None:
        """Refuse tables that aren't ours, as they could compute their columns."""
        rows = self.scan("SELECT name, sql FROM sqlite_schema WHERE type != 'view'")
        found: dict[str, object] = dict(rows)
        for kind, name, sql in statements(self.format):
            theirs = found.get(name)
            if kind != "view" and not (isinstance(theirs, str) and same_sql(theirs, sql)):
                raise damaged(self.path, f"the {kind} {name} is missing or changed")


def _release(connection: apsw.Connection, watch: Watch) -> None:
    with LOCK:
        connection.close(True)
        watch.close()


def _mark(path: str, connection: apsw.Connection) -> object:
    """What tells one content from another: the checksum, the size and SQLite's header."""
    return read_header(path), connection.execute(_CHECKSUM).fetchall()


def _read_mark(path: str) -> object:
    try:
        with closing(connect(path)) as connection:
            return _mark(path, connection)
    except (*NONSENSE, LexdbError) as error:
        return error
