"""Writing a lexicon file from a stream of entries.

Entries go into a temporary database, where they are sorted by shape and their words by spelling.
The system removes that database even if the process is killed. Memory holds the shapes, and some
twenty bytes for each entry.
"""

import contextlib
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from operator import attrgetter
from types import TracebackType
from typing import Final, Self

import apsw

from lexdb import forks, user_cache
from lexdb.core.nodes import SlotValue
from lexdb.errors import LexdbError
from lexdb.knowledge import Fact
from lexdb.model import Definition, Grammar, Lexeme, Shape
from lexdb.store import blobs
from lexdb.store.carrying import CarryingStaging
from lexdb.store.checksum import BUILT_BY, checksum
from lexdb.store.declarations import plain_grammar
from lexdb.store.earlier import TRACE, EarlierLexicon
from lexdb.store.graphs import GraphWriter
from lexdb.store.layout import StagedShape, TableBuilder
from lexdb.store.outlines import constructions, in_use, to_columns
from lexdb.store.output import check_target, replacing
from lexdb.store.schema import APPLICATION_ID, FORMAT, StrPath, statements
from lexdb.store.sorts import Hierarchy
from lexdb.store.staging import Staging, insert

_CACHE_KIB: Final = 48_000  # for each database, and for the sorter


class Writer:
    """Collects shapes, lexemes and entries; `finish` then replaces the file at `path` at once.

    It refuses to replace one of the `inputs`, or any file that is not a lexicon. Without
    `merge`, it also keeps entries that are equal. It can `carry` entries over from an `earlier`
    lexicon.
    """

    def __init__(
        self,
        path: StrPath,
        inputs: Iterable[StrPath] = (),
        *,
        merge: bool = True,
        earlier: EarlierLexicon | None = None,
    ) -> None:
        self._path = os.fspath(path)
        check_target(self._path, inputs)
        self._staged_shapes: dict[StagedShape, int] = {}
        self._widths: list[int] = []
        self._graphs = GraphWriter(earlier.nodes if earlier else ())
        self._trace: object = None
        self._documents: dict[str, object] = {}
        self._sources: dict[str, bytes] = {}
        self._source_bytes = 0
        with self._reporting():
            self._connection = apsw.Connection("")
            self._connection.set_progress_handler(forks.let_through, 100_000)
            self._connection.execute("ATTACH '' AS staging")
            for database in ("main", "staging"):
                self._connection.pragma("journal_mode", "OFF", schema=database)
                self._connection.pragma("cache_size", -_CACHE_KIB, schema=database)
            self._connection.pragma("cache_size", -_CACHE_KIB // 2, schema="temp")
            self._connection.pragma("synchronous", "OFF")
            self._connection.pragma("application_id", APPLICATION_ID)
            self._connection.pragma("user_version", FORMAT)
            self._connection.execute("BEGIN")
            self._staging = (
                CarryingStaging(self._connection, earlier)
                if earlier
                else Staging(self._connection, merge)
            )
            self._create("table", "view")

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        with forks.held_back():
            self._connection.close(True)

    def add_shape(self, shape: Shape) -> int:
        """Return the number of a shape, which equal shapes share."""
        name = f"an entry of {shape.template}" if shape.template else "the graph"
        with self._reporting():
            numbers, width = self._graphs.add(shape.nodes, name)
        staged = StagedShape(shape._replace(nodes=()), numbers, max(width, 2))
        number = self._staged_shapes.setdefault(staged, len(self._staged_shapes))
        if number == len(self._widths):
            self._widths.append(staged.width)
        return number

    def add_lexeme(self, lexeme: Lexeme) -> int:
        """Return the number of a new lexeme."""
        return self._staging.add_lexeme(lexeme)

    def add(self, shape: int, lexeme: int, slots: tuple[SlotValue, ...]) -> None:
        """Add an entry. Of entries that differ only in where they came from, the first is kept."""
        if self._staging.add(shape, (slots[0], slots[1], lexeme), slots[2 : self._widths[shape]]):
            with self._reporting():
                self._staging.flush()

    def carry(self, without: Collection[str], lines: Mapping[tuple[str, str, int], int]) -> None:
        """Once all entries are added, take those of the earlier lexicon but for some lemmas.

        `lines` gives the new line of a lemma that was at a file and a line.
        """
        assert isinstance(self._staging, CarryingStaging)
        earlier = self._staging.earlier
        described = attrgetter(*Shape._fields[1:])
        rows = zip(earlier.outlines, earlier.graphs, earlier.tables["shapes"], strict=True)
        for number, (outline, nodes, (*_, width)) in enumerate(rows):
            staged = StagedShape(Shape((), *described(outline)), nodes, width)
            self._staging.shapes[
                self._staged_shapes.setdefault(staged, len(self._staged_shapes))
            ] = number
        self._staging.carry(without, lines)

    def add_trace(self, trace: object) -> None:
        """Keep what the compiler notes for later builds, unless the lexicon is too large."""
        self._trace = trace

    def add_documents(self, documents: Mapping[str, object]) -> None:
        """Keep some plain values by name, for `Store.optional_document`."""
        self._documents.update(documents)

    def add_facts(self, facts: Iterable[Fact]) -> None:
        """Keep facts about words, for inference."""
        with self._reporting():
            self._connection.executemany("REPLACE INTO word_facts VALUES (?, ?, ?, ?)", facts)

    def add_source(self, name: str, data: bytes) -> None:
        """Keep a source file in the lexicon."""
        self._source_bytes += len(data)
        if self._source_bytes > blobs.MAX_SOURCE_BYTES:
            raise LexdbError(
                f"with {name}, the sources pass the limit of {blobs.MAX_SOURCE_BYTES:,} bytes"
            )
        self._sources[name] = blobs.compressor().compress(data)

    def finish(
        self,
        grammar: Grammar,
        definitions: Iterable[Definition] | Mapping[str, Definition] = (),
        metadata: Mapping[str, str] | None = None,
        progress: Callable[[str], object] | None = None,
    ) -> int:
        """Sort and index the entries, put the file in place, and return their number."""
        report = progress or (lambda stage: None)
        defined = tuple(definitions.values() if isinstance(definitions, Mapping) else definitions)
        with self._reporting():
            report("sorting")
            layout = TableBuilder(
                self._connection, self._staging, list(self._staged_shapes), self._graphs
            )
            layout.sort()
            report("indexing")
            layout.write()
            defined = in_use(defined, layout.outlines)
            self._write_documents(grammar, defined, layout)
            self._write_constructions(defined, layout)
            self._write_files(layout.files)
            self._create("index")
            layout.write_words(grammar.annotations)
            insert(self._connection, "sorts", Hierarchy(grammar.sorts).rows())
            report("writing")
            self._write_metadata({**grammar.about, **(metadata or {})}, defined, layout.size)
            self._connection.execute("COMMIT; DETACH staging; ANALYZE")
            # Samples of keys would make the plans of the views depend on the words asked for.
            self._connection.execute("DROP TABLE IF EXISTS sqlite_stat4")
            with replacing(self._path) as partial:
                self._connection.execute("VACUUM INTO CAST(? AS TEXT)", (os.fsencode(partial),))
        return layout.size

    def _write_documents(
        self, grammar: Grammar, definitions: tuple[Definition, ...], layout: TableBuilder
    ) -> None:
        documents: dict[str, object] = {
            "grammar": plain_grammar(grammar),
            "definitions": definitions,
            "outlines": to_columns(layout.outlines),
            "nodes": layout.nodes,
            "dictionary": layout.dictionary,
            **self._documents,
        }
        if self._trace and self._staging.fillings.value_sets.held:
            with contextlib.suppress(LexdbError):
                blobs.encode(self._trace, TRACE, blobs.MAX_DOCUMENT_BYTES)
                documents[TRACE] = self._trace
        for name, value in documents.items():
            data = blobs.encode(value, f"the lexicon's {name}", blobs.MAX_DOCUMENT_BYTES)
            insert(self._connection, "documents", [(name, blobs.compressor().compress(data))])

    def _write_constructions(
        self, definitions: tuple[Definition, ...], layout: TableBuilder
    ) -> None:
        insert(self._connection, "constructions", constructions(definitions, layout.outlines))

    def _write_files(self, numbers: dict[str, int]) -> None:
        for name in self._sources:
            numbers.setdefault(name, len(numbers))
        rows = [(number, name, self._sources.get(name)) for name, number in numbers.items()]
        insert(self._connection, "files", rows)

    def _write_metadata(
        self, about: Mapping[str, str], definitions: tuple[Definition, ...], size: int
    ) -> None:
        execute = self._connection.execute
        values = {
            **about,
            "format": FORMAT,
            BUILT_BY: user_cache.code_digest(),
            "entries": size,
            "forms": execute("SELECT count(*) FROM forms").get,
            "lemmas": execute("SELECT count(DISTINCT lemma) FROM lexemes").get,
            "types": execute("SELECT count(*) FROM types").get,
            "shapes": execute("SELECT count(*) FROM shapes").get,
            "constructions": sum(definition.construction for definition in definitions),
        }
        insert(self._connection, "metadata", values.items())
        execute("REPLACE INTO metadata VALUES ('checksum', ?)", (checksum(execute),))

    def _create(self, *kinds: str) -> None:
        for statement in statements():
            if statement.kind in kinds:
                self._connection.execute(statement.sql)

    @contextlib.contextmanager
    def _reporting(self) -> Iterator[None]:
        forks.let_through()
        try:
            with forks.held_back():
                yield
        except apsw.FullError:
            raise LexdbError(
                f"can't write {self._path}: the disk is full, there or in the temporary folder"
            ) from None
        except (apsw.IOError, apsw.CantOpenError, apsw.ReadOnlyError, apsw.TooBigError) as error:
            raise LexdbError(f"can't write {self._path}: {error}") from None
        except OSError as error:
            raise LexdbError(f"can't write {self._path}: {error.strerror}") from None
        except UnicodeEncodeError as error:
            raise LexdbError(f"can't store {error.object!r}: it is not valid Unicode") from None
