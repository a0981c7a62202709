"""What a whole sentence must be: one of the grammar's starts, or a phrase of some category."""

from typing import Final, NamedTuple

from lexdb.cache import Cache
from lexdb.core.skeleton import Skeleton
from lexdb.core.states import Combiner, State
from lexdb.errors import LexdbError
from lexdb.grammar.scoring import MERE_PHRASE, cost_of
from lexdb.model import Start
from lexdb.store.reader import Store

#: The force of what is parsed as a phrase. A start that has it says what counts as complete.
PHRASE: Final = "phrase"
ANY: Final = "any"

_ANYTHING: Final = Start(PHRASE, "", (None,))


class RootCondition(NamedTuple):
    """One kind of root, and what it costs. `state` is its graph as the charts see it."""

    force: str
    mark: str
    graph: Skeleton
    state: State
    category: str | None
    cost: float

    def admits(self, state: State, combiner: Combiner) -> bool:
        """Whether a complete phrase in this state may be the root."""
        if self.category and self.category not in (state.categories() or [self.category]):
            return False
        return combiner.unifies(self.state, state)


class RootConditions(Cache[str | None, list[RootCondition]]):
    """The conditions for a sentence (None), for a phrase of one category, or for `any` phrase."""

    def __init__(self, store: Store, combiner: Combiner) -> None:
        starts = store.grammar.starts
        phrases = [start for start in starts if start.force == PHRASE] or [_ANYTHING]
        sentences = [_condition(start, combiner) for start in starts if start.force != PHRASE]
        mere = [_condition(start._replace(mark=""), combiner) for start in phrases]

        def conditions(category: str | None) -> list[RootCondition]:
            if category is None and sentences:
                return sentences
            if category is None or category == ANY:
                return sentences + [each._replace(cost=MERE_PHRASE) for each in mere]
            if not store.index.strict("synsem.cat", category):
                known = ", ".join(map(str, [ANY, *store.index.values("synsem.cat")[:40]]))
                raise LexdbError(f"no entry has the category {category!r}; there are: {known}")
            return [each._replace(category=category, cost=0.0) for each in mere]

        super().__init__(conditions, len, 1 << 20)


def _condition(start: Start, combiner: Combiner) -> RootCondition:
    graph = Skeleton(start.graph, True)
    state = combiner.whole(graph, False)
    return RootCondition(start.force, start.mark, graph, state, None, cost_of(start.weight))
