"""What a command does with one line of input. `lexdb.corpus.batches` runs it on any number."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Final, NamedTuple, TypeAlias

from lexdb.store.lexicon import Lexicon
from lexdb.text import Line

#: The status of a line that can't be taken.
REFUSED: Final = "refused"

JsonObject: TypeAlias = dict[str, Any]


class Answer(NamedTuple):
    """What a command makes of one line."""

    status: str  # counted in the summary, and decides the exit status
    records: Sequence[JsonObject] = ()  # for the format jsonl
    text: str = ""  # for any other format, with its final newline
    notes: Sequence[str] = ()  # for standard error


@dataclass(frozen=True, kw_only=True)
class LineJob:
    """A command that answers lines one by one.

    A subclass is a frozen dataclass whose fields are the command's options, as plain data: they
    are sent to other processes, and kept in the manifest of a folder.
    """

    #: The command's name.
    command: ClassVar[str]
    #: The key that holds the line itself in the record of a refused line.
    subject: ClassVar[str] = "input"
    #: The statuses that are no negative answer.
    positive: ClassVar[tuple[str, ...]] = ("ok",)
    #: Each format with the extension of its files.
    extensions: ClassVar[Mapping[str, str]] = {"text": "txt", "jsonl": "jsonl"}

    format: str = "jsonl"
    #: Whether the input is lines. If it is one argument instead, a refusal is an error.
    many: bool = True

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        """Answer a line, which is stripped and not blank. A `LexdbError` refuses it."""
        raise NotImplementedError

    def check(self, lexicon: Lexicon) -> None:
        """Raise a `LexdbError` for options that would make every line fail."""

    def inputs(self, lexicon: Lexicon, lines: Iterator[Line]) -> Iterator[Line]:
        """What to answer: the selected lines, or else the one argument as it is."""
        return self.select(lines) if self.many else lines

    def select(self, lines: Iterator[Line]) -> Iterator[Line]:
        """The lines to answer, out of all that were read."""
        for line in lines:
            if (text := line.text.strip()) or line.problem:
                yield line._replace(text=text)

    def refuse(self, line: Line, cause: str) -> Answer:
        """The answer to a line that can't be taken."""
        record = {self.subject: line.text, "status": REFUSED, "error": cause}
        return Answer(REFUSED, [record], notes=[f"error: {cause}"])

    def nothing_found(self, line: Line, reason: str) -> Answer:
        """The answer to a line that has no result. In a batch, it still gets a record."""
        record = {"input": line.text, "status": "none", "error": reason}
        return Answer("none", [record] if self.many else [], notes=[reason])

    @property
    def separator(self) -> str:
        """The text between two answers."""
        return ""


def json_line(record: Mapping[str, object]) -> str:
    """One line of JSON Lines. It holds nothing that `str.splitlines` would take for a line end."""
    text = json.dumps(record, ensure_ascii=False)
    if not text.isascii():
        for character in "\x85\u2028\u2029":
            text = text.replace(character, f"\\u{ord(character):04x}")
    return text + "\n"
