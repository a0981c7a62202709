"""The page that says a meaning in other words."""

import re
from itertools import islice
from typing import Any, Final

from flask import Blueprint

from lexdb.errors import LexdbError
from lexdb.explorer.context import FieldError, form_page, lexicon, parameters, required
from lexdb.parser import parse
from lexdb.realizer import realize
from lexdb.realizer.saying.say import say
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.meaning import Meaning

_PARAPHRASES: Final = 50
_BUDGET: Final = 400_000  # a few seconds, and enough for a sentence of twenty words

#: How a logical form, JSON or PENMAN starts, and a sentence doesn't.
_NOTATION: Final = re.compile(r"[{#]|\(\s*\w+\s*/|\w+\(|[a-z]+\s*:\s*\w+\(")

pages = Blueprint("meanings", __name__)


@pages.get("/paraphrase")
@form_page("paraphrase.html")
def paraphrase() -> dict[str, Any]:
    """The sentences that mean a logical form, or what a sentence means."""
    if "lf" not in parameters():
        return {}
    typed = required("lf", "a sentence or a logical form")
    shown: dict[str, Any] = {}
    if _NOTATION.match(typed):
        try:
            meaning = Meaning(typed)
        except LexdbError as error:
            raise FieldError("lf", str(error).removeprefix("logical form, ")) from None
    else:
        shown["result"] = result = parse(lexicon(), typed)
        if not result:
            return shown
        meaning = result.readings[0].meaning
    return shown | _said(meaning)


def _said(meaning: Meaning) -> dict[str, Any]:
    """The sentences that mean exactly this; or else those of the meaning as `say` completes it."""
    try:
        exact = _realized(meaning)
        if exact["sentences"] or not exact["complete"]:
            return exact
    except UnsayableError:
        pass
    try:
        return _realized(say(lexicon(), meaning).meaning) | {"completed": True}
    except UnsayableError as error:
        return {"meaning": meaning, "sentences": [], "reason": error}


def _realized(meaning: Meaning) -> dict[str, Any]:
    realizations = realize(lexicon(), meaning.lf, budget=_BUDGET)
    sentences = list(islice(realizations, _PARAPHRASES))
    return {"meaning": meaning, "sentences": sentences, "complete": realizations.complete}


@pages.app_template_filter()
def pointed_at(typed: str, problem: str) -> tuple[int, str, str] | None:
    """If a message gives a line and a column: that offset, and the line before and after it."""
    place = re.search(r"line (\d+), column (\d+)", problem)
    lines = typed.split("\n")
    if not place or int(place[1]) > len(lines):
        return None
    line, column = int(place[1]) - 1, int(place[2]) - 1
    offset = sum(len(each) + 1 for each in lines[:line]) + column
    return offset, lines[line][:column], lines[line][column:]
