"""Giving the entries their IDs, and filling the tables that depend on those."""

import math
from array import array
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import accumulate, chain, pairwise, repeat
from typing import Final, NamedTuple

import apsw
from pyroaring import BitMap

from lexdb.cache import Cache
from lexdb.core.nodes import SlotValue
from lexdb.model import Annotation, Shape
from lexdb.store import blobs
from lexdb.store.carrying import CarryingStaging
from lexdb.store.database import Row
from lexdb.store.earlier import EarlierLexicon
from lexdb.store.facts import FactIndex, moved_tables
from lexdb.store.fillings import Numbers
from lexdb.store.graphs import GraphWriter
from lexdb.store.outlines import Outline, means_concept
from lexdb.store.ranges import pack, pack_ids, pack_runs, spread
from lexdb.store.staging import Staging, insert, zeros
from lexdb.store.word_tables import fill_word_tables

_PAIRS_AT_ONCE: Final = 10_000
_FEW_RUNS: Final = 16  # that are packed sooner than they are made a set
_FILLING_BYTES: Final = 16 << 20


class StagedShape(NamedTuple):
    """A shape that may yet turn out to have no entries."""

    shape: Shape  # without its nodes
    nodes: tuple[int, ...]  # their numbers
    width: int


def _sorted_by(owners: Numbers, size: int) -> tuple[Numbers, Numbers]:
    """The positions in `owners`, sorted by owner, and where those of each of `size` start."""
    counts = [0] * size
    for owner in owners:
        counts[owner] += 1
    starts = array("I", accumulate(counts, initial=0))
    counts[:] = starts
    positions = zeros(len(owners))
    for position, owner in enumerate(owners):
        place = counts[owner]
        positions[place] = position
        counts[owner] = place + 1
    return positions, starts


def _grouped(owners: Numbers, size: int) -> Iterator[Numbers]:
    """For each of `size` owners, the positions at which it stands, in order."""
    positions, starts = _sorted_by(owners, size)
    return (positions[start:stop] for start, stop in pairwise(starts))


@lru_cache(maxsize=64)
def _run_column(length: int) -> Sequence[int]:
    """What the records of a run have in the column `run`."""
    return array("q", [length - 1, *range(-1, -length, -1)])


class TableBuilder:
    """Turns the staged entries into the tables of the file."""

    def __init__(
        self,
        connection: apsw.Connection,
        staging: Staging,
        staged_shapes: Sequence[StagedShape],
        graphs: GraphWriter,
    ) -> None:
        self._connection = connection
        self._staging = staging
        self._carrying = staging if isinstance(staging, CarryingStaging) else None
        self._carried: dict[int, int] = {}  # the number that a shape had in the earlier lexicon
        self._staged_shapes = staged_shapes
        self._graphs = graphs
        self._value_sets = staging.fillings.value_sets
        self._shapes: list[StagedShape] = []
        self._starts: list[int] = []  # of each shape, and then the number of entries
        self._words = array("I")  # of each entry
        self._run_shapes = array("I")
        self._run_fillings = array("I")
        self._run_lengths = array("I")
        self.size = 0
        self.outlines: list[Outline] = []
        self.nodes: list[bytes] = []
        self.dictionary = b""
        #: The number of each file that a lexeme is from.
        self.files: dict[str, int] = {}

    def sort(self) -> None:
        """Merge duplicates, and order the entries by type, then inflection and shape."""
        staged_shapes = self._staged_shapes
        ranked = self._ranked()
        self._staging.close()
        alike = defaultdict(list)
        for number in sorted(self._staging.staged_shapes):
            shape, nodes, _ = staged_shapes[number]
            manner = tuple(argument[1:] for argument in shape.arguments)
            alike[nodes, shape.type, shape.left, shape.right, manner].append(number)
        for twins in alike.values():
            if len(twins) > 1:
                self._staging.merge(twins)
        for number in ranked:
            fillings, words = self._staging.entries(number)
            if words:
                runs = Counter(fillings)
                self._run_shapes.extend(repeat(len(self._shapes), len(runs)))
                self._run_fillings.extend(runs)
                self._run_lengths.extend(runs.values())
                if self._carrying and number in self._carrying.shapes:
                    self._carried[len(self._shapes)] = self._carrying.shapes[number]
                self._shapes.append(staged_shapes[number])
                self._starts.append(len(self._words))
                self._words.extend(words)
        self.size = len(self._words)
        self._starts.append(self.size)

    def _ranked(self) -> list[int]:
        """The staged shapes in an order that doesn't depend on when they came."""
        groups = defaultdict(list)
        for number, (shape, _, _) in enumerate(self._staged_shapes):
            groups[shape.type, shape.rules, shape.template].append(number)

        def content(number: int) -> tuple[object, ...]:
            shape, nodes, _ = self._staged_shapes[number]
            return list(map(self._graphs.table.__getitem__, nodes)), shape

        return [
            number
            for _, group in sorted(groups.items())
            for number in (sorted(group, key=content) if group[1:] else group)
        ]

    def write(self) -> None:
        """Fill the tables."""
        forms = array("I", map(self._staging.form_of.__getitem__, self._words))
        self._insert("forms", self._form_rows(forms))
        lexemes, weights = self._write_lexemes(forms)
        self._write_fillings()
        self._write_records(forms, lexemes)
        self._write_shapes(lexemes, weights)
        earlier = self._carrying.earlier if self._carrying else None
        if earlier and len(self._shapes) == len(self._carried) == len(earlier.outlines):
            self._write_moved(earlier)
        else:
            self._write_facts()
            self._write_graphs()
        self._insert("value_sets", self._value_sets.rows())

    def write_words(self, annotations: Sequence[Annotation]) -> None:
        """Fill the tables behind the view `words`, once the others are there."""
        fillings = self._staging.fillings
        values = self._value_sets.by_number() if annotations else {}
        known: Cache[int, tuple[SlotValue, ...]] = Cache(
            lambda number: tuple(map(values.__getitem__, fillings.at(number))),
            lambda filling: 8 * len(filling),
            _FILLING_BYTES,
        )
        fill_word_tables(
            self._connection,
            annotations,
            self.outlines,
            lambda shape: self._graphs.nodes(self._shapes[shape].nodes),
            known.__getitem__,
            self._carrying,
        )

    def _form_rows(self, forms: Numbers) -> Iterator[Row]:
        groups = _grouped(forms, max(forms, default=-1) + 1)
        for number, ((phon,), ids) in enumerate(zip(self._staging.forms(), groups, strict=True)):
            yield number, phon, pack_ids(ids)

    def _write_lexemes(self, forms: Numbers) -> tuple[Numbers, "array[float]"]:
        """Write the lexemes that have kept an entry. Return each entry's, and their weights."""
        staged = array("I", map(self._staging.lexeme_of.__getitem__, self._words))
        groups = _grouped(staged, self._staging.lexeme_count)
        numbers, weights = array("I"), array("d")
        by_weight: defaultdict[float, Numbers] = defaultdict(partial(array, "I"))
        rows: list[Row] = []
        pairs: list[Row] = []
        for (lemma, concept, weight, file, line), ids in zip(
            self._staging.lexemes(), groups, strict=True
        ):
            numbers.append(number := len(weights))
            if ids:
                weights.append(weight)
                by_weight[weights[-1]] += ids
                file = self.files.setdefault(file, len(self.files))
                rows.append((number, lemma, concept, weight, file, line, pack_ids(ids)))
                pairs += zip(repeat(number), sorted(set(map(forms.__getitem__, ids))))
            if len(pairs) >= _PAIRS_AT_ONCE:
                self._insert("lexemes", rows)
                self._insert("lexeme_forms", pairs)
                rows, pairs = [], []
        self._insert("lexemes", rows)
        self._insert("lexeme_forms", pairs)
        numbers.append(len(weights))
        remarks = self._staging.remarks()
        self._insert(
            "remarks",
            ((numbers[n], *texts) for n, *texts in remarks if numbers[n] < numbers[n + 1]),
        )
        self._insert(
            "groups", (("weight", w, pack(BitMap(by_weight[w]))) for w in sorted(by_weight))
        )
        return array("I", map(numbers.__getitem__, staged)), weights

    def _write_fillings(self) -> None:
        """Write the fillings, and index their values."""
        values, offsets = array("I"), array("Q")  # all fillings in a row, and where each starts

        def texts() -> Iterator[str]:
            for value_sets in self._staging.fillings.in_order():
                offsets.append(len(values))
                values.extend(value_sets)
                yield f"[{('%d,' * len(value_sets) % value_sets)[:-1]}]"

        self._insert("fillings", enumerate(texts()))
        offsets.append(len(values))
        edges = array("I", accumulate(self._run_lengths, initial=0))
        runs, firsts = _sorted_by(self._run_fillings, len(offsets) - 1)

        def rows(slot: int, keys: list[int]) -> Iterator[Row]:
            """A key has a value set in its high half, and a filling or a run in its low."""
            first = 0
            while first < len(keys):
                value_set, found = keys[first] >> 32, array("I")
                last = bisect_left(keys, (value_set + 1) << 32, first)
                numbers = [key & 0xFFFFFFFF for key in keys[first:last]]
                for number in () if by_run else numbers:
                    found += runs[firsts[number] : firsts[number + 1]]
                if by_run:
                    yield slot, value_set, pack_runs(numbers, edges)
                elif len(found) <= _FEW_RUNS:
                    yield slot, value_set, pack_runs(sorted(found), edges)
                else:
                    yield slot, value_set, spread(BitMap(found), edges)
                first = last

        # Where most runs have a filling of their own, it is quicker to sort the runs themselves.
        by_run = len(runs) < 2 * len(offsets)
        owners = self._run_fillings if by_run else range(len(offsets) - 1)
        starts = array("Q", map(offsets.__getitem__, owners))
        widths = array("I", (offsets[n + 1] - offsets[n] for n in owners))
        ends, wide = set(widths), array("I", range(len(owners)))
        for place in range(max(ends, default=0)):
            if place in ends:
                wide = array("I", (n for n in wide if widths[n] > place))
            keys = [values[starts[n] + place] << 32 | n for n in wide]
            keys.sort()
            self._insert("slot_values", rows(place + 2, keys))
            del keys

    def _write_records(self, forms: Numbers, lexemes: Numbers) -> None:
        lengths = self._run_lengths
        rows = zip(
            range(self.size),
            chain.from_iterable(map(repeat, self._run_shapes, lengths)),
            forms,
            lexemes,
            chain.from_iterable(map(repeat, self._run_fillings, lengths)),
            chain.from_iterable(map(_run_column, lengths)),
            strict=True,
        )
        self._insert("records", rows)

    def _write_shapes(self, lexemes: Numbers, weights: "array[float]") -> None:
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
            own = list(map(weights.__getitem__, lexemes[start:stop]))
            fields = {**shape._asdict(), "heaviest": max(own), "mass": math.fsum(own)}
            del fields["nodes"]
            if self._carrying and number in self._carried:
                earlier = self._carrying.earlier.outlines[self._carried[number]]
                fields["means_concept"] = earlier.means_concept
            else:
                fields["means_concept"] = means_concept(self._graphs.nodes(nodes))
            self.outlines.append(Outline(start, stop, **fields))
        self._insert("shapes", rows)
        self._insert("types", types.values())
        self._insert(
            "templates",
            ((n, name, spread(shapes, self._starts)) for name, (n, shapes) in templates.items()),
        )

    def _write_moved(self, earlier: EarlierLexicon) -> None:
        """Write the feature index and the graphs of a lexicon that has the same shapes."""
        for table, rows in moved_tables(earlier, self._starts, self._value_sets.number).items():
            self._insert(table, rows)
        self.nodes, self.dictionary = list(earlier.nodes), earlier.dictionary
        self._insert("graphs", earlier.tables["graphs"])

    def _write_facts(self) -> None:
        facts = FactIndex(self._value_sets.number)
        if self._carrying:
            facts.carry(self._carrying.earlier, {old: new for new, old in self._carried.items()})
        for number, (shape, nodes, _) in enumerate(self._shapes):
            if number not in self._carried:
                facts.add(number, self._graphs.nodes(nodes), f"an entry of {shape.template}")
        for table, rows in facts.tables(self._starts).items():
            self._insert(table, rows)

    def _write_graphs(self) -> None:
        self.nodes, graphs = self._graphs.finish([staged.nodes for staged in self._shapes])
        self.dictionary = blobs.train(graphs)
        self._insert("graphs", enumerate(map(blobs.compressor(self.dictionary).compress, graphs)))

    def _insert(self, table: str, rows: Iterable[Row]) -> None:
        insert(self._connection, table, rows)
