"""`lexdb realize`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options
from lexdb.cli._output import BAD_INPUT


@click.command("realize")
@click.argument("lf", required=False)
@click.option(
    "-n", type=click.IntRange(1, 10**9), metavar="N", help="Stop after N sentences a form."
)
@click.option(
    "--budget",
    type=click.IntRange(min=0),
    metavar="STEPS",
    help="Give up on a form after so many steps.",
)
@line_options
def command(lf: str | None, **options: Any) -> None:
    """Say a logical form, or each line of input.

    The most neutral sentence comes first. The input may also be what `parse` or `generate`
    prints. The exit status is 1 if some form has no sentence, and 2 if a line is refused.

    \b
    Examples:
      lexdb realize "phrase(x): fiets(x) quant(x,the) number(x,plur)"
      lexdb parse < sentences.txt | lexdb realize -n 1
    """
    answer_lines("realize", lf, status_if_refused=BAD_INPUT, **options)
