"""What a whole sentence must be: one of the grammar's starts, or a phrase of some category."""

from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.graph.kernel import Skeleton, Unifier
from lexdb.graph.nodes import Nodes
from lexdb.model import Start
from lexdb.parser.candidates import Shapes, cost_of
from lexdb.parser.memory import Memory
from lexdb.parser.states import State

#: The force of what is parsed as a phrase. A start that has it says what counts as complete.
PHRASE: Final = "phrase"
ANY: Final = "any"

_ANYTHING: Final = Start(PHRASE, "", (None,))

#: Where any phrase will do, a sentence is still the likelier reading.
_MERE_PHRASE: Final = 8.0


class Goal(NamedTuple):
    """One kind of root, and what it costs."""

    force: str
    mark: str
    graph: Nodes
    category: str | None
    cost: float

    def admits(self, state: State, memory: Memory) -> bool:
        """Whether a complete phrase in this state may be the root."""
        if self.category and state.categories and self.category not in state.categories:
            return False
        unifier = Unifier()
        root, _ = memory.states.instantiate(state, unifier)
        start = unifier.instantiate(Skeleton(self.graph, memory.shapes.ignored))
        wanted = unifier.walk(start, ["synsem"])
        found = unifier.walk(root, ["synsem"])
        return wanted is None or found is None or unifier.unify(wanted, found)


def goals(shapes: Shapes, category: str | None) -> list[Goal]:
    """The goals for a sentence, for a phrase of one category, or for `any` phrase."""
    starts = shapes.store.grammar.starts
    sentences = [
        Goal(start.force, start.mark, start.graph, None, cost_of(start.weight))
        for start in starts
        if start.force != PHRASE
    ]
    if category is None and sentences:
        return sentences
    phrases = [start for start in starts if start.force == PHRASE] or [_ANYTHING]
    if category is None or category == ANY:
        return sentences + [Goal(PHRASE, "", each.graph, None, _MERE_PHRASE) for each in phrases]
    if not shapes.store.index.strict("synsem.cat", category):
        known = ", ".join(map(str, shapes.store.index.values("synsem.cat")[:40]))
        raise LexdbError(f"no entry has the category {category!r}; there are: {ANY}, {known}")
    return [Goal(PHRASE, "", start.graph, category, 0.0) for start in phrases]
