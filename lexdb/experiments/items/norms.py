"""Measures of words: their length, their frequency, and the columns of a user's table."""

import csv
import math
from collections.abc import Callable, Iterable
from functools import partial

from lexdb.errors import LexdbError
from lexdb.suggestions import suggest
from lexdb.text import sound_lines


class Norms:
    """`length` is in characters. `frequency` is wordfreq's Zipf value, unless the table has it."""

    def __init__(self, path: str | None, language: str) -> None:
        self._columns = {} if path is None else _read_table(path)
        self._zipf = None if "frequency" in self._columns else _zipf(language)
        frequency = ["frequency"] if self._zipf else []
        self.names = list(dict.fromkeys(["length", *frequency, *self._columns]))

    def require(self, names: Iterable[str]) -> None:
        """Refuse the names of norms that are not at hand."""
        for name in sorted(set(names) - set(self.names)):
            if name != "frequency":
                raise LexdbError(f"there is no norm {name!r}; {suggest(name, self.names)}")
            raise LexdbError(
                "frequencies need a table of norms with the column 'frequency', or wordfreq"
                " (pip install 'lexdb[frequency]') and a 'language' in the design that it knows"
            )

    def of(self, name: str, form: str, lemma: str) -> float | None:
        """A word's value, by its form or else its lemma. None if the table has neither."""
        if name in self._columns:
            column = self._columns[name]
            return column.get(form.lower(), column.get(lemma.lower()))
        return self._zipf(form) if self._zipf and name == "frequency" else len(form)


def _zipf(language: str) -> Callable[[str], float] | None:
    if not language:
        return None
    try:
        from wordfreq import available_languages, zipf_frequency
    except ImportError:
        return None
    return partial(zipf_frequency, lang=language) if language in available_languages() else None


def _read_table(path: str) -> dict[str, dict[str, float]]:
    """Each column of numbers by its heading. The first column has the words."""
    lines = [line for line in sound_lines(path) if line.text.strip()]
    if len(lines) < 2:
        raise LexdbError(f"{path}: a table of norms needs a line of headings, and words")
    delimiter = max("\t;,", key=lines[0].text.count)
    rows = []
    for line in lines:
        try:
            rows.append(next(csv.reader([line.text], delimiter=delimiter)))
        except csv.Error as error:
            raise LexdbError(f"{path}:{line.number}: {error}") from None
    columns: dict[str, dict[str, float]] = {}
    for word, *cells in rows[1:]:
        for heading, cell in zip(rows[0][1:], cells, strict=False):
            try:
                value = float(cell.replace(",", "."))
            except ValueError:
                continue  # a missing value, or a column of text
            if math.isfinite(value):
                columns.setdefault(heading.strip().lower(), {})[word.strip().lower()] = value
    if not columns:
        raise LexdbError(f"{path}: no column after the first has numbers")
    return columns
