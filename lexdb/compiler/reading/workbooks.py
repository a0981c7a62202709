"""The cells of an xlsx workbook, read with openpyxl."""

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Final, NamedTuple, TypeAlias

from lexdb.compiler.diagnostics import CompileError, Location

MAX_UNPACKED: Final = 500_000_000
MAX_SHEET_ROWS: Final = 1 << 20  # as in Excel
MAX_SHEET_COLUMNS: Final = 256

_FORMULA: Final = re.compile(rb"<(\w+:)?f[\s/>]")
_UNCALCULATED: Final = re.compile(rb'fullCalcOnLoad="(1|true)"')

#: The rows of a sheet that hold anything, each with its number.
SheetRows: TypeAlias = list[tuple[int, Sequence[object]]]


class UncomputedCell(NamedTuple):
    """Stands for a formula whose value the file doesn't hold. `cell` is a name such as C2."""

    cell: str


def read_workbook(data: bytes, location: Location) -> dict[str, SheetRows]:
    """The sheets by their titles. A formula counts as the value that was saved for it."""
    try:
        import openpyxl
    except ImportError:
        hint = "install lexdb[xlsx], or save it as CSV"
        raise CompileError(location, "reading xlsx needs openpyxl", hint) from None

    def sheets(data_only: bool) -> Iterator[Any]:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
        for sheet in book.worksheets:
            sheet.reset_dimensions()
            yield sheet

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                raise ValueError(f"it unpacks to more than {MAX_UNPACKED} bytes")
            has_formulas = _mentions(archive, "sheet", _FORMULA)
            uncalculated = _mentions(archive, "workbook", _UNCALCULATED)
        with warnings.catch_warnings(action="ignore"):
            # openpyxl gives either the values or the formulas, so a file with both is read twice.
            formulas = sheets(False) if has_formulas else itertools.repeat(None)
            return {
                sheet.title: list(_filled(_values(sheet, written, uncalculated)))
                for sheet, written in zip(sheets(True), formulas, strict=False)
            }
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise CompileError(
            location, f"this is no readable xlsx file: {error}", "save it as CSV"
        ) from None


def _mentions(archive: zipfile.ZipFile, kind: str, pattern: re.Pattern[bytes]) -> bool:
    return any(pattern.search(archive.read(name)) for name in archive.namelist() if kind in name)


def _values(sheet: Any, formulas: Any, uncalculated: bool) -> Iterator[Sequence[object]]:
    if formulas is None:
        yield from sheet.iter_rows(values_only=True)
        return
    # A saved empty text has the type "str". XlsxWriter puts 0 for what it can't calculate.
    unsaved = (None, 0) if uncalculated else (None,)
    for saved, written in zip(sheet.iter_rows(), formulas.iter_rows(), strict=True):
        yield [
            UncomputedCell(source.coordinate)
            if source.data_type == "f" and cell.data_type == "n" and cell.value in unsaved
            else cell.value
            for cell, source in zip(saved, written, strict=True)
        ]


def _filled(rows: Iterable[Sequence[object]]) -> Iterator[tuple[int, Sequence[object]]]:
    """The rows that hold anything. openpyxl makes up all the cells before one, however far out."""
    for line, row in enumerate(rows, 1):
        if line > MAX_SHEET_ROWS:
            raise ValueError(f"a sheet has more than {MAX_SHEET_ROWS:,} rows")
        if filled := len(row) - row.count(None):
            kept = row[:MAX_SHEET_COLUMNS]
            if len(kept) - kept.count(None) < filled:
                raise ValueError(f"row {line} has a cell beyond column {MAX_SHEET_COLUMNS}")
            yield line, kept
