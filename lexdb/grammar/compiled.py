"""The compiled grammar: a lexicon's shapes and entries, made ready for the core on first use."""

from collections.abc import Iterable
from functools import cache
from typing import Any, Final

from lexdb.cache import Cache, cached_property
from lexdb.core.modes import Combinator
from lexdb.core.nodes import Atom
from lexdb.core.shapes import CompiledShape, Item, OrderDeclarations, Tree
from lexdb.core.states import Restrictor, States
from lexdb.core.symbols import SYMBOLS
from lexdb.grammar.scoring import Scores
from lexdb.model import Argument
from lexdb.store.database import NONSENSE
from lexdb.store.entry import Entry, record_of
from lexdb.store.reader import Record, Store
from lexdb.syntax.derivation import Derivation
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.printing import Punctuation
from lexdb.syntax.stated import Path, as_path, demands

_MB: Final = 1 << 20
_SHAPE_BYTES: Final = 2000  # beside its nodes and cells
_ITEM_BYTES: Final = 350


class CompiledGrammar:
    """One lexicon, prepared for the parser, generator and realiser. Threads may share it."""

    def __init__(self, store: Store) -> None:
        self.store = store
        grammar = store.grammar
        self.declared = OrderDeclarations(
            {name: Combinator(mode, grammar.modes) for name, mode in grammar.modes.items()},
            [as_path(path) for path in grammar.precedence],
            [demands(pattern) for pair in grammar.avoid for pattern in pair],
        )
        #: The features that have no say in whether a derivation exists, or in what it means.
        self.soft = (*filter(None, [grammar.sort_feature]), *grammar.soft)
        self.soft_mask = SYMBOLS.mask(self.soft)
        #: Precedence only ranks readings, so the parser's chart can do without that as well.
        self.unseen = (*self.soft, *(path[-1] for path in self.declared.precedence))
        self.orthography = Orthography.of(store)
        self.scores = Scores(store)
        self.shapes: Cache[int, CompiledShape] = Cache(self._shape, _shape_bytes, 48 * _MB)
        self.items: Cache[int, Item] = Cache(self._item, lambda _: _ITEM_BYTES, 24 * _MB)
        self._punctuation = cache(_punctuation)

    @staticmethod
    def of(store: Store) -> "CompiledGrammar":
        """The compiled grammar that all users of a lexicon share."""
        return store.attachment(CompiledGrammar, CompiledGrammar)

    def item(self, id: int, record: Record, guessed: bool = False, extra: float = 0.0) -> Item:
        """The item for a record. That of a `guessed` word borrows the ID of another entry."""
        entry = Entry(self.store, id, record)
        item = Item(entry, record, self.shapes[record.shape], self.scores.entry(record, extra))
        item.guessed = guessed
        return item

    def items_of(self, ids: Iterable[int]) -> list[Item]:
        """The items of some entries, which are read from the file together."""
        return [self.item(id, record) for id, record in self.store.records_of(ids)]

    def tree_of(self, derivation: Derivation) -> Tree:
        """A derivation as the core's tree, in which `start` is the position of each word."""
        built: list[Tree] = []
        for node in reversed(list(derivation.walk())):
            item = self.item(node.entry.id, record_of(node.entry), node.guessed)
            children = [built.pop() for _ in node.children]
            built.append(Tree(item, children, -1 if node.position is None else node.position))
        return built[0]

    def states(self, ignored: Iterable[str], filtering: bool = False) -> States:
        """A new table of states for a chart that passes over some features."""
        modes = self.declared.modes.values()
        return States(self._restrictor, SYMBOLS.mask(ignored), modes, filtering)

    @cached_property
    def _restrictor(self) -> Restrictor:
        """It keeps the paths outside `synsem` at which some argument asks for an atom."""
        index = self.store.index
        asked: dict[Path, set[Atom]] = {}
        for dotted in index.paths():
            path = as_path(dotted)
            outside = len(path) > 2 and path[0] == "arg" and path[2] not in ("synsem", "arg", "slf")
            if outside and set(path).isdisjoint(self.unseen):
                asked.setdefault(path[2:], set()).update(index.values(dotted))
        paths = [path for path, atoms in asked.items() if atoms]
        return Restrictor(paths, frozenset[Atom]().union(*asked.values()))

    def _item(self, id: int) -> Item:
        return self.item(id, self.store.record(id))

    def _shape(self, number: int) -> CompiledShape:
        store = self.store
        header = store.headers[number]
        nodes = store.decode(header)
        try:
            outline = store.outlines[number]
            if (header.start, header.stop) != outline[:2]:
                raise ValueError(f"shape {number} doesn't match its outline")
            return CompiledShape(
                nodes, outline, self.declared, self._punctuation(outline.arguments)
            )
        except NONSENSE as error:
            raise store.database.failure(error) from None


def _shape_bytes(shape: CompiledShape) -> int:
    return _SHAPE_BYTES + 8 * len(shape.nodes) + 4 * shape.skeleton.size


def _punctuation(arguments: tuple[Argument, ...]) -> tuple[Any, ...]:
    """What each argument prints before and after its filler."""
    return tuple(
        (
            (Punctuation(argument.before, True),) if argument.before else (),
            (Punctuation(argument.after, False),) if argument.after else (),
        )
        for argument in arguments
    )
