"""`lexdb sql`."""

import math

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit_json, emit_row


@click.command("sql")
@click.argument("statement", metavar="QUERY")
@lexicon_option
@json_option
def command(statement: str, lexicon_path: str | None, as_json: bool) -> None:
    """Run a read-only SQL query.

    The views are entries, features, ranges and metadata. Beside SQLite's own functions there is
    graph(id), which gives an entry's whole graph as JSON.

    \b
    Examples:
      lexdb sql "SELECT phon, type FROM entries WHERE lemma = 'lezen'"
      lexdb sql "SELECT graph(id) FROM entries WHERE phon = 'fiets'" --json
    """
    from lexdb.store.sql import distinct_names, query

    columns, rows = query(open_lexicon(lexicon_path), statement)
    names = distinct_names(columns)
    empty = True
    for row in rows:
        cells = list(map(_plain, row))
        if as_json:
            emit_json(dict(zip(names, cells, strict=True)))
        else:
            if empty:
                emit_row(*columns)
            emit_row(*("" if cell is None else cell for cell in cells))
        empty = False
    if empty:
        raise SystemExit(NEGATIVE)


def _plain(cell: object) -> object:
    """A value that JSON can hold: a blob in hexadecimal, and an infinity as SQLite spells it."""
    if isinstance(cell, float) and math.isinf(cell):
        return "Inf" if cell > 0 else "-Inf"
    return cell.hex() if isinstance(cell, bytes) else cell
