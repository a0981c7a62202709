"""The web application, and what guards every request to it."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Final

from flask import Flask, Response, abort, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from lexdb.errors import LexdbError
from lexdb.explorer import (
    context,
    datasets,
    entries,
    examples,
    figures,
    generating,
    grammar,
    inference,
    lemmas,
    meanings,
    overview,
    parsing,
    saying,
)
from lexdb.explorer.downloads import FORMATS
from lexdb.explorer.hosts import is_loopback
from lexdb.graph.markup import LIT, STYLE
from lexdb.store.lexicon import Lexicon, has_grammar, store_of

MAX_REQUEST: Final = 16_000
MAX_FORM: Final = 200_000

_REFUSALS: Final = {
    404: "The explorer has no page at this address. Its pages are in the bar above.",
    413: f"A form may have {MAX_FORM:,} bytes at most. The command line takes any amount.",
}

#: Should any of a lexicon's text ever get through as markup, it still can't run or fetch anything.
_HEADERS: Final = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


def create_app(
    lexicon: Lexicon,
    is_own: Callable[[str], bool] = is_loopback,
    languages: Mapping[str, str] | None = None,
) -> Flask:
    """The pages of one lexicon.

    `is_own` says which values of the Host header to answer. `languages` has the name and the
    address of each lexicon on this server, if there are several.
    """
    app = Flask(__name__)
    app.config.update(LEXICON=lexicon, MAX_CONTENT_LENGTH=MAX_FORM)
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        lexicon_name=Path(lexicon.path).name,
        languages=languages or {},
        labels=context.LABELS,
        formats=FORMATS,
        longest_address=MAX_REQUEST,
        has_grammar=lambda: has_grammar(store_of(lexicon)),
        typed=context.text,
        varied=context.varied,
        examples=examples.examples,
        forces=examples.forces,
    )
    app.register_blueprint(figures.filters)
    words = (overview, entries, lemmas, grammar)
    for module in (*words, generating, parsing, meanings, saying, inference, datasets):
        app.register_blueprint(module.pages)

    @app.before_request
    def guard() -> ResponseReturnValue | None:
        # Another site can point its own name at this machine, and then read what is served here.
        if not is_own(request.headers.get("Host", "")):
            return Response("The explorer does not answer to this Host.\n", 400, None, "text/plain")
        if len(request.query_string) + len(request.path) > MAX_REQUEST:
            abort(414, f"An address may have {MAX_REQUEST:,} characters at most.")
        return None

    @app.after_request
    def secure(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(HTTPException)
    def refuse(error: HTTPException) -> ResponseReturnValue:
        is_stock = error.description == type(error).description
        problem = (is_stock and _REFUSALS.get(error.code or 0)) or error.description
        page = render_template("problem.html", heading=error.name, problem=problem)
        return page, error.code or 500, error.get_headers()

    @app.errorhandler(LexdbError)
    def report(error: LexdbError) -> ResponseReturnValue:
        status = 404 if isinstance(error, LookupError) else 400
        return render_template("problem.html", heading="That didn't work", problem=error), status

    @app.get("/matrix.css")
    def matrix_style() -> Response:
        return Response(f"{STYLE}.avm .lit {LIT}", mimetype="text/css")

    @app.template_filter()
    def number(value: Any) -> str:
        return f"{value:,}" if isinstance(value, int) else str(value)

    return app
