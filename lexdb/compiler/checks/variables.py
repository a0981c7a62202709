"""Finds the variables that are written only once, and so tie nothing together."""

from collections.abc import Iterable, Iterator

from lexdb.compiler.diagnostics import Diagnostic, Location
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.suggestions import closest


def lone_variables(book: Rulebook) -> Iterator[tuple[str, Diagnostic]]:
    """A warning for each that has no `_` in front, with the name of its template or rule."""
    for definition in book.definitions():
        values = (value for each in definition.statements for _, value in tree.values_of(each))
        for warning in _lone(values, f"'{definition.name}'"):
            yield definition.name, warning
    for start in book.all(tree.StartDeclaration):
        for warning in _lone((value for _, value in tree.values_in(start.value)), "this start"):
            yield "", warning


def _lone(values: Iterable[tree.Value], scope: str) -> Iterator[Diagnostic]:
    locations: dict[str, list[Location]] = {}
    embedded: set[str] = set()
    for value in values:
        if isinstance(value, tree.SourceVariable) and not value.name.startswith("_"):
            locations.setdefault(value.name, []).append(value.location)
        elif isinstance(value, tree.Embedded):
            embedded.update(value.variables)
    lone = [name for name, found in locations.items() if len(found) == 1 and name not in embedded]
    for name in lone:
        others = [other for other in lone if other != name]
        near = closest(name, locations.keys() - {name}, 0.7) or (len(others) == 1 and others[0])
        hint = f"did you mean '{near}'?" if near else "name it where its value is too, or write _"
        yield Diagnostic(
            locations[name][0], f"the variable {name} is used only once in {scope}", hint
        )
