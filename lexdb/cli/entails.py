"""`lexdb entails`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("entails")
@click.argument("sentences", nargs=-1, metavar="[PREMISE... HYPOTHESIS]")
@click.option(
    "--same-scene", is_flag=True, help="Assume that all sentences describe the same scene."
)
@click.option("--tptp", is_flag=True, help="Also write the problem in TPTP, for another prover.")
@click.option(
    "--budget",
    type=click.IntRange(min=1),
    metavar="UNITS",
    help="Give up on a proof after so many of Z3's resource units.",
)
@line_options
def command(sentences: tuple[str, ...], **options: Any) -> None:
    """Decide whether a hypothesis follows from premises.

    The label is entailment, contradiction, neutral or unknown. With no arguments, each line of
    input is a problem, with tabs between its sentences. The exit status is 1 unless every label
    is entailment.

    \b
    Examples:
      lexdb entails "Een oude hond blaft." "Een dier blaft."
      lexdb entails --same-scene --json -i problems.tsv
    """
    if len(sentences) == 1 and "\t" not in sentences[0]:
        raise click.UsageError("give at least one premise, and then a hypothesis")
    answer_lines("entails", "\t".join(sentences) or None, **options)
