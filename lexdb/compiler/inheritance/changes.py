"""Applies `replace`, `extend` and `remove` to the definitions of a grammar.

Changes apply layer by layer. Within a layer replacements go first, then extensions and then
removals, so that the names of the files matter only for the order of extensions.
"""

from collections.abc import Callable, Iterable
from typing import Any, Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Change, Declaration
from lexdb.suggestions import suggest

_TURNS: Final = ("replace", "extend", "remove")
_KEYWORDS: Final = {kind: keyword for keyword, kind in tree.CHANGEABLE.items()}


def changed(
    declarations: Iterable[Declaration], layer_of: Callable[[str], int], diagnostics: Diagnostics
) -> list[Declaration]:
    """The declarations with all changes applied, except those to lemmas.

    A lemma that replaces another is listed as a plain one, since it may declare fields.
    """
    result: list[Any] = []
    changes: list[Any] = []
    positions: dict[tuple[type, str], int] = {}
    for each in declarations:
        if isinstance(each, Change):
            (result if isinstance(each.subject, tree.Lemma) else changes).append(each)
        else:
            if type(each) in _KEYWORDS:
                positions.setdefault((type(each), getattr(each, "name", "")), len(result))
            result.append(each)
    changes.sort(key=lambda change: (layer_of(change.location.file), _TURNS.index(change.action)))
    replaced: dict[tuple[int, int], Location] = {}
    for action, new, location in changes:
        what, layer = f"{_KEYWORDS[type(new)]} '{new.name}'", layer_of(location.file)
        position = positions.get((type(new), new.name))
        try:
            if position is None:
                hint = suggest(new.name, [name for kind, name in positions if kind is type(new)])
                raise CompileError(location, f"there is no {what} to {action}", hint)
            if action == "replace" and (other := replaced.get((position, layer))):
                raise CompileError(
                    location, f"{what} is replaced twice", f"the other is at {other}"
                )
            if action == "replace":
                result[position], replaced[position, layer] = new, location
            elif removal := getattr(result[position], "removed", None):
                raise CompileError(location, f"{what} was removed at {removal}", "replace it")
            elif action == "remove":
                result[position] = result[position]._replace(removed=location)
            else:
                result[position] = _extended(result[position], new)
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
    return [each.subject if isinstance(each, Change) else each for each in result]


def _extended(old: Any, new: Any) -> Any:
    """A definition with the lines of an extension."""
    if isinstance(old, tree.Spelling):
        return old._replace(cases=new.cases + old.cases)
    if isinstance(old, tree.FormTable):
        columns = {name: dict(forms) for name, forms in old.columns.items()}
        for name, forms in new.columns.items():
            columns.setdefault(name, {}).update(forms)
        return old._replace(columns=columns)
    if isinstance(old, tree.Template):
        old = old._replace(parents=old.parents + new.parents, example=new.example or old.example)
    return old._replace(
        statements=old.statements + new.statements, damaged=old.damaged or new.damaged
    )
