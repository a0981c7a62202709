"""Lines of CSV and TSV that are safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable
from typing import Final

#: A spreadsheet runs a cell that starts with one of these, even after spaces.
_FORMULA: Final = tuple("=+-@\uff1d\uff0b\uff0d\uff20")


def table_line(cells: Iterable[object], delimiter: str) -> str:
    """One row. A cell that could be taken for a formula gets an apostrophe in front."""
    texts = (" ".join(str(cell).replace("\t", " ").splitlines()) for cell in cells)
    line = io.StringIO()
    # Where the list separator is a semicolon, an unquoted one would start a cell of its own.
    writer = csv.writer(
        line,
        delimiter=delimiter,
        lineterminator="\n",
        quoting=csv.QUOTE_ALL if delimiter == "," else csv.QUOTE_MINIMAL,
    )
    writer.writerow("'" + text if text.lstrip().startswith(_FORMULA) else text for text in texts)
    return line.getvalue()


def unguarded(cell: str) -> str:
    """A cell without the apostrophe that `table_line` puts before a formula."""
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_FORMULA) else cell
