"""What commands print.

A lexicon may come from a stranger, so its text is never allowed to steer the terminal.
"""

import re
import sys
from collections.abc import Mapping
from typing import Final

#: Exit statuses.
NEGATIVE: Final = 1
BAD_INPUT: Final = 2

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


class StandardOutput:
    """Standard output as a stream that escapes control characters."""

    def write(self, text: str, /) -> None:
        """Print text that has its own newlines."""
        sys.stdout.write(printable(text))


def note(text: str) -> None:
    """Print progress, a warning or an error on standard error."""
    sys.stderr.write(printable(text) + "\n")


def _escape(match: re.Match[str]) -> str:
    # JSON's spelling, so that an escaped line of JSON still reads back as the same text.
    return f"\\u{ord(match[0]):04x}"
