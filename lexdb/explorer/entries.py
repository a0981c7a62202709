"""The pages that find entries and show one."""

from typing import Any, Final

from flask import Blueprint, Response, jsonify, render_template, request, url_for
from markupsafe import Markup

from lexdb.explorer.completion import completions, near_names
from lexdb.explorer.context import PageLink, form_page, lexicon, not_found, paging, store, text
from lexdb.explorer.inflections import InflectionTable, tables_of_form, tables_of_lemma
from lexdb.explorer.overview import explanation
from lexdb.explorer.searching import constraints, meeting, obstacles
from lexdb.explorer.sources import Sources
from lexdb.graph import dumps, nodes_of
from lexdb.graph.latex import matrix_latex
from lexdb.graph.markup import matrix_html
from lexdb.store.constraints import unknown_paths
from lexdb.store.entry import Entry
from lexdb.store.selection import Selection

PAGE: Final = 50

pages = Blueprint("entries", __name__)


@pages.get("/search")
@form_page("search.html")
def search() -> dict[str, Any]:
    """One page of the entries that meet the constraints, or the constraints that leave none."""
    asked = constraints()
    found = Selection(store(), meeting(asked))
    pager = paging(len(found), PAGE)
    in_the_way = [] if found else obstacles(asked)
    return {
        "count": len(found),
        "entries": found[pager.items],
        "paging": pager,
        "tables": _tables() if found and pager.page == 1 and len(asked) == 1 else [],
        "obstacles": in_the_way,
        "at_fault": in_the_way[0].field if in_the_way else None,
        "warnings": list(unknown_paths(store().index, (c.path for c in asked if c.path and c.ids))),
    }


def _tables() -> list[InflectionTable]:
    return tables_of_form(text("phon")) if text("phon") else tables_of_lemma(text("lemma"))


@pages.get("/complete")
def complete() -> Response:
    """What a field may go on as, as a JSON list."""
    return jsonify(completions(text("kind"), request.args.get("prefix", "")))


@pages.get("/entry/<number>")
def entry(number: str) -> str:
    """An entry's matrix, with the lines that made it."""
    if not (number.isdecimal() and len(number) < 20):
        near = [
            PageLink(each, url_for(".search", phon=each)) for each in near_names("phon", number)
        ]
        not_found(f"An entry is asked for by its ID, from 0 to {len(lexicon()) - 1}.", near)
    shown = lexicon()[int(number)]
    graph, sources, definitions = shown.graph, Sources.of(store()), store().definitions
    made = [definitions[name] for name in (*shown.templates, *shown.rules) if name in definitions]
    outline = store().outlines[store().shape_of(shown.id)]
    names = [argument.name for argument in outline.arguments]
    return render_template(
        "entry.html",
        entry=shown,
        outline=outline,
        matrix=Markup(matrix_html(nodes_of(graph), names, explanation)),
        notations={
            "One line": dumps(graph),
            "Figure 1's notation": dumps(graph, "matrix"),
            "LaTeX": matrix_latex(nodes_of(graph)),
        },
        lemma=sources.lemma(*shown.source, shown.lemma, shown.template, shown.concept),
        origin=[(each, sources.declaration(each.file, each.line)) for each in made],
        **_neighbours(shown),
    )


def _neighbours(shown: Entry) -> dict[str, Any]:
    """The entry's place among the results of the search in its address, or else in its lemma."""
    asked = constraints()
    ids = meeting(asked)
    query: dict[str, Any] = {each.field: text(each.field) for each in asked}
    if not request.args or shown.id not in ids:
        ids, query = lexicon().find(lemma=shown.lemma).ids, {"lemma": shown.lemma}
    place = ids.rank(shown.id) - 1

    def address(at: int) -> str | None:
        kept = query or {"page": 1}  # a search for everything
        return url_for(".entry", number=ids[at], **kept) if 0 <= at < len(ids) else None

    return {
        "place": place + 1,
        "count": len(ids),
        "results": url_for(".search", page=place // PAGE + 1, **query),
        "previous": address(place - 1),
        "following": address(place + 1),
    }
