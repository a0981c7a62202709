"""`lexdb generate`"""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from lexdb.cli._batch import (
    batch_options,
    chosen_format,
    exit_if_unmet,
    note_shortfall,
    progress_bar,
)
from lexdb.cli._controls import control_options, library_options
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import StandardOutput, note

if TYPE_CHECKING:
    from lexdb.corpus.sentences import Summary


@click.command("generate")
@click.option(
    "-n", type=click.IntRange(min=0), default=10, metavar="N", help="How many. Default: 10."
)
@click.option("--seed", type=int, metavar="S", help="The same seed gives the same sentences.")
@control_options
@click.option("--unique", is_flag=True, help="Drop duplicates.")
@click.option(
    "--format",
    metavar="F",
    help="lf (each sentence, a tab and its logical form), text, jsonl, csv, tsv, conllu or penman."
    " Default: lf, or what the output's name suggests.",
)
@json_option
@click.option("--scopes", type=click.Choice(["tptp", "nltk"]), help="Add the scoped formulas.")
@click.option("--trace", is_flag=True, help="Show the steps of the agenda.")
@batch_options
@click.option("-q", "--quiet", is_flag=True, help="Leave out the summary.")
@lexicon_option
def command(
    n: int,
    output: str | None,
    as_json: bool,
    quiet: bool,
    lexicon_path: str | None,
    **options: Any,
) -> None:
    """Make random sentences with their logical forms.

    The exit status is 1 if the request can't be met; the message then names the obstacle.

    \b
    Examples:
      lexdb generate -n 5 --seed 1
      lexdb generate -n 1 --concept boek --concept lezen --trace
      lexdb generate -n 500 --force question --max-words 8 --unique -o questions.csv
      lexdb generate -n 1000000 --seed 1 --jobs 8 -o corpus/
    """
    from lexdb.corpus.sentences import write_corpus

    options["format"] = chosen_format(options["format"], as_json)
    lexicon = open_lexicon(lexicon_path, busy=n > 100)
    given = library_options(options, output, lexicon)
    with exit_if_unmet(), progress_bar("sentences", n, output) as progress:
        summary = write_corpus(lexicon, output or StandardOutput(), n, progress=progress, **given)
    note_shortfall(n, summary.shortfall)
    if summary.sentences and not quiet:
        note(_describe(summary))


def _describe(summary: Summary) -> str:
    lengths = summary.lengths
    words = sum(length * count for length, count in lengths.items())
    lines = [
        f"sentences      {summary.sentences:,}, from seed {summary.seed}",
        f"lengths        {min(lengths)} to {max(lengths)} words,"
        f" {words / summary.sentences:.1f} on average",
    ]
    for title, counts in ("vocabulary", summary.lemmas), ("constructions", summary.constructions):
        commonest = ", ".join(f"{name} {count:,}" for name, count in islice(counts.items(), 4))
        unit = "lemmas" if counts is summary.lemmas else "in use"
        lines.append(f"{title:<15}{len(counts):,} {unit}" + (f": {commonest}, ..." * bool(counts)))
    return "\n".join(lines)
