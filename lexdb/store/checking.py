"""Verifying a lexicon file: SQLite's structure, the checksum, and the indexes against the entries.

The indexes are worked out afresh in the plainest way, which shares no code with the writer's.
"""

import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pyroaring import AbstractBitMap, BitMap

from lexdb.core.nodes import GRAPH, OR, SLOT
from lexdb.errors import LexdbError
from lexdb.store.checksum import checksum
from lexdb.store.database import Database
from lexdb.store.facts import BLOCK, MAX_PATHS
from lexdb.store.outlines import constructions
from lexdb.store.ranges import NOTHING, ranges_of, unpack
from lexdb.store.reader import Store
from lexdb.store.schema import DamagedFile, StrPath, same_sql, statements


def check(path: StrPath) -> list[str]:
    """What is wrong with a lexicon file: nothing if it is sound.

    A file that is missing, foreign or of a newer format raises LexdbError instead.
    """
    problems: list[str] = []
    try:
        store = Store(path, preload=False)
        try:
            with store.database.distrusting():
                problems += _structure(store.database)
                if problems:
                    return problems  # reading on through broken pages would tell no more
                problems += _schema(store.database)
                if not _has_its_checksum(store):
                    problems.append("the checksum doesn't match: the content has been changed")
                for wrong in _Audit(store).wrong_tables():
                    problems.append(f"the table {wrong} doesn't match the entries")
                _ = store.grammar, store.definitions, store.sources()
        finally:
            store.database.close()
    except DamagedFile as error:
        problems.append(str(error))
    return problems


def intact(path: StrPath) -> bool:
    """Whether a file is a lexicon with the content that it was built with. Quicker than `check`."""
    try:
        store = Store(path, preload=False)
        try:
            with store.database.distrusting():
                return not _structure(store.database) and _has_its_checksum(store)
        finally:
            store.database.close()
    except LexdbError:
        return False


def _has_its_checksum(store: Store) -> bool:
    database = store.database
    return bool(checksum(database.scan, database.format) == store.metadata["checksum"])


def _structure(database: Database) -> list[str]:
    # Anything that a stranger added is left alone, as checking it would compute its expressions.
    ours = {statement.name for statement in statements(database.format)}
    names = database.rows("SELECT name FROM sqlite_schema WHERE type IN ('table', 'index')")
    if added := [name for (name,) in names if name not in ours and name != "sqlite_stat1"]:
        return [f"{name} is not part of the format" for name in added]
    reports = database.rows("PRAGMA integrity_check(10)")
    return [f"SQLite: {report}" for (report,) in reports if report != "ok"]


def _schema(database: Database) -> Iterator[str]:
    views = {name: sql for kind, name, sql in statements(database.format) if kind == "view"}
    found = "SELECT type, name, sql FROM sqlite_schema WHERE type NOT IN ('table', 'index')"
    for kind, name, sql in database.scan(found):
        if kind != "view" or name not in views:
            yield f"the {kind} {name} is not part of the format"
        elif not same_sql(sql, views.pop(name)):
            yield f"the view {name} has been changed"
    yield from (f"the view {name} is missing" for name in views)


class _Audit:
    """Compares each companion table with the records and the graphs."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._scan = store.database.scan
        self._forms = array("I")
        self._lexemes = array("I")
        self._fillings: defaultdict[int, BitMap] = defaultdict(BitMap)

    def wrong_tables(self) -> Iterator[str]:
        if not self._records():
            yield "records"
            return
        verdicts = {
            "forms": self._owns("forms", self._forms),
            "lexemes": self._owns("lexemes", self._lexemes),
            "lexeme_forms": self._lexeme_forms(),
            **self._shapes(),
            **self._slots(),
            **self._graphs(),
        }
        yield from (table for table, right in verdicts.items() if not right)

    def _records(self) -> bool:
        """Note what each record refers to, and check its place in its shape and its run."""
        store = self._store
        rows = self._scan("SELECT id, shape, form, lexeme, filling, run FROM records ORDER BY id")
        first, last, held = 0, -1, None
        for expected, (entry, shape, form, lexeme, filling, run) in enumerate(rows):
            if entry > last:
                first, last, held = entry, entry + run, (shape, filling)
                store.record(entry)
                if not entry <= last < store.headers[shape].stop:
                    return False
                self._fillings[filling].add_range(first, last + 1)
            elif (shape, filling) != held or run != first - entry:
                return False
            if entry != expected:
                return False
            self._forms.append(form)
            self._lexemes.append(lexeme)
        return len(self._forms) == store.size

    def _owns(self, table: str, owners: "array[int]") -> bool:
        """Whether each row's IDs are exactly the records that refer to it."""
        total = 0
        for number, blob in self._scan(f"SELECT id, ids FROM {table}"):
            ids = self._unpack(blob)
            total += len(ids)
            if not ids or any(owners[entry] != number for entry in ids):
                return False
        return total == len(owners)

    def _lexeme_forms(self) -> bool:
        used = "SELECT lexeme, form FROM records"
        listed = "SELECT lexeme, form FROM lexeme_forms"
        return not any(
            self._store.database.rows(f"{one} EXCEPT {other} LIMIT 1")
            for one, other in ((used, listed), (listed, used))
        )

    def _shapes(self) -> dict[str, bool]:
        store = self._store
        types: defaultdict[str, BitMap] = defaultdict(BitMap)
        templates: defaultdict[str, BitMap] = defaultdict(BitMap)
        groups: defaultdict[tuple[str, float], BitMap] = defaultdict(BitMap)
        weights = {}
        for number, weight, blob in self._scan("SELECT id, weight, ids FROM lexemes"):
            weights[number] = weight
            groups["weight", weight] |= self._unpack(blob)
        right = store.database.rows("SELECT count(*) FROM shapes") == [(len(store.outlines),)]
        for number, outline in enumerate(store.outlines):
            header = store.headers[number]
            own = [weights.get(lexeme, 0) for lexeme in self._lexemes[outline.start : outline.stop]]
            right &= (header.type, header.template) == (outline.type, outline.template)
            right &= (max(own), math.fsum(own)) == (outline.heaviest, outline.mass)
            types[header.type].add_range(outline.start, outline.stop)
            templates[header.template].add_range(outline.start, outline.stop)
            for position in range(len(store.skeleton(number).arguments())):
                groups["argument", position + 1].add_range(outline.start, outline.stop)
        stated = {row[0]: [row[1:]] for row in self._scan("SELECT name, start, extra FROM types")}
        grouped = self._scan("SELECT kind, key, ids FROM groups")
        return {
            "shapes": right,
            "types": stated == {name: list(ranges_of(ids)) for name, ids in types.items()},
            "templates": self._same(self._scan("SELECT name, ids FROM templates"), templates),
            "constructions": list(self._scan("SELECT * FROM constructions ORDER BY name"))
            == constructions(store.definitions.values(), store.outlines),
            "groups": self._same((((kind, key), ids) for kind, key, ids in grouped), groups),
        }

    def _slots(self) -> dict[str, bool]:
        fillings = set()
        holders: defaultdict[tuple[int, int], BitMap] = defaultdict(BitMap)
        for number, ids in self._fillings.items():
            value_sets = self._store.value_sets(number)
            fillings.add((number, f"[{','.join(map(str, value_sets))}]"))
            for key in enumerate(value_sets, 2):
                holders[key] |= ids
        stated = self._scan("SELECT slot, value_set, ids FROM slot_values")
        return {
            "fillings": set(self._scan("SELECT * FROM fillings")) == fillings,
            "slot_values": self._same(((row[:2], row[2]) for row in stated), holders),
        }

    def _graphs(self) -> dict[str, bool]:
        facts, nested, closed = self._walk()
        rows = self._scan("""SELECT f.id, p.name, f.value_set, f.slot, f.ids
                             FROM facts f LEFT JOIN paths p ON p.id = f.path""")
        keys, stated = {}, []
        for number, path, value_set, slot, blob in rows:
            value = self._store.index.value_sets[value_set] if slot is None else (SLOT, slot)
            keys[number] = (path, value)
            stated.append((keys[number], blob))

        holders: defaultdict[int, BitMap] = defaultdict(BitMap)
        aligned = True
        for fact, first, bits in self._scan("SELECT * FROM fact_shapes"):
            aligned &= first % BLOCK == 0 and bits > 0
            holders[fact].update([first + n for n in range(BLOCK) if bits >> n & 1])

        paths = {}
        for path in nested.keys() | closed.keys():
            steps = path.split(".")
            unspecified = BitMap(range(len(self._store.outlines))) - nested.get(path, NOTHING)
            for length in range(len(steps)):
                unspecified -= closed.get(".".join(steps[: length + 1]), NOTHING)
            paths[path] = (self._entries(nested.get(path, NOTHING)), self._entries(unspecified))
        listed = self._scan("SELECT name, nested, unspecified FROM paths")
        return {
            "facts": self._same(stated, {key: self._entries(ids) for key, ids in facts.items()}),
            "paths": paths == {row[0]: tuple(map(self._unpack, row[1:])) for row in listed},
            "fact_shapes": (
                aligned and facts == {keys.get(fact): shapes for fact, shapes in holders.items()}
            ),
        }

    def _walk(self) -> tuple[dict[Any, BitMap], dict[str, BitMap], dict[str, BitMap]]:
        """The shapes by fact, by path that has a graph, and by path that has another value."""
        store = self._store
        facts: defaultdict[Any, BitMap] = defaultdict(BitMap)
        nested: defaultdict[str, BitMap] = defaultdict(BitMap)
        closed: defaultdict[str, BitMap] = defaultdict(BitMap)
        for shape in range(len(store.outlines)):
            nodes: Any = store.nodes(store.headers[shape])
            queue = [("", nodes[0])]
            for path, node in queue:
                if type(node) is tuple and node[0] == GRAPH:
                    nested[path].add(shape)
                    prefix = path and path + "."
                    for i in range(1, len(node), 2):
                        queue.append((prefix + node[i], nodes[node[i + 1]]))
                    if len(queue) > MAX_PATHS + 1:
                        raise ValueError(f"shape {shape} has too many paths")
                elif node is not None and path:
                    closed[path].add(shape)
                    if type(node) is not tuple or node[0] == SLOT:
                        facts[path, node].add(shape)
                    elif node[0] == OR:
                        facts[path, frozenset(node[1:])].add(shape)
        nested.pop("", None)
        return facts, nested, closed

    def _entries(self, shapes: AbstractBitMap) -> BitMap:
        outlines = self._store.outlines
        ids = BitMap()
        for first, extra in ranges_of(shapes):
            ids.add_range(outlines[first].start, outlines[first + extra].stop)
        return ids

    def _same(self, rows: Iterable[tuple[Any, ...]], expected: Mapping[Any, BitMap]) -> bool:
        """Whether rows of a key and packed IDs say just what is expected."""
        stated = list(rows)
        return len(stated) == len(expected) and expected == {
            key: self._unpack(blob) for key, blob in stated
        }

    def _unpack(self, blob: bytes) -> AbstractBitMap:
        return unpack([blob], self._store.size)
