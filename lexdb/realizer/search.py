"""Filling the chart for a form, and finding the phrases that say all of it."""

from collections.abc import Callable
from typing import NamedTuple

from lexdb.core import NoCollection
from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Edge
from lexdb.core.realizing import MeaningChart, Sign
from lexdb.core.states import Combiner
from lexdb.grammar.roots import ANY, RootCondition
from lexdb.realizer.signs import Signs
from lexdb.realizer.target import UnsayableError, Use, mentions_of
from lexdb.semantics.canonical import spell
from lexdb.semantics.form import Form


class RootEdge(NamedTuple):
    """An edge that can be a whole sentence of some kind, and the literals that it uses, as bits."""

    edge: Edge
    kind: RootCondition
    used: int


def kinds_of(signs: Signs, force: str) -> list[RootCondition]:
    """The kinds of sentence that have a force."""
    known = signs.roots[ANY]
    if found := [kind for kind in known if kind.force == force]:
        return found
    forces = ", ".join(dict.fromkeys(spell(kind.force) for kind in known))
    raise UnsayableError(f"no sentence has the force {spell(force)}; there are: {forces}")


def find_roots(
    signs: Signs,
    form: Form,
    kinds: list[RootCondition],
    uses: list[Use],
    budget: Budget,
    signs_of: Callable[[Use, Combiner], list[Sign]] | None = None,
    is_tree: bool = False,
    usual: bool = False,
) -> tuple[list[RootEdge], bool]:
    """The edges that say the whole form, and whether they are all.

    A use may have bits beyond the form's, for optional literals. `signs_of` gives its signs where
    they are not simply those of its entries. With `usual`, the function words that the generator
    never draws are left out, unless a literal needs them. They make a chart several times larger.
    """
    kept = budget.left // 4  # for the sentences of a chart that is cut short
    budget.left -= kept
    everything, mentions = (1 << len(form.literals)) - 1, [] if is_tree else mentions_of(form)
    with NoCollection():
        combiner = signs.combiner()
        chart = MeaningChart(combiner, everything, mentions, signs.mute.fillers, is_tree, budget)
        covered, rare = 0, []
        for use in uses:
            group, used, values = use
            own = signs.signs(group, combiner) if signs_of is None else signs_of(use, combiner)
            kept_signs = [sign for sign in own if sign.is_usual] if usual else own
            chart.add(kept_signs, used, values)
            covered |= used if kept_signs else 0
            if len(kept_signs) < len(own):
                rare.append((own, used, values))
        for own, used, values in rare:
            if used & ~covered:
                chart.add(own, used, values)
        try:
            chart.fill([kind.state for kind in kinds])
            complete = chart.complete and not rare
        except OutOfSteps:
            complete = False
        budget.left = max(budget.left, 0) + kept
        roots = [
            RootEdge(edge, kind, edge.used.bits)
            for edge in chart.whole
            if form.root is None or combiner.may_be_about(edge.state, form.root)
            for kind in kinds
            if kind.admits(edge.state, combiner)
        ]
        chart.close()
    return roots, complete
