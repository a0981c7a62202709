"""Text as editors and spreadsheets really save it. All text input is read here.

UTF-16 and UTF-32 are recognised at the start. Otherwise each line is tried as UTF-8 and then as
Windows-1252, since files get joined. A line ends with LF, CRLF or a bare CR.
"""

import codecs
import io
import os
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any, Final, NamedTuple, Protocol, TypeAlias

from lexdb.errors import LexdbError

#: The longest line that `read_lines` takes, in bytes.
LONGEST_LINE: Final = 1_000_000

_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BLOCK: Final = 1 << 16
_SAMPLE: Final = 512  # bytes that show whether a text without a mark is UTF-16
_SHOWN: Final = 200  # characters that are kept of a line that is too long
_END_OF_FILE: Final = "\x1a"  # as old Windows programs mark it
_NOT_TEXT: Final = "not text in UTF-8, UTF-16 or Windows-1252"


class Line(NamedTuple):
    """One line, without its end. If it has a `problem`, `text` only shows what it was like."""

    number: int  # from 1
    text: str
    problem: str | None = None
    offset: int | None = None  # if it is a sentence of running text: the characters before it


class Readable(Protocol):
    """A file that is open for reading bytes."""

    def read(self, size: int, /) -> bytes: ...


#: The path of a file, an open file, or the lines themselves.
Lines: TypeAlias = str | os.PathLike[str] | Readable | Iterable[str | bytes | Line]


def read_lines(source: Lines) -> Iterator[Line]:
    """Every line of a source, blank ones too, as soon as it has arrived and in constant memory.

    A line that is too long or is not text comes with its `problem`, and the next ones follow.
    """
    if isinstance(source, str | os.PathLike):
        return _file_lines(source)
    if isinstance(source, io.TextIOWrapper) and _is_unread_utf8(source):
        return _buffer_lines(source)
    if hasattr(source, "read") and not hasattr(source, "encoding"):
        return _stream_lines(source)
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        raise LexdbError(f"lines come from a path, a file or a list, not {type(source).__name__}")
    return (_given_line(number, item) for number, item in enumerate(source, 1))


def sound_lines(path: str | os.PathLike[str]) -> Iterator[Line]:
    """The lines of a file that has to be right as a whole: a problem is an error with its place."""
    for line in _file_lines(path):
        if line.problem:
            raise LexdbError(f"{os.fspath(path)}:{line.number}: {line.problem}")
        yield line


def decode(data: bytes, name: str) -> str:
    """The whole text of a file, with its line ends as they are. `name` is for messages."""
    data = b"".join(_narrowed(iter([data])))
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        pass
    else:
        if "\0" not in text and "\ufeff" not in text:
            return text.removesuffix(_END_OF_FILE)
    texts = []
    for number, raw in enumerate(data.splitlines(keepends=True), 1):
        line = _decoded(number, raw)
        if line.problem:
            raise LexdbError(
                f"{name} is not a text file in UTF-8, UTF-16 or Windows-1252: see line {number}"
            )
        texts.append(line.text)
    return "".join(texts)


def _file_lines(path: str | os.PathLike[str]) -> Iterator[Line]:
    try:
        with open(path, "rb") as file:
            yield from _stream_lines(file)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise LexdbError(f"cannot read {os.fspath(path)}: {reason}") from None


def _is_unread_utf8(file: io.TextIOWrapper) -> bool:
    """Whether a text file can be read as bytes instead, where one bad byte doesn't end it."""
    try:
        return codecs.lookup(file.encoding).name.startswith("utf-8") and file.tell() == 0
    except (OSError, ValueError):  # a pipe, or a file that is being iterated over
        return False


def _buffer_lines(file: io.TextIOWrapper) -> Iterator[Line]:
    yield from _stream_lines(file.buffer)  # `file` stays alive, and so its buffer stays open


def _stream_lines(file: Any) -> Iterator[Line]:
    read = getattr(file, "read1", file.read)  # which doesn't wait for a full block from a pipe
    for number, raw in enumerate(_split(_narrowed(iter(partial(read, _BLOCK), b""))), 1):
        yield _bounded(number, raw)


def _narrowed(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """The same blocks, but in UTF-8 if they are in UTF-16 or UTF-32."""
    start = b""
    for block in blocks:
        start += block
        if len(start) >= 4 or start.endswith(b"\n"):
            break
    encoding = _wide_encoding(start[:_SAMPLE])
    if encoding is None:
        yield from chain([start], blocks)
        return
    decoder = codecs.getincrementaldecoder(encoding)("lexdb.nul")
    for block in chain([start], blocks):
        yield decoder.decode(block).encode()
    yield decoder.decode(b"", final=True).encode()


def _as_nul(error: Any) -> tuple[str, int]:
    """Put a NUL for what can't be decoded, so that only its own line is refused."""
    return "\0", error.end


codecs.register_error("lexdb.nul", _as_nul)


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Latin letters in UTF-16 are half zeros, and all of those are on the same side.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) * 4 > len(start):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _split(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """The lines in some blocks. Of one that is too long, just enough is kept to show that."""
    rest, after_cr = b"", False
    for block in filter(None, blocks):
        pieces = block.splitlines(keepends=True)
        if after_cr and pieces[0] == b"\n":
            del pieces[0]
        after_cr = block.endswith(b"\r")
        for piece in pieces:
            if len(rest) <= LONGEST_LINE:
                rest += piece.rstrip(b"\r\n")
            if piece.endswith((b"\r", b"\n")):
                yield rest
                rest = b""
    if rest:
        yield rest


def _given_line(number: int, item: object) -> Line:
    if isinstance(item, Line):
        return item
    if isinstance(item, bytes):
        return _bounded(number, item.rstrip(b"\r\n"))
    if not isinstance(item, str):
        return Line(number, repr(item)[:_SHOWN], f"a line is a string, not {type(item).__name__}")
    try:
        return _bounded(number, item.rstrip("\r\n").encode())
    except UnicodeEncodeError:
        return Line(number, re.sub("[\ud800-\udfff]", "\ufffd", item), f"the line is {_NOT_TEXT}")


def _bounded(number: int, raw: bytes) -> Line:
    if len(raw) > LONGEST_LINE:
        shown = raw[:_SHOWN].decode(errors="replace")
        return Line(number, f"{shown}...", f"the line is longer than {LONGEST_LINE:,} bytes")
    return _decoded(number, raw)


def _decoded(number: int, raw: bytes) -> Line:
    raw = raw.removeprefix(codecs.BOM_UTF8)
    if 0 not in raw:
        for encoding in "utf-8", "cp1252":
            try:
                return Line(number, raw.decode(encoding).removesuffix(_END_OF_FILE))
            except UnicodeDecodeError:
                continue
    shown = raw.decode(errors="replace").replace("\0", "\ufffd")
    return Line(number, shown, f"the line is {_NOT_TEXT}")
