"""The word orders of a tree, the most neutral first."""

from collections.abc import Iterator
from typing import Final

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.ordering import Layout
from lexdb.core.shapes import Tree
from lexdb.syntax.derivation import Order

#: No more orders of one tree than this are tried.
MAX_ORDERS: Final = 4096

#: Nor are more phrases made in order to find them.
_MAX_STEPS: Final = 5_000_000


def orders(tree: Tree, *, avoiding: bool = True) -> Iterator[Order]:
    """Each order of a tree once. Those with an `avoid` pair are left out if it is `avoiding`."""
    layout = Layout(tree, Budget(_MAX_STEPS))
    seen = set()
    width = 1
    while width <= MAX_ORDERS:
        try:
            stops = layout.complete(width)
        except OutOfSteps:
            return
        for stop in stops:
            words = layout.spoken(stop.sequence)
            if words not in seen:
                seen.add(words)
                if not (avoiding and layout.is_avoided(stop.sequence)):
                    pieces = layout.pieces(stop.sequence)
                    yield Order(stop.cost - stops[0].cost, layout.nodes, words, pieces)
        if not stops or not layout.pruned:
            return
        width *= 8


def neutral(tree: Tree) -> Order | None:
    """The most neutral order. None if there is none, or if it has a pair to avoid."""
    order = next(orders(tree), None)
    return None if order is None or order.cost else order
