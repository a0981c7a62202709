"""What `strict` and `without` ask of a parse, besides what the grammar asks."""

from collections.abc import Iterable

from lexdb.core.shapes import Tree
from lexdb.errors import LexdbError
from lexdb.grammar.linearise import orders
from lexdb.grammar.roots import PHRASE, RootCondition
from lexdb.store.reader import Store
from lexdb.syntax.constructions import shapes_with
from lexdb.syntax.orthography import Orthography


class Restrictions:
    """The restrictions on the parses of one text. It is false if there are none."""

    def __init__(self, store: Store, text: str, strict: bool, without: str | Iterable[str]) -> None:
        names = (
            list(without)
            if isinstance(without, Iterable) and not isinstance(without, str)
            else [without]
        )
        if not all(isinstance(name, str) for name in names):
            raise LexdbError("without must be a string or a list of strings")
        self._store, self._text, self._strict, self._names = store, text, strict, names
        #: The shapes whose entries may not be used.
        self.shapes = shapes_with(store, names)
        #: Why the first derivation that was refused was refused.
        self.objection: str | None = None

    def __bool__(self) -> bool:
        return bool(self._strict or self.shapes)

    def allows(self, tree: Tree, kind: RootCondition) -> bool:
        """Whether a tree may be a reading, as this kind of sentence."""
        objection = self._objection(tree, kind)
        self.objection = self.objection or objection
        return objection is None

    def _objection(self, tree: Tree, kind: RootCondition) -> str | None:
        for node in tree.preorder() if self.shapes else ():
            for name in self._names:
                if name in node.entry.templates or name in node.entry.rules:
                    return f"it needs the construction {name!r}, which is left out"
        if not self._strict:
            return None
        orthography = Orthography.of(self._store)
        for order in orders(tree, avoiding=False):
            starts = [node.start for node in order.spoken]
            if starts == sorted(starts):
                text = orthography.text(order.pieces, kind.mark, kind.force != PHRASE)
                agrees = orthography.agree(text, self._text)
                return None if agrees else f"the grammar writes: {text}"
        return "the grammar has too many orders for these words to find the one that was typed"
