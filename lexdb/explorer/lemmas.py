"""The page of a lemma: its inflection table, and one of its paradigms."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from lexdb.compiler.paradigms.paradigms import (
    Paradigm,
    ParadigmForm,
    Refusal,
    applied_rules,
    paradigm,
    refusals_by_rule,
)
from lexdb.explorer.completion import near_names
from lexdb.explorer.context import PageLink, choice, integer, lexicon, not_found, store, text
from lexdb.explorer.inflections import Complement, complement_of, tables_of_lemma
from lexdb.explorer.searching import made_with
from lexdb.explorer.sources import Sources
from lexdb.store.entry import Entry, record_of
from lexdb.store.lexicon import has_grammar

pages = Blueprint("lemmas", __name__)


class RefusedRule(NamedTuple):
    """A rule that refused some items, with its refusals by reason."""

    name: str
    applied_elsewhere: bool
    reasons: dict[str, list[Refusal]]


@pages.get("/lemma")
def lemma() -> ResponseReturnValue:
    """A lemma's forms, and one of its paradigms with the rules that did not apply."""
    name = text("name")
    entries = list(lexicon().find(lemma=name))
    if not entries:
        near = [PageLink(each, url_for(".lemma", name=each)) for each in near_names("lemma", name)]
        not_found(f"There is no lemma {name!r}.", near)
    if not has_grammar(store()):
        return redirect(url_for("entries.search", lemma=name))
    lexemes = {record_of(entry).lexeme: entry for entry in entries}.values()
    templates = _commonest_templates(entries)
    wanted = _wanted(entries)
    marked = {entry.id for entry in wanted}
    # Only one template is worked out, since a light verb has hundreds of paradigms.
    template = next(
        t for t in [text("template"), *_commonest_templates(wanted), *templates] if t in templates
    )
    paradigms = paradigm(lexicon(), name, template)
    having = (n for n, each in enumerate(paradigms, 1) if marked & {f.id for f in each.forms})
    current = choice("paradigm", len(paradigms), default=next(having, 1))
    return render_template(
        "lemma.html",
        name=name,
        count=len(entries),
        remarks=dict.fromkeys(text for each in lexemes for text in (each.gloss, each.note) if text),
        tables=tables_of_lemma(name),
        templates=templates,
        template=template,
        tabs=_tabs(paradigms),
        current=current,
        marked=marked if len(marked) < len(entries) else (),
        **(_paradigm(paradigms[current - 1]) if paradigms else {}),
    )


def _commonest_templates(entries: list[Entry]) -> list[str]:
    return [each for each, _ in Counter(entry.template for entry in entries).most_common()]


def _wanted(entries: list[Entry]) -> list[Entry]:
    """The entry that the address names, or those that its template or rule helped to make."""
    number = integer("entry")
    made = made_with(text("uses")) if text("uses") else ()
    return [entry for entry in entries if entry.id == number or entry.id in made]


def _concept(found: Paradigm) -> str:
    return found.forms[0].concept if found.forms else found.lemma


def _tabs(paradigms: Sequence[Paradigm]) -> list[tuple[str, str]]:
    """Each paradigm's concept, and what tells it from the others that have that concept."""
    tabs = []
    for found in paradigms:
        rivals = [each for each in paradigms if _concept(each) == _concept(found)]
        differences = [
            f"{name}={'|'.join(values) or '-'}"
            for name, values in found.fields.items()
            if name != "concept" and any(each.fields.get(name) != values for each in rivals)
        ]
        if sum(each.fields == found.fields for each in rivals) > 1:
            differences.append(f"{found.file}:{found.line}")
        tabs.append((_concept(found), " ".join(differences)))
    return tabs


def _paradigm(shown: Paradigm) -> dict[str, Any]:
    sources = Sources.of(store())
    return {
        "shown": shown,
        "source": sources.lemma(
            shown.file, shown.line, shown.lemma, shown.template, _concept(shown)
        ),
        "cells": _cells(shown),
        "rules": _refused(shown),
    }


def _cells(shown: Paradigm) -> dict[tuple[str, Complement, tuple[str, ...]], list[ParadigmForm]]:
    """The forms by their spelling, what completes it, and their first rule: the inflection."""
    cells = defaultdict(list)
    for form in shown.forms:
        complement = Complement() if form.id is None else complement_of(lexicon()[form.id])
        cells[form.phon, complement, form.rules[:1]].append(form)
    return cells


def _refused(shown: Paradigm) -> list[RefusedRule]:
    applied = applied_rules(shown)
    rules = []
    for rule, refusals in refusals_by_rule(shown).items():
        reasons = defaultdict(list)
        for refusal in refusals:
            reasons[refusal.reason].append(refusal)
        rules.append(RefusedRule(rule, rule in applied, reasons))
    return rules
