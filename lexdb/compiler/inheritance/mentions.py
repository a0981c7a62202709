"""Where a grammar writes each feature and each value."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Path, Value


class WrittenValue(NamedTuple):
    """A value that is written at a path."""

    path: Path  # from the top of the entry, or from the top of `argument`
    value: Value
    owner: str  # the template, rule, lemma or declaration that has it
    argument: str  # the argument that it describes, the keyword of a declaration, or else empty
    direct: bool  # it is the value of the path, and no part of a term there
    fragment: bool  # its template is named after `@`, so it may stand below the top


def mentions_in(
    definitions: Sequence[tree.Template | tree.Rule],
    declarations: Iterable[tree.Declaration],
    lineages: Mapping[str, Sequence[str]],
) -> list[WrittenValue]:
    """Every value in some definitions and declarations, but for those in meanings."""
    statements = [statement for each in definitions for statement in each.statements]
    borrowed = {
        ancestor
        for statement in statements
        for _, value in tree.values_of(statement)
        if isinstance(value, tree.TemplateValue)
        for ancestor in lineages.get(value.name, ())
    }
    arguments = {each[0] for each in statements if isinstance(each, tree.Arg | tree.Each)}
    found = []
    for definition in definitions:
        name = definition.name
        for statement in definition.statements:
            found += [
                WrittenValue(path, value, name, argument, direct, name in borrowed)
                for argument, top, whole in _equated(statement, arguments)
                for path, value, direct in _within(whole, top)
            ]
    wholes: list[tuple[str, Value]] = []
    for declaration in declarations:
        if isinstance(declaration, tree.StartDeclaration):
            wholes.append(("start", declaration.value))
        elif isinstance(declaration, tree.Avoid):
            wholes += [("avoid", declaration.first), ("avoid", declaration.second)]
        elif isinstance(declaration, tree.ModeDeclaration):
            for path, atom, (_, location) in declaration.switches:
                choice = tree.Choice(frozenset([atom]), location)
                wholes.append(("when", tree.Features(((path, choice),), location)))
    for keyword, whole in wholes:
        owner = f"{keyword} {whole.location}"
        found += [
            WrittenValue(path, value, owner, keyword, direct, False)
            for path, value, direct in _within(whole, ())
        ]
    return found


def _equated(statement: tree.Statement, arguments: set[str]) -> Iterator[tuple[str, Path, Value]]:
    match statement:
        case tree.Arg(name, value=value) if value is not None:
            yield name, (), value
        case tree.Equation(("arg", number, *rest), value):
            yield number, tuple(rest), value
        case tree.Equation((first, *rest), value) if first in arguments:
            yield first, tuple(rest), value
        case tree.Equation(path, value):
            yield "", path, value


def _within(value: Value, path: Path, direct: bool = True) -> Iterator[tuple[Path, Value, bool]]:
    if isinstance(value, tree.Both):
        for part in value.parts:
            yield from _within(part, path, direct)
        return
    yield path, value, direct
    if isinstance(value, tree.Features):
        for steps, inner in value.pairs:
            yield from _within(inner, path + steps)
    elif isinstance(value, tree.Compound):
        for part in value.parts:
            yield from _within(part, path, False)
