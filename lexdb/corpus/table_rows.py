"""The rows of a table, CSV or JSON Lines, each as one line of JSON."""

import csv
import json
from collections.abc import Collection, Iterator
from itertools import chain

from lexdb.errors import LexdbError
from lexdb.suggestions import suggest
from lexdb.text import Line


def table_rows(lines: Iterator[Line], columns: Collection[str]) -> Iterator[Line]:
    """Each row at the line where it starts. A header must have the columns that are asked for.

    The first line tells JSON Lines from CSV, and whether commas, semicolons or tabs part the cells.
    """
    first = next((line for line in lines if line.text.strip() or line.problem), None)
    if first is None:
        return
    if first.text.lstrip().startswith("{"):
        yield from (line for line in chain([first], lines) if line.text.strip() or line.problem)
        return
    if first.text.startswith("sep=") and len(first.text) == len("sep=;"):  # Excel's hint
        delimiter = first.text[-1]
    else:
        delimiter = max(",;\t", key=lambda each: len(_cells(first.text, each)))
        lines = chain([first], lines)
    records = _records(lines, delimiter)
    start, cells = next(records, (first, []))
    if start.problem:
        raise LexdbError(f"line {start.number}: {start.problem}")
    header = [cell.strip() for cell in cells]
    for column in columns:
        if column not in header:
            raise LexdbError(f"the table has no column {column!r}; {suggest(column, header)}")
        if header.count(column) > 1:
            raise LexdbError(f"the table has two columns {column!r}")
    for start, cells in records:
        if start.problem:
            yield start
        elif any(cell.strip() for cell in cells[len(header) :]):
            yield start._replace(
                problem=f"the row has {len(cells)} cells, for {len(header)} columns"
            )
        elif any(cell.strip() for cell in cells):
            row = dict(zip(header, chain(cells, [""] * len(header)), strict=False))
            yield start._replace(text=json.dumps(row, ensure_ascii=False))


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([text], delimiter=delimiter), [])
    except csv.Error:
        return []


def _records(lines: Iterator[Line], delimiter: str) -> Iterator[tuple[Line, list[str]]]:
    """The cells of each record, with its first line. That line has the problem of a bad record."""
    read: list[Line] = []

    def texts() -> Iterator[str]:
        for line in lines:
            read.append(line)
            yield line.text + "\n"

    reader = csv.reader(texts(), delimiter=delimiter, strict=True, skipinitialspace=True)
    while True:
        try:
            cells, problem = next(reader), None
        except StopIteration:
            return
        except csv.Error as error:
            cells, problem = [], f"bad CSV up to line {read[-1].number}: {error}"
        problem = next((line.problem for line in read if line.problem), problem)
        yield read[0]._replace(problem=problem) if problem else read[0], cells
        read.clear()
