"""What commands print and read.

A lexicon may come from a stranger, so its text is never allowed to steer the terminal.
"""

import re
import sys
from collections.abc import Iterator, Mapping
from typing import Final

from lexdb.errors import LexdbError

#: Exit statuses.
NEGATIVE: Final = 1
BAD_INPUT: Final = 2

#: The longest line of input that is read, in bytes.
LONGEST_LINE: Final = 1_000_000

# Control characters other than tab and newline, and those that reorder or break a line.
_CONTROLS = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]"


def printable(text: str) -> str:
    """`text` with its control characters, except tabs and newlines, as visible escapes."""
    return text if text.isprintable() else re.sub(_CONTROLS, _escape, text)


def one_line(value: object) -> str:
    """`value` as printable text that holds no tab or newline either."""
    return printable(str(value)).replace("\t", "\\t").replace("\n", "\\n")


def emit(text: str = "") -> None:
    """Print a result."""
    sys.stdout.write(printable(text) + "\n")


def emit_row(*cells: object) -> None:
    """Print one line of values with tabs between them."""
    sys.stdout.write("\t".join(map(one_line, cells)) + "\n")


def emit_json(record: Mapping[str, object]) -> None:
    """Print one JSON object on one line."""
    import json

    emit(json.dumps(record, ensure_ascii=False))


def note(text: str) -> None:
    """Print progress, a warning or an error on standard error."""
    sys.stderr.write(printable(text) + "\n")


def input_lines() -> Iterator[str]:
    """The lines of standard input that are not blank, stripped, as they arrive.

    Output is flushed before each read, so that another program can converse through pipes.
    """
    number = 0
    while True:
        sys.stdout.flush()
        raw = sys.stdin.buffer.readline(LONGEST_LINE + 1)
        if not raw:
            return
        number += 1
        if len(raw) > LONGEST_LINE:
            raise LexdbError(f"line {number} of the input is longer than {LONGEST_LINE:,} bytes")
        try:
            line = raw.decode("utf-8-sig").strip()
        except UnicodeDecodeError:
            raise LexdbError(f"line {number} of the input is not UTF-8") from None
        if line:
            yield line


def _escape(match: re.Match[str]) -> str:
    # JSON's spelling, so that an escaped line of JSON still reads back as the same text.
    return f"\\u{ord(match[0]):04x}"
