"""Giving the entries their IDs, and filling the tables that depend on those."""

import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice, repeat
from typing import Final, NamedTuple

import apsw
import msgpack
from pyroaring import BitMap

from lexdb.errors import LexdbError
from lexdb.graph.nodes import SlotValue
from lexdb.model import Shape
from lexdb.store import blobs
from lexdb.store.database import Row
from lexdb.store.facts import FactIndex, ValueSets, spread
from lexdb.store.graphs import GraphWriter
from lexdb.store.outlines import Outline, means_concept
from lexdb.store.ranges import MAX_ENTRIES, pack, pack_ids

STAGING: Final = """
    CREATE TABLE staging.added (draft, filling, phon, concept, lexeme);
    CREATE TABLE staging.added_lexemes (id INTEGER PRIMARY KEY, lemma, weight, file, line);
    CREATE TABLE staging.drafts (id INTEGER PRIMARY KEY, rank, twins);
    CREATE TABLE staging.sorted (rank, filling, phon, concept, lexeme);
"""

# Twins are drafts that differ only in their provenance, so that their entries may be duplicates.
_MERGE_TWINS: Final = """
    DELETE FROM added
    WHERE draft IN (SELECT id FROM drafts WHERE twins NOTNULL) AND +rowid NOT IN (
        SELECT min(a.rowid) FROM added a CROSS JOIN drafts d ON d.id = a.draft
        WHERE twins NOTNULL GROUP BY twins, filling, phon, concept
    )
"""
# Beside min(), SQLite takes the lexeme from the row that has the minimum: the first one added.
_SORT: Final = """
    INSERT INTO sorted
    SELECT rank, filling, phon, concept, lexeme FROM (
        SELECT rank, filling, phon, concept, lexeme, min(a.rowid)
        FROM added a CROSS JOIN drafts d ON d.id = a.draft
        GROUP BY rank, filling, phon, concept ORDER BY rank, filling, phon, concept
    )
"""
_ROWS_AT_ONCE: Final = 100


class Draft(NamedTuple):
    """A shape that may yet turn out to have no entries."""

    shape: Shape  # without its nodes
    nodes: tuple[int, ...]  # their numbers
    width: int


def insert(connection: apsw.Connection, table: str, rows: Iterable[Row]) -> None:
    """Add rows to a table, many to a statement, which is several times quicker."""
    rows = iter(rows)
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        marks = f"({','.join('?' * len(batch[0]))})"
        sql = f"INSERT INTO {table} VALUES {','.join([marks] * len(batch))}"
        connection.execute(sql, list(chain.from_iterable(batch)))


class Layout:
    """Turns the staged entries into the tables of the file."""

    def __init__(
        self, connection: apsw.Connection, drafts: Sequence[Draft], graphs: GraphWriter
    ) -> None:
        self._connection = connection
        self._drafts = drafts
        self._graphs = graphs
        self._value_sets = ValueSets()
        self._shapes: list[Draft] = []
        self._starts: list[int] = []  # of each shape, and then the number of entries
        self._run_shapes = array("I")
        self._run_fillings = array("I")
        self._run_lengths = array("I")
        self.size = 0
        self.outlines: list[Outline] = []
        self.nodes: list[bytes] = []
        self.dictionary = b""

    def sort(self) -> None:
        """Merge duplicates, and order the entries by type, then inflection and shape."""
        drafts = self._drafts
        ranked = sorted(
            range(len(drafts)),
            key=lambda n: (drafts[n].shape.type, drafts[n].shape.rules, drafts[n].shape.template),
        )
        alike = defaultdict(list)
        for number, (shape, nodes, _) in enumerate(drafts):
            manner = tuple(argument[1:] for argument in shape.arguments)
            alike[nodes, shape.type, shape.left, shape.right, manner].append(number)
        twins = {n: group[0] for group in alike.values() if len(group) > 1 for n in group}
        self._insert("drafts", ((n, rank, twins.get(n)) for rank, n in enumerate(ranked)))
        if twins:
            self._connection.execute(_MERGE_TWINS)
        self._connection.execute(_SORT)

        previous = None
        rows = self._connection.execute("SELECT rank, filling FROM sorted ORDER BY rowid")
        for (rank, filling), run in groupby(rows):
            if rank != previous:
                previous = rank
                self._shapes.append(drafts[ranked[rank]])
                self._starts.append(self.size)
            length = sum(1 for _ in run)
            self._run_shapes.append(len(self._shapes) - 1)
            self._run_fillings.append(filling)
            self._run_lengths.append(length)
            self.size += length
        self._starts.append(self.size)
        if self.size > MAX_ENTRIES:
            raise LexdbError(f"there are {self.size:,} entries; the limit is {MAX_ENTRIES:,}")

    def write(self, fillings: Sequence[tuple[SlotValue, ...]]) -> None:
        """Fill the tables. `fillings` has the values of slots 2 and up, by number."""
        forms = array("I", [0]) * self.size
        lexemes = array("I", [0]) * self.size
        weights = array("d")
        self._insert("forms", self._form_rows(forms))
        self._insert("lexemes", self._lexeme_rows(forms, lexemes, weights))
        slots = self._write_fillings(fillings)
        self._write_records(forms, lexemes, slots)
        self._write_shapes(lexemes, weights)
        self._write_graphs()
        self._insert("value_sets", self._value_sets.rows())

    def _form_rows(self, forms: "array[int]") -> Iterator[Row]:
        """Yield the table `forms`, and note each entry's form."""
        rows = self._connection.execute(
            "SELECT phon, group_concat(rowid - 1) FROM sorted GROUP BY phon ORDER BY phon"
        )
        for number, (phon, listed) in enumerate(rows):
            ids = sorted(map(int, listed.split(",")))
            for entry in ids:
                forms[entry] = number
            yield number, phon, pack_ids(ids)

    def _lexeme_rows(
        self, forms: "array[int]", lexemes: "array[int]", weights: "array[float]"
    ) -> Iterator[Row]:
        """Yield the table `lexemes`, and note each entry's lexeme and each lexeme's weight."""
        rows = self._connection.execute("""
            SELECT lemma, concept, weight, file, line, listed FROM (
                SELECT lexeme, concept, group_concat(rowid - 1) AS listed FROM sorted
                GROUP BY lexeme, concept ORDER BY lexeme, concept
            ) CROSS JOIN added_lexemes ON id = lexeme
        """)
        by_weight: defaultdict[float, BitMap] = defaultdict(BitMap)
        pairs: list[Row] = []
        for number, (lemma, concept, weight, file, line, listed) in enumerate(rows):
            ids = sorted(map(int, listed.split(",")))
            for entry in ids:
                lexemes[entry] = number
            weights.append(weight)
            by_weight[float(weight)].update(ids)
            pairs += zip(repeat(number), sorted({forms[entry] for entry in ids}))
            if len(pairs) >= 100 * _ROWS_AT_ONCE:
                self._insert("lexeme_forms", pairs)
                pairs.clear()
            yield number, lemma, concept, weight, file, line, pack_ids(ids)
        self._insert("lexeme_forms", pairs)
        self._insert("groups", (("weight", w, pack(by_weight[w])) for w in sorted(by_weight)))

    def _write_fillings(self, fillings: Sequence[tuple[SlotValue, ...]]) -> dict[int, bytes]:
        """Index the slot values, and return the blob of each filling that is used."""
        holders: defaultdict[int, BitMap] = defaultdict(BitMap)
        start = 0
        for filling, length in zip(self._run_fillings, self._run_lengths, strict=True):
            holders[filling].add_range(start, start + length)
            start += length
        # The commonest values get the numbers that take one byte.
        uses = Counter(chain.from_iterable(map(fillings.__getitem__, self._run_fillings)))
        numbered = {value: self._value_sets[value] for value, _ in uses.most_common()}
        packed = {}
        rows = []
        by_value: defaultdict[tuple[int, int], list[BitMap]] = defaultdict(list)
        for filling, ids in holders.items():
            numbers = [numbered[value] for value in fillings[filling]]
            packed[filling] = msgpack.packb(numbers)
            rows.append((packed[filling], str(numbers).replace(" ", "")))
            for key in enumerate(numbers, 2):
                by_value[key].append(ids)
        self._insert("fillings", sorted(rows))
        self._insert(
            "slot_values",
            ((*key, pack(BitMap.union(*by_value[key]))) for key in sorted(by_value)),
        )
        return packed

    def _write_records(
        self, forms: "array[int]", lexemes: "array[int]", slots: dict[int, bytes]
    ) -> None:
        lengths = self._run_lengths
        rows = zip(
            range(self.size),
            chain.from_iterable(map(repeat, self._run_shapes, lengths)),
            forms,
            lexemes,
            chain.from_iterable(map(repeat, map(slots.get, self._run_fillings), lengths)),
            chain.from_iterable((n - 1, *range(-1, -n, -1)) for n in lengths),
            strict=True,
        )
        self._insert("records", rows)

    def _write_shapes(self, lexemes: "array[int]", weights: "array[float]") -> None:
        types: dict[str, Row] = {}
        templates: dict[str, tuple[int, BitMap]] = {}
        rows = []
        for number, (shape, nodes, width) in enumerate(self._shapes):
            start, stop = self._starts[number : number + 2]
            kind, _, first, _ = types.get(shape.type, (len(types), "", start, 0))
            types[shape.type] = (kind, shape.type, first, stop - first - 1)
            template, shapes = templates.setdefault(shape.template, (len(templates), BitMap()))
            shapes.add(number)
            rows.append((number, start, stop - start - 1, kind, template, width))
            own = [weights[lexeme] for lexeme in lexemes[start:stop]]
            fields = {**shape._asdict(), "heaviest": max(own), "mass": math.fsum(own)}
            del fields["nodes"]
            fields["means_concept"] = means_concept(self._graphs.nodes(nodes))
            self.outlines.append(Outline(start, stop, **fields))
        self._insert("shapes", rows)
        self._insert("types", types.values())
        self._insert(
            "templates",
            ((n, name, spread(shapes, self._starts)) for name, (n, shapes) in templates.items()),
        )

    def _write_graphs(self) -> None:
        facts = FactIndex(self._value_sets)
        for shape, nodes, _ in self._shapes:
            facts.add(self._graphs.nodes(nodes), f"an entry of {shape.template}")
        for table, rows in facts.tables(self._starts).items():
            self._insert(table, rows)
        self._insert(
            "groups",
            (("argument", n, spread(ids, self._starts)) for n, ids in facts.arguments.items()),
        )
        self.nodes, graphs = self._graphs.finish([draft.nodes for draft in self._shapes])
        self.dictionary = blobs.train(graphs)
        self._insert("graphs", enumerate(map(blobs.compressor(self.dictionary).compress, graphs)))

    def _insert(self, table: str, rows: Iterable[Row]) -> None:
        insert(self._connection, table, rows)
