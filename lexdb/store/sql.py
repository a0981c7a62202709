"""Read-only SQL on a lexicon, with one more function: `graph(id)`."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Any, Final, TypeAlias

import apsw

from lexdb import forks
from lexdb.errors import LexdbError
from lexdb.graph import to_json
from lexdb.store.database import Database, Row
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store
from lexdb.store.schema import statements
from lexdb.store.upgrading import reconnect

Parameters: TypeAlias = Sequence[Any] | Mapping[str, Any]

_BATCH: Final = 100

_READING: Final = (
    apsw.SQLITE_SELECT,
    apsw.SQLITE_READ,
    apsw.SQLITE_FUNCTION,
    apsw.SQLITE_RECURSIVE,
)
_WORD_TABLES: Final = re.compile("words|word_forms|tags", re.IGNORECASE)
_DESCRIBING: Final = ("table_info", "table_xinfo", "table_list", "index_info", "index_list")


def sql(lexicon: Lexicon, statement: str, parameters: Parameters = ()) -> Iterator[dict[str, Any]]:
    """Run one read-only query, and give a dict for each row.

    `parameters` holds a value for each `?`, or a dict for those written as `:name`. A column
    whose name is taken gets its position as well, as in `id:7`.

    >>> rows = lexdb.sql(lexicon, "SELECT phon, type FROM entries WHERE lemma = ?", ["lezen"])
    """
    columns, rows = query(lexicon, statement, parameters)
    names = distinct_names(columns)
    return (dict(zip(names, row, strict=True)) for row in rows)


def distinct_names(columns: list[str]) -> list[str]:
    """Column names as keys. A join may repeat a name, which would hide a value."""
    return [
        f"{name}:{place + 1}" if name in columns[:place] else name
        for place, name in enumerate(columns)
    ]


@forks.held_back()
def query(
    lexicon: Lexicon, text: str, parameters: Parameters = ()
) -> tuple[list[str], Iterator[Row]]:
    """Run one SELECT statement, and return the names of its columns and its rows.

    The views are those of this version's schema, whatever the file says that they are.
    """
    if not isinstance(text, str):
        raise LexdbError(f"a query is a string, not {type(text).__name__}")
    if isinstance(parameters, str | bytes) or not isinstance(parameters, Sequence | Mapping):
        raise LexdbError(f"parameters are a list or a dict, not {type(parameters).__name__}")
    rows = _run(_connect(store_of(lexicon), text), text, parameters)
    return list(next(rows)), rows


def _connect(store: Store, text: str) -> Database:
    """A connection of its own, so that a slow query holds up no other reader."""
    database = reconnect(store, words=_WORD_TABLES.search(text) is not None)
    connection = database.connection
    with database.distrusting():
        for statement in statements():
            if statement.kind == "view":
                connection.execute(statement.sql.replace("CREATE", "CREATE TEMP", 1))
    connection.create_scalar_function("graph", partial(_graph, store), 1, deterministic=True)
    connection.authorizer = _authorise
    connection.set_progress_handler(forks.let_through, 100_000)  # and Ctrl-C too
    return database


def _run(database: Database, text: str, parameters: Parameters) -> Iterator[Row]:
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
        cursor.execute(text, parameters if isinstance(parameters, Mapping) else tuple(parameters))
        if not described:
            raise LexdbError("the query is empty")
        yield described[0]
        size = 1  # it grows, so that the first rows of a slow query come soon
        while True:
            with forks.held_back():
                rows = list(islice(cursor, size))
            database.verify_unchanged()
            if not rows:
                return
            yield from rows
            size = min(size + 1, _BATCH)
    except (apsw.AuthError, apsw.ReadOnlyError):
        raise LexdbError("a lexicon is read-only: only SELECT is allowed") from None
    except (apsw.CorruptError, apsw.NotADBError) as error:
        raise database.failure(error) from None
    except KeyError as error:
        raise LexdbError(f"in the query: the parameter {error} has no value") from None
    except (apsw.Error, ValueError, TypeError, OverflowError) as error:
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
