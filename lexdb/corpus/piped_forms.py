"""The logical forms in lines of input: on their own, or as `parse` and `generate` print them."""

import json
import re
from collections.abc import Iterator
from itertools import dropwhile, islice
from typing import Any, Final

from lexdb.text import Line

_NAME: Final = r"(?:\w[\w\u0300-\u036f-]*|'(?:[^'\\]|\\.)*+')"

#: The start of a form: its force, and then its first literal.
_FORM: Final = re.compile(rf"\s*{_NAME}\s*(?:\(\s*\w+\s*\)\s*)?:\s*{_NAME}\s*\(")

#: The start of what is meant as a form or as JSON, even if it is wrong.
_ATTEMPT: Final = re.compile(rf"{_NAME}\(|{{")


#: How `parse` starts when its one sentence has no reading.
_VERDICT: Final = re.compile(r'no parse$|unknown word "|gave up: |there are no words$')

#: The start of the problem of a line that stands for such a sentence.
NO_READING: Final = "the sentence has no reading"


def forms_in(lines: Iterator[Line]) -> Iterator[Line]:
    """A line for each form. A sentence that has no reading gives a line with that problem."""
    for line in _without_headings(_without_details(_without_verdict(lines))):
        if line.problem:
            yield line
        elif line.text.startswith("{"):
            yield from _in_json(line)
        else:
            sentence, tab, form = line.text.rpartition("\t")
            is_pair = tab and _FORM.match(form) and not _FORM.match(sentence)
            yield line._replace(text=form) if is_pair else line


def _without_verdict(lines: Iterator[Line]) -> Iterator[Line]:
    """Make one line of the explanation that `parse` prints for a single sentence."""
    for first in islice(lines, 1):
        if _VERDICT.match(first.text):
            yield first._replace(problem=f"{NO_READING}: {first.text}")
            lines = dropwhile(lambda line: not _has_form(line), lines)
        else:
            yield first
    yield from lines


def _without_details(lines: Iterator[Line]) -> Iterator[Line]:
    """Drop blank lines, and what is indented under a form: guesses, derivations and formulas."""
    margin = None
    for line in lines:
        if not (line.text.strip() or line.problem):
            continue
        if _has_form(line):
            margin = _indent(line)
        elif margin is not None and _indent(line) > margin and not line.problem:
            continue
        else:
            margin = None
        yield line


def _without_headings(lines: Iterator[Line]) -> Iterator[Line]:
    """Drop each sentence that has its readings under it, and strip the other lines.

    A line that may be such a sentence has to wait for the next. No other line does.
    """
    waiting = None
    explaining = False
    for line in lines:
        indented, is_form = _indent(line) > 0, _FORM.match(line.text)
        if explaining and indented and not is_form:
            continue
        explaining = False
        line = line._replace(text=line.text.strip())
        if waiting and not indented:
            yield waiting
        elif waiting and not is_form:
            yield waiting._replace(problem=f"{NO_READING}: {line.text}")
            waiting, explaining = None, True
            continue
        waiting = None
        if indented or line.problem or _has_form(line) or _ATTEMPT.match(line.text):
            yield line
        else:
            waiting = line
    if waiting:
        yield waiting


def _in_json(line: Line) -> Iterator[Line]:
    try:
        record: Any = json.loads(line.text)
        forms = [each["lf"] for each in record.get("readings", [record])]
    except (ValueError, TypeError, KeyError, RecursionError):
        yield line._replace(problem="a line of JSON is an object with `lf` or `readings`")
        return
    if not forms:
        problem = f"{NO_READING}: {record.get('status')}"
        yield line._replace(text=str(record.get("sentence")), problem=problem)
    for form in forms:
        yield line._replace(text=str(form))


def _has_form(line: Line) -> bool:
    return bool(_FORM.match(line.text) or _FORM.match(line.text.rpartition("\t")[2]))


def _indent(line: Line) -> int:
    return len(line.text) - len(line.text.lstrip(" "))
