"""From the `saying` blocks of a grammar to the habits that `say` and `transform` follow."""

from typing import Final

from lexdb import model
from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.suggestions import suggest

_Cell = tuple[str | None, tree.Forms | None, Location]

_REWRITING: Final = ("default", "replace", "negate", "negated", "plural")
_USAGE: Final = {
    **{kind: f"{kind} KEY[=VALUE|VALUE]... -> KEY=VALUE|VALUE..." for kind in _REWRITING},
    "refuse": "refuse KEY=VALUE|VALUE...",
    "passive": "passive RULE...",
    "future": "future CONCEPT",
    "aspect": "aspect VALUE...",
    "name": 'name "FORM"',
}


def habits_of(book: Rulebook, diagnostics: Diagnostics) -> tuple[model.Habit, ...]:
    """The lines of all blocks. Those of a later block come first, so that they win."""
    habits = []
    for block in reversed(book.all(tree.SayingBlock)):
        for row in block.rows:
            try:
                habits.append(_habit(row, book))
            except CompileError as error:
                diagnostics.add(*error.diagnostic)
    return tuple(habits)


def _habit(row: tuple[_Cell, ...], book: Rulebook) -> model.Habit:
    (key, words, location), *cells = row
    kind = key or "|".join(words or ())
    if key or kind not in _USAGE:
        raise CompileError(location, f"unknown statement '{kind}'", suggest(kind, _USAGE))
    usage = f"write {_USAGE[kind]}"
    sides: list[dict[str, tuple[str, ...]]] = [{}]
    for key, values, where in cells:
        if key is None and values == ("->",):
            sides.append({})
        elif not values or (key is None and (len(values) > 1 or len(sides) > 1)):
            raise CompileError(where, "expected KEY=VALUE", "write KEY=none for no value")
        elif (key or values[0]) in sides[-1]:
            raise CompileError(where, f"'{key or values[0]}' is given twice", "write a|b")
        else:
            sides[-1][key or values[0]] = values if key else ()
    if len(sides) != 1 + (kind in _REWRITING) or not sides[-1]:
        raise CompileError(location, f"this is no complete '{kind}'", usage)
    if kind in ("passive", "future", "aspect", "name") and any(sides[0].values()):
        raise CompileError(location, f"'{kind}' takes only names", usage)
    for name in sides[0] if kind == "passive" else ():
        if name not in book.rules and name not in book.templates:
            hint = suggest(name, [*book.rules, *book.templates])
            raise CompileError(location, f"unknown rule or template '{name}'", hint)
    return model.Habit(kind, *sides)
