"""`lexdb analyze`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("analyze")
@click.argument("form", required=False)
@line_options
def command(form: str | None, **options: Any) -> None:
    """Print the words that a form may be, or those of each line of input.

    The columns are form, lemma, part of speech, features and any gloss. The likeliest word comes
    first, and the exit status is 1 if there is none.

    \b
    Examples:
      lexdb analyze belde
      lexdb analyze --json < forms.txt
    """
    answer_lines("analyze", form, **options)
