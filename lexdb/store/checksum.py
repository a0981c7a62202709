"""The checksum of a lexicon's content, whatever way SQLite lays it out in pages."""

import hashlib
from collections.abc import Callable, Iterable
from itertools import islice

import msgpack

from lexdb.store.database import Row
from lexdb.store.schema import FORMAT, statements


def checksum(scan: Callable[[str], Iterable[Row]], version: int = FORMAT) -> str:
    """SHA-256 over every table in key order, but for the row that holds the checksum itself."""
    digest = hashlib.sha256()
    for kind, name, _ in statements(version):
        if kind == "table":
            condition = "WHERE key != 'checksum'" if name == "metadata" else ""
            keys = f"SELECT name FROM pragma_table_info('{name}') WHERE pk ORDER BY pk"
            order = ", ".join(column for (column,) in scan(keys)) or "rowid"
            rows = iter(scan(f"SELECT * FROM {name} {condition} ORDER BY {order}"))
            digest.update(msgpack.packb(name))
            while batch := list(islice(rows, 1000)):
                digest.update(msgpack.packb(batch))
    return digest.hexdigest()
