"""The pages that generate, parse and paraphrase."""

import re
from itertools import islice
from typing import Any, Final

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from lexdb import generator
from lexdb.errors import LexdbError
from lexdb.explorer.context import choice, integer, lexicon, store, text, varied
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import Request
from lexdb.generator.stream import settle_seed
from lexdb.generator.trace import steps
from lexdb.parser import parse
from lexdb.realizer import realize
from lexdb.semantics.scopes import scopes
from lexdb.syntax.derivation import Derivation, Sentence
from lexdb.syntax.drawing import derivation_svg

_SCOPES: Final = 24
_PARAPHRASES: Final = 50
_EXAMPLES: Final = 6
_SEEDS: Final = 1_000_000

#: The literals about one variable: up to a semicolon that is not in quotes.
_GROUP: Final = re.compile(r"(?:'(?:[^'\\]|\\.)*+'|[^;])+;?")

pages = Blueprint("sentences", __name__)


@pages.app_template_filter()
def drawn(derivation: Derivation) -> Markup:
    """A tree in which each entry links to its page."""
    return Markup(derivation_svg(derivation, lambda id: url_for("entries.entry", number=id)))


@pages.app_template_filter()
def grouped(lf: str) -> list[str]:
    """A logical form in lines."""
    return _GROUP.findall(lf)


@pages.get("/generate")
def generate() -> ResponseReturnValue:
    """One sentence with its agenda. The seed is always in the address, so that it can be shared."""
    if not text("seed"):
        return redirect(varied(seed=settle_seed(None) % _SEEDS))
    forces = list(dict.fromkeys(start.force for start in store().grammar.starts))
    try:
        shown = _generated()
    except LexdbError as error:
        return render_template("generate.html", forces=forces, problem=error), 400
    return render_template("generate.html", forces=forces, varied=varied, **shown)


def _generated() -> dict[str, Any]:
    request = Request.checked(
        concepts=_listed("concepts"),
        constructions=_listed("constructions"),
        force=text("force") or None,
        min_words=integer("min_words"),
        max_words=integer("max_words"),
    )
    candidates = Candidates(lexicon(), request, integer("seed") or 0)
    found = candidates[0]
    if found is None:
        raise candidates.failure(proved=False)
    agenda = steps(candidates.task, found)
    step = choice("step", len(agenda), default=len(agenda))
    return {"sentence": found.sentence, "agenda": agenda, "current": step}


def _listed(name: str) -> list[str]:
    return [part.strip() for part in text(name).split(",") if part.strip()]


def _examples() -> list[Sentence]:
    """A few of the lexicon's own sentences, for a visitor who doesn't know its language."""
    try:
        return list(dict.fromkeys(generator.generate(lexicon(), _EXAMPLES, seed=1, max_words=10)))
    except LexdbError:
        return []


@pages.get("/parse")
def parsed() -> ResponseReturnValue:
    """A sentence's readings with one of them in full, or why it has none."""
    if not text("sentence"):
        return render_template("parse.html", examples=_examples())
    try:
        result = parse(lexicon(), text("sentence"), category=text("category") or None)
        current = choice("reading", len(result.readings))
    except LexdbError as error:
        return render_template("parse.html", problem=error), 400
    shown = _scoped(result.readings[current - 1].lf) if result else {}
    return render_template("parse.html", result=result, current=current, varied=varied, **shown)


def _scoped(lf: str) -> dict[str, Any]:
    try:
        formulas = list(islice(scopes(lf, notation=text("notation") or "nltk"), _SCOPES + 1))
    except LexdbError as error:
        return {"unscoped": error}
    return {"formulas": formulas[:_SCOPES], "more_scopes": len(formulas) > _SCOPES}


@pages.get("/paraphrase")
def paraphrase() -> ResponseReturnValue:
    """The sentences that mean a logical form."""
    if not text("lf"):
        return render_template("paraphrase.html", examples=_examples())
    try:
        realizations = realize(lexicon(), text("lf"))
        sentences = list(islice(realizations, _PARAPHRASES))
    except LexdbError as error:
        return render_template("paraphrase.html", problem=error), 400
    return render_template("paraphrase.html", realizations=realizations, sentences=sentences)
