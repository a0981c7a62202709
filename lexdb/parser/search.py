"""The charts of one sentence, and its readings in them.

A long sentence is first parsed with only the stretches that fit the guide's tree. That is many
times faster, and finds the first reading of most sentences. Only the whole chart finds them all,
or proves that there is none.
"""

import contextlib
from collections.abc import Callable, Sequence
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.parsing import WordChart
from lexdb.core.shapes import Tree
from lexdb.core.states import Combiner
from lexdb.grammar.roots import RootCondition
from lexdb.parser.advice import Advice
from lexdb.parser.cache import ParserCache
from lexdb.parser.lattice import Lattice
from lexdb.parser.readings import Root, readings
from lexdb.parser.results import Reading

#: The guide is asked about sentences of at least this many words.
GUIDED_WORDS: Final = 8

#: The narrow chart has no phrases over stretches with more misfits than this.
_MOST_MISFITS: Final = 2
_TOO_MANY: Final = bytes(count > _MOST_MISFITS for count in range(256))


class Search:
    """The search for the phrases of one lattice. It has `advice` if it is guided."""

    def __init__(self, known: ParserCache, lattice: Lattice) -> None:
        self.known = known
        self.lattice = lattice
        self._combiner = Combiner(known.states)
        self._spans = known.spans(lattice, self._combiner)
        self._filled: WordChart | None = None
        self.advice: Advice | None = None
        if lattice.word_count >= GUIDED_WORDS:
            self.ask_guide()

    def ask_guide(self) -> Advice | None:
        """Get advice for the charts that follow, if the lexicon has a guide."""
        if self.advice is None and (guide := self.known.ranking.guide):
            self.advice = Advice(self.lattice, guide, self.known.features)
        return self.advice

    def readings(
        self,
        kinds: Sequence[RootCondition],
        budget: int,
        limit: int,
        allows: Callable[[Tree, RootCondition], bool] | None = None,
    ) -> tuple[list[Reading], bool]:
        """At most `limit` meanings, the likeliest first, and whether they are all."""

        def search(narrow: bool) -> tuple[list[Reading], bool]:
            steps = Budget(budget)
            try:
                chart = self.chart(steps, narrow)
            except OutOfSteps:
                return [], False
            roots = self.roots(chart, 0, self.lattice.length, kinds)
            return readings(self.known.grammar, roots, steps, limit, allows, self.advice)

        first = search(narrow=True)[0] if self.advice else []
        if len(first) == limit:
            return first, False
        others, complete = search(narrow=False)
        if not first:
            return others, complete
        seen = {reading.lf for reading in first}
        more = [
            each.scored(min(each.score, first[-1].score)) for each in others if each.lf not in seen
        ]
        return [*first, *more][:limit], complete and len(first) + len(more) <= limit

    def chart(self, steps: Budget, narrow: bool) -> WordChart:
        """A full chart, or with advice a `narrow` one. It raises OutOfSteps."""
        chart = WordChart(self._spans, self.lattice.length, self._combiner, self.known.empties)
        self._filled = self._filled or chart
        skipped = self.advice.misfits.translate(_TOO_MANY) if narrow and self.advice else b""
        chart.fill(steps, skipped)
        return chart

    def partial_chart(self, budget: int) -> WordChart:
        """The first chart of this search, with all that it has even if the steps ran out."""
        if self._filled is None:
            with contextlib.suppress(OutOfSteps):
                self.chart(Budget(budget), narrow=True)
        assert self._filled is not None
        return self._filled

    def roots(
        self, chart: WordChart, start: int, end: int, kinds: Sequence[RootCondition]
    ) -> list[Root]:
        """The edges over a stretch, each with a kind of root that it can be."""
        marks = self.lattice.marks if end - start == self.lattice.length else ""
        typed = {kind.mark for kind in kinds if kind.mark and kind.mark in marks}
        return [
            (edge, kind, bool(typed) and kind.mark not in typed)
            for edge in chart.complete(start, end)
            for kind in kinds
            if kind.admits(edge.state, self._combiner)
        ]
