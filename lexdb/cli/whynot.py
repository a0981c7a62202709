"""`lexdb whynot`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("whynot")
@click.argument("construction")
@click.argument("words", required=False)
@click.option("--category", metavar="C", help="The words must make a phrase of this category.")
@click.option("--budget", type=int, metavar="STEPS", help="Give up after so many steps.")
@line_options
def command(words: str | None, **options: Any) -> None:
    """Say why a template or rule doesn't apply to some words, or to each line of input.

    It applies if some analysis of the words as a sentence or a complete phrase uses it. Then that
    analysis is printed. Otherwise the exit status is 1.

    \b
    Examples:
      lexdb whynot transitive_verb "Jan koopt"
      lexdb whynot definite_article "de huis" --category np
    """
    answer_lines("whynot", words, **options)
