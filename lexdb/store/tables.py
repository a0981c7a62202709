"""The companion tables as mappings: loaded into dicts at once, or read key by key."""

from collections.abc import Iterator, Sequence, Set
from itertools import takewhile
from typing import Any

from lexdb.cache import cached_property
from lexdb.store.database import Database, Row


class Table:
    """Some columns of a table, looked up by another. This one asks SQLite each time."""

    def __init__(self, database: Database, name: str, key: str, columns: str) -> None:
        self._database = database
        self._name = name
        self._key = key
        self._query = f"SELECT {columns} FROM {name} WHERE {key} = ?"

    def get(self, key: Any) -> Sequence[Row]:
        """The rows that have a key."""
        return self._database.rows(self._query, (key,))

    def starting(self, prefix: str) -> Iterator[str]:
        """The keys that start with a prefix, in order. The keys must be text."""
        return takewhile(lambda key: key.startswith(prefix), self._keys_from(prefix))

    def _keys_from(self, first: str) -> Iterator[str]:
        key = self._key
        sql = f"SELECT DISTINCT {key} FROM {self._name} WHERE {key} >= ? ORDER BY {key}"
        for (found,) in self._database.scan(sql, (first,)):
            if type(found) is not str:
                raise self._database.failure(f"a key of {self._name} is not text")
            yield found


class LoadedTable(Table):
    """The same, from a dict that is filled when the lexicon is opened."""

    def __init__(self, database: Database, name: str, key: str, columns: str) -> None:
        super().__init__(database, name, key, columns)
        self._rows: dict[Any, list[Row]] = {}
        for row in database.scan(f"SELECT {key}, {columns} FROM {name}"):
            self._rows.setdefault(row[0], []).append(row[1:])

    def get(self, key: Any) -> Sequence[Row]:
        return self._rows.get(key, ())

    def _keys_from(self, first: str) -> Iterator[str]:
        keys: Iterator[str] = self._sorted_keys.irange(first)
        return keys

    @cached_property
    def _sorted_keys(self) -> Any:
        from sortedcontainers import SortedList

        if any(type(key) is not str for key in self._rows):
            raise self._database.failure(f"a key of {self._name} is not text")
        return SortedList(self._rows)


class LoadedWords(LoadedTable):
    """A table of one column with a row or so for every word, held in a third of the memory."""

    def __init__(self, database: Database, name: str, key: str, columns: str) -> None:
        Table.__init__(self, database, name, key, columns)
        self._rows = {}
        self._more: dict[Any, list[Row]] = {}
        first = self._rows.setdefault
        for batch in database.batches(f"SELECT {key}, {columns} FROM {name}"):
            for word, value in batch:
                if first(word, value) is not value:
                    self._more.setdefault(word, []).append((value,))

    def get(self, key: Any) -> Sequence[Row]:
        return [(self._rows[key],), *self._more.get(key, ())] if key in self._rows else ()


class SlotTable:
    """The table `slot_values`, which is asked for many value sets at once."""

    def __init__(self, database: Database, preload: bool) -> None:
        self._database = database
        self._loaded: dict[Any, dict[Any, bytes]] | None = None
        if preload:
            self._loaded = {}
            for slot, value_set, ids in database.scan("SELECT * FROM slot_values"):
                self._loaded.setdefault(slot, {})[value_set] = ids

    def get(self, slot: int, value_sets: Set[int]) -> list[bytes]:
        """The packed IDs of the entries that have one of these in a slot."""
        if self._loaded is not None:
            blobs = self._loaded.get(slot, {})
            return [blobs[number] for number in value_sets if number in blobs]
        with self._database.distrusting():
            listed = ",".join([f"{number:d}" for number in value_sets])
        sql = """SELECT ids FROM slot_values
                 WHERE slot = ? AND value_set IN (SELECT value FROM json_each(?))"""
        return [blob for (blob,) in self._database.rows(sql, (slot, f"[{listed}]"))]
