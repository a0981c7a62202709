"""The pages that find entries and show one."""

import re
from collections import Counter
from typing import Any, Final

from flask import Blueprint, Response, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from lexdb.errors import LexdbError
from lexdb.explorer.completion import completions
from lexdb.explorer.context import choice, lexicon, store, text, varied
from lexdb.explorer.grammar import made_with
from lexdb.explorer.sources import Sources
from lexdb.graph import dumps, nodes_of
from lexdb.graph.latex import matrix_latex
from lexdb.graph.markup import matrix_html
from lexdb.store.constraints import read_constraints, unknown_paths
from lexdb.store.indexes import Value
from lexdb.store.selection import Selection

PAGE: Final = 50
_COMMONEST: Final = 12
_KEYS: Final = ("phon", "concept", "lemma", "type", "template")

#: Constraints are separated by spaces or commas, except in quotes, in an `or` and around `=`.
_CONSTRAINT: Final = re.compile(r"(?:'(?:[^'\\]|\\.)*+'|\([^()]*+\)|\s*+=\s*|[^\s,])+")

pages = Blueprint("entries", __name__)


@pages.get("/")
def overview() -> str:
    """What the lexicon holds, and where to start."""
    types: Counter[str] = Counter()
    templates: Counter[str] = Counter()
    for outline in store().outlines:
        types[outline.type] += outline.stop - outline.start
        templates[outline.template] += outline.stop - outline.start
    return render_template(
        "overview.html",
        info=lexicon().info(),
        types=types.most_common(_COMMONEST),
        templates=templates.most_common(_COMMONEST),
    )


@pages.get("/search")
def search() -> ResponseReturnValue:
    """One page of the entries that meet the constraints."""
    try:
        strict, liberal = _constraints("strict"), _constraints("liberal")
        found = _find(strict, liberal)
        last = max(1, -(-len(found) // PAGE))
        page = choice("page", last)
    except LexdbError as error:
        return render_template("search.html", problem=error), 400
    first = (page - 1) * PAGE
    return render_template(
        "search.html",
        count=len(found),
        entries=found[first : first + PAGE],
        page=page,
        last=last,
        near=[] if found or not text("phon") else completions("phon", text("phon")),
        warnings=list(unknown_paths(store().index, strict | liberal)),
        varied=varied,
    )


def _constraints(name: str) -> dict[str, Value]:
    return read_constraints(_CONSTRAINT.findall(text(name)))


def _find(strict: dict[str, Value], liberal: dict[str, Value]) -> Selection:
    keys: dict[str, Any] = {key: text(key) or None for key in _KEYS}
    found = lexicon().find(**keys, strict=strict, liberal=liberal)
    if name := text("uses"):
        return Selection(store(), found.ids & made_with(name))
    return found


@pages.get("/complete")
def complete() -> Response:
    """What a field may go on as, as a JSON list."""
    return jsonify(completions(text("kind"), request.args.get("prefix", "")))


@pages.get("/entry/<int(max=9223372036854775807):number>")
def entry(number: int) -> str:
    """An entry's matrix, with the lines that made it."""
    shown = lexicon()[number]
    graph, sources, definitions = shown.graph, Sources.of(store()), store().definitions
    made = [definitions[name] for name in (*shown.templates, *shown.rules) if name in definitions]
    return render_template(
        "entry.html",
        entry=shown,
        size=len(lexicon()),
        outline=store().outlines[store().shape_of(number)],
        matrix=Markup(matrix_html(nodes_of(graph))),
        notations={
            "One line": dumps(graph),
            "Figure 1's notation": dumps(graph, "matrix"),
            "LaTeX": matrix_latex(nodes_of(graph)),
        },
        lemma=sources.declaration(*shown.source),
        origin=[(each, sources.declaration(each.file, each.line)) for each in made],
    )
