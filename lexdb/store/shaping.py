"""Finding the shapes and slots of entries that come as whole graphs.

Graphs with the same structure, type and template share a shape. A leaf that is the same in all of
them stays in the shape, one that always repeats the form or the concept takes that slot, and any
other gets a slot of its own. That is known only at the end, so the entries wait on disk.
"""

import marshal
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO, Final, NamedTuple

from lexdb.core.nodes import GRAPH, SLOT, Node, Nodes, SlotValue, children, leaf_node
from lexdb.errors import LexdbError
from lexdb.graph import Graph, nodes_of
from lexdb.model import CONCEPT_SLOT, PHON_SLOT, Lexeme, Shape
from lexdb.store.facts import MAX_PATHS
from lexdb.store.writer import Writer

_BATCH: Final = 1_000
_RECENT_LEXEMES: Final = 50_000


class Labels(NamedTuple):
    """What an entry has besides its graph."""

    phon: str
    concept: str
    lemma: str
    type: str
    template: str
    gloss: str
    note: str


class _ShapeGroup:
    """The entries of one shape, and the leaves that have had no value of their own so far."""

    __slots__ = ("concepts", "constants", "first", "number", "phons", "place")

    def __init__(self, number: int, leaves: list[SlotValue], place: str) -> None:
        self.number = number
        self.first = leaves
        self.place = place  # of the first entry
        self.phons: Sequence[int] = range(len(leaves))
        self.concepts: Sequence[int] = self.phons
        self.constants: Sequence[int] = self.phons

    def narrow(self, leaves: list[SlotValue], phon: str, concept: str) -> None:
        first = self.first
        self.constants = [n for n in self.constants if leaves[n] == first[n]]
        if self.phons:
            self.phons = [n for n in self.phons if leaves[n] == phon]
        if self.concepts:
            self.concepts = [n for n in self.concepts if leaves[n] == concept]

    def settled(self, nodes: Nodes) -> tuple[Nodes, list[int]]:
        """The graph of the shape, and the leaves that fill its slots from 2 on."""
        known: dict[int, Node] = {n: leaf_node(self.first[n]) for n in self.constants}
        known |= dict.fromkeys(self.concepts, (SLOT, CONCEPT_SLOT))
        known |= dict.fromkeys(self.phons, (SLOT, PHON_SLOT))
        own = [n for n in range(len(self.first)) if n not in known]
        known |= {n: (SLOT, slot) for slot, n in enumerate(own, 2)}
        return tuple(known[n[1]] if type(n) is tuple and n[0] == SLOT else n for n in nodes), own


class Shaper:
    """Takes entries, and then hands them to a writer. `spool` is an empty temporary file."""

    def __init__(self, spool: BinaryIO) -> None:
        self._spool = spool
        self._groups: dict[tuple[Nodes, str, str], _ShapeGroup] = {}
        self._distinct_nodes: dict[Node, Node] = {}
        self._batch: list[tuple[Any, ...]] = []
        self._values: dict[SlotValue, SlotValue] = {}  # one object for equal values in a batch
        self._sizes: list[int] = []  # of the batches in the spool

    def add(
        self, labels: Labels, nodes: Nodes, leaves: list[SlotValue], file: str, line: int
    ) -> None:
        """Add an entry whose graph has a slot for each leaf."""
        phon, concept, lemma, kind, template, gloss, note = labels
        group = self._groups.get((nodes, kind, template))
        if group is None:
            _check(Graph(nodes, leaves))
            nodes = tuple(map(self._distinct_nodes.setdefault, nodes, nodes))
            group = _ShapeGroup(len(self._groups), leaves, f"{file}:{line}")
            self._groups[nodes, kind, template] = group
        leaves = list(map(self._values.setdefault, leaves, leaves))
        group.narrow(leaves, phon, concept)
        self._batch.append((group.number, leaves, phon, concept, lemma, gloss, note, file, line))
        if len(self._batch) >= _BATCH:
            self._sizes.append(self._spool.write(marshal.dumps(self._batch)))
            self._batch.clear()
            self._values.clear()

    def write(self, writer: Writer) -> None:
        """Hand over all the entries."""
        shapes = []
        for (nodes, kind, template), group in self._groups.items():
            nodes, own = group.settled(nodes)
            lineage = (template,) if template else ()
            shape = Shape(nodes, kind, (), (), (), (), template, lineage, (), template, 1.0, 1.0)
            try:
                shapes.append((writer.add_shape(shape), own))
            except LexdbError as error:
                raise LexdbError(f"{group.place}: {error}") from None
        self._groups.clear()
        lexemes: dict[tuple[str, ...], int] = {}
        for number, leaves, phon, concept, lemma, gloss, note, file, line in self._spooled():
            lexeme = lexemes.get(key := (lemma, concept, gloss, note, file))
            if lexeme is None:
                if len(lexemes) >= _RECENT_LEXEMES:
                    lexemes.clear()
                lexeme = writer.add_lexeme(Lexeme(lemma, 1.0, file, line, gloss, note))
                lexemes[key] = lexeme
            shape_number, own = shapes[number]
            writer.add(shape_number, lexeme, (phon, concept, *map(leaves.__getitem__, own)))

    def _spooled(self) -> Iterator[Any]:
        self._spool.seek(0)
        for size in self._sizes:
            yield from marshal.loads(self._spool.read(size))
        yield from self._batch


def _check(graph: Graph) -> None:
    """Refuse now, while its line is known, a graph that the feature index would refuse."""
    nodes = nodes_of(graph)
    if nodes[0] is not None and not len(graph):
        raise LexdbError(f"the graph of an entry has features, unlike {str(graph)[:40]}")
    paths = [0] * len(nodes)
    for here in (*range(1, len(nodes)), 0):
        if type(node := nodes[here]) is tuple and node[0] == GRAPH:
            paths[here] = sum(1 + paths[child] for child in children(node))
    if paths[0] > MAX_PATHS:
        raise LexdbError(f"the graph has more than {MAX_PATHS:,} feature paths, the limit")
