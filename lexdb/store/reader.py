"""An open lexicon file, as the parser and the generator see it."""

import os
import sys
import weakref
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, Final, NamedTuple, TypeVar

from pyroaring import AbstractBitMap

from lexdb.cache import LOCK, Cache, cached_property
from lexdb.core.copying import canonical
from lexdb.core.decoding import RecordMaker, with_slots
from lexdb.core.nodes import MAX_DEPTH, Nodes, SlotValue
from lexdb.core.skeleton import Skeleton
from lexdb.errors import LexdbError
from lexdb.model import MAX_WEIGHT, Definition, Grammar, Lexeme, Shape
from lexdb.store import blobs
from lexdb.store.database import NONSENSE, Database, Row
from lexdb.store.declarations import read_grammar
from lexdb.store.graphs import GraphReader
from lexdb.store.indexes import Index
from lexdb.store.outlines import Outline, from_columns
from lexdb.store.ranges import MAX_ENTRIES, ranges_of
from lexdb.store.schema import StrPath, rebuilt

T = TypeVar("T")

#: With `preload=None`, a lexicon of more entries than this has its indexes read key by key.
PRELOAD_LIMIT: Final = 500_000

_MB: Final = 1 << 20
_PRELOADED_PAGE_KIB: Final = 64_000
_KEPT_GRAPH_BYTES: Final = 1000  # a header keeps no more numbers, or its cache would miscount
_RECORDS: Final = """
    SELECT r.shape, r.filling, f.phon, l.concept, l.weight, l.lemma, r.lexeme
    FROM records r CROSS JOIN forms f ON f.id = r.form CROSS JOIN lexemes l ON l.id = r.lexeme
"""
_ONE_RECORD: Final = _RECORDS + "WHERE r.id = ?"
_SOME_RECORDS: Final = _RECORDS.replace("FROM", "FROM json_each(?) j CROSS JOIN") + (
    "WHERE r.id = j.value"
)
_LEMMAS: Final = """
    SELECT DISTINCT lemma FROM lexemes WHERE id IN (
        SELECT r.lexeme FROM json_each(?) j
        CROSS JOIN records r ON r.id BETWEEN j.value ->> 0 AND j.value ->> 1
    ) ORDER BY lemma
"""
_SOME_SLOTS: Final = """
    SELECT r.id, r.shape, l.concept, r.filling FROM json_each(?) j CROSS JOIN records r
    CROSS JOIN lexemes l ON l.id = r.lexeme WHERE r.id = j.value
"""
_DOCUMENT: Final = "SELECT data FROM documents WHERE name = ?"
_HEADERS: Final = """
    SELECT s.id, s.start, s.extra, s.width, y.name, t.name, g.nodes
    FROM shapes s CROSS JOIN types y ON y.id = s.type CROSS JOIN templates t ON t.id = s.template
    CROSS JOIN graphs g ON g.shape = s.id
"""
_ONE_HEADER: Final = _HEADERS + "WHERE s.id = ?"


class Record(NamedTuple):
    """What an entry has of its own."""

    shape: int
    slots: tuple[SlotValue, ...]
    weight: float  # of its lexeme
    lemma: str
    lexeme: int


class Header:
    """A shape with its graph still compressed. An entry that holds one needs no open file."""

    __slots__ = ("frame", "numbers", "start", "stop", "template", "type", "width")

    def __init__(self, row: Row, size: int) -> None:
        _, start, extra, width, name, template, frame = row
        if not (
            type(start) is type(extra) is type(width) is int and 0 <= start <= start + extra < size
        ):
            raise ValueError("a shape's row is malformed")
        if type(frame) is not bytes:
            raise ValueError("a graph is no blob")
        self.start: int = start
        self.stop: int = start + extra + 1
        self.width: int = width
        self.type: str = sys.intern(name)
        self.template: str = sys.intern(template)
        self.frame: bytes = frame
        self.numbers: Sequence[int] = ()  # of its nodes, once they have been asked for


class Store:
    """Reads records, shapes and declarations. Threads may share it, and it survives a fork."""

    def __init__(self, path: StrPath, preload: bool | None = True) -> None:
        self.database = Database(os.fspath(path))
        self.path = os.path.abspath(path)
        try:
            self.metadata: dict[str, Any] = dict(self.database.scan("SELECT * FROM metadata"))
            self.size = self._verified_size()
            self.preload = self.size <= PRELOAD_LIMIT if preload is None else preload
            if self.preload:  # the caller has chosen speed over memory
                self.database.rows(f"PRAGMA cache_size = -{_PRELOADED_PAGE_KIB}")
            self.index = Index(self.database, self.size, self.preload)
            rows = self.database.scan(_HEADERS) if self.preload else ()
            self._shape_rows = {row[0]: row for row in rows}
        except LexdbError:
            self.database.close()
            raise
        self.headers: Cache[int, Header] = Cache(
            self._read_header, lambda header: len(header.frame) + 1800, 32 * _MB
        )
        self._nodes: Cache[Header, Nodes] = Cache(
            self.decode, lambda nodes: 8 * len(nodes), 8 * _MB
        )
        #: Each shape as the unifier takes it.
        self.skeletons: Cache[Header, Skeleton] = Cache(
            lambda header: Skeleton(self.decode(header)),
            lambda skeleton: 4 * skeleton.size + 700,
            32 * _MB,
        )
        #: Each shape's nodes if they are canonical but for their slots, and else none.
        self.templates: Cache[Header, Nodes] = Cache(
            self._template, lambda nodes: 8 * len(nodes), 24 * _MB
        )
        #: The values of slots 2 and up, by the number of their filling.
        self.fillings: Cache[int, tuple[SlotValue, ...]] = Cache(
            self._read_filling, lambda values: 8 * len(values), (32 if self.preload else 8) * _MB
        )
        maker = RecordMaker(Record, self.headers, self.fillings, MAX_WEIGHT, self.database.failure)
        self._record: Callable[[int, Row], Record] = maker.record
        self._attachments: dict[Hashable, Any] = {}
        self._process = os.getpid()
        with LOCK:
            _OPEN.add(self)

    def record(self, entry: int) -> Record:
        """The record with an ID, which must be below `size`."""
        return self._record(entry, self.database.row(_ONE_RECORD, entry))

    def records(self, start: int, stop: int) -> Iterator[tuple[int, Record]]:
        """The records from `start` up to `stop`, with their IDs."""
        entry = start
        sql = _RECORDS + "WHERE r.id >= ? AND r.id < ? ORDER BY r.id"
        for row in self.database.scan(sql, (start, stop)):
            yield entry, self._record(entry, row)
            entry += 1
        if entry < stop:
            raise self.database.failure(f"entries between {start} and {stop} are missing")

    def records_of(self, ids: Iterable[int]) -> list[tuple[int, Record]]:
        """The records with some IDs."""
        wanted = list(ids)
        rows = self.database.rows(_SOME_RECORDS, (str(wanted),)) if wanted else []
        if len(rows) != len(wanted):
            raise self.database.failure("an index has entries that are missing")
        return list(zip(wanted, map(self._record, wanted, rows), strict=True))

    def lemmas_of(self, ids: AbstractBitMap) -> list[str]:
        """The distinct lemmas of some entries, in order."""
        ranges = str([[start, start + extra] for start, extra in ranges_of(ids)])
        return [str(lemma) for (lemma,) in self.database.scan(_LEMMAS, (ranges,))]

    def slots_of(self, ids: Iterable[int]) -> list[Row]:
        """The ID, shape, concept and filling of some entries, which are not yet checked."""
        return self.database.rows(_SOME_SLOTS, (str(list(ids)),))

    def lexeme(self, number: int) -> Lexeme:
        """A lexeme, by the number in a record."""
        sql = """SELECT lemma, weight, name, line FROM lexemes l JOIN files f ON f.id = file
                 WHERE l.id = ?"""
        row = self.database.row(sql, number)
        if self.database.format > 1:
            sql = "SELECT ifnull(gloss, ''), ifnull(note, '') FROM remarks WHERE lexeme = ?"
            row += next(iter(self.database.rows(sql, (number,))), ())
        with self.database.distrusting():
            return Lexeme._make(blobs.conform(row, Lexeme))

    def value_sets(self, filling: int) -> list[int]:
        """The numbers of the value sets in slots 2 and up. Nonsense raises ValueError."""
        (text,) = self.database.row("SELECT value_sets FROM fillings WHERE id = ?", filling)
        return list(map(int, filter(None, str.split(text[1:-1], ","))))

    def shape(self, number: int) -> Shape:
        """A whole shape."""
        outline = self.outlines[number]
        described = [getattr(outline, field) for field in Shape._fields[1:]]
        return Shape(self.nodes(self.headers[number]), *described)

    def numbers(self, header: Header) -> Sequence[int]:
        """The numbers of a shape's nodes, which are not yet known to make a sound graph."""
        try:
            numbers, size = self.graphs.numbers(header.frame)
        except NONSENSE as error:
            raise self.database.failure(error) from None
        if size <= _KEPT_GRAPH_BYTES:
            header.numbers = numbers
        return numbers

    def nodes(self, header: Header) -> Nodes:
        """The nodes of a shape."""
        return self._nodes[header]

    def decode(self, header: Header) -> Nodes:
        """The nodes of a shape, decoded without caching them."""
        try:
            return self.graphs.table.graph(self.graphs.numbers(header.frame)[0], header.width)
        except NONSENSE as error:
            raise self.database.failure(error) from None

    def skeleton(self, number: int) -> Skeleton:
        """A shape as the unifier takes it."""
        return self.skeletons[self.headers[number]]

    def shape_of(self, entry: int) -> int:
        """The number of an entry's shape."""
        return bisect_right(self._stops, entry)

    def shapes_in(self, ids: AbstractBitMap) -> Iterator[int]:
        """The numbers of the shapes that have an entry in a set, in order."""
        stops = self._stops
        last = ids.max() if ids else -1
        position = 0
        while position <= last:
            number = bisect_right(stops, ids.next_set_bit(position))
            yield number
            position = stops[number]

    @cached_property
    def graphs(self) -> GraphReader:
        """The reader of graphs. It is there before any header is, so that entries need no file."""
        (nodes,) = self.database.row(_DOCUMENT, "nodes")
        return self._document("dictionary", lambda data: GraphReader(nodes, data))

    @cached_property
    def outlines(self) -> tuple[Outline, ...]:
        """Every shape without its nodes, by number."""
        modes = self.grammar.modes
        return self._document("outlines", lambda columns: from_columns(columns, self.size, modes))

    @cached_property
    def grammar(self) -> Grammar:
        """What the grammar declares."""
        return self._document("grammar", read_grammar)

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        """The templates and rules by name."""
        kind = tuple[Definition, ...]
        found = self._document("definitions", lambda items: blobs.conform(items, kind))
        return {definition.name: definition for definition in found}

    def sources(self) -> dict[str, bytes]:
        """The files that the lexicon was built from. Their names are a stranger's word."""
        found = {}
        room = blobs.MAX_SOURCE_BYTES
        for name, frame in self.database.scan("SELECT name, data FROM files WHERE data NOTNULL"):
            with self.database.distrusting():
                found[blobs.conform(name, str)] = data = blobs.Inflater().inflate(frame, room)
            room -= len(data)
        return found

    def optional_document(self, name: str, read: Callable[[Any], T]) -> T | None:
        """What `read` makes of a document that not every lexicon has."""
        is_there = self.database.rows("SELECT 1 FROM documents WHERE name = ?", (name,))
        return self._document(name, read) if is_there else None

    def attachment(self, key: Hashable, factory: "Callable[[Store], T]") -> T:
        """What `factory` makes of this store, kept for as long as the store is."""
        if key not in self._attachments:
            self._attachments.setdefault(key, factory(self))
        attached: T = self._attachments[key]
        return attached

    def forget_shapes(self) -> None:
        """Empty the caches of shapes."""
        for cache in (self.headers, self._nodes, self.skeletons, self.templates):
            cache.clear()

    def __reduce__(self) -> tuple[Any, ...]:
        return reopen, (self.path, self.metadata["checksum"], self.preload)

    @cached_property
    def _stops(self) -> list[int]:
        return [outline.stop for outline in self.outlines]

    def _verified_size(self) -> int:
        ((last,),) = self.database.rows("SELECT coalesce(max(id), -1) FROM records")
        size: int = last + 1
        if self.metadata.get("entries") != size or size > min(MAX_ENTRIES, self.database.bytes):
            raise self.database.failure("it doesn't have as many entries as it says")
        counts = [self.metadata.get(key) for key in ("lemmas", "types", "constructions")]
        if (
            any(type(count) is not int for count in counts)
            or type(self.metadata.get("checksum")) is not str
            or any(type(key) is not str for key in self.metadata)
            or any(type(value) not in (str, int) for value in self.metadata.values())
        ):
            raise self.database.failure("its metadata is malformed")
        return size

    def _template(self, header: Header) -> Nodes:
        nodes = self.decode(header)
        names = tuple([f"\0slot {number}" for number in range(header.width)])
        made = with_slots(nodes, names)
        is_plain = len(made) == len(nodes) <= MAX_DEPTH
        return nodes if is_plain and made == canonical(nodes, names) else ()

    def _document(self, name: str, read: Callable[[Any], T]) -> T:
        (frame,) = self.database.row(_DOCUMENT, name)
        with self.database.distrusting():
            return read(blobs.decode(blobs.Inflater().inflate(frame, blobs.MAX_DOCUMENT_BYTES)))

    def _read_header(self, number: int) -> Header:
        _ = self.graphs
        try:
            row = self._shape_rows.get(number) or self.database.row(_ONE_HEADER, number)
            return Header(row, self.size)
        except NONSENSE as error:
            raise self.database.failure(error) from None

    def _read_filling(self, number: int) -> tuple[SlotValue, ...]:
        try:
            return tuple(map(self.index.value_sets.__getitem__, self.value_sets(number)))
        except NONSENSE as error:
            raise self.database.failure(error) from None


_OPEN: Final["weakref.WeakSet[Store]"] = weakref.WeakSet()


def reopen(path: str, checksum: str, preload: bool) -> Store:
    """The store that was pickled. Its copies in one process share one open file."""
    with LOCK:
        stores = list(_OPEN)
    for store in stores:
        # What a fork inherited is still the right file, even if the path has been rebuilt.
        inherited = store._process != os.getpid() and not store.database.closed
        if inherited and (store.path, store.metadata["checksum"]) == (path, checksum):
            return store
    return _REOPENED[path, checksum, preload]


def _open_again(key: tuple[str, str, bool]) -> Store:
    path, checksum, preload = key
    store = Store(path, preload)
    if store.metadata["checksum"] != checksum:
        store.database.close()
        raise rebuilt(path)
    return store


# A pool sends the lexicon along with every task, so the last four stay open.
_REOPENED: Final = Cache(_open_again, lambda store: _MB, 5 * _MB)
