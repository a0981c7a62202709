"""Cuts a source into logical lines, and groups them under the lines at the margin."""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location

MAX_BRACKETS: Final = 50
_MAX_GAP: Final = 10  # rows of comment between a line and its continuation

# An apostrophe opens a quoted atom only where it can't be part of a word.
_MARKS: Final = re.compile(
    r"""  "(?:\\.|[^"\\])*" | (?<!\w)'(?:\\.|[^'\\])*'(?!\w) | [][()\#`"]  """, re.VERBOSE
)
_CLOSERS: Final = {"[": "]", "(": ")", "`": "`"}


class SourceLine(NamedTuple):
    """A logical line without its comments. It keeps its indentation and its line breaks."""

    text: str
    location: Location
    damaged: bool = False


class Block(NamedTuple):
    """A line at the margin, and the indented lines under it."""

    head: SourceLine
    body: list[SourceLine]


def blocks(text: str, file: str, diagnostics: Diagnostics) -> Iterator[Block]:
    """The blocks of a source."""
    block = None
    for line in _lines(re.split(r"\r\n?|\n", text), file, diagnostics):
        if line.location.column == 1:
            if block is not None:
                yield block
            block = Block(line, [])
        elif block is not None:
            block.body.append(line)
        else:
            diagnostics.add(line.location, "this line belongs to nothing", "start it at the margin")
    if block is not None:
        yield block


def _lines(rows: list[str], file: str, diagnostics: Diagnostics) -> Iterator[SourceLine]:
    wary = False
    start = 0
    while start < len(rows):
        row = rows[start]
        location = Location(file, start + 1, _indentation(row) + 1)
        try:
            parts = _run_on(rows, start, file, wary)
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
            wary = True
            yield SourceLine(row, location, damaged=True)
            start += 1
            while start < len(rows) and _indentation(rows[start]) >= location.column:
                start += 1
            continue
        start += len(parts)
        if parts[0].strip():
            yield SourceLine("\n".join(parts), location)


def _indentation(row: str) -> int:
    return len(row) - len(row.lstrip())


def _run_on(rows: list[str], start: int, file: str, wary: bool) -> list[str]:
    """The rows of one logical line.

    Once one bracket was left open, the reader is `wary` and looks no further than the rows that
    are indented more, so that a file of open brackets isn't read over and over.
    """
    parts = []
    opened: list[tuple[str, Location]] = []
    for number in range(start, len(rows)):
        row = rows[number]
        outdented = _indentation(row) <= _indentation(rows[start])
        if wary and opened and outdented and row.lstrip()[:1] not in "])#":
            break
        parts.append(_scan(row, Location(file, number + 1), opened))
        if not opened and not (parts[0].strip() and _continues(rows, number + 1)):
            return parts
    mark, location = opened[-1]
    raise CompileError(location, f"this {mark} is never closed", f"add {_CLOSERS[mark]}")


def _continues(rows: list[str], number: int) -> bool:
    """Whether the next row that says anything starts with `&`."""
    for row in rows[number : number + _MAX_GAP]:
        if (text := row.lstrip()) and text[0] != "#":
            return text[0] == "&"
    return False


def _scan(row: str, line: Location, opened: list[tuple[str, Location]]) -> str:
    """Keep track of the brackets in a row, and return it without its comment."""
    for match in _MARKS.finditer(row):
        mark = match[0]
        if len(mark) > 1:
            continue
        location = Location(line.file, line.line, match.start() + 1)
        innermost = opened[-1][0] if opened else None
        if innermost is not None and mark == _CLOSERS[innermost]:
            opened.pop()
        elif innermost == "`":
            continue
        elif mark == "#":
            return row[: match.start()]
        elif mark == '"':
            raise CompileError(location, "this string is never closed", 'add "')
        elif mark in _CLOSERS:
            opened.append((mark, location))
            if len(opened) > MAX_BRACKETS:
                raise CompileError(location, f"brackets nest more than {MAX_BRACKETS} deep")
        elif innermost is None:
            raise CompileError(location, f"this {mark} closes nothing", "remove it")
        else:
            hint = f"add {_CLOSERS[innermost]} before the {mark} at {location}"
            raise CompileError(opened[-1][1], f"this {innermost} is never closed", hint)
    return row
