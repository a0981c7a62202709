"""Feature graphs: their values, two notations, unification and subsumption (the paper's §1)."""

from lexdb.core.nodes import MAX_DEPTH
from lexdb.graph.as_json import to_json
from lexdb.graph.operations import Clash, explain, subsumes, unify
from lexdb.graph.printing import format_atom
from lexdb.graph.values import (
    Graph,
    GraphLike,
    Term,
    Variable,
    dumps,
    format_value,
    loads,
    nodes_of,
    split_path,
)

__all__ = [
    "MAX_DEPTH",
    "Clash",
    "Graph",
    "GraphLike",
    "Term",
    "Variable",
    "dumps",
    "explain",
    "format_atom",
    "format_value",
    "loads",
    "nodes_of",
    "split_path",
    "subsumes",
    "to_json",
    "unify",
]
