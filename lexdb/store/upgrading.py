"""A file of an earlier format, shown with the tables of the present one."""

from lexdb.store.database import Database
from lexdb.store.fillings import WORD_VALUE_SET
from lexdb.store.reader import Store
from lexdb.store.schema import FORMAT, rebuilt, statements
from lexdb.store.sorts import Hierarchy
from lexdb.store.word_tables import fill_word_tables


def reconnect(store: Store, *, words: bool) -> Database:
    """A connection of its own, which has in memory the tables that the file lacks.

    Those behind the view `words` take a while to fill, and stay empty unless `words` is set.
    """
    database = Database(store.path)
    stated = database.rows("SELECT value FROM metadata WHERE key = 'checksum'")
    if stated != [(store.metadata["checksum"],)]:
        database.close()
        raise rebuilt(store.path)
    if database.format < FORMAT:
        with database.distrusting():
            _add_tables(store, database, words)
    return database


def _add_tables(store: Store, database: Database, words: bool) -> None:
    connection = database.connection
    connection.pragma("temp_store", "MEMORY")
    present = {each.name for each in statements(database.format)}
    present -= {"value_sets", "value_sets_by_value"}
    for kind, name, sql in statements():
        if kind != "view" and name not in present:
            connection.execute(sql.replace(name, f"temp.{name}", 1))
    connection.execute("INSERT INTO temp.value_sets SELECT * FROM main.value_sets")
    connection.execute("INSERT INTO temp.value_sets VALUES (?, ?)", WORD_VALUE_SET)
    connection.executemany("INSERT INTO sorts VALUES (?, ?)", Hierarchy(store.grammar.sorts).rows())
    if words:
        value_sets = store.index.value_sets
        fill_word_tables(
            connection,
            store.grammar.annotations,
            store.outlines,
            lambda shape: store.nodes(store.headers[shape]),
            lambda filling: tuple([value_sets[n] for n in store.value_sets(filling)]),
        )
