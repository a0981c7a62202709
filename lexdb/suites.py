"""Grammar tests: lists of sentences, with a star before those that must not parse.

# a comment
De vrouw lacht.
*De vrouw lachen.
Jan slaapt.  =>  statement(e1): slapen(e1) ...
"""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.parser import Parse, parse
from lexdb.parser.parsing import DEFAULT_BUDGET, DEFAULT_READINGS, MAX_READINGS
from lexdb.semantics.canonical import canonical
from lexdb.semantics.reader import read_form
from lexdb.store.lexicon import Lexicon
from lexdb.text import decode

MAX_BYTES: Final = 50_000_000

_INVISIBLE: Final = "\u200b\u2060\ufeff"
_MEANS: Final = "=>"
_COMMENT: Final = re.compile(r"(?:^|\s)#")
_CATEGORY: Final = re.compile(r"\[\s*([^\s\[\]]+)\s*\]")

#: A comment can't start inside the quoted atoms of a logical form.
_FORM: Final = re.compile(r"""(?:'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[^#])*+""")


class Case(NamedTuple):
    """One sentence of a list."""

    file: str
    line: int
    sentence: str
    good: bool
    category: str | None = None
    meanings: tuple[str, ...] = ()  # canonical forms that must be among its readings

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'' if self.good else '*'}{self.sentence}"


class Outcome(NamedTuple):
    """What a lexicon made of a case."""

    case: Case
    parse: Parse

    @property
    def passed(self) -> bool:
        """A starred sentence passes only as `no_parse`: an unknown word proves nothing."""
        if not self.case.good:
            return self.parse.status == "no_parse"
        return bool(self.parse) and not self._missing()

    def _missing(self) -> list[str]:
        found = {reading.lf for reading in self.parse.readings}
        return [meaning for meaning in self.case.meanings if meaning not in found]

    def why(self) -> str:
        """What went wrong, in a few lines."""
        readings = self.parse.readings
        if not readings:
            prefix = "no parse\n" if self.parse.status == "no_parse" else ""
            return f"{prefix}{self.parse.explanation}"
        if not self.case.good:
            return f"starred, but it parses: {readings[0].lf}\n{readings[0].derivation}"
        lines = [f"expected: {meaning}" for meaning in self._missing()]
        lines += [f"found:    {reading.lf}" for reading in readings[:3]]
        if len(readings) > 3:
            lines.append(f"and {len(readings) - 3} more")
        return "\n".join(lines)

    def differs_from(self, other: "Outcome") -> bool:
        """Whether another lexicon gave another verdict, or other meanings."""
        mine, theirs = ({r.lf for r in each.parse.readings} for each in (self, other))
        return self.parse.status != other.parse.status or mine != theirs


def run(
    lexicon: Lexicon,
    case: Case,
    budget: int = DEFAULT_BUDGET,
    *,
    strict: bool = False,
    without: Sequence[str] = (),
) -> Outcome:
    """Parse one case."""
    limit = MAX_READINGS if case.meanings else DEFAULT_READINGS
    try:
        result = parse(
            lexicon,
            case.sentence,
            category=case.category,
            budget=budget,
            max_readings=limit,
            strict=strict,
            without=without,
        )
    except LexdbError as error:
        raise LexdbError(f"{case.file}:{case.line}: {error}") from None
    return Outcome(case, result)


def read_suite(path: str | os.PathLike[str]) -> list[Case]:
    """The cases in a file."""
    name = os.fspath(path)
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise LexdbError(f"cannot read {name}: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise LexdbError(f"{name} is larger than the limit of {MAX_BYTES:,} bytes")
    return list(read_cases(decode(data, name), name))


def read_cases(text: str, file: str) -> Iterator[Case]:
    """The cases in a text. A line that starts with `=>` adds a meaning to the case above it."""
    case = None
    category = None
    for number, line in enumerate(re.split(r"\r\n|[\r\n]", text), 1):
        comment = _COMMENT.search(line)
        sentence, means, form = line.partition(_MEANS)
        if comment and comment.start() < len(sentence):
            sentence, means = sentence[: comment.start()], ""
        sentence = unicodedata.normalize("NFC", sentence.strip().strip(_INVISIBLE).strip())
        if heading := _CATEGORY.fullmatch(sentence):
            category = None if heading[1].lower() == "sentence" else heading[1]
        elif sentence:
            if case:
                yield case
            case = Case(file, number, sentence.lstrip("*").strip(), sentence[0] != "*", category)
            if not case.sentence:
                raise LexdbError(f"{file}:{number}: a star needs a sentence after it")
        if means:
            if case is None or not case.good:
                raise LexdbError(f"{file}:{number}: only a good sentence can have a meaning")
            case = case._replace(meanings=(*case.meanings, _meaning(form, f"{file}:{number}")))
    if case:
        yield case


def _meaning(text: str, place: str) -> str:
    form = _FORM.match(text)
    try:
        return canonical(read_form((form[0] if form else text).strip()))
    except LexdbError as error:
        raise LexdbError(f"{place}: in the expected meaning: {error}") from None
