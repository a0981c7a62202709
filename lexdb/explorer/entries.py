"""The pages that find entries and show one."""

import re
from collections import Counter
from itertools import islice
from typing import Any, Final

from flask import Blueprint, Response, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from lexdb.errors import LexdbError
from lexdb.explorer.context import choice, lexicon, store, text, varied
from lexdb.explorer.grammar import made_with
from lexdb.explorer.sources import Sources
from lexdb.graph import dumps, format_atom, nodes_of
from lexdb.graph.latex import matrix_latex
from lexdb.graph.markup import matrix_html
from lexdb.store.constraints import read_constraints
from lexdb.store.selection import Selection

PAGE: Final = 50
_COMPLETIONS: Final = 10
_COMMONEST: Final = 12
_KEYS: Final = ("phon", "concept", "lemma", "type", "template")

#: Constraints are separated by spaces or commas, except in quotes and around the equals sign.
_CONSTRAINT: Final = re.compile(r"(?:'(?:[^'\\]|\\.)*+'|\s*+=\s*|[^\s,])+")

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
        found = _find()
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
        near=[] if found or not text("phon") else _completions("phon", text("phon")),
        varied=varied,
    )


def _find() -> Selection:
    keys: dict[str, Any] = {key: text(key) or None for key in _KEYS}
    found = lexicon().find(
        **keys,
        strict=read_constraints(_CONSTRAINT.findall(text("strict"))),
        liberal=read_constraints(_CONSTRAINT.findall(text("liberal"))),
    )
    if name := text("uses"):
        return Selection(store(), found.ids & made_with(name))
    return found


@pages.get("/complete")
def complete() -> Response:
    """What a field may go on as, as a JSON list."""
    return jsonify(_completions(text("kind"), request.args.get("prefix", "")))


def _completions(kind: Any, prefix: str) -> list[str]:
    if kind != "features":
        return lexicon().complete(prefix, kind=kind, limit=_COMPLETIONS)
    before, space, last = prefix.rpartition(" ")
    path, equals, value = last.partition("=")
    index = store().index
    if equals and (key := path.lower().rpartition(".")[2]) in (
        "phon",
        "concept",
    ):  # too many to list
        offers = (f"{path}={format_atom(word)}" for word in index.keys(key, value))
    elif equals:
        offers = (f"{path}={format_atom(each)}" for each in index.values(path.lower()))
    else:
        offers = (f"{each}=" for each in sorted(index.paths(), key=lambda path: path.count(".")))
    fitting = (offer for offer in offers if offer.startswith(last))
    return [before + space + offer for offer in islice(fitting, _COMPLETIONS)]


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
