"""`lexdb transform`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("transform")
@click.argument("sentence", required=False)
@click.option("--tense", metavar="T", help="present, past or future.")
@click.option("--aspect", metavar="A", help="simple, perfect or progressive.")
@click.option("--negate", is_flag=True, help="Negate it, or affirm it if it is negative.")
@click.option("--force", metavar="F", help="statement, question or command.")
@click.option("--voice", type=click.Choice(["active", "passive"]), help="Use this voice.")
@click.option("--number", multiple=True, metavar="ROLE=N", help="Make a role sing or plur.")
@click.option("--topic", metavar="ROLE", help="Start with this role, preposition or adverb.")
@line_options
def command(sentence: str | None, number: tuple[str, ...], **options: Any) -> None:
    """Change a sentence, or each line of input, and keep the rest of its wording.

    The exit status is 1 if a change can't apply to some sentence, and the message says why.

    \b
    Examples:
      lexdb transform "De vrouw leest een boek." --negate --tense past
      lexdb transform --voice passive --number theme=plur < sentences.txt
    """
    if not all("=" in each for each in number):
        raise click.UsageError("--number takes a role and a number, as in theme=plur")
    numbers = dict(each.split("=", 1) for each in number)
    answer_lines("transform", sentence, number=numbers or None, **options)
