"""`lexdb paradigm`."""

from collections.abc import Sequence

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit, emit_json, note, one_line
from lexdb.compiler.paradigms.paradigms import (
    Paradigm,
    Refusal,
    applied_rules,
    paradigm,
    refusals_by_rule,
)
from lexdb.store.lexicon import Lexicon
from lexdb.suggestions import closest


@click.command("paradigm")
@click.argument("lemma")
@click.option("--template", metavar="NAME", help="Only the lemma with this template.")
@click.option("--rule", metavar="NAME", help="Only this rule, with every item that it refused.")
@lexicon_option
@json_option
def command(
    lemma: str, template: str | None, rule: str | None, lexicon_path: str | None, as_json: bool
) -> None:
    """Print a lemma's entries, and the rules that did not apply to it and why.

    \b
    Examples:
      lexdb paradigm fiets
      lexdb paradigm slapen --rule passive
    """
    lexicon = open_lexicon(lexicon_path)
    found = paradigm(lexicon, lemma, template, rule=rule)
    if not any(each.forms or each.refusals for each in found):
        note(one_line(f"Nothing found for '{lemma}'{_hint(lexicon, lemma, template)}."))
        raise SystemExit(NEGATIVE)
    for each in found:
        if as_json:
            forms, refusals = ([part._asdict() for part in parts] for parts in each[-2:])
            emit_json({**each._asdict(), "forms": forms, "refusals": refusals})
        else:
            _print(each, every_refusal=rule is not None)


def _hint(lexicon: Lexicon, word: str, template: str | None) -> str:
    if own := {entry.template for entry in lexicon.find(lemma=word)}:
        return "" if template in (None, *own) else f"; its templates are {', '.join(sorted(own))}"
    if lemmas := {entry.lemma for entry in lexicon.find(phon=word)}:
        return f"; it is a form of {', '.join(sorted(lemmas))}"
    near = closest(word, lexicon.complete(word[:1], kind="lemma"), 0.7)
    return f"; the nearest lemma is {near}" if near else ""


def _print(found: Paradigm, every_refusal: bool) -> None:
    emit(one_line(f"{found.lemma}: {found.template} ({found.file}:{found.line})"))
    _table(
        [
            ("merged" if form.id is None else form.id, form.phon, form.type, " ".join(form.rules))
            for form in found.forms
        ]
    )
    rows = []
    for refusal in found.refusals if every_refusal else _never_applied(found):
        after = f" after {' '.join(refusal.after)}" if refusal.after and every_refusal else ""
        rows.append((refusal.rule + after, f"{refusal.reason} ({refusal.file}:{refusal.line})"))
    if rows:
        emit("not applied:")
        _table(rows)


def _never_applied(found: Paradigm) -> list[Refusal]:
    """For each rule that applied to no item, the attempt that got furthest."""
    applied = applied_rules(found)
    return [tried[0] for rule, tried in refusals_by_rule(found).items() if rule not in applied]


def _table(rows: Sequence[Sequence[object]]) -> None:
    cells = [list(map(one_line, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        emit(("  " + "  ".join(map(str.ljust, row, widths))).rstrip())
