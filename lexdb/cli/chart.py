"""`lexdb chart`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("chart")
@click.argument("words", required=False)
@click.option("--parts", is_flag=True, help="Also list the phrases of each shorter stretch.")
@click.option("--features", is_flag=True, help="Print each phrase's synsem.")
@click.option(
    "--limit", type=int, metavar="N", help="List N phrases a stretch, or 0 for all.  [default: 20]"
)
@click.option("--budget", type=int, metavar="STEPS", help="Give up after so many steps.")
@line_options
def command(words: str | None, **options: Any) -> None:
    """List the phrases that some words make, or each line of input.

    Each has its type, its analysis, and the arguments that it still lacks. The complete ones come
    first. The exit status is 1 if there is none.

    \b
    Examples:
      lexdb chart "het oude huis" --features
      lexdb chart "de huis staat leeg" --parts --limit 3
    """
    answer_lines("chart", words, **options)
