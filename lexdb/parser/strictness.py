"""Strict parsing: a tree is a reading only if the grammar prints it as it was typed."""

from lexdb.core.shapes import Tree
from lexdb.grammar.linearise import orders
from lexdb.grammar.roots import PHRASE, RootCondition
from lexdb.syntax.orthography import Orthography


class StrictCheck:
    """Compares the trees of one text with that text."""

    def __init__(self, orthography: Orthography, text: str) -> None:
        self._orthography = orthography
        self._text = text
        #: Why the first tree that was refused was refused.
        self.objection: str | None = None

    def allows(self, tree: Tree, kind: RootCondition) -> bool:
        """Whether a tree, as this kind of sentence, has the typed marks and capitals."""
        objection = "the words have too many orders to find the one that was typed"
        for order in orders(tree, avoiding=False):
            starts = [node.start for node in order.spoken]
            if starts == sorted(starts):
                text = self._orthography.text(order.pieces, kind.mark, kind.force != PHRASE)
                if self._orthography.agree(text, self._text):
                    return True
                objection = f"the grammar writes: {text}"
                break
        self.objection = self.objection or objection
        return False
