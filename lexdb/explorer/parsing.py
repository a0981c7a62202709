"""The pages that parse a sentence, and running text."""

import re
from collections import Counter
from itertools import islice
from typing import Any, Final

from flask import Blueprint

from lexdb.corpus.batches import write_batch
from lexdb.errors import LexdbError
from lexdb.explorer.context import (
    FieldError,
    choice,
    form_page,
    lexicon,
    parameters,
    required,
    store,
    text,
)
from lexdb.explorer.downloads import download
from lexdb.parser import Parse, parse
from lexdb.parser.applicability import why_not
from lexdb.parser.charts import chart
from lexdb.parser.splitting import SentenceSplitter
from lexdb.semantics.reader import variable_names
from lexdb.semantics.scopes import scopes
from lexdb.text import read_lines

MAX_SENTENCES: Final = 300
READINGS_PAGE: Final = 20
_SCOPES: Final = 24
_FIRST_READINGS: Final = 10
_PHRASES: Final = 40

_SCOPED_VARIABLE: Final = re.compile(r"\b([xX])([0-9]+)\b")

pages = Blueprint("parsing", __name__)


@pages.get("/parse")
@form_page("parse.html")
def parsed() -> dict[str, Any]:
    """A sentence's readings with one of them in full, or why it has none."""
    if "sentence" not in parameters():
        return {}
    sentence = required("sentence", "a sentence to parse")
    result = parse(lexicon(), sentence, category=text("category") or None)
    shown = {"result": result, "several": len(SentenceSplitter.of(store()).spans(sentence)) > 1}
    if not result:
        return shown
    readings = result.readings
    current = choice("reading", len(readings))
    first = (current - 1) // READINGS_PAGE * READINGS_PAGE
    return shown | {
        "current": current,
        "rival": 1 if current > 1 else 2 if readings[1:] else None,
        "listed": list(enumerate(readings, 1))[first : first + READINGS_PAGE],
        **_scoped(readings[current - 1].lf),
    }


def _scoped(lf: str) -> dict[str, Any]:
    """The first scopes of a form, in which each variable has the name that the form gives it."""
    try:
        formulas = list(islice(scopes(lf, notation=text("notation") or "nltk"), _SCOPES + 1))
    except LexdbError as error:
        return {"unscoped": error}
    names = dict(enumerate(variable_names(lf), 1))

    def named(variable: re.Match[str]) -> str:
        name = names.get(int(variable[2]), variable[0])
        return name.upper() if variable[1] == "X" else name

    renamed = [_SCOPED_VARIABLE.sub(named, formula) for formula in formulas[:_SCOPES]]
    return {"formulas": renamed, "more_scopes": len(formulas) > _SCOPES}


@pages.app_template_filter()
def respelt(sentence: str, word: str, other: str) -> str:
    """A sentence with another word wherever `word` stands as a whole word."""
    if word[:1].isupper():
        other = other[:1].upper() + other[1:]
    whole = rf"(?<!\w)(?<!\w[-'’]){re.escape(word)}(?![-'’]?\w)"
    return re.sub(whole, lambda _: other, sentence)


@pages.get("/whynot")
@form_page("whynot.html")
def stretch() -> dict[str, Any]:
    """The phrases that a stretch of words can be, and why a construction makes none of it."""
    if "words" not in parameters():
        return {}
    words = required("words", "a few words, or choose them in the sentence")
    whole = chart(lexicon(), words)
    phrases = whole or [each for each in chart(lexicon(), words, parts=True) if not each.missing]
    name = text("construction")
    return {
        "applicability": why_not(lexicon(), name, words) if name else None,
        "phrases": phrases[:_PHRASES],
        "count": len(phrases),
        "are_parts": not whole,
    }


@pages.route("/text", methods=["GET", "POST"])
@form_page("text.html")
def running_text() -> Any:
    """The sentences of a text, each with its verdict; or their parses as a file."""
    if "text" not in parameters():
        return {}
    lines = required("text", "or paste some text").split("\n")
    sentences = [line.text for line in SentenceSplitter.of(store()).sentences(read_lines(lines))]
    if len(sentences) > MAX_SENTENCES:
        raise FieldError(
            "text",
            f"it has {len(sentences):,} sentences, and this page takes {MAX_SENTENCES};"
            " the command lexdb parse --split takes any number",
        )
    if text("format"):
        return download(
            "parses",
            lambda file, format: write_batch(
                lexicon(), "parse", lines, file, format=format, split=True
            ),
        )
    results = [(sentence, _verdict(sentence)) for sentence in sentences]
    unknown = Counter(w for _, each in results if isinstance(each, Parse) for w in each.unknown)
    return {
        "results": results,
        "parsed": sum(isinstance(each, Parse) and bool(each) for _, each in results),
        "unknown": unknown.most_common(),
    }


def _verdict(sentence: str) -> Parse | str:
    """The parse of a sentence, or why the parser refuses it."""
    try:
        return parse(lexicon(), sentence, max_readings=_FIRST_READINGS)
    except LexdbError as error:
        return str(error)
