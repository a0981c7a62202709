"""Read-only SQL on a lexicon, with one more function: `graph(id)`."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Final

import apsw

from lexdb.errors import LexdbError
from lexdb.graph import to_json
from lexdb.store.database import Database, Row
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store
from lexdb.store.schema import rebuilt, statements

_READING: Final = (
    apsw.SQLITE_SELECT,
    apsw.SQLITE_READ,
    apsw.SQLITE_FUNCTION,
    apsw.SQLITE_RECURSIVE,
)
_DESCRIBING: Final = ("table_info", "table_xinfo", "table_list", "index_info", "index_list")


def query(lexicon: Lexicon, text: str) -> tuple[list[str], Iterator[Row]]:
    """Run one SELECT statement, and return the names of its columns and its rows.

    The views are those of this version's schema, whatever the file says that they are.
    """
    database = _connect(store_of(lexicon))
    rows = _run(database, text)
    return list(next(rows)), rows


def _connect(store: Store) -> Database:
    """A connection of its own, so that a slow query holds up no other reader."""
    database = Database(store.path)
    stated = database.rows("SELECT value FROM metadata WHERE key = 'checksum'")
    if stated != [(store.metadata["checksum"],)]:
        database.close()
        raise rebuilt(store.path)
    connection = database.connection
    with database.distrusting():
        for statement in statements():
            if statement.kind == "view" or statement not in statements(database.format):
                connection.execute(statement.sql.replace("CREATE", "CREATE TEMP", 1))
    connection.create_scalar_function("graph", partial(_graph, store), 1, deterministic=True)
    connection.authorizer = _authorise
    connection.set_progress_handler(lambda: False, 100_000)  # lets Ctrl-C through
    return database


def _run(database: Database, text: str) -> Iterator[Row]:
    """Yield the names of the columns, and then the rows."""
    described: list[Row] = []

    def describe(cursor: apsw.Cursor, sql: str, bindings: object) -> bool:
        if cursor.has_vdbe:  # unlike a trailing comment
            if described:
                raise LexdbError("give one SQL statement at a time")
            described.append(tuple(name for name, _ in cursor.get_description()))
        return True

    try:
        cursor = database.connection.cursor()
        cursor.exec_trace = describe
        cursor.execute(text)
        if not described:
            raise LexdbError("the query is empty")
        yield described[0]
        yield from cursor
    except (apsw.AuthError, apsw.ReadOnlyError):
        raise LexdbError("a lexicon is read-only: only SELECT is allowed") from None
    except (apsw.CorruptError, apsw.NotADBError) as error:
        raise database.failure(error) from None
    except (apsw.Error, ValueError) as error:
        raise LexdbError(f"in the query: {error}") from None
    finally:
        database.close()


def _authorise(action: int, subject: str | None, *details: str | None) -> int:
    allowed = action in _READING or (action == apsw.SQLITE_PRAGMA and subject in _DESCRIBING)
    return apsw.SQLITE_OK if allowed else apsw.SQLITE_DENY


def _graph(store: Store, id: object) -> str | None:
    if type(id) is not int or not 0 <= id < store.size:
        return None
    return json.dumps(to_json(Entry(store, id).graph), ensure_ascii=False)
