"""The fillers of mute arguments: particles, and the fixed words of idioms.

No literal calls for them, so they are found from the top down, by what the argument demands.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from lexdb.cache import Cache
from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.copying import read
from lexdb.core.forest import Edge, settle
from lexdb.core.modes import Combinator, OpenArgument, Phrase
from lexdb.core.nodes import Nodes
from lexdb.core.realizing import Sign
from lexdb.core.shapes import Item
from lexdb.core.skeleton import Skeleton
from lexdb.core.states import Combiner
from lexdb.core.unifier import Unifier
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.store.retrieval import candidates, flatten

#: An argument that leaves much open has endless fillers. The smallest are found first.
MAX_ENTRIES: Final = 12
MAX_STEPS: Final = 2_000

#: The phrases that can fill a mute argument, and whether they are all of them.
Fillers = tuple[Sequence[Edge], bool]


class MutePhrases:
    """Finds and remembers the fillers of a lexicon's mute arguments."""

    def __init__(self, grammar: CompiledGrammar, mode: Combinator) -> None:
        self._soft = grammar.soft_mask
        self._found: Cache[Nodes, Fillers] = Cache(
            lambda wanted: _Deepening(grammar, mode).run(wanted),
            lambda found: 1000 + 3000 * len(found[0]),
            16 << 20,
        )

    def fillers(self, sign: Sign) -> list[Fillers]:
        """The fillers of each of a sign's mute arguments, in the order in which it takes them."""
        shape = sign.item.shape
        if True not in shape.mute:
            return []
        unifier = Unifier.borrow(self._soft)
        root = unifier.instantiate(shape.skeleton, sign.item.slots)
        numbers = [each.number for each in sign.order.right if shape.mute[each.number]]
        wanted = [read(unifier, root + shape.arguments[number]) for number in numbers]
        unifier.release()
        return [self._found[each] for each in wanted]


class _Deepening:
    """Iterative deepening on the number of entries."""

    def __init__(self, grammar: CompiledGrammar, mode: Combinator) -> None:
        self._grammar = grammar
        self._mode = mode
        self._unifier = Unifier(grammar.soft_mask)
        self._combiner = Combiner(grammar.states(grammar.soft))
        self._budget = Budget(MAX_STEPS)
        self._cut_short = False

    def run(self, wanted: Nodes) -> Fillers:
        root = self._unifier.instantiate(Skeleton(wanted))
        edges = []
        try:
            for size in range(1, MAX_ENTRIES + 1):
                self._cut_short = False
                for items in self._fill([root], size):
                    edges.append(self._edge(root, items))
                if not self._cut_short:
                    return edges, True
        except OutOfSteps:
            pass
        return edges, False

    def _fill(self, gaps: list[int], size: int) -> Iterator[list[Item]]:
        """Each way to fill the gaps with exactly that many entries, in preorder."""
        if len(gaps) > size:
            self._cut_short = True
        elif not gaps:
            if not size:
                yield []
        else:
            grammar, unifier = self._grammar, self._unifier
            for id in candidates(grammar.store.index, flatten(read(unifier, gaps[0]))):
                self._budget.spend(1)
                item = grammar.items[id]
                mark = unifier.mark()
                root = unifier.instantiate(item.shape.skeleton, item.slots)
                if unifier.unify(gaps[0], root):
                    own = [root + position for position in item.shape.arguments]
                    for rest in self._fill(own + gaps[1:], size - 1):
                        yield [item, *rest]
                unifier.undo(mark)

    def _edge(self, root: int, items: list[Item]) -> Edge:
        """The edge of one tree. Only its root's state is ever looked at."""
        built: list[Edge] = []
        for item in reversed(items):
            count = len(item.shape.arguments)
            arguments = tuple([OpenArgument(self._mode, number) for number in range(count)])
            edge = Edge(None, -1, -1)
            edge.add_word(item, Phrase.of(0, (), arguments), 0.0)
            for _ in arguments:
                edge, primary = Edge(None, -1, -1), edge
                edge.add_pair(primary, built.pop())
            built.append(edge)
        built[0].state = self._combiner.whole(Skeleton(read(self._unifier, root)), True)
        settle(built)
        return built[0]
