"""A meaning with `{column}` holes, which the rows of a table fill."""

import re
from collections.abc import Mapping
from typing import Any, Final

from lexdb.errors import LexdbError
from lexdb.semantics.as_dict import constant_of
from lexdb.semantics.form import Form
from lexdb.semantics.meaning import Meaning, graph_of, meaning_of
from lexdb.suggestions import suggest

_HOLE: Final = re.compile(r"\{([^{}]+)\}")


class MeaningTemplate:
    """A meaning whose concepts, names, constants and force may hold holes.

    It is read before any cell is, so a cell can only ever be text or a number in its hole.
    """

    def __init__(self, meaning: Meaning) -> None:
        graph = graph_of(meaning)
        if isinstance(graph, Form):
            raise LexdbError("a meaning with holes must be a graph")
        self._graph = graph
        texts = [graph.force, *(t for node in graph.nodes for key in node for t in node.texts(key))]
        self.columns = tuple(dict.fromkeys(name for text in texts for name in _HOLE.findall(text)))

    def fill(self, row: Mapping[str, Any]) -> Meaning:
        """The meaning of one row."""
        cells = {column: _cell(row, column) for column in self.columns}

        def filled(text: str, keeps_numbers: bool) -> str | float:
            if keeps_numbers and (hole := _HOLE.fullmatch(text)):
                return cells[hole[1]]
            return _HOLE.sub(lambda hole: str(cells[hole[1]]), text)

        graph = self._graph.copy()
        graph.force = str(filled(graph.force, False))
        for node in graph.nodes:
            for key, values in node.items():
                values[:] = [filled(v, key == "count") if isinstance(v, str) else v for v in values]
        return meaning_of(graph)


def _cell(row: Mapping[str, Any], column: str) -> str | float:
    if column not in row:
        raise LexdbError(f"the row has no column {column!r}; {suggest(column, row, 'it is empty')}")
    value = " ".join(row[column].split()) if isinstance(row[column], str) else row[column]
    if value is None or value == "":
        raise LexdbError(f"the cell under {column!r} is empty")
    return constant_of(value, (f"{{{column}}}",))


def has_holes(text: str) -> bool:
    """Whether the text of a meaning has a hole."""
    meaning = Meaning(text)
    return not isinstance(graph_of(meaning), Form) and bool(MeaningTemplate(meaning).columns)
