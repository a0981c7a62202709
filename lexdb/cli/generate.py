"""`lexdb generate`"""

from __future__ import annotations

import os
import sys
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from lexdb.cli._batch import StandardOutput, batch_options, progress_bar
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, note

if TYPE_CHECKING:
    from lexdb.corpus.sentences import Summary


@click.command("generate")
@click.option(
    "-n", type=click.IntRange(min=0), default=10, metavar="N", help="How many. Default: 10."
)
@click.option("--seed", type=int, metavar="S", help="The same seed gives the same sentences.")
@click.option("--concept", "concepts", multiple=True, metavar="C", help="Each sentence has this.")
@click.option(
    "--construction",
    "constructions",
    multiple=True,
    metavar="NAME",
    help="Each sentence uses this template or rule, named as `info` lists it.",
)
@click.option("--without", multiple=True, metavar="NAME", help="No sentence uses this one.")
@click.option(
    "--vocabulary",
    type=click.Path(exists=True, dir_okay=False),
    metavar="FILE",
    help="Use only the lemmas and forms in this file, one on a line.",
)
@click.option("--function-words", is_flag=True, help="Allow those besides the vocabulary.")
@click.option("--min-words", type=click.IntRange(min=0), metavar="N", help="At least this long.")
@click.option("--max-words", type=click.IntRange(min=1), metavar="N", help="At most this long.")
@click.option("--force", metavar="KIND", help="Only this kind: statement, question or command.")
@click.option("--tense", metavar="TENSE", help="The tense of the main clause: present or past.")
@click.option(
    "--feature", "features", multiple=True, metavar="PATH=VALUE", help="A feature of the root."
)
@click.option("--unique", is_flag=True, help="Drop duplicates.")
@click.option("--sorts/--no-sorts", default=True, help="Whether sorts bind. Default: they do.")
@click.option("--budget", type=click.IntRange(min=1), metavar="N", help="Steps for one sentence.")
@click.option(
    "--format",
    metavar="F",
    help="lf (each sentence, a tab and its logical form), text, jsonl, csv or tsv."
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
    from lexdb.generator import GaveUp, Impossible

    if as_json and options["format"] not in (None, "jsonl"):
        raise click.UsageError("--json is --format jsonl; give only one of them")
    options["format"] = "jsonl" if as_json else options["format"]
    options["features"] = dict(map(_feature, options["features"]))
    if (vocabulary := options["vocabulary"]) is not None:
        if output is not None and os.path.exists(output) and os.path.samefile(output, vocabulary):
            raise click.UsageError("the output would overwrite the vocabulary")
        options["vocabulary"] = _read_vocabulary(vocabulary)
    given = {name: value for name, value in options.items() if value is not None}
    lexicon = open_lexicon(lexicon_path, busy=n > 100)
    try:
        with progress_bar("sentences", n, output) as progress:
            summary = write_corpus(
                lexicon, output or StandardOutput(), n, progress=progress, **given
            )
    except (Impossible, GaveUp) as failure:
        note(str(failure))
        raise SystemExit(NEGATIVE) from None
    sys.stdout.flush()
    if summary.shortfall:
        note(f"{n:,} were asked for, but {summary.shortfall}")
    if summary.sentences and not quiet:
        note(_describe(summary))


def _feature(text: str) -> tuple[str, str | int]:
    path, equals, value = text.partition("=")
    if not (path and equals and value):
        raise click.BadParameter(f"{text!r} is not PATH=VALUE", param_hint="--feature")
    return path, int(value) if value.isdecimal() and len(value) < 19 else value


def _read_vocabulary(path: str) -> list[str]:
    from lexdb.text import decode

    with open(path, "rb") as file:
        lines = decode(file.read(), path).splitlines()
    return [line.strip() for line in lines if line.strip()]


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
