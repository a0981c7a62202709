"""An entry, as users meet it."""

from functools import lru_cache
from typing import Any

from lexdb.core.copying import filled
from lexdb.core.decoding import with_slots
from lexdb.core.nodes import GRAPH, SLOT, SlotValue
from lexdb.graph import Graph, nodes_of, split_path
from lexdb.graph.values import from_canonical
from lexdb.model import CONCEPT_SLOT, PHON_SLOT
from lexdb.store.database import NONSENSE
from lexdb.store.reader import Header, Record, Store


class Entry:
    """One word form in one grammatical use. Index a lexicon, or search it, to get one.

    It stays usable when its lexicon is closed, except for `templates`, `rules`, `source`, `gloss`
    and `note`.
    """

    __slots__ = ("_header", "_id", "_record", "_store")

    def __init__(self, store: Store, id: int, record: Record | None = None) -> None:
        self._store = store
        self._id = id
        self._record = record = record or store.record(id)
        self._header = store.headers[record.shape]

    @property
    def id(self) -> int:
        """Its number in the lexicon."""
        return self._id

    @property
    def phon(self) -> str:
        """Its spelling, which is empty for a silent entry."""
        return str(self._record.slots[PHON_SLOT])

    @property
    def concept(self) -> str:
        """What it means."""
        return str(self._record.slots[CONCEPT_SLOT])

    @property
    def type(self) -> str:
        r"""Its category without modes, such as `s\np/np`."""
        return self._header.type

    @property
    def lemma(self) -> str:
        """Its dictionary form."""
        return self._record.lemma

    @property
    def template(self) -> str:
        """The template that its lemma names."""
        return self._header.template

    @property
    def graph(self) -> Graph:
        """All its features."""
        graph = object.__new__(_StoredGraph)
        graph._source = (self._store, self._header, self._record.slots)
        return graph

    @property
    def templates(self) -> tuple[str, ...]:
        """Its template and all that template's ancestors."""
        return self._store.outlines[self._record.shape].templates

    @property
    def rules(self) -> tuple[str, ...]:
        """The rules that made it, in the order in which they applied."""
        return self._store.outlines[self._record.shape].rules

    @property
    def source(self) -> tuple[str, int]:
        """The file and the line that define its lemma."""
        lexeme = self._store.lexeme(self._record.lexeme)
        return lexeme.file, lexeme.line

    @property
    def gloss(self) -> str | None:
        """What its lemma means, if the source says so."""
        return self._store.lexeme(self._record.lexeme).gloss or None

    @property
    def note(self) -> str | None:
        """The source's note on its lemma, if there is one."""
        return self._store.lexeme(self._record.lexeme).note or None

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Entry) else NotImplemented

    def __hash__(self) -> int:
        return self._id

    def __reduce__(self) -> tuple[Any, ...]:
        return Entry, (self._store, self._id, self._record)

    def __repr__(self) -> str:
        return f"<Entry {self._id} {self.phon!r} {self.type}>"

    def _repr_html_(self) -> str:
        from lexdb.graph.markup import notebook_html

        caption = f"{self.phon or f'({self.lemma})'} · {self.type} · entry {self._id}"
        return notebook_html(nodes_of(self.graph), caption)

    def _identity(self) -> tuple[object, ...]:
        return self._id, self._record, self._store.metadata["checksum"]


def record_of(entry: Entry) -> Record:
    """The shape, slot values and lexeme of an entry."""
    return entry._record


def store_behind(entry: Entry) -> Store:
    """The open file that an entry came from."""
    return entry._store


_steps = lru_cache(maxsize=1024)(split_path)


class _StoredGraph(Graph):
    """An entry's graph, which is only built once more than an atom is read from it."""

    __slots__ = ("_source",)
    _source: tuple[Store, Header, tuple[SlotValue, ...]]

    def __getitem__(self, path: str) -> Any:
        store, header, slots = self._source
        numbers = header.numbers or store.numbers(header)
        try:
            node_at = store.graphs.table.node
            node: Any = node_at(numbers[0])
            for step in _steps(path):
                if node[0] != GRAPH:
                    break
                node = node_at(numbers[node[node.index(step) + 1]])
            else:
                if type(node) is tuple and node[0] == SLOT:
                    node = slots[node[1]]
                if type(node) in (str, int, frozenset):
                    return node
        except (*NONSENSE, AttributeError):
            pass  # the long way round tells a missing path from a damaged file
        return super().__getitem__(path)

    def __getattr__(self, name: str) -> Any:
        """Build the graph when its nodes or its skeleton are first wanted."""
        if name not in Graph.__slots__:
            raise AttributeError(f"'Graph' object has no attribute {name!r}")
        store, header, slots = self._source
        if template := store.templates[header]:
            nodes = with_slots(template, slots)
        else:
            nodes = nodes_of(from_canonical(filled(store.skeletons[header], slots)))
        self._skeleton = None
        self._nodes = nodes
        return getattr(self, name)
