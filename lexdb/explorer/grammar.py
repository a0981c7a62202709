"""The pages that show templates, rules, paradigms and sources."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Final

from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from pyroaring import FrozenBitMap

from lexdb.compiler.paradigms.paradigms import Paradigm, ParadigmForm, Refusal, paradigm
from lexdb.explorer.context import choice, lexicon, store, text, varied
from lexdb.explorer.sources import Excerpt, Sources
from lexdb.model import Definition
from lexdb.store.entry import record_of
from lexdb.store.lexicon import has_grammar
from lexdb.store.ranges import union

SOURCE_PAGE: Final = 1000
_SAMPLES: Final = 200
_LEMMAS: Final = 24
_DEEPEST: Final = 12

pages = Blueprint("grammar", __name__)


@pages.app_template_test()
def kept(file: str) -> bool:
    """Whether a file has a page. Imported files and spreadsheets have none."""
    return bool(Sources.of(store()).lines(file))


def made_with(name: str) -> FrozenBitMap:
    """The entries that a template or a rule helped to make."""
    shapes = (each for each in store().outlines if name in each.templates or name in each.rules)
    return union(FrozenBitMap(range(each.start, each.stop)) for each in shapes)


@pages.get("/templates")
def templates() -> str:
    """The hierarchy and the rules, with one of them in full."""
    definitions = store().definitions
    name = text("name")
    if name and name not in definitions:
        abort(404, f"There is no template or rule {name!r}.")
    ids = made_with(name)
    spread = ids[:: max(1, len(ids) // _SAMPLES)]
    lemmas = dict.fromkeys(store().record(number).lemma for number in spread)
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
        lemmas=sorted(islice(lemmas, _LEMMAS)),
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


@pages.get("/lemma")
def lemma() -> ResponseReturnValue:
    """One of a lemma's paradigms, with the rules that did not apply."""
    name = text("name")
    found = lexicon().find(lemma=name)
    if not found:
        abort(404, f"There is no lemma {name!r}.")
    if not has_grammar(store()):
        return redirect(url_for("entries.search", lemma=name))
    lexemes = {record_of(entry).lexeme: entry for entry in found}.values()
    # Only one template is worked out, since a light verb has hundreds of paradigms.
    templates = [each for each, _ in Counter(entry.template for entry in found).most_common()]
    template = text("template") if text("template") in templates else templates[0]
    paradigms = paradigm(lexicon(), name, template)
    shown = paradigms[choice("paradigm", len(paradigms)) - 1] if paradigms else None
    return render_template(
        "lemma.html",
        name=name,
        count=len(found),
        remarks=dict.fromkeys(text for each in lexemes for text in (each.gloss, each.note) if text),
        templates=templates,
        template=template,
        paradigms=paradigms,
        concepts=[_concept(each) for each in paradigms],
        shown=shown,
        cells=shown and _cells(shown),
        refusals=shown and _refusals(shown),
        varied=varied,
    )


def _concept(found: Paradigm) -> str:
    """What tells a paradigm from the others of its lemma and template, if anything does."""
    ids = (form.id for form in found.forms if form.id is not None)
    return next((lexicon()[id].concept for id in ids), found.lemma)


def _cells(shown: Paradigm) -> dict[tuple[str, tuple[str, ...]], list[ParadigmForm]]:
    """The forms by their spelling and first rule, which is usually the inflection."""
    cells = defaultdict(list)
    for form in shown.forms:
        cells[form.phon, form.rules[:1]].append(form)
    return cells


def _refusals(shown: Paradigm) -> list[tuple[bool, str, dict[str, list[Refusal]]]]:
    """Each rule that refused, with whether it applied elsewhere, and its refusals by reason."""
    applied = {rule for form in shown.forms for rule in form.rules}
    rules: dict[str, dict[str, list[Refusal]]] = {}
    for refusal in shown.refusals:
        rules.setdefault(refusal.rule, {}).setdefault(refusal.reason, []).append(refusal)
    return [(rule in applied, rule, reasons) for rule, reasons in rules.items()]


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
