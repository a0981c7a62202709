"""`lexdb show`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

import click

import lexdb
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import emit, emit_json, emit_row
from lexdb.formats.export import entry_fields


@click.command("show")
@click.argument("entry_id", metavar="ID", type=int)
@click.option(
    "--format",
    "notation",
    type=click.Choice(["matrix", "line", "latex"]),
    default="matrix",
    show_default=True,
    help="The notation of the graph.",
)
@click.option("--origin", is_flag=True, help="Print what made the entry, instead of its graph.")
@lexicon_option
@json_option
def command(
    entry_id: int,
    notation: Literal["matrix", "line", "latex"],
    origin: bool,
    lexicon_path: str | None,
    as_json: bool,
) -> None:
    """Print the graph of an entry.

    \b
    Examples:
      lexdb show 4621
      lexdb show 4621 --format latex
      lexdb show 4621 --origin
    """
    lexicon = open_lexicon(lexicon_path)
    entry = lexicon[entry_id]
    if as_json:
        from lexdb.graph import to_json

        steps = list(_origin(lexicon, entry))
        emit_json({**entry_fields(entry), "graph": to_json(entry.graph), "origin": steps})
    elif origin:
        for step in _origin(lexicon, entry):
            emit_row(step["kind"], step["name"], f"{step['file']}:{step['line']}")
    else:
        emit(lexdb.dumps(entry.graph, notation=notation).rstrip("\n"))


def _origin(lexicon: lexdb.Lexicon, entry: lexdb.Entry) -> Iterator[dict[str, object]]:
    """The lemma, templates and rules of an entry, each with the place where it is written."""
    from lexdb.store.lexicon import store_of

    file, line = entry.source
    yield {"kind": "lemma", "name": entry.lemma, "file": file, "line": line}
    definitions = store_of(lexicon).definitions
    for name in (*entry.templates, *entry.rules):
        if made := definitions.get(name):
            yield {"kind": made.kind, "name": name, "file": made.file, "line": made.line}
