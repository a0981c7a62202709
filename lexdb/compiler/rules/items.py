"""An item: what templates and rules have made of a lemma so far."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lexdb.compiler.diagnostics import Location
from lexdb.compiler.inheritance.rulebook import FINAL_STAGE
from lexdb.compiler.reading.tree import Free, Given, Let
from lexdb.compiler.rules.graph_builder import ROOT, GraphBuilder


class ItemArgument(NamedTuple):
    """An argument of an item. It has a `side` and a mode, or else its `field` decides them."""

    node: int
    location: Location
    field: str
    side: str = ""
    mode: str = ""
    turn: str = ""  # "first" or "last"
    mute: bool = False
    before: str = ""
    after: str = ""


class Guard(NamedTuple):
    """What a statement asks of the lemma: that a field exists, or that it doesn't."""

    field: str
    wanted: bool
    statement: Given | Let


class Brought(NamedTuple):
    """A lemma that an entry needs: its template, and the field that holds its word."""

    template: str
    field: str
    location: Location


@dataclass(slots=True)
class PartialEntry:
    """A graph with its arguments and meaning. Only `builder` and `arguments` change in place."""

    builder: GraphBuilder = field(default_factory=GraphBuilder)
    arguments: dict[str, ItemArgument] = field(default_factory=dict)
    root: int = ROOT
    literals: tuple[tuple[object, int], ...] = ()  # each under its predicate, for `unmean`
    names: Mapping[str, str] = field(default_factory=dict)  # fields that rules have replaced
    order: str = ""
    stage: str = FINAL_STAGE
    weight: float = 1.0
    family: str = ""
    share: float = 1.0
    rules: tuple[str, ...] = ()
    history: frozenset[str] = frozenset()  # all the templates and rules that helped
    brings: tuple[Brought, ...] = ()
    guards: tuple[Guard, ...] = ()  # of the last rule only
    free: tuple[Free, ...] = ()

    def copy(self) -> "PartialEntry":
        """An independent item that says the same."""
        return PartialEntry(
            self.builder.copy(),
            self.arguments.copy(),
            self.root,
            self.literals,
            self.names,
            self.order,
            self.stage,
            self.weight,
            self.family,
            self.share,
            self.rules,
            self.history,
            self.brings,
            self.guards,
            self.free,
        )

    def field_name(self, name: str) -> str:
        """The name under which a field's present value is kept."""
        return self.names.get(name, name)
