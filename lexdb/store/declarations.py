"""The grammar's declarations, on their way into the file and out of it."""

from collections.abc import Mapping
from typing import Any

from lexdb.model import Grammar
from lexdb.store.blobs import children_first, conform
from lexdb.store.patterns import Pattern


def plain_grammar(grammar: Grammar) -> list[Any]:
    """A grammar as data that msgpack can write."""
    grammar = grammar._replace(
        starts=tuple(start._replace(graph=children_first(start.graph)) for start in grammar.starts),
        avoid=tuple((children_first(one), children_first(two)) for one, two in grammar.avoid),
    )
    return [dict(field) if isinstance(field, Mapping) else field for field in grammar]


def read_grammar(fields: Any) -> Grammar:
    """Check decoded data and make it a grammar again."""
    grammar: Grammar = conform(fields, Grammar)
    for mode in grammar.modes.values():
        if any(switch.mode not in grammar.modes for switch in mode.switches):
            raise ValueError(f"the mode {mode.name} switches to one that doesn't exist")
    for guess in grammar.guesses:
        Pattern(guess.pattern)
    return grammar
