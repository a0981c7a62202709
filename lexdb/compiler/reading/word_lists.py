"""Word lists: a header row and then a lemma a row, in CSV, TSV or xlsx."""

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Final, TypeAlias

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading.sources import Source, text_of
from lexdb.compiler.reading.tree import Forms, Lemma
from lexdb.compiler.reading.values import amount_of, fold
from lexdb.compiler.reading.workbooks import UncomputedCell, read_workbook
from lexdb.suggestions import closest, suggest
from lexdb.tables import unguarded

MAX_PREAMBLE: Final = 100

#: The column that says what to do with a row, unless the grammar has a field of that name.
ACTION: Final = "action"

_REQUIRED: Final = ("lemma", "template")
_SEPARATORS: Final = ",;\t|"
_NO_WORD: Final = re.compile(r"#(N/A|N/B|[A-Z/0]+[!?])$|.*[\x00-\x1f\x7f]")  # errors, control codes
_THOUSANDS: Final = re.compile("[1-9][0-9]{0,2}[.,][0-9]{3}")
_LISTING: Final = re.compile("[,;|]")
_SEPARATOR_LINE: Final = re.compile(r'[ \t]*"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)
# Spreadsheets curl apostrophes and lengthen dashes, and pasted text brings invisible characters.
_PLAIN: Final = str.maketrans("\u2018\u2019\u2010\u2011\u2013", "''---", "\ufeff\u200b\u00ad\u2060")

Row: TypeAlias = tuple[int, list[str]]


def read_word_list(
    source: Source, fields: Collection[str], diagnostics: Diagnostics
) -> Iterator[Lemma]:
    """The lemmas of a list, for a grammar with these fields. Each bad row is reported."""
    try:
        if source.suffix == ".xlsx":
            for label, rows in _sheets(source, diagnostics):
                yield from _doubting(_lemmas(rows, label, fields, diagnostics), diagnostics)
        else:
            yield from _doubting(
                _lemmas(_text_rows(source), source.label, fields, diagnostics), diagnostics
            )
    except CompileError as error:
        diagnostics.add(*error.diagnostic)


def _doubting(lemmas: Iterator[Lemma], diagnostics: Diagnostics) -> Iterator[Lemma]:
    """Pass lemmas on, with a warning for the first whose weight might be meant in thousands."""
    for lemma in lemmas:
        yield lemma
        for text in filter(_THOUSANDS.fullmatch, lemma.fields.get("weight", ())):
            message = f"'{text}' is read as {amount_of(text):g}"
            hint = "write thousands without a separator"
            diagnostics.warn(lemma.location("weight"), message, hint)
            yield from lemmas


def _tidy(cell: str) -> str:
    return " ".join((cell if cell.isascii() else cell.translate(_PLAIN)).split())


def _is_header(cells: Iterable[str]) -> bool:
    return {fold(_tidy(cell)) for cell in cells}.issuperset(_REQUIRED)


def _text_rows(source: Source) -> Iterator[Row]:
    text = text_of(source)
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text)
    if separator in '" ':
        raise CompileError(
            Location(source.label, 1), f"'{separator}' can't separate cells", "use a comma"
        )
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and any(separator in c and "\n" in c for c in cells):
                raise csv.Error("a quoted cell runs on over other rows")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise CompileError(
            Location(source.label, line), str(error), "look for a stray quote"
        ) from None


def _separator(text: str) -> str:
    """The separator with which some line near the top reads as the header."""
    lines = text[:100_000].splitlines()[:MAX_PREAMBLE]
    for line in lines:
        for separator in _SEPARATORS:
            if _is_header(cell.strip(' "') for cell in line.split(separator)):
                return separator
    return max(_SEPARATORS, key="".join(lines).count)


def _sheets(source: Source, diagnostics: Diagnostics) -> Iterator[tuple[str, Iterable[Row]]]:
    """The sheets that have a header, or else the first one."""
    location = Location(source.label)
    sheets = read_workbook(source.data, location)
    lists = [
        title for title, rows in sheets.items() if any(_is_header(map(str, row)) for _, row in rows)
    ]
    for title, filled in sheets.items():
        if title in lists or (not lists and title == next(iter(sheets))):
            label = source.label + (f"[{title}]" if len(lists) > 1 else "")
            yield label, _sheet_rows(filled, label, diagnostics)
        elif filled:
            diagnostics.warn(location, f"the sheet '{title}' has no header, and is left out")


def _sheet_rows(
    rows: Iterable[tuple[int, Sequence[object]]], label: str, diagnostics: Diagnostics
) -> Iterator[Row]:
    headings: list[str] = []
    for line, values in rows:
        cells = []
        for column, value in enumerate(values, 1):
            if isinstance(value, UncomputedCell):
                heading = _tidy(headings[column - 1]) if column <= len(headings) else ""
                if headings and not heading.startswith("#"):
                    message = f"the formula in {value.cell} has no saved value"
                    hint = "open the file in a spreadsheet and save it, or type the value"
                    diagnostics.add(Location(label, line, column, heading), message, hint)
                value = None
            # A Dutch spreadsheet takes the word "waar" for a truth value, and "1 mei" for a date.
            if headings and (
                isinstance(value, bool) or not isinstance(value, str | float | int | None)
            ):
                message = f"this cell holds {value}, which is not text"
                diagnostics.add(
                    Location(label, line, column), message, "format it as text and retype it"
                )
            if isinstance(value, float) and value.is_integer():
                value = int(value)
            cells.append("" if value is None else unicodedata.normalize("NFC", str(value)))
        if not headings and _is_header(cells):
            headings = cells
        yield line, cells


def _lemmas(
    rows: Iterable[Row], label: str, fields: Collection[str], diagnostics: Diagnostics
) -> Iterator[Lemma]:
    rows = iter(rows)
    top, headings = _header(rows, label)
    spelt = {fold(field): field for field in (*fields, *_REQUIRED, ACTION)}
    actions = ACTION not in fields
    columns = {spelt[name]: number for number, name in enumerate(headings, 1) if name in spelt}
    names = {number: name for name, number in columns.items()}
    glosses = [n for n, name in enumerate(headings) if name == "gloss"]
    notes = [n for n, name in enumerate(headings) if name == "note" or name.startswith("#")]
    for line, cells in rows:
        given = {}
        for column, cell in enumerate(cells, 1):
            if not cell or not (text := unguarded(_tidy(cell))):
                continue
            if name := names.get(column):
                given[name] = text
                if (text[0] == "#" or not text.isprintable()) and _NO_WORD.match(text):
                    location = Location(label, line, column, name)
                    diagnostics.add(location, f"{text!r} is no word", "type the cell again")
            elif column > len(headings) or not (heading := headings[column - 1]):
                hint = "name the column in the header, or quote a cell that has a separator"
                diagnostics.add(Location(label, line, column), f"'{text}' is in no column", hint)
            elif heading[0] != "#":
                headings[column - 1] = "#"  # once is enough
                hint = suggest(heading, fields, "start its heading with # if it holds notes")
                diagnostics.add(Location(label, top, column), f"unknown column '{heading}'", hint)
        word, templates = given.pop("lemma", None), given.pop("template", None)
        if word and not templates and actions and fold(given.get(ACTION, "")) == "remove":
            yield Lemma(word, (), {n: _forms(t) for n, t in given.items()}, label, line, columns)
        elif word and templates:
            if word.lower() != "lemma" or templates.lower() != "template":
                forms = {name: _forms(text) for name, text in given.items()}
                listed = tuple([name.strip() for name in _LISTING.split(templates)])
                gloss, note = _as_typed(cells, glosses), _as_typed(cells, notes)
                yield Lemma(word, listed, forms, label, line, columns, (), gloss, note)
        elif word or templates or given:
            lacking = "template" if word else "lemma"
            location = Location(label, line, columns[lacking], lacking)
            diagnostics.add(location, f"this row has no {lacking}", "fill it in, or remove the row")


def _as_typed(cells: Sequence[str], columns: Sequence[int]) -> str:
    """The text in some cells of a row, with semicolons between them."""
    return "; ".join(filter(None, [unguarded(cells[n].strip()) for n in columns if n < len(cells)]))


def _forms(text: str) -> Forms:
    if "|" not in text:
        return () if text == "-" else (text,)
    forms = (form.strip() for form in text.split("|"))
    return tuple(dict.fromkeys(form for form in forms if form not in ("", "-")))


def _header(rows: Iterator[Row], label: str) -> Row:
    """Read up to and including the header, and return that."""
    passed: list[Row] = []
    for line, cells in rows:
        if _is_header(cells):
            headings = [fold(_tidy(cell)) for cell in cells]
            for index, heading in enumerate(headings):
                if heading and heading in headings[:index]:
                    location = Location(label, line, index + 1)
                    raise CompileError(location, f"there are two columns '{heading}'", "keep one")
            return line, headings
        if any(cell.strip() for cell in cells):
            passed.append((line, cells))
        if len(passed) > MAX_PREAMBLE:
            break
    raise _no_header(passed, label)


def _no_header(rows: Sequence[Row], label: str) -> CompileError:
    for line, cells in rows:
        headings = [fold(_tidy(cell)) for cell in cells]
        lacking = [name for name in _REQUIRED if name not in headings]
        if len(lacking) == 1:
            slip = closest(lacking[0], headings)
            location = Location(label, line, headings.index(slip) + 1 if slip else 1)
            hint = f"did you mean it by '{slip}'?" if slip else "add it"
            return CompileError(location, f"the header has no column '{lacking[0]}'", hint)
    hint = "start with a row that names the columns 'lemma' and 'template'"
    return CompileError(Location(label, rows[0][0] if rows else 1, 1), "there is no header", hint)
