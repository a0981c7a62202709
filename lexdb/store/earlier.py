"""An earlier lexicon, read into memory so that a build can carry its entries over."""

import json
from array import array
from collections import defaultdict
from typing import Any, Final

from lexdb.core.nodes import SlotValue
from lexdb.store import blobs
from lexdb.store.checksum import checksum
from lexdb.store.database import Row
from lexdb.store.reader import Store
from lexdb.store.schema import damaged

#: The document in which the compiler notes what a later build needs to know.
TRACE: Final = "trace"

_NEEDED: Final = (
    *("forms", "lexemes", "remarks", "files", "shapes", "graphs", "fillings", "value_sets"),
    *("paths", "facts", "fact_shapes", "groups", "tags", "headwords", "word_forms", "documents"),
)


def read_trace(store: Store) -> Any:
    """The decoded trace of a lexicon, or None if it has none."""
    for (frame,) in store.database.rows("SELECT data FROM documents WHERE name = ?", (TRACE,)):
        with store.database.distrusting():
            return blobs.decode(_inflated(frame))
    return None


def _inflated(frame: bytes) -> bytes:
    return blobs.Inflater().inflate(frame, blobs.MAX_DOCUMENT_BYTES)


class EarlierLexicon:
    """The content of a lexicon, which must fit its checksum. It needs no open file."""

    def __init__(self, store: Store) -> None:
        #: The rows of the tables, but for `records`.
        self.tables: dict[str, list[Row]] = {name: [] for name in _NEEDED}
        #: Three columns of `records`.
        self.forms, self.lexemes, self.fillings = (array("I") for _ in range(3))
        database = store.database
        with database.distrusting():
            if checksum(database.scan, database.format, self._keep) != store.metadata["checksum"]:
                raise damaged(store.path, "its content doesn't fit its checksum")
            self.size, self.outlines = store.size, store.outlines
            self.annotations = store.grammar.annotations
            documents = {name: _inflated(frame) for name, frame in self.tables["documents"]}
            #: The table of nodes, each in msgpack.
            self.nodes: tuple[bytes, ...] = blobs.decode(documents["nodes"])
            self.dictionary: bytes = blobs.decode(documents["dictionary"])
            inflate = blobs.Inflater(self.dictionary).inflate
            #: The numbers of the nodes of each shape.
            self.graphs: list[tuple[int, ...]] = [
                blobs.decode(inflate(frame, blobs.MAX_GRAPH_BYTES))
                for _, frame in self.tables["graphs"]
            ]
            #: Each value set by its number.
            self.values = self._values()
            #: The numbers of the value sets of each filling.
            self.value_sets: list[list[int]] = json.loads(
                f"[{','.join(text for _, text in self.tables.pop('fillings'))}]"
            )

    def _keep(self, table: str, rows: list[Row]) -> None:
        if table == "records":
            self.forms.fromlist([row[2] for row in rows])
            self.lexemes.fromlist([row[3] for row in rows])
            self.fillings.fromlist([row[4] for row in rows])
        elif table in self.tables:
            self.tables[table] += rows

    def _values(self) -> dict[int, SlotValue]:
        members = defaultdict(list)
        for number, member in self.tables.pop("value_sets"):
            members[number].append(member)
        values = {n: frozenset(found) if found[1:] else found[0] for n, found in members.items()}
        return {**values, 0: None}
