"""The relational peer: entries as JSON in SQLite, indexed in two ways, of which the better counts.

It is given an easy time. Its documents have only the paths that will be asked for, and it is
all in memory.
"""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import apsw

from benchmarks.measure import agree, microseconds
from lexdb.core.nodes import Atom
from lexdb.core.unifier import Unifier
from lexdb.store.reader import Store

if TYPE_CHECKING:
    from benchmarks.retrieving import Query

Sql = tuple[str, list[Any]]

# Entries that differ only in these two slots have their document worked out once.
_PHON, _CONCEPT = "<its phon>", "<its concept>"


class JsonTables:
    """A document has, for each path that isn't open, an atom or an array of the atoms allowed."""

    def __init__(self, store: Store, paths: Sequence[str]) -> None:
        self._keys = {path: f"p{number}" for number, path in enumerate(paths)}
        self._connection = connection = apsw.Connection(":memory:")
        connection.execute("CREATE TABLE documents (id INTEGER PRIMARY KEY, type, body)")
        with connection:
            connection.executemany(
                "INSERT INTO documents VALUES (?, ?, jsonb(?))", self._rows(store)
            )
        for key in self._keys.values():
            connection.execute(f"CREATE INDEX by_{key} ON documents (type, body ->> '{key}')")
        connection.execute(f"""
            CREATE TABLE postings (key, value, id, PRIMARY KEY (key, value, id)) WITHOUT ROWID;
            INSERT INTO postings
            SELECT k.value, coalesce(v.value, x''), d.id
            FROM documents d, json_each('{json.dumps(list(self._keys.values()))}') k
            LEFT JOIN json_each(coalesce(d.body -> k.value, 'null')) v WHERE v.type NOTNULL
            UNION ALL SELECT 'type', type, id FROM documents ORDER BY 1, 2, 3;
            ANALYZE""")

    def pick_time(self, queries: "Sequence[Query]", answers: Sequence[list[int]]) -> float:
        """Microseconds for a query and a random pick, by the better of the two layouts."""
        execute = self._connection.execute
        times = []
        for layout in (self._by_expression, self._by_posting):
            statements = [layout(query) for query in queries]
            found = [execute(f"SELECT count(*), sum(d.id) {s}", p).get for s, p in statements]
            agree("retrieval in SQLite", answers, [list(row) for row in found])
            picks = [(f"SELECT d.id {s} ORDER BY random() LIMIT 1", p) for s, p in statements]
            times.append(microseconds(lambda p=picks: [execute(*x).get for x in p], len(picks), 2))
        return min(times)

    def close(self) -> None:
        self._connection.close()

    def _by_expression(self, query: "Query") -> Sql:
        sql, parameters = "FROM documents d WHERE type = ?", [query.type]
        for path, value in (*query.strict.items(), *query.liberal.items()):
            key = self._keys[path]
            field = f"body ->> '{key}'"
            inside = f"EXISTS (SELECT 1 FROM json_each(body, '$.{key}') WHERE value = ?)"
            tests = [f"{field} = ?", f"({field} >= '[' AND {field} < '\\' AND {inside})"]
            sql += f" AND ({' OR '.join([*tests, *[f'{field} ISNULL'] * (path in query.liberal)])})"
            parameters += [value, value]
        return sql, parameters

    def _by_posting(self, query: "Query") -> Sql:
        tables, tests = ["postings d"], ["d.key = 'type' AND d.value = ?"]
        parameters: list[Atom] = [query.type]
        for path, value in (*query.strict.items(), *query.liberal.items()):
            key = self._keys[path]
            wanted = "IN (?, x'')" if path in query.liberal else "= ?"
            tables.append(f"postings {key}")
            tests.append(f"{key}.id = d.id AND {key}.key = '{key}' AND {key}.value {wanted}")
            parameters.append(value)
        return f"FROM {', '.join(tables)} WHERE {' AND '.join(tests)}", parameters

    def _rows(self, store: Store) -> Any:
        """The documents, made from the entries' graphs and not from lexdb's indexes."""
        steps = {key: path.split(".") for path, key in self._keys.items()}
        previous, body = None, ""
        for entry, record in store.records(0, store.size):
            if (record.shape, record.slots[2:]) != previous:
                previous = (record.shape, record.slots[2:])
                unifier = Unifier()
                slots = (_PHON, _CONCEPT, *record.slots[2:])
                root = unifier.instantiate(store.skeleton(record.shape), slots)
                fields = {key: _field(unifier, root, path) for key, path in steps.items()}
                body = json.dumps({key: v for key, v in fields.items() if v is not None})
            own = body
            for stand_in, word in zip((_PHON, _CONCEPT), record.slots, strict=False):
                if stand_in in body:
                    own = own.replace(stand_in, json.dumps(word)[1:-1])
            yield entry, store.outlines[record.shape].type, own


def _field(unifier: Unifier, root: int, path: list[str]) -> Atom | list[Atom] | None:
    """An atom, the atoms that would do, or None if any would."""
    ref = root
    for step in path:
        features = unifier.features(ref)
        if features is None:
            return None if unifier.is_variable(ref) else []
        if step not in features:
            return None
        ref = features[step]
    value = unifier.value(ref)
    if value is None:
        return None if unifier.is_variable(ref) else []
    return sorted(value, key=str) if isinstance(value, frozenset) else value
