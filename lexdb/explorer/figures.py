"""Derivations and meanings as the pages draw them, and how two meanings differ."""

import re
from typing import Final, NamedTuple

from flask import Blueprint, url_for
from markupsafe import Markup

from lexdb.errors import LexdbError
from lexdb.semantics.drawing import meaning_svg
from lexdb.semantics.meaning import Meaning, graph_of
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode, Value
from lexdb.syntax.derivation import Derivation
from lexdb.syntax.drawing import derivation_svg

#: The literals about one variable: up to a semicolon that is not in quotes.
_GROUP: Final = re.compile(r"(?:'(?:[^'\\]|\\.)*+'|[^;])+;?")

filters = Blueprint("figures", __name__)


class _Statement(NamedTuple):
    """One thing that a meaning says of a node."""

    node: MeaningNode
    key: str
    value: Value

    def __str__(self) -> str:
        if isinstance(self.value, MeaningNode):
            return f"{_name(self.node)} –{self.key}→ {_name(self.value)}"
        return (
            f"{self.value}"
            if self.key == CONCEPT
            else f"{_name(self.node)}: {self.key} {self.value}"
        )


@filters.app_template_filter()
def drawn(derivation: Derivation) -> Markup:
    """A tree in which each entry links to its page."""
    return Markup(derivation_svg(derivation, lambda id: url_for("entries.entry", number=id)))


@filters.app_template_filter()
def grouped(lf: str) -> list[str]:
    """A logical form in lines."""
    return _GROUP.findall(lf)


@filters.app_template_filter()
def as_graph(meaning: Meaning, other: Meaning | None = None) -> Markup:
    """A meaning with what `other` doesn't say marked. One that is no graph gives nothing."""
    graph = graph_of(meaning)
    if not isinstance(graph, MeaningGraph):
        return Markup()
    try:
        return Markup(meaning_svg(graph, meaning.lf, _only_in(graph, other) if other else ()))
    except LexdbError:
        return Markup()


@filters.app_template_filter()
def beyond(meaning: Meaning, other: Meaning) -> list[str]:
    """What a meaning says and another doesn't, in a few words each."""
    graph = graph_of(meaning)
    if not isinstance(graph, MeaningGraph):
        return [line for line in grouped(meaning.lf) if line not in grouped(other.lf)]
    statements = _only_in(graph, other)
    # The attributes of a node that is new as a whole would crowd out what is of interest.
    new = {each.node for each in statements if each.key == "quant"}
    new &= {each.node for each in statements if each.key == CONCEPT}
    shown = (
        each
        for each in statements
        if each.node not in new or each.key == CONCEPT or isinstance(each.value, MeaningNode)
    )
    return [meaning.force] * (meaning.force != other.force) + list(dict.fromkeys(map(str, shown)))


def _name(node: MeaningNode) -> str:
    return next(iter(node.texts(CONCEPT)), "event" if node.is_event else "something")


def _only_in(graph: MeaningGraph, other: Meaning) -> list[_Statement]:
    theirs = graph_of(other)
    twins = _counterparts(graph, theirs) if isinstance(theirs, MeaningGraph) else {}
    return [
        _Statement(node, key, value)
        for node in graph.nodes
        for key, values in node.items()
        for value in values
        if (twins.get(value) if isinstance(value, MeaningNode) else value)
        not in twins.get(node, MeaningNode()).get(key, ())
    ]


def _counterparts(ours: MeaningGraph, theirs: MeaningGraph) -> dict[MeaningNode, MeaningNode]:
    """Pair the nodes of two graphs by their concept, and the rest by their place."""
    twins: dict[MeaningNode, MeaningNode] = {}

    def pair(node: MeaningNode, candidates: list[MeaningNode]) -> None:
        free = [each for each in candidates if each not in twins.values()]
        if free and node not in twins:
            twins[node] = free[0]

    for node in ours.nodes:
        head = node.texts(CONCEPT)[:1]
        pair(node, [each for each in theirs.nodes if head and each.texts(CONCEPT)[:1] == head])
    pair(ours.root, [theirs.root])
    for node in ours.nodes:
        for key, target in node.relations() if node in twins else ():
            pair(target, twins[node].targets(key))
    return twins
