"""`lexdb parse`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from lexdb.cli._batch import StandardOutput, batch_options, chosen_format, progress_bar
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, input_lines, note


@click.command("parse")
@click.argument("sentence", required=False)
@lexicon_option
@click.option("--category", metavar="C", help="Parse a complete phrase of this category, or `any`.")
@click.option("--scopes", type=click.Choice(["tptp", "nltk"]), help="Add the scoped formulas.")
@click.option("--tree", is_flag=True, help="Add each reading's derivation.")
@click.option("--svg", metavar="FILE", help="Draw the likeliest derivation in this file.")
@click.option(
    "--max-readings", type=int, metavar="N", help="Stop after N readings.  [default: 200]"
)
@click.option("--budget", type=int, metavar="STEPS", help="Give up after so many steps.")
@click.option(
    "--format",
    type=click.Choice(["text", "jsonl", "conllu"]),
    help="conllu has only the first reading. Default: text, or what the output's name suggests.",
)
@json_option
@batch_options
def command(
    sentence: str | None,
    lexicon_path: str | None,
    category: str | None,
    scopes: str | None,
    tree: bool,
    svg: str | None,
    max_readings: int | None,
    budget: int | None,
    format: str | None,
    as_json: bool,
    output: str | None,
    shard_size: int,
    jobs: int,
    scheduler: str | None,
) -> None:
    """Parse a sentence, or each line of input.

    Prints each reading's logical form, the likeliest first, or why there is none. The exit
    status is 1 if any sentence has no reading.

    \b
    Examples:
      lexdb parse "Elke man leest een boek." --scopes nltk
      lexdb parse "het oude huis" --category np --tree
      lexdb parse --json < sentences.txt
      lexdb parse --json --jobs 8 -o parses/ < sentences.txt
    """
    from lexdb.corpus.output import format_for
    from lexdb.corpus.parses import EXTENSIONS, Parsing, write_parses
    from lexdb.corpus.runner import Runner
    from lexdb.parser import parse
    from lexdb.syntax.drawing import derivation_svg

    if svg is not None and sentence is None:
        raise click.UsageError("--svg draws one sentence, so give it as an argument")
    if svg is not None and not svg.lower().endswith(".svg"):
        raise click.UsageError("--svg takes the name of a file that ends in .svg")
    lexicon = open_lexicon(lexicon_path, busy=sentence is None)
    limits = {"budget": budget, "max_readings": max_readings}
    options: dict[str, Any] = {name: value for name, value in limits.items() if value is not None}
    options["category"] = category
    format = chosen_format(format, as_json) or format_for(output or StandardOutput(), EXTENSIONS)
    job = Parsing(options, scopes, tree, format, many=sentence is None)
    texts = input_lines() if sentence is None else [sentence]
    # At a terminal, someone who types sentences one by one wants no bar between them.
    is_batch = sentence is None and not sys.stdin.isatty()
    with progress_bar("sentences", None, output) if is_batch else nullcontext() as progress:
        statuses = write_parses(
            lexicon,
            output or StandardOutput(),
            texts,
            job,
            Runner(jobs, scheduler),
            shard_size=shard_size,
            progress=progress,
            warn=note,
        )
    if output is not None:
        note(", ".join(f"{count:,} {status}" for status, count in sorted(statuses.items())))
    if svg is not None and sentence is not None and statuses["parsed"]:
        likeliest = parse(lexicon, sentence, **options).readings[0]
        Path(svg).write_text(derivation_svg(likeliest.derivation), encoding="utf-8")
    if statuses.keys() - {"parsed"}:
        raise SystemExit(NEGATIVE)
