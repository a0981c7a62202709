"""`lexdb diff`."""

from collections import Counter

import click

from lexdb.cli._options import json_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit, emit_json, note, one_line
from lexdb.differences import Difference, diff
from lexdb.formats.export import entry_fields

_SIGNS = {"added": "+", "removed": "-", "changed": "~"}


@click.command("diff")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@json_option
def command(old: str, new: str, as_json: bool) -> None:
    """List the entries that lexicon B adds (+), removes (-) and changes (~), by lemma.

    IDs and source lines don't count. The exit status is 1 if there is a difference.

    \b
    Examples:
      lexdb diff old.lexdb new.lexdb
    """
    counts: Counter[str] = Counter()
    lemma = None
    for difference in diff(open_lexicon(old), open_lexicon(new)):
        counts[difference.kind] += 1
        if as_json:
            emit_json(_record(difference))
            continue
        if difference.lemma != lemma:
            emit(one_line(lemma := difference.lemma))
        entry = difference.new or difference.old
        assert entry is not None
        origin = " ".join((entry.template, *entry.rules))
        emit(one_line(f"  {_SIGNS[difference.kind]} {entry.phon}  {entry.type}  {origin}"))
        for detail in difference.details:
            emit(one_line(f"      {detail}"))
    note(", ".join(f"{counts[kind]:,} {kind}" for kind in _SIGNS) + ".")
    if counts:
        raise SystemExit(NEGATIVE)


def _record(difference: Difference) -> dict[str, object]:
    lemma, old, new, details = difference
    return {
        "change": difference.kind,
        "lemma": lemma,
        "old": old and entry_fields(old),
        "new": new and entry_fields(new),
        "details": details,
    }
