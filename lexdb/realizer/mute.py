"""The fillers of mute arguments: particles, and the fixed words of idioms.

No literal calls for them, so they are found from the top down, by what the argument demands.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Nodes
from lexdb.parser.candidates import Shapes
from lexdb.parser.edges import Budget, OutOfSteps
from lexdb.realizer.phrases import Phrase
from lexdb.store.entry import Entry
from lexdb.store.retrieval import candidates, flatten

#: An argument that leaves much open has endless fillers. The smallest are found first.
MAX_ENTRIES: Final = 12
MAX_STEPS: Final = 2_000

_CACHED: Final = 2048


class _Head(NamedTuple):
    entry: Entry
    cost: float


class Fillers(NamedTuple):
    """The phrases that can fill a mute argument, and whether they are all of them."""

    phrases: tuple[Phrase, ...]
    complete: bool


class MutePhrases:
    """Finds and remembers the fillers of a lexicon's mute arguments."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._search = lru_cache(_CACHED)(lambda wanted: _Search(shapes).run(wanted))
        self.fillers = lru_cache(4 * _CACHED)(self._fillers)

    def _fillers(self, entry: Entry, argument: int) -> Fillers:
        record = entry._record
        skeleton = self._shapes.store.skeleton(record.shape, self._shapes.ignored)
        unifier = Unifier()
        root = unifier.instantiate(skeleton, record.slots)
        return self._search(unifier.read(root + skeleton.arguments[argument]))


class _Search:
    """Iterative deepening on the number of entries."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._unifier = Unifier()
        self._budget = Budget(MAX_STEPS)
        self._cut_short = False

    def run(self, wanted: Nodes) -> Fillers:
        root = self._unifier.instantiate(Skeleton(wanted))
        phrases = []
        try:
            for size in range(1, MAX_ENTRIES + 1):
                self._cut_short = False
                for heads in self._fill([root], size):
                    phrases.append(self._phrase(root, heads))
                if not self._cut_short:
                    return Fillers(tuple(phrases), True)
        except OutOfSteps:
            pass
        return Fillers(tuple(phrases), False)

    def _fill(self, gaps: list[int], size: int) -> Iterator[list[_Head]]:
        """Each way to fill the gaps with exactly that many entries, in preorder."""
        if len(gaps) > size:
            self._cut_short = True
        elif not gaps:
            if not size:
                yield []
        else:
            shapes, unifier, store = self._shapes, self._unifier, self._shapes.store
            for id in candidates(store.index, flatten(unifier.read(gaps[0]))):
                self._budget.spend(1)
                record = store.record(id)
                skeleton = store.skeleton(record.shape, shapes.ignored)
                mark = unifier.mark()
                root = unifier.instantiate(skeleton, record.slots)
                if unifier.unify(gaps[0], root):
                    head = _Head(Entry(store, id, record), shapes.cost(record))
                    own = [root + distance for distance in skeleton.arguments]
                    for rest in self._fill(own + gaps[1:], size - 1):
                        yield [head, *rest]
                unifier.undo(mark)

    def _phrase(self, root: int, heads: list[_Head]) -> Phrase:
        """The phrase of one tree. Only its root's graph is ever looked at."""
        nodes = self._unifier.read(root, drop=("arg",))
        outlines = self._shapes.store.outlines
        built: list[Phrase] = []
        for head in reversed(heads):
            phrase = Phrase(0, nodes)
            arguments = outlines[head.entry._record.shape].arguments
            phrase.ways.append(([head], tuple([built.pop() for _ in arguments])))
            built.append(phrase)
        return built[0]
