"""The checksum of a lexicon's content, whatever way SQLite lays it out in pages."""

import hashlib
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Final

import msgpack

from lexdb.store.database import Row
from lexdb.store.schema import FORMAT, statements

#: The key in `metadata` of a digest of the code that built the file, which is not its content.
BUILT_BY: Final = "built_by"


def checksum(
    scan: Callable[[str], Iterable[Row]],
    version: int = FORMAT,
    keep: Callable[[str, list[Row]], None] | None = None,
) -> str:
    """SHA-256 over every table in key order, but for the checksum itself and `BUILT_BY`.

    `keep` gets each batch of rows with the name of its table, to save reading them again.
    """
    digest = hashlib.sha256()
    for kind, name, _ in statements(version):
        if kind == "table":
            condition = f"WHERE key NOT IN ('checksum', '{BUILT_BY}')" if name == "metadata" else ""
            keys = f"SELECT name FROM pragma_table_info('{name}') WHERE pk ORDER BY pk"
            order = ", ".join(column for (column,) in scan(keys)) or "rowid"
            rows = iter(scan(f"SELECT * FROM {name} {condition} ORDER BY {order}"))
            digest.update(msgpack.packb(name))
            while batch := list(islice(rows, 1000)):
                digest.update(msgpack.packb(batch))
                if keep is not None:
                    keep(name, batch)
    return digest.hexdigest()
