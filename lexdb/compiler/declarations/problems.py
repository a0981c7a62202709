"""The `problems` declarations: examples from which inference problems are made."""

from typing import Final

from lexdb import model
from lexdb.compiler.diagnostics import CompileError, Diagnostics
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.knowledge import LABELS
from lexdb.suggestions import suggest

_KEYWORDS: Final = ("vary", "hypothesis", *LABELS)


def patterns_of(book: Rulebook, diagnostics: Diagnostics) -> tuple[model.InferencePattern, ...]:
    """The patterns that a grammar declares. Of two with one name, the later holds."""
    patterns = {}
    for block in book.all(tree.ProblemsBlock):
        try:
            patterns[block.name.text] = _pattern(block)
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
    return tuple(patterns.values())


def _pattern(block: tree.ProblemsBlock) -> model.InferencePattern:
    varied: list[tuple[str, ...]] = []
    examples: dict[str, dict[str, tuple[str, ...]]] = {}
    premises = None
    for cells, settings, location in block.rows:
        keyword = "|".join(cells[0]) if cells else ""
        texts = tuple(text for cell in cells[1:] for text in cell)
        if keyword not in _KEYWORDS:
            hint = suggest(keyword, _KEYWORDS, f"choose from {', '.join(_KEYWORDS)}")
            raise CompileError(location, f"a line of problems can't start with '{keyword}'", hint)
        if settings or not cells[1:] or not all(cells):
            wanted = "concepts" if keyword == "vary" else "sentences in quotes"
            raise CompileError(location, f"expected {wanted} after '{keyword}'")
        if keyword == "vary":
            varied += cells[1:]
        elif keyword == "hypothesis":
            if len(texts) > 1:
                raise CompileError(location, "expected one hypothesis", "put it in quotes")
            premises = examples.setdefault(texts[0], {})
        elif premises is None:
            raise CompileError(location, "these premises have no hypothesis above them")
        else:
            premises[keyword] = premises.get(keyword, ()) + texts
    name, location = block.name
    labels = {frozenset(each) for each in examples.values()}
    if len(labels) != 1 or not all(labels):
        message = f"each hypothesis of '{name}' needs premises for the same labels"
        raise CompileError(location, message, "or else a hypothesis would give its label away")
    return model.InferencePattern(name, tuple(varied), examples)
