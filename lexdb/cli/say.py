"""`lexdb say`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("say")
@click.argument("meaning", required=False)
@click.option(
    "--table",
    metavar="FILE",
    help="Fill the meaning's {column} holes from each row of this CSV or JSON Lines file.",
)
@click.option("--voice", type=click.Choice(["active", "passive"]), help="Use this voice.")
@click.option("--topic", metavar="ROLE", help="Start with this role, preposition or adverb.")
@click.option(
    "--numbers",
    type=click.Choice(["digits", "words"]),
    help="How to write counts. Default: digits.",
)
@line_options
def command(meaning: str | None, table: str | None, **options: Any) -> None:
    """Say a meaning, or each line of input: JSON, PENMAN or a logical form.

    What the meaning leaves unsaid is filled in. The exit status is 1 if some meaning has no
    sentence, and the message then names the node and the cause.

    \b
    Examples:
      lexdb say '{"concept": "lezen", "agent": "kind", "theme": "boek"}'
      lexdb say '(e / read :tense past :agent (x :name "Ann") :theme book)' -l english
      lexdb say '{"concept": "winnen", "agent": {"name": "{club}"}}' --table results.csv
    """
    if table is not None and (meaning is None or options["input_path"] is not None):
        raise click.UsageError("--table needs a meaning with holes, and doesn't go with --input")
    if meaning is not None and (table or options["input_path"] or _has_holes(meaning)):
        options |= {"meaning": meaning, "input_path": table or options["input_path"]}
        meaning = None
    answer_lines("say", meaning, **options)


def _has_holes(meaning: str) -> bool:
    from lexdb.semantics.holes import has_holes

    return has_holes(meaning)
