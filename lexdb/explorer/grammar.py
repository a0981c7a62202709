"""The pages that show templates, rules and sources."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Final

from flask import Blueprint, abort, render_template, url_for

from lexdb.explorer.completion import near_names
from lexdb.explorer.context import PageLink, choice, not_found, paging, store, text, varied
from lexdb.explorer.searching import made_with
from lexdb.explorer.sources import Excerpt, Sources
from lexdb.model import Definition

SOURCE_PAGE: Final = 1000
LEMMA_PAGE: Final = 100
_DEEPEST: Final = 12

pages = Blueprint("grammar", __name__)


@pages.app_template_test()
def kept(file: str) -> bool:
    """Whether a file has a page. Imported files and spreadsheets have none."""
    return bool(Sources.of(store()).lines(file))


@pages.get("/templates")
def templates() -> str:
    """The hierarchy and the rules, with one of them in full."""
    definitions = store().definitions
    name = text("name")
    if name and name not in definitions:
        near = near_names("definition", name)
        links = [PageLink(each, url_for(".templates", name=each)) for each in near]
        not_found(f"There is no template or rule {name!r}.", links)
    ids = made_with(name)
    lemmas = store().lemmas_of(ids)
    shown, sources = definitions.get(name), Sources.of(store())
    folders = defaultdict(list)
    for file in sources.names:
        folders[file.rpartition("/")[0]].append(file)
    return render_template(
        "templates.html",
        hierarchy=list(_hierarchy(definitions)),
        rules=[each for each in definitions.values() if each.kind == "rule"],
        known=definitions,
        shown=shown,
        lineage=[
            (each, sources.declaration(each.file, each.line))
            for each in _lineage(name, definitions)
        ],
        children=sorted(each.name for each in definitions.values() if name in each.parents),
        count=len(ids),
        lemmas=lemmas,
        paging=paging(len(lemmas), LEMMA_PAGE),
        folders=sorted(folders.items()),
    )


def _lineage(name: str, definitions: Mapping[str, Definition]) -> list[Definition]:
    """A template or a rule with its ancestors, the nearest first."""
    found: dict[str, Definition] = {}
    names = [name]
    for each in names:
        if each in definitions and each not in found:
            found[each] = definitions[each]
            names += found[each].parents
    return list(found.values())


def _hierarchy(definitions: Mapping[str, Definition]) -> Iterator[tuple[int, str]]:
    """Each template with its depth, once, under its first parent."""
    below: dict[str | None, list[str]] = defaultdict(list)
    for name, definition in sorted(definitions.items(), reverse=True):
        if definition.kind == "template":
            parent = next((each for each in definition.parents if each in definitions), None)
            below[parent].append(name)
    stack = [(0, name) for name in below[None]]
    while stack:
        depth, name = stack.pop()
        yield depth, name
        stack += [(min(depth + 1, _DEEPEST), child) for child in below[name]]


@pages.get("/source")
def source() -> str:
    """The page of a source file on which a line is."""
    file = text("file")
    lines = Sources.of(store()).lines(file)
    if not lines:
        abort(404, f"The lexicon has no text of a file {file!r}.")
    start = (choice("line", len(lines)) - 1) // SOURCE_PAGE * SOURCE_PAGE
    end = start + SOURCE_PAGE
    return render_template(
        "source.html",
        excerpt=Excerpt(file, start + 1, lines[start:end]),
        count=len(lines),
        previous=start and varied(line=start - SOURCE_PAGE + 1),
        following=end < len(lines) and varied(line=end + 1),
    )
