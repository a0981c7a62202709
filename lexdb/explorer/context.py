"""What every page asks of its request, and how it reports what is wrong with one."""

import re
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, Final, NamedTuple, NoReturn
from unicodedata import normalize
from urllib.parse import urlencode

from flask import abort, current_app, make_response, render_template, request, url_for
from flask.typing import ResponseReturnValue

from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store

#: The label of each parameter's field. Forms and messages both take it from here.
LABELS: Final = {
    "phon": "Word",
    "concept": "Concept",
    "lemma": "Lemma",
    "type": "Type",
    "template": "Template",
    "uses": "Made with",
    "strict": "Features that it states",
    "liberal": "Features that it states or leaves open",
    "concepts": "Concepts",
    "constructions": "Constructions",
    "force": "Kind",
    "min_words": "Fewest words",
    "max_words": "Most words",
    "sentence": "Sentence",
    "category": "Category",
    "words": "Words",
    "construction": "Construction",
    "lf": "Sentence or logical form",
    "verb": "Verb",
    "tense": "Tense",
    "aspect": "Aspect",
    "voice": "Voice",
    "topic": "Put first",
    "relation": "Preposition or role",
    "text": "Text",
    "premises": "Premises",
    "hypothesis": "Hypothesis",
    "phenomenon": "Phenomenon",
    "design": "Design",
    "fillers": "Fillers",
    "n": "How many",
    "format": "Format",
}

#: What the library's messages call some of these fields.
_OPTION: Final = re.compile(r"\b(?:min|max)_words\b|(?<=the )force(?= ')")


class PageLink(NamedTuple):
    """A way on from a page, with a remark on where it leads."""

    text: str
    address: str
    remark: str = ""


class FieldError(LexdbError):
    """Bad input in one field of a form."""

    def __init__(self, field: str, message: object, label: str = "") -> None:
        label = label or LABELS.get(field, "")
        super().__init__(f"{label}: {message}" if label else f"{field} {message}")
        self.field = field


def lexicon() -> Lexicon:
    """The lexicon that is being served."""
    served: Lexicon = current_app.config["LEXICON"]
    return served


def store() -> Store:
    """Its open file."""
    return store_of(lexicon())


def parameters() -> Mapping[str, str]:
    """The parameters of the address, or of a form that was too long for an address."""
    return request.form if request.method == "POST" else request.args


def text(name: str) -> str:
    """A parameter, or the empty string."""
    return normalize("NFC", parameters().get(name, "").strip()).replace("\r\n", "\n")


def required(name: str, wanted: str) -> str:
    """A parameter that may not be empty. `wanted` says what to type in its field."""
    if not text(name):
        raise FieldError(name, f"type {wanted}")
    return text(name)


def integer(name: str, label: str = "") -> int | None:
    """A parameter that must be a whole number, if it is given."""
    given = text(name)
    if given and not re.fullmatch("-?[0-9]{1,18}", given):
        raise FieldError(name, f"must be a whole number, not {given!r}", label)
    return int(given) if given else None


def choice(name: str, count: int, default: int = 1) -> int:
    """A parameter that picks one of `count` things, from 1. One out of range picks the nearest."""
    given = integer(name)
    return max(1, min(count, default if given is None else given))


class Paging(NamedTuple):
    """The page of a long list that is asked for, the last page, and the items on it."""

    page: int
    last: int
    items: slice


def paging(count: int, size: int) -> Paging:
    """Cut a list of `count` items into pages of `size`."""
    last = max(1, -(-count // size))
    page = choice("page", last)
    return Paging(page, last, slice((page - 1) * size, page * size))


def varied(**changes: object) -> str:
    """The address of this page with some parameters changed, or left out where they are None."""
    given = {name: value for name, value in parameters().items() if value}
    kept = {name: value for name, value in (given | changes).items() if value is not None}
    return f"{url_for(str(request.endpoint))}?{urlencode(kept)}"


def form_page(template: str) -> Callable[[Callable[[], Any]], Callable[[], ResponseReturnValue]]:
    """Decorate a view that returns its template's values, or else a whole response.

    Bad input is reported under the form, which keeps what was typed.
    """

    def decorate(view: Callable[[], Any]) -> Callable[[], ResponseReturnValue]:
        @wraps(view)
        def page() -> ResponseReturnValue:
            try:
                shown = view()
            except LexdbError as error:
                problem = _OPTION.sub(lambda option: LABELS[option[0]], str(error))
                at_fault = error.field if isinstance(error, FieldError) else None
                return render_template(template, problem=problem, at_fault=at_fault), 400
            return render_template(template, **shown) if isinstance(shown, dict) else shown

        return page

    return decorate


def not_found(problem: str, near: list[PageLink]) -> NoReturn:
    """End the request with a page that says what is missing, and what may have been meant."""
    page = render_template("problem.html", heading="Not Found", problem=problem, near=near)
    abort(make_response(page, 404))
