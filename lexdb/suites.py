"""Grammar tests: lists of sentences, with a star before those that must not parse.

# a comment
De vrouw lacht.
*De vrouw lachen.
Jan slaapt.  =>  statement(e1): slapen(e1) ...
"""

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.files import StrPath
from lexdb.parser import Parse, Reading, parse
from lexdb.parser.parsing import DEFAULT_BUDGET, DEFAULT_READINGS, MAX_READINGS
from lexdb.semantics.canonical import canonical
from lexdb.semantics.reader import read_form
from lexdb.store.lexicon import Lexicon
from lexdb.text import Line, Lines, read_lines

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
    problem: str | None = None  # why its lines can't be taken

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'' if self.good else '*'}{self.sentence}"


class Outcome(NamedTuple):
    """What a lexicon made of a case. A case that was refused has an `error` and no `parse`."""

    case: Case
    parse: Parse | None
    error: str | None = None

    @property
    def status(self) -> str:
        """That of the parse, or `refused`."""
        return "refused" if self.parse is None else self.parse.status

    @property
    def readings(self) -> list[Reading]:
        """Those of the parse."""
        return [] if self.parse is None else self.parse.readings

    @property
    def passed(self) -> bool:
        """A starred sentence passes only as `no_parse`: an unknown word proves nothing."""
        if not self.case.good:
            return self.status == "no_parse"
        return bool(self.parse) and not self._missing()

    def _missing(self) -> list[str]:
        found = {reading.lf for reading in self.readings}
        return [meaning for meaning in self.case.meanings if meaning not in found]

    def why(self) -> str:
        """What went wrong, in a few lines."""
        if self.parse is None:
            return f"refused: {self.error}"
        readings = self.readings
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
        mine, theirs = ({r.lf for r in each.readings} for each in (self, other))
        return self.status != other.status or mine != theirs


def test(
    lexicon: Lexicon,
    files: StrPath | Iterable[StrPath],
    *,
    budget: int = DEFAULT_BUDGET,
    strict: bool = False,
    without: Sequence[str] = (),
) -> Iterator[Outcome]:
    """Run lists of sentences, the bad ones starred, and give each sentence's outcome.

    A line that can't be taken fails with its cause, and the others still run. The options are
    those of `parse`.

    >>> failures = [each for each in lexdb.test(lexicon, "agreement.txt") if not each.passed]
    """
    paths = [files] if isinstance(files, str | os.PathLike) else list(files)
    for path in paths:  # a slip in a name or an option shows before any work is done
        if not isinstance(path, str | os.PathLike):
            raise LexdbError(f"a list of sentences is a path, not {type(path).__name__}")
        if not os.path.exists(path):
            raise LexdbError(f"cannot read {os.fspath(path)}: no such file")
    parse(lexicon, "", budget=budget, strict=strict, without=without)
    return (
        run(lexicon, case, budget, strict=strict, without=without)
        for path in paths
        for case in read_cases(path, os.fspath(path))
    )


vars(test)["__test__"] = False  # or pytest would run it wherever it is imported


def run(
    lexicon: Lexicon,
    case: Case,
    budget: int = DEFAULT_BUDGET,
    *,
    strict: bool = False,
    without: Sequence[str] = (),
) -> Outcome:
    """Parse one case."""
    if case.problem:
        return Outcome(case, None, case.problem)
    try:
        result = parse(
            lexicon,
            case.sentence,
            category=case.category,
            budget=budget,
            max_readings=MAX_READINGS if case.meanings else DEFAULT_READINGS,
            strict=strict,
            without=without,
        )
    except UnreadableLexicon:
        raise
    except LexdbError as error:
        return Outcome(case, None, str(error))
    return Outcome(case, result)


def read_cases(lines: Lines, file: str) -> Iterator[Case]:
    """The cases in some lines. One that starts with `=>` adds a meaning to the case above it."""
    case = None
    category = None
    for line in read_lines(lines):
        sentence, form = _parts(line.text)
        if heading := _CATEGORY.fullmatch(sentence):
            category = None if heading[1].lower() == "sentence" else heading[1]
        elif sentence:
            if case:
                yield case
            text = sentence.lstrip("*").strip()
            problem = line.problem or (None if text else "a star needs a sentence after it")
            case = Case(file, line.number, text, sentence[0] != "*", category, (), problem)
        if form is not None:
            case = _with_meaning(case or Case(file, line.number, "", True), form, line)
    if case:
        yield case


def _parts(line: str) -> tuple[str, str | None]:
    """The sentence of a line, and its expected meaning if it has one."""
    comment = _COMMENT.search(line)
    sentence, means, form = line.partition(_MEANS)
    if comment and comment.start() < len(sentence):
        sentence, means = sentence[: comment.start()], ""
    sentence = unicodedata.normalize("NFC", sentence.strip().strip(_INVISIBLE).strip())
    return sentence, form if means else None


def _with_meaning(case: Case, text: str, line: Line) -> Case:
    if case.problem:
        return case
    if not (case.good and case.sentence):
        return case._replace(problem="only a good sentence can have a meaning")
    form = _FORM.match(text)
    try:
        if line.problem:
            raise LexdbError(line.problem)
        meaning = canonical(read_form((form[0] if form else text).strip()))
    except LexdbError as error:
        return case._replace(problem=f"in the expected meaning on line {line.number}: {error}")
    return case._replace(meanings=(*case.meanings, meaning))
