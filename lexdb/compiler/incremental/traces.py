"""What a build notes for later ones: how the entries of one word depend on other words."""

from collections.abc import Mapping
from typing import NamedTuple

from lexdb.compiler.diagnostics import Location
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree


class IncompleteUpdate(Exception):
    """Compiling some words has shown that more of them must be compiled."""


class Bringer(NamedTuple):
    """A `brings` statement, named so that it can be found again when its line has moved."""

    definition: str
    number: int  # among those of the definitions with that name


class WordTrace(NamedTuple):
    """What compiling a word gave besides entries. Most words have none of it, and no trace."""

    concepts: tuple[str, ...] = ()  # other than the word; equal entries have equal concepts
    parents: tuple[str, ...] = ()  # what its lemmas name in the place of a template
    brings: tuple[tuple[str, str, Bringer], ...] = ()  # a word and its template
    barren: int = 0  # imported lemmas that gave no entry
    has_facts: bool = False
    warned: bool = False  # it is compiled by every build, so that the warning is repeated


class BuildTrace(NamedTuple):
    """The document that a lexicon keeps for later builds."""

    settings: str  # what the definitions decide together for all entries
    arguments: tuple[str, ...]  # the names that equations can start with
    words: Mapping[str, WordTrace]


def bringers(book: Rulebook) -> dict[Bringer, Location]:
    """Where each `brings` statement of a grammar is written."""
    found: dict[str, list[Location]] = {}
    for definition in book.definitions():
        for statement in definition.statements:
            if isinstance(statement, tree.Brings):
                found.setdefault(definition.name, []).append(statement.location)
    return {Bringer(name, n): at for name in found for n, at in enumerate(found[name])}


def brought(traces: Mapping[str, WordTrace]) -> dict[tuple[str, str], Bringer]:
    """Each word and template that entries need, with the first statement that asks for it."""
    found: dict[tuple[str, str], Bringer] = {}
    for _, trace in sorted(traces.items()):
        for word, template, bringer in trace.brings:
            found.setdefault((word, template), bringer)
    return found
